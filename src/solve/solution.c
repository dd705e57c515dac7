#include "solve/solution.h"

#include "base/memory.h"
#include "check/tree.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

spanset_status case_open(case_file *file, const spanset_graph *graph, spanset_task task,
                         const spanset_certificate *previous, spanset_error *error) {
    *file = (case_file){.previous = previous};
    PASS(instance_make(graph, task, &file->instance, error));
    PASS(spanset_graph_fingerprint(graph, file->fingerprint, error));
    if (previous == NULL) {
        return SPANSET_OK;
    }
    return check_certificate(&file->instance, file->fingerprint, previous, &file->earlier, error);
}

void case_free(case_file *file) {
    instance_free(&file->instance);
    spanset_tree_free(&file->earlier.tree);
}

static void add_value(text_buffer *text, const char *label, const tree_instance *instance,
                      int64_t scaled) {
    char digits[SPANSET_DECIMAL_TEXT_SIZE];
    (void)spanset_decimal_format(instance_value(instance, scaled), digits);
    text_printf(text, "%s %s\n", label, digits);
}

static void write_heading(const case_file *file, text_buffer *text) {
    const spanset_task task = file->instance.task;
    text_printf(text, "spanset-certificate %d\nfingerprint %s\nproblem %s", CERTIFICATE_VERSION,
                file->fingerprint, spanset_problem_name(task.problem));
    if (task.bound != 0) {
        text_printf(text, " bound %" PRIu32, task.bound);
    }
    text_add(text, "\n");
}

static spanset_status write_tree(const case_file *file, const spanset_tree *tree, text_buffer *text,
                                 spanset_error *error) {
    int64_t value = 0;
    if (tree != NULL) {
        PASS(check_tree(&file->instance, tree, &value, error));
    }
    if (file->earlier.result.has_value && (tree == NULL || file->earlier.value <= value)) {
        tree = &file->earlier.tree;
        value = file->earlier.value;
    }
    if (tree == NULL) {
        return SPANSET_OK;
    }
    add_value(text, "value", &file->instance, value);
    text_add(text, "tree\n");
    for (size_t index = 0; index < tree->edge_count; index++) {
        text_add_integer(text, (int64_t)tree->edges[index].u + 1);
        text_add(text, " ");
        text_add_integer(text, (int64_t)tree->edges[index].v + 1);
        text_add(text, "\n");
    }
    return SPANSET_OK;
}

static void write_proof(const case_file *file, const method_run *run, text_buffer *text) {
    const confirmed_claims *earlier = &file->earlier;
    const bool has_proof = run->proof.length > 0;
    if (earlier->result.outcome == SPANSET_INFEASIBLE ||
        (earlier->result.has_lower_bound &&
         (!has_proof || earlier->lower_bound >= run->lower_bound))) {
        text_append(text, file->previous->text + earlier->proof_offset,
                    file->previous->length - earlier->proof_offset);
        return;
    }
    if (has_proof && run->lower_bound == BOUND_INFEASIBLE) {
        text_add(text, "infeasible\n");
    } else if (has_proof) {
        add_value(text, "lower-bound", &file->instance, run->lower_bound);
    }
    text_append(text, text_string(&run->proof), run->proof.length);
    text_add(text, "end\n");
}

spanset_status case_conclude(const case_file *file, const spanset_tree *tree, const method_run *run,
                             spanset_solution *solution, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    text_buffer text = {0};
    confirmed_claims claims = {0};
    write_heading(file, &text);
    TRY(write_tree(file, tree, &text, error));
    write_proof(file, run, &text);
    TRY(text_status(&text, error));

    const spanset_certificate certificate = {"the solver's certificate", text.bytes, text.length};
    const double start = thread_seconds();
    TRY(check_certificate(&file->instance, file->fingerprint, &certificate, &claims, error));
    *solution = (spanset_solution){.result = claims.result,
                                   .tree = claims.tree,
                                   .certificate = text.bytes,
                                   .certificate_length = text.length,
                                   .check_seconds = thread_seconds() - start};
    text = (text_buffer){0};
done:
    text_free(&text);
    return status;
}

void spanset_solution_free(spanset_solution *solution) {
    spanset_tree_free(&solution->tree);
    free(solution->certificate);
    *solution = (spanset_solution){0};
}
