/* Planning the runs that are left, and making them here or on a cluster. */
#include <spanset/run.h>

#include "base/context.h"
#include "base/pool.h"
#include "base/sized.h"
#include "dataset/build/import_network.h"
#include "dataset/query/where.h"
#include "run/attempt.h"
#include "run/process/process.h"
#include "run/series_folder.h"
#include "run/slurm/job_array.h"
#include "solve/method.h"

#include <inttypes.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>

enum {
    MOST_RUNS = 10000000,
    MOST_FAILURES_SHOWN = 3
};

typedef struct run_job {
    const spanset_run_options *options;
    const spanset_context *context;
    dataset *data;
    solver_command command;
    series_folder folder;
    run_key *selected;
    size_t selected_count;
    run_key *left;
    size_t left_count;
    atomic_bool *settled;         /* for each run that is left: it will offer nothing more */
    atomic_size_t settled_prefix; /* all before it are; it may lag behind */
    atomic_size_t finished;
    atomic_size_t improved;
    atomic_size_t failed;
    atomic_bool has_warned;
} run_job;

static spanset_status check_options(const spanset_run_options *options, spanset_error *error) {
    if ((options->method == NULL) == (options->solver.command == NULL)) {
        return FAIL(error, SPANSET_BAD_INPUT,
                    "give either --method NAME or --solver 'PROGRAM {instance} {tree}'");
    }
    if (options->method == NULL && options->setting_count > 0) {
        return FAIL(error, SPANSET_BAD_INPUT,
                    "'%s=%s' would be a method's setting; a solver's go inside its command",
                    options->settings[0].key, options->settings[0].value);
    }
    if (options->method != NULL &&
        (options->solver.memory_limit > 0 || options->solver.format != NULL)) {
        return FAIL(error, SPANSET_BAD_INPUT,
                    "a method runs inside spanset, with no format or memory limit of its own; use "
                    "--solver 'spanset solve {instance} --problem {problem} --method %s "
                    "--certificate {tree}'",
                    options->method);
    }
    if (options->fresh && options->selection.shard.count > 0) {
        return FAIL(error, SPANSET_BAD_INPUT,
                    "--fresh would discard the other shards' runs; use it without --shard");
    }
    if (options->repeats > 0 && options->seed > UINT64_MAX - (options->repeats - 1)) {
        return FAIL(error, SPANSET_BAD_INPUT, "the seeds would pass 2^64; give a smaller --seed");
    }
    PASS(selection_validate(&options->selection, error));
    PASS(shard_check(options->selection.shard, error));
    return options->name != NULL ? series_name_check(options->name, error) : SPANSET_OK;
}

/* A method leaves out the manifest's problems that it does not solve, unless that is all. */
static spanset_status keep_solvable(const spanset_run_options *options, task_list *list,
                                    spanset_error *error) {
    const method *chosen = NULL;
    PASS(method_find(options->method, &chosen, error));
    size_t kept = 0;
    for (size_t index = 0; index < list->count; index++) {
        if (options->selection.problems != 0 ||
            (chosen->about.problems & SOLVES(list->tasks[index].task.problem)) != 0) {
            list->tasks[kept++] = list->tasks[index];
        }
    }
    list->count = kept > 0 ? kept : list->count;
    spanset_solve_options solving = {.method = options->method,
                                     .settings = options->settings,
                                     .setting_count = options->setting_count};
    for (size_t index = 0; index < list->count; index++) {
        solving.task = list->tasks[index].task;
        PASS(spanset_solve_validate(&solving, error));
    }
    return SPANSET_OK;
}

static void warn_of_unseen_bounds(const run_job *job, const task_list *list) {
    bool bounded = false;
    for (size_t index = 0; index < list->count; index++) {
        bounded = bounded || list->tasks[index].task.bound != 0;
    }
    if (bounded && !job->command.takes_model && !job->command.uses[PLACE_BOUND]) {
        context_warn(job->context, "the solver is not told the degree bound; pass it {bound}");
    }
}

/* Seed by seed, so that an unfinished series covers the tasks evenly. All of the list is dealt, and
 * the wanted part kept. */
