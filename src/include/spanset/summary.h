/* A graph's or a network's figures at a glance. */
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

/* Both ends are 0 if there is no number. */
typedef struct spanset_range {
    spanset_decimal least;
    spanset_decimal greatest;
} spanset_range;

/* A network as flow.h reads it: without weights each arc costs 1, and a missing lower capacity or
 * supply is 0. Later releases may add fields at the end. */
typedef struct spanset_network_summary {
    size_t size; /* the caller zeroes the structure, and sets this to its sizeof */
    uint32_t source_count;
    uint32_t sink_count;
    char total_supply[SPANSET_SUM_TEXT_SIZE]; /* of the sources */
    char total_demand[SPANSET_SUM_TEXT_SIZE]; /* of the sinks, without its sign */
    spanset_range costs;
    spanset_range capacities; /* of the arcs that have a limit */
    spanset_range lower_capacities;
    uint64_t unlimited_count;
    uint64_t loop_count;
    uint64_t parallel_count;                  /* arcs with the tail and head of an earlier one */
    char fingerprint[SPANSET_HASH_TEXT_SIZE]; /* that of spanset_network_fingerprint */
} spanset_network_summary;

/* Time is near-linear in the network's size. An undirected graph is SPANSET_BAD_INPUT. */
SPANSET_API spanset_status spanset_network_summarize(const spanset_graph *graph,
                                                     spanset_network_summary *summary,
                                                     spanset_error *error);

#endif
