/* DCMST against brute force. On larger graphs the checker is the judge: a solution that it calls
 * optimal or infeasible is, and a proof that it refuses raises a warning. */
#include "generated.h"
#include "support/small_graphs.h"

#include "base/memory.h"

#include <spanset/format.h>
#include <spanset/solve.h>

#include <math.h>
#include <stdlib.h>
#include <string.h>

static void fail_on_warning(void *user, const char *message) {
    (void)user;
    fail_msg("%s", message);
}

static int64_t whole(spanset_decimal value) {
    int64_t number = 0;
    assert_true(spanset_decimal_scale(value, 0, &number));
    return number;
}

static spanset_solution solved(const spanset_graph *graph, uint32_t bound, uint64_t seed) {
    spanset_error error;
    spanset_solution solution;
    const spanset_context strict = {.warn = fail_on_warning};
    const spanset_solve_options options = {.task = {SPANSET_DCMST, bound}, .seed = seed};
    assert_ok(spanset_solve(graph, &options, &strict, &solution, &error));
    return solution;
}

/* The certified optimum, or NO_TREE. */
static int64_t optimum_of(const spanset_graph *graph, uint32_t bound) {
    spanset_solution solution = solved(graph, bound, 0);
    const spanset_result result = solution.result;
    spanset_solution_free(&solution);
    assert_int_equal(result.outcome, result.has_value ? SPANSET_OPTIMAL : SPANSET_INFEASIBLE);
    return result.has_value ? whole(result.value) : NO_TREE;
}

static void small_graphs_equal_brute_force(void **state) {
    (void)state;
    pcg32 random = pcg32_seeded(2001, 0);
    for (int trial = 0; trial < 2000; trial++) {
        spanset_graph graph = small_graph(&random, 11, true);
        for (uint32_t bound = 0; bound <= 3; bound++) {
            const spanset_task task = {SPANSET_DCMST, bound};
            assert_int_equal(optimum_of(&graph, bound), brute_force_optimum(&graph, task));
        }
        spanset_graph_free(&graph);
    }
}

enum {
    TIES,
    SIGNED,
    HUBS,
    OUTLIERS,
    HUGE_AND_CLOSE,
    HUGE_AND_SPREAD,
    PLANE,
    WEIGHT_KINDS = PLANE + 3
};

static int64_t draw_weight(pcg32 *random, uint32_t kind, spanset_edge ends, const double *places,
                           int64_t largest) {
    switch (kind) {
    case TIES:
        return pcg32_between(random, 0, 2);
    case SIGNED:
        return pcg32_between(random, -500, 500);
    case HUBS:
        return 20 * (int64_t)ends.u + pcg32_between(random, 1, 18);
    case OUTLIERS:
        return pcg32_below(random, 3) == 0 ? 1000000000 : pcg32_between(random, 1, 100);
    case HUGE_AND_CLOSE:
        return INT64_C(10000000000) + pcg32_between(random, 0, 1000);
    case HUGE_AND_SPREAD:
        return pcg32_between(random, -largest, largest);
    default:
        return llround(hypot(places[2 * ends.u] - places[2 * ends.v],
                             places[2 * ends.u + 1] - places[2 * ends.v + 1]));
    }
}

/* Sparse or complete, with bounds that are mostly tight. */
static spanset_graph awkward_graph(pcg32 *random) {
    enum {
        MOST = 40
    };
    const uint32_t count = 8 + pcg32_below(random, MOST - 7);
    const uint32_t kind = pcg32_below(random, WEIGHT_KINDS);
    const uint32_t degree = pcg32_below(random, 2) == 0 ? count : 3 + pcg32_below(random, 6);
    const bool is_path = pcg32_below(random, 2) == 0;
    double places[2 * MOST];
    spanset_graph graph = {.vertex_count = count,
                           .edges = calloc(MOST * MOST, sizeof(spanset_edge)),
                           .weights.integers = calloc(MOST * MOST, sizeof(int64_t)),
                           .degree_bounds = calloc(MOST, sizeof(uint32_t))};
    for (uint32_t v = 0; v < count; v++) {
        places[2 * v] = pcg32_below(random, 1000);
        places[2 * v + 1] = pcg32_below(random, 1000);
        graph.degree_bounds[v] = is_path ? 2 : 1 + pcg32_below(random, 3);
        if (pcg32_below(random, 300) == 0) {
            graph.degree_bounds[v] = pcg32_below(random, 2) == 0 ? 0 : UINT32_MAX;
        }
        for (uint32_t u = 0; u < v; u++) {
            if (pcg32_below(random, count) < degree) {
                const spanset_edge ends = {u, v};
                graph.weights.integers[graph.edge_count] =
                    draw_weight(random, kind, ends, places, INSTANCE_MAX_TREE_WEIGHT / count);
                graph.edges[graph.edge_count++] = ends;
            }
        }
    }
    return graph;
}

