/* Looks for a tree by rounding. A dive is no part of the proof, so a bad choice here costs no
 * nodes. */
#include "base/memory.h"
#include "base/sort.h"
#include "solve/search/state.h"
#include "solve/search/tuning.h"

/* Ranks the fractional columns: those of highest priority first, and then those nearest to 1.
 * A jitter makes each dive differ. */
static uint32_t rank_roundings(const search *state, ranked *order) {
    uint32_t count = 0;
    for (uint32_t place = 0; place < state->lp.column_count; place++) {
        const uint32_t index = state->lp.columns[place];
        const double value = state->lp.point[index];
        const double jitter =
            DIVE_JITTER * (uint32_t)((index + 1) * UINT32_C(0x9e3779b1) * (2 * state->dives + 1));
        if (is_fractional(value)) {
            order[count++] =
                (ranked){2.0 * state->model->columns[index].priority + value + jitter, index};
        }
    }
    rank_descending(order, count);
    return count;
}

static lp_view view_below(const search *state) {
    lp_view view = view_of(state);
    view.depth++;
    return view;
}

/* One round of the problem's cuts keeps the point roughly connected; an integral one gets all. */
static spanset_status solve_in_dive(search *state, spanset_error *error) {
    lp_set_values(&state->lp, state->values);
    for (uint32_t added = 1, round = 0;
         added > 0 && lp_solve(&state->lp, cutoff_of(state), 0) == LP_OPTIMAL; round++) {
        const lp_view view = view_below(state);
        if (!view.integral && round > 0) {
            break;
        }
        PASS(find_cuts(state, &view, false, &added, error));
    }
    return SPANSET_OK;
}

static double reached(const search *state) {
    return state->lp.outcome == LP_OPTIMAL ? state->lp.objective : HUGE_VAL;
}

static spanset_status round_columns(search *state, const ranked *order, uint32_t count,
                                    int8_t value, spanset_error *error) {
    for (uint32_t place = 0; place < count; place++) {
        state->values[order[place].index] = value;
    }
    return value == COLUMN_FREE ? SPANSET_OK : solve_in_dive(state, error);
}

/* Rounds `*batch` columns up, or fewer if that costs a whole unit, or at last one down. */
static spanset_status step_down(search *state, const ranked *order, uint32_t *batch,
                                spanset_error *error) {
    const double level = ceil(state->lp.objective - DIVE_MARGIN) + DIVE_MARGIN;
    PASS(round_columns(state, order, *batch, 1, error));
    if (reached(state) <= level) {
        *batch += 1 + *batch / 2;
        return SPANSET_OK;
    }
    while (*batch > 1 && reached(state) > level) {
        PASS(round_columns(state, order, *batch, COLUMN_FREE, error));
        *batch = (*batch + 2) / 3;
        PASS(round_columns(state, order, *batch, 1, error));
    }
    const double raised = reached(state);
    if (raised > level) {
        PASS(round_columns(state, order, 1, 0, error));
        PASS(reached(state) > raised ? round_columns(state, order, 1, 1, error) : SPANSET_OK);
    }
    return SPANSET_OK;
}

/* Columns rounded together can clash, so a batch is a small share of those like the first. */
static uint32_t largest_batch(const search *state, const ranked *order, uint32_t count) {
    uint32_t alike = 0;
    while (alike < count && order[alike].score > order[0].score - DIVE_SCORE_RANGE &&
           state->lp.point[order[alike].index] > DIVE_LEAST_VALUE) {
        alike++;
    }
    return 1 + alike / DIVE_BATCH_DIVISOR;
}

spanset_status dive(search *state, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    const search_problem *problem = state->problem;
    const uint64_t start = state->lp.work;
    ranked *order = NULL;
    TRY(ALLOCATE(order, state->lp.column_count, error));
    state->dives++;
    for (uint32_t count = 0, batch = 1;
         can_go_on(state) && (count = rank_roundings(state, order)) > 0;) {
        const uint32_t most = largest_batch(state, order, count);
        batch = batch < most ? batch : most;
        TRY(step_down(state, order, &batch, error));
        if (state->lp.outcome == LP_OPTIMAL) {
            lp_view view = view_below(state);
            view.stalled = view.integral;
            TRY(problem->find_tree(problem->user, &view, &state->best, error));
        }
    }
    nodes_values(&state->tree, state->node, state->model, state->values);
    lp_set_values(&state->lp, state->values);
    TRY(is_closed(state) ? SPANSET_OK : cut_node(state, 0, error));
    state->dive_work += state->lp.work - start;
done:
    free(order);
    return status;
}
