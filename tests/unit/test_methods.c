/* What must hold of every published method, on any input. */
#include "base/memory.h"
#include "base/random.h"
#include "support/solving.h"

#include <inttypes.h>
#include <string.h>

enum {
    CASES = 150,
    FIRST_PUBLISHED = 1 /* "exact" comes before */
};

/* Settings that shorten a search, for any method that has the key. */
static const spanset_setting brief[] = {
    {"population", "8"}, {"patience", "12"},    {"ants", "3"},   {"iterations", "25"},
    {"chains", "15"},    {"generations", "10"}, {"chain", "20"}, {"nodes", "3000"},
};

static bool solves(const spanset_method *method, spanset_problem problem) {
    return (method->problems >> problem & 1) != 0;
}

static bool is_exact(const spanset_method *method) {
    return strncmp(method->summary, "exact", strlen("exact")) == 0;
}

/* The method with the brief settings, but for the key `spared`. */
static const char *briefly(const spanset_method *method, const char *spared) {
    const char *words = method->name;
    for (size_t key = 0; key < method->key_count; key++) {
        for (size_t index = 0; index < COUNT_OF(brief); index++) {
            if (strcmp(method->keys[key].name, brief[index].key) == 0 &&
                strcmp(spared, brief[index].key) != 0) {
                words = formatted("%s %s=%s", words, brief[index].key, brief[index].value);
            }
        }
    }
    return words;
}

/* Equal, tied, plain, negative, fractional, or nearly as large as an instance may have. */
static spanset_decimal draw_weight(pcg32 *random, uint32_t kind) {
    static const struct {
        int64_t least, most;
        int16_t exponent;
    } kinds[] = {{0, 0, 0},
                 {1, 3, 0},
                 {1, 1000, 0},
                 {-50, 50, 0},
                 {-1000, -1, 0},
                 {-999, 9999, -3},
                 {-700000000000000, 700000000000000, 0}};
    kind %= COUNT_OF(kinds);
    return spanset_decimal_make(pcg32_between(random, kinds[kind].least, kinds[kind].most),
                                kinds[kind].exponent);
}

/* Up to 11 vertices, at any density, perhaps disconnected, with loops and parallel edges. */
static spanset_graph draw_graph(pcg32 *random, bool complete) {
    spanset_error error;
    const uint32_t count = 1 + pcg32_below(random, 11);
    const uint32_t kind = pcg32_next(random);
    const uint32_t percent = complete ? 100 : pcg32_below(random, 50);
    const uint32_t least_bound = pcg32_below(random, 16) == 0 ? 0 : 1;
    spanset_graph graph = {.vertex_count = count};
    assert_ok(ALLOCATE(graph.edges, count * count, &error));
    assert_ok(ALLOCATE(graph.weights.decimals, count * count, &error));
    assert_ok(ALLOCATE(graph.degree_bounds, count, &error));
    for (uint32_t v = 0; v < count; v++) {
        graph.degree_bounds[v] = least_bound + pcg32_below(random, 4);
        if (pcg32_below(random, 40) > 0) {
            graph.edges[graph.edge_count++] = (spanset_edge){v, pcg32_below(random, v + (v == 0))};
        }
        for (uint32_t u = 0; u < v; u++) {
            graph.edges[graph.edge_count] = (spanset_edge){u, v};
            graph.edge_count += pcg32_below(random, 100) < percent ? 1 : 0;
        }
    }
    for (size_t edge = 0; edge < graph.edge_count; edge++) {
        graph.weights.decimals[edge] = draw_weight(random, kind);
    }
    return graph;
}

static void compare_with_optimum(spanset_result found, spanset_result optimum,
                                 bool must_find_tree) {
    if (optimum.outcome == SPANSET_INFEASIBLE) {
        assert_false(found.has_value);
    } else if (found.has_value) {
        assert_true(spanset_decimal_compare(found.value, optimum.value) >= 0);
    } else {
        assert_false(must_find_tree);
        assert_int_equal(found.outcome, SPANSET_UNKNOWN);
    }
}

static void try_all_methods(const spanset_graph *graph, spanset_solve_options options,
                            bool complete) {
    const bool is_dcmst = options.task.problem == SPANSET_DCMST;
    spanset_solution optimum = solution_by("exact", graph, options, NULL, NULL);
    assert_true(optimum.result.outcome == SPANSET_OPTIMAL ||
                optimum.result.outcome == SPANSET_INFEASIBLE);
    const spanset_method *method = NULL;
    for (size_t index = FIRST_PUBLISHED; (method = spanset_method_at(index)) != NULL; index++) {
        if (!solves(method, options.task.problem)) {
            continue;
        }
        const char *words = briefly(method, "");
        spanset_solution first = solution_by(words, graph, options, NULL, NULL);
        spanset_solution again = solution_by(words, graph, options, NULL, NULL);
        assert_string_equal(first.certificate, again.certificate);
        /* Annealing alone has no greedy tree to begin with. */
        compare_with_optimum(first.result, optimum.result,
                             !is_dcmst || (complete && strcmp(method->name, "annealing") != 0));
        if (is_exact(method) && graph->vertex_count <= 6) {
            assert_int_equal(first.result.outcome, optimum.result.outcome);
        }
        spanset_solution_free(&first);
        spanset_solution_free(&again);
    }
    spanset_solution_free(&optimum);
}

static void trees_pass_the_checker_repeat_and_never_beat_the_optimum(void **state) {
    (void)state;
    for (uint64_t seed = 0; seed < CASES; seed++) {
        pcg32 random = pcg32_derived(seed, 0, 0);
        const bool complete = seed % 3 == 0;
        spanset_graph graph = draw_graph(&random, complete);
        const spanset_task tasks[] = {{SPANSET_MBV},
                                      {SPANSET_MDS},
                                      {SPANSET_ML},
                                      {SPANSET_DCMST},
                                      {SPANSET_DCMST, 1 + pcg32_below(&random, 3)}};
        for (size_t task = 0; task < COUNT_OF(tasks); task++) {
            try_all_methods(&graph, (spanset_solve_options){.task = tasks[task], .seed = seed},
                            complete);
        }
        spanset_graph_free(&graph);
    }
}

