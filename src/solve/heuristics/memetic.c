/* The memetic algorithm of Cerrone, Cerulli and Raiconi (2014), Section 4. Minimising the problem's
 * own objective ranks trees exactly as the paper's unified fitness (15) does. */
#include "graph/disjoint_sets.h"
#include "solve/heuristics/heuristics.h"
#include "solve/heuristics/shared/edge_order.h"
#include "solve/heuristics/shared/rooted_tree.h"

#include <string.h>

enum {
    POPULATION,
    PATIENCE,
    PARENT_DRAWS,
    VICTIM_DRAWS,
    CHAIN,
    KEPT,
    SPARE,
    MUTATION,
    TRIES
};

static const spanset_key keys[] = {
    [POPULATION] = WHOLE_KEY("population", "1000", 2, MOST_MEMBERS, "trees in the population"),
    [PATIENCE] = WHOLE_KEY("patience", "25000", 0, MOST_ITERATIONS,
                           "iterations without improvement that end the search (max-it)"),
    [PARENT_DRAWS] =
        WHOLE_KEY("parent_draws", "8", 2, 1000, "size of the first parent's tournament (h)"),
    [VICTIM_DRAWS] = WHOLE_KEY("victim_draws", "3", 1, 1000,
                               "size of the tournament for the tree to replace (k)"),
    [CHAIN] = WHOLE_KEY("chain_weight", "21", 1, 10000,
                        "reward for each edge of a chain, and cost of a branch vertex (M)"),
    [KEPT] = WHOLE_KEY("kept_weight", "5", 0, 10000,
                       "reward for a parent's edge at a branch vertex (Omega)"),
    [SPARE] = WHOLE_KEY("spare_weight", "1", 1, 10000,
                        "reward for any other edge at a branch vertex (omega)"),
    [MUTATION] = DECIMAL_KEY("mutation", "0.5", 0, 1, "probability of the second mutation"),
    [TRIES] = WHOLE_KEY("mutation_tries", "5", 1, 1000,
                        "its draws in search of an edge at a vertex of degree 3"),
};

/* A tree, with what its weight function w_i needs, since it is a parent many times. */
typedef struct chromosome {
    int64_t value;
    uint32_t *edges;
    uint32_t *chain_lengths; /* for each of its edges; 0 at a branch vertex */
    int16_t *end_weights;    /* for each vertex: what it adds to w_i of a chord */
} chromosome;

typedef struct memetic {
    search_state *search;
    chromosome *members;
    uint32_t member_count;
    rooted_tree child;
    edge_order order;
    int64_t *weights; /* for each edge, in the crossover */
    int64_t *im;      /* for each degree, in the local search */
    uint32_t *chords; /* in the local search */
    uint32_t *sets;   /* this and the next: room for a number per vertex */
    uint32_t *counts;
} memetic;

static bool is_branch(const rooted_tree *tree, uint32_t vertex) {
    return tree->degrees[vertex] > 2;
}

/* Stores the child in a member's place. Steps 3, 4 and 6 of Section 4.2 are done here. */
static void store_child(memetic *state, chromosome *member) {
    const rooted_tree *tree = &state->child;
    const uint32_t vertex_count = state->search->instance->vertex_count;
    const int32_t spare_weight = (int32_t)whole_setting(state->search, SPARE);
    uint32_t *chain_degrees = state->counts;
    memset(chain_degrees, 0, vertex_count * sizeof *chain_degrees);
    sets_reset(state->sets, vertex_count);
    for (uint32_t vertex = 1; vertex < vertex_count; vertex++) {
        const uint32_t parent = tree->parents[vertex];
        if (!is_branch(tree, vertex) && !is_branch(tree, parent)) {
            state->sets[vertex] = parent;
            chain_degrees[vertex]++;
            chain_degrees[parent]++;
        }
    }
    for (uint32_t vertex = 0; vertex < vertex_count; vertex++) {
        const int32_t multiple = (chain_degrees[vertex] == 2 ? 2 : 0) - is_branch(tree, vertex);
        member->end_weights[vertex] = (int16_t)(multiple * spare_weight);
    }
    uint32_t *lengths = state->counts; /* for each chain, at its top vertex */
    memset(lengths, 0, vertex_count * sizeof *lengths);
    for (uint32_t vertex = 1; vertex < vertex_count; vertex++) {
        state->sets[vertex] = sets_find(state->sets, vertex);
        lengths[state->sets[vertex]] += state->sets[vertex] != vertex ? 1 : 0;
    }
    for (uint32_t vertex = 1; vertex < vertex_count; vertex++) {
        const uint32_t top = state->sets[vertex];
        member->chain_lengths[vertex - 1] = top != vertex ? lengths[top] : 0;
    }
    memcpy(member->edges, rooted_edges(tree), state->search->tree_size * sizeof *member->edges);
    member->value = value_of_degrees(state->search->instance, tree->degrees);
}

