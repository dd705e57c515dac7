/* From floating-point multipliers to sums that the checker will accept. */
#ifndef SPANSET_SOLVE_SEARCH_SUMS_H
#define SPANSET_SOLVE_SEARCH_SUMS_H

#include "solve/search/lp.h"

#define NO_BOUND INT64_MIN

static inline int64_t divide_up(int64_t numerator, int64_t positive) {
    return numerator / positive + (numerator % positive > 0 ? 1 : 0);
}

/* Rounds `scale` times a multiplier for each row of the LP. Wrong signs become 0. */
spanset_status sum_round(const lp_relaxation *lp, const double *multipliers, double scale,
                         row_sum *sum, spanset_error *error);

/* Subtracts the sum's rows from model->reduced, and returns the least value of what remains under
 * `values`, right sides included; or NO_BOUND if the numbers grow too large. */
int64_t sum_least(const program *model, const row_sum *sum, const int8_t *values);

/* The same, starting from the sum's `scale` times the objective. */
int64_t sum_least_objective(const program *model, const row_sum *sum, const int8_t *values);

/* The best bound up to `goal` that the LP's last solve proves under `values`, by the sum with the
 * smallest scale that does: BOUND_INFEASIBLE with a scale of 0, or NO_BOUND with no sum. */
spanset_status sum_from_lp(const lp_relaxation *lp, const int8_t *values, int64_t goal,
                           row_sum *sum, int64_t *bound, spanset_error *error);

/* Fixes the columns that one row, by itself, leaves only one value. Accepts NO_INDEX. */
spanset_status fix_by_row(program *model, uint32_t row_index, spanset_error *error);

/* The same for all rows, over and again until that stops fixing columns or takes too long. */
spanset_status fix_by_rows(program *model, spanset_error *error);

/* Fixes the columns whose other value would take the LP's objective to `best`, if there are at
 * least `fewest`: the proof pays for the whole sum, however little it fixes. */
spanset_status fix_by_reduced_cost(program *model, const lp_relaxation *lp, int64_t best,
                                   uint32_t fewest, spanset_error *error);

#endif
