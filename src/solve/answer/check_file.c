/* Checking a file that is either a certificate or a plain tree or flow. */
#include "base/context.h"
#include "base/sized.h"
#include "check/certificate.h"
#include "solve/answer/flow_file.h"
#include "solve/answer/tree_file.h"

#include <spanset/solve.h>

#include <inttypes.h>

static spanset_status compare_tasks(const char *path, const spanset_check_options *wanted,
                                    spanset_task stated, spanset_error *error) {
    const char *problem = spanset_problem_name(stated.problem);
    if (wanted->has_problem && wanted->problem != stated.problem) {
        return FAIL_AT(error, SPANSET_REJECTED, path, 0, "the certificate is for %s, not for %s",
                       problem, spanset_problem_name(wanted->problem));
    }
    if (wanted->bound == 0 || wanted->bound == stated.bound) {
        return SPANSET_OK;
    }
    if (stated.bound != 0) {
        return FAIL_AT(error, SPANSET_REJECTED, path, 0,
                       "the certificate is for the degree bound %" PRIu32 ", not for %" PRIu32,
                       stated.bound, wanted->bound);
    }
    return FAIL_AT(error, SPANSET_REJECTED, path, 0,
                   "the certificate is for %s with %s, not for the bound %" PRIu32, problem,
                   task_uses_own_bounds(stated) ? "the graph's own degree bounds"
                                                : "no degree bound",
                   wanted->bound);
}

static spanset_status read_plain_tree(const char *text, bool has_problem, tree_file *file,
                                      spanset_error *error) {
    const spanset_status status = as_rejection(tree_file_parse(text, file, error), error);
    const bool is_tree = status == SPANSET_OK && file->found;
    if (status == SPANSET_SYSTEM || (is_tree && has_problem)) {
        return status;
    }
    if (is_tree) {
        return FAIL_AT(error, SPANSET_BAD_INPUT, file->name, 0,
                       "this is no certificate but a plain tree, which does not name its problem; "
                       "give one with --problem");
    }
    if (!has_problem) {
        return FAIL_AT(error, SPANSET_REJECTED, file->name, 1,
                       "this is no certificate: one starts with 'spanset-certificate'; to check it "
                       "as a plain tree, give --problem");
    }
    return status != SPANSET_OK ? status
                                : FAIL_AT(error, SPANSET_REJECTED, file->name, 0,
                                          "it says that there is no tree, and proves nothing");
}

static spanset_status check_plain_tree(const tree_file *file, spanset_task task,
                                       const spanset_context *context, spanset_result *result,
                                       spanset_error *error) {
    *result = (spanset_result){.task = task, .outcome = SPANSET_FEASIBLE, .has_value = true};
    const spanset_status status =
        spanset_check_tree(file->graph, task, &file->tree, &result->value, error);
    if (status == SPANSET_REJECTED) {
        const spanset_error cause = *error;
        const bool renumbered = file->from_zero || file->graph->names != NULL;
        return FAIL_AT(error, status, file->name, 0, "%s%s", cause.message,
                       renumbered && file->tree.edge_count + 1 == file->graph->vertex_count
                           ? " (counting the graph's vertices from 1)"
                           : "");
    }
    if (status == SPANSET_OK && file->has_claim &&
        spanset_decimal_compare(file->claim, result->value) != 0) {
        char claim[SPANSET_DECIMAL_TEXT_SIZE];
        (void)spanset_decimal_format(file->claim, claim);
        context_warn(context, "%s: it states the value %s, which is not the tree's", file->name,
                     claim);
    }
    return status;
}

