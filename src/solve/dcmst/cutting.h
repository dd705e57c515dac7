/* Branch-and-cut on the edges that the sieve has left. */
#ifndef SPANSET_SOLVE_DCMST_CUTTING_H
#define SPANSET_SOLVE_DCMST_CUTTING_H

#include "solve/dcmst/sieve.h"

/* Looks for a tree lighter than `goal` among the `chosen` edges of the sieve, which are all that
 * its multipliers allow in one, in ascending order. Writes a whole proof of `*bound`. */
spanset_status search_edges(const sieve *kept, tree_finder *finder, const edge_list *chosen,
                            int64_t goal, int64_t *bound, proof_writer *proof,
                            spanset_error *error);

#endif
