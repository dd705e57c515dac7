/* The edges in an order that can be shuffled, and sorted by whole keys in linear time. */
#ifndef SPANSET_SOLVE_HEURISTICS_EDGE_ORDER_H
#define SPANSET_SOLVE_HEURISTICS_EDGE_ORDER_H

#include "graph/kruskal.h"
#include "solve/heuristics/shared/search.h"

typedef struct edge_order {
    search_state *search;
    uint32_t *edges; /* each edge once; at first, ascending */
    uint32_t count;  /* how many are in use; those beyond stay where they are */
    uint32_t *spare;
} edge_order;

/* If the search stops during any of these, the order is of no further use. */
edge_order order_new(search_state *search);
void order_shuffle(edge_order *order);

/* A stable sort by keys[edge]. */
void order_sort(edge_order *order, const int64_t *keys);

/* Kruskal's algorithm over the edges as they stand, until the search stops. Returns whether the
 * forest then spans. */
bool extend_forest(search_state *search, kruskal_forest *forest, const uint32_t *edges,
                   uint32_t count);

#endif
