/* Digits, exact sums, spanning forests and the fingerprint, each against a plainer way. */
#include "base/digits.h"
#include "base/exact_sum.h"
#include "base/hash.h"
#include "base/numbers.h"
#include "base/random.h"
#include "graph/disjoint_sets.h"
#include "support/graph_text.h"
#include "support/support.h"

#include <inttypes.h>
#include <spanset/summary.h>

#include <stdio.h>
#include <stdlib.h>

static void digits_agree_with_printf(void **state) {
    (void)state;
    pcg32 random = pcg32_seeded(1, 1);
    for (unsigned round = 0; round < 100000; round++) {
        const uint64_t value = round < 20000 ? round : pcg32_next_pair(&random) >> round % 64;
        char ours[2 * DIGITS_ROOM] = "";
        char theirs[DIGITS_ROOM];
        uint64_t back = 0;
        *digits_put(ours, value) = '\0';
        const int length = snprintf(theirs, sizeof theirs, "%" PRIu64, value);
        assert_string_equal(ours, theirs);
        assert_int_equal(digits_take(ours, &back) - ours, length < 18 ? length : 18);
        assert_true(length > 18 || back == value);
    }
}

static void sums_never_round(void **state) {
    (void)state;
    static const char *const cases[][4] = {
        {"0.1", "0.2", "-0.3", "0"},
        {"18446744073709551615", "18446744073709551615", "2", "36893488147419103232"},
        {"1e25", "-1e-5", "0", "9999999999999999999999999.99999"},
        {"1e400", "-1.5e-3", "-1e400", "-0.0015"}};
    for (size_t index = 0; index < sizeof cases / sizeof *cases; index++) {
        exact_sum sum = {0};
        char text[SPANSET_SUM_TEXT_SIZE];
        for (size_t term = 0; term < 3; term++) {
            spanset_decimal value;
            assert_true(
                spanset_decimal_parse(cases[index][term], strlen(cases[index][term]), &value));
            exact_sum_add(&sum, value);
        }
        exact_sum_format(&sum, text);
        assert_string_equal(text, cases[index][3]);
    }
}

/* Takes the lightest edge between two trees, again and again. */
static uint32_t plain_forest(const spanset_graph *graph, char weight[SPANSET_SUM_TEXT_SIZE]) {
    uint32_t parents[200];
    uint32_t trees = graph->vertex_count;
    exact_sum sum = {0};
    sets_reset(parents, graph->vertex_count);
    for (;; trees--) {
        size_t best = SIZE_MAX;
        for (size_t index = 0; index < graph->edge_count; index++) {
            if (sets_find(parents, graph->edges[index].u) !=
                    sets_find(parents, graph->edges[index].v) &&
                (best == SIZE_MAX || numbers_compare(&graph->weights, index, best) < 0)) {
                best = index;
            }
        }
        if (best == SIZE_MAX) {
            exact_sum_format(&sum, weight);
            return trees;
        }
        sets_join(parents, graph->edges[best].u, graph->edges[best].v);
        exact_sum_add(&sum, numbers_at(&graph->weights, best));
    }
}

static void forests_agree_with_a_plain_search(void **state) {
    (void)state;
    for (uint32_t seed = 0; seed < 60; seed++) {
        pcg32 random = pcg32_derived(seed, 0, 0);
        spanset_error error;
        spanset_graph graph = {1 + pcg32_below(&random, 200),
                               pcg32_below(&random, seed % 2 ? 4000 : 200), true};
        graph.edges = calloc(graph.edge_count + 1, sizeof *graph.edges);
        assert_ok(numbers_resize(&graph.weights, graph.edge_count, &error));
        for (size_t index = 0; index < graph.edge_count; index++) {
            const int64_t digits =
                (int64_t)pcg32_next_pair(&random) / (INT64_C(1) << (seed % 5) * 15);
            const int16_t exponent =
                (int16_t)(seed % 3 == 0 ? (int)pcg32_below(&random, 7) - 3 : 0);
            const uint32_t u = pcg32_below(&random, graph.vertex_count);
            graph.edges[index] =
                (spanset_edge){u, (u + pcg32_below(&random, 9)) % graph.vertex_count};
            assert_ok(numbers_set(&graph.weights, graph.edge_count, index,
                                  spanset_decimal_make(digits, exponent), &error));
        }
        spanset_summary summary;
        char weight[SPANSET_SUM_TEXT_SIZE];
        assert_ok(spanset_graph_summarize(&graph, NULL, &summary, &error));
        assert_int_equal(summary.component_count, plain_forest(&graph, weight));
        assert_string_equal(summary.mst_weight, weight);
        spanset_graph_free(&graph);
    }
}

static void the_fingerprint_hashes_the_documented_bytes(void **state) {
    (void)state;
    static const char bytes[] = "spanset graph 1\n"
                                "\3\1\2\2\1" /* three vertices, with bounds */
                                "\1"         /* weighted */
                                "\1\xC8\1\0" /* edge 0-1, at position 1, weighs 200 */
                                "\4\x0F\7";  /* edge 1-2, four further on, weighs -1.5 */
    static const char text[] =
        "p sp 3 4\nc degree-bound 1 2\nc degree-bound 2 2\nc degree-bound 3 1\n"
        "a 3 2 -1.50\na 2 1 2e2\na 1 2 201\na 1 1 5\n";
    spanset_error error;
    char expected[SPANSET_HASH_TEXT_SIZE];
    reading result = read_graph_text(text, sizeof text - 1, "", NULL);
    assert_ok(hash_bytes(bytes, sizeof bytes - 1, expected, &error));
    assert_string_equal(result.fingerprint, expected);
    reading_free(&result);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(digits_agree_with_printf),
        cmocka_unit_test(sums_never_round),
        cmocka_unit_test(forests_agree_with_a_plain_search),
        cmocka_unit_test(the_fingerprint_hashes_the_documented_bytes),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
