/* Optima and gaps against the number of vertices. */
#include "present/html/chart.h"
#include "present/html/dataset_page.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

#define TITLE_SIZE 128

/* Counts of vertices compare across families, which are then the series. Weights do not, so a
 * weighted problem has a plot for each `family`, with a series for each degree bound if it takes
 * one. */
static spanset_status plot_optima(const dataset_page *page, spanset_problem problem,
                                  const char *family, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    const overview *view = page->view;
    char label[TASK_LABEL_SIZE];
    char title[TITLE_SIZE];
    (void)snprintf(title, sizeof title, "%s: %s", task_label((spanset_task){problem, 0}, label),
                   family != NULL ? family : problem_about(problem)->objective);
    chart plot = {
        .kind = CHART_SCATTER, .title = title, .x_label = "vertices", .y_label = "optimum"};
    for (size_t column = 0; column < view->task_count; column++) {
        const spanset_task task = view->tasks[column].task;
        (void)snprintf(label, sizeof label, "d = %" PRIu32, task.bound);
        const char *bound = task.bound > 0 ? label : "own bounds";
        const bool by_bound = family != NULL && problem_takes_bound(problem);
        for (size_t index = 0; task.problem == problem && index < view->data->instance_count;
             index++) {
            const instance_row *row = &view->data->instances[index];
            const result_row *found = result_find(row, task);
            if (found != NULL && found->result.has_value &&
                (family == NULL || strcmp(family, row->recipe.family) == 0)) {
                const chart_point dot = {row->vertex_count,
                                         spanset_decimal_to_double(found->result.value),
                                         found->result.outcome != SPANSET_OPTIMAL};
                TRY(chart_add(&plot, by_bound ? bound : row->recipe.family, dot, error));
            }
        }
    }
    chart_write(&plot, page->out);
done:
    chart_free(&plot);
    return status;
}

static spanset_status plot_gaps(const dataset_page *page, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    const overview *view = page->view;
    char title[TITLE_SIZE];
    (void)snprintf(title, sizeof title, "Gap between the best %s and the %s", view->words->solution,
                   view->words->bound);
    chart plot = {.kind = CHART_SCATTER,
                  .title = view->total.open > 0 ? title : "Gap: none is left",
                  .x_label = "vertices",
                  .y_label = "gap, %"};
    for (size_t column = 0; column < view->task_count; column++) {
        const spanset_task task = view->tasks[column].task;
        char label[TASK_LABEL_SIZE];
        task_label((spanset_task){task.problem, 0}, label);
        for (size_t index = 0; index < view->data->instance_count; index++) {
            const instance_row *row = &view->data->instances[index];
            const result_row *found = result_find(row, task);
            const double gap = found != NULL ? result_gap(found) : -1;
            if (gap >= 0) {
                TRY(chart_add(&plot, label, (chart_point){row->vertex_count, gap, gap > 0}, error));
            }
        }
    }
    chart_write(&plot, page->out);
done:
    chart_free(&plot);
    return status;
}

static spanset_status plot_each_family(const dataset_page *page, spanset_problem problem,
                                       spanset_error *error) {
    for (size_t index = 0; index < spanset_family_count(); index++) {
        PASS(plot_optima(page, problem, spanset_family_at(index)->name, error));
    }
    return plot_optima(page, problem, IMPORT_FAMILY, error);
}

spanset_status size_plots_write(const dataset_page *page, spanset_error *error) {
    for (spanset_problem problem = 0; problem < PROBLEM_COUNT; problem++) {
        PASS(problem_about(problem)->weighted ? plot_each_family(page, problem, error)
                                              : plot_optima(page, problem, NULL, error));
    }
    return plot_gaps(page, error);
}
