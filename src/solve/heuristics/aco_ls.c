/* ACO_MBV+LS and ACO_MDS+LS of Sundar, Singh and Rossi (2012), Sections 3.4 and 5.3: the ant colony
 * with a local search that deletes an edge (i, r) at a branch vertex i, and joins the two parts
 * again by an edge (v1, v2), with v1 on the side of i. */
#include "base/heap.h"
#include "solve/heuristics/heuristics.h"
#include "solve/heuristics/shared/colony.h"
#include "solve/heuristics/shared/rooted_tree.h"

#include <string.h>

/* Sets of vertices, by their degree once (i, r) is deleted. SAME is i for v1, and r for v2. */
enum {
    TOP_DEGREE = 6,
    SAME = 2 << TOP_DEGREE,
    ANY = SAME - 1,
    MOST_RULES = 5,
    CASE_COUNT = 4
};
#define IS(degree) (1 << (degree))
#define OVER(degree) (ANY & ~(IS((degree) + 1) - 1))
#define LOOSE (IS(0) | IS(1))

typedef struct rule {
    uint8_t procedure; /* 'a', 'b' or 'c': each tries every edge at i before the next begins */
    uint8_t v1;
    uint8_t v2;
    uint8_t r;
} rule;

/* The paper's cases 1 to 4: for i of degree 3, 4, 5 and more. */
static const rule mbv_cases[CASE_COUNT][MOST_RULES] = {
    {{'a', IS(1) | OVER(3), LOOSE | OVER(3), ANY},
     {'a', IS(1) | OVER(3), SAME, IS(2)},
     {'b', IS(1), IS(3), ANY},
     {'b', IS(3), LOOSE | IS(3), ANY}},
    {{'a', IS(1) | OVER(3), LOOSE | OVER(3), ANY}, {'a', IS(1) | OVER(3), SAME, IS(2)}},
    {{'a', IS(1) | OVER(4), LOOSE | OVER(4), ANY}, {'a', IS(1) | OVER(4), SAME, IS(4)}},
    {{0}},
};

static const rule mds_cases[CASE_COUNT][MOST_RULES] = {
    {{'a', IS(1), LOOSE, ANY},
     {'a', IS(1), SAME, IS(2)},
     {'b', IS(1), OVER(2), ANY},
     {'b', OVER(2), LOOSE | OVER(2), ANY},
     {'c', SAME, IS(1), OVER(1)}},
    {{'a', IS(1), LOOSE, ANY},
     {'a', IS(1), SAME, OVER(1)},
     {'a', SAME, IS(1), OVER(1)},
     {'b', IS(1), OVER(3), ANY},
     {'b', OVER(3), LOOSE | OVER(3), ANY}},
    {{'a', IS(1), LOOSE, ANY},
     {'a', IS(1), SAME, OVER(1)},
     {'a', SAME, IS(1), OVER(1)},
     {'b', IS(1), OVER(4), ANY},
     {'b', OVER(4), LOOSE | OVER(4), ANY}},
    {{'a', IS(1), LOOSE, ANY}, {'a', IS(1), SAME, OVER(1)}, {'a', SAME, IS(1), OVER(1)}},
};

typedef struct local_search {
    rooted_tree tree;
    min_heap branch_vertices;
} local_search;

typedef struct exchange {
    uint32_t rule; /* MOST_RULES if there is none */
    uint32_t child;
    uint32_t chord;
} exchange;

/* The sets that a vertex is in, where `loser` is the deleted edge's end on its side. */
static uint32_t sets_of(const rooted_tree *tree, uint32_t vertex, uint32_t loser) {
    const uint32_t degree = tree->degrees[vertex] - (vertex == loser ? 1 : 0);
    const uint32_t by_degree = 1U << (degree < TOP_DEGREE ? degree : TOP_DEGREE);
    return vertex == loser ? by_degree | SAME : by_degree;
}

