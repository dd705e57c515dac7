#include "base/text.h"

#include "base/memory.h"
#include "base/numbers.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static bool make_room(text_buffer *text, size_t extra) {
    const uint64_t needed = (uint64_t)text->length + extra + 1;
    if (!text->failed && needed > text->capacity) {
        text->bytes = array_grow(text->bytes, &text->capacity, needed, 1);
        text->failed = needed > text->capacity;
    }
    return !text->failed;
}

void text_append(text_buffer *text, const char *bytes, size_t length) {
    if (make_room(text, length)) {
        if (length > 0) {
            memcpy(text->bytes + text->length, bytes, length);
        }
        text->length += length;
        text->bytes[text->length] = '\0';
    }
}

void text_add(text_buffer *text, const char *string) {
    text_append(text, string, strlen(string));
}

void text_add_integer(text_buffer *text, int64_t value) {
    char digits[24];
    size_t start = sizeof digits;
    uint64_t rest = magnitude_of(value);
    do {
        digits[--start] = (char)('0' + rest % 10);
        rest /= 10;
    } while (rest > 0);
    if (value < 0) {
        digits[--start] = '-';
    }
    text_append(text, digits + start, sizeof digits - start);
}

void text_add_decimal(text_buffer *text, spanset_decimal value) {
    char digits[SPANSET_DECIMAL_TEXT_SIZE];
    text_append(text, digits, spanset_decimal_format(value, digits));
}

void text_printf(text_buffer *text, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const int length = vsnprintf(NULL, 0, format, arguments);
    va_end(arguments);
    text->failed = text->failed || length < 0;
    if (make_room(text, (size_t)length)) {
        va_start(arguments, format);
        (void)vsnprintf(text->bytes + text->length, (size_t)length + 1, format, arguments);
        va_end(arguments);
        text->length += (size_t)length;
    }
}

void text_truncate(text_buffer *text, size_t length) {
    if (length < text->length) {
        text->length = length;
        text->bytes[length] = '\0';
    }
}

const char *text_string(const text_buffer *text) {
    return text->bytes != NULL ? text->bytes : "";
}

spanset_status text_release(text_buffer *text, char **bytes, size_t *length, spanset_error *error) {
    text_append(text, "", 0);
    if (text->failed) {
        text_free(text);
        return FAIL_MEMORY(error);
    }
    *bytes = text->bytes;
    if (length != NULL) {
        *length = text->length;
    }
    *text = (text_buffer){0};
    return SPANSET_OK;
}

void text_free(text_buffer *text) {
    free(text->bytes);
    *text = (text_buffer){0};
}
