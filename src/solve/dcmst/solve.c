/* The exact solver for DCMST. docs/dcmst.md describes its stages. */
#include "solve/dcmst/cutting.h"
#include "solve/exact.h"

#include <assert.h>
#include <math.h>

static const step_schedule coarse = {.least_gain = COARSE_NOISE, .decay = COARSE_DECAY};
static const step_schedule fine = {.least_gain = FINE_NOISE, .decay = FINE_DECAY};

typedef struct solver {
    method_run *run;
    ascent dual;
    primal_heuristic primal;
    reduced_problem reduced;
    edge_list chosen;
    arena memory;
} solver;

static bool is_open(const solver *state) {
    return state->run->lower_bound < primal_bound(&state->primal) &&
           !deadline_passed(&state->run->limit);
}

/* Goes on for as long as each helping of work closes enough of the gap. */
static void polish(solver *state, uint64_t work) {
    primal_heuristic *primal = &state->primal;
    for (bool paying = true; paying && is_open(state);) {
        const int64_t weight = primal->best_weight;
        const uint32_t excess = primal->best_excess;
        primal_polish(primal, state->run->lower_bound, work);
        paying = excess > 0 ? excess - primal->best_excess > excess / POLISH_GAP_PARTS
                            : weight - primal->best_weight >
                                  (weight - state->run->lower_bound) / POLISH_GAP_PARTS;
    }
}

static spanset_status ascend_and_polish(solver *state, step_schedule schedule,
                                        spanset_error *error) {
    method_run *run = state->run;
    const uint64_t work_before = state->dual.work;
    PASS(ascent_run(&state->dual, &state->primal, schedule, error));
    if (ascent_bound(&state->dual) > run->lower_bound) {
        run->lower_bound = ascent_bound(&state->dual);
        proof_free(&run->proof);
        penalties_cite(&state->dual.prices, &run->proof);
        proof_refute(&run->proof, OVER_TREES);
        PASS(proof_status(&run->proof, error));
    }
    polish(state, state->dual.work - work_before);
    return SPANSET_OK;
}

/* Lowers the cutoff until a lighter tree could use at most `most` edges, and lists those. With many
 * ties there are more, even for the least cutoff that would raise the bound. */
static spanset_status choose_edges(solver *state, const edge_core *core, const penalties *prices,
                                   int64_t value, uint32_t most, int64_t *cutoff,
                                   spanset_error *error) {
    const int64_t least = state->run->lower_bound + 1;
    if (*cutoff == BOUND_INFEASIBLE) {
        if (prices->instance->edge_count <= most) {
            return core_list_within(core, prices, INT64_MAX, most, &state->chosen, error);
        }
        *cutoff = least + prices->largest / prices->scale;
    }
    for (;; *cutoff = least + (*cutoff - least) / 4 * CUTOFF_QUARTERS_KEPT) {
        const int64_t slack = (*cutoff - 1) * prices->scale - value;
        PASS(core_list_within(core, prices, slack, most, &state->chosen, error));
        if (state->chosen.count <= most || *cutoff == least || !is_open(state)) {
            return SPANSET_OK;
        }
    }
}

static spanset_status cut_and_price(solver *state, spanset_error *error) {
    method_run *run = state->run;
    PASS(reduction_cut_and_price(&state->reduced, &state->primal, error));
    if (reduction_bound(&state->reduced) <= run->lower_bound) {
        return SPANSET_OK;
    }
    run->lower_bound = reduction_bound(&state->reduced);
    proof_free(&run->proof);
    PASS(reduction_cite(&state->reduced, &run->proof, error));
    proof_refute(&run->proof, OVER_TREES);
    return proof_status(&run->proof, error);
}

static spanset_status search_below(solver *state, int64_t cutoff, spanset_error *error) {
    method_run *run = state->run;
    proof_writer proof = {0};
    int64_t bound = INT64_MIN;
    const spanset_status status = search_edges(&state->reduced, &state->primal, &state->chosen,
                                               cutoff, &bound, &proof, error);
    if (status == SPANSET_OK && bound > run->lower_bound) {
        proof_replace(&run->proof, &proof);
        run->lower_bound = bound;
    }
    proof_free(&proof);
    return status;
}

/* A search under a low cutoff is narrow. It finds the optimum, or proves that cutoff and gives way
 * to a wider one. */
static spanset_status search_ever_wider(solver *state, spanset_error *error) {
    const reduced_problem *reduced = &state->reduced;
    for (uint32_t most = FIRST_COLUMNS;
         most <= MOST_COLUMNS && is_open(state) && state->run->lower_bound < reduced->cutoff;
         most *= 2) {
        int64_t cutoff = primal_bound(&state->primal) < reduced->cutoff
                             ? primal_bound(&state->primal)
                             : reduced->cutoff;
        PASS(choose_edges(state, &reduced->core, &reduced->prices, reduced->value, most, &cutoff,
                          error));
        if (state->chosen.count <= most) {
            PASS(search_below(state, cutoff, error));
            if (state->run->lower_bound < cutoff) {
                break;
            }
        }
    }
    return SPANSET_OK;
}

static spanset_status reduce_and_search(solver *state, spanset_error *error) {
    const ascent *dual = &state->dual;
    int64_t cutoff = primal_bound(&state->primal);
    PASS(choose_edges(state, &dual->core, &dual->prices, dual->value, MOST_REDUCED_EDGES, &cutoff,
                      error));
    if (state->chosen.count > MOST_REDUCED_EDGES || !is_open(state)) {
        return SPANSET_OK;
    }
    PASS(reduction_open(&state->reduced, dual, &state->chosen, cutoff, error));
    if (state->run->has_tree &&
        state->chosen.count > NARROW_EDGES_PER_VERTEX * state->run->instance->vertex_count) {
        PASS(cut_and_price(state, error));
    }
    return search_ever_wider(state, error);
}

static void leave_time_to_check(method_run *run) {
    const double needed = CHECK_SECONDS_PER_EDGE * run->instance->edge_count +
                          CHECK_SECONDS_PER_VERTEX * run->instance->vertex_count;
    run->limit.moment -= fmin(needed, deadline_remaining(&run->limit) / 2);
}

spanset_status dcmst_solve(method_run *run, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    solver state = {.run = run};
    run->lower_bound = INT64_MIN;
    leave_time_to_check(run);
    TRY(ascent_open(&state.dual, run->instance, error));
    primal_open(&state.primal, run, &state.dual.core, &state.dual.prices, &state.memory);
    TRY(ARENA_STATUS(&state.memory, error));
    TRY(ascend_and_polish(&state, coarse, error));
    if (is_open(&state)) {
        TRY(ascend_and_polish(&state, fine, error));
    }
    if (is_open(&state) && run->instance->vertex_count <= MOST_VERTICES_IN_LP) {
        TRY(reduce_and_search(&state, error));
    }
    for (uint32_t count = 0;
         is_open(&state) && (isfinite(run->limit.moment) || count < UNTIMED_RETURNS); count++) {
        TRY(ascend_and_polish(&state, fine, error));
    }
    assert(run->lower_bound <= primal_bound(&state.primal));
done:
    edge_list_free(&state.chosen);
    reduction_free(&state.reduced);
    ascent_free(&state.dual);
    arena_free(&state.memory);
    return status;
}
