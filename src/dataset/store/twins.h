/* Finding a dataset's instances by their graph. Twins are instances with one fingerprint: the
 * graph's where a task asks for a tree, and the network's where it asks for a flow. */
#ifndef SPANSET_DATASET_STORE_TWINS_H
#define SPANSET_DATASET_STORE_TWINS_H

#include "dataset/dataset.h"

/* Whether they are twins for every task. */
bool instances_are_twins(const instance_row *a, const instance_row *b);

/* The fingerprint that an instance goes by where no task is in question. */
static inline const char *instance_identity(const instance_row *row) {
    return row->network != SPANSET_NETWORK_NONE ? row->network_fingerprint : row->fingerprint;
}

/* It borrows the rows. A zeroed one is empty. */
typedef struct twin_index {
    const instance_row *rows;
    name_index first; /* by either fingerprint */
    size_t *next;     /* for each instance and then fingerprint: a later twin, or NAME_NOT_FOUND */
} twin_index;

/* Free the index whatever the status. */
spanset_status twin_index_make(const instance_row *rows, size_t count, twin_index *twins,
                               spanset_error *error);
void twin_index_free(twin_index *twins);

/* These give an instance with the fingerprint, or NAME_NOT_FOUND. */
size_t twin_first(const twin_index *twins, const char *fingerprint);
size_t twin_after(const twin_index *twins, const char *fingerprint, size_t instance);

#define FOR_EACH_TWIN(instance, twins, fingerprint)                                                \
    for (size_t instance = twin_first(twins, fingerprint); (instance) != NAME_NOT_FOUND;           \
         (instance) = twin_after(twins, fingerprint, instance))

#endif
