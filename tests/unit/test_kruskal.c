/* Kruskal's algorithm, on a complete graph whose edges come in random orders. */
#include "support/support.h"

#include "base/random.h"
#include "graph/disjoint_sets.h"
#include "graph/kruskal.h"

enum {
    VERTICES = 12,
    EDGES = VERTICES * (VERTICES - 1) / 2,
    TRIALS = 200
};

static tree_instance complete_graph(spanset_edge *edges) {
    uint32_t count = 0;
    for (uint32_t u = 0; u < VERTICES; u++) {
        for (uint32_t v = u + 1; v < VERTICES; v++) {
            edges[count++] = (spanset_edge){u, v};
        }
    }
    return (tree_instance){.vertex_count = VERTICES, .edge_count = EDGES, .edges = edges};
}

/* The place of the forest's edge that first connects the ends, by replaying it. */
static uint32_t joining_place(const kruskal_forest *forest, spanset_edge ends) {
    uint32_t sets[VERTICES];
    sets_reset(sets, VERTICES);
    for (uint32_t place = 0; place < forest->size; place++) {
        const spanset_edge taken = forest->instance->edges[forest->edges[place]];
        assert_true(sets_join(sets, taken.u, taken.v));
        if (sets_find(sets, ends.u) == sets_find(sets, ends.v)) {
            return place;
        }
    }
    return NO_INDEX;
}

static void a_bottleneck_is_the_edge_that_joined_the_ends(void **state) {
    (void)state;
    spanset_edge edges[EDGES];
    uint32_t order[EDGES];
    const tree_instance graph = complete_graph(edges);
    pcg32 random = pcg32_seeded(1, 0);
    arena memory = {0};
    kruskal_forest forest = kruskal_new(&graph, &memory);
    assert_int_equal(memory.status, SPANSET_OK);
    for (uint32_t trial = 0; trial < TRIALS; trial++) {
        pcg32_permutation(&random, order, EDGES);
        kruskal_reset(&forest);
        for (uint32_t index = 0; index < trial % EDGES; index++) {
            const bool is_new = joining_place(&forest, edges[order[index]]) == NO_INDEX;
            assert_int_equal(kruskal_take(&forest, order[index]), is_new);
        }
        for (uint32_t edge = 0; edge < EDGES; edge++) {
            assert_int_equal(kruskal_bottleneck(&forest, edges[edge]),
                             joining_place(&forest, edges[edge]));
        }
    }
    arena_free(&memory);
}

static void a_bounded_forest_spans_under_the_tightest_limits(void **state) {
    (void)state;
    spanset_edge edges[EDGES];
    uint32_t order[EDGES];
    const tree_instance graph = complete_graph(edges);
    const uint32_t limits[VERTICES] = {1, 1, 4, 1, 2, 1, 3, 1, 1, 4, 1, 2}; /* 2n - 2 in all */
    pcg32 random = pcg32_seeded(2, 0);
    arena memory = {0};
    bounded_forest bounded = bounded_new(&graph, &memory);
    assert_int_equal(memory.status, SPANSET_OK);
    for (uint32_t trial = 0; trial < TRIALS; trial++) {
        pcg32_permutation(&random, order, EDGES);
        bounded_reset(&bounded, limits);
        /* An edge that was passed over may be needed later. */
        for (uint32_t index = 0; index < VERTICES * EDGES; index++) {
            (void)bounded_take(&bounded, order[index % EDGES], NO_FAULT);
        }
        uint32_t degrees[VERTICES];
        kruskal_degrees(&bounded.forest, degrees);
        assert_true(kruskal_spans(&bounded.forest));
        assert_memory_equal(degrees, limits, sizeof limits);
    }
    arena_free(&memory);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_bottleneck_is_the_edge_that_joined_the_ends),
        cmocka_unit_test(a_bounded_forest_spans_under_the_tightest_limits),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