static void awkward_graphs_are_settled(void **state) {
    (void)state;
    for (uint64_t trial = 0; trial < 400; trial++) {
        pcg32 random = pcg32_derived(2006, 0, trial);
        spanset_graph graph = awkward_graph(&random);
        optimum_of(&graph, 0);
        spanset_graph_free(&graph);
    }
}

static spanset_graph graph_of(const char *text) {
    spanset_error error;
    spanset_graph graph;
    const spanset_read_options options = {.format = "edgelist"};
    assert_ok(spanset_graph_read_memory(text, strlen(text), "graph", &options, NULL, &graph, NULL,
                                        &error));
    return graph;
}

static void decimal_weights_are_exact(void **state) {
    (void)state;
    spanset_graph graph =
        graph_of("1 2 0.1\n1 3 0.2\n1 4 0.3\n2 3 0.7000000001\n2 4 0.8\n3 4 0.9\n");
    spanset_solution solution = solved(&graph, 2, 0);
    assert_int_equal(solution.result.outcome, SPANSET_OPTIMAL);
    assert_contains(solution.certificate, "\nvalue 1.1\n");
    spanset_solution_free(&solution);
    spanset_graph_free(&graph);
}

static void graphs_without_a_path_are_proved_so(void **state) {
    (void)state;
    static const char *const graphs[] = {
        /* A net: a triangle with a pendant edge at each corner. */
        "1 2\n2 3\n1 3\n1 4\n2 5\n3 6\n",
        /* Four paths between two vertices. */
        "1 3\n3 2\n1 4\n4 2\n1 5\n5 2\n1 6\n6 2\n",
        /* A net whose pendant edges lead to triangles. */
        "1 2\n2 3\n1 3\n1 4\n2 5\n3 6\n4 7\n4 8\n7 8\n5 9\n5 10\n9 10\n6 11\n6 12\n11 12\n",
    };
    for (size_t index = 0; index < COUNT_OF(graphs); index++) {
        spanset_graph graph = graph_of(graphs[index]);
        assert_int_equal(optimum_of(&graph, 2), NO_TREE);
        assert_int_equal(optimum_of(&graph, 3), graph.vertex_count - 1);
        spanset_graph_free(&graph);
    }
}

static void a_crowded_vertex_is_found_in_a_large_graph(void **state) {
    (void)state;
    spanset_graph graph = generated("random n=25000 m=26000 maxcost=1000 connect=attach seed=1");
    assert_int_equal(optimum_of(&graph, 3), NO_TREE);
    spanset_graph_free(&graph);
}

/* The certificate shows that the solver needed combs, so this also tests the later stages. */
static void a_finished_search_repeats_exactly(void **state) {
    (void)state;
    spanset_graph graph = generated("crd n=100 rng=original seed=10005");
    spanset_solution first = solved(&graph, 2, 7);
    spanset_solution second = solved(&graph, 2, 7);
    assert_int_equal(first.result.outcome, SPANSET_OPTIMAL);
    assert_int_equal(whole(first.result.value), 7075);
    assert_contains(first.certificate, "\nhalf bound ");
    assert_string_equal(first.certificate, second.certificate);
    spanset_solution_free(&first);
    spanset_solution_free(&second);
    spanset_graph_free(&graph);
}

static bool runs_out(void *user) {
    uint64_t *polls_left = user;
    return *polls_left == 0 || --*polls_left == 0;
}

