/* The exact solver for DCMST. docs/dcmst.md describes its stages. */
#include "solve/dcmst/cutting.h"
#include "solve/exact.h"

#include <math.h>

enum {
    MOST_VERTICES_IN_LP = 20000,
    MOST_EDGES_IN_SIEVE = 1000000,
    FIRST_COLUMNS = 25000,
    MOST_COLUMNS = 200000,
    NARROW_SIEVE = 5,   /* edges for each vertex; an LP can take them all at once */
    UNTIMED_RETURNS = 2 /* to a graph that is too large to finish, if there is no time limit */
};

/* About what checking a proof costs, which the time limit must cover too. */
#define SECONDS_PER_EDGE 2.5e-7
#define SECONDS_PER_VERTEX 2e-6

/* The first pace settles loose bounds at once. Tight ones need long climbs along flat ridges. */
static const ascent_pace brisk = {.least_gain = 0.05, .decay = 0.5};
static const ascent_pace patient = {.least_gain = 0.002, .decay = 0.7};

typedef struct solver {
    method_run *run;
    ascent climb;
    tree_finder finder;
    sieve kept;
    edge_list chosen;
    arena memory;
} solver;

static bool is_open(const solver *state) {
    return state->run->lower_bound < finder_value(&state->finder) &&
           !deadline_passed(&state->run->limit);
}

/* Goes on for as long as each helping of work closes a tenth of the gap. */
static void polish(solver *state, uint64_t work) {
    tree_finder *finder = &state->finder;
    for (bool paying = true; paying && is_open(state);) {
        const int64_t weight = finder->best_weight;
        const uint32_t excess = finder->best_excess;
        finder_polish(finder, state->run->lower_bound, work);
        paying = excess > 0
                     ? excess - finder->best_excess > excess / 10
                     : weight - finder->best_weight > (weight - state->run->lower_bound) / 10;
    }
}

static spanset_status climb_and_polish(solver *state, ascent_pace pace, spanset_error *error) {
    method_run *run = state->run;
    const uint64_t work_before = state->climb.work;
    PASS(ascent_run(&state->climb, &state->finder, pace, error));
    if (ascent_bound(&state->climb) > run->lower_bound) {
        run->lower_bound = ascent_bound(&state->climb);
        proof_free(&run->proof);
        penalties_cite(&state->climb.prices, &run->proof);
        proof_refute(&run->proof, OVER_TREES);
        PASS(proof_status(&run->proof, error));
    }
    polish(state, state->climb.work - work_before);
    return SPANSET_OK;
}

/* Lowers the goal until a lighter tree could use at most `most` edges, and lists those. With many
 * ties there are more, even for the least goal that would raise the bound. */
static spanset_status choose_edges(solver *state, const edge_core *core, const penalties *prices,
                                   int64_t value, uint32_t most, int64_t *goal,
                                   spanset_error *error) {
    const int64_t least = state->run->lower_bound + 1;
    if (*goal == BOUND_INFEASIBLE) {
        if (prices->instance->edge_count <= most) {
            return core_list_within(core, prices, INT64_MAX, most, &state->chosen, error);
        }
        *goal = least + prices->largest / prices->scale;
    }
    for (;; *goal = least + (*goal - least) / 4 * 3) {
        const int64_t slack = (*goal - 1) * prices->scale - value;
        PASS(core_list_within(core, prices, slack, most, &state->chosen, error));
        if (state->chosen.count <= most || *goal == least || !is_open(state)) {
            return SPANSET_OK;
        }
    }
}

static spanset_status tighten_sieve(solver *state, spanset_error *error) {
    method_run *run = state->run;
    PASS(sieve_tighten(&state->kept, &state->finder, error));
    if (sieve_bound(&state->kept) <= run->lower_bound) {
        return SPANSET_OK;
    }
    run->lower_bound = sieve_bound(&state->kept);
    proof_free(&run->proof);
    PASS(sieve_cite(&state->kept, &run->proof, error));
    proof_refute(&run->proof, OVER_TREES);
    return proof_status(&run->proof, error);
}

static spanset_status search_below(solver *state, int64_t goal, spanset_error *error) {
    method_run *run = state->run;
    proof_writer proof = {0};
    int64_t bound = INT64_MIN;
    const spanset_status status =
        search_edges(&state->kept, &state->finder, &state->chosen, goal, &bound, &proof, error);
    if (status == SPANSET_OK && bound > run->lower_bound) {
        proof_replace(&run->proof, &proof);
        run->lower_bound = bound;
    }
    proof_free(&proof);
    return status;
}

/* A search for a modest goal is narrow. It finds the optimum, or proves that goal and gives way to
 * a wider one. */
static spanset_status search_sieve(solver *state, spanset_error *error) {
    const sieve *kept = &state->kept;
    for (uint32_t most = FIRST_COLUMNS;
         most <= MOST_COLUMNS && is_open(state) && state->run->lower_bound < kept->goal;
         most *= 2) {
        int64_t goal =
            finder_value(&state->finder) < kept->goal ? finder_value(&state->finder) : kept->goal;
        PASS(choose_edges(state, &kept->core, &kept->prices, kept->value, most, &goal, error));
        if (state->chosen.count <= most) {
            PASS(search_below(state, goal, error));
            if (state->run->lower_bound < goal) {
                break;
            }
        }
    }
    return SPANSET_OK;
}

static spanset_status sift_and_search(solver *state, spanset_error *error) {
    const ascent *climb = &state->climb;
    int64_t goal = finder_value(&state->finder);
    PASS(choose_edges(state, &climb->core, &climb->prices, climb->value, MOST_EDGES_IN_SIEVE, &goal,
                      error));
    if (state->chosen.count > MOST_EDGES_IN_SIEVE || !is_open(state)) {
        return SPANSET_OK;
    }
    PASS(sieve_open(&state->kept, climb, &state->chosen, goal, error));
    if (state->run->has_tree &&
        state->chosen.count > NARROW_SIEVE * state->run->instance->vertex_count) {
        PASS(tighten_sieve(state, error));
    }
    return search_sieve(state, error);
}

static void leave_time_to_check(method_run *run) {
    const double needed = SECONDS_PER_EDGE * run->instance->edge_count +
                          SECONDS_PER_VERTEX * run->instance->vertex_count;
    run->limit.moment -= fmin(needed, deadline_remaining(&run->limit) / 2);
}

spanset_status dcmst_solve(method_run *run, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    solver state = {.run = run};
    run->lower_bound = INT64_MIN;
    leave_time_to_check(run);
    TRY(ascent_open(&state.climb, run->instance, error));
    finder_open(&state.finder, run, &state.climb.core, &state.climb.prices, &state.memory);
    TRY(ARENA_STATUS(&state.memory, error));
    TRY(climb_and_polish(&state, brisk, error));
    if (is_open(&state)) {
        TRY(climb_and_polish(&state, patient, error));
    }
    if (is_open(&state) && run->instance->vertex_count <= MOST_VERTICES_IN_LP) {
        TRY(sift_and_search(&state, error));
    }
    for (uint32_t count = 0;
         is_open(&state) && (isfinite(run->limit.moment) || count < UNTIMED_RETURNS); count++) {
        TRY(climb_and_polish(&state, patient, error));
    }
done:
    edge_list_free(&state.chosen);
    sieve_free(&state.kept);
    ascent_free(&state.climb);
    arena_free(&state.memory);
    return status;
}
