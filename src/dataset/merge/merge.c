#include <spanset/merge.h>

#include "base/context.h"
#include "base/sized.h"
#include "base/suggest.h"
#include "dataset/merge/files.h"
#include "dataset/store/bundle.h"
#include "dataset/store/credit.h"
#include "dataset/store/load.h"
#include "dataset/store/result_table.h"

#include <stdlib.h>
#include <string.h>

typedef struct merge_job {
    spanset_merge_options options;
    merge_scope scope;
    intake work;
    dataset **donors; /* for each source that is a dataset */
    arena memory;
} merge_job;

/* A network's graph alone makes it no stranger if it has a tree to give. */
static bool is_stranger(const twin_index *twins, const instance_row *row) {
    bool is_known = twin_first(twins, instance_identity(row)) != NAME_NOT_FOUND;
    for (size_t index = 0; index < row->result_count; index++) {
        const char *fingerprint = instance_fingerprint(row, row->results[index].result.task);
        is_known |= twin_first(twins, fingerprint) != NAME_NOT_FOUND;
    }
    return !is_known;
}

static spanset_status add_results(merge_job *job, const dataset *donor, const task_list *stored,
                                  spanset_error *error) {
    intake *work = &job->work;
    size_t strangers = 0;
    for (size_t index = 0; index < donor->instance_count; index++) {
        strangers += is_stranger(&work->twins, &donor->instances[index]);
    }
    if (strangers == donor->instance_count) {
        return FAIL_AT(error, SPANSET_REJECTED, donor->directory, 0, "it shares no graph with %s",
                       work->data->directory);
    }
    if (strangers > 0) {
        context_note(work->context, "%s: %zu of its %zu graphs are not in %s, and are passed over",
                     donor->directory, strangers, donor->instance_count, work->data->directory);
    }
    size_t unshipped = 0;
    for (size_t index = 0; index < stored->count; index++) {
        const spanset_task task = stored->tasks[index].task;
        const instance_row *row = &donor->instances[stored->tasks[index].instance];
        const result_row *result = result_find(row, task);
        FOR_EACH_TWIN(instance, &work->twins, instance_fingerprint(row, task)) {
            const contribution offered = {{instance, task}, .source = donor->source, .donor = row};
            if (!scope_admits(&job->scope, offered.target) ||
                !instance_may_pose(&work->data->instances[instance], task.problem)) {
                continue;
            }
            if (result != NULL && result->is_unshipped) {
                unshipped++;
            } else {
                PASS(intake_add(work, offered, error));
            }
        }
    }
    if (unshipped > 0) {
        context_note(work->context,
                     "%s: %zu of its results ship no certificate, and are passed over",
                     donor->manifest->name, unshipped);
    }
    return SPANSET_OK;
}

static spanset_status add_source(merge_job *job, const char *path, dataset **donor,
                                 spanset_error *error) {
    spanset_status status = SPANSET_OK;
    task_list stored = {0};
    bool is_dataset = names_bundled_set(path);
    if (!is_dataset) {
        PASS(holds_dataset(path, &is_dataset, error));
    }
    if (!is_dataset) {
        return intake_add_files(&job->work, &job->scope, path, &job->memory, error);
    }
    status = dataset_open_named(job->options.bundle, path, job->work.context, donor, error);
    TRY(names_bundled_set(path) ? status : as_rejection(status, error));
    TRY(task_list_add_stored(&stored, *donor, error));
    TRY(add_results(job, *donor, &stored, error));
done:
    free(stored.tasks);
    return status;
}

static spanset_status read_options(merge_job *job, const spanset_merge_options *given,
                                   spanset_error *error) {
    spanset_merge_options *options = &job->options;
    char credit[CREDIT_MAX_BYTES + 1];
    PASS(sized_copy(options, sizeof *options, given, error));
    PASS(paths_validate(options->sources, options->source_count, error));
    if (options->source_count == 0) {
        return FAIL(error, SPANSET_BAD_INPUT, "there is nothing to merge; name a source");
    }
    if (options->credit != NULL && !credit_copy(options->credit, strlen(options->credit), credit)) {
        return FAIL(error, SPANSET_BAD_INPUT, "a credit is one line of at most %d bytes of UTF-8",
                    CREDIT_MAX_BYTES);
    }
    job->scope.tasks = (spanset_selection){.problems = options->problems,
                                           .bounds = options->bounds,
                                           .bound_count = options->bound_count};
    return selection_validate(&job->scope.tasks, error);
}

static spanset_status find_instance(const dataset *data, const char *name, size_t *instance,
                                    spanset_error *error) {
    *instance = name != NULL ? name_index_find(&data->manifest->names, name) : NAME_NOT_FOUND;
    if (name == NULL || *instance != NAME_NOT_FOUND) {
        return SPANSET_OK;
    }
    suggestion hint = {.typed = name};
    for (size_t index = 0; index < data->instance_count; index++) {
        suggestion_offer(&hint, data->instances[index].recipe.name);
    }
    return FAIL_AT(error, SPANSET_BAD_INPUT, data->directory, 0,
                   "there is no instance '%.200s'; %s", name, suggestion_text(&hint));
}

spanset_status spanset_merge(const char *directory, const spanset_merge_options *options,
                             const spanset_context *context, uint64_t *checked,
                             spanset_error *error) {
    spanset_status status = SPANSET_OK;
    merge_job job = {0};
    dataset *data = NULL;
    TRY(read_options(&job, options, error));
    TRY(dataset_open(directory, DATASET_UPDATE, &data, error));
    TRY(find_instance(data, job.options.instance, &job.scope.instance, error));
    TRY(intake_start(data, context, &job.work, error));
    job.work.credit = job.options.credit;
    job.work.improved = job.options.improved;
    job.work.user = job.options.user;
    TRY(ALLOCATE(job.donors, job.options.source_count, error));
    for (size_t index = 0; index < job.options.source_count && status == SPANSET_OK; index++) {
        status = add_source(&job, job.options.sources[index], &job.donors[index], error);
    }
    status = status == SPANSET_OK ? intake_run(&job.work, error) : status;
    status = advise(status, "nothing is merged", error);
done:
    if (checked != NULL) {
        *checked = status == SPANSET_OK ? job.work.count : 0;
    }
    for (size_t index = 0; job.donors != NULL && index < job.options.source_count; index++) {
        dataset_close(job.donors[index]);
    }
    free((void *)job.donors);
    arena_free(&job.memory);
    intake_free(&job.work);
    dataset_close(data);
    return status;
}
