/* The methods and their data structures, against the papers' examples and plain definitions. */
#include "graph/disjoint_sets.h"
#include "solve/heuristics/shared/prufer.h"
#include "solve/heuristics/shared/rooted_tree.h"
#include "support/solving.h"

#include <stdlib.h>
#include <string.h>

static void search_on(const char *recipe, spanset_task task, void (*body)(search_state *search)) {
    spanset_error error;
    spanset_graph graph = graph_of(recipe);
    tree_instance instance;
    assert_ok(instance_make(&graph, task, &instance, &error));
    method_run run = {.instance = &instance, .limit = deadline_after(0, NULL)};
    assert_ok(ALLOCATE(run.tree, graph.vertex_count, &error));
    assert_ok(search_run(&run, body, &error));
    free(run.tree);
    instance_free(&instance);
    spanset_graph_free(&graph);
}

/* Figure 2 of Krishnamoorthy, Ernst and Sharaiha, which counts vertices from 1. */
static void decode_the_example(search_state *search) {
    const uint32_t genes[] = {1, 3, 5, 2, 1, 0, 4};
    const spanset_edge edges[] = {{7, 2}, {8, 4}, {4, 6}, {6, 3}, {3, 2}, {2, 1}, {1, 5}, {9, 5}};
    prufer_coder coder = prufer_new(search);
    const tree_score score = prufer_evaluate(&coder, genes, false);
    assert_int_equal(score.excess, 1);
    for (size_t index = 0; index < COUNT_OF(edges); index++) {
        assert_int_equal(
            coder.edges[index],
            instance_find_edge(search->instance, edges[index].u - 1, edges[index].v - 1));
    }
}

static void decode_and_encode(search_state *search) {
    prufer_coder coder = prufer_new(search);
    uint32_t genes[7];
    uint32_t again[7];
    for (int round = 0; round < 2000; round++) {
        for (size_t index = 0; index < COUNT_OF(genes); index++) {
            genes[index] = draw_below(search, 9);
        }
        (void)prufer_evaluate(&coder, genes, false);
        prufer_encode(&coder, coder.edges, again);
        assert_memory_equal(genes, again, sizeof genes);
    }
}

static void prufer_numbers_are_the_papers(void **state) {
    (void)state;
    search_on("table n=9 seed=1", (spanset_task){SPANSET_DCMST, 2}, decode_the_example);
    search_on("table n=9 seed=1", (spanset_task){SPANSET_DCMST, 2}, decode_and_encode);
}

/* Counts the chords that join the two parts that the tree has without the edge above `child`. */
static uint32_t count_crossing(const rooted_tree *tree, uint32_t child, uint32_t *sets) {
    const tree_instance *instance = tree->search->instance;
    sets_reset(sets, instance->vertex_count);
    for (uint32_t vertex = 1; vertex < instance->vertex_count; vertex++) {
        const spanset_edge ends = instance->edges[tree->parent_edges[vertex]];
        assert_true(vertex == child || sets_join(sets, ends.u, ends.v));
    }
    uint32_t count = 0;
    for (const spanset_edge *ends = instance->edges; ends < instance->edges + instance->edge_count;
         ends++) {
        count += sets_find(sets, ends->u) != sets_find(sets, ends->v) ? 1 : 0;
    }
    return count - 1;
}

static void exchange_at_random(search_state *search) {
    rooted_tree tree = rooted_new(search);
    const edge_order order = order_new(search);
    uint32_t *sets = NULL;
    TAKE(search, sets, search->instance->vertex_count);
    assert_true(rooted_span(&tree, &order));
    for (int round = 0; round < 3000; round++) {
        const uint32_t child = 1 + draw_below(search, search->tree_size);
        const uint32_t count = rooted_crossing(&tree, child);
        assert_int_equal(count, count_crossing(&tree, child, sets));
        if (count > 0) {
            const uint32_t chord = tree.found[draw_below(search, count)];
            const spanset_edge ends = search->instance->edges[chord];
            uint32_t meetings = 0;
            for (uint32_t index = rooted_cycle(&tree, ends.u, ends.v); index-- > 0;) {
                meetings += tree.found[index] == child ? 1 : 0;
            }
            assert_int_equal(meetings, 1);
            rooted_exchange(&tree, child, chord);
            assert_true(rooted_has(&tree, chord));
        }
    }
}

static void a_rooted_tree_knows_its_cuts_and_cycles(void **state) {
    (void)state;
    search_on("random n=40 density=1.5 connect=attach seed=1", (spanset_task){SPANSET_ML},
              exchange_at_random);
}

static void sort_by_wider_and_wider_keys(search_state *search) {
    int64_t *keys = NULL;
    TAKE(search, keys, search->instance->edge_count);
    for (int bits = 0; bits < 61; bits += 3) {
        edge_order order = order_new(search);
        for (uint32_t edge = 0; edge < order.count; edge++) {
            keys[edge] = pcg32_between(&search->random, -(INT64_C(1) << bits), INT64_C(1) << bits);
        }
        order_sort(&order, keys);
        for (const uint32_t *edge = order.edges + 1; edge < order.edges + order.count; edge++) {
            assert_true(keys[edge[-1]] < keys[*edge] ||
                        (keys[edge[-1]] == keys[*edge] && edge[-1] < *edge));
        }
    }
}

static void edges_sort_stably(void **state) {
    (void)state;
    search_on("table n=40 seed=1", (spanset_task){SPANSET_ML}, sort_by_wider_and_wider_keys);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(prufer_numbers_are_the_papers),
        cmocka_unit_test(a_rooted_tree_knows_its_cuts_and_cycles),
        cmocka_unit_test(edges_sort_stably),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
