/* Bytes pass through three layers: as stored, with gzip undone, and decoded as text. */
#include "io/input.h"

#include "base/hash.h"
#include "base/memory.h"
#include "io/decode.h"
#include "io/files.h"
#include "io/gzip_reader.h"

#include <errno.h>
#include <fcntl.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#define SMALL_PIECE_BYTES ((size_t)1 << 12)
#define PIECE_BYTES ((size_t)1 << 16) /* small enough to be still in the cache when checked */
#define MAX_READ_BYTES ((size_t)1 << 30)

/* Bytes that are waiting to be read. */
typedef struct span {
    const unsigned char *bytes;
    size_t length;
} span;

struct input {
    char *name;
    unsigned flags;

    input_source source; /* NULL once it has ended, and for memory */
    void *source_state;
    int descriptor;
    bool owns_descriptor;
    uint64_t stored_size;
    unsigned char signature[10];
    span stored; /* the signature, or the memory */

    gzip_reader *gzip;
    hasher hash;

    decoder text_state;
    unsigned char *undecoded; /* PIECE_BYTES, followed by the room for their decoded form */
    size_t undecoded_count;
    span decoded;
};

static size_t smaller(size_t a, size_t b) {
    return a < b ? a : b;
}

static size_t take_from_span(span *waiting, void *buffer, size_t capacity) {
    const size_t count = smaller(waiting->length, capacity);
    memcpy(buffer, waiting->bytes, count);
    waiting->bytes += count;
    waiting->length -= count;
    return count;
}

static spanset_status read_descriptor(void *state, void *buffer, size_t capacity, size_t *count,
                                      spanset_error *error) {
    const input *in = state;
    ssize_t result = 0;
    do {
        result = read(in->descriptor, buffer, smaller(capacity, MAX_READ_BYTES));
    } while (result < 0 && errno == EINTR);
    *count = result < 0 ? 0 : (size_t)result;
    return result < 0 ? fail_errno(error, errno, "read", in->name) : SPANSET_OK;
}

static spanset_status read_stored(void *state, void *buffer, size_t capacity, size_t *count,
                                  spanset_error *error) {
    input *in = state;
    *count = 0;
    if (in->stored.length > 0) {
        *count = take_from_span(&in->stored, buffer, capacity);
    } else if (in->source != NULL) {
        PASS(in->source(in->source_state, buffer, capacity, count, error));
        if (*count == 0) {
            in->source = NULL;
        }
    }
    return SPANSET_OK;
}

/* Falls short of `capacity` only at the end. */
static spanset_status read_bytes(input *in, unsigned char *buffer, size_t capacity, size_t *count,
                                 spanset_error *error) {
    size_t step = 1;
    for (*count = 0; *count < capacity && step > 0; *count += step) {
        PASS(in->gzip != NULL
                 ? gzip_reader_read(in->gzip, buffer + *count, capacity - *count, &step, error)
                 : read_stored(in, buffer + *count, capacity - *count, &step, error));
    }
    if (in->flags & INPUT_HASH) {
        hash_add(&in->hash, buffer, *count);
    }
    return SPANSET_OK;
}

/* Adds to the undecoded bytes and decodes them. Leaves nothing decoded only at the end. */
static spanset_status decode_more(input *in, spanset_error *error) {
    unsigned char *decoded = in->undecoded + PIECE_BYTES;
    const size_t wanted = in->undecoded_count < SMALL_PIECE_BYTES
                              ? SMALL_PIECE_BYTES
                              : PIECE_BYTES - in->undecoded_count;
    size_t count = 0;
    decode_counts counts;
    PASS(read_bytes(in, in->undecoded + in->undecoded_count, wanted, &count, error));
    in->undecoded_count += count;
    if (decode_piece(&in->text_state, in->undecoded, in->undecoded_count, count < wanted,
                     (char *)decoded, &counts, error) != SPANSET_OK) {
        error_locate(error, in->name, 0);
        return SPANSET_BAD_INPUT;
    }
    in->undecoded_count -= counts.read;
    memmove(in->undecoded, in->undecoded + counts.read, in->undecoded_count);
    in->decoded = (span){decoded, counts.written};
    return SPANSET_OK;
}