static spanset_status deal_runs(run_job *job, const task_list *list, const task_list *wanted,
                                spanset_error *error) {
    const spanset_run_options *options = job->options;
    const uint64_t total = (uint64_t)list->count * (options->repeats > 0 ? options->repeats : 1);
    if (total == 0) {
        return FAIL_AT(error, SPANSET_BAD_INPUT, job->data->directory, 0,
                       "the manifest asks for no problem; choose one with --problem");
    }
    if (total > MOST_RUNS) {
        return FAIL(error, SPANSET_BAD_INPUT, "that makes %" PRIu64 " runs, and the limit is %d",
                    total, MOST_RUNS);
    }
    PASS(ALLOCATE(job->selected, total, error));
    for (uint64_t number = 0; number < total; number++) {
        const dataset_task *task = &list->tasks[number % list->count];
        if (shard_holds(options->selection.shard, number) && task_list_holds(wanted, *task)) {
            job->selected[job->selected_count++] =
                (run_key){task->instance, task->task, options->seed + number / list->count};
        }
    }
    return SPANSET_OK;
}

static spanset_status select_runs(run_job *job, const char *where, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    task_list list = {0};
    task_list wanted = {0};
    spanset_selection whole = job->options->selection;
    whole.shard = (spanset_shard){0};
    TRY(dataset_select(job->data, &whole, &list, error));
    for (size_t index = 0; index < list.count; index++) {
        TRY(task_list_add(&wanted, list.tasks[index].instance, list.tasks[index].task, error));
    }
    TRY(dataset_sift(job->data, where, job->context, &wanted, error));
    if (job->options->method != NULL) {
        TRY(keep_solvable(job->options, &list, error));
    } else {
        warn_of_unseen_bounds(job, &wanted);
    }
    TRY(deal_runs(job, &list, &wanted, error));
done:
    free(wanted.tasks);
    free(list.tasks);
    return status;
}

static bool betters_dataset(const dataset *data, size_t instance, const spanset_claims *found) {
    const result_row offered = result_of_claims(found);
    result_row row = {0};
    (void)dataset_result(data, instance, found->result.task, &row);
    return result_betters(&offered, &row);
}

/* A run whose solution a kill kept out of results.csv is made again. */
static bool is_left(const run_job *job, const run_record *record) {
    if (record == NULL || (job->options->retry && !run_succeeded(record))) {
        return true;
    }
    const spanset_outcome proved = record->verdict == SPANSET_RUN_INFEASIBLE  ? SPANSET_INFEASIBLE
                                   : record->verdict == SPANSET_RUN_UNBOUNDED ? SPANSET_UNBOUNDED
                                                                              : SPANSET_UNKNOWN;
    const spanset_claims found = {.result = {.task = record->key.task,
                                             .outcome = proved,
                                             .has_value = record->has_value,
                                             .value = record->value}};
    return betters_dataset(job->data, record->key.instance, &found);
}

static spanset_status find_runs_left(run_job *job, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    run_series series = {0};
    /* Whoever held the series before us may have bettered the dataset. */
    TRY(dataset_merge(job->data, error));
    TRY(series_load(job->data, job->folder.path, &series, error));
    TRY(ALLOCATE(job->left, job->selected_count, error));
    TRY(ALLOCATE(job->settled, job->selected_count, error));
    for (size_t index = 0; index < job->selected_count; index++) {
        if (is_left(job, series_find(&series, job->selected[index]))) {
            job->left[job->left_count++] = job->selected[index];
        }
    }
done:
    series_free(&series);
    return status;
}

static bool pass_interruption(void *user) {
    const run_job *job = user;
    return context_interrupted(job->context);
}

/* What a format loses of one instance, it loses of the next. */
static void pass_first_warning(void *user, const char *message) {
    run_job *job = user;
    if (!atomic_exchange(&job->has_warned, true)) {
        context_warn(job->context, "%s", message);
    }
}

static spanset_status make_attempt(run_job *job, uint32_t slot, run_attempt *attempt,
                                   spanset_error *error) {
    if (job->options->method != NULL) {
        return attempt_method(attempt, error);
    }
    char *work = NULL;
    PASS(path_format(&work, error, "%s/" RUN_WORK_FOLDER "/%" PRIu32 "-of-%" PRIu32 ".%" PRIu32,
                     job->folder.path, job->options->selection.shard.index,
                     job->options->selection.shard.count, slot));
    const spanset_status status =
        attempt_solver(attempt, &job->command, job->folder.path, work, error);
    free(work);
    return status;
}

/* Of equally good solutions the dataset keeps the first, which must not depend on the threads. Runs
 * start in order, so those that we wait for are under way. */
