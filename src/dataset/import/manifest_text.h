/* Writing the manifest of imported files, and adding to one that its user may have edited. */
#ifndef SPANSET_DATASET_IMPORT_MANIFEST_TEXT_H
#define SPANSET_DATASET_IMPORT_MANIFEST_TEXT_H

#include "dataset/manifest/manifest.h"

typedef struct new_import {
    const char *name;
    manifest_import import;
} new_import;

typedef struct new_set {
    const new_import *imports;
    size_t count;
    const spanset_format *format; /* or NULL */
    certify_plan certify;         /* not written unless it has problems */
} new_set;

/* Makes the manifest of a new dataset, as if it had been read from `path`. */
spanset_status manifest_of_imports(const char *name, const new_set *set, const char *path,
                                   spanset_manifest **manifest, spanset_error *error);

/* Makes a manifest that has every line of `earlier`, and the set after its last. */
spanset_status manifest_with_imports(const spanset_manifest *earlier, const new_set *set,
                                     spanset_manifest **manifest, spanset_error *error);

#endif
