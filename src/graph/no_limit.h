/* Arcs without a limit, which a graph holds as a capacity below the lower one. */
#ifndef SPANSET_GRAPH_NO_LIMIT_H
#define SPANSET_GRAPH_NO_LIMIT_H

#include "graph/sorted_arcs.h"

/* Takes away a stored arc's limit: its capacity becomes the first of -1, -10, -100, ... below its
 * lower capacity. The capacities must be present, with room for `room` entries. */
spanset_status arc_lift_limit(spanset_graph *graph, size_t room, size_t arc, spanset_error *error);

/* How many arcs have no limit. A generator gives every arc a limit, or none. */
uint64_t graph_count_unlimited(const spanset_graph *graph);

static inline bool graph_has_limits(const spanset_graph *graph) {
    return graph_count_unlimited(graph) < graph->edge_count;
}

/* Whether it is directed, and has more than a tree problem could use. */
bool graph_is_network(const spanset_graph *graph);

#endif
