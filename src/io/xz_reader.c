#include "io/xz_reader.h"

#include "base/memory.h"

#include <archive.h>
#include <archive_entry.h>
#include <errno.h>
#include <inttypes.h>
#include <stdlib.h>

struct xz_reader {
    input *in;
    spanset_error input_error; /* its status is SPANSET_OK until the input fails */
    struct archive *archive;
    struct archive_entry *entry; /* our own: libarchive does not check that it got its one */
    uint64_t compressed_count;
    uint64_t expanded_count;
    unsigned char piece[1 << 16];
};

static la_ssize_t supply(struct archive *archive, void *state, const void **bytes) {
    (void)archive;
    xz_reader *reader = state;
    size_t count = 0;
    *bytes = reader->piece;
    if (input_read(reader->in, reader->piece, sizeof reader->piece, &count, &reader->input_error) !=
        SPANSET_OK) {
        return ARCHIVE_FATAL;
    }
    reader->compressed_count += count;
    return (la_ssize_t)count;
}

/* libarchive gives no cause at all for some failures to allocate. */
static spanset_status fail_stream(const xz_reader *reader, spanset_error *error) {
    if (reader->input_error.status != SPANSET_OK) {
        *error = reader->input_error;
        return error->status == SPANSET_SYSTEM ? SPANSET_SYSTEM : SPANSET_BAD_INPUT;
    }
    if (archive_errno(reader->archive) == ENOMEM || archive_errno(reader->archive) == 0) {
        return FAIL_MEMORY(error);
    }
    return FAIL_AT(error, SPANSET_BAD_INPUT, input_name(reader->in), 0,
                   "the xz stream is damaged or truncated");
}

static spanset_status start(xz_reader *reader, spanset_error *error) {
    reader->archive = archive_read_new();
    reader->entry = archive_entry_new();
    if (reader->archive == NULL || reader->entry == NULL) {
        return FAIL_MEMORY(error);
    }
    /* A warning means that it would start another program instead. */
    const int support = archive_read_support_filter_xz(reader->archive);
    if (support == ARCHIVE_WARN) {
        return FAIL(error, SPANSET_SYSTEM, "this libarchive was built without xz");
    }
    if (support != ARCHIVE_OK || archive_read_support_format_raw(reader->archive) != ARCHIVE_OK ||
        archive_read_set_read_callback(reader->archive, supply) != ARCHIVE_OK ||
        archive_read_set_callback_data(reader->archive, reader) != ARCHIVE_OK) {
        return FAIL_MEMORY(error);
    }
    if (archive_read_open1(reader->archive) != ARCHIVE_OK ||
        archive_read_next_header2(reader->archive, reader->entry) != ARCHIVE_OK) {
        return fail_stream(reader, error);
    }
    return archive_filter_code(reader->archive, 0) == ARCHIVE_FILTER_XZ
               ? SPANSET_OK
               : FAIL_AT(error, SPANSET_BAD_INPUT, input_name(reader->in), 0,
                         "this is no xz stream");
}

spanset_status xz_reader_open(input *compressed, xz_reader **opened, spanset_error *error) {
    PASS(ALLOCATE(*opened, 1, error));
    (*opened)->in = compressed;
    const spanset_status status = start(*opened, error);
    if (status != SPANSET_OK) {
        xz_reader_close(*opened);
        *opened = NULL;
    }
    return status;
}

spanset_status xz_reader_read(void *state, void *buffer, size_t capacity, size_t *count,
                              spanset_error *error) {
    xz_reader *reader = state;
    const la_ssize_t length = archive_read_data(reader->archive, buffer, capacity);
    *count = length > 0 ? (size_t)length : 0;
    if (length < 0) {
        return fail_stream(reader, error);
    }
    reader->expanded_count += *count;
    if (reader->expanded_count > INPUT_GZIP_ALLOWANCE &&
        reader->expanded_count / INPUT_GZIP_MAX_RATIO > reader->compressed_count) {
        return FAIL_AT(error, SPANSET_BAD_INPUT, input_name(reader->in), 0,
                       "the xz stream expands more than the limit of %d times, past its first "
                       "%" PRIu64 " MiB",
                       INPUT_GZIP_MAX_RATIO, INPUT_GZIP_ALLOWANCE >> 20);
    }
    return SPANSET_OK;
}

void xz_reader_close(xz_reader *reader) {
    if (reader != NULL) {
        archive_entry_free(reader->entry);
        archive_read_free(reader->archive);
        free(reader);
    }
}