/* The replacement for the edge from i that meets the earliest rule. One scan serves all rules. */
static exchange best_replacement(rooted_tree *tree, const rule *rules, uint32_t i, incidence cut) {
    const uint32_t r = cut.neighbor;
    const uint32_t sets_of_r = sets_of(tree, r, r);
    exchange best = {.rule = MOST_RULES, .child = rooted_child(tree, cut.edge)};
    const uint32_t count = rooted_crossing(tree, best.child);
    for (uint32_t index = 0; index < count && best.rule > 0; index++) {
        const spanset_edge ends = tree->search->instance->edges[tree->found[index]];
        const bool u_with_i = rooted_is_below(tree, ends.u, best.child) == (best.child == i);
        const uint32_t v1 = u_with_i ? ends.u : ends.v;
        /* An edge back to i leaves its degree as it was, so only the rules that name i apply. */
        const uint32_t sets_of_v1 = v1 == i ? SAME : sets_of(tree, v1, i);
        const uint32_t sets_of_v2 = sets_of(tree, u_with_i ? ends.v : ends.u, r);
        for (uint32_t tried = 0; tried < best.rule; tried++) {
            if ((rules[tried].v1 & sets_of_v1) != 0 && (rules[tried].v2 & sets_of_v2) != 0 &&
                (rules[tried].r & sets_of_r) != 0) {
                best.rule = tried;
                best.chord = tree->found[index];
            }
        }
    }
    return best;
}

/* Runs one case's procedures at vertex i, and says whether one of them succeeded. */
static bool apply_case(rooted_tree *tree, const rule *rules, uint32_t i) {
    const tree_instance *instance = tree->search->instance;
    exchange best = {.rule = MOST_RULES};
    uint8_t procedure = UINT8_MAX;
    for (uint32_t slot = instance->first[i];
         slot < instance->first[i + 1] && procedure > 'a' && !tree->search->stopped; slot++) {
        if (rooted_has(tree, instance->incident[slot].edge)) {
            const exchange found = best_replacement(tree, rules, i, instance->incident[slot]);
            if (found.rule < MOST_RULES && rules[found.rule].procedure < procedure) {
                best = found;
                procedure = rules[found.rule].procedure;
            }
        }
    }
    if (best.rule < MOST_RULES) {
        rooted_exchange(tree, best.child, best.chord);
    }
    return best.rule < MOST_RULES;
}

/* A success in case 2 or 3 leads on to the case below. */
static void reduce_degree(rooted_tree *tree, uint32_t i) {
    const bool is_mbv = tree->search->instance->task.problem == SPANSET_MBV;
    for (uint32_t degree = tree->degrees[i]; degree > 2; degree--) {
        const uint32_t index = (degree < TOP_DEGREE ? degree : TOP_DEGREE) - 3;
        const rule *rules = is_mbv ? mbv_cases[index] : mds_cases[index];
        if (rules[0].procedure == 0 || !apply_case(tree, rules, i) || degree >= TOP_DEGREE ||
            tree->degrees[i] == degree) {
            return;
        }
    }
}

static void improve(void *improver, uint32_t *edges, uint32_t *degrees) {
    local_search *local = improver;
    rooted_tree *tree = &local->tree;
    const uint32_t vertex_count = tree->search->instance->vertex_count;
    rooted_load(tree, edges);
    local->branch_vertices.size = 0;
    for (uint32_t vertex = 0; vertex < vertex_count; vertex++) {
        if (degrees[vertex] > 2) {
            heap_push(&local->branch_vertices, (heap_entry){degrees[vertex], vertex, NO_INDEX});
        }
    }
    while (local->branch_vertices.size > 0 && !tree->search->stopped) {
        reduce_degree(tree, heap_pop(&local->branch_vertices).vertex);
    }
    memcpy(edges, rooted_edges(tree), tree->search->tree_size * sizeof *edges);
    memcpy(degrees, tree->degrees, vertex_count * sizeof *degrees);
}

static void forage(search_state *search) {
    local_search local = {.tree = rooted_new(search)};
    TAKE(search, local.branch_vertices.entries, search->instance->vertex_count);
    colony_forage(search,
                  (colony_variant){.edge_trails = true, .improve = improve, .improver = &local});
}

static spanset_status solve(method_run *run, spanset_error *error) {
    return colony_run(run, forage, error);
}

const method aco_ls_method = {
    .about = {.name = "aco-ls",
              .summary = "ant colony, with a local search after each ant",
              .source = SUNDAR_2012,
              .problems = SOLVES_MBV_AND_MDS,
              .keys = colony_keys,
              .key_count = COLONY_KEY_COUNT},
    .solve = solve,
};
