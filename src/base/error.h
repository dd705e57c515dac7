/* Raising errors and passing them up. */
#ifndef SPANSET_BASE_ERROR_H
#define SPANSET_BASE_ERROR_H

#include <spanset/error.h>

#include <stdarg.h>
#include <stdint.h>

#define PRINTF_LIKE(format_index, first_argument)                                                  \
    __attribute__((format(printf, format_index, first_argument)))

/* Starts the message with "file:line: ", or "file: " if `line` is 0, or nothing if `file` is NULL.
 * Control characters, which may come from a hostile file, become '?'. */
void error_set(spanset_error *error, spanset_status status, const char *file, uint64_t line,
               const char *format, ...) PRINTF_LIKE(5, 6);
void error_set_list(spanset_error *error, spanset_status status, const char *file, uint64_t line,
                    const char *format, va_list arguments) PRINTF_LIKE(5, 0);

/* "path: cannot ACTION: reason". A path that names nothing usable is the user's mistake
 * (SPANSET_BAD_INPUT); any other cause is SPANSET_SYSTEM. */
void error_set_errno(spanset_error *error, int code, const char *action, const char *path);

/* Puts a place in front of an error raised by code that did not know it. */
void error_locate(spanset_error *error, const char *file, uint64_t line);

/* These are expressions whose value is the status, so that an analyser sees it is a failure. */
#define FAIL_AT(error, status, file, line, ...)                                                    \
    (error_set(error, status, file, line, __VA_ARGS__), (spanset_status)(status))
#define FAIL(error, status, ...) FAIL_AT(error, status, NULL, 0, __VA_ARGS__)
#define FAIL_MEMORY(error) FAIL(error, SPANSET_SYSTEM, "out of memory")

static inline spanset_status fail_errno(spanset_error *error, int code, const char *action,
                                        const char *path) {
    error_set_errno(error, code, action, path);
    return error->status == SPANSET_BAD_INPUT ? SPANSET_BAD_INPUT : SPANSET_SYSTEM;
}

/* For what is there to be checked: a part of it that cannot be understood is the check's no. */
static inline spanset_status as_rejection(spanset_status status, spanset_error *error) {
    return status == SPANSET_BAD_INPUT ? (error->status = SPANSET_REJECTED) : status;
}

/* Returns a failure at once: for a function that owns nothing. */
#define PASS(call)                                                                                 \
    do {                                                                                           \
        const spanset_status passed_status = (call);                                               \
        if (passed_status != SPANSET_OK) {                                                         \
            return passed_status;                                                                  \
        }                                                                                          \
    } while (0)

/* Leaves through the function's `done` label, with the failure in its `status`. */
#define TRY(call)                                                                                  \
    do {                                                                                           \
        status = (call);                                                                           \
        if (status != SPANSET_OK) {                                                                \
            goto done;                                                                             \
        }                                                                                          \
    } while (0)

#endif
