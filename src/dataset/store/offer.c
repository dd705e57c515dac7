#include "dataset/store/offer.h"

#include "base/context.h"
#include "check/certificate.h"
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
    const spanset_status status = certificate_load(
        data->source, data->instances[instance].recipe.name, task, graph, stored, error);
    if (status == SPANSET_REJECTED) {
        context_warn(context, "%s; it counts as missing", error->message);
    } else {
        PASS(status);
    }
    char credit[CREDIT_CELL_SIZE];
    result_change change = {CHANGE_IMPROVE, instance, certificate_row(stored, credit)};
    if (has_row ? stored->valid && result_row_difference(&row, &change.row) == NULL
                : !stored->valid) {
        return SPANSET_OK;
    }
    if (!stored->valid || result_betters(&row, &stored->proved)) {
        char text[RESULT_TEXT_SIZE];
        change.kind = stored->valid ? CHANGE_CORRECT : CHANGE_RETRACT;
        if (status == SPANSET_OK) {
            context_warn(context, "%s: %s, so its row of " RESULTS_FILE " (%s) is withdrawn",
                         stored->name, stored->found ? "it proves less" : "it is missing",
                         result_describe(&row, text));
        }
    }
    return dataset_change(data, change, error);
}

static spanset_status join(const spanset_graph *graph, const stored_certificate *with_solution,
                           const stored_certificate *with_proof, spanset_solution *joined,
                           spanset_error *error) {
    const spanset_task task = with_solution->proved.result.task;
    const spanset_certificate solution = certificate_view(with_solution);
    const spanset_certificate proof = certificate_view(with_proof);
    spanset_claims claims;
    spanset_tree tree = {0};
    spanset_flow flow = {0};
    PASS(check_any_certificate(graph, &solution, &claims, &tree, &flow, error));
    const spanset_status status =
        problem_is_of_flows(task.problem)
            ? spanset_adopt_flow(graph, task, &flow, &proof, joined, error)
            : spanset_adopt_tree(graph, task, &tree, &proof, joined, error);
    spanset_flow_free(&flow);
    spanset_tree_free(&tree);
    return status;
}

/* It borrows the solution's text: do not free it. */
static stored_certificate certificate_of(const spanset_solution *solution) {
    stored_certificate borrowed = {
        .valid = true,
        .text = {.bytes = solution->certificate, .length = solution->certificate_length},
        .proved.result = solution->result};
    const spanset_certificate view = certificate_view(&borrowed);
    borrowed.proved.has_upper_bound = certificate_upper_bound(&view, &borrowed.proved.upper_bound);
    return borrowed;
}

spanset_status certificate_absorb(const spanset_graph *graph, stored_certificate *best,
                                  const stored_certificate *offered, bool *improved,
                                  spanset_error *error) {
    const bool better_value = result_has_better_value(&offered->proved, &best->proved);
    const bool better_bound = result_has_better_bound(&offered->proved, &best->proved);
    *improved = !best->valid || better_value || better_bound;
    if (!*improved) {
        return SPANSET_OK;
    }
    spanset_solution joined = {0};
    stored_certificate taken = *offered;
    if (result_betters(&best->proved, &offered->proved)) {
        PASS(join(graph, better_value ? offered : best, better_value ? best : offered, &joined,
                  error));
        taken = certificate_of(&joined);
    }
    if (better_value) {
        memcpy(best->credit.tree, offered->credit.tree, sizeof best->credit.tree);
    }
    if (better_bound) {
        memcpy(best->credit.bound, offered->credit.bound, sizeof best->credit.bound);
    }
    best->valid = true;
    best->proved = taken.proved;
    text_truncate(&best->text, 0);
    credits_write(&taken.text, &best->credit, &best->text);
    spanset_solution_free(&joined);
    return text_status(&best->text, error);
}

static spanset_status compress(const text_buffer *text, text_buffer *bytes, spanset_error *error) {
    output *out = NULL;
    PASS(output_open_memory(bytes, &(output_options){.gzip = true}, &out, error));
    output_write(out, text->bytes, text->length);
    const spanset_status status = output_commit(out, error);
    output_close(out);
    return status;
}

spanset_status update_prepare(dataset *data, size_t instance, const spanset_graph *graph,
                              const stored_certificate *offered, certificate_update *update,
                              spanset_error *error) {
    spanset_status status = SPANSET_OK;
    const spanset_task task = offered->proved.result.task;
    stored_certificate best = {0};
    char member[MEMBER_PATH_SIZE];
    char credit[CREDIT_CELL_SIZE];
    bool found = false;
    bool improved = false;
    *update = (certificate_update){.instance = instance};
    certificate_path(data->instances[instance].recipe.name, task, member);
    TRY(data->source->read(data->source, member, &update->replaced, &found, error));
    TRY(dataset_reconcile(data, instance, task, graph, NULL, &best, error));
    update->before = best.proved;
    TRY(certificate_absorb(graph, &best, offered, &improved, error));
    if (improved) {
        update->row = certificate_row(&best, credit);
        TRY(path_format(&update->credit, error, "%s", credit));
        update->row.credit = update->credit;
        TRY(compress(&best.text, &update->compressed, error));
    } else {
        text_free(&update->replaced);
    }
done:
    stored_certificate_free(&best);
    return status;
}

