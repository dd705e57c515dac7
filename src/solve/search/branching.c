#include "solve/search/branching.h"

#include "base/memory.h"
#include "base/sort.h"

#include <assert.h>
#include <math.h>
#include <string.h>

static double distance_to(double value, uint32_t side) {
    return side == 0 ? value : 1 - value;
}

double gain_of_child(const lp_relaxation *lp, double before, double cutoff) {
    if (lp->outcome != LP_CUT_OFF && lp->outcome != LP_INFEASIBLE) {
        return fmax(0, fmin(lp->objective, cutoff) - before);
    }
    return (isfinite(cutoff) ? fmax(0, cutoff - before) : 0) + PRUNING_BONUS;
}

void pseudocost_record(pseudocost *pseudocosts, const branch_choice *choice, uint32_t side,
                       double gain) {
    const double distance = distance_to(choice->value, side);
    if (distance > LEAST_DISTANCE) {
        pseudocosts[choice->column].gain[side] += gain / distance;
        pseudocosts[choice->column].observations[side]++;
    }
}

static double score_of(const branch_choice *choice) {
    return fmax(choice->gain[0], LEAST_GAIN) * fmax(choice->gain[1], LEAST_GAIN);
}

static double mean_gain(const branching_node *at) {
    double gain = 0;
    double count = 0;
    for (uint32_t index = 0; index < at->model->column_count; index++) {
        gain += at->pseudocosts[index].gain[0] + at->pseudocosts[index].gain[1];
        count += at->pseudocosts[index].observations[0] + at->pseudocosts[index].observations[1];
    }
    return count > 0 ? fmax(gain / count, LEAST_MEAN_GAIN) : 1;
}

static branch_choice estimate(const branching_node *at, const double *point, uint32_t index,
                              double mean) {
    const pseudocost *past = &at->pseudocosts[index];
    branch_choice choice = {.column = index, .value = point[index]};
    for (uint32_t side = 0; side < 2; side++) {
        const double unit =
            (past->gain[side] + PRIOR_WEIGHT * mean) / (past->observations[side] + PRIOR_WEIGHT);
        choice.gain[side] = unit * distance_to(choice.value, side);
    }
    return choice;
}

/* The fractional columns of the highest priority, the most promising first; or any free one, if
 * the LP has failed us. */
static uint32_t list_candidates(const branching_node *at, ranked *candidates) {
    const double *point = at->lp->point;
    const double mean = mean_gain(at);
    uint32_t count = 0;
    uint8_t highest = 0;
    for (uint32_t index = 0; index < at->model->column_count; index++) {
        const uint8_t priority = at->model->columns[index].priority;
        if (at->values[index] == COLUMN_FREE && is_fractional(point[index]) &&
            priority >= highest) {
            count = priority > highest ? 0 : count;
            highest = priority;
            const branch_choice guess = estimate(at, point, index, mean);
            candidates[count++] = (ranked){score_of(&guess), index};
        }
    }
    for (uint32_t index = 0; count == 0 && index < at->model->column_count; index++) {
        if (at->values[index] == COLUMN_FREE) {
            candidates[count++] = (ranked){0, index};
        }
    }
    rank_descending(candidates, count);
    return count;
}

typedef struct strong_branching {
    double *point; /* the node's */
    double objective;
    /* For each column, 1 + its value in the last trial if that was integral. */
    uint8_t *integral_at;
    /* 0 in one child of an earlier trial and 1 in the other, so as good as tried. */
    uint8_t *is_equivalent;
} strong_branching;

static void note_equivalents(const lp_relaxation *lp, strong_branching *strong, bool second_child) {
    for (uint32_t place = 0; place < lp->column_count; place++) {
        const uint32_t index = lp->columns[place];
        const uint8_t seen = lp->point[index] == 0 ? 1 : lp->point[index] == 1 ? 2 : 0;
        strong->is_equivalent[index] |= second_child && (strong->integral_at[index] | seen) == 3;
        strong->integral_at[index] = seen;
    }
}

static void branch_strongly(const branching_node *at, strong_branching *strong,
                            branch_choice *choice) {
    lp_relaxation *lp = at->lp;
    assert(at->values[choice->column] == COLUMN_FREE);
    bool solved = true;
    for (uint32_t side = 0; side < 2; side++) {
        at->values[choice->column] = (int8_t)side;
        lp_set_values(lp, at->values);
        const lp_outcome outcome = lp_solve(lp, at->cutoff, STRONG_ITERATIONS);
        at->values[choice->column] = COLUMN_FREE;
        lp_restore_basis(lp);
        const double gain = gain_of_child(lp, strong->objective, at->cutoff);
        pseudocost_record(at->pseudocosts, choice, side, gain);
        choice->gain[side] = outcome == LP_CUT_OFF || outcome == LP_INFEASIBLE ? HUGE_VAL : gain;
        solved = solved && outcome == LP_OPTIMAL;
        if (solved) {
            note_equivalents(lp, strong, side == 1);
        }
    }
}

static branch_choice try_candidates(const branching_node *at, strong_branching *strong,
                                    const ranked *candidates, uint32_t count) {
    const double mean = mean_gain(at);
    branch_choice best = estimate(at, strong->point, candidates[0].index, mean);
    double best_score = -1;
    uint32_t trials = at->lp->outcome == LP_OPTIMAL ? 0 : STRONG_CANDIDATES;
    for (uint32_t index = 0, fruitless = 0; index < count && trials < STRONG_CANDIDATES &&
                                            fruitless < STRONG_CANDIDATES && !isinf(best_score);
         index++) {
        branch_choice choice = estimate(at, strong->point, candidates[index].index, mean);
        const pseudocost *past = &at->pseudocosts[choice.column];
        if (strong->is_equivalent[choice.column] || deadline_passed(&at->lp->limit)) {
            continue;
        }
        if (past->observations[0] + past->observations[1] == 0) {
            branch_strongly(at, strong, &choice);
            trials++;
        }
        fruitless++;
        if (score_of(&choice) > best_score) {
            best_score = score_of(&choice);
            best = choice;
            fruitless = 0;
        }
    }
    return best;
}

spanset_status choose_branch(const branching_node *at, branch_choice *choice,
                             spanset_error *error) {
    spanset_status status = SPANSET_OK;
    lp_relaxation *lp = at->lp;
    const uint32_t column_count = at->model->column_count;
    arena memory = {0};
    ranked *candidates = arena_array(&memory, column_count, sizeof *candidates);
    double *point = arena_array(&memory, column_count, sizeof *point);
    strong_branching strong = {.point = point, .objective = lp->objective};
    ARENA_TAKE(&memory, strong.is_equivalent, column_count);
    ARENA_TAKE(&memory, strong.integral_at, column_count);
    *choice = (branch_choice){.column = NO_INDEX};
    TRY(ARENA_STATUS(&memory, error));
    const uint32_t count = list_candidates(at, candidates);
    if (count == 0) {
        goto done;
    }
    memcpy(point, lp->point, column_count * sizeof *point);
    TRY(lp_save_basis(lp, error));
    *choice = try_candidates(at, &strong, candidates, count);
    lp_set_values(lp, at->values);
    memcpy(lp->point, point, column_count * sizeof *point);
    lp->objective = strong.objective;
done:
    arena_free(&memory);
    return status;
}
