/* A published archive as a source of a dataset's files. */
#ifndef SPANSET_DATASET_ARCHIVE_ARCHIVE_SOURCE_H
#define SPANSET_DATASET_ARCHIVE_ARCHIVE_SOURCE_H

#include "dataset/source.h"

#include <spanset/context.h>

/* Whether a path that should name a dataset names a file, and so no folder. */
bool is_archive_path(const char *path);

/* Reads the whole archive into one nameless temporary file, and checks every member against
 * SHA256SUMS. A damaged, altered or unsafe archive is SPANSET_REJECTED, with the member named.
 * `path` is borrowed. */
spanset_status archive_source_open(const char *path, const spanset_context *context,
                                   file_source **source, spanset_error *error);

/* The same for a pack of certificates: a tar archive in one xz stream, which has its own checksum.
 */
spanset_status pack_source_open(const char *path, file_source **source, spanset_error *error);

#endif
