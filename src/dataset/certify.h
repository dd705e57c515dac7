/* Certifying a dataset, with the solving left to a caller that has other machines. */
#ifndef SPANSET_DATASET_CERTIFY_H
#define SPANSET_DATASET_CERTIFY_H

#include "dataset/selection.h"

/* Has other processes solve the open tasks, and counts those that they worked on. */
typedef spanset_status (*remote_solving)(dataset *data, const task_list *open,
                                         const spanset_job_array *array,
                                         const spanset_context *context, size_t *solved,
                                         spanset_error *error);

/* As spanset_certify_counting. With `remote` NULL, this process solves. */
spanset_status dataset_certify(const char *directory, const spanset_certify_options *options,
                               const char *where, remote_solving remote,
                               const spanset_context *context, spanset_certify_counts *wanted,
                               spanset_error *error);

#endif
