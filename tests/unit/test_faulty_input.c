/* Every public function that takes a graph, a task or a tree is given faulty ones. */
#include "base/memory.h"
#include "base/random.h"
#include "public_calls.h"
#include "support/support.h"

#include <spanset/arrays.h>
#include <spanset/contents.h>
#include <spanset/features.h>
#include <spanset/generate.h>
#include <spanset/report.h>
#include <spanset/run.h>
#include <spanset/solve.h>

#include <stdlib.h>
#include <string.h>

static spanset_edge path[] = {{0, 1}, {1, 2}, {2, 3}};
static const spanset_tree whole_path = {path, 3};
static const spanset_graph path_graph = {.vertex_count = 4, .edge_count = 3, .edges = path};
static const spanset_graph path_network = {4,
                                           3,
                                           true,
                                           .edges = path,
                                           .weights = {(int64_t[]){5, 6, 7}},
                                           .supplies = {(int64_t[]){1, 0, 0, -1}}};

static const public_call *named(const char *name) {
    for (size_t index = 0; index < public_call_count; index++) {
        if (strcmp(public_calls[index].name, name) == 0) {
            return &public_calls[index];
        }
    }
    fail_msg("%s is not in public_calls.c", name);
    return NULL;
}

static void all_refuse(unsigned faulty, arguments given, const char *message) {
    spanset_error error;
    given.error = &error;
    for (size_t index = 0; index < public_call_count; index++) {
        if ((public_calls[index].takes & faulty) != 0 &&
            (public_calls[index].call(given) != SPANSET_BAD_INPUT ||
             strstr(error.message, message) == NULL)) {
            fail_msg("%s did not say '%s'", public_calls[index].name, message);
        }
    }
    assert_false(path_exists("written.graphml") || path_exists("written.lp"));
}

static void graph_is_refused(spanset_graph graph, const char *message) {
    all_refuse(GRAPH, (arguments){.graph = &graph, .tree = &whole_path}, message);
}

static void the_list_of_functions_is_whole(void **state) {
    (void)state;
    char *declared =
        strdup(run_ok("cat %s/*.h | tr '\\n' ' ' | grep -o 'SPANSET_API spanset_status [^;]*;' |"
                      " grep -E 'const spanset_(graph|tree|solve_options) \\*|spanset_task task' |"
                      " grep -o 'spanset_[a-z_]*(' | tr -d '('",
                      source_path("src/include/spanset")));
    size_t count = 0;
    for (const char *name = strtok(declared, "\n"); name != NULL; name = strtok(NULL, "\n")) {
        (void)named(name);
        count++;
    }
    assert_int_equal(count + 1, public_call_count); /* storing edges changes its graph */
    free(declared);
}

static void sound_input_is_accepted(void **state) {
    (void)state;
    spanset_error error;
    spanset_graph graph = path_graph;
    spanset_graph network = path_network;
    const arguments of_tree = {&graph, {SPANSET_DCMST, 2}, &whole_path, &error};
    const arguments of_flow = {&network, {SPANSET_MINCOST}, .error = &error};
    for (size_t index = 0; index < public_call_count; index++) {
        const public_call *function = &public_calls[index];
        const bool has_empty_certificate =
            function == named("spanset_check") || function == named("spanset_check_claims");
        assert_int_equal(function->call(function->takes & NETWORK ? of_flow : of_tree),
                         has_empty_certificate ? SPANSET_REJECTED : SPANSET_OK);
    }
}

static void faulty_stored_graphs_are_refused(void **state) {
    (void)state;
    int64_t integers[8] = {0};
    all_refuse(GRAPH, (arguments){.tree = &whole_path}, "the graph is NULL");
    const uint32_t strays[] = {4, 40000000, UINT32_MAX};
    for (size_t index = 0; index < 2 * COUNT_OF(strays); index++) {
        const uint32_t stray = strays[index / 2];
        spanset_edge edges[] = {{0, 1}, {1, 2}, {index % 2 ? stray : 2, index % 2 ? 2 : stray}};
        graph_is_refused((spanset_graph){4, 3, .edges = edges}, "edges[2] joins");
    }
    graph_is_refused((spanset_graph){0, 3, .edges = path}, "edges[0] joins 0 and 1");
    graph_is_refused((spanset_graph){4, 3}, "has no array");
    graph_is_refused((spanset_graph){UINT32_MAX, 3, .edges = path}, "too large");
    graph_is_refused((spanset_graph){4, UINT64_MAX, .edges = path}, "too large");
    graph_is_refused((spanset_graph){4, 3, .edges = path, .network = 77}, "kind of network");
    graph_is_refused((spanset_graph){4, 3, .edges = path, .dimension = 2}, "or neither");
    graph_is_refused((spanset_graph){4, 3, .edges = path, .coordinates = {integers}}, "or neither");
    graph_is_refused((spanset_graph){4, 3, .edges = path, .names = (char *[]){"a", "b", NULL, "d"}},
                     "names[2] is NULL");
}

