/* The generators' fast structures, each beside a plain way to do its job. */
#include "generated.h"

#include "generators/netgen/netgen.h"
#include "generators/parts/edge_sort.h"
#include "generators/parts/labels.h"
#include "generators/parts/subset.h"

#include "graph/edge_blocks.h"
#include <stdlib.h>
#include <string.h>

static int compare_edges(const void *left, const void *right) {
    const spanset_edge *a = left;
    const spanset_edge *b = right;
    return edge_before(*b, *a) - edge_before(*a, *b);
}

static void reducing_equals_sorting_and_dropping_repeats(void **state) {
    (void)state;
    static const uint32_t sizes[][2] = {{1, 5},          {2, 0},           {3, 40000},
                                        {50, 255},       {900, 256},       {300, 70000},
                                        {100000, 70000}, {1U << 30, 20000}};
    spanset_error error;
    pcg32 random = pcg32_seeded(3, 3);
    for (size_t row = 0; row < COUNT_OF(sizes); row++) {
        const uint32_t n = sizes[row][0];
        const uint32_t m = sizes[row][1];
        spanset_graph graph = {n, m, .edges = array_new(m, sizeof(spanset_edge))};
        spanset_edge *plain = array_new(m, sizeof *plain);
        for (size_t index = 0; index < m; index++) {
            const uint32_t tail = index % 4 == 0 ? n / 2 : pcg32_below(&random, n);
            graph.edges[index] = (spanset_edge){tail, pcg32_below(&random, n)};
            plain[index] = pair_ordered(tail, graph.edges[index].v);
        }
        qsort(plain, m, sizeof *plain, compare_edges);
        size_t kept = 0;
        for (size_t index = 0; index < m; index++) {
            if (plain[index].u != plain[index].v &&
                (kept == 0 || edge_before(plain[kept - 1], plain[index]))) {
                plain[kept++] = plain[index];
            }
        }
        assert_ok(graph_reduce_to_simple(&graph, NULL, &error));
        spanset_graph stored;
        assert_ok(graph_copy_edges(&graph, &stored, &error));
        assert_int_equal(stored.edge_count, kept);
        assert_memory_equal(stored.edges, plain, kept * sizeof *plain);
        spanset_graph_free(&stored);
        spanset_graph_free(&graph);
        free(plain);
    }
}

static void a_pool_acts_as_a_sorted_list(void **state) {
    (void)state;
    enum {
        FIRST = 7
    };
    spanset_error error;
    pcg32 random = pcg32_seeded(4, 4);
    for (uint32_t count = 1; count < 300; count += 9) {
        netgen_pool pool;
        assert_ok(netgen_pool_make(&pool, FIRST, count, &error));
        for (int round = 0; round < 6; round++, netgen_pool_refill(&pool)) {
            bool present[320] = {false};
            memset(present + FIRST, true, count);
            for (uint32_t left = pcg32_below(&random, count); netgen_pool_size(&pool) > left;) {
                const uint32_t rank = pcg32_below(&random, netgen_pool_size(&pool));
                uint32_t number = 0;
                for (uint32_t smaller = 0; !present[number] || smaller < rank; number++) {
                    smaller += present[number];
                }
                assert_int_equal(netgen_pool_take(&pool, rank), number);
                present[number] = false;
                const uint32_t struck = pcg32_below(&random, COUNT_OF(present));
                assert_int_equal(netgen_pool_has(&pool, struck), present[struck]);
                netgen_pool_strike(&pool, struck);
                present[struck] = false;
            }
        }
        netgen_pool_free(&pool);
    }
}

static void shell_sort(spanset_edge *arcs, size_t count) {
    for (size_t gap = count / 2; gap > 0; gap /= 2) {
        for (size_t sorted = gap; sorted < count; sorted++) {
            const spanset_edge arc = arcs[sorted];
            size_t place = sorted;
            for (; place >= gap && arcs[place - gap].u > arc.u; place -= gap) {
                arcs[place] = arcs[place - gap];
            }
            arcs[place] = arc;
        }
    }
}

static void skeleton_arcs_end_as_a_shell_sort_leaves_them(void **state) {
    (void)state;
    enum {
        MOST = 600
    };
    spanset_error error;
    pcg32 random = pcg32_seeded(5, 5);
    for (uint32_t count = 1; count < MOST; count += 7) {
        spanset_edge arcs[MOST];
        spanset_edge plain[MOST];
        const uint32_t tail_count = 1 + pcg32_below(&random, count % 2 == 0 ? count : 5);
        for (uint32_t index = 0; index < count; index++) {
            arcs[index] = plain[index] = (spanset_edge){pcg32_below(&random, tail_count), index};
        }
        shell_sort(plain, count);
        assert_ok(netgen_order_arcs(arcs, count, MOST, NULL, &error));
        assert_memory_equal(arcs, plain, count * sizeof *arcs);
    }
}

typedef struct tally {
    uint32_t *counts;
} tally;

static void count_members(const void *shared, size_t part, const uint64_t *members, size_t count) {
    (void)part;
    for (size_t index = 0; index < count; index++) {
        assert_true(index == 0 || members[index - 1] < members[index]);
        ((const tally *)shared)->counts[members[index]]++;
    }
}

/* Small graphs have one part. These subsets have several, the last of them short. Counts without
 * replacement vary less than independent ones, by the share that is left out. */
static void large_subsets_favour_no_number(void **state) {
    (void)state;
    enum {
        UNIVERSE = 9000,
        ROUNDS = 60
    };
    const spanset_context one_thread = {.threads = 1};
    spanset_error error;
    for (uint64_t size = 2100; size < UNIVERSE; size += 2300) {
        uint32_t counts[UNIVERSE] = {0};
        const tally seen = {counts};
        for (uint64_t seed = 0; seed < ROUNDS; seed++) {
            assert_ok(
                subset_sample(UNIVERSE, size, seed, count_members, &seen, &one_thread, &error));
        }
        const double share = (double)size / UNIVERSE;
        double squares = 0;
        uint64_t total = 0;
        for (size_t number = 0; number < UNIVERSE; number++) {
            const double excess = counts[number] - ROUNDS * share;
            squares += excess * excess / (ROUNDS * share * (1 - share));
            total += counts[number];
        }
        assert_int_equal(total, ROUNDS * size);
        assert_in_range((uint64_t)squares, UNIVERSE - 540, UNIVERSE + 540); /* four deviations */
    }
}

static void labels_from_several_piles_are_well_mixed(void **state) {
    (void)state;
    enum {
        COUNT = 400000,
        BAND = COUNT / 10
    };
    const graph_request request = {.seed = 6};
    spanset_error error;
    uint32_t *labels = NULL;
    bool *used = array_new(COUNT, sizeof *used);
    uint32_t counts[100] = {0};
    assert_ok(random_labels(&request, COUNT, &labels, &error));
    for (uint32_t place = 0; place < COUNT; place++) {
        assert_true(labels[place] < COUNT && !used[labels[place]]);
        used[labels[place]] = true;
        counts[10 * (place / BAND) + labels[place] / BAND]++;
    }
    assert_uniform(counts, COUNT_OF(counts));
    free(labels);
    free(used);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(reducing_equals_sorting_and_dropping_repeats),
        cmocka_unit_test(a_pool_acts_as_a_sorted_list),
        cmocka_unit_test(skeleton_arcs_end_as_a_shell_sort_leaves_them),
        cmocka_unit_test(large_subsets_favour_no_number),
        cmocka_unit_test(labels_from_several_piles_are_well_mixed),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
