#include "io/output.h"

#include "base/hash.h"
#include "base/memory.h"
#include "io/files.h"
#include "io/gzip_writer.h"
#include "io/staged_file.h"

#include <errno.h>
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define PLAIN_BATCH_BYTES ((size_t)64 << 10)
#define MAX_WRITE_BYTES ((size_t)1 << 30)

struct output {
    char *name;
    output_options options;

    /* Where the bytes go: nowhere if there is neither memory nor a descriptor. */
    text_buffer *memory;
    int descriptor;
    staged_file file;

    char *buffer; /* grows to `batch_size`, so that a small file takes little memory */
    size_t buffered;
    size_t capacity;
    size_t batch_size;
    uint64_t size;

    gzip_writer gzip;
    hasher hash;
    char sha256[SPANSET_HASH_TEXT_SIZE];
    spanset_status status;
    spanset_error failure;
};

static spanset_status store(void *state, const void *bytes, size_t length, spanset_error *error) {
    const output *out = state;
    const char *next = bytes;
    if (out->memory != NULL) {
        text_append(out->memory, bytes, length);
        return text_status(out->memory, error);
    }
    while (out->descriptor >= 0 && length > 0) {
        const ssize_t count =
            write(out->descriptor, next, length < MAX_WRITE_BYTES ? length : MAX_WRITE_BYTES);
        if (count >= 0) {
            next += count;
            length -= (size_t)count;
        } else if (errno == EAGAIN) { /* whoever gave us this pipe made it non-blocking */
            poll(&(struct pollfd){.fd = out->descriptor, .events = POLLOUT}, 1, -1);
        } else if (errno != EINTR) {
            return fail_errno(error, errno, "write", out->name);
        }
    }
    return SPANSET_OK;
}

static void pass_on(output *out, const char *bytes, size_t length, bool is_last) {
    if (out->status != SPANSET_OK) {
        return;
    }
    if (out->options.gzip) {
        out->status = gzip_writer_add(&out->gzip, bytes, length, is_last, &out->failure);
        return;
    }
    if (out->options.hash) {
        hash_add(&out->hash, bytes, length);
    }
    out->status = store(out, bytes, length, &out->failure);
}

static void empty_buffer(output *out, bool is_last) {
    pass_on(out, out->buffered > 0 ? out->buffer : "", out->buffered, is_last);
    out->buffered = 0;
}

void output_write(output *out, const void *bytes, size_t length) {
    const char *next = bytes;
    out->size += length;
    if (!out->options.gzip && length >= out->batch_size) {
        empty_buffer(out, false);
        pass_on(out, next, length, false);
        return;
    }
    while (length > 0 && out->status == SPANSET_OK) {
        /* A full buffer waits until more comes, because gzip must know which batch is the last. */
        if (out->buffered == out->batch_size) {
            empty_buffer(out, false);
            continue;
        }
        const size_t room = out->batch_size - out->buffered;
        const size_t count = length < room ? length : room;
        out->status = RESERVE(out->buffer, out->capacity, out->buffered + count, &out->failure);
        if (out->status == SPANSET_OK) {
            memcpy(out->buffer + out->buffered, next, count);
            out->buffered += count;
            next += count;
            length -= count;
        }
    }
}

void output_add(output *out, const char *string) {
    output_write(out, string, strlen(string));
}

void output_add_char(output *out, char character) {
    output_write(out, &character, 1);
}

void output_add_integer(output *out, int64_t value) {
    output_add_decimal(out, spanset_decimal_make(value, 0));
}

void output_add_decimal(output *out, spanset_decimal value) {
    char text[SPANSET_DECIMAL_TEXT_SIZE];
    output_write(out, text, spanset_decimal_format(value, text));
}

