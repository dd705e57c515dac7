/* A model that is never held whole: its columns are computed from their numbers, and its rows are
 * made one at a time. */
#ifndef SPANSET_SOLVE_MODEL_MODEL_H
#define SPANSET_SOLVE_MODEL_MODEL_H

#include "graph/instance.h"
#include "graph/network.h"
#include "io/output.h"

#include <spanset/model.h>

#define MODEL_NAME_SIZE 40

/* As in "x_3_7": a short stem, then vertices, or an arc, numbered from 1. Unused places hold 0. */
typedef struct model_name {
    char stem[4];
    uint32_t vertices[3];
} model_name;

typedef struct model_column {
    model_name name;
    spanset_decimal cost;
    spanset_decimal lower;
    spanset_decimal upper;
    bool is_unbounded; /* above, whatever `upper` says */
    bool integer;
} model_column;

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
    spanset_decimal right_side;
} model_row;

/* A row is valid only during its visit. */
typedef void (*model_visitor)(void *user, const model_row *row);

/* What the writers see. Each kind of model embeds this at its start. */
typedef struct linear_model linear_model;
struct linear_model {
    uint32_t column_count; /* at least 1 */
    uint32_t priced_count; /* the columns from here on cost nothing */
    bool maximizes;
    model_column (*column_at)(const linear_model *model, uint32_t column);
    spanset_status (*visit_rows)(const linear_model *model, model_visitor visit, void *user,
                                 spanset_error *error);
};

/* The arcs' variables come first: edge e is column 2e from u to v, and 2e + 1 from v to u. */
typedef struct tree_model {
    linear_model linear;
    const tree_instance *instance;
    spanset_model_options options;
    problem_model kind;
    uint32_t arc_count;
    uint32_t first_indicator; /* y: a branch vertex, or in ML a leaf */
    uint32_t first_degree;    /* z: a branch vertex's degree */
    uint32_t first_link;      /* f or t, which keep the arcs connected */
} tree_model;

/* Column k is the flow on the network's arc k, and each vertex has a row. */
typedef struct flow_model {
    linear_model linear;
    const flow_network *network;
} flow_model;

typedef struct model_size {
    uint64_t columns;
    uint64_t nonzeros;
} model_size;

/* Of a connected graph's model. Counts that would overflow are UINT64_MAX. */
model_size model_measure(const spanset_model_options *options, uint32_t vertex_count,
                         uint64_t edge_count);

/* The instance must outlive the model, whose size must be within the limit. */
tree_model model_lay_out(const tree_instance *instance, const spanset_model_options *options);

/* The network must outlive the model. */
flow_model model_of_flow(const flow_network *network);

spanset_status model_visit_tree_rows(const linear_model *linear, model_visitor visit, void *user,
                                     spanset_error *error);

/* Returns the length. */
size_t model_name_text(const model_name *name, char text[MODEL_NAME_SIZE]);

/* An arc's tail and head. */
static inline spanset_edge model_arc(const spanset_edge *edges, uint64_t arc) {
    const spanset_edge ends = edges[arc / 2];
    return arc % 2 == 0 ? ends : (spanset_edge){ends.v, ends.u};
}

spanset_status model_write_lp(const linear_model *model, output *out, spanset_error *error);
spanset_status model_write_mps(const linear_model *model, output *out, spanset_error *error);

#endif