/* Gives at least one byte, or none at the end. */
static spanset_status read_some_text(input *in, unsigned char *buffer, size_t capacity,
                                     size_t *count, spanset_error *error) {
    if (in->decoded.length == 0 && in->undecoded_count == 0) {
        /* Most text needs no decoding, so it is read straight into place and then looked at. */
        const size_t wanted = in->text_state.unit_size == 0 ? SMALL_PIECE_BYTES : PIECE_BYTES;
        PASS(read_bytes(in, buffer, smaller(capacity, wanted), count, error));
        if (decode_changes_nothing(&in->text_state, buffer, *count)) {
            return SPANSET_OK;
        }
        memcpy(in->undecoded, buffer, *count);
        in->undecoded_count = *count;
    }
    if (in->decoded.length == 0) {
        PASS(decode_more(in, error));
    }
    *count = take_from_span(&in->decoded, buffer, capacity);
    return SPANSET_OK;
}

spanset_status input_read(input *in, void *buffer, size_t capacity, size_t *count,
                          spanset_error *error) {
    if (!(in->flags & INPUT_TEXT)) {
        return read_bytes(in, buffer, capacity, count, error);
    }
    size_t step = 1;
    for (*count = 0; *count < capacity && step > 0; *count += step) {
        PASS(read_some_text(in, (unsigned char *)buffer + *count, capacity - *count, &step, error));
    }
    return SPANSET_OK;
}

static bool starts_with(span stored, const char *signature) {
    const size_t length = strlen(signature);
    return stored.length >= length && memcmp(stored.bytes, signature, length) == 0;
}

static spanset_status refuse_other_compression(const input *in, spanset_error *error) {
    static const char *const kinds[][2] = {{"BZh91AY&SY", "bzip2"},
                                           {"\3757zXZ", "xz"},
                                           {"\x28\xB5\x2F\xFD", "zstd"},
                                           {"PK\3\4", "zip"}};
    for (size_t i = 0; i < COUNT_OF(kinds); i++) {
        if (starts_with(in->stored, kinds[i][0])) {
            return FAIL_AT(error, SPANSET_BAD_INPUT, in->name, 0,
                           "this is a %s file; unpack it first, as spanset reads only text and "
                           "gzipped text",
                           kinds[i][1]);
        }
    }
    return SPANSET_OK;
}

static spanset_status add_layers(input *in, spanset_error *error) {
    size_t length = 0;
    if (in->source != NULL) {
        for (size_t step = 1; length < sizeof in->signature && step > 0; length += step) {
            PASS(read_stored(in, in->signature + length, sizeof in->signature - length, &step,
                             error));
        }
        in->stored = (span){in->signature, length};
    }
    if (!(in->flags & INPUT_STORED) && starts_with(in->stored, "\x1F\x8B")) {
        PASS(gzip_reader_open(in->name, read_stored, in, &in->gzip, error));
    }
    if (in->flags & INPUT_TEXT) {
        PASS(refuse_other_compression(in, error));
        in->undecoded = malloc(PIECE_BYTES * (1 + DECODE_MAX_GROWTH));
        if (in->undecoded == NULL) {
            return FAIL_MEMORY(error);
        }
    }
    return SPANSET_OK;
}

static spanset_status attach_file(input *in, const char *path, spanset_error *error) {
    struct stat facts;
    in->owns_descriptor = strcmp(path, "-") != 0;
    in->descriptor = in->owns_descriptor ? open(path, O_RDONLY | O_CLOEXEC) : STDIN_FILENO;
    if (in->descriptor < 0 || fstat(in->descriptor, &facts) != 0) {
        return fail_errno(error, errno, "open", in->name);
    }
    in->stored_size = S_ISREG(facts.st_mode) ? (uint64_t)facts.st_size : 0;
    in->source = read_descriptor;
    in->source_state = in;
    return SPANSET_OK;
}

/* `path` is NULL where `model` already says where the bytes come from. */
static spanset_status open_like(input model, const char *name, const char *path, input **opened,
                                spanset_error *error) {
    spanset_status status = SPANSET_OK;
    input *in = NULL;
    *opened = NULL;
    PASS(ALLOCATE(in, 1, error));
    *in = model;
    TRY(path_format(&in->name, error, "%s", name));
    if (path != NULL) {
        TRY(attach_file(in, path, error));
    }
    TRY(add_layers(in, error));
    *opened = in;
    in = NULL;
done:
    input_close(in);
    return status;
}