static void await_earlier_seeds(run_job *job, size_t index) {
    const double pause = 0.01;
    const run_key key = job->left[index];
    size_t earlier = job->settled_prefix;
    while (earlier < index && job->settled[earlier]) {
        earlier++;
    }
    job->settled_prefix = earlier;
    for (; earlier < index; earlier++) {
        const run_key other = job->left[earlier];
        while (other.instance == key.instance && task_order(other.task, key.task) == 0 &&
               !job->settled[earlier]) {
            (void)pause_unless_interrupted(pause, NULL);
        }
    }
}

static spanset_status store_solution(dataset *data, const run_attempt *attempt, bool *improved,
                                     spanset_error *error) {
    const run_key key = attempt->record.key;
    const spanset_solution *solution = &attempt->solution;
    if (solution->certificate != NULL) {
        return dataset_offer(data, key.instance, attempt->graph, solution, improved, error);
    }
    return problem_is_of_flows(key.task.problem)
               ? dataset_offer_flow(data, key.instance, attempt->graph, key.task, &attempt->flow,
                                    improved, error)
               : dataset_offer_tree(data, key.instance, attempt->graph, key.task, &solution->tree,
                                    improved, error);
}

static spanset_status offer(run_job *job, size_t index, const run_attempt *attempt,
                            spanset_error *error) {
    spanset_claims found = {.size = sizeof found, .result = attempt->solution.result};
    bool improved = false;
    if (attempt->solution.certificate != NULL) {
        PASS(spanset_solution_claims(&attempt->solution, &found, error));
    }
    if (betters_dataset(job->data, attempt->record.key.instance, &found)) {
        await_earlier_seeds(job, index);
        PASS(store_solution(job->data, attempt, &improved, error));
    }
    atomic_fetch_add(&job->improved, improved ? 1 : 0);
    return SPANSET_OK;
}

static void announce(run_job *job, const run_record *record) {
    const bool noteworthy =
        record->detail[0] != '\0' && (job->options->method == NULL || !run_succeeded(record));
    if (noteworthy && atomic_fetch_add(&job->failed, 1) < MOST_FAILURES_SHOWN) {
        char stem[RUN_STEM_SIZE];
        run_stem(job->data, record->key, stem);
        context_warn(job->context, "%s: %s: %s", stem, spanset_verdict_name(record->verdict),
                     record->detail);
    }
    context_progress(job->context, "run", atomic_fetch_add(&job->finished, 1) + 1, job->left_count);
}

static spanset_status run_one(void *shared, uint64_t index, uint32_t slot, spanset_error *error) {
    run_job *job = shared;
    if (context_interrupted(job->context)) {
        job->settled[index] = true;
        return SPANSET_OK;
    }
    spanset_status status = SPANSET_OK;
    const run_key key = job->left[index];
    const manifest_instance *instance = &job->data->manifest->instances[key.instance];
    const manifest_set *set = instance->set;
    const spanset_context context = {
        .threads = 1, .user = job, .warn = pass_first_warning, .interrupted = pass_interruption};
    spanset_graph graph = {0};
    run_attempt attempt = {.data = job->data,
                           .options = job->options,
                           .context = &context,
                           .graph = &graph,
                           .time_limit = job->options->has_time_limit ? job->options->time_limit
                                                                      : set->certify.time_limit,
                           .record = {.key = key}};
    attempt.record.detail = attempt.detail;
    TRY(dataset_load_graph(job->data, key.instance, &graph, error));
    if (problem_is_of_flows(key.task.problem)) {
        TRY(import_check_network(job->data->source, instance, &graph, &context, NULL, error));
    }
    TRY(make_attempt(job, slot, &attempt, error));
    if (!attempt.interrupted) {
        TRY(offer(job, (size_t)index, &attempt, error));
        TRY(series_store(job->data, job->folder.path, &attempt.record, error));
        announce(job, &attempt.record);
    }
done:
    job->settled[index] = true;
    spanset_flow_free(&attempt.flow);
    spanset_solution_free(&attempt.solution);
    spanset_graph_free(&graph);
    return status;
}

static uint64_t count_recorded(void *user) {
    const run_job *job = user;
    spanset_error ignored;
    run_series series = {0};
    uint64_t count = 0;
    if (series_load(job->data, job->folder.path, &series, &ignored) == SPANSET_OK) {
        for (size_t index = 0; index < job->left_count; index++) {
            const run_record *record = series_find(&series, job->left[index]);
            count += record != NULL && (!job->options->retry || run_succeeded(record)) ? 1 : 0;
        }
    }
    series_free(&series);
    return count;
}

