/* Building a document of metadata as a tree of JSON values, and writing it.
 *
 * As with json_pack, NULL stands for a lack of memory: it passes through every function here, each
 * of which takes over the references that it is given. */
#ifndef SPANSET_PRESENT_PUBLISH_METADATA_DOCUMENT_H
#define SPANSET_PRESENT_PUBLISH_METADATA_DOCUMENT_H

#include "io/json.h"

/* Returns the list, with the item at its end. */
json_t *list_with(json_t *list, json_t *item);

json_t *list_of_texts(const char *const *texts, size_t count);

/* Both leave out every key whose value is an empty string or list, which the formats forbid. */
spanset_status document_write_json(json_t *document, text_buffer *out, spanset_error *error);
/* For objects, lists and strings. */
spanset_status document_write_yaml(json_t *document, text_buffer *out, spanset_error *error);

#endif
