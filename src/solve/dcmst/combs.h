/* Combs, found as blossoms of a graph in which tight sets are shrunk (Padberg and Rinaldi 1990).
 *
 * A tooth is then two sets A and B. The comb is half the sum of the handle's bounds and, for each
 * tooth, the subtour rows of A, of B and of both; those of a single vertex say nothing. */
#ifndef SPANSET_SOLVE_DCMST_COMBS_H
#define SPANSET_SOLVE_DCMST_COMBS_H

#include "base/deadline.h"
#include "base/random.h"
#include "solve/dcmst/cuts.h"
#include "solve/dcmst/tight_sets.h"

/* Appends to `cuts` some that the point violates. `edges` is its support, with nothing shrunk. */
spanset_status find_combs(const tree_instance *graph, const valued_edge *edges, uint32_t edge_count,
                          pcg32 *random, const deadline *limit, cut_list *cuts,
                          spanset_error *error);

#endif
