/* Reading bytes or text from a file, standard input or memory, gzipped or not. */
#ifndef SPANSET_IO_INPUT_H
#define SPANSET_IO_INPUT_H

#include "base/text.h"

#include <spanset/decimal.h>
#include <spanset/hash.h>

/* Past its first INPUT_GZIP_ALLOWANCE bytes, a gzip stream may expand at most this many times. */
#define INPUT_GZIP_MAX_RATIO 250
#define INPUT_GZIP_ALLOWANCE (UINT64_C(64) << 20)

/* Flags, joined with |. Gzip is recognised by content and undone unless INPUT_STORED is given. */
enum {
    INPUT_BYTES = 0,
    /* Gives valid UTF-8 with "\n" line ends and no byte-order mark: see io/decode.h. */
    INPUT_TEXT = 1,
    /* Keeps the SHA-256 of the bytes, after gzip is undone and before text is decoded. */
    INPUT_HASH = 2,
    INPUT_STORED = 4
};

typedef struct input input;

/* The path "-" is standard input. */
spanset_status input_open(const char *path, unsigned flags, input **opened, spanset_error *error);

/* Borrows `bytes` until the input is closed. `name` is for messages. */
spanset_status input_open_memory(const char *name, const void *bytes, size_t length, unsigned flags,
                                 input **opened, spanset_error *error);

/* Reads from a function, which gives up to `capacity` bytes, and 0 only at the end. */
typedef spanset_status (*input_source)(void *state, void *buffer, size_t capacity, size_t *count,
                                       spanset_error *error);
spanset_status input_open_source(const char *name, input_source source, void *state, unsigned flags,
                                 input **opened, spanset_error *error);

/* Fills the buffer: `count` falls short of `capacity` only at the end. A truncated or damaged
 * gzip stream is SPANSET_BAD_INPUT, and a failed read is SPANSET_SYSTEM. */
spanset_status input_read(input *in, void *buffer, size_t capacity, size_t *count,
                          spanset_error *error);

/* Appends all that is left to `text`, which then ends in a NUL even if empty. More than `limit`
 * bytes is SPANSET_BAD_INPUT, as is a NUL byte under INPUT_TEXT. */
spanset_status input_read_all(input *in, uint64_t limit, text_buffer *text, spanset_error *error);

/* Reads to the end, and gives the hash that INPUT_HASH asked for. */
spanset_status input_finish_hash(input *in, char sha256[SPANSET_HASH_TEXT_SIZE],
                                 spanset_error *error);

/* The path or name; "standard input" for "-". */
const char *input_name(const input *in);
bool input_is_gzip(const input *in);

/* The size as stored, so before gzip is undone; 0 if it is not known, as of a pipe. */
uint64_t input_stored_size(const input *in);

/* Whether any text read so far was not UTF-8, and was taken as Windows-1252 (Latin-1). */
bool input_guessed_encoding(const input *in);

/* Accepts NULL. */
void input_close(input *in);

/* Opens, reads all and closes. */
spanset_status input_read_file(const char *path, unsigned flags, uint64_t limit, text_buffer *text,
                               spanset_error *error);

/* Opens, hashes and closes. `flags` is INPUT_BYTES or INPUT_STORED. */
spanset_status input_hash_file(const char *path, unsigned flags,
                               char sha256[SPANSET_HASH_TEXT_SIZE], spanset_error *error);

#endif
