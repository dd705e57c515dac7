/* A model that is never held whole: its columns are computed from their numbers, and its rows are
 * made one at a time. */
#ifndef SPANSET_SOLVE_MODEL_MODEL_H
#define SPANSET_SOLVE_MODEL_MODEL_H

#include "graph/instance.h"
#include "io/output.h"

#include <spanset/model.h>

#define MODEL_NAME_SIZE 40

/* As in "x_3_7": a short stem, then vertices numbered from 1. Unused places hold 0. */
typedef struct model_name {
    char stem[4];
    uint32_t vertices[3];
} model_name;

typedef struct model_column {
    model_name name;
    spanset_decimal cost;
    uint32_t lower;
    uint32_t upper; /* or MODEL_UNBOUNDED */
    bool integer;
} model_column;

#define MODEL_UNBOUNDED UINT32_MAX

typedef struct model_term {
    uint32_t column;
    int32_t coefficient; /* never 0 */
} model_term;

/* The values are MPS's letters. */
typedef enum model_sense {
    MODEL_EQUAL = 'E',
    MODEL_AT_MOST = 'L',
    MODEL_AT_LEAST = 'G'
} model_sense;

typedef struct model_row {
    model_name name;
    const model_term *terms;
    size_t term_count;
    model_sense sense;
    int64_t right_side;
} model_row;

/* The arcs' variables come first: edge e is column 2e from u to v, and 2e + 1 from v to u. */
typedef struct tree_model {
    const tree_instance *instance;
    spanset_model_options options;
    problem_model kind;
    uint32_t arc_count;
    uint32_t first_indicator; /* y: a branch vertex, or in ML a leaf */
    uint32_t first_degree;    /* z: a branch vertex's degree */
    uint32_t first_link;      /* f or t, which keep the arcs connected */
    uint32_t column_count;
} tree_model;

typedef struct model_size {
    uint64_t columns;
    uint64_t nonzeros;
} model_size;

/* Of a connected graph's model. Counts that would overflow are UINT64_MAX. */
model_size model_measure(const spanset_model_options *options, uint32_t vertex_count,
                         uint64_t edge_count);

/* The instance must outlive the model, whose size must be within the limit. */
tree_model model_lay_out(const tree_instance *instance, const spanset_model_options *options);

model_column model_column_at(const tree_model *model, uint32_t column);

/* A row is valid only during its visit. */
typedef void (*model_visitor)(void *user, const model_row *row);
spanset_status model_visit_rows(const tree_model *model, model_visitor visit, void *user,
                                spanset_error *error);

/* Returns the length. */
size_t model_name_text(const model_name *name, char text[MODEL_NAME_SIZE]);

/* An arc's tail and head. */
static inline spanset_edge model_arc(const spanset_edge *edges, uint64_t arc) {
    const spanset_edge ends = edges[arc / 2];
    return arc % 2 == 0 ? ends : (spanset_edge){ends.v, ends.u};
}

spanset_status model_write_lp(const tree_model *model, output *out, spanset_error *error);
spanset_status model_write_mps(const tree_model *model, output *out, spanset_error *error);

#endif
