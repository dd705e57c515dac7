/* What every test program includes: cmocka, scratch folders, files, and running the command.
 * Whatever cannot be done here fails the test. Strings that these functions return are theirs,
 * and last until the end of the test program.
 *
 * tests/unit/test_NAME.c becomes the program test_NAME, and tests/cli/test_NAME.c cli_NAME. */
#ifndef SPANSET_TESTS_SUPPORT_H
#define SPANSET_TESTS_SUPPORT_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include "base/error.h"

#include <stdbool.h>

/* A test that runs inside a new, empty folder, which is removed afterwards. */
#define scratch_test(test) cmocka_unit_test_setup_teardown(test, scratch_enter, scratch_leave)
int scratch_enter(void **state);
int scratch_leave(void **state);

const char *formatted(const char *format, ...) PRINTF_LIKE(1, 2);

/* Absolute paths: of a file in the checkout, in the build folder, and under tests/fixtures. */
const char *source_path(const char *relative);
const char *build_path(const char *relative);
const char *fixture_path(const char *relative);

/* Whether this build runs under a sanitizer. */
bool is_sanitized(void);

/* The path of a file under ../shared. If it is not there, says so and skips the test. */
const char *shared_path_or_skip(const char *relative);

/* Writing makes any missing folders. Reading undoes gzip, and `length` may be NULL. */
void put_file(const char *path, const char *text);
void put_bytes(const char *path, const void *bytes, size_t length);
const char *get_file(const char *path);
const char *get_bytes(const char *path, size_t *length);
bool path_exists(const char *path);

typedef struct run_result {
    int status; /* 128 + the signal, if one ended it */
    const char *out;
    const char *err;
} run_result;

/* Runs a line of sh with the built `spanset` first on PATH and nothing on standard input:
 * run_shell("spanset generate random n=%d m=9 | spanset info -", 5). */
run_result run_shell(const char *format, ...) PRINTF_LIKE(1, 2);

/* The same, giving standard output. Any status but 0 fails the test and shows the messages. */
const char *run_ok(const char *format, ...) PRINTF_LIKE(1, 2);

/* The line must end with `status` and have `message` in its standard error. */
void run_fails(int status, const char *message, const char *format, ...) PRINTF_LIKE(3, 4);

/* The value of a top-level key of a JSON object: a string without its quotes, anything else as
 * compact JSON. */
const char *json_field(const char *json, const char *key);

#define assert_contains(text, part) check_contains(text, part, true, __FILE__, __LINE__)
#define assert_lacks(text, part) check_contains(text, part, false, __FILE__, __LINE__)

/* These expect a `spanset_error error` in scope, which the call fills. */
#define assert_ok(call) check_status(call, SPANSET_OK, "", &error, __FILE__, __LINE__)
#define assert_fails(call, status, message)                                                        \
    check_status(call, status, message, &error, __FILE__, __LINE__)

void check_contains(const char *text, const char *part, bool wanted, const char *file, int line);
void check_status(spanset_status status, spanset_status wanted, const char *message,
                  const spanset_error *error, const char *file, int line);

#endif