static spanset_solve_options options_for(const spanset_method *method, uint32_t bound) {
    const spanset_problem problem = first_problem_of(method);
    return (spanset_solve_options){.task = {problem, problem == SPANSET_DCMST ? bound : 0}};
}

static spanset_graph graph_for(const spanset_method *method, const char *dense,
                               const char *sparse) {
    return graph_of(first_problem_of(method) == SPANSET_DCMST ? dense : sparse);
}

static void the_seed_changes_the_tree(void **state) {
    (void)state;
    const spanset_method *method = NULL;
    for (size_t index = FIRST_PUBLISHED; (method = spanset_method_at(index)) != NULL; index++) {
        spanset_graph graph = graph_for(method, "table n=30 seed=1", "type2 n=60 seed=1");
        spanset_solve_options options = options_for(method, 2);
        const bool is_seeded = !is_exact(method) && strstr(method->source, "Wamiliana") == NULL;
        if (is_seeded || strcmp(method->name, "prim") == 0) {
            spanset_solution first = solution_by(briefly(method, ""), &graph, options, NULL, NULL);
            bool differs = false;
            for (options.seed = 1; options.seed < 5 && !differs; options.seed++) {
                spanset_solution next =
                    solution_by(briefly(method, ""), &graph, options, NULL, NULL);
                differs = strcmp(first.certificate, next.certificate) != 0;
                spanset_solution_free(&next);
            }
            assert_true(differs);
            spanset_solution_free(&first);
        }
        spanset_graph_free(&graph);
    }
}

static bool count_down(void *polls_left) {
    return --*(int64_t *)polls_left < 0;
}

static void an_interruption_at_any_moment_leaves_a_true_certificate(void **state) {
    (void)state;
    const spanset_method *method = NULL;
    for (size_t index = FIRST_PUBLISHED; (method = spanset_method_at(index)) != NULL; index++) {
        spanset_graph graph = graph_for(method, "shrd n=170 seed=1", "type2 n=8000 seed=1");
        for (int64_t polls = 0; polls < 14; polls += 1 + polls / 3) {
            int64_t polls_left = polls;
            spanset_solution solution =
                solution_by(method->name, &graph, options_for(method, 3), count_down, &polls_left);
            assert_int_not_equal(solution.result.outcome, SPANSET_INFEASIBLE);
            assert_true(polls_left > -4);
            spanset_solution_free(&solution);
        }
        spanset_graph_free(&graph);
    }
}

/* Each of these would run for hours. */
static void the_time_limit_ends_a_long_search_with_its_best_tree(void **state) {
    (void)state;
    static const char *const endless[] = {
        "aco-ep iterations=1000000000", "aco iterations=1000000000",
        "aco-ls iterations=1000000000", "memetic patience=1000000000",
        "ga-f generations=1000000",     "ga-p patience=1000000000",
        "pss patience=1000000000",      "branch-and-bound patience=1 nodes=1000000000",
    };
    for (size_t index = 0; index < COUNT_OF(endless); index++) {
        const bool is_dcmst = index >= 4;
        spanset_graph graph = graph_of(is_dcmst ? "shrd n=40 seed=1" : "type1 n=100 i=2 seed=1");
        const spanset_solve_options options = {
            .task = {is_dcmst ? SPANSET_DCMST : SPANSET_MDS, is_dcmst ? 3 : 0}, .time_limit = 0.02};
        spanset_solution solution = solution_by(endless[index], &graph, options, NULL, NULL);
        assert_int_equal(solution.result.outcome, SPANSET_FEASIBLE);
        spanset_solution_free(&solution);
        spanset_graph_free(&graph);
    }
}

static void try_setting(const spanset_method *method, const spanset_graph *graph, const char *key,
                        int64_t value) {
    int64_t polls_left = 2;
    const char *words = formatted("%s %s=%" PRId64, briefly(method, key), key, value);
    spanset_solution solution =
        solution_by(words, graph, options_for(method, 2), count_down, &polls_left);
    assert_int_not_equal(solution.result.outcome, SPANSET_INFEASIBLE);
    spanset_solution_free(&solution);
}

static void every_setting_works_at_both_ends_of_its_range(void **state) {
    (void)state;
    const spanset_method *method = NULL;
    for (size_t index = FIRST_PUBLISHED; (method = spanset_method_at(index)) != NULL; index++) {
        spanset_graph graph = graph_for(method, "shrd n=9 seed=1", "type1 n=30 i=2 seed=1");
        for (const spanset_key *key = method->keys;
             key != NULL && key < method->keys + method->key_count; key++) {
            if (key->type != SPANSET_KEY_CHOICE && strcmp(key->name, "trail_max") != 0) {
                try_setting(method, &graph, key->name, key->least);
            }
            if (key->type != SPANSET_KEY_CHOICE && strcmp(key->name, "trail_min") != 0) {
                try_setting(method, &graph, key->name, key->most);
            }
        }
        spanset_graph_free(&graph);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(trees_pass_the_checker_repeat_and_never_beat_the_optimum),
        cmocka_unit_test(the_seed_changes_the_tree),
        cmocka_unit_test(an_interruption_at_any_moment_leaves_a_true_certificate),
        cmocka_unit_test(the_time_limit_ends_a_long_search_with_its_best_tree),
        cmocka_unit_test(every_setting_works_at_both_ends_of_its_range),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
