/* Undoing xz, under the same limit on expansion as gzip. */
#ifndef SPANSET_IO_XZ_READER_H
#define SPANSET_IO_XZ_READER_H

#include "io/input.h"

typedef struct xz_reader xz_reader;

/* Borrows the input. */
spanset_status xz_reader_open(input *compressed, xz_reader **opened, spanset_error *error);

/* An input_source, whose state is the reader. Damage is SPANSET_BAD_INPUT. */
spanset_status xz_reader_read(void *state, void *buffer, size_t capacity, size_t *count,
                              spanset_error *error);

/* Takes NULL too. */
void xz_reader_close(xz_reader *reader);

#endif
