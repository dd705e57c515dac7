/* liblzma is called directly. libarchive, which would also do, crashes if it cannot allocate the
 * decoder, and sets no limit on the decoder's memory. */
#include "io/xz_reader.h"

#include "base/memory.h"

#include <inttypes.h>
#include <lzma.h>
#include <stdlib.h>

/* `xz -9` needs 65 MiB to be undone. */
#define MOST_MEMORY (UINT64_C(256) << 20)

struct xz_reader {
    input *in;
    lzma_stream stream;
    bool is_drained; /* the input has no more */
    bool is_over;
    uint8_t piece[1 << 16];
};

static spanset_status fail_stream(const xz_reader *reader, lzma_ret cause, spanset_error *error) {
    const char *name = input_name(reader->in);
    switch (cause) {
    case LZMA_MEM_ERROR:
        return FAIL_MEMORY(error);
    case LZMA_MEMLIMIT_ERROR:
        return FAIL_AT(error, SPANSET_BAD_INPUT, name, 0,
                       "the xz stream needs more than the limit of %" PRIu64 " MiB to be read",
                       MOST_MEMORY >> 20);
    case LZMA_FORMAT_ERROR:
        return FAIL_AT(error, SPANSET_BAD_INPUT, name, 0, "this is no xz stream");
    default:
        return FAIL_AT(error, SPANSET_BAD_INPUT, name, 0, "the xz stream is %s",
                       cause == LZMA_BUF_ERROR ? "truncated" : "damaged");
    }
}

spanset_status xz_reader_open(input *compressed, xz_reader **opened, spanset_error *error) {
    PASS(ALLOCATE(*opened, 1, error));
    (*opened)->in = compressed;
    if (lzma_stream_decoder(&(*opened)->stream, MOST_MEMORY, LZMA_CONCATENATED) != LZMA_OK) {
        xz_reader_close(*opened);
        *opened = NULL;
        return FAIL_MEMORY(error);
    }
    return SPANSET_OK;
}

spanset_status xz_reader_read(void *state, void *buffer, size_t capacity, size_t *count,
                              spanset_error *error) {
    xz_reader *reader = state;
    lzma_stream *stream = &reader->stream;
    stream->next_out = buffer;
    stream->avail_out = capacity;
    *count = 0;
    while (!reader->is_over && stream->avail_out > 0) {
        if (stream->avail_in == 0 && !reader->is_drained) {
            stream->next_in = reader->piece;
            PASS(input_read(reader->in, reader->piece, sizeof reader->piece, &stream->avail_in,
                            error));
            reader->is_drained = stream->avail_in < sizeof reader->piece;
        }
        const lzma_ret result = lzma_code(stream, reader->is_drained ? LZMA_FINISH : LZMA_RUN);
        reader->is_over = result == LZMA_STREAM_END;
        if (result != LZMA_OK && !reader->is_over) {
            return fail_stream(reader, result, error);
        }
    }
    if (stream->total_out > INPUT_GZIP_ALLOWANCE &&
        stream->total_out / INPUT_GZIP_MAX_RATIO > stream->total_in) {
        return FAIL_AT(error, SPANSET_BAD_INPUT, input_name(reader->in), 0,
                       "the xz stream expands more than the limit of %d times, past its first "
                       "%" PRIu64 " MiB",
                       INPUT_GZIP_MAX_RATIO, INPUT_GZIP_ALLOWANCE >> 20);
    }
    *count = capacity - stream->avail_out;
    return SPANSET_OK;
}

void xz_reader_close(xz_reader *reader) {
    if (reader != NULL) {
        lzma_end(&reader->stream);
        free(reader);
    }
}
