/* Certifying has two rounds. The first checks what is stored, so that the second knows what is
 * open: it can then estimate its time, and a job array is submitted only if there is work. */
#include "dataset/certify.h"

#include "base/context.h"
#include "base/pool.h"
#include "base/sized.h"
#include "dataset/build/import_network.h"
#include "dataset/query/where.h"
#include "dataset/store/changes.h"
#include "dataset/store/offer.h"
#include "dataset/store/records.h"

#include <stdatomic.h>
#include <stdlib.h>

typedef struct certify_job {
    const spanset_certify_options *options;
    const char *where;
    remote_solving remote;
    const spanset_context *context;
    dataset *data;
    record_book records;
    task_list selected;
    task_list audited;
    task_list open;
    atomic_bool *unusable; /* for each instance: its file is damaged */
    atomic_size_t progress;
    atomic_size_t solved;

    atomic_size_t failure_count;
    spanset_error first_failure;
} certify_job;

/* One bad instance should not cost a night's work on the others, so it fails the call at the end.
 */
static spanset_status defer(certify_job *job, spanset_status status, const spanset_error *error) {
    if (status == SPANSET_OK || status == SPANSET_SYSTEM) {
        return status;
    }
    if (atomic_fetch_add(&job->failure_count, 1) == 0) {
        job->first_failure = *error;
    } else {
        context_warn(job->context, "%s", error->message);
    }
    return SPANSET_OK;
}

/* Those with a certificate or a row. Without a selection, even if the manifest does not ask. */
static spanset_status find_stored_tasks(certify_job *job, spanset_error *error) {
    const spanset_selection *selection = &job->options->selection;
    const bool is_whole = selection->pattern_count == 0 && selection->problems == 0 &&
                          selection->bound_count == 0 && selection->shard.count == 0 &&
                          job->where == NULL;
    task_list *stored = &job->audited;
    stored->count = 0;
    PASS(task_list_add_stored(stored, job->data, error));
    size_t kept = 0;
    for (size_t index = 0; index < stored->count; index++) {
        if (is_whole || task_list_holds(&job->selected, stored->tasks[index])) {
            stored->tasks[kept++] = stored->tasks[index];
        }
    }
    stored->count = kept;
    return SPANSET_OK;
}

static spanset_status audit_instance(void *shared, uint64_t index, uint32_t slot,
                                     spanset_error *error) {
    (void)slot;
    spanset_status status = SPANSET_OK;
    certify_job *job = shared;
    const size_t instance = (size_t)index;
    const task_list part = task_list_of_instance(&job->audited, instance);
    spanset_graph graph = {0};
    /* Such a row's file could not be read, which must not pass for its having no task. */
    const instance_row *row = &job->data->instances[instance];
    const bool is_unread = instance_lacks_network(row) &&
                           selection_matches(&job->options->selection, row->recipe.name);
    if ((part.count == 0 && !is_unread) || job->unusable[instance] ||
        context_interrupted(job->context)) {
        return SPANSET_OK;
    }
    status = dataset_load_graph(job->data, instance, &graph, error);
    job->unusable[instance] = status != SPANSET_OK;
    for (size_t next = 0; next < part.count && status == SPANSET_OK; next++) {
        stored_certificate stored = {0};
        status = dataset_reconcile(job->data, instance, part.tasks[next].task, &graph, job->context,
                                   &stored, error);
        stored_certificate_free(&stored);
    }
    spanset_graph_free(&graph);
    const size_t checked = atomic_fetch_add(&job->progress, part.count) + part.count;
    context_progress(job->context, "check", checked, job->audited.count);
    return defer(job, status, error);
}

/* Checks what is stored, and corrects the table. */
static spanset_status audit(certify_job *job, spanset_error *error) {
    dataset *data = job->data;
    job->progress = 0;
    PASS(find_stored_tasks(job, error));
    PASS(pool_for(context_threads(job->context), data->instance_count, audit_instance, job, error));
    return dataset_merge(data, error);
}