/* Interrupts ever later, so that every stage is cut short, and then goes on from one result. */
static void every_interruption_leaves_a_tree_and_a_bound(void **state) {
    (void)state;
    spanset_error error;
    spanset_graph graph = generated("crd n=70 rng=original seed=4902");
    spanset_solve_options options = {.task = {SPANSET_DCMST, 2}};
    spanset_solution last_open = {0};
    for (uint64_t polls = 0;; polls += 1 + polls / 3) {
        uint64_t polls_left = polls;
        const spanset_context context = {
            .user = &polls_left, .warn = fail_on_warning, .interrupted = runs_out};
        spanset_solution solution;
        assert_ok(spanset_solve(&graph, &options, &context, &solution, &error));
        assert_true(solution.result.has_value && solution.result.has_lower_bound);
        assert_in_range(6763, whole(solution.result.lower_bound), whole(solution.result.value));
        if (solution.result.outcome == SPANSET_OPTIMAL) {
            spanset_solution_free(&solution);
            break;
        }
        spanset_solution_free(&last_open);
        last_open = solution;
    }
    const spanset_certificate previous = {"earlier", last_open.certificate,
                                          last_open.certificate_length};
    spanset_solution solution;
    options.previous = &previous;
    assert_ok(spanset_solve(&graph, &options, NULL, &solution, &error));
    assert_int_equal(solution.result.outcome, SPANSET_OPTIMAL);
    spanset_solution_free(&solution);
    spanset_solution_free(&last_open);
    spanset_graph_free(&graph);
}

/* The published value may be only a heuristic's, which the optimum cannot exceed. */
static void or_library_rows_are_certified(void **state) {
    (void)state;
    spanset_error error;
    const char *folder = shared_path_or_skip("reference/dcmst");
    const char *line = strchr(get_file(formatted("%s/orlib-published.tsv", folder)), '\n') + 1;
    uint32_t rows = 0;
    uint32_t improved = 0;
    for (; *line != '\0'; line = strchr(line, '\n') + 1, rows++) {
        char *rest = strchr(line, '\t');
        const char *path = formatted("%s/orlib/%.*s", folder, (int)(rest - line), line);
        const uint32_t bound = (uint32_t)strtoul(rest, &rest, 10);
        const int64_t published = strtoll(rest, &rest, 10);
        spanset_graph graph;
        assert_ok(spanset_graph_read(path, &(spanset_read_options){0}, NULL, &graph, NULL, &error));
        const int64_t optimum = optimum_of(&graph, bound);
        assert_in_range(optimum, strncmp(rest, "\tyes", 4) == 0 ? published : 0, published);
        improved += optimum < published ? 1 : 0;
        spanset_graph_free(&graph);
    }
    assert_int_equal(rows, 500);
    assert_int_equal(improved, 33);
}

/* Table 2 of Krishnamoorthy, Ernst and Sharaiha (2001), who read att532 as plainly Euclidean. */
static void tsplib_values_are_certified(void **state) {
    (void)state;
    static const struct {
        const char *name;
        int64_t value;
    } rows[] = {{"pr264", 41143}, {"att532", 75912}, {"rat575", 6250}};
    spanset_error error;
    const spanset_read_options options = {.metric = SPANSET_METRIC_ROUND};
    for (size_t index = 0; index < COUNT_OF(rows); index++) {
        const char *path =
            shared_path_or_skip(formatted("reference/tsplib/%s.tsp", rows[index].name));
        spanset_graph graph;
        assert_ok(spanset_graph_read(path, &options, NULL, &graph, NULL, &error));
        assert_int_equal(optimum_of(&graph, 3), rows[index].value);
        spanset_graph_free(&graph);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(small_graphs_equal_brute_force),
        cmocka_unit_test(awkward_graphs_are_settled),
        cmocka_unit_test(decimal_weights_are_exact),
        cmocka_unit_test(graphs_without_a_path_are_proved_so),
        cmocka_unit_test(a_crowded_vertex_is_found_in_a_large_graph),
        cmocka_unit_test(a_finished_search_repeats_exactly),
        cmocka_unit_test(every_interruption_leaves_a_tree_and_a_bound),
        cmocka_unit_test(or_library_rows_are_certified),
        cmocka_unit_test(tsplib_values_are_certified),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
