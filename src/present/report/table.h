/* A report's figures: instances in groups, and for each task and group the means of each series. */
#ifndef SPANSET_PRESENT_REPORT_TABLE_H
#define SPANSET_PRESENT_REPORT_TABLE_H

#include "present/report/groups.h"
#include "run/records.h"

/* A sum, and how many terms it has. */
typedef struct tally {
    double sum;
    size_t count;
} tally;

/* What the dataset knows of one task on a group's instances. */
typedef struct known_figures {
    size_t instances;
    size_t open;       /* not proved optimal, infeasible or unbounded */
    size_t infeasible; /* these and the next are in no mean but the time's */
    size_t unbounded;
    tally reference; /* each one's optimum, or else its proved bound */
} known_figures;

/* One series on the same. An instance's repeats are averaged first, so that each counts once. */
typedef struct run_figures {
    size_t runs;
    size_t
        failed; /* runs that crashed, were stopped, or gave nothing where there may be an optimum */
    size_t missing; /* instances without a run */
    size_t optimal; /* instances on which some run reached the proved optimum */
    tally value;
    tally seconds;
    /* Over the instances that have both a value and a reference. */
    tally excess;         /* by how much the value is worse */
    double reference_sum; /* of their sizes, so that optima of both signs do not cancel */
} run_figures;

/* It borrows from the dataset and the series. A zeroed one is empty. */
typedef struct report_table {
    group_list groups;
    spanset_task *tasks; /* by problem, then bound */
    size_t task_count;
    size_t task_capacity;
    const run_series **series;
    size_t series_count;
    known_figures *known;
    run_figures *runs;
} report_table;

/* Free the table whatever the status. */
spanset_status report_table_make(dataset *data, const series_list *runs,
                                 const spanset_report_options *options, const char *where,
                                 const spanset_context *context, report_table *table,
                                 spanset_error *error);
void report_table_free(report_table *table);

static inline known_figures *report_known(const report_table *table, size_t task, size_t group) {
    return &table->known[task * table->groups.count + group];
}

static inline run_figures *report_runs(const report_table *table, size_t task, size_t group,
                                       size_t series) {
    return &table->runs[(task * table->groups.count + group) * table->series_count + series];
}

void known_figures_add(known_figures *total, const known_figures *part);
void run_figures_add(run_figures *total, const run_figures *part);

/* NaN without a term. */
double tally_mean(tally terms);

/* The mean excess over the mean size of the references, in percent: infinite over a reference of 0,
 * and NaN without one. */
double run_figures_gap(const run_figures *figures);

#endif
