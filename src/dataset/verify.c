#include "dataset/verify.h"

#include "base/context.h"
#include "base/pool.h"
#include "dataset/archive/archive_source.h"
#include "dataset/build/import_files.h"
#include "dataset/build/import_network.h"
#include "dataset/build/make.h"
#include "dataset/selection.h"
#include "dataset/store/certificates.h"
#include "dataset/store/instance_file.h"
#include "dataset/store/load.h"
#include "dataset/store/locks.h"
#include "dataset/store/result_table.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define RECERTIFY "'spanset certify' mends it"

/* What one instance showed, kept until its turn to be reported. */
typedef struct findings {
    text_buffer faults; /* each followed by a NUL */
    uint64_t closed;
    uint64_t open;
} findings;

typedef struct verify_job {
    spanset_verify_options options;
    const spanset_context *context;
    dataset data;
    task_list stored; /* the tasks that have a certificate or a row */
    findings *slots;
    spanset_context each; /* for the work on one instance */
    spanset_verify_summary summary;
} verify_job;

static void report(void *user, const char *message) {
    verify_job *job = user;
    job->summary.faults++;
    if (job->options.fault != NULL) {
        job->options.fault(job->options.user, message);
    } else {
        context_warn(job->context, "%s", message);
    }
}

static void hold(void *user, const char *message) {
    findings *found = user;
    text_append(&found->faults, message, strlen(message) + 1);
}

static spanset_status verify_task(const verify_job *job, dataset_task task,
                                  const spanset_graph *graph, findings *found,
                                  spanset_error *error) {
    spanset_status status = SPANSET_OK;
    const instance_row *instance = &job->data.instances[task.instance];
    const result_row *row = result_find(instance, task.task);
    char name[TASK_NAME_SIZE];
    char claimed[RESULT_TEXT_SIZE];
    char proved[RESULT_TEXT_SIZE];
    char credit[CREDIT_CELL_SIZE];
    stored_certificate stored = {0};
    TRY(certificate_load(job->data.source, instance->recipe.name, task.task, graph, &stored,
                         error));
    if (!stored.found) {
        TRY(FAIL_AT(error, SPANSET_REJECTED, stored.name, 0,
                    "the certificate is missing; " RECERTIFY));
    }
    if (row == NULL || !results_equal(row, &stored.proved)) {
        TRY(FAIL(error, SPANSET_REJECTED,
                 "%s/" RESULTS_FILE ": the row of %s for %s (%s) is not what its certificate "
                 "proves (%s); " RECERTIFY,
                 job->data.source->name, instance->recipe.name, task_name(task.task, name),
                 row != NULL ? result_describe(row, claimed) : "missing",
                 result_describe(&stored.proved, proved)));
    }
    const result_row earned = certificate_row(&stored, credit);
    const char *column = result_row_difference(row, &earned);
    if (column != NULL) {
        TRY(FAIL(error, SPANSET_REJECTED,
                 "%s/" RESULTS_FILE ": the %s of %s for %s is not its certificate's; " RECERTIFY,
                 job->data.source->name, column, instance->recipe.name,
                 task_name(task.task, name)));
    }
    ++*(result_is_closed(&stored.proved.result) ? &found->closed : &found->open);
done:
    stored_certificate_free(&stored);
    return status;
}

/* An import is always made again, since nothing else ties its instance to the manifest's hash. */
static spanset_status verify_recipe(const verify_job *job, size_t index, spanset_error *error) {
    const dataset *data = &job->data;
    const instance_row *row = &data->instances[index];
    if (!job->options.regenerate && data->manifest->instances[index].import == NULL) {
        return SPANSET_OK;
    }
    made_instance made;
    PASS(make_instance_file(data->manifest, index, data->source, false, &job->each, &made, error));
    return strcmp(made.row.sha256, row->sha256) == 0 && made.row.format == row->format
               ? SPANSET_OK
               : FAIL(error, SPANSET_REJECTED,
                      "%s/%s: the manifest makes other bytes than its row of " INSTANCES_FILE
                      " records; delete the file, and 'spanset build' restores it",
                      data->source->name, row->file);
}

static spanset_status examine(void *shared, uint64_t number, uint32_t slot, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    const verify_job *job = shared;
    const size_t index = (size_t)number;
    instance_row *row = &job->data.instances[index];
    const task_list tasks = task_list_of_instance(&job->stored, index);
    findings *found = &job->slots[slot];
    const fault_sink faults = {hold, found};
    spanset_graph graph = {0};
    if (context_interrupted(job->context)) {
        return FAIL(error, SPANSET_SYSTEM, "interrupted before everything was verified");
    }
    if (row->file == NULL) {
        return SPANSET_OK;
    }
    PASS(tolerate(&faults, verify_recipe(job, index, error), error));
    TRY(instance_audit(job->data.source, row, &job->each, &graph, error));
    /* A faulty copy has been reported with the recipe. */
    TRY(tolerate(&(fault_sink){0},
                 import_check_network(job->data.source, &job->data.manifest->instances[index],
                                      &graph, job->context, NULL, error),
                 error));
    for (size_t next = 0; next < tasks.count; next++) {
        TRY(tolerate(&faults, verify_task(job, tasks.tasks[next], &graph, found, error), error));
    }
done:
    spanset_graph_free(&graph);
    return tolerate(&faults, status, error);
}

static spanset_status announce(void *shared, uint64_t number, uint32_t slot, spanset_error *error) {
    verify_job *job = shared;
    findings *found = &job->slots[slot];
    PASS(text_status(&found->faults, error));
    for (size_t start = 0; start < found->faults.length;) {
        report(job, found->faults.bytes + start);
        start += strlen(found->faults.bytes + start) + 1;
    }
    job->summary.closed += found->closed;
    job->summary.open += found->open;
    text_free(&found->faults);
    *found = (findings){0};
    context_progress(job->context, "verify", number + 1, job->data.instance_count);
    return SPANSET_OK;
}

