/* The Lagrangian method that Krishnamoorthy, Ernst and Sharaiha (2001), Section 4.1, call Volg:
 * a branch and bound in which the degree bounds are relaxed, an ascent finds their penalties, and
 * edge exchanges show which edges are too expensive.
 *
 * They ran Volgenant's own program and give only that outline. The ascent here is the subgradient
 * method, upper bounds come from the modified Kruskal on the penalised weights, and a branch forces
 * or deletes one edge. */
#include "solve/heuristics/heuristics.h"
#include "solve/heuristics/shared/bounded_kruskal.h"
#include "solve/heuristics/shared/enumeration.h"
#include "solve/heuristics/shared/lagrangian_subproblem.h"

#include <math.h>
#include <string.h>

enum {
    STEPS,
    ROOT_ROUNDS,
    NODES
};

static const spanset_key keys[] = {
    [STEPS] = WHOLE_KEY("steps", "30", 1, MOST_ITERATIONS, "subgradient steps in a round"),
    [ROOT_ROUNDS] = WHOLE_KEY("root_rounds", "30", 1, MOST_ITERATIONS,
                              "the most rounds at the root; other nodes get one"),
    [NODES] = WHOLE_KEY("nodes", "100000", 1, MOST_ITERATIONS, "the most nodes to visit"),
};

/* A step is a share of the distance to the upper bound. The share grows while the bound does. */
#define FIRST_SHARE 1.0
#define GREATEST_SHARE 2.0
#define LEAST_ROOT_SHARE 1e-4
#define SHARE_GROWTH 1.1
#define SHARE_DECAY 0.93
#define SHARE_PLUNGE 0.3
#define DEFLECTION 0.5 /* of the last direction that the next keeps, to damp zigzags */

typedef struct lagrangian {
    search_state *search;
    enumeration nodes;
    lagrangian_subproblem relaxed;
    bounded_forest bounded;
    double share;
    double *direction;
    int64_t *best_penalties;
    proof_row *bound_rows; /* of the vertices whose bounds can bind */
    uint32_t *forced_degrees;
    uint32_t *free_counts; /* for each forced edge, to go back to when it is deleted instead */
    int64_t *root_penalties;
    int64_t root_bound;
} lagrangian;

static bool is_closed(const lagrangian *state) {
    const int64_t value = state->relaxed.value;
    return value == NO_VALUE ||
           subproblem_round(&state->relaxed, value) >= upper_bound(&state->nodes);
}

static void seek_tree(lagrangian *state) {
    const lagrangian_subproblem *relaxed = &state->relaxed;
    (void)span_within_bounds(&state->bounded, relaxed->forced, relaxed->forced_count,
                             &relaxed->free_edges);
}

/* Returns false if there is no direction to go in. */
static bool take_step(lagrangian *state) {
    const tree_instance *instance = state->search->instance;
    lagrangian_subproblem *relaxed = &state->relaxed;
    double square_length = 0;
    for (uint32_t vertex = 0; vertex < instance->vertex_count; vertex++) {
        const double excess = (double)relaxed->degrees[vertex] - instance->bounds[vertex];
        const double slope = excess + DEFLECTION * state->direction[vertex];
        state->direction[vertex] = slope > 0 || relaxed->penalties[vertex] > 0 ? slope : 0;
        square_length += state->direction[vertex] * state->direction[vertex];
    }
    if (square_length == 0) {
        return false;
    }
    const int64_t distance = relaxed->scale * upper_bound(&state->nodes) - relaxed->value;
    const double step = state->share * (double)distance / fmax(square_length, 1);
    for (uint32_t vertex = 0; vertex < instance->vertex_count; vertex++) {
        const double moved = (double)relaxed->penalties[vertex] + step * state->direction[vertex];
        relaxed->penalties[vertex] = llround(fmin(fmax(moved, 0), (double)relaxed->top_penalty));
    }
    return true;
}

