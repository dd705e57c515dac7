/* Sorting unweighted edges in linear time, and in little more than their own memory. */
#ifndef SPANSET_GENERATORS_EDGE_SORT_H
#define SPANSET_GENERATORS_EDGE_SORT_H

#include "graph/pairs.h"

static inline bool edge_before(spanset_edge a, spanset_edge b) {
    return a.u != b.u ? a.u < b.u : a.v < b.v;
}

/* Takes edges in any order, and then is a graph's source of the distinct ones. */
typedef struct edge_sorter edge_sorter;

/* Becomes the source of `graph`, which has its vertex count and frees it. */
spanset_status edge_sorter_start(spanset_graph *graph, uint64_t most_edges, edge_sorter **sorter,
                                 spanset_error *error);

/* May be called from several threads at once. */
void edge_sorter_add(edge_sorter *sorter, const spanset_edge *edges, size_t count);

/* Sorts by u and then v, drops repeats, and counts the rest. */
spanset_status edge_sorter_finish(edge_sorter *sorter, const spanset_context *context,
                                  uint64_t *edge_count, spanset_error *error);

#define EDGE_FEED_SIZE 512

/* Hands one thread's edges to a sorter in batches. Start from {sorter}, and flush at the end. */
typedef struct edge_feed {
    edge_sorter *sorter;
    size_t count;
    spanset_edge edges[EDGE_FEED_SIZE];
} edge_feed;

static inline void edge_feed_flush(edge_feed *feed) {
    edge_sorter_add(feed->sorter, feed->edges, feed->count);
    feed->count = 0;
}

static inline void edge_feed_join(edge_feed *feed, uint32_t vertex, uint32_t other) {
    feed->edges[feed->count++] = pair_ordered(vertex, other);
    if (feed->count == EDGE_FEED_SIZE) {
        edge_feed_flush(feed);
    }
}

/* Sorts an array of distinct edges, whose every u and v is below `limit`. */
spanset_status edges_sort(spanset_edge *edges, size_t count, uint32_t limit,
                          const spanset_context *context, spanset_error *error);

/* Leaves only the sorted, simple, undirected and unweighted graph. */
spanset_status graph_reduce_to_simple(spanset_graph *graph, const spanset_context *context,
                                      spanset_error *error);

#endif
