#include "public_calls.h"

#include "base/memory.h"
#include "support/support.h"

#include <spanset/contents.h>
#include <spanset/draw.h>
#include <spanset/features.h>
#include <spanset/model.h>
#include <spanset/solve.h>
#include <spanset/summary.h>

#include <stdlib.h>
#include <string.h>

static spanset_status graph_validate(arguments given) {
    return spanset_graph_validate(given.graph, given.error);
}

static spanset_status graph_store_edges(arguments given) {
    return spanset_graph_store_edges(given.graph, given.error);
}

static spanset_status graph_fingerprint(arguments given) {
    char fingerprint[SPANSET_HASH_TEXT_SIZE];
    return spanset_graph_fingerprint(given.graph, fingerprint, given.error);
}

static spanset_status graph_summarize(arguments given) {
    spanset_summary summary;
    return spanset_graph_summarize(given.graph, NULL, &summary, given.error);
}

static spanset_status network_summarize(arguments given) {
    spanset_network_summary summary = {.size = sizeof summary};
    return spanset_network_summarize(given.graph, &summary, given.error);
}

static spanset_status graph_features(arguments given) {
    spanset_features features = {.size = sizeof features};
    return spanset_graph_features(given.graph, NULL, &features, given.error);
}

static spanset_status graph_write(arguments given) {
    return spanset_graph_write(given.graph, "written.graphml", NULL, NULL, given.error);
}

static spanset_status graph_write_memory(arguments given) {
    char *bytes = NULL;
    size_t size = 0;
    const spanset_status status =
        spanset_graph_write_memory(given.graph, NULL, NULL, &bytes, &size, given.error);
    free(bytes);
    return status;
}

static spanset_status task_validate(arguments given) {
    return spanset_task_validate(given.task, given.error);
}

static spanset_status check(arguments given) {
    spanset_result result;
    return spanset_check(given.graph, &(spanset_certificate){"empty", "", 0}, &result, NULL,
                         given.error);
}

static spanset_status check_tree(arguments given) {
    spanset_decimal value;
    return spanset_check_tree(given.graph, given.task, given.tree, &value, given.error);
}

static spanset_status check_spanning(arguments given) {
    return spanset_check_spanning(given.graph, given.tree, given.error);
}

static spanset_status network_fingerprint(arguments given) {
    char fingerprint[SPANSET_HASH_TEXT_SIZE];
    return spanset_network_fingerprint(given.graph, fingerprint, given.error);
}

static spanset_status check_claims(arguments given) {
    spanset_claims claims = {.size = sizeof claims};
    return spanset_check_claims(given.graph, &(spanset_certificate){"empty", "", 0}, &claims, NULL,
                                given.error);
}

static const spanset_flow unit_flow = {{(int64_t[]){1, 1, 1}}, 3};

static spanset_status check_flow(arguments given) {
    spanset_decimal value;
    return spanset_check_flow(given.graph, given.task, &unit_flow, &value, given.error);
}

static spanset_status adopt_flow(arguments given) {
    spanset_solution solution;
    const spanset_status status =
        spanset_adopt_flow(given.graph, given.task, &unit_flow, NULL, &solution, given.error);
    spanset_solution_free(&solution);
    return status;
}

static spanset_status solve_validate(arguments given) {
    return spanset_solve_validate(&(spanset_solve_options){.task = given.task}, given.error);
}

static spanset_status solve(arguments given) {
    spanset_solution solution;
    const spanset_status status = spanset_solve(
        given.graph, &(spanset_solve_options){.task = given.task}, NULL, &solution, given.error);
    spanset_solution_free(&solution);
    return status;
}

static spanset_status adopt_tree(arguments given) {
    spanset_solution solution;
    const spanset_status status =
        spanset_adopt_tree(given.graph, given.task, given.tree, NULL, &solution, given.error);
    spanset_solution_free(&solution);
    return status;
}

static spanset_status draw_flow(arguments given) {
    char *svg = NULL;
    size_t length = 0;
    const spanset_status status =
        spanset_draw_flow(given.graph, &unit_flow, NULL, &svg, &length, given.error);
    free(svg);
    return status;
}

static spanset_status draw(arguments given) {
    char *svg = NULL;
    size_t length = 0;
    const spanset_status status = spanset_draw(
        given.graph, &(spanset_draw_options){.tree = given.tree}, &svg, &length, given.error);
    free(svg);
    return status;
}

