/* Which node to work on, how to split it, and when to stop. */
#include "base/memory.h"
#include "solve/search/state.h"
#include "solve/search/sums.h"
#include "solve/search/transcript.h"
#include "solve/search/tuning.h"

#include <assert.h>
#include <stdlib.h>

bool must_stop(const search *state) {
    const search_problem *problem = state->problem;
    const size_t bytes = state->tree.bytes + state->model->bytes;
    state->model->is_full = bytes > MOST_BYTES;
    /* A partial model's integral points can be cut off for ever, so its root gets no grace. */
    const bool is_past_grace = state->visits > 1 || state->dives > 0 || problem->is_partial;
    return state->given_up || state->model->is_full ||
           (problem->work_limit > 0 && state->lp.work > problem->work_limit && is_past_grace) ||
           (problem->known_bound > 0 && state->best <= problem->known_bound) ||
           deadline_remaining(&problem->limit) <= SECONDS_PER_BYTE * (double)bytes;
}

static bool is_in_play(const search *state) {
    return !is_closed(state) && !must_stop(state);
}

/* With every column fixed, the objective or a violated row decides the node without an LP. */
static spanset_status settle_fixed_node(search *state, spanset_error *error) {
    const search_problem *problem = state->problem;
    program *model = state->model;
    for (uint32_t index = 0; index < model->column_count; index++) {
        assert(state->values[index] != COLUMN_FREE);
        state->lp.point[index] = state->values[index];
    }
    row_sum sum = {.scale = 1};
    const int64_t value = sum_least_objective(model, &sum, state->values);
    nodes_prove(&state->tree, state->node, sum, value);
    state->lp.objective = (double)value;
    const lp_view view = view_of(state);
    PASS(problem->separate(problem->user, &view, error));
    for (uint32_t index = 0; index < model->row_count; index++) {
        const double slack = row_slack(&model->rows[index], state->lp.point);
        if (slack < 0 || (slack > 0 && (model->rows[index].flags & ROW_EQUATION) != 0)) {
            sum = (row_sum){.count = 1};
            PASS(ALLOCATE(sum.multiples, 1, error));
            sum.multiples[0] = (row_multiple){slack < 0 ? 1 : -1, index};
            nodes_prove(&state->tree, state->node, sum, BOUND_INFEASIBLE);
            return SPANSET_OK;
        }
    }
    return problem->find_tree(problem->user, &view, &state->best, error);
}

/* Raises the node's bound, and learns from the branch that led to it. */
static spanset_status bound_node(search *state, const branch_choice *from, spanset_error *error) {
    const double parent_objective = state->lp.objective;
    nodes_values(&state->tree, state->node, state->model, state->values);
    lp_set_values(&state->lp, state->values);
    if (state->lp.column_count == 0) {
        state->lp.outcome = LP_STOPPED;
        return SPANSET_OK;
    }
    PASS(cut_node(state, state->node == 0 ? STALLS_AT_ROOT : STALLS_BELOW_ROOT, error));
    if (from->column != NO_INDEX) {
        pseudocost_record(state->pseudocosts, from, (uint32_t)state->values[from->column],
                          gain_of_child(&state->lp, parent_objective, cutoff_of(state)));
    }
    if (can_go_on(state) && !state->problem->is_partial &&
        (double)state->dive_work < DIVE_SHARE * (double)state->lp.work) {
        PASS(dive(state, error));
    }
    return state->node == 0 && can_go_on(state) ? fix_columns(state, error) : SPANSET_OK;
}

/* A child to be pruned goes first, while its basis is near; else the likelier to hold a tree. */
static uint32_t first_side(const branch_choice *choice) {
    const uint32_t side = fabs(choice->gain[0] - choice->gain[1]) < EQUAL_GAINS
                              ? choice->value >= UP_FIRST_FROM
                              : choice->gain[1] < choice->gain[0];
    return isinf(choice->gain[1 - side]) ? 1 - side : side;
}

/* Works on the node in hand, and leaves in its place the child to go on with, or NO_INDEX. */
static spanset_status visit(search *state, branch_choice *choice, spanset_error *error) {
    PASS(bound_node(state, choice, error));
    *choice = (branch_choice){.column = NO_INDEX};
    if (is_in_play(state)) {
        const branching_node at = {state->model, &state->lp, state->pseudocosts, state->values,
                                   cutoff_of(state)};
        PASS(choose_branch(&at, choice, error));
        PASS(choice->column == NO_INDEX ? settle_fixed_node(state, error) : SPANSET_OK);
    }
    if (choice->column == NO_INDEX) {
        nodes_push(&state->tree, state->node);
        state->node = NO_INDEX;
        return SPANSET_OK;
    }
    PASS(nodes_split(&state->tree, state->node, choice->column, error));
    const uint32_t side = first_side(choice);
    nodes_push(&state->tree, current(state)->first_child + 1 - side);
    state->node = current(state)->first_child + side;
    return SPANSET_OK;
}

/* Plunging into a child saves a change of basis, and is worth it while its bound stays
 * in the lower part of the gap. */
static bool is_worth_plunging(const search *state) {
    const double bound = (double)current(state)->bound;
    const double least = (double)nodes_least_bound(&state->tree, current(state)->bound);
    return bound <= least + PLUNGE_SHARE * ((double)state->best - least);
}

static spanset_status explore(search *state, spanset_error *error) {
    branch_choice choice = {.column = NO_INDEX};
    while (!must_stop(state)) {
        if (state->node != NO_INDEX && !is_worth_plunging(state)) {
            nodes_push(&state->tree, state->node);
            state->node = choice.column = NO_INDEX;
        }
        if (state->node == NO_INDEX) {
            if (nodes_least_bound(&state->tree, state->best) >= state->best) {
                break;
            }
            state->node = nodes_pop(&state->tree);
        }
        state->visits++;
        PASS(visit(state, &choice, error));
    }
    if (state->node != NO_INDEX) {
        nodes_push(&state->tree, state->node);
    }
    return SPANSET_OK;
}

spanset_status branch_and_cut(const search_problem *problem, int64_t *best, int64_t *lower_bound,
                              proof_writer *proof, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    program *model = problem->model;
    search state = {.problem = problem, .model = model, .best = *best};
    const row_sum by_ranges_alone = {.scale = 1};
    TRY(ALLOCATE(state.values, model->column_count, error));
    TRY(ALLOCATE(state.pseudocosts, model->column_count, error));
    TRY(nodes_open(&state.tree, error));
    nodes_prove(&state.tree, 0, by_ranges_alone,
                sum_least_objective(model, &by_ranges_alone, model->values));
    if (!is_closed(&state) && !must_stop(&state)) {
        TRY(lp_open(&state.lp, model, problem->limit, error));
        TRY(explore(&state, error));
    } else {
        nodes_push(&state.tree, 0);
    }
    assert(state.best <= *best);
    *best = state.best;
    *lower_bound = nodes_least_bound(&state.tree, state.best);
    if (proof != NULL) {
        TRY(write_transcript(problem, &state.tree, *lower_bound, proof, error));
    }
done:
    lp_free(&state.lp);
    nodes_free(&state.tree);
    free(state.values);
    free(state.pseudocosts);
    return status;
}
