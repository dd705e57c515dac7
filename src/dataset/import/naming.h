/* Naming graphs after their files: safely, readably, and each differently. */
#ifndef SPANSET_DATASET_IMPORT_NAMING_H
#define SPANSET_DATASET_IMPORT_NAMING_H

#include "base/text.h"
#include "dataset/names.h"

/* Appends the nearest to `words` that name_check accepts, as "Zurich_2" for "Zürich (2)". */
void text_add_safe_name(text_buffer *text, const char *words);

typedef struct name_request {
    const char *label; /* the file's path, as far as it may show in the name */
    uint64_t number;   /* among the file's several graphs, or 0 */
    const char **name; /* where the name goes; NULL there until it is given */
} name_request;

/* A graph gets its file's stem. Those that would share one get their folders or their extensions
 * too, and failing that a number. No name is one in `taken`, to which the new ones are added. They
 * live in `memory`. */
spanset_status choose_names(const name_request *requests, size_t count, name_index *taken,
                            arena *memory, spanset_error *error);

#endif
