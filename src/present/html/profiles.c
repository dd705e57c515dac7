/* Performance profiles (Dolan and Moré, 2002) of the runs on record: for each problem, one of the
 * solutions' values and one of the time taken to match the best value known. */
#include "present/html/chart.h"
#include "present/html/dataset_page.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

/* Shorter times are mostly noise, and would make huge ratios. */
#define LEAST_SECONDS 0.001
#define TITLE_SIZE 96

/* A series' means on one task. The value is infinite unless every repeat gave a solution. */
typedef struct attempt {
    const run_series *series;
    double value;
    double seconds;
} attempt;

typedef struct comparison {
    attempt *attempts; /* one for each series that has run on the problem */
    size_t count;
    chart values;
    chart times;
} comparison;

static bool has_run_on(const run_series *series, spanset_problem problem) {
    for (size_t index = 0; index < series->count; index++) {
        if (series->records[index].key.task.problem == problem) {
            return true;
        }
    }
    return false;
}

/* Negated where the problem maximises, so that less is always better. */
static double value_to_minimize(spanset_task task, spanset_decimal value) {
    return (problem_maximizes(task.problem) ? -1 : 1) * spanset_decimal_to_double(value);
}

/* Lowers `best` to the least value of any run. Returns false if there is no run. */
static bool average_runs(attempt *mean, run_key key, double *best) {
    size_t count = 0;
    const run_record *runs = series_task_runs(mean->series, key.instance, key.task, &count);
    mean->value = 0;
    mean->seconds = 0;
    for (size_t index = 0; index < count; index++) {
        const double value =
            runs[index].has_value ? value_to_minimize(key.task, runs[index].value) : INFINITY;
        *best = fmin(*best, value);
        /* As a running mean, equal values average to exactly themselves. */
        mean->value = isinf(mean->value)
                          ? INFINITY
                          : mean->value + (value - mean->value) / (double)(index + 1);
        mean->seconds += runs[index].seconds / (double)count;
    }
    mean->seconds = fmax(mean->seconds, LEAST_SECONDS);
    return count > 0;
}

static spanset_status compare_on_task(comparison *field, const dataset *data, run_key key,
                                      spanset_error *error) {
    const result_row *known = result_find(&data->instances[key.instance], key.task);
    if (known != NULL && known->result.outcome == SPANSET_UNBOUNDED) {
        return SPANSET_OK; /* no value is the best */
    }
    double best = known != NULL && known->result.has_value
                      ? value_to_minimize(key.task, known->result.value)
                      : INFINITY;
    for (size_t index = 0; index < field->count; index++) {
        if (!average_runs(&field->attempts[index], key, &best)) {
            return SPANSET_OK;
        }
    }
    double fastest = INFINITY;
    for (size_t index = 0; index < field->count; index++) {
        if (field->attempts[index].value <= best) {
            fastest = fmin(fastest, field->attempts[index].seconds);
        }
    }
    for (size_t index = 0; isfinite(best) && index < field->count; index++) {
        const attempt *mean = &field->attempts[index];
        /* An optimum of 0, as of a Hamiltonian graph's MBV, counts as 1. */
        const double excess = 100 * (mean->value - best) / (best != 0 ? fabs(best) : 1);
        const double ratio = mean->value <= best ? mean->seconds / fastest : INFINITY;
        PASS(chart_add(&field->values, mean->series->name, (chart_point){.x = excess}, error));
        PASS(chart_add(&field->times, mean->series->name, (chart_point){.x = ratio}, error));
    }
    return SPANSET_OK;
}

static spanset_status profile_problem(const dataset_page *page, spanset_problem problem,
                                      spanset_error *error) {
    spanset_status status = SPANSET_OK;
    char label[TASK_LABEL_SIZE];
    char titles[2][TITLE_SIZE];
    task_label((spanset_task){problem, 0}, label);
    (void)snprintf(titles[0], TITLE_SIZE, "%s: quality of the %s", label,
                   wording_of(subject_of_problem(problem))->solutions);
    (void)snprintf(titles[1], TITLE_SIZE, "%s: time of the runs that match the best value", label);
    comparison field = {.values = {.kind = CHART_PROFILE,
                                   .title = titles[0],
                                   .x_label = problem_maximizes(problem)
                                                  ? "shortfall from the best value known, %"
                                                  : "excess over the best value known, %",
                                   .y_label = "instances, %"},
                        .times = {.kind = CHART_PROFILE,
                                  .title = titles[1],
                                  .x_label = "time, as a multiple of the fastest",
                                  .y_label = "instances, %",
                                  .least_x = 1}};
    TRY(ALLOCATE(field.attempts, page->runs->count, error));
    for (size_t index = 0; index < page->runs->count; index++) {
        if (has_run_on(&page->runs->series[index], problem)) {
            field.attempts[field.count++].series = &page->runs->series[index];
        }
    }
    /* The tasks that all have run are among those of the first. */
    for (size_t index = 0; field.count > 0 && index < field.attempts[0].series->count;) {
        const run_key key = field.attempts[0].series->records[index].key;
        size_t repeats = 0;
        (void)series_task_runs(field.attempts[0].series, key.instance, key.task, &repeats);
        index += repeats;
        if (key.task.problem == problem) {
            TRY(compare_on_task(&field, page->view->data, key, error));
        }
    }
    chart_write(&field.values, page->out);
    chart_write(&field.times, page->out);
done:
    chart_free(&field.values);
    chart_free(&field.times);
    free(field.attempts);
    return status;
}

spanset_status profiles_write(const dataset_page *page, spanset_error *error) {
    for (spanset_problem problem = 0; page->runs != NULL && problem < PROBLEM_COUNT; problem++) {
        PASS(profile_problem(page, problem, error));
    }
    return SPANSET_OK;
}
