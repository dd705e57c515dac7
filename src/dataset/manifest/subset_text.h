/* Writing the manifest of a subset. */
#ifndef SPANSET_DATASET_MANIFEST_SUBSET_TEXT_H
#define SPANSET_DATASET_MANIFEST_SUBSET_TEXT_H

#include "dataset/manifest/manifest.h"

/* The whole's own text, with a `subset` that lists the chosen instances. `rule` says how they were
 * chosen, for a reader. */
spanset_status manifest_of_subset(const spanset_manifest *whole, const bool *chosen,
                                  const char *rule, spanset_manifest **subset,
                                  spanset_error *error);

#endif
