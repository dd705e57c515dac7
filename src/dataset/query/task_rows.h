/* The tasks of one or more datasets as a list, to be sifted by a condition and sorted. */
#ifndef SPANSET_DATASET_QUERY_TASK_ROWS_H
#define SPANSET_DATASET_QUERY_TASK_ROWS_H

#include "dataset/query/condition.h"

#define MAX_SORT_KEYS 16

/* A zeroed list is empty. Free `rows`. */
typedef struct task_rows {
    task_row *rows;
    size_t count;
    size_t capacity;
} task_rows;

typedef struct sort_order {
    const column *keys[MAX_SORT_KEYS];
    bool descending[MAX_SORT_KEYS];
    size_t count;
    unsigned needs;
} sort_order;

/* Reads keys such as "gap, -effort"; NULL means none. The order borrows the columns. */
spanset_status sort_order_parse(const char *text, const column_set *columns, sort_order *order,
                                spanset_error *error);

/* Appends the manifest's tasks and any other with a result. An instance with neither gets one row.
 */
spanset_status task_rows_add(task_rows *list, const dataset *data, spanset_error *error);

spanset_status task_rows_sift(task_rows *list, const condition *test, spanset_error *error);

/* Stable. Empty cells come last, in either direction. */
spanset_status task_rows_sort(task_rows *list, const sort_order *order, spanset_error *error);

#endif
