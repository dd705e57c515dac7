/* What a binding to another language needs: arrays, memory, datasets, and structures that grow. */
#include "base/memory.h"
#include "base/random.h"
#include "base/sized.h"
#include "graph/sorted_arcs.h"
#include "support/support.h"

#include <spanset/arrays.h>
#include <spanset/check.h>
#include <spanset/contents.h>
#include <spanset/dimacs.h>

#include <float.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

static const uint32_t ends[] = {0, 1, 1, 2, 2, 0};

static void assert_written(const spanset_graph *graph, const char *format, const char *wanted) {
    spanset_error error;
    char *bytes = NULL;
    size_t size = 0;
    assert_ok(spanset_graph_write_memory(graph, &(spanset_write_options){.format = format}, NULL,
                                         &bytes, &size, &error));
    assert_string_equal(bytes, wanted);
    assert_int_equal(size, strlen(wanted));
    free(bytes);
}

static void arrays_are_copied_into_a_graph(void **state) {
    (void)state;
    spanset_error error;
    spanset_graph graph;
    double weights[] = {0.1, 2, -1.5e-3};
    const spanset_graph_arrays arrays = {.size = sizeof arrays,
                                         .vertex_count = 3,
                                         .edge_count = 3,
                                         .ends = ends,
                                         .weights.reals = weights,
                                         .names = (const char *[]){"a", "b", "c"}};
    assert_ok(spanset_graph_from_arrays(&arrays, &graph, &error));
    weights[0] = 9;
    assert_written(&graph, "edgelist", "a b 0.1\nb c 2\nc a -0.0015\n");
    spanset_graph_free(&graph);
}

static void points_with_a_metric_make_a_complete_graph(void **state) {
    (void)state;
    spanset_error error;
    spanset_graph graph;
    const spanset_graph_arrays arrays = {.size = sizeof arrays,
                                         .vertex_count = 3,
                                         .dimension = 2,
                                         .metric = SPANSET_METRIC_ROUND,
                                         .coordinates.reals = (double[]){0, 0, 3, 0, 0, 4}};
    assert_ok(spanset_graph_from_arrays(&arrays, &graph, &error));
    assert_written(&graph, NULL, "p edge 3 3\ne 1 2 3\ne 1 3 4\ne 2 3 5\n");
    spanset_graph_free(&graph);
}

static void a_format_of_simple_graphs_gets_one(void **state) {
    (void)state;
    spanset_error error;
    spanset_graph graph;
    const spanset_graph_arrays arrays = {sizeof arrays, 4, 3,
                                         .ends = (uint32_t[]){0, 1, 2, 2, 1, 0, 1, 2},
                                         .weights.integers = (int64_t[]){5, 1, 3, 4}};
    assert_ok(spanset_graph_from_arrays(&arrays, &graph, &error));
    assert_written(&graph, "graph6", "Bg\n");
    assert_written(&graph, "metis", "3 2 001\n2 3\n1 3 3 4\n2 4\n");
    assert_written(&graph, "edgelist", "1 2 5\n3 3 1\n2 1 3\n2 3 4\n");
    char *bytes = NULL;
    size_t size = 0;
    const spanset_write_options strict = {.format = "metis", .strict = true};
    assert_fails(spanset_graph_write_memory(&graph, &strict, NULL, &bytes, &size, &error),
                 SPANSET_BAD_INPUT, "1 loop");
    spanset_graph_free(&graph);
}