static bool pass_interruption(void *user) {
    const certify_job *job = user;
    return context_interrupted(job->context);
}

static spanset_status solve(certify_job *job, dataset_task task, const spanset_graph *graph,
                            spanset_error *error) {
    spanset_status status = SPANSET_OK;
    const manifest_instance *instance = &job->data->manifest->instances[task.instance];
    const spanset_context context = {.threads = 1, .user = job, .interrupted = pass_interruption};
    stored_certificate stored = {0};
    spanset_solution solution = {0};
    bool is_whole = true;
    if (problem_is_of_flows(task.task.problem)) {
        PASS(import_check_network(job->data->source, instance, graph, job->context, &is_whole,
                                  error));
    }
    if (!is_whole) {
        return SPANSET_OK;
    }
    TRY(dataset_reconcile(job->data, task.instance, task.task, graph, NULL, &stored, error));
    if (result_is_closed(&stored.proved.result)) { /* by another process, since the first round */
        goto done;
    }
    const spanset_certificate previous = certificate_view(&stored);
    const spanset_solve_options options = {.task = task.task,
                                           .time_limit = job->options->has_time_limit
                                                             ? job->options->time_limit
                                                             : instance->set->certify.time_limit,
                                           .previous = stored.valid ? &previous : NULL};
    status = spanset_solve(graph, &options, &context, &solution, error);
    if (status != SPANSET_OK) {
        char name[TASK_NAME_SIZE];
        error_locate(error, task_name(task.task, name), 0);
        error_locate(error, instance->recipe.name, 0);
        goto done;
    }
    const result_change time = {CHANGE_ADD_TIME,
                                task.instance,
                                {solution.result, .solve_seconds = solution.solve_seconds,
                                 .check_seconds = solution.check_seconds}};
    TRY(dataset_offer(job->data, task.instance, graph, &solution, NULL, error));
    TRY(dataset_change(job->data, time, error));
    atomic_fetch_add(&job->solved, 1);
done:
    spanset_solution_free(&solution);
    stored_certificate_free(&stored);
    return status;
}

static spanset_status solve_task(void *shared, uint64_t index, uint32_t slot,
                                 spanset_error *error) {
    (void)slot;
    certify_job *job = shared;
    const dataset_task task = job->open.tasks[index];
    spanset_graph graph = {0};
    if (context_interrupted(job->context)) {
        return SPANSET_OK;
    }
    spanset_status status = dataset_load_graph(job->data, task.instance, &graph, error);
    if (status == SPANSET_OK) {
        status = solve(job, task, &graph, error);
    } else if (status == SPANSET_REJECTED && atomic_exchange(&job->unusable[task.instance], true)) {
        status = SPANSET_OK; /* it has been said */
    }
    spanset_graph_free(&graph);
    context_progress(job->context, "certify", atomic_fetch_add(&job->progress, 1) + 1,
                     job->open.count);
    return defer(job, status, error);
}

static spanset_status solve_remotely(certify_job *job, spanset_error *error) {
    size_t solved = 0;
    const spanset_status status =
        job->remote(job->data, &job->open, &job->options->job_array, job->context, &solved, error);
    job->solved = solved;
    /* A task that was killed may have left certificates without rows. */
    spanset_error later;
    const spanset_status audited = audit(job, status == SPANSET_OK ? error : &later);
    return status != SPANSET_OK ? status : audited;
}

/* Tasks without any result go first, so that a run that is cut short again still gets further. */
static spanset_status find_open_tasks(certify_job *job, spanset_error *error) {
    for (int round = 0; round < 2; round++) {
        for (size_t index = 0; index < job->selected.count; index++) {
            const dataset_task task = job->selected.tasks[index];
            result_row row;
            const bool was_tried = dataset_result(job->data, task.instance, task.task, &row);
            if (was_tried == (round == 1) && !result_is_closed(&row.result)) {
                PASS(task_list_add(&job->open, task.instance, task.task, error));
            }
        }
    }
    return SPANSET_OK;
}

