/* Finding a dataset's instances by their graph. Twins are instances with one fingerprint. */
#ifndef SPANSET_DATASET_STORE_TWINS_H
#define SPANSET_DATASET_STORE_TWINS_H

#include "dataset/dataset.h"

/* Whether every task is the same for both. */
bool instances_are_twins(const instance_row *a, const instance_row *b);

/* It borrows from the dataset's rows. A zeroed one is empty. */
typedef struct twin_index {
    name_index first; /* by fingerprint */
    size_t *next;     /* for each instance: a later twin, or NAME_NOT_FOUND */
} twin_index;

/* Free the index whatever the status. */
spanset_status twin_index_make(const dataset *data, twin_index *twins, spanset_error *error);
void twin_index_free(twin_index *twins);

#define FOR_EACH_TWIN(instance, twins, fingerprint)                                                \
    for (size_t instance = name_index_find(&(twins)->first, fingerprint);                          \
         (instance) != NAME_NOT_FOUND; (instance) = (twins)->next[instance])

#endif
