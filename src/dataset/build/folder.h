/* The two steps of a build that concern the folder as a whole. Each takes the lock on the tables.
 */
#ifndef SPANSET_DATASET_BUILD_FOLDER_H
#define SPANSET_DATASET_BUILD_FOLDER_H

#include "dataset/build/journal.h"

/* Reads the folder's history, and makes the manifest its own. A folder that already is that
 * manifest's dataset is left as it is. One that holds someone else's files where the dataset's
 * belong, or another dataset, is SPANSET_BAD_INPUT. Free the history whatever the status. */
spanset_status build_begin(const spanset_manifest *manifest, const file_source *source,
                           build_history *history, spanset_error *error);

/* If every instance is now there, removes what earlier manifests left and writes the tables.
 * Otherwise sets `pending` to the number that are not. It reads the history anew, with the rows of
 * every shard; free that whatever the status. */
spanset_status build_end(const spanset_manifest *manifest, const file_source *source,
                         const spanset_context *context, build_history *history, uint64_t *pending,
                         spanset_error *error);

#endif
