#include "support/support.h"

#include "base/memory.h"
#include "io/files.h"
#include "io/input.h"
#include "io/json.h"
#include "io/output.h"

#include <spawn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

extern char **environ;

/* Every string that has been handed out. */
static char **kept;
static size_t kept_count;
static size_t kept_capacity;

static const char *keep(char *text) {
    spanset_error error;
    if (text == NULL || RESERVE(kept, kept_capacity, kept_count + 1, &error) != SPANSET_OK) {
        abort();
    }
    kept[kept_count++] = text;
    return text;
}

PRINTF_LIKE(1, 0) static const char *format_list(const char *format, va_list arguments) {
    va_list copy;
    va_copy(copy, arguments);
    const size_t size = (size_t)vsnprintf(NULL, 0, format, copy) + 1;
    va_end(copy);
    char *text = malloc(size);
    keep(text);
    vsnprintf(text, size, format, arguments);
    return text;
}

#define FORMAT_ARGUMENTS(result, format)                                                           \
    va_list arguments;                                                                             \
    va_start(arguments, format);                                                                   \
    (result) = format_list(format, arguments);                                                     \
    va_end(arguments)

const char *formatted(const char *format, ...) {
    const char *text = NULL;
    FORMAT_ARGUMENTS(text, format);
    return text;
}

static char *scratch_folder;

int scratch_enter(void **state) {
    (void)state;
    spanset_error error;
    assert_ok(folder_make_scratch(&scratch_folder, &error));
    return chdir(scratch_folder);
}

int scratch_leave(void **state) {
    (void)state;
    spanset_error error;
    assert_int_equal(chdir("/"), 0);
    if (folder_remove_all(scratch_folder, &error) != SPANSET_OK) {
        run_ok("chmod -R u+rwx '%s'", scratch_folder);
        assert_ok(folder_remove_all(scratch_folder, &error));
    }
    free(scratch_folder);
    scratch_folder = NULL;
    return 0;
}

const char *source_path(const char *relative) {
    return formatted("%s/%s", SPANSET_SOURCE_FOLDER, relative);
}

const char *build_path(const char *relative) {
    return formatted("%s/%s", SPANSET_BUILD_FOLDER, relative);
}

const char *fixture_path(const char *relative) {
    return source_path(formatted("tests/fixtures/%s", relative));
}

bool is_sanitized(void) {
    return SPANSET_SANITIZE[0] != '\0';
}

const char *shared_path_or_skip(const char *relative) {
    const char *path = source_path(formatted("../shared/%s", relative));
    if (!path_exists(path)) {
        print_message("skipped: this test needs ../shared/%s beside the checkout\n", relative);
        skip();
    }
    return path;
}

void put_bytes(const char *path, const void *bytes, size_t length) {
    spanset_error error;
    char *folder = NULL;
    assert_ok(path_parent(path, &folder, &error));
    assert_ok(folder_make(keep(folder), &error));
    assert_ok(output_write_file(path, NULL, bytes, length, &error));
}

void put_file(const char *path, const char *text) {
    put_bytes(path, text, strlen(text));
}

static const char *read_whole(const char *path, unsigned flags, size_t *length) {
    spanset_error error;
    text_buffer text = {0};
    assert_ok(input_read_file(path, flags, UINT32_MAX, &text, &error));
    if (length != NULL) {
        *length = text.length;
    }
    return keep(text.bytes);
}

const char *get_bytes(const char *path, size_t *length) {
    return read_whole(path, INPUT_BYTES, length);
}

const char *get_file(const char *path) {
    return get_bytes(path, NULL);
}

bool path_exists(const char *path) {
    return file_kind_of(path) != FILE_MISSING;
}

static run_result run_line(const char *line) {
    spanset_error error;
    char *folder = NULL;
    assert_ok(folder_make_scratch(&folder, &error));
    keep(folder);
    const char *script = formatted("PATH='%s':$PATH; exec </dev/null >'%s/out' 2>'%s/err'\n%s",
                                   SPANSET_BUILD_FOLDER, folder, folder, line);
    char *const arguments[] = {"sh", "-c", (char *)script, NULL};
    pid_t child = 0;
    int ending = 0;
    assert_int_equal(posix_spawnp(&child, "sh", NULL, NULL, arguments, environ), 0);
    assert_int_equal(waitpid(child, &ending, 0), child);
    const run_result result = {.status =
                                   WIFEXITED(ending) ? WEXITSTATUS(ending) : 128 + WTERMSIG(ending),
                               .out = read_whole(formatted("%s/out", folder), INPUT_STORED, NULL),
                               .err = read_whole(formatted("%s/err", folder), INPUT_STORED, NULL)};
    assert_ok(folder_remove_all(folder, &error));
    /* A sanitizer's status could be lost in a pipeline, or pass for one that the test expects. */
    if (strstr(result.err, "Sanitizer") != NULL || strstr(result.err, "runtime error:") != NULL) {
        fprintf(stderr, "%s\n%s", line, result.err);
        fail();
    }
    return result;
}

run_result run_shell(const char *format, ...) {
    const char *line = NULL;
    FORMAT_ARGUMENTS(line, format);
    return run_line(line);
}

static run_result run_expecting(int status, const char *message, const char *line) {
    const run_result result = run_line(line);
    if (result.status != status || strstr(result.err, message) == NULL) {
        fprintf(stderr,
                "%s\nshould end with status %d and say \"%s\", but ended with %d:\n%s%.2000s", line,
                status, message, result.status, result.err, result.out);
        fail();
    }
    return result;
}

const char *run_ok(const char *format, ...) {
    const char *line = NULL;
    FORMAT_ARGUMENTS(line, format);
    return run_expecting(0, "", line).out;
}

void run_fails(int status, const char *message, const char *format, ...) {
    const char *line = NULL;
    FORMAT_ARGUMENTS(line, format);
    run_expecting(status, message, line);
}

const char *json_field(const char *json, const char *key) {
    json_t *object = json_loads(json, 0, NULL);
    const json_t *value = json_object_get(object, key);
    if (value == NULL) {
        fail_msg("this is no JSON object with the key \"%s\":\n%.800s", key, json);
    }
    const char *text =
        json_is_string(value)
            ? formatted("%s", json_string_value(value))
            : keep(json_dumps(value, JSON_COMPACT | JSON_ENCODE_ANY | JSON_REAL_PRECISION(15)));
    json_decref(object);
    return text;
}

void check_contains(const char *text, const char *part, bool wanted, const char *file, int line) {
    if ((strstr(text, part) != NULL) != wanted) {
        fprintf(stderr, "\"%s\" should %sbe in:\n%.4000s\n", part, wanted ? "" : "not ", text);
        _fail(file, line);
    }
}

void check_status(spanset_status status, spanset_status wanted, const char *message,
                  const spanset_error *error, const char *file, int line) {
    if (status != wanted) {
        fprintf(stderr, "the status is %d, not %d: %s\n", status, wanted,
                status == SPANSET_OK ? "no error" : error->message);
        _fail(file, line);
    }
    if (status != SPANSET_OK) {
        check_contains(error->message, message, true, file, line);
    }
}
