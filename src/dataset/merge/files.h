/* Contributions that are a file each: certificates, and plain trees and flows. */
#ifndef SPANSET_DATASET_MERGE_FILES_H
#define SPANSET_DATASET_MERGE_FILES_H

#include "dataset/merge/intake.h"

/* What the user has said the contributions are for. */
typedef struct merge_scope {
    size_t instance; /* or NAME_NOT_FOUND for any */
    spanset_selection tasks;
} merge_scope;

static inline bool scope_admits(const merge_scope *scope, dataset_task target) {
    return (scope->instance == NAME_NOT_FOUND || scope->instance == target.instance) &&
           selection_admits(&scope->tasks, target.task);
}

/* Adds a file, or every file of a folder. Their texts last as long as `memory`. */
spanset_status intake_add_files(intake *work, const merge_scope *scope, const char *path,
                                arena *memory, spanset_error *error);

#endif
