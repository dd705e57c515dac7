/* The folder that an import goes to: what it holds already, and giving it its new manifest. */
#ifndef SPANSET_DATASET_IMPORT_DESTINATION_H
#define SPANSET_DATASET_IMPORT_DESTINATION_H

#include "dataset/dataset.h"
#include "dataset/store/locks.h"

/* A zeroed one is closed. */
typedef struct destination {
    file_source *source;
    char *manifest_path;
    spanset_manifest *earlier; /* or NULL */
    name_index hashes;         /* for each imported file, its first instance */
    size_t *next_of_file;      /* for each instance, another of the same file, or NAME_NOT_FOUND */
    folder_lock lock;
} destination;

/* Changes nothing. The folder need not exist. One without a manifest that has files where a
 * dataset's belong is SPANSET_BAD_INPUT. Close it in any case. */
spanset_status destination_open(const char *directory, destination *place, spanset_error *error);

/* The earlier manifest's instances of a file in turn: the first after NULL, and NULL at the end. */
const manifest_instance *destination_next(const destination *place, const char *sha256,
                                          const manifest_instance *last);

/* Makes the folder, and keeps out all but the builders of this manifest until it is closed. A
 * new manifest marks the dataset as unfinished, so that any build clears what a kill leaves. */
spanset_status destination_enter(destination *place, const spanset_manifest *manifest,
                                 spanset_error *error);

/* Stores the manifest. Both fail with SPANSET_BAD_INPUT if someone has changed the earlier one. */
spanset_status destination_adopt(const destination *place, const spanset_manifest *manifest,
                                 spanset_error *error);

void destination_close(destination *place);

#endif
