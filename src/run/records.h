/* The runs on record. A series is all the runs under one name, kept in runs/NAME/:
 *
 *     command.txt   the options that define the series
 *     runs.csv      a row for each instance, task and seed
 *     pending/      a file for each row that has not yet been merged into runs.csv
 *
 * A file for each row needs no lock, survives a kill, and is safe on a network file system. */
#ifndef SPANSET_RUN_RECORDS_H
#define SPANSET_RUN_RECORDS_H

#include "dataset/dataset.h"
#include "io/input.h"

#include <spanset/run.h>

#define RUNS_FOLDER "runs"
#define RUN_DEFINITION_FILE "command.txt"
#define RUN_TABLE_FILE "runs.csv"
#define RUN_PENDING_FOLDER "pending"
#define RUN_STEM_SIZE 224
#define VERDICT_COUNT (SPANSET_RUN_WRONG_FLOW + 1)

typedef struct run_key {
    size_t instance; /* in the dataset */
    spanset_task task;
    uint64_t seed;
} run_key;

typedef struct run_record {
    run_key key;
    spanset_verdict verdict;
    bool has_value; /* it gave a solution that the checker accepted, perhaps before a timeout */
    spanset_decimal value;
    double seconds; /* of wall time */
    double processor_seconds;
    const char *detail; /* never NULL */
    size_t arrival;     /* among the rows that were read */
} run_record;

/* Whether it ended in good order with a solution, or with a proof that there is no optimum. */
static inline bool run_succeeded(const run_record *record) {
    return record->verdict == SPANSET_RUN_FEASIBLE || record->verdict == SPANSET_RUN_OPTIMAL ||
           record->verdict == SPANSET_RUN_INFEASIBLE || record->verdict == SPANSET_RUN_UNBOUNDED;
}

static inline spanset_verdict wrong_answer_to(spanset_task task) {
    return problem_is_of_flows(task.problem) ? SPANSET_RUN_WRONG_FLOW : SPANSET_RUN_WRONG_TREE;
}

static inline bool run_reached_optimum(const run_record *record, const spanset_result *known) {
    return record->has_value && known->outcome == SPANSET_OPTIMAL &&
           spanset_decimal_compare(record->value, known->value) == 0;
}

/* A zeroed series is empty. */
typedef struct run_series {
    const char *name;
    const char *definition; /* as in "--method aco --time-limit 10" */
    run_record *records;    /* by instance, problem, bound and seed, each key once */
    size_t count;
    size_t capacity;
    arena memory;
} run_series;

typedef struct series_list {
    run_series *series; /* by name */
    size_t count;
} series_list;

/* Every series of a dataset that is a folder, as it stands; others may be adding to it. Runs on
 * instances that have since changed or gone are left out. */
spanset_status series_load_all(const dataset *data, series_list *list, spanset_error *error);
void series_list_free(series_list *list);

/* The records of the series in `folder`, without its name and definition. */
spanset_status series_load(const dataset *data, const char *folder, run_series *series,
                           spanset_error *error);
void series_free(run_series *series);

/* Sets `definition` to that of the series in `folder`, or empties it if there is none. */
spanset_status series_read_definition(const char *folder, text_buffer *definition,
                                      spanset_error *error);

/* The runs of one task, which are consecutive. */
const run_record *series_task_runs(const run_series *series, size_t instance, spanset_task task,
                                   size_t *count);

/* NULL if the run is not on record. */
const run_record *series_find(const run_series *series, run_key key);

/* Appends a table's rows, unsorted. */
spanset_status series_read_table(const dataset *data, input *in, run_series *series,
                                 spanset_error *error);
spanset_status series_write_table(const dataset *data, const run_record *records, size_t count,
                                  const char *path, spanset_error *error);

/* "INSTANCE.PROBLEM.SEED", which names a run's files. */
void run_stem(const dataset *data, run_key key, char stem[RUN_STEM_SIZE]);

/* Puts a run on record, in place of any other with its key. Safe on several threads. */
spanset_status series_store(const dataset *data, const char *folder, const run_record *record,
                            spanset_error *error);

/* Moves the pending rows into the table. Any number of processes may do so at once. */
spanset_status series_merge(const dataset *data, const char *folder, spanset_error *error);

#endif