static spanset_status make_runs(run_job *job, spanset_error *error) {
    if (job->left_count == 0) {
        return SPANSET_OK;
    }
    if (job->options->job_array.task_count > 0) {
        const job_work work = {job->data->directory, "run", job->left_count, count_recorded, job};
        return job_array_run(&job->options->job_array, &work, job->context, error);
    }
    context_progress(job->context, "run", 0, job->left_count);
    return pool_for(context_threads(job->context), job->left_count, run_one, job, error);
}

/* What has been done is merged even after a failure, whose message comes first. */
static spanset_status run_and_merge(run_job *job, spanset_error *error) {
    spanset_error later;
    const spanset_status status = make_runs(job, error);
    spanset_error *merge_error = status == SPANSET_OK ? error : &later;
    spanset_status merged = dataset_merge(job->data, merge_error);
    if (merged == SPANSET_OK) {
        merged = series_merge(job->data, job->folder.path, merge_error);
    }
    return status != SPANSET_OK ? status : merged;
}

static uint64_t *count_of(spanset_run_counts *counts, spanset_verdict verdict) {
    if (verdict < SPANSET_VERDICT_COUNT) {
        return &counts->summary.verdicts[verdict];
    }
    return verdict == SPANSET_RUN_UNBOUNDED ? &counts->unbounded : &counts->wrong_flows;
}

static spanset_status summarize(const run_job *job, spanset_run_counts *counts,
                                spanset_error *error) {
    spanset_run_summary *summary = &counts->summary;
    run_series series = {0};
    PASS(series_load(job->data, job->folder.path, &series, error));
    memcpy(summary->name, job->folder.name, sizeof summary->name);
    summary->kept = job->selected_count - job->left_count;
    summary->improved = job->improved;
    for (size_t index = 0; index < job->selected_count; index++) {
        const run_key key = job->selected[index];
        const run_record *record = series_find(&series, key);
        result_row row = {0};
        if (record == NULL) {
            summary->pending++;
            continue;
        }
        (void)dataset_result(job->data, key.instance, key.task, &row);
        ++*count_of(counts, record->verdict);
        summary->optimal += run_reached_optimum(record, &row.result) ? 1 : 0;
    }
    series_free(&series);
    return SPANSET_OK;
}

spanset_status spanset_run_and_count(const char *directory, const spanset_run_options *options,
                                     const char *where, const spanset_context *context,
                                     spanset_run_counts *counts, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    run_job job = {.options = options, .context = context};
    spanset_run_counts own = {.size = sizeof own};
    const char *subject = options->method;
    TRY(check_options(options, error));
    if (options->fresh && where != NULL) {
        TRY(FAIL(error, SPANSET_BAD_INPUT,
                 "--fresh would discard the other tasks' runs too; use it without --where"));
    }
    if (options->method == NULL) {
        TRY(solver_command_parse(&options->solver, context, &job.command, error));
        subject = solver_command_subject(&job.command);
    }
    TRY(dataset_open(directory, DATASET_UPDATE, &job.data, error));
    TRY(select_runs(&job, where, error));
    TRY(series_folder_open(directory, options, subject, context, &job.folder, error));
    if (job.folder.lock.held) {
        TRY(find_runs_left(&job, error));
        TRY(run_and_merge(&job, error));
    } else {
        job.left_count = job.selected_count;
    }
    TRY(summarize(&job, &own, error));
done:
    sized_give(counts, &own, sizeof own);
    series_folder_close(&job.folder);
    free(job.selected);
    free(job.left);
    free((void *)job.settled);
    dataset_close(job.data);
    solver_command_free(&job.command);
    return status;
}

spanset_status spanset_run_where(const char *directory, const spanset_run_options *options,
                                 const char *where, const spanset_context *context,
                                 spanset_run_summary *summary, spanset_error *error) {
    spanset_run_counts counts = {.size = sizeof counts};
    const spanset_status status =
        spanset_run_and_count(directory, options, where, context, &counts, error);
    if (summary != NULL) {
        *summary = counts.summary;
        summary->verdicts[SPANSET_RUN_INFEASIBLE] += counts.unbounded;
        summary->verdicts[SPANSET_RUN_WRONG_TREE] += counts.wrong_flows;
    }
    return status;
}

spanset_status spanset_run(const char *directory, const spanset_run_options *options,
                           const spanset_context *context, spanset_run_summary *summary,
                           spanset_error *error) {
    return spanset_run_where(directory, options, NULL, context, summary, error);
}
