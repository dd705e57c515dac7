/* The loop of solving and cutting at one node. */
#include "solve/search/state.h"
#include "solve/search/sums.h"
#include "solve/search/tuning.h"
#include "solve/search/zero_half.h"

#include <assert.h>

static spanset_status prove_bound(search *state, spanset_error *error) {
    const double rounded = ceil(fmin(state->lp.objective - BOUND_MARGIN, 0x1p62));
    const bool closing = state->lp.outcome == LP_INFEASIBLE || rounded >= (double)state->best;
    if (!closing && !(rounded > (double)current(state)->bound)) {
        return SPANSET_OK;
    }
    row_sum sum;
    int64_t bound = NO_BOUND;
    PASS(sum_from_lp(&state->lp, state->values, closing ? state->best : (int64_t)rounded, &sum,
                     &bound, error));
    nodes_prove(&state->tree, state->node, sum, bound);
    return SPANSET_OK;
}

static spanset_status solve_lp(search *state, spanset_error *error) {
    lp_solve(&state->lp, cutoff_of(state), 0);
    PASS(prove_bound(state, error));
    if (!is_closed(state) && state->lp.outcome != LP_OPTIMAL && !must_stop(state)) {
        /* Clp stopped at a cutoff that its duals do not quite prove, or has no ray to show. */
        PASS(lp_solve_elastic(&state->lp, error));
        PASS(prove_bound(state, error));
    }
    return SPANSET_OK;
}

lp_view view_of(const search *state) {
    lp_view view = {.point = state->lp.point,
                    .objective = state->lp.objective,
                    .depth = current(state)->depth,
                    .integral = true,
                    .work = state->lp.work,
                    .bound = nodes_least_bound(&state->tree, current(state)->bound)};
    for (uint32_t place = 0; place < state->lp.column_count && view.integral; place++) {
        view.integral = !is_fractional(view.point[state->lp.columns[place]]);
    }
    return view;
}

spanset_status fix_columns(search *state, spanset_error *error) {
    assert(state->node == 0);
    program *model = state->model;
    const size_t known_fixings = model->fixing_count;
    PASS(fix_by_reduced_cost(model, &state->lp, state->best,
                             state->lp.column_count / COLUMNS_PER_FIXED, error));
    if (model->fixing_count > known_fixings) {
        PASS(fix_by_rows(model, error));
        nodes_values(&state->tree, state->node, model, state->values);
        PASS(lp_drop_fixed(&state->lp, error));
        PASS(cut_node(state, STALLS_AFTER_FIXING, error));
    }
    return SPANSET_OK;
}

spanset_status find_cuts(search *state, const lp_view *view, bool general, uint32_t *added,
                         spanset_error *error) {
    PASS(lp_drop_idle(&state->lp, MOST_ROW_AGE, error));
    PASS(state->problem->separate(state->problem->user, view, error));
    if (general && !view->integral) {
        PASS(separate_zero_half(state->model, &state->lp, ZERO_HALF_PER_ROUND, error));
    }
    return lp_add_violated(&state->lp, UINT32_MAX, added, error);
}

/* What the objective must reach for a round to count as progress. */
static double progress_target(const search *state) {
    const double gap = fmin(cutoff_of(state) - state->lp.objective,
                            WIDEST_RELATIVE_GAP * fabs(state->lp.objective) + 1);
    return state->lp.objective + PROGRESS_SHARE * fmax(gap, NARROWEST_GAP);
}

spanset_status cut_node(search *state, uint32_t most_stalls, spanset_error *error) {
    const search_problem *problem = state->problem;
    double target = -HUGE_VAL;
    uint32_t stalls = 0;
    bool general = false; /* those cuts wait until the problem's own stop paying */
    PASS(solve_lp(state, error));
    while (can_go_on(state)) {
        const lp_view view = view_of(state);
        if (view.objective > target) {
            target = progress_target(state);
            stalls = 0;
        } else if (++stalls > most_stalls && !view.integral) {
            break;
        }
        uint32_t added = 0;
        general = general || stalls > 0;
        PASS(find_cuts(state, &view, general, &added, error));
        if (added == 0 && (general || view.integral)) {
            break;
        }
        general = general || added == 0;
        PASS(state->node == 0 ? problem->find_tree(problem->user, &view, &state->best, error)
                              : SPANSET_OK);
        PASS(added > 0 && !is_closed(state) ? solve_lp(state, error) : SPANSET_OK);
    }
    if (can_go_on(state)) {
        lp_view view = view_of(state);
        view.stalled = true;
        PASS(problem->find_tree(problem->user, &view, &state->best, error));
        state->given_up = problem->is_partial && view.integral && !is_closed(state);
    }
    return SPANSET_OK;
}
