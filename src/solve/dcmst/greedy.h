/* Kruskal's method within the degree bounds. */
#ifndef SPANSET_SOLVE_DCMST_GREEDY_H
#define SPANSET_SOLVE_DCMST_GREEDY_H

#include "base/deadline.h"
#include "solve/dcmst/min_tree.h"
#include "solve/dcmst/penalties.h"

/* Takes what edges it can from `preferred`, in their order, and then the cheapest of the graph.
 * The result always spans. It exceeds a bound only where no other edge was left, which cannot
 * happen in a complete graph whose bounds allow a tree. A large tree is then grown again, with the
 * edges that it was forced to take going first, for as long as that makes them fewer. */
spanset_status greedy_tree(const penalties *prices, const edge_list *preferred,
                           const deadline *limit, uint32_t *tree, spanset_error *error);

#endif
