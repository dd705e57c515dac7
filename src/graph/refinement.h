/* Colour refinement, with hashes for colours. docs/features.md defines every number that it makes,
 * and none may ever change. */
#ifndef SPANSET_GRAPH_REFINEMENT_H
#define SPANSET_GRAPH_REFINEMENT_H

#include "base/numbers.h"
#include "base/random.h"
#include "graph/edge_rows.h"

static inline uint64_t hash_pair(uint64_t a, uint64_t b) {
    return splitmix_finalise(a + UINT64_C(0x9e3779b97f4a7c15) * (b + 1));
}

/* A weight as one word; 0 if the column is absent. */
static inline uint64_t weight_word(const spanset_numbers *weights, size_t index) {
    if (!numbers_present(weights)) {
        return 0;
    }
    const spanset_decimal weight = numbers_at(weights, index);
    const uint64_t scale = (uint64_t)(int64_t)weight.exponent * 2 + (weight.negative ? 1 : 0);
    return weight.magnitude + (scale != 0 ? splitmix_finalise(scale) : 0);
}

typedef struct vertex_label {
    uint64_t colour;    /* of its class */
    uint64_t signature; /* what its class is split by */
} vertex_label;

/* A stretch of `members`, which starts with those whose signatures may have changed. */
typedef struct colour_class {
    uint32_t start;
    uint32_t size;
    uint32_t touched;
} colour_class;

typedef struct class_seat {
    uint32_t class_index;
    uint32_t place; /* in `members` */
} class_seat;

/* Callers read the labels and set their signatures. The rest is refinement.c's. */
typedef struct colouring {
    vertex_label *labels;
    const spanset_graph *graph;
    const spanset_context *context;

    class_seat *seats;
    uint32_t *members;
    colour_class *classes;
    uint32_t class_count;
    uint32_t *touched_classes;
    uint32_t touched_count;
    uint32_t *recoloured; /* the vertices whose colours the last split changed */
    uint64_t *former_colours;
    uint32_t recoloured_count;
    uint32_t *table; /* for grouping a class by signature */

    /* These give one vertex's edges, and are made when first needed. */
    edge_rows rows;
    double *points;
    int64_t *distances;
} colouring;

/* Starts with one class, of colour 0. It borrows the graph, which must be simple. Free it whatever
 * the status. */
spanset_status colouring_open(const spanset_graph *graph, const spanset_context *context,
                              colouring *colours, spanset_error *error);
void colouring_free(colouring *colours);

/* Splits every class by the signatures that the caller has set. Returns whether any did split. */
bool colouring_split(colouring *colours);

/* Splits by the neighbours' colours until no class splits, and leaves those in the signatures. */
spanset_status colouring_refine(colouring *colours, spanset_error *error);

/* Whether another vertex has the same colour. */
static inline bool colouring_is_tied(const colouring *colours, uint32_t vertex) {
    return colours->classes[colours->seats[vertex].class_index].size > 1;
}

#endif
