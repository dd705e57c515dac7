/* The readers of a manifest's sections. */
#ifndef SPANSET_DATASET_MANIFEST_SECTIONS_H
#define SPANSET_DATASET_MANIFEST_SECTIONS_H

#include "dataset/manifest/fields.h"
#include "dataset/manifest/manifest.h"

/* Fills a zeroed manifest from its document. */
spanset_status read_root(spanset_manifest *manifest, const node *root, spanset_error *error);

/* The title, authors, references and the like. */
spanset_status read_metadata(spanset_manifest *manifest, const node *root, spanset_error *error);

/* Overrides the plan with what `section`, which may be NULL, gives. */
spanset_status read_certify(spanset_manifest *manifest, const node *section, certify_plan *plan,
                            spanset_error *error);

/* Adds the size of a set's grid to `total`, and fails once that passes the limit. */
spanset_status count_grid(const node *section, const manifest_set *set, uint64_t *total,
                          spanset_error *error);

/* These add a set's instances to the manifest. */
spanset_status read_grid(spanset_manifest *manifest, const node *section, const manifest_set *set,
                         spanset_error *error);
spanset_status read_imports(spanset_manifest *manifest, const node *imports,
                            const manifest_set *set, spanset_error *error);

/* Narrows a manifest that is otherwise read. `section` may be NULL. */
spanset_status read_subset(spanset_manifest *manifest, const node *section, spanset_error *error);

/* Adds an instance, with copies of its name and parameters, unless its name is taken. */
spanset_status add_instance(spanset_manifest *manifest, manifest_instance instance,
                            const node *place, spanset_error *error);

#endif