static void faulty_numbers_are_refused(void **state) {
    (void)state;
    const spanset_decimal faulty[] = {{1, 30000}, {1, -401},    {150, -2},
                                      {1, 2},     {0, 0, true}, {0, 5}};
    int64_t integers[4] = {0};
    for (size_t place = 0; place < 5; place++) {
        spanset_decimal decimals[4] = {{0}};
        spanset_graph graph = path_graph;
        spanset_numbers *columns[] = {&graph.weights, &graph.capacities, &graph.lower_capacities,
                                      &graph.supplies, &graph.coordinates};
        graph.dimension = columns[place] == &graph.coordinates;
        *columns[place] = (spanset_numbers){integers, decimals};
        graph_is_refused(graph, "both as integers and as decimals");
        columns[place]->integers = NULL;
        for (size_t index = 0; index < COUNT_OF(faulty); index++) {
            decimals[2] = faulty[index];
            graph_is_refused(graph, ".decimals[2] is not in the one form");
        }
    }
}

static void faulty_implicit_graphs_are_refused(void **state) {
    (void)state;
    int64_t numbers[8] = {0, 0, 1, 5, 9, 2, 4, 4};
    const spanset_graph points = {4, 6, .coordinates = {numbers}, .dimension = 2, .metric = 1};
    spanset_graph changed[] = {points, points, points, points, points, {4, 6, .metric = 1}};
    changed[0].metric = 77;
    changed[1].edge_count = 600;
    changed[2].edges = path;
    changed[3].weights.integers = numbers;
    changed[4].directed = true;
    const char *const messages[] = {"metric",   "n (n - 1) / 2", "implicit",
                                    "implicit", "undirected",    "have coordinates"};
    for (size_t index = 0; index < COUNT_OF(changed); index++) {
        graph_is_refused(changed[index], messages[index]);
    }

    spanset_error error;
    const spanset_family *family = NULL;
    const spanset_setting settings[] = {{"n", "40"}, {"m", "60"}, {"seed", "1"}};
    spanset_graph made;
    assert_ok(spanset_family_find("genmax", &family, &error));
    assert_ok(spanset_generate(family, settings, 3, NULL, &made, &error));
    assert_non_null(made.source);
    changed[0] = changed[1] = changed[2] = made;
    changed[0].vertex_count = 4;
    changed[1].edge_count = 3;
    changed[2].directed = false;
    for (size_t index = 0; index < 3; index++) {
        graph_is_refused(changed[index], "its generator's edges");
    }
    spanset_graph_free(&made);
}

static void faulty_tasks_are_refused(void **state) {
    (void)state;
    spanset_graph graph = path_graph;
    all_refuse(TASK, (arguments){&graph, {77}, &whole_path}, "no problem number 77");
    all_refuse(TASK, (arguments){&graph, {(spanset_problem)-1}, &whole_path}, "no problem number");
    all_refuse(TASK, (arguments){&graph, {SPANSET_ML, 3}, &whole_path}, "ml takes no degree bound");
    assert_string_equal(spanset_problem_name(77), "invalid");
    assert_string_equal(spanset_outcome_name(77), "invalid");
    assert_string_equal(spanset_verdict_name(77), "invalid");

    spanset_error error;
    spanset_solution solution;
    assert_fails(spanset_solve(&graph, NULL, NULL, &solution, &error), SPANSET_BAD_INPUT, "task");
    const spanset_model_options models[] = {{.formulation = 77}, {.relaxation = 77}, {.format = 2}};
    for (size_t index = 0; index < COUNT_OF(models); index++) {
        assert_fails(spanset_model_write(&graph, &models[index], "written.lp", &error),
                     SPANSET_BAD_INPUT, "must name a formulation");
    }
}

static void faulty_selections_are_refused(void **state) {
    (void)state;
    spanset_error error;
    const spanset_selection faulty[] = {{.problems = UINT32_C(1) << 30 | 1},
                                        {.bound_count = 2},
                                        {.pattern_count = 1},
                                        {(const char *[]){"*", NULL}, 2}};
    run_ok("cp -r %s demo", source_path("datasets/demo"));
    for (size_t index = 0; index < COUNT_OF(faulty); index++) {
        const spanset_certify_options certify = {.selection = faulty[index]};
        const spanset_run_options run = {.selection = faulty[index], .method = "exact"};
        const spanset_report_options report = {.selection = faulty[index]};
        char *table = NULL;
        assert_fails(spanset_certify("demo", &certify, NULL, NULL, &error), 2, "the selection");
        assert_fails(spanset_run("demo", &run, NULL, NULL, &error), 2, "the selection");
        assert_fails(spanset_report("demo", &report, "report.txt", &error), 2, "the selection");
        assert_fails(spanset_optima_table("demo", &faulty[index], &table, &error), 2, "selection");
    }
}