void output_printf(output *out, const char *format, ...) {
    char line[1024];
    va_list arguments;
    va_start(arguments, format);
    const int length = vsnprintf(line, sizeof line, format, arguments);
    va_end(arguments);
    if (length >= 0 && (size_t)length < sizeof line) {
        output_write(out, line, (size_t)length);
        return;
    }
    char *long_text = length < 0 ? NULL : malloc((size_t)length + 1);
    if (long_text != NULL) {
        va_start(arguments, format);
        vsnprintf(long_text, (size_t)length + 1, format, arguments);
        va_end(arguments);
        output_write(out, long_text, (size_t)length);
        free(long_text);
    } else if (out->status == SPANSET_OK) {
        out->status = FAIL_MEMORY(&out->failure);
    }
}

void output_flush(output *out) {
    if (!out->options.gzip) {
        empty_buffer(out, false);
    }
}

spanset_status output_status(const output *out, spanset_error *error) {
    if (out->status != SPANSET_OK) {
        *error = out->failure;
    }
    return out->status;
}

spanset_status output_commit(output *out, spanset_error *error) {
    empty_buffer(out, true);
    if (out->status == SPANSET_OK && out->options.hash) {
        out->status = hash_finish(&out->hash, out->sha256, &out->failure);
    }
    if (out->status == SPANSET_OK && out->file.is_open) {
        out->status = staged_file_commit(&out->file, &out->failure);
    }
    staged_file_close(&out->file);
    out->descriptor = -1;
    return output_status(out, error);
}

static spanset_status create(const char *name, const output_options *options, output **opened,
                             spanset_error *error) {
    output *out = NULL;
    *opened = NULL;
    PASS(ALLOCATE(out, 1, error));
    if (path_format(&out->name, error, "%s", name) != SPANSET_OK) {
        free(out);
        return SPANSET_SYSTEM;
    }
    out->options = options != NULL ? *options : (output_options){0};
    out->descriptor = -1;
    out->gzip = (gzip_writer){.threads = out->options.threads,
                              .sink = store,
                              .sink_state = out,
                              .hash = out->options.hash ? &out->hash : NULL};
    out->batch_size = out->options.gzip ? gzip_writer_batch_size(&out->gzip) : PLAIN_BATCH_BYTES;
    *opened = out;
    return SPANSET_OK;
}

spanset_status output_open(const char *path, const output_options *options, output **opened,
                           spanset_error *error) {
    const bool is_standard = strcmp(path, "-") == 0;
    PASS(create(is_standard ? "standard output" : path, options, opened, error));
    output *out = *opened;
    if (is_standard) {
        out->descriptor = STDOUT_FILENO;
        return SPANSET_OK;
    }
    const unsigned flags = (out->options.durable ? STAGED_DURABLE : 0U) |
                           (out->options.exclusive ? STAGED_EXCLUSIVE : 0U);
    const spanset_status status = staged_file_open(out->name, flags, &out->file, error);
    out->descriptor = out->file.descriptor;
    if (status != SPANSET_OK) {
        output_close(out);
        *opened = NULL;
    }
    return status;
}

spanset_status output_open_memory(text_buffer *text, const output_options *options, output **opened,
                                  spanset_error *error) {
    PASS(create("memory", options, opened, error));
    (*opened)->memory = text;
    return SPANSET_OK;
}

spanset_status output_open_nowhere(const output_options *options, output **opened,
                                   spanset_error *error) {
    return create("nowhere", options, opened, error);
}

const char *output_sha256(const output *out) {
    return out->sha256;
}

uint64_t output_size(const output *out) {
    return out->size;
}

const char *output_name(const output *out) {
    return out->name;
}

void output_close(output *out) {
    if (out == NULL) {
        return;
    }
    staged_file_close(&out->file);
    gzip_writer_free(&out->gzip);
    hash_free(&out->hash);
    free(out->buffer);
    free(out->name);
    free(out);
}

spanset_status output_write_file(const char *path, const output_options *options, const void *bytes,
                                 size_t length, spanset_error *error) {
    output *out = NULL;
    PASS(output_open(path, options, &out, error));
    output_write(out, bytes, length);
    const spanset_status status = output_commit(out, error);
    output_close(out);
    return status;
}
