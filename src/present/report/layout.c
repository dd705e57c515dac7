#include "present/report/layout.h"

#include "present/report/labels.h"

#include <inttypes.h>
#include <math.h>
#include <stdio.h>

enum {
    USUAL_DIGITS = 2,
    GAP_DIGITS = 2,
    TIME_DIGITS = 3,
    LABEL_SIZE = 48
};

typedef struct sheet_filler {
    const report_layout *layout;
    const report_table *table;
    size_t first_task;
    size_t end_task;
    const size_t *series;
    size_t series_count;
    sheet *page;
    bool *shown; /* for each group */
    row_labels labels;
    uint32_t digits;
} sheet_filler;

static bool has_fraction(tally terms) {
    return terms.count > 1 || fabs(terms.sum - round(terms.sum)) > 0;
}

/* Single whole values need no digits after the point. */
static void choose_rows_and_digits(sheet_filler *filler) {
    const report_table *table = filler->table;
    bool fractions = false;
    for (size_t group = 0; group < table->groups.count; group++) {
        filler->shown[group] = table->task_count == 0;
        for (size_t task = filler->first_task; task < filler->end_task; task++) {
            const known_figures *known = report_known(table, task, group);
            bool has_runs = filler->series_count == 0;
            fractions |= has_fraction(known->reference);
            for (size_t index = 0; index < filler->series_count; index++) {
                const run_figures *runs = report_runs(table, task, group, filler->series[index]);
                fractions |= has_fraction(runs->value);
                has_runs |= runs->runs > 0;
            }
            filler->shown[group] |= known->instances > 0 && has_runs;
        }
    }
    filler->digits = filler->layout->digits;
    if (filler->digits == 0 && fractions) {
        filler->digits = USUAL_DIGITS;
    }
}

static spanset_status start_sheet(sheet_filler *filler, const char *subject, spanset_error *error) {
    sheet *page = filler->page;
    text_buffer caption = {0};
    text_printf(&caption, "%s: %s", filler->layout->title, subject);
    sheet_set_caption(page, text_string(&caption));
    const spanset_status status = text_status(&caption, error);
    text_free(&caption);
    PASS(status);
    ARENA_TAKE(&page->memory, filler->shown, filler->table->groups.count);
    PASS(ARENA_STATUS(&page->memory, error));
    choose_rows_and_digits(filler);
    for (size_t task = filler->first_task; task < filler->end_task; task++) {
        page->has_flows |= problem_is_of_flows(filler->table->tasks[task].problem);
    }
    labels_add_columns(&filler->table->groups, filler->shown, page, &filler->labels);
    return SPANSET_OK;
}

static unsigned open_mark(const known_figures *known) {
    return known->open > 0 ? 1U << MARK_OPEN : 0;
}

static void add_optimum(const sheet_filler *filler, const known_figures *known, uint32_t digits) {
    const size_t without_optimum = known->infeasible + known->unbounded;
    if (known->instances == 0) {
        sheet_add_text(filler->page, "", 0);
    } else if (without_optimum == known->instances) {
        sheet_add_text(filler->page,
                       known->unbounded == 0    ? "infeasible"
                       : known->infeasible == 0 ? "unbounded"
                                                : "none",
                       0);
    } else if (known->reference.count == 0) {
        sheet_add_text(filler->page, "-", 0);
        filler->page->lacks_bounds = true;
    } else {
        sheet_add_number(filler->page, tally_mean(known->reference), digits,
                         open_mark(known) | (without_optimum > 0 ? 1U << MARK_NO_OPTIMUM : 0));
    }
}

static uint32_t total_digits(const sheet_filler *filler) {
    return filler->digits > 0 ? filler->digits : USUAL_DIGITS;
}

static void add_optimum_column(sheet *page, spanset_task task) {
    char heading[LABEL_SIZE];
    if (task.bound == 0) {
        sheet_add_column(page, NULL, problem_about(task.problem)->label, false);
    } else {
        (void)snprintf(heading, sizeof heading, "d=%" PRIu32, task.bound);
        sheet_add_column(page, problem_about(task.problem)->label, heading, false);
    }
}

/* Over the groups `first` up to `end`; more than one makes the row of totals. */
static void add_optima_row(const sheet_filler *filler, size_t first, size_t end) {
    const report_table *table = filler->table;
    const bool is_total = end - first > 1;
    known_figures all = {0};
    size_t size = 0;
    for (size_t group = first; group < end; group++) {
        size += filler->shown[group] ? table->groups.groups[group].size : 0;
    }
    labels_add_cells(&filler->labels, is_total ? NULL : &table->groups.groups[first], filler->page);
    sheet_add_count(filler->page, size);
    for (size_t task = filler->first_task; task < filler->end_task; task++) {
        known_figures known = {0};
        for (size_t group = first; group < end; group++) {
            known_figures_add(&known, report_known(table, task, group));
        }
        add_optimum(filler, &known, is_total ? total_digits(filler) : filler->digits);
        known_figures_add(&all, &known);
    }
    if (table->task_count > 0) {
        char proved[LABEL_SIZE];
        (void)snprintf(proved, sizeof proved, "%zu/%zu", all.instances - all.open, all.instances);
        sheet_add_text(filler->page, proved, 0);
    }
}

