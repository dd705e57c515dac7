/* A dataset's copies of imported files. Each is imports/HASH, and has that SHA-256. */
#ifndef SPANSET_DATASET_BUILD_IMPORT_FILES_H
#define SPANSET_DATASET_BUILD_IMPORT_FILES_H

#include "dataset/dataset.h"

void import_path(const manifest_import *import, char path[MEMBER_PATH_SIZE]);

/* A copy that is missing or changed is SPANSET_REJECTED. */
spanset_status import_read_copy(const file_source *source, const manifest_import *import,
                                text_buffer *bytes, spanset_error *error);

/* Gives the bytes that have the import's hash: the file's own, or its contents if it is gzipped.
 * Any other file is SPANSET_BAD_INPUT. */
spanset_status import_read_pinned(const char *path, const manifest_import *import,
                                  text_buffer *bytes, spanset_error *error);

/* Reads the file where the manifest says that it is. One that is missing or has another hash is
 * SPANSET_BAD_INPUT. A dataset's own manifest finds it among the copies beside it. */
spanset_status import_read_original(const spanset_manifest *manifest, const manifest_import *import,
                                    text_buffer *bytes, spanset_error *error);

/* Gives a dataset's folder its copy. The bytes must have the import's hash. */
spanset_status import_write_copy(const char *directory, const manifest_import *import,
                                 const text_buffer *bytes, spanset_error *error);

/* Fails with SPANSET_BAD_INPUT unless every import can be had: from its path or, if nothing is
 * there, from the dataset or from one whose manifest this is. With `copy`, also gives the dataset
 * the copies that it lacks. */
spanset_status imports_fetch(const spanset_manifest *manifest, const file_source *source, bool copy,
                             spanset_error *error);

/* Visits whatever lies among the copies, and belongs to no import of the manifest. */
spanset_status imports_list_unused(const spanset_manifest *manifest, const file_source *source,
                                   file_visitor visit, void *user, spanset_error *error);

#endif
