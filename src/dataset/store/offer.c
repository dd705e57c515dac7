/* Checking and compressing take long, so they are done without the lock. A certificate is then
 * replaced only if it is still the one that was compared with, and otherwise the offer starts over.
 */
#include "dataset/store/offer.h"

#include "base/context.h"
#include "dataset/store/changes.h"
#include "dataset/store/locks.h"

#include <stdlib.h>
#include <string.h>

spanset_status dataset_reconcile(dataset *data, size_t instance, spanset_task task,
                                 const spanset_graph *graph, const spanset_context *context,
                                 stored_certificate *stored, spanset_error *error) {
    /* The row is taken first, since a certificate is stored before its row and only improves. */
    result_row row;
    const bool has_row = dataset_result(data, instance, task, &row);
    const spanset_status status = certificate_load(data, instance, task, graph, stored, error);
    if (status == SPANSET_REJECTED) {
        context_warn(context, "%s; it counts as missing", error->message);
    } else {
        PASS(status);
    }
    if (has_row ? stored->valid && results_equal(&row.result, &stored->result) : !stored->valid) {
        return SPANSET_OK;
    }
    result_change change = {CHANGE_IMPROVE, instance, {.result = stored->result}};
    if (!stored->valid || result_betters(&row.result, &stored->result)) {
        char text[RESULT_TEXT_SIZE];
        change.kind = stored->valid ? CHANGE_CORRECT : CHANGE_RETRACT;
        if (status == SPANSET_OK) {
            context_warn(context, "%s: %s, so its row of " RESULTS_FILE " (%s) is withdrawn",
                         stored->name, stored->found ? "it proves less" : "it is missing",
                         result_describe(&row.result, text));
        }
    }
    return dataset_change(data, change, error);
}

static spanset_status compress(const spanset_solution *solution, text_buffer *bytes,
                               spanset_error *error) {
    output *out = NULL;
    PASS(output_open_memory(bytes, &(output_options){.gzip = true}, &out, error));
    output_write(out, solution->certificate, solution->certificate_length);
    const spanset_status status = output_commit(out, error);
    output_close(out);
    return status;
}

/* `written` stays false if the stored bytes are no longer `expected`. */
static spanset_status replace(const dataset *data, const char *member, const text_buffer *expected,
                              const spanset_solution *solution, bool *written,
                              spanset_error *error) {
    spanset_status status = SPANSET_OK;
    text_buffer compressed = {0};
    text_buffer current = {0};
    folder_lock lock = {0};
    char *folder = NULL;
    char *path = NULL;
    bool found = false;
    TRY(compress(solution, &compressed, error));
    TRY(path_join(data->directory, CERTIFICATES_FOLDER, &folder, error));
    TRY(path_join(data->directory, member, &path, error));
    TRY(folder_make(folder, error));
    TRY(folder_lock_tables(data->directory, &lock, error));
    TRY(data->source->read(data->source, member, &current, &found, error));
    if (current.length == expected->length &&
        memcmp(text_string(&current), text_string(expected), current.length) == 0) {
        TRY(output_write_file(path, NULL, compressed.bytes, compressed.length, error));
        *written = true;
    }
done:
    folder_lock_leave(&lock);
    free(path);
    free(folder);
    text_free(&current);
    text_free(&compressed);
    return status;
}

/* Where each is better in one way, joins the better tree to the better proof. */
static spanset_status combine(const spanset_graph *graph, const spanset_solution *offered,
                              const stored_certificate *stored, spanset_solution *combined,
                              spanset_error *error) {
    const spanset_task task = offered->result.task;
    if (result_has_better_tree(&offered->result, &stored->result)) {
        return spanset_adopt_tree(graph, task, &offered->tree, &stored->certificate, combined,
                                  error);
    }
    const spanset_certificate proof = {stored->name, offered->certificate,
                                       offered->certificate_length};
    return spanset_adopt_tree(graph, task, &stored->tree, &proof, combined, error);
}

static spanset_status try_offer(dataset *data, size_t instance, const spanset_graph *graph,
                                const spanset_solution *solution, bool *is_better, bool *written,
                                spanset_error *error) {
    spanset_status status = SPANSET_OK;
    const spanset_task task = solution->result.task;
    text_buffer before = {0};
    stored_certificate stored = {0};
    spanset_solution combined = {0};
    char member[MEMBER_PATH_SIZE];
    bool found = false;
    certificate_path(data->instances[instance].recipe.name, task, member);
    TRY(data->source->read(data->source, member, &before, &found, error));
    TRY(dataset_reconcile(data, instance, task, graph, NULL, &stored, error));
    *is_better = !stored.valid || result_betters(&solution->result, &stored.result);
    if (!*is_better) {
        goto done;
    }
    if (result_betters(&stored.result, &solution->result)) {
        TRY(combine(graph, solution, &stored, &combined, error));
        solution = &combined;
    }
    TRY(replace(data, member, &before, solution, written, error));
    if (*written) {
        const result_change change = {CHANGE_IMPROVE, instance, {.result = solution->result}};
        TRY(dataset_change(data, change, error));
    }
done:
    spanset_solution_free(&combined);
    stored_certificate_free(&stored);
    text_free(&before);
    return status;
}

spanset_status dataset_offer(dataset *data, size_t instance, const spanset_graph *graph,
                             const spanset_solution *solution, bool *improved,
                             spanset_error *error) {
    spanset_status status = SPANSET_OK;
    bool is_better = true;
    bool written = false;
    while (status == SPANSET_OK && is_better && !written) {
        status = try_offer(data, instance, graph, solution, &is_better, &written, error);
    }
    if (improved != NULL) {
        *improved = written;
    }
    return status;
}

spanset_status dataset_offer_tree(dataset *data, size_t instance, const spanset_graph *graph,
                                  spanset_task task, const spanset_tree *tree, bool *improved,
                                  spanset_error *error) {
    spanset_solution solution = {0};
    if (improved != NULL) {
        *improved = false;
    }
    PASS(spanset_adopt_tree(graph, task, tree, NULL, &solution, error));
    const spanset_status status = dataset_offer(data, instance, graph, &solution, improved, error);
    spanset_solution_free(&solution);
    return status;
}
