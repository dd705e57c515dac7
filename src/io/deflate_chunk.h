/* Deflating a chunk so that the next one can follow it in the same stream. */
#ifndef SPANSET_IO_DEFLATE_CHUNK_H
#define SPANSET_IO_DEFLATE_CHUNK_H

#include "base/error.h"

#include <stdbool.h>
#include <stddef.h>

/* A zeroed deflater is ready for use, and can be used again. */
typedef struct chunk_deflater {
    unsigned char *bytes; /* the result */
    size_t length;
    size_t capacity;
    struct libdeflate_compressor *compressor;
} chunk_deflater;

spanset_status chunk_deflate(chunk_deflater *deflater, const char *chunk, size_t length,
                             bool is_last, spanset_error *error);
void chunk_deflater_free(chunk_deflater *deflater);

/* The CRC-32 of gzip. */
uint32_t chunk_checksum(const char *chunk, size_t length);

#endif
