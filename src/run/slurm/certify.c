/* spanset_certify, which lies here because its options may ask for a job array. */
#include "dataset/certify.h"

#include "run/slurm/job_array.h"

#include <stdlib.h>

/* A task that the array has worked on gets time added to its row. */
typedef struct array_watch {
    dataset *data;
    const task_list *open;
    double *seconds_before;
} array_watch;

static uint64_t count_worked_on(void *user) {
    const array_watch *watch = user;
    spanset_error ignored;
    uint64_t count = 0;
    (void)dataset_merge(watch->data, &ignored);
    for (size_t index = 0; index < watch->open->count; index++) {
        const dataset_task task = watch->open->tasks[index];
        result_row row;
        (void)dataset_result(watch->data, task.instance, task.task, &row);
        count += row.solve_seconds > watch->seconds_before[index] || result_is_closed(&row.result);
    }
    return count;
}

static spanset_status solve_on_cluster(dataset *data, const task_list *open,
                                       const spanset_job_array *array,
                                       const spanset_context *context, size_t *solved,
                                       spanset_error *error) {
    array_watch watch = {.data = data, .open = open};
    PASS(ALLOCATE(watch.seconds_before, open->count, error));
    for (size_t index = 0; index < open->count; index++) {
        result_row row;
        (void)dataset_result(data, open->tasks[index].instance, open->tasks[index].task, &row);
        watch.seconds_before[index] = row.solve_seconds;
    }
    const job_work work = {data->directory, "certify", open->count, count_worked_on, &watch};
    const spanset_status status = job_array_run(array, &work, context, error);
    *solved = (size_t)count_worked_on(&watch);
    free(watch.seconds_before);
    return status;
}

spanset_status spanset_certify_counting(const char *directory,
                                        const spanset_certify_options *options, const char *where,
                                        const spanset_context *context,
                                        spanset_certify_counts *counts, spanset_error *error) {
    const bool on_cluster = options != NULL && options->job_array.task_count > 0;
    return dataset_certify(directory, options, where, on_cluster ? solve_on_cluster : NULL, context,
                           counts, error);
}

spanset_status spanset_certify_where(const char *directory, const spanset_certify_options *options,
                                     const char *where, const spanset_context *context,
                                     spanset_certify_summary *summary, spanset_error *error) {
    spanset_certify_counts counts = {.size = sizeof counts};
    const spanset_status status =
        spanset_certify_counting(directory, options, where, context, &counts, error);
    if (summary != NULL) {
        *summary = counts.tasks;
    }
    return status;
}

spanset_status spanset_certify(const char *directory, const spanset_certify_options *options,
                               const spanset_context *context, spanset_certify_summary *summary,
                               spanset_error *error) {
    return spanset_certify_where(directory, options, NULL, context, summary, error);
}
