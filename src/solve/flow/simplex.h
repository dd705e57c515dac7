/* The network simplex method, on a basis that its caller lays out and may change between calls. */
#ifndef SPANSET_SOLVE_FLOW_SIMPLEX_H
#define SPANSET_SOLVE_FLOW_SIMPLEX_H

#include "base/deadline.h"
#include "solve/flow/basis.h"

/* Pivots until no arc has a negative reduced cost, or the deadline has passed. The vertices get new
 * numbers. */
spanset_status simplex_optimize(simplex_basis *basis, const deadline *limit, bool *is_optimal,
                                spanset_error *error);

#endif
