/* Giving a dataset the proofs that come with spanset. */
#ifndef SPANSET_DATASET_MERGE_SHIPPED_H
#define SPANSET_DATASET_MERGE_SHIPPED_H

#include "dataset/store/instance_table.h"

/* Takes, from any set in the folder of records, the certificate of each task that the manifest asks
 * for on the same graph. The caller holds the builder's lock, and `built` has at least the
 * dataset's rows. `stored` counts those that were new or better. */
spanset_status shipped_proofs_take(const char *directory, const instance_list *built,
                                   const char *records, const spanset_context *context,
                                   uint64_t *stored, spanset_error *error);

#endif
