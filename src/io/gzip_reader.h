/* Undoing gzip, for io/input.c. */
#ifndef SPANSET_IO_GZIP_READER_H
#define SPANSET_IO_GZIP_READER_H

#include "io/input.h"

typedef struct gzip_reader gzip_reader;

/* Borrows `name`, for messages. */
spanset_status gzip_reader_open(const char *name, input_source source, void *source_state,
                                gzip_reader **opened, spanset_error *error);

/* Gives at least one byte, or none at the end. Members that follow each other are one stream. */
spanset_status gzip_reader_read(gzip_reader *reader, void *buffer, size_t capacity, size_t *count,
                                spanset_error *error);

void gzip_reader_close(gzip_reader *reader);

#endif
