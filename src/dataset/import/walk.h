/* Listing the files under some paths, in an order that is the same on every machine. */
#ifndef SPANSET_DATASET_IMPORT_WALK_H
#define SPANSET_DATASET_IMPORT_WALK_H

#include "base/memory.h"

#include <spanset/context.h>

typedef struct walk_plan {
    const char *const *paths; /* of files and folders */
    size_t path_count;
    /* Shell patterns, for a name or for a label. A file must match one of any that are `wanted`. */
    const char *const *wanted;
    size_t wanted_count;
    const char *const *excluded;
    size_t excluded_count;
    const char *output; /* a folder that is passed over unless it is among the paths */
} walk_plan;

typedef struct walked_file {
    const char *path;
    /* Its path below the folder that was given, behind that folder's name if there are several. */
    const char *label;
    size_t position; /* in the walk */
} walked_file;

/* A zeroed one is empty. */
typedef struct file_list {
    walked_file *files; /* by label */
    size_t count;
    size_t capacity;
    arena memory;
} file_list;

/* Follows symbolic links, except to a folder that it is inside or has been through. It passes over
 * hidden names and, with a note, the datasets that it comes upon. Free the list in any case. */
spanset_status walk_paths(const walk_plan *plan, const spanset_context *context, file_list *list,
                          spanset_error *error);

void file_list_free(file_list *list);

/* Whether a dataset keeps this name for one of its own files or folders. */
bool name_is_kept_by_datasets(const char *name);

#endif
