/* Sparsification: going through a dense graph's edges in batches, and keeping of each only the few
 * that decide some question. The memory is linear in the vertex count. */
#ifndef SPANSET_GRAPH_THINNING_H
#define SPANSET_GRAPH_THINNING_H

#include "graph/edge_blocks.h"

/* The most edges that are worth holding at once. */
static inline uint64_t thin_edge_limit(const spanset_graph *graph) {
    return (uint64_t)8 * graph->vertex_count + 1024;
}

static inline bool graph_is_thin(const spanset_graph *graph) {
    return graph->edge_count <= thin_edge_limit(graph);
}

/* Replaces the stored edges of `kept` by at most two for each vertex. It may set `settled`, if no
 * further edge can change the answer. */
typedef spanset_status (*edge_thinner)(spanset_graph *kept, const spanset_context *context,
                                       bool *settled, spanset_error *error);

/* Fills `kept` with the vertex count and a thin set of stored edges and weights. Free it whatever
 * the status. */
spanset_status graph_thin(const spanset_graph *graph, edge_thinner thin,
                          const spanset_context *context, spanset_graph *kept,
                          spanset_error *error);

#endif
