#include "dataset/store/certificates.h"

#include "io/files.h"

#include <stdlib.h>
#include <string.h>

spanset_status certificate_check(spanset_task task, const spanset_graph *graph,
                                 stored_certificate *stored, spanset_error *error) {
    const spanset_certificate certificate = certificate_view(stored);
    spanset_claims claims = {.size = sizeof claims};
    PASS(as_rejection(spanset_check_claims(graph, &certificate, &claims, NULL, error), error));
    if (task_order(claims.result.task, task) != 0) {
        char name[TASK_NAME_SIZE];
        return FAIL_AT(error, SPANSET_REJECTED, stored->name, 0,
                       "the certificate is for %s, not for the problem in its name",
                       task_name(claims.result.task, name));
    }
    stored->proved = result_of_claims(&claims);
    stored->credit = credits_read(&stored->text);
    stored->valid = true;
    return SPANSET_OK;
}

spanset_status certificate_load(const file_source *source, const char *instance, spanset_task task,
                                const spanset_graph *graph, stored_certificate *stored,
                                spanset_error *error) {
    char path[MEMBER_PATH_SIZE];
    *stored = (stored_certificate){.proved.result.task = task};
    certificate_path(instance, task, path);
    PASS(path_join(source->name, path, &stored->name, error));
    PASS(as_rejection(
        source_read_decoded(source, path, INPUT_BYTES, &stored->text, &stored->found, error),
        error));
    return stored->found ? certificate_check(task, graph, stored, error) : SPANSET_OK;
}

static uint64_t count_words(const char *line, const char *end) {
    const char *comment = memchr(line, '#', (size_t)(end - line));
    end = comment != NULL ? comment : end;
    uint64_t count = line < end && line[0] > ' ';
    for (const char *next = line + 1; next < end; next++) {
        count += (next[0] > ' ') & (next[-1] <= ' ');
    }
    return count;
}

/* The proof lies between the line of its claim and the word `end`. */
uint64_t certificate_effort(const text_buffer *text) {
    static const char *const claims[] = {"lower-bound", "upper-bound", "infeasible", "unbounded"};
    const char *line = text_string(text);
    const char *text_end = line + text->length;
    bool in_proof = false;
    uint64_t count = 0;
    while (line < text_end) {
        const char *end = memchr(line, '\n', (size_t)(text_end - line));
        end = end != NULL ? end : text_end;
        count += in_proof ? count_words(line, end) : 0;
        for (size_t index = 0; !in_proof && index < COUNT_OF(claims); index++) {
            in_proof = text_starts_with(line + strspn(line, " \t"), claims[index]);
        }
        line = end < text_end ? end + 1 : end;
    }
    return count > 0 ? count - 1 : 0;
}

result_row certificate_row(const stored_certificate *stored, char cell[CREDIT_CELL_SIZE]) {
    result_row row = stored->proved;
    row.is_described = true;
    row.effort = certificate_effort(&stored->text);
    row.credit = credits_cell(&stored->credit, problem_is_of_flows(row.result.task.problem), cell);
    return row;
}

const char *result_row_difference(const result_row *row, const result_row *earned) {
    if (!results_equal(row, earned)) {
        return "result";
    }
    if (row->is_described && row->effort != earned->effort) {
        return "effort";
    }
    return row->is_described && strcmp(row->credit, earned->credit) != 0 ? "credit" : NULL;
}

void stored_certificate_free(stored_certificate *stored) {
    free(stored->name);
    text_free(&stored->text);
    *stored = (stored_certificate){0};
}
