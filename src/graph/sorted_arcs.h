/* A directed graph's arcs in the one order that its numbers give them: by tail, head, cost, lower
 * capacity and capacity, with no limit last. Certificates name an arc by its place in this order.
 */
#ifndef SPANSET_GRAPH_SORTED_ARCS_H
#define SPANSET_GRAPH_SORTED_ARCS_H

#include "base/numbers.h"
#include "graph/edge_rows.h"

/* A zeroed one is empty. */
typedef struct sorted_arcs {
    spanset_graph graph; /* borrowed, and with its arcs stored */
    spanset_graph copy;  /* owns them if they were implicit */
    edge_rows rows;      /* of tails, with origins */
} sorted_arcs;

/* The graph must be valid and directed. Free the arcs whatever the status. */
spanset_status sorted_arcs_make(const spanset_graph *graph, sorted_arcs *arcs,
                                spanset_error *error);
void sorted_arcs_free(sorted_arcs *arcs);

/* docs/certificates.md defines its bytes, which never change. */
spanset_status sorted_arcs_fingerprint(const sorted_arcs *arcs,
                                       char fingerprint[SPANSET_HASH_TEXT_SIZE],
                                       spanset_error *error);

/* How many arcs of a sorted row, from `start` on, have the same head. */
static inline uint32_t bundle_size(const uint32_t *heads, uint32_t start, uint32_t row_stop) {
    uint32_t stop = start + 1;
    while (stop < row_stop && heads[stop] == heads[start]) {
        stop++;
    }
    return stop - start;
}

/* 1 for a source, -1 for a sink, and otherwise 0. */
static inline int vertex_side(const spanset_graph *graph, uint32_t vertex) {
    const spanset_decimal supply = numbers_at_or(&graph->supplies, vertex, 0);
    return supply.negative ? -1 : supply.magnitude != 0;
}

/* The decimal places of the lower capacities, and of the capacities that are limits. */
uint32_t capacity_places(const spanset_graph *graph);

/* These take a stored arc by its index in the graph. */
static inline spanset_decimal arc_cost(const spanset_graph *graph, size_t arc) {
    return numbers_at_or(&graph->weights, arc, 1);
}

static inline spanset_decimal arc_lower_capacity(const spanset_graph *graph, size_t arc) {
    return numbers_at_or(&graph->lower_capacities, arc, 0);
}

static inline bool arc_is_unlimited(const spanset_graph *graph, size_t arc) {
    const int64_t *lowers = graph->lower_capacities.integers;
    if (graph->capacities.integers != NULL && graph->lower_capacities.decimals == NULL) {
        return graph->capacities.integers[arc] < (lowers != NULL ? lowers[arc] : 0);
    }
    return !numbers_present(&graph->capacities) ||
           spanset_decimal_compare(numbers_at(&graph->capacities, arc),
                                   arc_lower_capacity(graph, arc)) < 0;
}

#endif