static void faulty_arrays_leave_an_empty_graph(void **state) {
    (void)state;
    spanset_error error;
    spanset_graph graph;
    const spanset_graph_arrays sound = {sizeof sound, 3, 3, .ends = ends};
    spanset_graph_arrays faulty[] = {sound, sound, sound, sound, sound, sound, sound};
    faulty[0].size = 0;
    faulty[1].vertex_count = 2;
    faulty[2].ends = NULL;
    faulty[3].weights.reals = (double[]){1, NAN, 2};
    faulty[4].capacities.reals = (double[]){1, 2, -INFINITY};
    faulty[5].supplies = (spanset_column){(int64_t[3]){0}, (double[3]){0}};
    faulty[6].names = (const char *[]){"a", NULL, "c"};
    const char *const messages[] = {"`size` is 0",   "edges[1] joins", "no array", "weights[1]",
                                    "capacities[2]", "in two forms",   "names[1]"};
    for (size_t index = 0; index < COUNT_OF(faulty); index++) {
        assert_fails(spanset_graph_from_arrays(&faulty[index], &graph, &error), SPANSET_BAD_INPUT,
                     messages[index]);
        assert_true(graph.vertex_count == 0 && graph.edges == NULL);
    }
}

static void an_infinite_capacity_is_no_limit(void **state) {
    (void)state;
    spanset_error error;
    spanset_graph graph;
    const spanset_graph_arrays arrays = {sizeof arrays,
                                         3,
                                         3,
                                         .directed = true,
                                         .ends = ends,
                                         .capacities.reals = (double[]){INFINITY, 0.5, INFINITY},
                                         .lower_capacities.integers = (int64_t[]){2, 0, -7}};
    assert_ok(spanset_graph_from_arrays(&arrays, &graph, &error));
    assert_true(arc_is_unlimited(&graph, 0) && !arc_is_unlimited(&graph, 1) &&
                arc_is_unlimited(&graph, 2));
    spanset_graph_free(&graph);
}

static void every_double_reads_back_as_itself(void **state) {
    (void)state;
    spanset_error error;
    spanset_graph graph;
    double reals[2000] = {DBL_MAX, DBL_MIN, DBL_TRUE_MIN, 0x1p63, -0x1p63, 0.1 + 0.2};
    pcg64 random = pcg64_seeded(3, 0);
    for (size_t index = 6; index < COUNT_OF(reals); index++) {
        const uint64_t bits = pcg64_next(&random);
        memcpy(&reals[index], &bits, sizeof bits);
        reals[index] = isfinite(reals[index]) ? reals[index] : 0;
    }
    const spanset_graph_arrays arrays = {sizeof arrays, 0, COUNT_OF(reals),
                                         .supplies.reals = reals};
    assert_ok(spanset_graph_from_arrays(&arrays, &graph, &error));
    for (size_t index = 0; index < COUNT_OF(reals); index++) {
        const double again = spanset_decimal_to_double(spanset_numbers_get(&graph.supplies, index));
        assert_memory_equal(&again, &reals[index], sizeof again);
    }
    assert_int_equal(graph.supplies.decimals[5].magnitude, 30000000000000004);
    spanset_graph_free(&graph);
}

static void sized_structures_pass_between_releases(void **state) {
    (void)state;
    spanset_error error;
    struct {
        size_t size, first;
    } older = {sizeof older, 5};
    struct {
        size_t size, first, second;
    } newer = {sizeof newer, 6, 7};
    assert_fails(sized_copy(&older, sizeof older, &newer, &error), SPANSET_BAD_INPUT, "a newer");
    newer.second = 0;
    assert_ok(sized_copy(&older, sizeof older, &newer, &error));
    assert_int_equal(older.first, 6);
    older.size = sizeof older;
    newer.second = 9;
    assert_ok(sized_copy(&newer, sizeof newer, &older, &error));
    assert_true(newer.first == 6 && newer.second == 0);
    assert_ok(sized_copy(&newer, sizeof newer, NULL, &error));
    assert_int_equal(newer.first, 0);
}

