#include "solve/search/sums.h"

#include "base/memory.h"
#include "solve/method.h"
#include "solve/search/tuning.h"

#include <assert.h>
#include <math.h>
#include <stdlib.h>

/* Leaves the checker room: it also adds up the fixed columns that our rows leave out. */
#define LARGEST_TOTAL 0x1p59

spanset_status sum_round(const lp_relaxation *lp, const double *multipliers, double scale,
                         row_sum *sum, spanset_error *error) {
    uint32_t count = 0;
    for (uint32_t place = 0; place < lp->row_count; place++) {
        count += fabs(multipliers[place] * scale) >= 0.5 ? 1 : 0;
    }
    *sum = (row_sum){0};
    PASS(ALLOCATE(sum->multiples, count, error));
    for (uint32_t place = 0; place < lp->row_count; place++) {
        const uint32_t index = lp->rows[place].row;
        const double scaled = multipliers[place] * scale;
        const bool any_sign = (lp->model->rows[index].flags & ROW_EQUATION) != 0;
        if ((any_sign ? fabs(scaled) : scaled) >= 0.5 && fabs(scaled) < LARGEST_TOTAL) {
            sum->multiples[sum->count++] = (row_multiple){llround(scaled), index};
        }
    }
    return SPANSET_OK;
}

int64_t sum_least(const program *model, const row_sum *sum, const int8_t *values) {
    int64_t least = 0;
    double total = 0;
    for (uint32_t index = 0; index < sum->count; index++) {
        const int64_t multiplier = sum->multiples[index].multiplier;
        const row *inequality = &model->rows[sum->multiples[index].row];
        assert(multiplier >= 0 || (inequality->flags & ROW_EQUATION) != 0);
        int64_t size = llabs(inequality->least);
        for (uint32_t place = 0; place < inequality->term_count; place++) {
            size += abs(inequality->terms[place].coefficient);
        }
        total += fabs((double)multiplier) * (double)size;
        if (total > LARGEST_TOTAL) {
            return NO_BOUND;
        }
        least += multiplier * inequality->least;
        for (uint32_t place = 0; place < inequality->term_count; place++) {
            const term entry = inequality->terms[place];
            model->reduced[entry.column] -= multiplier * entry.coefficient;
        }
    }
    for (uint32_t index = 0; index < model->column_count; index++) {
        const int64_t reduced = model->reduced[index];
        least += (values[index] == COLUMN_FREE ? reduced < 0 : values[index] == 1) ? reduced : 0;
    }
    return least;
}

int64_t sum_least_objective(const program *model, const row_sum *sum, const int8_t *values) {
    double total = fabs((double)model->constant);
    for (uint32_t index = 0; index < model->column_count; index++) {
        total += fabs((double)model->columns[index].cost);
    }
    if (total * (double)sum->scale > 2 * LARGEST_TOTAL) {
        return NO_BOUND;
    }
    for (uint32_t index = 0; index < model->column_count; index++) {
        model->reduced[index] = sum->scale * model->columns[index].cost;
    }
    const int64_t least = sum_least(model, sum, values);
    return least == NO_BOUND ? NO_BOUND : least + sum->scale * model->constant;
}

static const int64_t scales[] = DUAL_SCALES;

static spanset_status try_scales(const lp_relaxation *lp, const double *multipliers, double factor,
                                 const int8_t *values, int64_t goal, row_sum *sum, int64_t *bound,
                                 spanset_error *error) {
    const bool refuting = goal == BOUND_INFEASIBLE && lp->outcome == LP_INFEASIBLE;
    for (size_t index = 0; index < COUNT_OF(scales) && *bound < goal; index++) {
        row_sum trial;
        PASS(sum_round(lp, multipliers, factor * (double)scales[index], &trial, error));
        trial.scale = refuting ? 0 : scales[index];
        int64_t proved = sum_least_objective(lp->model, &trial, values);
        if (refuting) {
            proved = proved > 0 ? BOUND_INFEASIBLE : NO_BOUND;
        } else if (proved != NO_BOUND) {
            proved = divide_up(proved, trial.scale);
        }
        if (proved > *bound) {
            /* Field by field, as the analyser loses a pointer that is copied with its structure. */
            row_multiple *const beaten = sum->multiples;
            sum->scale = trial.scale;
            sum->multiples = trial.multiples;
            sum->count = trial.count;
            *bound = proved;
            trial.multiples = beaten;
        }
        free(trial.multiples);
    }
    return SPANSET_OK;
}

