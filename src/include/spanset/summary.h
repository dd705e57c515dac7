/* A graph's figures at a glance. */
#ifndef SPANSET_SUMMARY_H
#define SPANSET_SUMMARY_H

#include <spanset/graph.h>

typedef struct spanset_summary {
    /* Of the simple undirected graph under the graph, which the fingerprint also sees. */
    uint64_t simple_edge_count;
    uint32_t component_count;
    uint32_t largest_component; /* its vertex count */
    uint32_t isolated_count;
    uint32_t leaf_count;
    uint32_t least_degree;
    uint32_t greatest_degree;
    char mst_weight[SPANSET_SUM_TEXT_SIZE]; /* of a minimum spanning forest; "" without weights */
    char fingerprint[SPANSET_HASH_TEXT_SIZE];

    /* Of every edge or arc. */
    char total_weight[SPANSET_SUM_TEXT_SIZE]; /* "" without weights */
    spanset_decimal least_weight;
    spanset_decimal greatest_weight;
} spanset_summary;

/* Time is near-linear in the graph's size. A metric's edges are never stored. */
SPANSET_API spanset_status spanset_graph_summarize(const spanset_graph *graph,
                                                   const spanset_context *context,
                                                   spanset_summary *summary, spanset_error *error);

#endif