static void faulty_trees_are_refused(void **state) {
    (void)state;
    spanset_error error;
    spanset_graph graph = path_graph;
    all_refuse(TREE, (arguments){&graph, .tree = &(spanset_tree){NULL, 3}}, "has no array");
    assert_fails(named("spanset_check_tree")->call((arguments){&graph, .error = &error}),
                 SPANSET_BAD_INPUT, "NULL");
    assert_fails(named("spanset_adopt_tree")->call((arguments){&graph, .error = &error}),
                 SPANSET_BAD_INPUT, "NULL");

    /* A tree that can be read, and is wrong, is what a check is there to say no to. */
    const spanset_edge strays[] = {{2, 4}, {4, 2}, {40000000, 2}, {2, UINT32_MAX}, {2, 2}};
    for (size_t index = 0; index < COUNT_OF(strays); index++) {
        spanset_edge edges[] = {{0, 1}, {1, 2}, strays[index]};
        const arguments given = {&graph, .tree = &(spanset_tree){edges, 3}, .error = &error};
        assert_fails(named("spanset_check_tree")->call(given), SPANSET_REJECTED,
                     "is not in the graph");
        assert_fails(named("spanset_check_spanning")->call(given), SPANSET_REJECTED,
                     "is not in the graph");
        assert_fails(named("spanset_adopt_tree")->call(given), SPANSET_REJECTED,
                     "is not in the graph");
        assert_fails(named("spanset_draw")->call(given), SPANSET_BAD_INPUT, "does not span");
    }
}

static spanset_column odd_column(uint64_t bits) {
    static const int64_t integers[24] = {1, 0, -1, INT64_MAX, INT64_MIN, 7, 0, 3};
    static const int64_t small[24] = {1, 0, -1, 2, 1, 7, 0, 3};
    static const double reals[24] = {0.5, -1e300, 2, 1e-300, 0, 0.1};
    const spanset_column forms[] = {{0}, {integers}, {small}, {.reals = reals}};
    return forms[bits % COUNT_OF(forms)];
}

/* No reader makes these: undirected loops, networks without supplies, names that are no UTF-8. */
static void odd_graphs_that_are_valid_do_no_harm(void **state) {
    (void)state;
    static const char *const names[] = {"", "a", "a", "\xff\xc3", "x\ny", "\"<&"};
    static const uint32_t bounds[] = {0, 2, UINT32_MAX, 1, 3, 2};
    spanset_error error;
    pcg64 random = pcg64_seeded(11, 0);
    for (int round = 0; round < 400; round++) {
        uint32_t ends[16];
        const uint64_t bits = pcg64_next(&random);
        const uint32_t vertex_count = (uint32_t)(bits >> 32) % 7;
        for (size_t index = 0; index < COUNT_OF(ends); index++) {
            ends[index] = vertex_count > 0 ? (uint32_t)(pcg64_next(&random) % vertex_count) : 0;
        }
        const spanset_graph_arrays arrays = {
            .size = sizeof arrays,
            .vertex_count = vertex_count,
            .edge_count = vertex_count > 0 ? (bits >> 24 & 255) % 9 : 0,
            .dimension = bits % 4 != 0 ? 1 + (uint32_t)(bits >> 20 & 3) : 0,
            .network = (spanset_network)(bits >> 10 & 3),
            .directed = bits >> 12 & 1,
            .ends = ends,
            .coordinates = odd_column(bits),
            .weights = odd_column(bits >> 2),
            .capacities = odd_column(bits >> 4),
            .lower_capacities = odd_column(bits >> 6),
            .supplies = odd_column(bits >> 8),
            .names = bits >> 13 & 1 ? names : NULL,
            .degree_bounds = bits >> 14 & 1 ? bounds : NULL};
        spanset_graph graph;
        assert_ok(spanset_graph_from_arrays(&arrays, &graph, &error));
        const arguments given = {&graph, {(spanset_problem)(round % 7)}, &whole_path, &error};
        for (size_t index = 0; index < public_call_count; index++) {
            if ((public_calls[index].takes & GRAPH) != 0) {
                assert_int_not_equal(public_calls[index].call(given), SPANSET_SYSTEM);
            }
        }
        for (size_t index = 0; index < spanset_format_count(); index++) {
            const spanset_write_options options = {.format = spanset_format_at(index)->name};
            char *bytes = NULL;
            size_t size = 0;
            assert_int_not_equal(
                spanset_graph_write_memory(&graph, &options, NULL, &bytes, &size, &error),
                SPANSET_SYSTEM);
            free(bytes);
        }
        spanset_graph_free(&graph);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        scratch_test(the_list_of_functions_is_whole),
        scratch_test(sound_input_is_accepted),
        scratch_test(faulty_stored_graphs_are_refused),
        scratch_test(faulty_numbers_are_refused),
        scratch_test(faulty_implicit_graphs_are_refused),
        scratch_test(faulty_tasks_are_refused),
        scratch_test(faulty_selections_are_refused),
        scratch_test(faulty_trees_are_refused),
        scratch_test(odd_graphs_that_are_valid_do_no_harm),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
