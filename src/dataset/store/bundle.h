/* The sets that come with spanset. A bundle is a folder that holds:
 *
 *     manifests/NAME.yaml                  or datasets/NAME/manifest.yaml, if it cannot be built
 *     datasets/NAME/instances.csv          these three are the set's records
 *     datasets/NAME/results.csv
 *     datasets/NAME/certificates.tar.xz    its pack: certificates/INSTANCE.TASK.cert, not gzipped
 *
 * A pack has the certificate of every result, but for those with "no" in a column `shipped`.
 */
#ifndef SPANSET_DATASET_STORE_BUNDLE_H
#define SPANSET_DATASET_STORE_BUNDLE_H

#include "dataset/dataset.h"
#include "io/files.h"

#define RECORDS_FOLDER "datasets"
#define PACK_FILE "certificates.tar.xz"

/* The sets in a folder of records, in order. There are none in NULL or in a missing folder. */
spanset_status records_list(const char *records, folder_listing *names, spanset_error *error);

/* A set's records, as a dataset without instance files. The pack is unpacked when a certificate is
 * first read, and a damaged one is SPANSET_REJECTED. `manifest` is a path, or NULL. */
spanset_status records_source_open(const char *records, const char *name, const char *manifest,
                                   file_source **source, spanset_error *error);

/* Takes only such a source. The records of release 1 have none. */
bool records_have_pack(const file_source *records);

/* These take a NULL bundle too, which has no sets. */
spanset_status bundle_list(const char *bundle, folder_listing *names, spanset_error *error);

/* An unknown name is SPANSET_BAD_INPUT, with the nearest suggested. */
spanset_status dataset_open_bundled(const char *bundle, const char *name, dataset **opened,
                                    spanset_error *error);

/* Whether a user's word can only mean a bundled set: no dataset and no file has that path. */
bool names_bundled_set(const char *text);

/* For reading only: a folder, an archive, or a bundled set. */
spanset_status dataset_open_named(const char *bundle, const char *text,
                                  const spanset_context *context, dataset **opened,
                                  spanset_error *error);

#endif
