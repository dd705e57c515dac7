#include "dataset/query/where.h"

#include "base/context.h"
#include "base/pool.h"
#include "dataset/query/task_rows.h"
#include "dataset/store/bundle.h"
#include "dataset/store/certificates.h"
#include "dataset/store/instance_file.h"
#include "dataset/store/result_table.h"

#include <stdlib.h>

typedef struct measuring {
    dataset *data;
    const spanset_context *context;
} measuring;

static spanset_status measure_instance(void *shared, uint64_t index, uint32_t slot,
                                       spanset_error *error) {
    (void)slot;
    const measuring *job = shared;
    instance_row *row = &job->data->instances[index];
    spanset_graph graph = {0};
    if (instance_has_features(row)) {
        return SPANSET_OK;
    }
    PASS(context_poll(job->context, error));
    PASS(dataset_load_graph(job->data, (size_t)index, &graph, error));
    const spanset_status status =
        instance_measure(&graph, &(spanset_context){.threads = 1}, row, error);
    spanset_graph_free(&graph);
    return status;
}

static spanset_status describe_result(dataset *data, size_t instance, result_row *row,
                                      spanset_error *error) {
    spanset_status status = SPANSET_OK;
    stored_certificate stored = {.proved.result = row->result};
    TRY(dataset_load_certificate(data, instance, row->result.task, &stored.text, &stored.found,
                                 error));
    if (stored.found) {
        char credit[CREDIT_CELL_SIZE];
        stored.credit = credits_read(&stored.text);
        const result_row described = certificate_row(&stored, credit);
        TRY(text_pool_keep(&data->credits, described.credit, &row->credit, error));
        row->effort = described.effort;
        row->is_described = true;
    }
done:
    stored_certificate_free(&stored);
    return status;
}

static spanset_status note_certificate(void *user, const char *path, spanset_error *error) {
    (void)error;
    const dataset *data = user;
    dataset_task task;
    result_row *row = dataset_task_of_certificate(data, path, &task)
                          ? result_find(&data->instances[task.instance], task.task)
                          : NULL;
    if (row != NULL) {
        row->is_lost = false;
    }
    return SPANSET_OK;
}

/* A pack is taken at its table's word, since opening it takes long. */
static spanset_status look_for_certificates(dataset *data, spanset_error *error) {
    const file_source *source = data->source;
    const bool has_pack = source->is_record && records_have_pack(source);
    for (size_t instance = 0; instance < data->instance_count; instance++) {
        for (size_t index = 0; index < data->instances[instance].result_count; index++) {
            data->instances[instance].results[index].is_lost = !has_pack;
        }
    }
    return source->list(source, CERTIFICATES_FOLDER, note_certificate, data, error);
}

spanset_status dataset_complete(dataset *data, unsigned needs, const spanset_context *context,
                                spanset_error *error) {
    bool lacks_features = false;
    PASS((needs & NEEDS_CERTIFICATES) != 0 ? look_for_certificates(data, error) : SPANSET_OK);
    for (size_t instance = 0; instance < data->instance_count; instance++) {
        const instance_row *row = &data->instances[instance];
        lacks_features |= !instance_has_features(row);
        for (size_t index = 0; index < row->result_count; index++) {
            if ((needs & NEEDS_DESCRIPTION) != 0 && !row->results[index].is_described) {
                PASS(describe_result(data, instance, &row->results[index], error));
            }
        }
    }
    return (needs & NEEDS_FEATURES) != 0 && lacks_features && !data->source->is_record
               ? pool_for(context_threads(context), data->instance_count, measure_instance,
                          &(measuring){data, context}, error)
               : SPANSET_OK;
}

static spanset_status prepare(dataset *data, const char *where, const spanset_context *context,
                              column_set *columns, condition *test, spanset_error *error) {
    columns_start(columns);
    columns_add_families(columns, data->manifest);
    PASS(condition_parse(where, columns, context, test, error));
    return dataset_complete(data, test->needs, context, error);
}

spanset_status dataset_sift(dataset *data, const char *where, const spanset_context *context,
                            task_list *list, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    column_set columns;
    condition test = {0};
    size_t kept = 0;
    TRY(prepare(data, where, context, &columns, &test, error));
    for (size_t index = 0; index < list->count; index++) {
        const dataset_task task = list->tasks[index];
        bool holds = false;
        TRY(condition_test(&test,
                           &(task_row){data, &data->instances[task.instance], true, task.task},
                           &holds, error));
        list->tasks[kept] = task;
        kept += holds;
    }
    list->count = kept;
done:
    condition_free(&test);
    return status;
}

spanset_status dataset_choose_instances(dataset *data, const char *where,
                                        const spanset_context *context, bool *chosen,
                                        spanset_error *error) {
    spanset_status status = SPANSET_OK;
    column_set columns;
    condition test = {0};
    task_rows list = {0};
    TRY(prepare(data, where, context, &columns, &test, error));
    TRY(task_rows_add(&list, data, error));
    TRY(task_rows_sift(&list, &test, error));
    for (size_t instance = 0; instance < data->instance_count; instance++) {
        chosen[instance] = false;
    }
    for (size_t index = 0; index < list.count; index++) {
        chosen[task_row_index(&list.rows[index])] = true;
    }
done:
    free(list.rows);
    condition_free(&test);
    return status;
}
