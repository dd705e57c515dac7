/* Dropping loops and merging parallel edges in place, in linear time. */
#ifndef SPANSET_GRAPH_MERGE_H
#define SPANSET_GRAPH_MERGE_H

#include <spanset/graph.h>

/* Flags, joined with |. */
enum {
    MERGE_LOOPS = 1,
    MERGE_PARALLEL = 2 /* in an undirected graph, whichever way round they are listed */
};

typedef struct merge_counts {
    uint64_t loops;
    uint64_t parallel;
    uint64_t opposite; /* listed the other way round from the edge that stayed */
    uint64_t unequal;  /* of those two kinds, how many differed from it in weight */
} merge_counts;

/* Of parallel edges the lightest stays, in the place of the first. The edges must be stored. */
spanset_status graph_merge_edges(spanset_graph *graph, unsigned what, merge_counts *counts,
                                 spanset_error *error);

spanset_status graph_has_parallel_edges(const spanset_graph *graph, bool *found,
                                        spanset_error *error);

/* Whether each arc has an opposite of the same weight. It compares sums of 64-bit hashes. */
bool graph_is_symmetric(const spanset_graph *graph);

/* Finds an arc that makes a graph asymmetric. */
spanset_status graph_find_one_way_arc(const spanset_graph *graph, size_t *arc,
                                      spanset_error *error);

/* Keeps one arc of each opposite pair of a symmetric graph. */
void graph_fold_arcs(spanset_graph *graph);

#endif
