/* A user's program, compiled against release 1's headers and run with today's shared library, in
 * a folder that holds a copy of that release's dataset. It expects that release's answers. */
#include <spanset/draw.h>
#include <spanset/format.h>
#include <spanset/generate.h>
#include <spanset/publish.h>
#include <spanset/report.h>
#include <spanset/run.h>
#include <spanset/solve.h>
#include <spanset/summary.h>
#include <spanset/version.h>

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define EXPECT(claim) expect(claim, #claim, __LINE__)
#define EXPECT_OK(call) expect((call) == SPANSET_OK, error.message, __LINE__)

static spanset_error error;

static void expect(bool holds, const char *message, int line) {
    if (!holds) {
        (void)fprintf(stderr, "%s:%d: %s\n", __FILE__, line, message);
        exit(1);
    }
}

static bool equals(spanset_decimal value, int64_t whole) {
    return spanset_decimal_compare(value, spanset_decimal_make(whole, 0)) == 0;
}

static void solve_and_check(const spanset_graph *graph, spanset_task task, int64_t optimum) {
    const spanset_solve_options options = {.task = task};
    spanset_solution solution;
    EXPECT_OK(spanset_solve(graph, &options, NULL, &solution, &error));

    const spanset_certificate certificate = {"the solution", solution.certificate,
                                             solution.certificate_length};
    spanset_result result;
    EXPECT_OK(spanset_check(graph, &certificate, &result, NULL, &error));
    EXPECT(result.task.problem == task.problem && result.task.bound == task.bound);
    EXPECT(result.outcome == SPANSET_OPTIMAL && equals(result.lower_bound, optimum));

    spanset_decimal value;
    EXPECT_OK(spanset_check_tree(graph, task, &solution.tree, &value, &error));
    EXPECT(equals(value, optimum));
    spanset_solution_free(&solution);
}

static void use_a_graph_of_our_own(void) {
    spanset_edge edges[] = {{0, 1}, {0, 2}, {0, 3}, {0, 4}, {1, 2}};
    int64_t weights[] = {1, 2, 3, 4, 10};
    const spanset_graph graph = {
        .vertex_count = 5, .edge_count = 5, .edges = edges, .weights = {.integers = weights}};
    const spanset_task tasks[SPANSET_PROBLEM_COUNT] = {
        {SPANSET_MBV, 0}, {SPANSET_MDS, 0}, {SPANSET_ML, 0}, {SPANSET_DCMST, 3}};
    const int64_t optima[SPANSET_PROBLEM_COUNT] = {1, 3, 3, 18};
    const char *const names[SPANSET_PROBLEM_COUNT] = {"mbv", "mds", "ml", "dcmst"};
    for (int i = 0; i < SPANSET_PROBLEM_COUNT; i++) {
        EXPECT(strcmp(spanset_problem_name(tasks[i].problem), names[i]) == 0);
        solve_and_check(&graph, tasks[i], optima[i]);
    }

    const spanset_model_options model = {.task = tasks[0], .formulation = SPANSET_MTZ};
    EXPECT_OK(spanset_model_write(&graph, &model, "model.lp", &error));
    const spanset_draw_options drawing = {.title = "A star"};
    char *svg = NULL;
    size_t length = 0;
    EXPECT_OK(spanset_draw(&graph, &drawing, &svg, &length, &error));
    EXPECT(length == strlen(svg) && strstr(svg, "A star") != NULL);
    free(svg);
}

static void generate_write_and_read(void) {
    const spanset_setting settings[] = {{"n", "40"}, {"m", "60"}, {"seed", "1"}};
    const spanset_family *family = NULL;
    spanset_graph graph;
    char fingerprint[SPANSET_HASH_TEXT_SIZE];
    const spanset_write_options writing = {.format = "graphml"};
    EXPECT_OK(spanset_family_find("random", &family, &error));
    EXPECT_OK(spanset_generate(family, settings, 3, NULL, &graph, &error));
    EXPECT_OK(spanset_graph_fingerprint(&graph, fingerprint, &error));
    EXPECT_OK(spanset_graph_write(&graph, "graph.gz", &writing, NULL, &error));
    spanset_graph_free(&graph);

    const spanset_read_options reading = {.strict = true};
    const spanset_format *format = NULL;
    spanset_summary summary;
    EXPECT_OK(spanset_graph_read("graph.gz", &reading, NULL, &graph, &format, &error));
    EXPECT_OK(spanset_graph_summarize(&graph, NULL, &summary, &error));
    EXPECT(strcmp(format->name, "graphml") == 0 && graph.vertex_count == 40);
    EXPECT(summary.simple_edge_count == 60 && strcmp(summary.fingerprint, fingerprint) == 0);
    spanset_graph_free(&graph);

    EXPECT(spanset_family_find("no such family", &family, &error) == SPANSET_BAD_INPUT);
}

static void work_on_a_dataset(void) {
    const spanset_context context = {.threads = 2};
    spanset_manifest *manifest = NULL;
    spanset_build_summary built;
    EXPECT_OK(spanset_manifest_read("dataset/manifest.yaml", &manifest, &error));
    EXPECT(strcmp(spanset_manifest_recipe_at(manifest, 0)->family, "type2") == 0);
    EXPECT_OK(spanset_build(manifest, "dataset", NULL, &context, &built, &error));
    EXPECT(built.built == 0 && built.kept == spanset_manifest_recipe_count(manifest));
    spanset_manifest_free(manifest);

    const char *const patterns[] = {"sparse-*", "left-open"};
    const spanset_certify_options certifying = {
        .selection = {.patterns = patterns, .pattern_count = 2, .problems = 1U << SPANSET_MBV}};
    spanset_certify_summary certified;
    EXPECT_OK(spanset_certify("dataset", &certifying, &context, &certified, &error));
    EXPECT(certified.solved == 1 && certified.closed == 3);

    const spanset_run_options running = {.method = "sundar", .repeats = 3};
    spanset_run_summary ran;
    EXPECT_OK(spanset_run("dataset", &running, &context, &ran, &error));
    EXPECT(ran.kept == 10 && ran.verdicts[SPANSET_RUN_FEASIBLE] == 15);

    const spanset_report_options reporting = {.format = SPANSET_REPORT_CSV};
    const spanset_verify_options verifying = {.regenerate = true};
    spanset_verify_summary verified;
    EXPECT_OK(spanset_report("dataset", &reporting, "report.csv", &error));
    EXPECT_OK(spanset_publish("dataset", "dataset.tar.gz", &context, &error));
    EXPECT_OK(spanset_verify("dataset.tar.gz", &verifying, &context, &verified, &error));
    EXPECT(verified.instances == 8 && verified.closed == 13 && verified.faults == 0);
}

int main(void) {
    EXPECT(strncmp(spanset_version(), "1.", 2) == 0);
    use_a_graph_of_our_own();
    generate_write_and_read();
    work_on_a_dataset();
    return 0;
}