/* A file that could be taken for part of the dataset is a fault. Notes and the like are not. */
static spanset_status note_stranger(void *user, const char *path, spanset_error *error) {
    verify_job *job = user;
    if (path_name(path)[0] == '.') {
        return SPANSET_OK;
    }
    error_set(error, SPANSET_REJECTED, NULL, 0,
              "%s/%s: this file is no part of the dataset; move it elsewhere",
              job->data.source->name, path);
    if (path_has_suffix(path, ".gz")) {
        report(job, error->message);
    } else {
        context_warn(job->context, "%s", error->message);
    }
    return SPANSET_OK;
}

static spanset_status note_instance(void *user, const char *path, spanset_error *error) {
    const verify_job *job = user;
    char name[MEMBER_PATH_SIZE];
    (void)snprintf(name, sizeof name, "%s", path_name(path));
    for (char *dot = strrchr(name, '.'); dot != NULL; dot = strrchr(name, '.')) {
        *dot = '\0';
        const size_t index = name_index_find(&job->data.manifest->names, name);
        const char *file = index != NAME_NOT_FOUND ? job->data.instances[index].file : "";
        if (file == NULL || strcmp(file, path) == 0) {
            return SPANSET_OK;
        }
    }
    return note_stranger(user, path, error);
}

static spanset_status note_certificate(void *user, const char *path, spanset_error *error) {
    verify_job *job = user;
    dataset_task task;
    return dataset_task_of_certificate(&job->data, path, &task)
               ? task_list_add(&job->stored, task.instance, task.task, error)
               : note_stranger(user, path, error);
}

static spanset_status take_stock(verify_job *job, spanset_error *error) {
    const dataset *data = &job->data;
    const file_source *source = data->source;
    PASS(source->list(source, INSTANCES_FOLDER, note_instance, job, error));
    PASS(source->list(source, CERTIFICATES_FOLDER, note_certificate, job, error));
    PASS(imports_list_unused(data->manifest, source, note_stranger, job, error));
    PASS(task_list_add_rows(&job->stored, data, error));
    task_list_sort(&job->stored);
    return SPANSET_OK;
}

static spanset_status count_uncertified(verify_job *job, spanset_error *error) {
    task_list wanted;
    PASS(dataset_select_planned(&job->data, &wanted, error));
    for (size_t index = 0; index < wanted.count; index++) {
        const dataset_task task = wanted.tasks[index];
        job->summary.uncertified +=
            result_find(&job->data.instances[task.instance], task.task) == NULL;
    }
    free(wanted.tasks);
    return SPANSET_OK;
}

static spanset_status verify_all(verify_job *job, const fault_sink *faults, spanset_error *error) {
    PASS(dataset_load(&job->data, faults, error));
    PASS(take_stock(job, error));
    const size_t count = job->data.instance_count;
    const uint32_t threads = context_threads(job->context);
    const uint32_t slot_count = pipeline_slots(threads, count);
    job->summary.instances = count;
    job->each.threads = threads / pool_slots(threads, count);
    PASS(ALLOCATE(job->slots, slot_count, error));
    const spanset_status status = pipeline_run(threads, count, examine, announce, job, error);
    for (uint32_t slot = 0; slot < slot_count; slot++) {
        text_free(&job->slots[slot].faults);
    }
    free(job->slots);
    /* By now every row knows its network, and so its tasks. */
    return status == SPANSET_OK ? count_uncertified(job, error) : status;
}

spanset_status verify_source(const file_source *source, const spanset_verify_options *options,
                             const spanset_context *context, spanset_verify_summary *summary,
                             spanset_error *error) {
    verify_job job = {.options = options != NULL ? *options : (spanset_verify_options){0},
                      .context = context,
                      .data = {.directory = source->name, .source = source}};
    const fault_sink faults = {report, &job};
    const spanset_status status = tolerate(&faults, verify_all(&job, &faults, error), error);
    free(job.stored.tasks);
    dataset_unload(&job.data);
    if (summary != NULL) {
        *summary = job.summary;
    }
    if (status == SPANSET_OK && job.summary.faults > 0) {
        return FAIL_AT(error, SPANSET_REJECTED, source->name, 0,
                       "the dataset does not verify: %" PRIu64 " fault%s", job.summary.faults,
                       job.summary.faults == 1 ? "" : "s");
    }
    return status;
}

static spanset_status open_folder(const char *path, file_source **source, folder_lock *lock,
                                  spanset_error *error) {
    PASS(dataset_expect_folder(path, error));
    PASS(folder_source_open(path, source, error));
    PASS(folder_lock_enter((*source)->name, ROLE_INSPECT, lock, error));
    return dataset_expect_finished((*source)->name, SPANSET_REJECTED, error);
}

spanset_status spanset_verify(const char *path, const spanset_verify_options *options,
                              const spanset_context *context, spanset_verify_summary *summary,
                              spanset_error *error) {
    spanset_status status = SPANSET_OK;
    file_source *source = NULL;
    folder_lock lock = {0};
    if (summary != NULL) {
        *summary = (spanset_verify_summary){0};
    }
    TRY(is_archive_path(path) ? archive_source_open(path, context, &source, error)
                              : open_folder(path, &source, &lock, error));
    TRY(verify_source(source, options, context, summary, error));
done:
    folder_lock_leave(&lock);
    source_close(source);
    return status;
}
