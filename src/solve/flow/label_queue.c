#include "solve/flow/label_queue.h"

#include <stdlib.h>

spanset_status queue_take(label_queue *queue, spanset_error *error) {
    for (unsigned level = 0; level < QUEUE_LEVELS;) {
        if (queue->filled[level] == 0) {
            level++;
            continue;
        }
        const unsigned digit = (unsigned)__builtin_ctzll(queue->filled[level]);
        const unsigned shift = level * QUEUE_DIGIT_BITS;
        const vertex_batch batch = queue->buckets[level][digit];
        queue->buckets[level][digit] =
            (vertex_batch){queue->taken.entries, 0, queue->taken.capacity};
        queue->taken = batch;
        queue->filled[level] &= queue->filled[level] - 1;
        queue->last_key = ((queue->last_key >> shift) / QUEUE_DIGITS * QUEUE_DIGITS + digit)
                          << shift;
        if (level == 0) {
            return SPANSET_OK;
        }
        for (size_t index = 0; index < batch.count; index++) {
            PASS(queue_push(queue, batch.entries[index], error));
        }
        level = 0;
    }
    queue->taken.count = 0;
    queue->last_key = 0;
    return SPANSET_OK;
}

void queue_free(label_queue *queue) {
    for (size_t level = 0; level < QUEUE_LEVELS; level++) {
        for (size_t digit = 0; digit < QUEUE_DIGITS; digit++) {
            free(queue->buckets[level][digit].entries);
        }
    }
    free(queue->taken.entries);
}
