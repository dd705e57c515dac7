#include "solve/solution.h"

#include "base/sized.h"
#include "check/tree.h"

#include <stdlib.h>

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
    if (tree != NULL) {
        write_tree_section(text, &file->instance, tree, value);
    }
    return SPANSET_OK;
}

static void write_proof(const case_file *file, const method_run *run, text_buffer *text) {
    const confirmed_claims *earlier = &file->earlier;
    const bool has_proof = proof_bytes(&run->proof) > 0;
    if (earlier->result.outcome == SPANSET_INFEASIBLE ||
        (earlier->result.has_lower_bound &&
         (!has_proof || earlier->lower_bound >= run->lower_bound))) {
        text_append(text, file->previous->text + earlier->proof_offset,
                    file->previous->length - earlier->proof_offset);
    } else {
        write_proof_section(text, &file->instance, &run->proof, run->lower_bound);
    }
}

spanset_status case_conclude(const case_file *file, const spanset_tree *tree, const method_run *run,
                             spanset_solution *solution, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    text_buffer text = {0};
    confirmed_claims claims = {0};
    write_heading_section(&text, file->instance.task, file->fingerprint);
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

spanset_status spanset_solution_claims(const spanset_solution *solution, spanset_claims *claims,
                                       spanset_error *error) {
    const spanset_certificate certificate = {"", solution->certificate,
                                             solution->certificate_length};
    spanset_claims own = {.size = sizeof own, .result = solution->result};
    PASS(spanset_task_validate(own.result.task, error));
    own.has_upper_bound = certificate_upper_bound(&certificate, &own.upper_bound);
    sized_give(claims, &own, sizeof own);
    return SPANSET_OK;
}

void spanset_solution_free(spanset_solution *solution) {
    spanset_tree_free(&solution->tree);
    free(solution->certificate);
    *solution = (spanset_solution){0};
}