/* Makes the child a minimum spanning tree under `weights`, with ties broken at random. */
static bool span_child(memetic *state) {
    order_shuffle(&state->order);
    order_sort(&state->order, state->weights);
    return rooted_span(&state->child, &state->order);
}

/* Section 4.1: the best, or the worst, of some members drawn from all but `excluded`. */
static uint32_t tournament(memetic *state, uint32_t draws, bool best, uint32_t excluded) {
    uint32_t winner = NO_INDEX;
    for (uint32_t draw = 0; draw < draws; draw++) {
        const uint32_t rival = excluded == NO_INDEX
                                   ? draw_below(state->search, state->member_count)
                                   : draw_other(state->search, state->member_count, excluded);
        if (winner == NO_INDEX ||
            (state->members[rival].value < state->members[winner].value) == best) {
            winner = rival;
        }
    }
    return winner;
}

/* Steps 2 and 5 of Section 4.2, for a parent's own edges, which have been weighed as chords. */
static void reweigh_own_edges(memetic *state, const chromosome *parent) {
    const int64_t chain_weight = whole_setting(state->search, CHAIN);
    const int64_t kept_weight = whole_setting(state->search, KEPT);
    for (uint32_t index = 0; index < state->search->tree_size; index++) {
        const uint32_t edge = parent->edges[index];
        const spanset_edge ends = state->search->instance->edges[edge];
        const int32_t at_u = parent->end_weights[ends.u];
        const int32_t at_v = parent->end_weights[ends.v];
        const int32_t branch_ends = (at_u < 0) + (at_v < 0);
        state->weights[edge] -=
            at_u + at_v + kept_weight * branch_ends + chain_weight * parent->chain_lengths[index];
    }
}

/* Section 4.2. */
static bool cross(memetic *state, const chromosome *first, const chromosome *second) {
    const tree_instance *instance = state->search->instance;
    for (uint32_t edge = 0; edge < instance->edge_count; edge++) {
        const spanset_edge ends = instance->edges[edge];
        state->weights[edge] = first->end_weights[ends.u] + first->end_weights[ends.v] +
                               second->end_weights[ends.u] + second->end_weights[ends.v];
    }
    reweigh_own_edges(state, first);
    reweigh_own_edges(state, second);
    return span_child(state);
}

/* M1 of Section 4.3: give a leaf another edge, and break the cycle at random. */
static void mutate_leaf(memetic *state) {
    search_state *search = state->search;
    const tree_instance *instance = search->instance;
    rooted_tree *tree = &state->child;
    uint32_t leaf_count = 0;
    for (uint32_t vertex = 0; vertex < instance->vertex_count; vertex++) {
        state->sets[leaf_count] = vertex;
        leaf_count += (tree->degrees[vertex] == 1) & (instance_degree(instance, vertex) > 1);
    }
    if (leaf_count == 0) {
        return;
    }
    const uint32_t leaf = state->sets[draw_below(search, leaf_count)];
    const incidence *choices = &instance->incident[instance->first[leaf]];
    incidence chord;
    do {
        chord = choices[draw_below(search, instance_degree(instance, leaf))];
    } while (rooted_has(tree, chord.edge));
    const uint32_t length = rooted_cycle(tree, leaf, chord.neighbor);
    rooted_exchange(tree, tree->found[draw_below(search, length)], chord.edge);
}

/* Half of M2: replace an edge, for choice one whose loss unmakes a branch vertex, at random. */
static void mutate_edge(memetic *state) {
    search_state *search = state->search;
    rooted_tree *tree = &state->child;
    uint32_t child = 1;
    for (uint32_t tries = whole_setting(search, TRIES); tries > 0; tries--) {
        child = 1 + draw_below(search, search->tree_size);
        if (tree->degrees[child] == 3 || tree->degrees[tree->parents[child]] == 3) {
            break;
        }
    }
    const uint32_t count = rooted_crossing(tree, child);
    if (count > 0) {
        rooted_exchange(tree, child, tree->found[draw_below(search, count)]);
    }
}

/* The paper's im for each degree, in fixed point: exact sums guarantee that the search ends. */
static void tabulate_im(memetic *state) {
    const int64_t one = INT64_C(1) << 40;
    state->im[3] = one * whole_setting(state->search, CHAIN);
    for (uint32_t degree = 4; degree <= state->search->instance->vertex_count; degree++) {
        state->im[degree] = one / degree;
    }
}

