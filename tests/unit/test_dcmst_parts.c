/* The parts of the DCMST solver whose faults the checker would not show: they would only slow it.
 */
#include "support/solving.h"

#include "graph/disjoint_sets.h"
#include "solve/dcmst/combs.h"
#include "solve/dcmst/greedy.h"
#include "solve/dcmst/preorder_tree.h"

#include <stdlib.h>

enum {
    VERTICES = 8,
    EDGES = VERTICES * (VERTICES - 1) / 2
};

typedef struct complete_graph {
    tree_instance instance;
    spanset_edge edges[EDGES];
    int64_t weights[EDGES];
    uint32_t bounds[VERTICES];
} complete_graph;

static void complete_open(complete_graph *graph) {
    spanset_error error;
    *graph = (complete_graph){.instance = {.vertex_count = VERTICES,
                                           .edges = graph->edges,
                                           .weights = graph->weights,
                                           .bounds = graph->bounds}};
    for (uint32_t u = 0; u < VERTICES; u++) {
        graph->bounds[u] = 2;
        for (uint32_t v = u + 1; v < VERTICES; v++) {
            graph->edges[graph->instance.edge_count++] = (spanset_edge){u, v};
        }
    }
    assert_ok(instance_link(&graph->instance, &error));
}

static void complete_free(complete_graph *graph) {
    free(graph->instance.first);
    free(graph->instance.incident);
}

static double overfill(const valued_edge *edges, uint32_t count, uint32_t set) {
    double total = 1.0 - __builtin_popcount(set);
    for (uint32_t index = 0; index < count; index++) {
        total += (set >> edges[index].ends.u & set >> edges[index].ends.v & 1) != 0
                     ? edges[index].value
                     : 0;
    }
    return total;
}

static void subtour_separation_is_exact(void **state) {
    (void)state;
    spanset_error error;
    complete_graph graph;
    pcg32 random = pcg32_seeded(2008, 0);
    uint32_t violated_count = 0;
    complete_open(&graph);
    for (int trial = 0; trial < 1000; trial++) {
        enum {
            COUNT = 11
        };
        uint32_t order[EDGES];
        valued_edge edges[COUNT];
        pcg32_permutation(&random, order, EDGES);
        for (uint32_t index = 0; index < COUNT; index++) {
            edges[index] =
                (valued_edge){graph.edges[order[index]], (1 + pcg32_below(&random, 6)) / 6.0};
        }
        bool violated = false;
        for (uint32_t set = 1; set < 1U << VERTICES; set++) {
            violated = violated || overfill(edges, COUNT, set) > 0.01;
        }
        arena memory = {0};
        tight_family family;
        bool found = false;
        assert_ok(find_tight_sets(VERTICES, edges, COUNT, &family, &memory, &error));
        for (const tight_set *tight = family.sets; tight < family.sets + family.count; tight++) {
            uint32_t members[VERTICES];
            uint32_t set = 0;
            tight_set_members(&family, tight, members);
            for (uint32_t place = 0; place < tight->size; place++) {
                set |= 1U << members[place];
            }
            assert_true(overfill(edges, COUNT, set) > tight->excess - 1e-6);
            found = found || tight->excess > 0.01;
        }
        assert_int_equal(found, violated);
        violated_count += violated ? 1 : 0;
        arena_free(&memory);
    }
    assert_in_range(violated_count, 200, 800);
    complete_free(&graph);
}

/* Two triangles of half edges, each with three whole teeth, keep every bound. */
static void the_classic_blossom_is_found(void **state) {
    (void)state;
    static const valued_edge edges[] = {{{0, 1}, 0.5}, {{0, 2}, 0.5}, {{1, 2}, 0.5}, {{3, 4}, 0.5},
                                        {{3, 5}, 0.5}, {{4, 5}, 0.5}, {{0, 3}, 1},   {{1, 4}, 1},
                                        {{2, 6}, 1},   {{5, 7}, 1}};
    spanset_error error;
    complete_graph graph;
    pcg32 random = pcg32_seeded(1, 0);
    const deadline limit = deadline_after(0, NULL);
    cut_list cuts = {0};
    arena memory = {0};
    cut_row spelled;
    complete_open(&graph);
    cut_row_open(&spelled, &graph.instance, &memory);
    assert_ok(find_combs(&graph.instance, edges, COUNT_OF(edges), &random, &limit, &cuts, &error));
    assert_true(cuts.length > 0);
    cut_expand(cuts.words, &spelled);
    assert_int_equal(spelled.term_count, 6);
    assert_int_equal(spelled.least, -4);
    free(cuts.words);
    arena_free(&memory);
    complete_free(&graph);
}

/* Moves the first spanning tree among the edges to their front. */
static bool take_tree(const complete_graph *graph, uint32_t *edges, uint32_t count) {
    uint32_t parents[VERTICES];
    uint32_t taken = 0;
    sets_reset(parents, VERTICES);
    for (uint32_t index = 0; index < count; index++) {
        if (sets_join(parents, graph->edges[edges[index]].u, graph->edges[edges[index]].v)) {
            edges[taken++] = edges[index];
        }
    }
    return taken == VERTICES - 1;
}

static void exchanges_are_judged_rightly(void **state) {
    (void)state;
    complete_graph graph;
    pcg32 random = pcg32_seeded(1973, 0);
    arena memory = {0};
    preorder_tree tree;
    complete_open(&graph);
    preorder_open(&tree, &graph.instance, &memory);
    for (int trial = 0; trial < 5000; trial++) {
        uint32_t edges[EDGES];
        uint32_t added[EDGES];
        uint32_t slots[VERTICES - 1];
        const uint32_t count = 1 + pcg32_below(&random, MOST_EXCHANGED);
        pcg32_permutation(&random, edges, EDGES);
        pcg32_permutation(&random, added, EDGES);
        pcg32_permutation(&random, slots, VERTICES - 1);
        assert_true(take_tree(&graph, edges, EDGES));
        preorder_load(&tree, edges);
        for (uint32_t index = 0; index < count; index++) {
            edges[slots[index]] = added[index];
        }
        assert_int_equal(preorder_allows(&tree, slots, added, count),
                         take_tree(&graph, edges, VERTICES - 1));
    }
    arena_free(&memory);
    complete_free(&graph);
}

/* A single greedy pass exceeds some bounds here. */
static void a_large_greedy_tree_keeps_its_bounds(void **state) {
    (void)state;
    spanset_error error;
    arena memory = {0};
    tree_instance instance;
    penalties prices;
    preorder_tree tree;
    const deadline never = deadline_after(0, NULL);
    spanset_graph graph = graph_of("random n=20000 density=4 maxcost=100 connect=attach seed=1");
    assert_ok(instance_make(&graph, (spanset_task){SPANSET_DCMST, 3}, &instance, &error));
    penalties_open(&prices, &instance, &memory);
    preorder_open(&tree, &instance, &memory);
    uint32_t *edges = arena_array(&memory, instance.vertex_count, sizeof *edges);
    assert_ok(greedy_tree(&prices, &(edge_list){0}, &never, edges, &error));
    preorder_load(&tree, edges);
    assert_int_equal(tree.excess, 0);
    arena_free(&memory);
    instance_free(&instance);
    spanset_graph_free(&graph);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(subtour_separation_is_exact),
        cmocka_unit_test(the_classic_blossom_is_found),
        cmocka_unit_test(exchanges_are_judged_rightly),
        cmocka_unit_test(a_large_greedy_tree_keeps_its_bounds),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
