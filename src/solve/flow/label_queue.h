/* Vertices by ascending label, for a search whose labels never fall below the last one taken: a
 * radix heap with digits of six bits. Labels that differ by less than its grain may come out in any
 * order. They come in batches, so that a search can fetch from memory ahead of its need. */
#ifndef SPANSET_SOLVE_FLOW_LABEL_QUEUE_H
#define SPANSET_SOLVE_FLOW_LABEL_QUEUE_H

#include "base/memory.h"
#include "base/wide.h"

enum {
    QUEUE_DIGIT_BITS = 6,
    QUEUE_DIGITS = 1 << QUEUE_DIGIT_BITS,
    QUEUE_LEVELS = 11,
    BATCH_SIZE = 127
};

typedef struct queued_vertex {
    int64_t label;
    uint32_t vertex;
} queued_vertex;

typedef struct vertex_batch {
    struct vertex_batch *next;
    size_t count;
    queued_vertex entries[BATCH_SIZE];
} vertex_batch;

typedef struct batch_list {
    vertex_batch *first, *last;
} batch_list;

/* A zeroed one is empty, and has a grain of 1. */
typedef struct label_queue {
    unsigned grain_bits;
    uint64_t last_key;
    /* By the highest digit in which a key differs from the last, and its value there. */
    batch_list buckets[QUEUE_LEVELS][QUEUE_DIGITS];
    uint64_t filled[QUEUE_LEVELS]; /* a bit for each bucket */
    vertex_batch *spare;           /* a list of those that are free */
    arena memory;
} label_queue;

/* Ends the bucket with an empty batch. */
spanset_status queue_extend(label_queue *queue, batch_list *bucket, spanset_error *error);

static inline spanset_status queue_push(label_queue *queue, queued_vertex entry,
                                        spanset_error *error) {
    const uint64_t key = ((uint64_t)entry.label ^ UINT64_C(1) << 63) >> queue->grain_bits;
    const unsigned level = (bit_length((key ^ queue->last_key) | 1) - 1) / QUEUE_DIGIT_BITS;
    const unsigned digit = (unsigned)(key >> level * QUEUE_DIGIT_BITS) % QUEUE_DIGITS;
    batch_list *bucket = &queue->buckets[level][digit];
    if (bucket->last == NULL || bucket->last->count == BATCH_SIZE) {
        PASS(queue_extend(queue, bucket, error));
        queue->filled[level] |= UINT64_C(1) << digit;
    }
    bucket->last->entries[bucket->last->count++] = entry;
    return SPANSET_OK;
}

/* Sets `batch` to the next, which the caller may change and must give back. It is NULL if the queue
 * is empty, and that then takes any label again. */
spanset_status queue_take(label_queue *queue, vertex_batch **batch, spanset_error *error);

static inline void queue_give_back(label_queue *queue, vertex_batch *batch) {
    batch->next = queue->spare;
    queue->spare = batch;
}

#endif