spanset_status input_open(const char *path, unsigned flags, input **opened, spanset_error *error) {
    const char *name = strcmp(path, "-") == 0 ? "standard input" : path;
    return open_like((input){.flags = flags}, name, path, opened, error);
}

spanset_status input_open_memory(const char *name, const void *bytes, size_t length, unsigned flags,
                                 input **opened, spanset_error *error) {
    const input model = {.flags = flags, .stored_size = length, .stored = {bytes, length}};
    return open_like(model, name, NULL, opened, error);
}

spanset_status input_open_source(const char *name, input_source source, void *state, unsigned flags,
                                 input **opened, spanset_error *error) {
    const input model = {.flags = flags, .source = source, .source_state = state};
    return open_like(model, name, NULL, opened, error);
}

static spanset_status refuse_nul(const input *in, const char *start, const char *nul,
                                 spanset_error *error) {
    uint64_t line = 1;
    for (const char *c = start; c < nul; c++) {
        line += *c == '\n';
    }
    return FAIL_AT(error, SPANSET_BAD_INPUT, in->name, line,
                   "there is a NUL byte, so this is no text file or it is damaged");
}

static spanset_status refuse_size(const input *in, uint64_t limit, spanset_error *error) {
    const bool in_mebibytes = limit > 0 && limit % (1 << 20) == 0;
    return FAIL_AT(error, SPANSET_BAD_INPUT, in->name, 0,
                   "the file is larger than the limit of %" PRIu64 " %s",
                   in_mebibytes ? limit >> 20 : limit, in_mebibytes ? "MiB" : "bytes");
}

spanset_status input_read_all(input *in, uint64_t limit, text_buffer *text, spanset_error *error) {
    const size_t start = text->length;
    char piece[PIECE_BYTES / 4];
    size_t count = 0;
    if (in->gzip == NULL && in->stored_size > limit) {
        return refuse_size(in, limit, error);
    }
    do {
        PASS(input_read(in, piece, sizeof piece, &count, error));
        if (text->length - start + count > limit) {
            return refuse_size(in, limit, error);
        }
        text_append(text, piece, count);
        PASS(text_status(text, error));
        const char *nul = memchr(text->bytes + text->length - count, '\0', count);
        if (nul != NULL && (in->flags & INPUT_TEXT)) {
            return refuse_nul(in, text->bytes + start, nul, error);
        }
    } while (count == sizeof piece);
    return SPANSET_OK;
}

spanset_status input_finish_hash(input *in, char sha256[SPANSET_HASH_TEXT_SIZE],
                                 spanset_error *error) {
    unsigned char piece[PIECE_BYTES];
    size_t count = 0;
    do {
        PASS(read_bytes(in, piece, sizeof piece, &count, error));
    } while (count == sizeof piece);
    return hash_finish(&in->hash, sha256, error);
}

const char *input_name(const input *in) {
    return in->name;
}

bool input_is_gzip(const input *in) {
    return in->gzip != NULL;
}

uint64_t input_stored_size(const input *in) {
    return in->stored_size;
}

bool input_guessed_encoding(const input *in) {
    return in->text_state.guessed;
}

void input_close(input *in) {
    if (in == NULL) {
        return;
    }
    if (in->owns_descriptor && in->descriptor >= 0) {
        close(in->descriptor);
    }
    gzip_reader_close(in->gzip);
    hash_free(&in->hash);
    free(in->undecoded);
    free(in->name);
    free(in);
}

spanset_status input_read_file(const char *path, unsigned flags, uint64_t limit, text_buffer *text,
                               spanset_error *error) {
    input *in = NULL;
    PASS(input_open(path, flags, &in, error));
    const spanset_status status = input_read_all(in, limit, text, error);
    input_close(in);
    return status;
}

spanset_status input_hash_file(const char *path, unsigned flags,
                               char sha256[SPANSET_HASH_TEXT_SIZE], spanset_error *error) {
    input *in = NULL;
    PASS(input_open(path, flags | INPUT_HASH, &in, error));
    const spanset_status status = input_finish_hash(in, sha256, error);
    input_close(in);
    return status;
}
