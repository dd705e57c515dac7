/* Writing text into a manifest. */
#ifndef SPANSET_DATASET_MANIFEST_YAML_TEXT_H
#define SPANSET_DATASET_MANIFEST_YAML_TEXT_H

#include "base/text.h"

/* Appends a scalar, on one line, that readers of YAML 1.1 and 1.2 give back as `string`, in block
 * and flow context alike. It is plain where that is safe, and otherwise in double quotes. YAML
 * holds characters and not bytes, so a byte that is not UTF-8 comes back as in Latin-1. */
void text_add_yaml(text_buffer *text, const char *string);

#endif
