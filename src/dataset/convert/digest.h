/* Saying once what a reader or a writer says of hundreds of graphs. */
#ifndef SPANSET_DATASET_CONVERT_DIGEST_H
#define SPANSET_DATASET_CONVERT_DIGEST_H

#include "base/text.h"

#include <spanset/context.h>

/* What was said of one graph. A zeroed one is empty; free `lines`. */
typedef struct remarks {
    const char *subject; /* the graph's name */
    const char *file;    /* that the messages now start with, and that is left out of them */
    text_buffer lines;
} remarks;

/* A context that gathers its warnings and notes in `said`. */
spanset_context remarks_context(remarks *said, uint32_t threads);

/* Passes on the first message of each kind, with the graphs that had one like it. Messages are of
 * one kind if they differ only in their counts. */
spanset_status remarks_digest(const remarks *said, size_t count, const spanset_context *context,
                              spanset_error *error);

#endif
