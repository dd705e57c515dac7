#include "dataset/dataset.h"

#include "base/deadline.h"
#include "dataset/archive/archive_source.h"
#include "dataset/store/changes.h"
#include "dataset/store/instance_file.h"
#include "dataset/store/load.h"
#include "dataset/store/locks.h"
#include "dataset/store/result_table.h"

#include <pthread.h>
#include <stdlib.h>

/* A merge rewrites the whole table. Pausing for a multiple of its time keeps the total linear. */
#define LEAST_MERGE_PAUSE 2.0
#define MERGE_PAUSE_FACTOR 20.0

struct dataset_state {
    file_source *source;
    folder_lock lock;
    pthread_mutex_t mutex; /* guards the rows of results, and all that follows */
    result_change *changes;
    size_t change_count;
    size_t change_capacity;
    double next_merge;
};

static spanset_status sweep(const char *directory, spanset_error *error) {
    char *certificates = NULL;
    PASS(folder_sweep(directory, error));
    PASS(path_join(directory, CERTIFICATES_FOLDER, &certificates, error));
    const spanset_status status = folder_sweep(certificates, error);
    free(certificates);
    return status;
}

/* A damaged instance is left to whatever needs its graph. */
static spanset_status learn_networks(dataset *data, spanset_error *error) {
    const spanset_context one_thread = {.threads = 1};
    for (size_t index = 0; !data->source->is_record && index < data->instance_count; index++) {
        instance_row *row = &data->instances[index];
        if (instance_lacks_network(row)) {
            spanset_graph graph = {0};
            const spanset_status status =
                instance_audit(data->source, row, &one_thread, &graph, error);
            spanset_graph_free(&graph);
            PASS(tolerate(&(fault_sink){0}, status, error));
        }
    }
    return SPANSET_OK;
}

static spanset_status load(dataset *data, spanset_error *error) {
    data->source = data->state->source;
    data->directory = data->source->name;
    PASS(dataset_load(data, NULL, error));
    PASS(learn_networks(data, error));
    return timings_read(data->source, TIMINGS_FILE, &data->manifest->names, data->instances, error);
}

static spanset_status enter(dataset *data, const char *directory, dataset_access access,
                            spanset_error *error) {
    struct dataset_state *state = data->state;
    PASS(dataset_expect_folder(directory, error));
    PASS(folder_source_open(directory, &state->source, error));
    if (access == DATASET_UPDATE || access == DATASET_FROZEN) {
        const char *role = access == DATASET_UPDATE ? ROLE_UPDATE : ROLE_INSPECT;
        PASS(folder_lock_enter(state->source->name, role, &state->lock, error));
    }
    PASS(dataset_expect_finished(state->source->name, SPANSET_BAD_INPUT, error));
    PASS(load(data, error));
    return access == DATASET_UPDATE || access == DATASET_BUILD ? sweep(data->directory, error)
                                                               : SPANSET_OK;
}

static spanset_status start(dataset **data, spanset_error *error) {
    *data = NULL;
    PASS(ALLOCATE(*data, 1, error));
    PASS(ALLOCATE((*data)->state, 1, error));
    *(*data)->state = (struct dataset_state){.mutex = PTHREAD_MUTEX_INITIALIZER,
                                             .next_merge = wall_seconds() + LEAST_MERGE_PAUSE};
    return SPANSET_OK;
}

static spanset_status keep_if_open(spanset_status status, dataset **data) {
    if (status != SPANSET_OK) {
        dataset_close(*data);
        *data = NULL;
    }
    return status;
}

spanset_status dataset_open(const char *directory, dataset_access access, dataset **opened,
                            spanset_error *error) {
    spanset_status status = SPANSET_OK;
    TRY(start(opened, error));
    TRY(enter(*opened, directory, access, error));
done:
    return keep_if_open(status, opened);
}

spanset_status dataset_open_source(file_source *source, dataset **opened, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    TRY(start(opened, error));
    (*opened)->state->source = source;
    source = NULL;
    TRY(load(*opened, error));
done:
    source_close(source);
    return keep_if_open(status, opened);
}

spanset_status dataset_open_stored(const char *path, const spanset_context *context,
                                   dataset **opened, spanset_error *error) {
    file_source *source = NULL;
    if (!is_archive_path(path)) {
        return dataset_open(path, DATASET_READ, opened, error);
    }
    *opened = NULL;
    PASS(archive_source_open(path, context, &source, error));
    return dataset_open_source(source, opened, error);
}

