/* Kruskal's algorithm within the degree bounds, as a source of trees for a search. */
#ifndef SPANSET_SOLVE_HEURISTICS_BOUNDED_KRUSKAL_H
#define SPANSET_SOLVE_HEURISTICS_BOUNDED_KRUSKAL_H

#include "solve/heuristics/shared/edge_order.h"

/* Tries the `first_count` edges of `first`, and then those of the order. Returns whether they gave
 * a spanning tree, which it has then offered to the search. */
bool span_within_bounds(bounded_forest *bounded, const uint32_t *first, uint32_t first_count,
                        const edge_order *order);

#endif
