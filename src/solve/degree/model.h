/* The 0/1 program of MBV, MDS and ML: a tree, and indicators of its leaves and branch vertices.
 * Each add_ function adds the fact of docs/certificates.md that it is named for. */
#ifndef SPANSET_SOLVE_DEGREE_MODEL_H
#define SPANSET_SOLVE_DEGREE_MODEL_H

#include "base/deadline.h"
#include "base/random.h"
#include "solve/search/program.h"

#include <assert.h>

/* Each has the columns of those before it, and a stronger but much slower LP. */
typedef enum formulation {
    COVERING,   /* y alone, bound by covers: a relaxation, for MBV */
    UNDIRECTED, /* and x and l */
    DIRECTED    /* and z */
} formulation;

typedef struct degree_model {
    const tree_instance *instance;
    program program;
    uint32_t root;
    formulation form;
    /* For each vertex; NO_INDEX where the indicator costs nothing, or can never be needed. */
    uint32_t *leaf_column;
    uint32_t *branch_column;
} degree_model;

/* An edge's own column has the edge's number. */
static inline uint32_t arc_column(const degree_model *model, uint32_t edge, uint32_t tail) {
    assert(model->form == DIRECTED);
    return model->instance->edge_count + 2 * edge +
           (model->instance->edges[edge].u == tail ? 0 : 1);
}

uint32_t choose_root(const tree_instance *instance);

/* Starts with the rows that make each vertex's indicators agree with its degree. */
spanset_status degree_model_open(degree_model *model, const tree_instance *instance,
                                 formulation form, spanset_error *error);
void degree_model_free(degree_model *model);

/* `members` are among the vertex's incidences. */
spanset_status add_star(degree_model *model, uint32_t vertex, bool outward,
                        const incidence *members, uint32_t count, uint32_t flags,
                        spanset_error *error);

/* `inside` flags the members, which do not include the root. */
spanset_status add_cut(degree_model *model, const uint32_t *members, uint32_t count,
                       const uint8_t *inside, uint32_t flags, spanset_error *error);

/* `subtour`, or `touch` if `touching`. `inside` flags the members. */
spanset_status add_subtour(degree_model *model, const uint32_t *members, uint32_t count,
                           const uint8_t *inside, bool touching, spanset_error *error);

/* Every member has a branch column. */
spanset_status add_cover(degree_model *model, const uint32_t *members, uint32_t count,
                         spanset_error *error);

/* Fixes what bridges and cut vertices decide, and adds the cuts that they suggest. */
spanset_status reduce_at_cut_vertices(degree_model *model, spanset_error *error);

/* Each adds facts that the point violates. The first two miss none. */
spanset_status separate_stars(degree_model *model, const double *point, spanset_error *error);
spanset_status separate_cuts(degree_model *model, const double *point, const deadline *limit,
                             spanset_error *error);
spanset_status separate_clusters(degree_model *model, const double *point, pcg32 *random,
                                 spanset_error *error);
spanset_status separate_covers(degree_model *model, const double *point, pcg32 *random,
                               spanset_error *error);

#endif
