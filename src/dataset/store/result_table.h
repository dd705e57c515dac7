/* Reading and writing results.csv, and timings.csv, which has the same first three columns. */
#ifndef SPANSET_DATASET_STORE_RESULT_TABLE_H
#define SPANSET_DATASET_STORE_RESULT_TABLE_H

#include "dataset/dataset.h"
#include "dataset/store/faults.h"

/* NULL if the instance has no row for the task. */
result_row *result_find(const instance_row *instance, spanset_task task);

/* The task's row, which is added as unknown if there is none. */
spanset_status result_add(instance_row *instance, spanset_task task, result_row **row,
                          spanset_error *error);
void result_remove(instance_row *instance, spanset_task task);

/* Adds the rows of the table at `path`, which need not exist, to the instances that `names`
 * numbers. A row of another instance, a repeated row and one at odds with itself are faults. */
spanset_status results_read(const file_source *source, const char *path, const name_index *names,
                            instance_row *instances, text_pool *credits, const fault_sink *faults,
                            spanset_error *error);

/* Fills in the times of the rows that are there. Nothing rests on them, so faults are skipped. */
spanset_status timings_read(const file_source *source, const char *path, const name_index *names,
                            instance_row *instances, spanset_error *error);

/* Writes both tables into the folder. */
spanset_status results_write(const char *directory, const instance_row *instances, size_t count,
                             spanset_error *error);

#endif
