#include "base/error.h"

#include <errno.h>
#include <inttypes.h>
#include <stdbool.h>
#include <stdio.h>
#include <string.h>

static size_t write_place(char message[SPANSET_MESSAGE_SIZE], const char *file, uint64_t line) {
    /* A long path must leave room for the cause. */
    enum {
        LONGEST_PATH = 400
    };
    if (file == NULL) {
        return 0;
    }
    const size_t length = strlen(file);
    const char *ellipsis = length > LONGEST_PATH ? "..." : "";
    const char *shown = length > LONGEST_PATH ? file + length - LONGEST_PATH : file;
    const int written =
        line == 0
            ? snprintf(message, SPANSET_MESSAGE_SIZE, "%s%s: ", ellipsis, shown)
            : snprintf(message, SPANSET_MESSAGE_SIZE, "%s%s:%" PRIu64 ": ", ellipsis, shown, line);
    return written < 0 ? 0 : (size_t)written;
}

void error_set_list(spanset_error *error, spanset_status status, const char *file, uint64_t line,
                    const char *format, va_list arguments) {
    /* Built aside, since an argument may be the error's own message. */
    char message[SPANSET_MESSAGE_SIZE] = "";
    const size_t used = write_place(message, file, line);
    (void)vsnprintf(message + used, sizeof message - used, format, arguments);
    for (char *cursor = message; *cursor != '\0'; cursor++) {
        const unsigned char byte = (unsigned char)*cursor;
        if ((byte < ' ' && byte != '\n') || byte == 0x7f) {
            *cursor = '?';
        }
    }
    error->status = status;
    memcpy(error->message, message, sizeof message);
}

void error_set(spanset_error *error, spanset_status status, const char *file, uint64_t line,
               const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    error_set_list(error, status, file, line, format, arguments);
    va_end(arguments);
}

void error_set_errno(spanset_error *error, int code, const char *action, const char *path) {
    char reason[128] = "unknown error";
    (void)strerror_r(code, reason, sizeof reason);
    const bool mistaken = code == ENOENT || code == ENOTDIR || code == EISDIR ||
                          code == ENAMETOOLONG || code == ELOOP;
    error_set(error, mistaken ? SPANSET_BAD_INPUT : SPANSET_SYSTEM, path, 0, "cannot %s: %s",
              action, reason);
}

void error_locate(spanset_error *error, const char *file, uint64_t line) {
    error_set(error, error->status, file, line, "%s", error->message);
}
