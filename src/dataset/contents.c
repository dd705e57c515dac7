/* The public view of an open dataset. */
#include <spanset/contents.h>

#include "base/sized.h"
#include "dataset/dataset.h"

#include <stdlib.h>

struct spanset_dataset {
    dataset *data;
    spanset_instance *instances;
};

spanset_status spanset_dataset_open(const char *path, const spanset_context *context,
                                    spanset_dataset **opened, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    spanset_dataset *view = NULL;
    *opened = NULL;
    TRY(ALLOCATE(view, 1, error));
    TRY(dataset_open_stored(path, context, &view->data, error));
    TRY(ALLOCATE(view->instances, view->data->instance_count, error));
    for (size_t index = 0; index < view->data->instance_count; index++) {
        const instance_row *row = &view->data->instances[index];
        view->instances[index] =
            (spanset_instance){.index = index,
                               .recipe = &row->recipe,
                               .vertex_count = row->vertex_count,
                               .edge_count = row->edge_count,
                               .file = row->file,
                               .format = row->format,
                               .sha256 = row->sha256,
                               .fingerprint = row->fingerprint,
                               .network = row->network,
                               .network_fingerprint = row->network_fingerprint};
    }
    *opened = view;
    view = NULL;
done:
    spanset_dataset_close(view);
    return status;
}

void spanset_dataset_close(spanset_dataset *view) {
    if (view != NULL) {
        dataset_close(view->data);
        free(view->instances);
        free(view);
    }
}

const spanset_manifest *spanset_dataset_manifest(const spanset_dataset *view) {
    return view->data->manifest;
}

const spanset_instance *spanset_dataset_instance_at(const spanset_dataset *view, size_t index) {
    return index < view->data->instance_count ? &view->instances[index] : NULL;
}

const spanset_instance *spanset_dataset_find(const spanset_dataset *view, const char *name) {
    return spanset_dataset_instance_at(view, name_index_find(&view->data->manifest->names, name));
}

const spanset_result *spanset_dataset_result_at(const spanset_dataset *view, size_t instance,
                                                size_t index) {
    const dataset *data = view->data;
    return instance < data->instance_count && index < data->instances[instance].result_count
               ? &data->instances[instance].results[index].result
               : NULL;
}

bool spanset_dataset_claims_at(const spanset_dataset *view, size_t instance, size_t index,
                               spanset_claims *claims) {
    if (spanset_dataset_result_at(view, instance, index) == NULL) {
        return false;
    }
    const spanset_claims own = claims_of_result(&view->data->instances[instance].results[index]);
    sized_give(claims, &own, sizeof own);
    return true;
}

static spanset_status expect_instance(const dataset *data, size_t instance, spanset_error *error) {
    return instance < data->instance_count
               ? SPANSET_OK
               : FAIL_AT(error, SPANSET_BAD_INPUT, data->directory, 0,
                         "there is no instance %zu; the dataset has %zu, numbered from 0", instance,
                         data->instance_count);
}

spanset_status spanset_dataset_read_graph(const spanset_dataset *view, size_t instance,
                                          spanset_graph *graph, spanset_error *error) {
    *graph = (spanset_graph){0};
    PASS(expect_instance(view->data, instance, error));
    return dataset_load_graph(view->data, instance, graph, error);
}

spanset_status spanset_dataset_read_certificate(const spanset_dataset *view, size_t instance,
                                                spanset_task task, char **text, size_t *length,
                                                spanset_error *error) {
    text_buffer read = {0};
    bool found = false;
    *text = NULL;
    *length = 0;
    PASS(expect_instance(view->data, instance, error));
    PASS(spanset_task_validate(task, error));
    const spanset_status status =
        dataset_load_certificate(view->data, instance, task, &read, &found, error);
    if (status != SPANSET_OK || !found) {
        text_free(&read);
        return status;
    }
    return text_release(&read, text, length, error);
}
