/* Warnings that wait until a file is known to be good, and that --strict turns into an error. */
#ifndef SPANSET_FORMATS_CONCERNS_H
#define SPANSET_FORMATS_CONCERNS_H

#include "base/text.h"

#include <spanset/context.h>

#include <inttypes.h>

/* For a message with "%" PRIu64 " edge%s". */
#define COUNTED(count) (uint64_t)(count), (count) == 1 ? "" : "s"
#define COUNTED_VERTICES(count) (uint64_t)(count), (count) == 1 ? "vertex" : "vertices"

/* A zeroed one is empty. Each holds its messages, a line each. */
typedef struct concerns {
    text_buffer warnings;
    text_buffer notes;
} concerns;

/* A warning tells of a loss or a doubt, and a note of a choice that lost nothing. */
void concern_warn(concerns *list, const char *format, ...) PRINTF_LIKE(2, 3);
void concern_note(concerns *list, const char *format, ...) PRINTF_LIKE(2, 3);

/* Fails, with every warning in the message, if there are any and `strict` is set. */
spanset_status concerns_check(const concerns *list, const char *file, bool strict,
                              spanset_error *error);

void concerns_report(const concerns *list, const char *file, const spanset_context *context);
void concerns_free(concerns *list);

#endif
