#include "dataset/store/certificates.h"

#include "io/files.h"

#include <stdlib.h>

static spanset_status read_and_check(const dataset *data, size_t instance, spanset_task task,
                                     const spanset_graph *graph, stored_certificate *stored,
                                     spanset_error *error) {
    char path[MEMBER_PATH_SIZE];
    certificate_path(data->instances[instance].recipe.name, task, path);
    PASS(path_join(data->source->name, path, &stored->name, error));
    PASS(dataset_load_certificate(data, instance, task, &stored->text, &stored->found, error));
    if (!stored->found) {
        return SPANSET_OK;
    }
    spanset_result result;
    stored->certificate =
        (spanset_certificate){stored->name, text_string(&stored->text), stored->text.length};
    PASS(spanset_check(graph, &stored->certificate, &result, &stored->tree, error));
    if (task_order(result.task, task) != 0) {
        char name[TASK_NAME_SIZE];
        return FAIL_AT(error, SPANSET_REJECTED, stored->name, 0,
                       "the certificate is for %s, not for the problem in its name",
                       task_name(result.task, name));
    }
    stored->result = result;
    stored->valid = true;
    return SPANSET_OK;
}

spanset_status certificate_load(const dataset *data, size_t instance, spanset_task task,
                                const spanset_graph *graph, stored_certificate *stored,
                                spanset_error *error) {
    *stored = (stored_certificate){.result = {.task = task}};
    spanset_status status = read_and_check(data, instance, task, graph, stored, error);
    if (status == SPANSET_BAD_INPUT) {
        status = error->status = SPANSET_REJECTED;
    }
    return status;
}

void stored_certificate_free(stored_certificate *stored) {
    free(stored->name);
    text_free(&stored->text);
    spanset_tree_free(&stored->tree);
    *stored = (stored_certificate){0};
}
