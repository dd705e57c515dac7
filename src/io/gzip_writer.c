#include "io/gzip_writer.h"

#include "base/memory.h"
#include "base/pool.h"
#include "io/deflate_chunk.h"

#include <stdlib.h>
#include <zlib.h>

#define CHUNKS_PER_THREAD 8
#define MAX_BATCH_CHUNKS 256

typedef struct gzip_slot {
    chunk_deflater deflater;
    uint32_t checksum;
} gzip_slot;

typedef struct batch {
    gzip_writer *writer;
    const char *bytes;
    size_t length;
    uint64_t chunk_count;
    bool is_last;
} batch;

size_t gzip_writer_batch_size(const gzip_writer *writer) {
    const uint32_t threads = pool_slots(writer->threads, MAX_BATCH_CHUNKS / CHUNKS_PER_THREAD);
    return GZIP_CHUNK_BYTES * (threads == 1 ? 1 : threads * CHUNKS_PER_THREAD);
}

static const char *find_chunk(const batch *work, uint64_t index, size_t *length) {
    const size_t start = (size_t)index * GZIP_CHUNK_BYTES;
    *length = work->length - start < GZIP_CHUNK_BYTES ? work->length - start : GZIP_CHUNK_BYTES;
    return work->bytes + start;
}

static spanset_status compress_chunk(void *shared, uint64_t index, uint32_t slot_index,
                                     spanset_error *error) {
    const batch *work = shared;
    gzip_slot *slot = &work->writer->slots[slot_index];
    size_t length = 0;
    const char *chunk = find_chunk(work, index, &length);
    const bool is_last = work->is_last && index + 1 == work->chunk_count;
    slot->checksum = chunk_checksum(chunk, length);
    return chunk_deflate(&slot->deflater, chunk, length, is_last, error);
}

static spanset_status emit_chunk(void *shared, uint64_t index, uint32_t slot_index,
                                 spanset_error *error) {
    const batch *work = shared;
    gzip_writer *writer = work->writer;
    const gzip_slot *slot = &writer->slots[slot_index];
    size_t length = 0;
    const char *chunk = find_chunk(work, index, &length);
    if (writer->hash != NULL) {
        hash_add(writer->hash, chunk, length);
    }
    writer->checksum = (uint32_t)crc32_combine(writer->checksum, slot->checksum, (z_off_t)length);
    writer->plain_size += length;
    return writer->sink(writer->sink_state, slot->deflater.bytes, slot->deflater.length, error);
}

static spanset_status emit_trailer(const gzip_writer *writer, spanset_error *error) {
    unsigned char trailer[8];
    for (size_t i = 0; i < 4; i++) {
        trailer[i] = (unsigned char)(writer->checksum >> 8 * i);
        trailer[4 + i] = (unsigned char)(writer->plain_size >> 8 * i);
    }
    return writer->sink(writer->sink_state, trailer, sizeof trailer, error);
}

spanset_status gzip_writer_add(gzip_writer *writer, const char *bytes, size_t length, bool is_last,
                               spanset_error *error) {
    /* RFC 1952: deflate, no flags, no time, and an unknown operating system. */
    static const unsigned char header[] = {0x1F, 0x8B, 8, 0, 0, 0, 0, 0, 0, 0xFF};
    const uint64_t chunk_count = length == 0 ? 1 : (length - 1) / GZIP_CHUNK_BYTES + 1;
    batch work = {writer, bytes, length, chunk_count, is_last};
    if (writer->slots == NULL) {
        const uint32_t slot_count = pipeline_slots(writer->threads, chunk_count);
        PASS(ALLOCATE(writer->slots, slot_count, error));
        writer->slot_count = slot_count;
        PASS(writer->sink(writer->sink_state, header, sizeof header, error));
    }
    PASS(pipeline_run(writer->threads, chunk_count, compress_chunk, emit_chunk, &work, error));
    return is_last ? emit_trailer(writer, error) : SPANSET_OK;
}

void gzip_writer_free(gzip_writer *writer) {
    for (uint32_t i = 0; i < writer->slot_count; i++) {
        chunk_deflater_free(&writer->slots[i].deflater);
    }
    free(writer->slots);
    *writer = (gzip_writer){0};
}
