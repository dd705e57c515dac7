/* Zero-half cuts (Caprara and Fischetti 1996): half a sum of rows, rounded. They are the general
 * form of blossom and odd-cycle inequalities. */
#ifndef SPANSET_SOLVE_SEARCH_ZERO_HALF_H
#define SPANSET_SOLVE_SEARCH_ZERO_HALF_H

#include "solve/search/lp.h"

/* Adds to the program, as lemmas, up to `most` that the LP's point violates. */
spanset_status separate_zero_half(program *model, const lp_relaxation *lp, uint32_t most,
                                  spanset_error *error);

#endif