static spanset_status model_write(arguments given) {
    return spanset_model_write(given.graph, &(spanset_model_options){.task = given.task},
                               "written.lp", given.error);
}

static spanset_status tree_read(arguments given) {
    spanset_tree tree;
    bool found = false;
    put_file("tree.txt", "1 2\n2 3\n3 4\n");
    const spanset_status status =
        spanset_tree_read("tree.txt", given.graph, &tree, &found, given.error);
    spanset_tree_free(&tree);
    return status;
}

static spanset_status tree_write(arguments given) {
    return spanset_tree_write("written.txt", given.graph, given.tree, given.error);
}

static spanset_status flow_read(arguments given) {
    spanset_flow flow;
    bool found = false;
    put_file("flow.txt", "f 1 2 1\nf 2 3 1\nf 3 4 1\n");
    const spanset_status status =
        spanset_flow_read("flow.txt", given.graph, &flow, &found, given.error);
    spanset_flow_free(&flow);
    return status;
}

static spanset_status flow_write(arguments given) {
    return spanset_flow_write("written.txt", given.graph, given.task, &unit_flow, given.error);
}

static spanset_status check_file(arguments given) {
    const spanset_check_options options = {sizeof options, true, given.task.problem,
                                           given.task.bound};
    spanset_result result;
    put_file("tree.txt", "1 2\n2 3\n3 4\n");
    return spanset_check_file("tree.txt", given.graph, &options, NULL, &result, NULL, given.error);
}

static spanset_status check_file_claims(arguments given) {
    const spanset_check_options options = {sizeof options, true, given.task.problem,
                                           given.task.bound};
    put_file("flow.txt", "f 1 2 1\nf 2 3 1\nf 3 4 1\n");
    return spanset_check_file_claims("flow.txt", given.graph, &options, NULL, NULL, NULL, NULL,
                                     given.error);
}

static spanset_status dataset_read_certificate(arguments given) {
    spanset_dataset *demo = NULL;
    char *text = NULL;
    size_t length = 0;
    PASS(spanset_dataset_open(source_path("datasets/demo"), NULL, &demo, given.error));
    const spanset_status status =
        spanset_dataset_read_certificate(demo, 0, given.task, &text, &length, given.error);
    free(text);
    spanset_dataset_close(demo);
    return status;
}

#define FUNCTION(name, takes)                                                                      \
    { "spanset_" #name, name, takes }

const public_call public_calls[] = {FUNCTION(graph_validate, GRAPH),
                                    FUNCTION(graph_store_edges, GRAPH),
                                    FUNCTION(graph_fingerprint, GRAPH),
                                    FUNCTION(graph_summarize, GRAPH),
                                    FUNCTION(graph_features, GRAPH),
                                    FUNCTION(network_summarize, GRAPH | NETWORK),
                                    FUNCTION(graph_write, GRAPH),
                                    FUNCTION(graph_write_memory, GRAPH),
                                    FUNCTION(task_validate, TASK),
                                    FUNCTION(check, GRAPH),
                                    FUNCTION(check_tree, GRAPH | TASK | TREE),
                                    FUNCTION(check_spanning, GRAPH | TREE),
                                    FUNCTION(network_fingerprint, GRAPH | NETWORK),
                                    FUNCTION(check_claims, GRAPH),
                                    FUNCTION(check_flow, GRAPH | NETWORK | TASK),
                                    FUNCTION(adopt_flow, GRAPH | NETWORK | TASK),
                                    FUNCTION(solve_validate, TASK),
                                    FUNCTION(solve, GRAPH | TASK),
                                    FUNCTION(adopt_tree, GRAPH | TASK | TREE),
                                    FUNCTION(draw, GRAPH | TREE),
                                    FUNCTION(draw_flow, GRAPH | NETWORK),
                                    FUNCTION(model_write, GRAPH | TASK),
                                    FUNCTION(tree_read, GRAPH),
                                    FUNCTION(tree_write, GRAPH | TREE),
                                    FUNCTION(flow_read, GRAPH | NETWORK),
                                    FUNCTION(flow_write, GRAPH | NETWORK | TASK),
                                    FUNCTION(check_file, GRAPH | TASK),
                                    FUNCTION(check_file_claims, GRAPH | NETWORK | TASK),
                                    FUNCTION(dataset_read_certificate, TASK)};

const size_t public_call_count = COUNT_OF(public_calls);
