/* Compressing on several threads into one gzip member, for io/output.c.
 *
 * The bytes are cut into chunks of a fixed size, each deflated on its own, so that the result does
 * not depend on the number of threads. */
#ifndef SPANSET_IO_GZIP_WRITER_H
#define SPANSET_IO_GZIP_WRITER_H

#include "base/hash.h"

#define GZIP_CHUNK_BYTES ((size_t)256 << 10)

typedef spanset_status (*gzip_sink)(void *state, const void *bytes, size_t length,
                                    spanset_error *error);

/* Set the first four fields, and zero the rest. */
typedef struct gzip_writer {
    uint32_t threads;
    gzip_sink sink;
    void *sink_state;
    hasher *hash; /* if not NULL, is fed the plain bytes while other threads compress */

    struct gzip_slot *slots;
    uint32_t slot_count;
    uint64_t plain_size;
    uint32_t checksum;
} gzip_writer;

/* How many bytes to hand over at a time, to keep the threads busy. */
size_t gzip_writer_batch_size(const gzip_writer *writer);

/* Every batch but the last must be of that size. The last may be empty only if it is the first. */
spanset_status gzip_writer_add(gzip_writer *writer, const char *bytes, size_t length, bool is_last,
                               spanset_error *error);

void gzip_writer_free(gzip_writer *writer);

#endif
