#include "io/gzip_reader.h"

#include "base/memory.h"

#include <inttypes.h>
#include <stdlib.h>
#include <zlib.h>

#define GZIP_WINDOW_BITS (MAX_WBITS + 16) /* how zlib is told to expect a gzip header */
#define MAX_STEP_BYTES (1U << 20)         /* between two checks of the expansion limit */

struct gzip_reader {
    const char *name;
    input_source source;
    void *source_state;
    z_stream stream;
    bool between_members;
    uint64_t compressed_count;
    uint64_t expanded_count;
    unsigned char compressed[1 << 15];
};

spanset_status gzip_reader_open(const char *name, input_source source, void *source_state,
                                gzip_reader **opened, spanset_error *error) {
    gzip_reader *reader = NULL;
    *opened = NULL;
    PASS(ALLOCATE(reader, 1, error));
    reader->name = name;
    reader->source = source;
    reader->source_state = source_state;
    if (inflateInit2(&reader->stream, GZIP_WINDOW_BITS) != Z_OK) {
        free(reader);
        return FAIL_MEMORY(error);
    }
    *opened = reader;
    return SPANSET_OK;
}

static spanset_status refill(gzip_reader *reader, spanset_error *error) {
    size_t count = 0;
    PASS(reader->source(reader->source_state, reader->compressed, sizeof reader->compressed, &count,
                        error));
    reader->stream.next_in = reader->compressed;
    reader->stream.avail_in = (uInt)count;
    reader->compressed_count += count;
    return SPANSET_OK;
}

/* Like gzip, this passes over the zeros with which tar and tapes pad a stream. */
static spanset_status look_for_member(gzip_reader *reader, spanset_error *error) {
    z_stream *stream = &reader->stream;
    if (*stream->next_in == 0) {
        stream->next_in++;
        stream->avail_in--;
        return SPANSET_OK;
    }
    if (*stream->next_in != 0x1F) {
        return FAIL_AT(error, SPANSET_BAD_INPUT, reader->name, 0,
                       "other data follows the end of the gzip stream, so the file is damaged");
    }
    reader->between_members = false;
    inflateReset(stream);
    return SPANSET_OK;
}

static spanset_status expand(gzip_reader *reader, spanset_error *error) {
    const int result = inflate(&reader->stream, Z_NO_FLUSH);
    reader->between_members = result == Z_STREAM_END;
    if (result == Z_OK || result == Z_STREAM_END) {
        return SPANSET_OK;
    }
    if (result == Z_MEM_ERROR) {
        return FAIL_MEMORY(error);
    }
    if (result == Z_BUF_ERROR) {
        return FAIL_AT(error, SPANSET_BAD_INPUT, reader->name, 0,
                       "the gzip stream is truncated; copy or download the file again");
    }
    return FAIL_AT(error, SPANSET_BAD_INPUT, reader->name, 0,
                   "the gzip stream is damaged (%s); copy or download the file again",
                   reader->stream.msg != NULL ? reader->stream.msg : "unknown fault");
}

static spanset_status check_expansion(const gzip_reader *reader, spanset_error *error) {
    if (reader->expanded_count > INPUT_GZIP_ALLOWANCE &&
        reader->expanded_count / INPUT_GZIP_MAX_RATIO > reader->compressed_count) {
        return FAIL_AT(error, SPANSET_BAD_INPUT, reader->name, 0,
                       "the gzip stream expands more than %d times, the limit past %" PRIu64
                       " MiB; if you trust the file, gunzip it first",
                       INPUT_GZIP_MAX_RATIO, INPUT_GZIP_ALLOWANCE >> 20);
    }
    return SPANSET_OK;
}

spanset_status gzip_reader_read(gzip_reader *reader, void *buffer, size_t capacity, size_t *count,
                                spanset_error *error) {
    z_stream *stream = &reader->stream;
    const uInt room = capacity < MAX_STEP_BYTES ? (uInt)capacity : MAX_STEP_BYTES;
    *count = 0;
    stream->next_out = buffer;
    stream->avail_out = room;
    while (stream->avail_out == room) {
        if (stream->avail_in == 0) {
            PASS(refill(reader, error));
        }
        if (!reader->between_members) {
            PASS(expand(reader, error));
        } else if (stream->avail_in > 0) {
            PASS(look_for_member(reader, error));
        } else {
            break;
        }
    }
    *count = room - stream->avail_out;
    reader->expanded_count += *count;
    return check_expansion(reader, error);
}

void gzip_reader_close(gzip_reader *reader) {
    if (reader != NULL) {
        inflateEnd(&reader->stream);
        free(reader);
    }
}