/* One round. It leaves the relaxation solved for the best penalties, or for some that close it. */
static void ascend(lagrangian *state) {
    search_state *search = state->search;
    lagrangian_subproblem *relaxed = &state->relaxed;
    const size_t size = search->instance->vertex_count * sizeof *relaxed->penalties;
    int64_t first_value = INT64_MIN;
    int64_t best_value = INT64_MIN;
    memset(state->direction, 0, search->instance->vertex_count * sizeof *state->direction);
    for (uint32_t step = 0; step < whole_setting(search, STEPS); step++) {
        subproblem_solve(relaxed);
        if (search->stopped || is_closed(state)) {
            return;
        }
        if (relaxed->value > best_value) {
            first_value = step == 0 ? relaxed->value : first_value;
            best_value = relaxed->value;
            memcpy(state->best_penalties, relaxed->penalties, size);
            state->share = fmin(state->share * SHARE_GROWTH, GREATEST_SHARE);
            seek_tree(state);
        } else {
            /* Falling far below the start means that the upper bound is a poor guide. */
            const int64_t distance = relaxed->scale * upper_bound(&state->nodes) - best_value;
            state->share *= first_value - relaxed->value > distance ? SHARE_PLUNGE : SHARE_DECAY;
        }
        if (is_closed(state) || !take_step(state)) {
            break;
        }
    }
    memcpy(relaxed->penalties, state->best_penalties, size);
    subproblem_solve(relaxed);
}

/* Cites the rows whose sum is the relaxation under these penalties. */
static void cite_penalties(const lagrangian *state, const int64_t *penalties) {
    proof_writer *proof = state->nodes.proof;
    proof_cite(proof, state->relaxed.scale, proof->supposition);
    for (uint32_t vertex = 0; vertex < state->search->instance->vertex_count; vertex++) {
        if (penalties[vertex] > 0) {
            proof_cite(proof, penalties[vertex], state->bound_rows[vertex]);
        }
    }
}

static void eliminate_edges(lagrangian *state) {
    if (subproblem_eliminate(&state->relaxed, upper_bound(&state->nodes)) > 0 &&
        !state->search->stopped) {
        cite_penalties(state, state->relaxed.penalties);
        proof_fix(state->nodes.proof, OVER_TREES);
    }
}

/* A vertex whose forced edges fill its bound can have no others. */
static void seal_if_full(lagrangian *state, uint32_t vertex) {
    const tree_instance *instance = state->search->instance;
    const edge_order *order = &state->relaxed.free_edges;
    if (state->forced_degrees[vertex] < instance->bounds[vertex] ||
        !can_exceed_bound(instance, vertex)) {
        return;
    }
    proof_cite(state->nodes.proof, 1, state->bound_rows[vertex]);
    proof_fix(state->nodes.proof, OVER_BOX);
    for (uint32_t index = order->count; index-- > 0 && !must_stop(state->search, 1);) {
        const spanset_edge ends = instance->edges[order->edges[index]];
        if (ends.u == vertex || ends.v == vertex) {
            subproblem_withdraw(&state->relaxed, index);
        }
    }
}

/* How much a vertex of the relaxed tree needs branching on: by its excess, then by its penalty. */
static double urgency(const lagrangian *state, uint32_t vertex) {
    const double excess =
        (double)state->relaxed.degrees[vertex] - state->search->instance->bounds[vertex];
    const double penalty = (double)state->relaxed.penalties[vertex];
    const double top = (double)state->relaxed.top_penalty;
    if (excess > 0) {
        return excess * top + penalty;
    }
    return excess < 0 ? penalty : 0;
}

static uint32_t choose_edge(const lagrangian *state) {
    const lagrangian_subproblem *relaxed = &state->relaxed;
    uint32_t chosen = NO_INDEX;
    double greatest = -1;
    for (uint32_t index = relaxed->forced_count; index < state->search->tree_size; index++) {
        const spanset_edge ends = state->search->instance->edges[relaxed->tree.edges[index]];
        const double need = fmax(urgency(state, ends.u), urgency(state, ends.v));
        if (need > greatest) {
            greatest = need;
            chosen = relaxed->tree.edges[index];
        }
    }
    return chosen;
}

static void force_edge(lagrangian *state, uint32_t edge) {
    lagrangian_subproblem *relaxed = &state->relaxed;
    const spanset_edge ends = state->search->instance->edges[edge];
    uint32_t index = 0;
    while (relaxed->free_edges.edges[index] != edge) {
        index++;
    }
    subproblem_withdraw(relaxed, index);
    proof_assume_value(state->nodes.proof, edge_variable(ends), true);
    state->free_counts[relaxed->forced_count] = relaxed->free_edges.count;
    relaxed->forced[relaxed->forced_count++] = edge;
    state->forced_degrees[ends.u]++;
    state->forced_degrees[ends.v]++;
    seal_if_full(state, ends.u);
    seal_if_full(state, ends.v);
    if (relaxed->forced_count == state->search->tree_size) {
        /* One tree is left, and its own weight is the best bound. */
        memset(relaxed->penalties, 0, (relaxed->forced_count + 1) * sizeof *relaxed->penalties);
    }
}