static spanset_status solve_open_tasks(certify_job *job, spanset_error *error) {
    PASS(find_open_tasks(job, error));
    if (job->open.count == 0 || context_interrupted(job->context)) {
        return SPANSET_OK;
    }
    if (job->remote != NULL) {
        return solve_remotely(job, error);
    }
    job->progress = 0;
    context_progress(job->context, "certify", 0, job->open.count);
    const spanset_status status =
        pool_for(context_threads(job->context), job->open.count, solve_task, job, error);
    spanset_error later;
    const spanset_status merged = dataset_merge(job->data, status == SPANSET_OK ? error : &later);
    return status != SPANSET_OK ? status : merged;
}

static bool is_trivial(const spanset_result *result) {
    return result->outcome == SPANSET_INFEASIBLE ||
           (result->outcome == SPANSET_OPTIMAL && problem_maximizes(result->task.problem) &&
            result->value.magnitude == 0);
}

static void count_networks(const certify_job *job, spanset_certify_counts *counts) {
    for (size_t instance = 0; instance < job->data->instance_count; instance++) {
        const task_list part = task_list_of_instance(&job->selected, instance);
        bool is_network = false;
        bool trivial = false;
        for (size_t index = 0; index < part.count; index++) {
            result_row row;
            if (problem_is_of_flows(part.tasks[index].task.problem)) {
                (void)dataset_result(job->data, instance, part.tasks[index].task, &row);
                is_network = true;
                trivial |= is_trivial(&row.result);
                counts->unbounded += row.result.outcome == SPANSET_UNBOUNDED;
            }
        }
        counts->networks += is_network;
        counts->trivial += trivial;
    }
}

static void summarize(certify_job *job, spanset_certify_summary *summary) {
    summary->solved = job->solved;
    for (size_t index = 0; index < job->selected.count; index++) {
        const dataset_task task = job->selected.tasks[index];
        const instance_row *instance = &job->data->instances[task.instance];
        result_row row;
        bool compared = false;
        spanset_error contradiction;
        if (dataset_result(job->data, task.instance, task.task, &row)) {
            (void)defer(
                job, record_book_compare(&job->records, instance, &row, &compared, &contradiction),
                &contradiction);
        }
        summary->compared += compared;
        summary->closed += result_is_closed(&row.result);
    }
    summary->open = job->selected.count - summary->closed;
}

spanset_status dataset_certify(const char *directory, const spanset_certify_options *options,
                               const char *where, remote_solving remote,
                               const spanset_context *context, spanset_certify_counts *wanted,
                               spanset_error *error) {
    spanset_status status = SPANSET_OK;
    const spanset_certify_options defaults = {0};
    certify_job job = {.options = options != NULL ? options : &defaults,
                       .where = where,
                       .remote = remote,
                       .context = context};
    spanset_certify_counts counts = {.size = sizeof counts};
    TRY(dataset_open(directory, DATASET_UPDATE, &job.data, error));
    TRY(dataset_select(job.data, &job.options->selection, &job.selected, error));
    TRY(dataset_sift(job.data, where, context, &job.selected, error));
    TRY(record_book_read(job.options->records, job.data->manifest->name, &job.records, error));
    TRY(record_book_read_results(&job.records, error));
    TRY(ALLOCATE(job.unusable, job.data->instance_count, error));
    TRY(audit(&job, error));
    status = solve_open_tasks(&job, error);
    summarize(&job, &counts.tasks);
    count_networks(&job, &counts);
    if (status == SPANSET_OK && job.failure_count > 0) {
        *error = job.first_failure;
        status = error->status;
    }
done:
    sized_give(wanted, &counts, sizeof counts);
    free((void *)job.unusable);
    free(job.selected.tasks);
    free(job.audited.tasks);
    free(job.open.tasks);
    record_book_free(&job.records);
    dataset_close(job.data);
    return status;
}