static spanset_status check_plain_flow(const char *text, const spanset_check_options *wanted,
                                       flow_file *file, const spanset_context *context,
                                       spanset_result *result, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    text_buffer remarks = {0};
    file->has_problem = wanted->has_problem;
    file->problem = wanted->problem;
    /* A graph that cannot pose the problem is no fault of the flow. */
    TRY(flow_file_choose_problem(text, file, error));
    *result = (spanset_result){
        .task = {file->problem, wanted->bound}, .outcome = SPANSET_FEASIBLE, .has_value = true};
    TRY(spanset_task_validate(result->task, error));
    TRY(as_rejection(flow_file_parse(text, file, error), error));
    if (!file->found) {
        TRY(FAIL_AT(error, SPANSET_REJECTED, file->name, 0,
                    "it says that there is no flow, or no best one, and proves nothing"));
    }
    TRY(flow_file_check(file, &result->value, error));
    if (problem_maximizes(file->problem)) {
        result->has_lower_bound = true;
        result->lower_bound = result->value;
    }
    flow_file_remark(file, result->value, &remarks);
    TRY(text_status(&remarks, error));
    if (remarks.length > 0) {
        context_warn(context, "%s: %s", file->name, remarks.bytes);
    }
done:
    text_free(&remarks);
    return status;
}

spanset_status spanset_check_file_claims(const char *path, const spanset_graph *graph,
                                         const spanset_check_options *options,
                                         const spanset_context *context, spanset_claims *claims,
                                         spanset_tree *tree, spanset_flow *flow,
                                         spanset_error *error) {
    spanset_status status = SPANSET_OK;
    spanset_check_options wanted;
    spanset_claims own = {.size = sizeof own};
    input *in = NULL;
    text_buffer text = {0};
    tree_file as_tree = {.name = path, .graph = graph, .knows_names = true};
    flow_file as_flow = {.name = path, .graph = graph, .knows_names = true};
    TRY(sized_copy(&wanted, sizeof wanted, options, error));
    const spanset_task task = {wanted.problem, wanted.bound};
    TRY(wanted.has_problem ? spanset_task_validate(task, error) : SPANSET_OK);
    TRY(spanset_graph_validate(graph, error));
    TRY(input_open(path, INPUT_TEXT, &in, error));
    TRY(as_rejection(input_read_all(in, SPANSET_CERTIFICATE_MAX_BYTES, &text, error), error));
    const spanset_certificate certificate = {path, text_string(&text), text.length};
    if (is_certificate(&certificate)) {
        TRY(check_any_certificate(graph, &certificate, &own, &as_tree.tree,
                                  flow != NULL ? &as_flow.flow : NULL, error));
        TRY(compare_tasks(path, &wanted, own.result.task, error));
    } else if (wanted.has_problem ? problem_is_of_flows(task.problem)
                                  : is_meant_as_flow(certificate.text, graph)) {
        TRY(check_plain_flow(certificate.text, &wanted, &as_flow, context, &own.result, error));
    } else {
        TRY(read_plain_tree(certificate.text, wanted.has_problem, &as_tree, error));
        TRY(check_plain_tree(&as_tree, task, context, &own.result, error));
    }
done:
    if (status != SPANSET_OK) {
        own = (spanset_claims){.size = sizeof own};
    }
    sized_give(claims, &own, sizeof own);
    if (status != SPANSET_OK || tree == NULL) {
        spanset_tree_free(&as_tree.tree);
    }
    if (status != SPANSET_OK || flow == NULL) {
        spanset_flow_free(&as_flow.flow);
    }
    if (tree != NULL) {
        *tree = as_tree.tree;
    }
    if (flow != NULL) {
        *flow = as_flow.flow;
    }
    text_free(&text);
    input_close(in);
    return status;
}

spanset_status spanset_check_file(const char *path, const spanset_graph *graph,
                                  const spanset_check_options *options,
                                  const spanset_context *context, spanset_result *result,
                                  spanset_tree *tree, spanset_error *error) {
    spanset_claims claims = {.size = sizeof claims};
    const spanset_status status =
        spanset_check_file_claims(path, graph, options, context, &claims, tree, NULL, error);
    *result = claims.result;
    return status;
}
