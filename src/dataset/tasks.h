/* Naming tasks and their certificates, and comparing results. */
#ifndef SPANSET_DATASET_TASKS_H
#define SPANSET_DATASET_TASKS_H

#include "dataset/names.h"
#include "dataset/source.h"
#include "graph/problem.h"

#define CERTIFICATES_FOLDER "certificates"
#define CERTIFICATE_SUFFIX ".cert.gz"
#define TASK_NAME_SIZE 24
#define RESULT_TEXT_SIZE (2 * SPANSET_DECIMAL_TEXT_SIZE + 48)

/* As in "mbv", "dcmst" or "dcmst-3". Returns `name`. */
const char *task_name(spanset_task task, char name[TASK_NAME_SIZE]);

/* Undoes task_name, loosely. Returns false if the text names no task. */
bool task_parse(const char *text, spanset_task *task);

/* By problem, then bound. */
int task_order(spanset_task a, spanset_task b);

/* "certificates/NAME.TASK.cert.gz". */
void certificate_path(const char *name, spanset_task task, char path[MEMBER_PATH_SIZE]);

/* Undoes certificate_path. Returns false for a path that it cannot have made. */
bool certificate_path_parse(const char *path, char name[NAME_MAX_LENGTH + 1], spanset_task *task);

/* A row of results.csv. */
typedef struct result_row {
    spanset_result result;
    bool has_upper_bound; /* only if the problem maximises */
    spanset_decimal upper_bound;
    bool is_described; /* by the next two, which the tables of release 1 lack */
    uint64_t effort;
    const char *credit;
    bool is_unshipped;    /* a record whose certificate is not in its set's pack */
    bool is_lost;         /* its certificate should be there, and was looked for in vain */
    double solve_seconds; /* from timings.csv, summed over all attempts; 0 if unknown */
    double check_seconds;
} result_row;

static inline result_row result_of_claims(const spanset_claims *claims) {
    return (result_row){claims->result, claims->has_upper_bound,
                        .upper_bound = claims->upper_bound};
}

static inline spanset_claims claims_of_result(const result_row *row) {
    return (spanset_claims){sizeof(spanset_claims), row->result, row->has_upper_bound,
                            row->upper_bound};
}

/* Proved optimal, infeasible or unbounded. */
bool result_is_closed(const spanset_result *result);

/* The bound that takes a proof: the upper one if the problem maximises. NULL if there is none. */
const spanset_decimal *result_proved_bound(const result_row *row);

/* How far the value is from that bound. Returns false if either is missing, or the difference has
 * too many digits. */
bool result_exact_gap(const result_row *row, spanset_decimal *gap);

/* These compare what two rows of one task claim. An unbounded result has the best of values and of
 * bounds, and an infeasible one the best of bounds. */
bool result_has_better_value(const result_row *row, const result_row *other);
bool result_has_better_bound(const result_row *row, const result_row *other);

/* In its value, its bound or both. */
bool result_betters(const result_row *row, const result_row *other);

bool results_equal(const result_row *a, const result_row *b);

/* Whether one has a solution that the other's proof rules out. */
bool results_contradict(const result_row *a, const result_row *b);

/* As in "feasible, value 7, lower bound 6". Returns `text`. */
const char *result_describe(const result_row *row, char text[RESULT_TEXT_SIZE]);

#endif
