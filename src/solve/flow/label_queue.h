/* Vertices by ascending label, for a search whose labels never fall below the last one taken: a
 * radix heap with digits of six bits. They come out in batches, within which labels may differ by
 * the queue's grain, so that a search can fetch from memory ahead of its need. */
#ifndef SPANSET_SOLVE_FLOW_LABEL_QUEUE_H
#define SPANSET_SOLVE_FLOW_LABEL_QUEUE_H

#include "base/memory.h"
#include "base/wide.h"

enum {
    QUEUE_DIGIT_BITS = 6,
    QUEUE_DIGITS = 1 << QUEUE_DIGIT_BITS,
    QUEUE_LEVELS = 11
};

typedef struct queued_vertex {
    int64_t label;
    uint32_t vertex;
} queued_vertex;

typedef struct vertex_batch {
    queued_vertex *entries;
    size_t count, capacity;
} vertex_batch;

/* A zeroed one is empty, and has a grain of 1. */
typedef struct label_queue {
    unsigned grain_bits;
    uint64_t last_key;
    /* By the highest digit in which a key differs from the last, and its value there. */
    vertex_batch buckets[QUEUE_LEVELS][QUEUE_DIGITS];
    uint64_t filled[QUEUE_LEVELS];
    vertex_batch taken;
} label_queue;

static inline spanset_status queue_push(label_queue *queue, queued_vertex entry,
                                        spanset_error *error) {
    const uint64_t key = ((uint64_t)entry.label ^ UINT64_C(1) << 63) >> queue->grain_bits;
    const unsigned level = (bit_length((key ^ queue->last_key) | 1) - 1) / QUEUE_DIGIT_BITS;
    const unsigned digit = (unsigned)(key >> level * QUEUE_DIGIT_BITS) % QUEUE_DIGITS;
    vertex_batch *bucket = &queue->buckets[level][digit];
    PASS(RESERVE(bucket->entries, bucket->capacity, bucket->count + 1, error));
    bucket->entries[bucket->count++] = entry;
    queue->filled[level] |= UINT64_C(1) << digit;
    return SPANSET_OK;
}

/* Moves the next batch to `taken`. If there is none, that is empty, and the queue takes any label
 * again. */
spanset_status queue_take(label_queue *queue, spanset_error *error);

void queue_free(label_queue *queue);

#endif