/* The caller holds the lock on the tables. */
static spanset_status replace(const dataset *data, certificate_update *update,
                              spanset_error *error) {
    spanset_status status = SPANSET_OK;
    text_buffer current = {0};
    char member[MEMBER_PATH_SIZE];
    char *path = NULL;
    bool found = false;
    certificate_path(data->instances[update->instance].recipe.name, update->row.result.task,
                     member);
    TRY(path_join(data->directory, member, &path, error));
    TRY(data->source->read(data->source, member, &current, &found, error));
    if (current.length == update->replaced.length &&
        memcmp(text_string(&current), text_string(&update->replaced), current.length) == 0) {
        TRY(output_write_file(path, NULL, update->compressed.bytes, update->compressed.length,
                              error));
        update->stored = true;
    }
done:
    free(path);
    text_free(&current);
    return status;
}

static spanset_status replace_all(const dataset *data, certificate_update *updates, size_t count,
                                  spanset_error *error) {
    spanset_status status = SPANSET_OK;
    folder_lock lock = {0};
    char *folder = NULL;
    for (size_t index = 0; index < count; index++) {
        if (updates[index].compressed.length == 0) {
            continue;
        }
        if (folder == NULL) {
            TRY(path_join(data->directory, CERTIFICATES_FOLDER, &folder, error));
            TRY(folder_make(folder, error));
            TRY(folder_lock_tables(data->directory, &lock, error));
        }
        TRY(replace(data, &updates[index], error));
    }
done:
    folder_lock_leave(&lock);
    free(folder);
    return status;
}

spanset_status updates_store(dataset *data, certificate_update *updates, size_t count,
                             bool *overtaken, spanset_error *error) {
    *overtaken = false;
    PASS(replace_all(data, updates, count, error));
    for (const certificate_update *update = updates; update < updates + count; update++) {
        *overtaken |= update->compressed.length > 0 && !update->stored;
        if (update->stored) {
            const result_change change = {CHANGE_IMPROVE, update->instance, update->row};
            PASS(dataset_change(data, change, error));
        }
    }
    return SPANSET_OK;
}

void update_free(certificate_update *update) {
    text_free(&update->replaced);
    text_free(&update->compressed);
    free(update->credit);
    *update = (certificate_update){0};
}

spanset_status dataset_offer(dataset *data, size_t instance, const spanset_graph *graph,
                             const spanset_solution *solution, bool *improved,
                             spanset_error *error) {
    spanset_status status = SPANSET_OK;
    const stored_certificate offered = certificate_of(solution);
    for (bool overtaken = true; status == SPANSET_OK && overtaken;) {
        certificate_update update;
        status = update_prepare(data, instance, graph, &offered, &update, error);
        if (status == SPANSET_OK) {
            status = updates_store(data, &update, 1, &overtaken, error);
        }
        if (improved != NULL) {
            *improved = update.stored;
        }
        update_free(&update);
    }
    return status;
}

/* Frees the solution, which `adoption` has given unless it failed. */
static spanset_status offer_adopted(dataset *data, size_t instance, const spanset_graph *graph,
                                    spanset_status adoption, spanset_solution *solution,
                                    bool *improved, spanset_error *error) {
    if (improved != NULL) {
        *improved = false;
    }
    PASS(adoption);
    /* A flow with too many decimal places is right, but leaves nothing to store. */
    const spanset_status status =
        solution->result.has_value ? dataset_offer(data, instance, graph, solution, improved, error)
                                   : SPANSET_OK;
    spanset_solution_free(solution);
    return status;
}

spanset_status dataset_offer_tree(dataset *data, size_t instance, const spanset_graph *graph,
                                  spanset_task task, const spanset_tree *tree, bool *improved,
                                  spanset_error *error) {
    spanset_solution solution = {0};
    const spanset_status adoption = spanset_adopt_tree(graph, task, tree, NULL, &solution, error);
    return offer_adopted(data, instance, graph, adoption, &solution, improved, error);
}

spanset_status dataset_offer_flow(dataset *data, size_t instance, const spanset_graph *graph,
                                  spanset_task task, const spanset_flow *flow, bool *improved,
                                  spanset_error *error) {
    spanset_solution solution = {0};
    const spanset_status adoption = spanset_adopt_flow(graph, task, flow, NULL, &solution, error);
    return offer_adopted(data, instance, graph, adoption, &solution, improved, error);
}
