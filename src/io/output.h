/* Buffered writing. Writes never fail visibly: the first failure is kept, later writes are
 * dropped, and output_status or output_commit tells. One thread at a time may use an output.
 *
 *     output *out = NULL;
 *     TRY(output_open(path, NULL, &out, error));
 *     output_printf(out, "%d\n", 42);
 *     TRY(output_commit(out, error));
 * done:
 *     output_close(out);
 */
#ifndef SPANSET_IO_OUTPUT_H
#define SPANSET_IO_OUTPUT_H

#include "base/text.h"

#include <spanset/decimal.h>
#include <spanset/hash.h>

/* Every field may be zero, and NULL means a zeroed one. */
typedef struct output_options {
    bool gzip;        /* one member, with no time or name; its bytes do not depend on `threads` */
    bool hash;        /* keep the SHA-256 of the uncompressed bytes */
    bool durable;     /* wait for the disk before the file takes its name */
    bool exclusive;   /* fail with SPANSET_BAD_INPUT rather than replace a file */
    uint32_t threads; /* for compression; 0 means 1 */
} output_options;

typedef struct output output;

/* A file appears whole on commit or not at all, and keeps the permissions of one it replaces.
 * A symbolic link is followed. A device or a FIFO is written in place, and "-" is standard
 * output. The path's ending does not turn gzip on: ask path_has_suffix(path, ".gz"). */
spanset_status output_open(const char *path, const output_options *options, output **opened,
                           spanset_error *error);

/* Appends to `text`, which stays the caller's and is complete after the commit. */
spanset_status output_open_memory(text_buffer *text, const output_options *options, output **opened,
                                  spanset_error *error);

/* Keeps nothing but the size and the hash. */
spanset_status output_open_nowhere(const output_options *options, output **opened,
                                   spanset_error *error);

void output_write(output *out, const void *bytes, size_t length);
void output_add(output *out, const char *string);
void output_add_char(output *out, char character);
void output_add_integer(output *out, int64_t value);
void output_add_decimal(output *out, spanset_decimal value);

/* Floating-point conversions follow the locale, so keep them out of files. */
void output_printf(output *out, const char *format, ...) PRINTF_LIKE(2, 3);

/* Hands over what is buffered, so that a reader of standard output sees it. Not for gzip. */
void output_flush(output *out);

/* The first failure so far. A long loop should ask now and then, and stop. */
spanset_status output_status(const output *out, spanset_error *error);

/* Finishes the stream and gives a file its name. Nothing may be written afterwards. */
spanset_status output_commit(output *out, spanset_error *error);

/* The hash that the options asked for, once committed. Valid until the output is closed. */
const char *output_sha256(const output *out);

/* How many bytes have been written, before compression. */
uint64_t output_size(const output *out);

/* The path, or "standard output". */
const char *output_name(const output *out);

/* Frees the output, abandoning it if it was not committed. Accepts NULL. */
void output_close(output *out);

/* Opens, writes, commits and closes. */
spanset_status output_write_file(const char *path, const output_options *options, const void *bytes,
                                 size_t length, spanset_error *error);

#endif
