/* Making sure that converting writes over nothing that matters. */
#ifndef SPANSET_DATASET_CONVERT_TARGETS_H
#define SPANSET_DATASET_CONVERT_TARGETS_H

#include "dataset/names.h"

/* Fails with SPANSET_BAD_INPUT if the folder, which need not exist, is the source, a dataset, or
 * within one of a dataset's own folders. */
spanset_status expect_free_folder(const char *directory, const char *source, spanset_error *error);

/* Files, by whatever path they are reached. A zeroed set is empty. */
typedef struct file_set {
    name_index identities;
    arena memory;
} file_set;

spanset_status file_set_add(file_set *set, const char *path, spanset_error *error);
void file_set_free(file_set *set);

/* Fails with SPANSET_BAD_INPUT unless the path is free, or is a plain file and no input. A link
 * could lead to another target, or into a dataset. */
spanset_status expect_free_target(const char *path, const file_set *inputs, spanset_error *error);

#endif
