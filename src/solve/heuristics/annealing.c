/* The simulated annealing of Krishnamoorthy, Ernst and Sharaiha (2001), Section 3.3. A move cuts a
 * vertex from its parent and pastes it, with its subtree, under another vertex.
 *
 * The paper's pair of strings is a tree with parents, and takes O(n) for each move. Plain parents
 * do the same in O(1), and a climb to the root for the few moves that would be accepted.
 *
 * The paper leaves the root open. With a fixed one, edges could never turn round and the gaps are
 * many times its own, so here drawing the root moves it. */
#include "solve/heuristics/heuristics.h"
#include "solve/heuristics/shared/edge_order.h"
#include "solve/heuristics/shared/rooted_tree.h"
#include "solve/heuristics/shared/weights.h"

#include <math.h>

enum {
    WALK,
    HEAT,
    CHAIN,
    COOLING,
    CHAINS,
    FROZEN,
    PENALTY,
    PENALTY_FACTOR,
    STREAK
};

static const spanset_key keys[] = {
    [WALK] = WHOLE_KEY("walk", "20", 1, 1000000, "moves in the first, random walk, / n"),
    [HEAT] = DECIMAL_KEY("temperature", "0.01", 0, 1000,
                         "first temperature, / the standard deviation of that walk's costs"),
    [CHAIN] = WHOLE_KEY("chain", "100", 1, 1000000, "moves at each temperature, / n"),
    [COOLING] = DECIMAL_KEY("cooling", "0.98", 0, 1, "factor between temperatures"),
    [CHAINS] = WHOLE_KEY("chains", "300", 1, MOST_ITERATIONS, "the most temperatures"),
    [FROZEN] = WHOLE_KEY("frozen", "3", 2, MOST_ITERATIONS,
                         "successive chains with one result that end the search"),
    [PENALTY] = DECIMAL_KEY("penalty", "1", 0, 1000,
                            "first cost of a unit of excess degree, / the range of the weights"),
    [PENALTY_FACTOR] = DECIMAL_KEY("penalty_factor", "1.1", 1, 1000, "factor that changes it"),
    [STREAK] = DECIMAL_KEY("streak", "0.5", 0, 1000,
                           "successive feasible or infeasible moves that change it, / n"),
};

#define LEAST_PENALTY 1e-3 /* so that it can always rise again */
#define HOPELESS 37        /* exp(-37) is below the least positive draw */

typedef struct annealer {
    search_state *search;
    rooted_tree tree; /* only its parents and degrees are kept up, as its root moves */
    uint32_t root;
    int64_t weight;
    int64_t excess;
    double temperature;
    double penalty;
    double penalty_factor;
    double greatest_penalty;
    double streak_limit;
    uint64_t streak; /* of moves after which the tree was feasible, or of the opposite */
    bool was_feasible;
} annealer;

static bool is_in_subtree(annealer *state, uint32_t vertex, uint32_t top) {
    while (vertex != NO_INDEX && vertex != top) {
        vertex = state->tree.parents[vertex];
        state->search->steps_to_clock--;
    }
    return vertex == top;
}

static bool accepts(annealer *state, double change) {
    return change <= 0 || (change < HOPELESS * state->temperature &&
                           draw_chance(state->search, exp(-change / state->temperature)));
}

/* Copying the tree waits until a move leaves it, since a descent would copy it at every step. */
static void keep_if_best(annealer *state) {
    uint32_t *edges = state->tree.parent_edges;
    edges[state->root] = edges[0]; /* fills the gap, so that the tree follows edges[0] */
    if (state->excess == 0 && search_offer(state->search, edges + 1, state->weight)) {
        state->search->steps_to_clock -= state->search->tree_size;
    }
}

/* Hangs the tree from a random vertex. */
static void move_root(annealer *state) {
    state->root = draw_below(state->search, state->search->instance->vertex_count);
    rooted_turn_path(&state->tree, state->root, NO_INDEX, (incidence){NO_INDEX, NO_INDEX});
}

