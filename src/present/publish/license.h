/* A dataset's licence. The identifiers and texts in licenses/ are those of the SPDX License List.
 */
#ifndef SPANSET_PRESENT_PUBLISH_LICENSE_H
#define SPANSET_PRESENT_PUBLISH_LICENSE_H

#include "dataset/dataset.h"

#define LICENSE_FILE "LICENSE"
#define LICENSE_ID_SIZE 64

typedef struct license {
    char id[LICENSE_ID_SIZE];       /* in SPDX's letter case */
    char url[LICENSE_ID_SIZE + 32]; /* "" for terms of the authors' own, "LicenseRef-NAME" */
    bool known_to_cff;              /* whose schema has the list as it stood in 2021 */
} license;

/* An identifier that SPDX does not have is SPANSET_BAD_INPUT. */
spanset_status license_find(const spanset_manifest *manifest, license *found, spanset_error *error);

/* Adds the licence's text if spanset has it, or else the dataset's own LICENSE, or else a notice
 * that says where the text is. */
spanset_status license_write(const license *terms, const dataset *data,
                             const spanset_context *context, text_buffer *out,
                             spanset_error *error);

#endif