spanset_status sum_from_lp(const lp_relaxation *lp, const int8_t *values, int64_t goal,
                           row_sum *sum, int64_t *bound, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    double *ray = NULL;
    *sum = (row_sum){0};
    *bound = NO_BOUND;
    if (lp->outcome != LP_INFEASIBLE) {
        TRY(try_scales(lp, lp_duals(lp), 1, values, goal, sum, bound, error));
        goto done;
    }
    TRY(ALLOCATE(ray, lp->row_count, error));
    if (lp_ray(lp, ray)) {
        double largest = 1e-30;
        for (uint32_t place = 0; place < lp->row_count; place++) {
            largest = fmax(largest, fabs(ray[place]));
        }
        TRY(try_scales(lp, ray, -1 / largest, values, BOUND_INFEASIBLE, sum, bound, error));
        TRY(try_scales(lp, ray, 1 / largest, values, BOUND_INFEASIBLE, sum, bound, error));
    }
done:
    free(ray);
    if (status != SPANSET_OK) {
        free(sum->multiples);
        *sum = (row_sum){0};
    }
    return status;
}

/* Takes over the sum. */
static spanset_status record_fixing(program *model, row_sum sum, spanset_error *error) {
    const spanset_status status =
        RESERVE(model->fixings, model->fixing_capacity, model->fixing_count + 1, error);
    if (status != SPANSET_OK) {
        free(sum.multiples);
        return status;
    }
    model->fixings[model->fixing_count++] = (fixing){sum, model->row_count};
    model->bytes += sizeof(fixing) + sum.count * sizeof *sum.multiples;
    return SPANSET_OK;
}

static spanset_status fix_by_side(program *model, uint32_t row_index, int64_t sign,
                                  spanset_error *error) {
    const row *inequality = &model->rows[row_index];
    int64_t slack = -sign * inequality->least;
    for (uint32_t place = 0; place < inequality->term_count; place++) {
        const int64_t coefficient = sign * inequality->terms[place].coefficient;
        const int8_t value = model->values[inequality->terms[place].column];
        slack += (value == COLUMN_FREE ? coefficient > 0 : value == 1) ? coefficient : 0;
    }
    bool fixed_any = false;
    for (uint32_t place = 0; slack >= 0 && place < inequality->term_count; place++) {
        const term entry = inequality->terms[place];
        if (model->values[entry.column] == COLUMN_FREE && abs(entry.coefficient) > slack) {
            model->values[entry.column] = sign * entry.coefficient > 0 ? 1 : 0;
            fixed_any = true;
        }
    }
    if (!fixed_any) {
        return SPANSET_OK;
    }
    row_sum sum = {.count = 1};
    PASS(ALLOCATE(sum.multiples, 1, error));
    sum.multiples[0] = (row_multiple){sign, row_index};
    return record_fixing(model, sum, error);
}

spanset_status fix_by_row(program *model, uint32_t row_index, spanset_error *error) {
    if (row_index == NO_INDEX) {
        return SPANSET_OK;
    }
    PASS(fix_by_side(model, row_index, 1, error));
    return (model->rows[row_index].flags & ROW_EQUATION) != 0
               ? fix_by_side(model, row_index, -1, error)
               : SPANSET_OK;
}

spanset_status fix_by_rows(program *model, spanset_error *error) {
    size_t known = SIZE_MAX;
    for (uint32_t round = 0; round < PROPAGATION_ROUNDS && known != model->fixing_count; round++) {
        known = model->fixing_count;
        for (uint32_t index = 0; index < model->row_count; index++) {
            PASS(fix_by_row(model, index, error));
        }
    }
    return SPANSET_OK;
}

static uint32_t count_fixable(const program *model, const row_sum *sum, int64_t best,
                              int64_t *slack) {
    const int64_t least = sum_least_objective(model, sum, model->values);
    if (least == NO_BOUND || fabs((double)best * (double)sum->scale) > LARGEST_TOTAL) {
        return 0;
    }
    *slack = sum->scale * (best - 1) - least;
    uint32_t count = 0;
    for (uint32_t index = 0; *slack >= 0 && index < model->column_count; index++) {
        count +=
            model->values[index] == COLUMN_FREE && llabs(model->reduced[index]) > *slack ? 1 : 0;
    }
    return count;
}

spanset_status fix_by_reduced_cost(program *model, const lp_relaxation *lp, int64_t best,
                                   uint32_t fewest, spanset_error *error) {
    const double gap = (double)best - 1 - lp->objective;
    for (size_t index = 0; best != BOUND_INFEASIBLE && index < COUNT_OF(scales); index++) {
        row_sum sum;
        int64_t slack = INT64_MAX;
        PASS(sum_round(lp, lp_duals(lp), (double)scales[index], &sum, error));
        sum.scale = scales[index];
        const uint32_t count = count_fixable(model, &sum, best, &slack);
        const bool accurate = (double)slack <= (FIXING_RELATIVE_LOSS * gap + FIXING_ABSOLUTE_LOSS) *
                                                   (double)sum.scale;
        if (accurate && count > 0 && count >= fewest) {
            for (uint32_t place = 0; place < model->column_count; place++) {
                if (model->values[place] == COLUMN_FREE && llabs(model->reduced[place]) > slack) {
                    model->values[place] = model->reduced[place] < 0 ? 1 : 0;
                }
            }
            return record_fixing(model, sum, error);
        }
        free(sum.multiples);
        if (accurate) {
            break;
        }
    }
    return SPANSET_OK;
}