/* Closes the present case. Returns false if it was the last. */
static bool backtrack(lagrangian *state) {
    lagrangian_subproblem *relaxed = &state->relaxed;
    cite_penalties(state, state->relaxed.penalties);
    proof_refute(state->nodes.proof, OVER_TREES);
    if (relaxed->forced_count == 0) {
        return false;
    }
    relaxed->forced_count--;
    const spanset_edge ends =
        state->search->instance->edges[relaxed->forced[relaxed->forced_count]];
    state->forced_degrees[ends.u]--;
    state->forced_degrees[ends.v]--;
    relaxed->free_edges.count = state->free_counts[relaxed->forced_count];
    return true;
}

/* Returns whether every case was closed. */
static bool enumerate(lagrangian *state) {
    while (enumeration_enter(&state->nodes)) {
        state->share = FIRST_SHARE;
        ascend(state);
        if (state->search->stopped) {
            break;
        }
        if (!is_closed(state)) {
            const uint32_t edge = choose_edge(state);
            eliminate_edges(state);
            force_edge(state, edge);
        } else if (!backtrack(state)) {
            return true;
        }
    }
    return false;
}

static void record_root_bound(lagrangian *state) {
    state->root_bound = state->relaxed.value == NO_VALUE
                            ? NO_VALUE
                            : subproblem_round(&state->relaxed, state->relaxed.value);
    memcpy(state->root_penalties, state->relaxed.penalties,
           state->search->instance->vertex_count * sizeof *state->root_penalties);
    state->nodes.root = proof_save(state->nodes.proof);
}

/* Returns false if the search stopped before any bound was known. */
static bool bound_root(lagrangian *state) {
    search_state *search = state->search;
    const tree_instance *instance = search->instance;
    subproblem_solve(&state->relaxed);
    if (search->stopped) {
        return false;
    }
    record_root_bound(state);
    seek_tree(state);
    for (uint32_t vertex = 0; vertex < instance->vertex_count && !search->stopped; vertex++) {
        if (can_exceed_bound(instance, vertex)) {
            state->bound_rows[vertex] = proof_state(state->nodes.proof, FACT_BOUND, &vertex, 1);
        }
        seal_if_full(state, vertex);
    }
    for (uint32_t round = 0; round < whole_setting(search, ROOT_ROUNDS) &&
                             state->share > LEAST_ROOT_SHARE && !is_closed(state);
         round++) {
        ascend(state);
        if (search->stopped) {
            break;
        }
        record_root_bound(state);
        if (!is_closed(state)) {
            eliminate_edges(state);
        }
    }
    return true;
}

static void relax_and_branch(search_state *search) {
    const uint32_t vertex_count = search->instance->vertex_count;
    lagrangian state = {.search = search,
                        .nodes = enumeration_new(search, whole_setting(search, NODES)),
                        .relaxed = subproblem_new(search),
                        .bounded = bounded_new(search->instance, &search->memory),
                        .share = FIRST_SHARE};
    TAKE(search, state.direction, vertex_count);
    TAKE(search, state.best_penalties, vertex_count);
    TAKE(search, state.bound_rows, vertex_count);
    TAKE(search, state.forced_degrees, vertex_count);
    TAKE(search, state.free_counts, vertex_count);
    TAKE(search, state.root_penalties, vertex_count);
    if (search->stopped || !bound_root(&state)) {
        return;
    }
    if (state.root_bound < upper_bound(&state.nodes) && enumerate(&state)) {
        enumeration_complete(&state.nodes);
    } else {
        cite_penalties(&state, state.root_penalties);
        enumeration_abandon(&state.nodes, state.root_bound);
    }
}

const method lagrangian_method = {
    .about = {.name = "lagrangian",
              .summary = "exact: branches on edges, bounded by penalties on the degrees",
              .source = KRISHNAMOORTHY_2001,
              .problems = SOLVES(SPANSET_DCMST),
              .keys = keys,
              .key_count = COUNT_OF(keys)},
    .search = relax_and_branch,
};