static void try_move(annealer *state) {
    search_state *search = state->search;
    const tree_instance *instance = search->instance;
    rooted_tree *tree = &state->tree;
    const uint32_t child = draw_below(search, instance->vertex_count);
    if (child == state->root) {
        move_root(state);
        return;
    }
    const uint32_t parent = tree->parents[child];
    const incidence paste =
        instance->incident[instance->first[child] +
                           draw_below(search, instance_degree(instance, child))];
    const int64_t weight_change =
        instance->weights[paste.edge] - instance->weights[tree->parent_edges[child]];
    const int excess_change = (tree->degrees[paste.neighbor] >= instance->bounds[paste.neighbor]) -
                              (tree->degrees[parent] > instance->bounds[parent]);
    if (paste.neighbor == parent ||
        !accepts(state, (double)weight_change + state->penalty * excess_change) ||
        is_in_subtree(state, paste.neighbor, child)) {
        return;
    }
    if (weight_change > 0 || excess_change > 0) {
        keep_if_best(state);
    }
    tree->parents[child] = paste.neighbor;
    tree->parent_edges[child] = paste.edge;
    tree->degrees[parent]--;
    tree->degrees[paste.neighbor]++;
    state->weight += weight_change;
    state->excess += excess_change;
}

static void adapt_penalty(annealer *state) {
    const bool is_feasible = state->excess == 0;
    state->streak = is_feasible == state->was_feasible ? state->streak + 1 : 1;
    state->was_feasible = is_feasible;
    if ((double)state->streak >= state->streak_limit) {
        state->streak = 0;
        state->penalty = is_feasible ? state->penalty / state->penalty_factor
                                     : state->penalty * state->penalty_factor;
        state->penalty = fmin(fmax(state->penalty, LEAST_PENALTY), state->greatest_penalty);
    }
}

static uint64_t moves_for(const search_state *search, size_t key) {
    return (uint64_t)whole_setting(search, key) * search->instance->vertex_count;
}

/* Accepts every move for a while, and returns the standard deviation of the weight. */
static double walk_at_random(annealer *state) {
    const int64_t origin = state->weight;
    double sum = 0;
    double square_sum = 0;
    const uint64_t moves = moves_for(state->search, WALK);
    state->temperature = HUGE_VAL;
    for (uint64_t move = 0; move < moves && !must_stop(state->search, 4); move++) {
        try_move(state);
        const double offset = (double)(state->weight - origin);
        sum += offset;
        square_sum += offset * offset;
    }
    const double mean = sum / (double)moves;
    return sqrt(fmax(0, square_sum / (double)moves - mean * mean));
}

static void cool(annealer *state) {
    search_state *search = state->search;
    const uint64_t moves = moves_for(search, CHAIN);
    uint32_t equal_results = 0;
    for (uint32_t chain = 0; chain < whole_setting(search, CHAINS) &&
                             equal_results < whole_setting(search, FROZEN) && !search->stopped;
         chain++) {
        const int64_t former_weight = state->weight;
        for (uint64_t move = 0; move < moves && !must_stop(search, 4); move++) {
            try_move(state);
            adapt_penalty(state);
        }
        keep_if_best(state);
        equal_results =
            state->weight == former_weight && search->run->has_tree ? equal_results + 1 : 1;
        state->temperature *= decimal_setting(search, COOLING);
    }
}

static bool start_at_random(annealer *state) {
    const tree_instance *instance = state->search->instance;
    edge_order order = order_new(state->search);
    order_shuffle(&order);
    if (!rooted_span(&state->tree, &order)) {
        return false;
    }
    state->weight = weight_of_tree(instance, rooted_edges(&state->tree));
    state->excess = total_excess(instance, state->tree.degrees);
    return true;
}

static void anneal(search_state *search) {
    const weight_summary weights = summarize_weights(search);
    annealer state = {
        .search = search,
        .tree = rooted_new(search),
        .penalty = decimal_setting(search, PENALTY) * (double)(weights.most - weights.least + 1),
        .penalty_factor = decimal_setting(search, PENALTY_FACTOR),
        .greatest_penalty = weights.prohibitive,
        .streak_limit = decimal_setting(search, STREAK) * search->instance->vertex_count,
    };
    if (start_at_random(&state)) {
        const double deviation = walk_at_random(&state);
        state.temperature = decimal_setting(search, HEAT) * deviation;
        cool(&state);
        keep_if_best(&state);
    }
}

const method annealing_method = {
    .about = {.name = "annealing",
              .summary = "simulated annealing, with penalties for excess degree",
              .source = KRISHNAMOORTHY_2001,
              .problems = SOLVES(SPANSET_DCMST),
              .keys = keys,
              .key_count = COUNT_OF(keys)},
    .search = anneal,
};
