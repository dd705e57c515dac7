/* A growing string. Appending never fails visibly: ask for the status once, at the end. */
#ifndef SPANSET_BASE_TEXT_H
#define SPANSET_BASE_TEXT_H

#include "base/error.h"

#include <spanset/decimal.h>

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

static inline bool text_starts_with(const char *text, const char *start) {
    return strncmp(text, start, strlen(start)) == 0;
}

/* A zeroed buffer is empty. `bytes` ends in a NUL once anything has been appended. */
typedef struct text_buffer {
    char *bytes;
    size_t length;
    size_t capacity;
    bool failed;
} text_buffer;

void text_append(text_buffer *text, const char *bytes, size_t length);
void text_add(text_buffer *text, const char *string);
void text_add_integer(text_buffer *text, int64_t value);
void text_add_decimal(text_buffer *text, spanset_decimal value);
void text_printf(text_buffer *text, const char *format, ...) PRINTF_LIKE(2, 3);

/* Cuts the text back to an earlier length. */
void text_truncate(text_buffer *text, size_t length);

/* The text so far; "" if there is none. */
const char *text_string(const text_buffer *text);

static inline spanset_status text_status(const text_buffer *text, spanset_error *error) {
    return text->failed ? FAIL_MEMORY(error) : SPANSET_OK;
}

/* Hands the bytes, never NULL, to a caller that will free() them, and leaves the buffer empty. It
 * fails as text_status does, and has then freed them. `length` may be NULL. */
spanset_status text_release(text_buffer *text, char **bytes, size_t *length, spanset_error *error);

void text_free(text_buffer *text);

#endif