/* Exchanges a chord for the first edge of its cycle with a greater IM, and returns that edge. */
static uint32_t improve_with(memetic *state, uint32_t chord) {
    rooted_tree *tree = &state->child;
    uint32_t *degrees = tree->degrees;
    const spanset_edge ends = state->search->instance->edges[chord];
    const int64_t cost = state->im[degrees[ends.u] + 1] + state->im[degrees[ends.v] + 1];
    if (cost == 2 * state->im[3]) {
        return NO_INDEX;
    }
    const uint32_t length = rooted_cycle(tree, ends.u, ends.v);
    uint32_t index = 0;
    degrees[ends.u]++; /* IM is taken in H, the tree with the chord */
    degrees[ends.v]++;
    for (; index < length; index++) {
        const uint32_t child = tree->found[index];
        if (state->im[degrees[child]] + state->im[degrees[tree->parents[child]]] > cost) {
            break;
        }
    }
    degrees[ends.u]--;
    degrees[ends.v]--;
    if (index == length) {
        return NO_INDEX;
    }
    const uint32_t removed = tree->parent_edges[tree->found[index]];
    rooted_exchange(tree, tree->found[index], chord);
    return removed;
}

/* Section 4.4: goes round the chords until none gives an improvement. */
static void search_locally(memetic *state) {
    const tree_instance *instance = state->search->instance;
    const uint32_t *parent_edges = state->child.parent_edges;
    uint32_t count = 0;
    for (uint32_t index = 0; index < instance->edge_count && !must_stop_at(state->search, index);
         index++) {
        const uint32_t edge = state->order.edges[index];
        const spanset_edge ends = instance->edges[edge];
        state->chords[count] = edge;
        count += (parent_edges[ends.u] != edge) & (parent_edges[ends.v] != edge);
    }
    for (uint32_t index = 0, failures = 0; failures < count && !must_stop(state->search, 1);
         index = index + 1 < count ? index + 1 : 0) {
        const uint32_t removed = improve_with(state, state->chords[index]);
        failures++;
        if (removed != NO_INDEX) {
            state->chords[index] = removed;
            failures = 0;
        }
    }
}

static bool is_over(memetic *state) {
    return must_stop(state->search, state->search->instance->edge_count) ||
           search_has_path(state->search);
}

/* Memory is taken member by member, so that a huge graph needs only what time allows. */
static void build_random_population(memetic *state) {
    search_state *search = state->search;
    while (state->member_count < whole_setting(search, POPULATION) && !is_over(state)) {
        chromosome *member = &state->members[state->member_count++];
        TAKE(search, member->edges, search->tree_size);
        TAKE(search, member->chain_lengths, search->tree_size);
        TAKE(search, member->end_weights, search->instance->vertex_count);
        if (!search->stopped && span_child(state)) {
            store_child(state, member);
            (void)search_offer(search, member->edges, member->value);
        }
    }
}

/* Lines 3 to 7 of Algorithm 1. Returns whether the child is the best tree yet. */
static bool breed(memetic *state, double mutation) {
    search_state *search = state->search;
    const uint32_t draws = whole_setting(search, PARENT_DRAWS);
    const uint32_t first = tournament(state, draws, true, NO_INDEX);
    const uint32_t second = tournament(state, draws / 2, true, first);
    if (!cross(state, &state->members[first], &state->members[second])) {
        return false;
    }
    mutate_leaf(state);
    if (draw_chance(search, mutation)) {
        mutate_edge(state);
        mutate_edge(state);
    }
    search_locally(state);
    chromosome *victim =
        &state->members[tournament(state, whole_setting(search, VICTIM_DRAWS), false, NO_INDEX)];
    store_child(state, victim);
    return search_offer(search, victim->edges, victim->value);
}

static void evolve(search_state *search) {
    const tree_instance *instance = search->instance;
    memetic state = {.search = search, .child = rooted_new(search), .order = order_new(search)};
    TAKE(search, state.members, whole_setting(search, POPULATION));
    TAKE(search, state.weights, instance->edge_count);
    TAKE(search, state.im, (uint64_t)instance->vertex_count + 1);
    TAKE(search, state.chords, instance->edge_count);
    TAKE(search, state.sets, instance->vertex_count);
    TAKE(search, state.counts, instance->vertex_count);
    if (search->stopped) {
        return;
    }
    tabulate_im(&state);
    build_random_population(&state);
    const double mutation = decimal_setting(search, MUTATION);
    for (uint32_t idle = 0; idle <= whole_setting(search, PATIENCE) && !is_over(&state);) {
        idle = breed(&state, mutation) ? 0 : idle + 1;
    }
}

const method memetic_method = {
    .about = {.name = "memetic",
              .summary = "genetic algorithm with local search",
              .source = CERRONE_2014,
              .problems = SOLVES_MBV_AND_MDS | SOLVES(SPANSET_ML),
              .keys = keys,
              .key_count = COUNT_OF(keys)},
    .search = evolve,
};