/* Returns how many results its certificates confirm. */
static size_t confirm_results(const spanset_dataset *data, const spanset_instance *instance) {
    spanset_error error;
    spanset_graph graph;
    assert_ok(spanset_dataset_read_graph(data, instance->index, &graph, &error));
    assert_int_equal(graph.edge_count, instance->edge_count);
    size_t count = 0;
    for (const spanset_result *row = NULL;
         (row = spanset_dataset_result_at(data, instance->index, count)) != NULL; count++) {
        char *text = NULL;
        size_t length = 0;
        spanset_result checked;
        assert_ok(spanset_dataset_read_certificate(data, instance->index, row->task, &text, &length,
                                                   &error));
        assert_ok(spanset_check(&graph, &(spanset_certificate){"stored", text, length}, &checked,
                                NULL, &error));
        assert_int_equal(spanset_decimal_compare(checked.value, row->value), 0);
        free(text);
    }
    spanset_graph_free(&graph);
    return count;
}

static void a_folder_and_its_archive_show_the_same(void **state) {
    (void)state;
    spanset_error error;
    run_ok("cp -r %s demo && spanset publish demo -o demo.tar.gz", source_path("datasets/demo"));
    const char *const paths[] = {"demo", "demo.tar.gz"};
    for (size_t source = 0; source < COUNT_OF(paths); source++) {
        spanset_dataset *data = NULL;
        assert_ok(spanset_dataset_open(paths[source], NULL, &data, &error));
        size_t count = 0;
        size_t results = 0;
        for (const spanset_instance *instance = NULL;
             (instance = spanset_dataset_instance_at(data, count)) != NULL; count++) {
            assert_ptr_equal(spanset_dataset_find(data, instance->recipe->name), instance);
            results += confirm_results(data, instance);
        }
        assert_int_equal(count, spanset_manifest_recipe_count(spanset_dataset_manifest(data)));
        assert_string_equal(formatted("%zu\n", results + 1), run_ok("wc -l <demo/results.csv"));

        spanset_graph graph;
        char *text = NULL;
        size_t length = 0;
        assert_null(spanset_dataset_find(data, "none"));
        assert_null(spanset_dataset_result_at(data, count, 0));
        assert_fails(spanset_dataset_read_graph(data, count, &graph, &error), 2, "no instance");
        assert_ok(spanset_dataset_read_certificate(data, 0, (spanset_task){SPANSET_DCMST, 99},
                                                   &text, &length, &error));
        assert_null(text);
        spanset_dataset_close(data);
    }
    spanset_dataset *none = NULL;
    assert_fails(spanset_dataset_open("nowhere", NULL, &none, &error), 2, "nowhere");
    assert_null(none);
}

static spanset_status take_two(void *user, const spanset_graph *graph, const char *comments,
                               spanset_error *error) {
    size_t *count = user;
    assert_int_equal(graph->vertex_count, 10);
    assert_contains(comments, "c NETGEN");
    return ++*count < 2 ? SPANSET_OK : FAIL(error, SPANSET_REJECTED, "enough");
}

static void a_receiver_can_stop_a_generator(void **state) {
    (void)state;
    spanset_error error;
    size_t count = 0;
    const char *line = "7 1 10 2 2 30 1 9 100 0 0 0 0 0 0\n";
    const char *input = formatted("%s%s%s", line, line, line);
    const spanset_dimacs_options options = {sizeof options, .receive = take_two, .user = &count};
    assert_fails(spanset_dimacs_generate(input, &options, NULL, &error), 1, "enough");
    assert_int_equal(count, 2);
    assert_fails(spanset_dimacs_generate(input, NULL, NULL, &error), 2, "`receive`");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(arrays_are_copied_into_a_graph),
        cmocka_unit_test(points_with_a_metric_make_a_complete_graph),
        cmocka_unit_test(a_format_of_simple_graphs_gets_one),
        cmocka_unit_test(faulty_arrays_leave_an_empty_graph),
        cmocka_unit_test(an_infinite_capacity_is_no_limit),
        cmocka_unit_test(every_double_reads_back_as_itself),
        cmocka_unit_test(sized_structures_pass_between_releases),
        scratch_test(a_folder_and_its_archive_show_the_same),
        cmocka_unit_test(a_receiver_can_stop_a_generator),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
