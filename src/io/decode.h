/* Turning text, however an editor or a spreadsheet saved it, into UTF-8 with "\n" line ends.
 *
 * UTF-16 and UTF-32 are known by their byte-order mark, and UTF-16 also by the zero bytes in its
 * first two characters. Anything else is UTF-8, in which a byte that fits no character is taken as
 * Windows-1252, the superset of Latin-1. CRLF and CR both end a line. */
#ifndef SPANSET_IO_DECODE_H
#define SPANSET_IO_DECODE_H

#include "base/error.h"

#include <stdbool.h>
#include <stddef.h>

/* No byte decodes to more than this many. */
#define DECODE_MAX_GROWTH 3

/* A zeroed decoder is at the start of a text. */
typedef struct decoder {
    uint8_t unit_size; /* 1, 2 or 4 once the encoding is known */
    bool big_endian;
    bool after_return; /* the last character was a CR, so an LF adds nothing */
    bool guessed;      /* some byte was taken as Windows-1252 */
} decoder;

typedef struct decode_counts {
    size_t read; /* short of the length by at most 3, where a character is cut in two */
    size_t written;
} decode_counts;

/* Decodes the next piece of a text. All but the last must have at least 4 bytes. Fails only on
 * broken UTF-16 or UTF-32. */
spanset_status decode_piece(decoder *state, const unsigned char *bytes, size_t length, bool is_last,
                            char *decoded, decode_counts *counts, spanset_error *error);

/* Whether decode_piece would only copy these bytes, so that it need not be called. */
bool decode_changes_nothing(const decoder *state, const unsigned char *bytes, size_t length);

#endif