spanset_status lay_out_optima(const report_layout *layout, size_t first_task, size_t end_task,
                              sheet *page, spanset_error *error) {
    const report_table *table = layout->table;
    sheet_filler filler = {layout, table, first_task, end_task, .page = page};
    PASS(start_sheet(&filler, table->task_count > 0 ? "mean optima" : "instances", error));
    sheet_add_column(page, NULL, "graphs", false);
    for (size_t task = first_task; task < end_task; task++) {
        add_optimum_column(page, table->tasks[task]);
    }
    if (table->task_count > 0) {
        sheet_add_column(page, NULL, "proved", false);
    }
    size_t row_count = 0;
    for (size_t group = 0; group < table->groups.count; group++) {
        if (filler.shown[group]) {
            add_optima_row(&filler, group, group + 1);
            row_count++;
        }
    }
    page->has_total = row_count > 1;
    if (page->has_total) {
        add_optima_row(&filler, 0, table->groups.count);
    }
    return ARENA_STATUS(&page->memory, error);
}

static void add_series_cells(sheet *page, const known_figures *known, const run_figures *runs,
                             uint32_t digits) {
    if (runs->runs == 0) {
        for (int column = 0; column < 4; column++) {
            sheet_add_text(page, "", 0);
        }
        return;
    }
    const unsigned failed = runs->failed > 0 || runs->missing > 0 ? 1U << MARK_FAILED : 0;
    const double seconds = tally_mean(runs->seconds);
    sheet_add_number(page, tally_mean(runs->value), digits, failed);
    sheet_add_number(page, run_figures_gap(runs), GAP_DIGITS,
                     runs->excess.count > 0 ? failed | open_mark(known) : 0);
    sheet_add_count(page, runs->optimal);
    if (seconds < 0.0005) {
        sheet_add_text(page, "<0.001", 0);
    } else {
        sheet_add_number(page, seconds, TIME_DIGITS, 0);
    }
}

static void add_bound(sheet *page, spanset_task task) {
    if (task_uses_own_bounds(task)) {
        sheet_add_text(page, "own", 0);
    } else if (problem_takes_bound(task.problem)) {
        sheet_add_count(page, task.bound);
    }
}

/* Adds the row, unless no series has a run there, and counts it into the totals. */
static bool add_comparison_row(const sheet_filler *filler, size_t task, size_t group,
                               known_figures *known_total, run_figures *run_totals) {
    const report_table *table = filler->table;
    const known_figures *known = report_known(table, task, group);
    size_t run_count = 0;
    for (size_t index = 0; index < filler->series_count; index++) {
        run_count += report_runs(table, task, group, filler->series[index])->runs;
    }
    if (run_count == 0) {
        return false;
    }
    labels_add_cells(&filler->labels, &table->groups.groups[group], filler->page);
    add_bound(filler->page, table->tasks[task]);
    sheet_add_count(filler->page, known->instances);
    add_optimum(filler, known, filler->digits);
    known_figures_add(known_total, known);
    for (size_t index = 0; index < filler->series_count; index++) {
        const run_figures *runs = report_runs(table, task, group, filler->series[index]);
        add_series_cells(filler->page, known, runs, filler->digits);
        run_figures_add(&run_totals[index], runs);
    }
    return true;
}

static void add_comparison_columns(const sheet_filler *filler, spanset_problem problem) {
    sheet *page = filler->page;
    if (problem_takes_bound(problem)) {
        sheet_add_column(page, NULL, "d", false);
    }
    sheet_add_column(page, NULL, "graphs", false);
    sheet_add_column(page, NULL, "optimum", false);
    for (size_t index = 0; index < filler->series_count; index++) {
        const char *name = filler->table->series[filler->series[index]]->name;
        sheet_add_column(page, name, "value", false);
        sheet_add_column(page, name, "gap %", false);
        sheet_add_column(page, name, "opt", false);
        sheet_add_column(page, name, filler->layout->processor_time ? "cpu s" : "time s", false);
    }
}

spanset_status lay_out_comparison(const report_layout *layout, size_t first_task, size_t end_task,
                                  const size_t *series, size_t series_count, sheet *page,
                                  spanset_error *error) {
    const report_table *table = layout->table;
    const spanset_problem problem = table->tasks[first_task].problem;
    sheet_filler filler = {layout, table, first_task, end_task, series, series_count, .page = page};
    char subject[2 * LABEL_SIZE];
    (void)snprintf(subject, sizeof subject, "%s, mean %s", problem_about(problem)->label,
                   problem_about(problem)->quantity);
    known_figures known_total = {0};
    run_figures *run_totals = NULL;
    ARENA_TAKE(&page->memory, run_totals, series_count);
    PASS(start_sheet(&filler, subject, error));
    add_comparison_columns(&filler, problem);
    size_t row_count = 0;
    for (size_t group = 0; group < table->groups.count; group++) {
        for (size_t task = first_task; task < end_task; task++) {
            row_count += add_comparison_row(&filler, task, group, &known_total, run_totals) ? 1 : 0;
        }
    }
    page->has_total = row_count > 1;
    if (page->has_total) {
        labels_add_cells(&filler.labels, NULL, page);
        if (problem_takes_bound(problem)) {
            sheet_add_text(page, "", 0);
        }
        sheet_add_count(page, known_total.instances);
        add_optimum(&filler, &known_total, total_digits(&filler));
        for (size_t index = 0; index < series_count; index++) {
            add_series_cells(page, &known_total, &run_totals[index], total_digits(&filler));
        }
    }
    return ARENA_STATUS(&page->memory, error);
}