void dataset_close(dataset *data) {
    if (data != NULL && data->state != NULL) {
        dataset_unload(data);
        folder_lock_leave(&data->state->lock);
        source_close(data->state->source);
        pthread_mutex_destroy(&data->state->mutex);
        free(data->state->changes);
        free(data->state);
    }
    free(data);
}

spanset_status dataset_load_graph(const dataset *data, size_t instance, spanset_graph *graph,
                                  spanset_error *error) {
    const spanset_context one_thread = {.threads = 1};
    return instance_load(data->source, &data->instances[instance], &one_thread, graph, error);
}

spanset_status dataset_load_certificate(const dataset *data, size_t instance, spanset_task task,
                                        text_buffer *text, bool *found, spanset_error *error) {
    char path[MEMBER_PATH_SIZE];
    certificate_path(data->instances[instance].recipe.name, task, path);
    return source_read_decoded(data->source, path, INPUT_BYTES, text, found, error);
}

bool dataset_result(const dataset *data, size_t instance, spanset_task task, result_row *row) {
    pthread_mutex_lock(&data->state->mutex);
    const result_row *found = result_find(&data->instances[instance], task);
    *row = found != NULL ? *found : (result_row){.result = {.task = task}};
    pthread_mutex_unlock(&data->state->mutex);
    return found != NULL;
}

static spanset_status apply(dataset *data, const result_change *change, spanset_error *error) {
    instance_row *instance = &data->instances[change->instance];
    const spanset_result *result = &change->row.result;
    result_row *row = result_find(instance, result->task);
    if (change->kind == CHANGE_RETRACT) {
        result_remove(instance, result->task);
    } else if (change->kind == CHANGE_ADD_TIME) {
        if (row != NULL) {
            row->solve_seconds += change->row.solve_seconds;
            row->check_seconds += change->row.check_seconds;
        }
    } else {
        PASS(result_add(instance, result->task, &row, error));
        if (change->kind == CHANGE_CORRECT || result_betters(&change->row, row) ||
            results_equal(&change->row, row)) {
            row->result = *result;
            row->has_upper_bound = change->row.has_upper_bound;
            row->upper_bound = change->row.upper_bound;
            row->is_described = true;
            row->effort = change->row.effort;
            row->credit = change->row.credit;
        }
    }
    return SPANSET_OK;
}

/* The caller holds the mutex. */
static spanset_status merge(dataset *data, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    struct dataset_state *state = data->state;
    const name_index *names = &data->manifest->names;
    const double started = wall_seconds();
    folder_lock lock = {0};
    if (state->change_count > 0) {
        TRY(folder_lock_tables(data->directory, &lock, error));
    }
    for (size_t index = 0; index < data->instance_count; index++) {
        data->instances[index].result_count = 0;
    }
    TRY(results_read(data->source, RESULTS_FILE, names, data->instances, &data->credits, NULL,
                     error));
    TRY(timings_read(data->source, TIMINGS_FILE, names, data->instances, error));
    for (size_t index = 0; index < state->change_count; index++) {
        TRY(apply(data, &state->changes[index], error));
    }
    if (state->change_count > 0) {
        TRY(results_write(data->directory, data->instances, data->instance_count, error));
    }
    state->change_count = 0;
done:
    folder_lock_leave(&lock);
    const double ended = wall_seconds();
    state->next_merge = ended + LEAST_MERGE_PAUSE + MERGE_PAUSE_FACTOR * (ended - started);
    return status;
}

spanset_status dataset_merge(dataset *data, spanset_error *error) {
    pthread_mutex_lock(&data->state->mutex);
    const spanset_status status = merge(data, error);
    pthread_mutex_unlock(&data->state->mutex);
    return status;
}

spanset_status dataset_change(dataset *data, result_change change, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    struct dataset_state *state = data->state;
    pthread_mutex_lock(&state->mutex);
    TRY(RESERVE(state->changes, state->change_capacity, state->change_count + 1, error));
    if (change.row.is_described) {
        TRY(text_pool_keep(&data->credits, change.row.credit, &change.row.credit, error));
    }
    TRY(apply(data, &change, error));
    state->changes[state->change_count++] = change;
    if (wall_seconds() >= state->next_merge) {
        TRY(merge(data, error));
    }
done:
    pthread_mutex_unlock(&state->mutex);
    return status;
}
