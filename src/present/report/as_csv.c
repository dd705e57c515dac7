#include "present/report/as_csv.h"

#include "io/csv.h"
#include "present/report/sheet.h"

#include <math.h>
#include <string.h>

static const char *const headings[] = {
    "problem", "bound",      "family",  "parameters", "instance", "instances",
    "open",    "infeasible", "optimum", "name",       "runs",     "failed",
    "missing", "value",      "gap",     "optimal",    "seconds",  "unbounded"};

enum {
    SERIES_COLUMNS = 8, /* from "name" to "seconds" */
    MOST_DIGITS = 6
};

static void put_mean(csv_writer *writer, double value, uint32_t digits) {
    char text[FIXED_TEXT_SIZE] = "";
    if (!isnan(value)) {
        fixed_text(value, digits > 0 ? digits : MOST_DIGITS, text);
    }
    char *point = digits == 0 ? strchr(text, '.') : NULL;
    if (point != NULL) {
        char *last = text + strlen(text) - 1;
        while (*last == '0') {
            last--;
        }
        last[last == point ? 0 : 1] = '\0';
    }
    csv_put(writer, text);
}

static void put_known(csv_writer *writer, const report_table *table, size_t task, size_t group,
                      uint32_t digits) {
    const report_group *about = &table->groups.groups[group];
    const known_figures *known = report_known(table, task, group);
    const uint32_t bound = table->tasks[task].bound;
    csv_put(writer, spanset_problem_name(table->tasks[task].problem));
    put_mean(writer, bound != 0 ? bound : (double)NAN, 0);
    csv_put(writer, about->family);
    csv_put(writer, about->parameters);
    csv_put(writer, about->instance);
    csv_put_unsigned(writer, known->instances);
    csv_put_unsigned(writer, known->open);
    csv_put_unsigned(writer, known->infeasible);
    put_mean(writer, tally_mean(known->reference), digits);
}

static void put_runs(csv_writer *writer, const char *name, const run_figures *runs,
                     uint32_t digits) {
    csv_put(writer, name);
    csv_put_unsigned(writer, runs->runs);
    csv_put_unsigned(writer, runs->failed);
    csv_put_unsigned(writer, runs->missing);
    put_mean(writer, tally_mean(runs->value), digits);
    put_mean(writer, run_figures_gap(runs), 0);
    csv_put_unsigned(writer, runs->optimal);
    put_mean(writer, tally_mean(runs->seconds), 0);
}

/* Only a table with flows has the last column. */
static bool has_flows(const report_table *table) {
    bool found = false;
    for (size_t task = 0; task < table->task_count; task++) {
        found = found || problem_is_of_flows(table->tasks[task].problem);
    }
    return found;
}

static void end_row(csv_writer *writer, const report_table *table, size_t task, size_t group) {
    if (has_flows(table)) {
        csv_put_unsigned(writer, report_known(table, task, group)->unbounded);
    }
    csv_end_row(writer);
}

static void put_rows(csv_writer *writer, const report_table *table, size_t task, size_t group,
                     uint32_t digits) {
    bool any = false;
    for (size_t series = 0; series < table->series_count; series++) {
        const run_figures *runs = report_runs(table, task, group, series);
        if (runs->runs > 0) {
            put_known(writer, table, task, group, digits);
            put_runs(writer, table->series[series]->name, runs, digits);
            end_row(writer, table, task, group);
            any = true;
        }
    }
    if (!any) {
        put_known(writer, table, task, group, digits);
        for (int column = 0; column < SERIES_COLUMNS; column++) {
            csv_put(writer, NULL);
        }
        end_row(writer, table, task, group);
    }
}

void report_write_csv(const report_table *table, uint32_t digits, output *out) {
    csv_writer writer = {.out = out};
    csv_put_row(&writer, headings, COUNT_OF(headings) - (has_flows(table) ? 0 : 1));
    for (size_t task = 0; task < table->task_count; task++) {
        for (size_t group = 0; group < table->groups.count; group++) {
            if (report_known(table, task, group)->instances > 0) {
                put_rows(&writer, table, task, group, digits);
            }
        }
    }
}
