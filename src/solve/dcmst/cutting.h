/* Branch-and-cut on the edges that reduced-cost fixing has left. */
#ifndef SPANSET_SOLVE_DCMST_CUTTING_H
#define SPANSET_SOLVE_DCMST_CUTTING_H

#include "solve/dcmst/reduction.h"

/* Looks for a tree lighter than `cutoff` among the `chosen` edges of the reduced problem, which are
 * all that its multipliers allow in one, in ascending order. Writes a whole proof of `*bound`. */
spanset_status search_edges(const reduced_problem *reduced, primal_heuristic *primal,
                            const edge_list *chosen, int64_t cutoff, int64_t *bound,
                            proof_writer *proof, spanset_error *error);

#endif
