/* Talking to the caller through a spanset_context, which may always be NULL. */
#ifndef SPANSET_BASE_CONTEXT_H
#define SPANSET_BASE_CONTEXT_H

#include "base/error.h"

#include <spanset/context.h>

#include <stddef.h>

void context_warn(const spanset_context *context, const char *format, ...) PRINTF_LIKE(2, 3);
void context_note(const spanset_context *context, const char *format, ...) PRINTF_LIKE(2, 3);
void context_progress(const spanset_context *context, const char *activity, uint64_t done,
                      uint64_t total);
bool context_interrupted(const spanset_context *context);

/* For work that has nothing to keep when it is interrupted. */
static inline spanset_status context_poll(const spanset_context *context, spanset_error *error) {
    return context_interrupted(context) ? FAIL(error, SPANSET_SYSTEM, "interrupted") : SPANSET_OK;
}

/* How many threads to use: at least 1. */
uint32_t context_threads(const spanset_context *context);

#endif
