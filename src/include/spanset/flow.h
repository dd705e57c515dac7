/* Networks and their flows. docs/flows.md defines the three problems.
 *
 * A network is a directed graph. An arc's cost is its weight, or 1 without weights. Its flow lies
 * between its lower capacity, or 0, and its capacity. It has no limit if the graph has no
 * capacities, or if its own is below its lower one. */
#ifndef SPANSET_FLOW_H
#define SPANSET_FLOW_H

#include <spanset/problem.h>

/* A zeroed flow is empty. */
typedef struct spanset_flow {
    spanset_numbers amounts; /* from malloc: one for each arc, in the graph's order */
    uint64_t arc_count;
} spanset_flow;

SPANSET_API void spanset_flow_free(spanset_flow *flow);

/* Sets `problem` to the one that a network poses: that of its `network` field, or else minimum cost
 * if it has supplies and weights. Returns false for any other graph. */
SPANSET_API bool spanset_network_problem(const spanset_graph *graph, spanset_problem *problem);

/* The SHA-256 of what a flow problem sees: the supplies, and the sorted arcs with all their
 * numbers. It does not depend on a file's format or order. An undirected graph is
 * SPANSET_BAD_INPUT. */
SPANSET_API spanset_status spanset_network_fingerprint(const spanset_graph *graph,
                                                       char fingerprint[SPANSET_HASH_TEXT_SIZE],
                                                       spanset_error *error);

#endif
