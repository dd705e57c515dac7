#include "solve/flow/label_queue.h"

spanset_status queue_extend(label_queue *queue, batch_list *bucket, spanset_error *error) {
    vertex_batch *batch = queue->spare;
    if (batch == NULL && ARENA_TAKE(&queue->memory, batch, 1) == NULL) {
        return FAIL_MEMORY(error);
    }
    queue->spare = batch->next;
    batch->next = NULL;
    batch->count = 0;
    *(bucket->last != NULL ? &bucket->last->next : &bucket->first) = batch;
    bucket->last = batch;
    return SPANSET_OK;
}

/* Moves the entries to lower levels, now that the last key shares more digits with theirs. */
static spanset_status spread(label_queue *queue, vertex_batch *batches, spanset_error *error) {
    while (batches != NULL) {
        vertex_batch *batch = batches;
        batches = batch->next;
        for (size_t index = 0; index < batch->count; index++) {
            PASS(queue_push(queue, batch->entries[index], error));
        }
        queue_give_back(queue, batch);
    }
    return SPANSET_OK;
}

spanset_status queue_take(label_queue *queue, vertex_batch **batch, spanset_error *error) {
    for (unsigned level = 0; level < QUEUE_LEVELS;) {
        if (queue->filled[level] == 0) {
            level++;
            continue;
        }
        const unsigned digit = (unsigned)__builtin_ctzll(queue->filled[level]);
        const unsigned shift = level * QUEUE_DIGIT_BITS;
        batch_list *bucket = &queue->buckets[level][digit];
        queue->last_key = ((queue->last_key >> shift) / QUEUE_DIGITS * QUEUE_DIGITS + digit)
                          << shift;
        *batch = bucket->first;
        bucket->first = level == 0 ? bucket->first->next : NULL;
        if (bucket->first == NULL) {
            bucket->last = NULL;
            queue->filled[level] &= ~(UINT64_C(1) << digit);
        }
        if (level == 0) {
            return SPANSET_OK;
        }
        PASS(spread(queue, *batch, error));
        level = 0;
    }
    *batch = NULL;
    queue->last_key = 0;
    return SPANSET_OK;
}
