/* Other people's graph files open without a flag, and TSPLIB's tours have their published lengths.
 */
#include "base/memory.h"
#include "graph/metric.h"
#include "graph/pairs.h"
#include "io/files.h"
#include "support/support.h"

#include <spanset/format.h>
#include <spanset/summary.h>

#include <stdlib.h>
#include <string.h>

static void every_file_opens_in_its_format(void **state) {
    (void)state;
    static const char *const sets[][3] = {{"carrabs", "", "carrabs"},
                                          {"dcmst/andinst", "", "andinst"},
                                          {"dcmst/de", "", "de"},
                                          {"dcmst/knowles-corne", "", "matrix"},
                                          {"dcmst/orlib", "crd", "points"},
                                          {"dcmst/orlib", "s", "triangle"},
                                          {"dcmst/orlib", "rand", "triangle"},
                                          {"tsplib", "", "tsplib"},
                                          {"other", "", "tsplib dimacs edgelist"}};
    size_t count = 0;
    for (size_t set = 0; set < COUNT_OF(sets); set++) {
        const char *folder = shared_path_or_skip(formatted("reference/%s", sets[set][0]));
        spanset_error error;
        folder_listing files;
        assert_ok(folder_list(folder, &files, &error));
        for (size_t index = 0; index < files.count; index++) {
            const char *name = files.names[index];
            if (strncmp(name, sets[set][1], strlen(sets[set][1])) == 0 &&
                strstr(name, "tour") == NULL) {
                spanset_graph graph;
                const spanset_format *format = NULL;
                assert_ok(spanset_graph_read(formatted("%s/%s", folder, name), NULL, NULL, &graph,
                                             &format, &error));
                assert_contains(sets[set][2], format->name);
                assert_true(graph.edge_count + 1 >= graph.vertex_count);
                spanset_graph_free(&graph);
                count++;
            }
        }
        folder_listing_free(&files);
    }
    assert_true(count > 650);
}

static int64_t weight_between(const spanset_graph *graph, const double *points, spanset_edge pair) {
    int64_t weight = 0;
    if (points != NULL) {
        metric_distances(graph, points, pair.u, pair.v, 1, &weight);
    }
    for (size_t index = 0; points == NULL && index < graph->edge_count; index++) {
        if (graph->edges[index].u == pair.u && graph->edges[index].v == pair.v) {
            weight = graph->weights.integers[index];
        }
    }
    return weight;
}

static int64_t tour_length(const char *problem, const char *tour) {
    spanset_error error;
    spanset_graph graph;
    double *points = NULL;
    assert_ok(spanset_graph_read(problem, NULL, NULL, &graph, NULL, &error));
    if (graph.metric != SPANSET_METRIC_NONE) {
        assert_ok(metric_points(&graph, &points, &error));
    }
    char *next = NULL;
    const long first = strtol(strstr(tour, "TOUR_SECTION") + strlen("TOUR_SECTION"), &next, 10);
    int64_t length = 0;
    for (long from = first, step = 1; step <= (long)graph.vertex_count; step++) {
        const long to = step < (long)graph.vertex_count ? strtol(next, &next, 10) : first;
        length +=
            weight_between(&graph, points, pair_ordered((uint32_t)from - 1, (uint32_t)to - 1));
        from = to;
    }
    free(points);
    spanset_graph_free(&graph);
    return length;
}

static void optimal_tours_have_their_published_lengths(void **state) {
    (void)state;
    const char *folder = shared_path_or_skip("reference/tsplib");
    const char *lengths = get_file(formatted("%s/optimal-tour-lengths.txt", folder));
    size_t count = 0;
    for (const char *line = lengths; strchr(line, ':') != NULL;
         line += strcspn(line, "\n") + (strchr(line, '\n') != NULL)) {
        const char *stem = formatted("%s/%.*s", folder, (int)strcspn(line, " :"), line);
        if (path_exists(formatted("%s.opt.tour", stem))) {
            assert_int_equal(
                tour_length(formatted("%s.tsp", stem), get_file(formatted("%s.opt.tour", stem))),
                strtol(strchr(line, ':') + 1, NULL, 10));
            count++;
        }
    }
    assert_int_equal(count, 14);
}

static void spanning_trees_have_their_published_weights(void **state) {
    (void)state;
    static const char *const cases[][3] = {{"pr264", "round", "41142"},
                                           {"att532", "att", "24257"},
                                           {"att532", "EUC_2D", "75872"},
                                           {"rat575", "round", "6248"}};
    for (size_t index = 0; index < COUNT_OF(cases); index++) {
        const char *path =
            shared_path_or_skip(formatted("reference/tsplib/%s.tsp", cases[index][0]));
        spanset_error error;
        spanset_read_options options = {0};
        spanset_graph graph;
        spanset_summary summary;
        assert_ok(spanset_metric_find(cases[index][1], &options.metric, &error));
        assert_ok(spanset_graph_read(path, &options, NULL, &graph, NULL, &error));
        assert_ok(spanset_graph_summarize(&graph, NULL, &summary, &error));
        assert_null(graph.edges);
        assert_string_equal(summary.mst_weight, cases[index][2]);
        spanset_graph_free(&graph);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_file_opens_in_its_format),
        cmocka_unit_test(optimal_tours_have_their_published_lengths),
        cmocka_unit_test(spanning_trees_have_their_published_weights),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
