/* A binary heap in an array that the caller owns. It is inline, so that its order is too. */
#ifndef SPANSET_BASE_HEAP_H
#define SPANSET_BASE_HEAP_H

#include <assert.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef struct heap_entry {
    double key;
    uint32_t vertex; /* of a graph or of a search tree; the heap only carries these two */
    uint32_t edge;
} heap_entry;

typedef struct min_heap {
    heap_entry *entries; /* the first is the next to leave */
    uint32_t size;
} min_heap;

/* Whether `a` must leave before `b`. `context` is whatever came with the order. */
typedef bool heap_order(heap_entry a, heap_entry b, const void *context);

static inline void heap_sink(min_heap *heap, uint32_t hole, heap_entry entry, heap_order *before,
                             const void *context) {
    heap_entry *entries = heap->entries;
    for (uint32_t child = 2 * hole + 1; child < heap->size; child = 2 * hole + 1) {
        if (child + 1 < heap->size) {
            child += before(entries[child + 1], entries[child], context) ? 1 : 0;
        }
        if (!before(entries[child], entry, context)) {
            break;
        }
        entries[hole] = entries[child];
        hole = child;
    }
    entries[hole] = entry;
}

static inline void heap_push_by(min_heap *heap, heap_entry entry, heap_order *before,
                                const void *context) {
    uint32_t hole = heap->size++;
    for (; hole > 0 && before(entry, heap->entries[(hole - 1) / 2], context);
         hole = (hole - 1) / 2) {
        heap->entries[hole] = heap->entries[(hole - 1) / 2];
    }
    heap->entries[hole] = entry;
}

static inline heap_entry heap_pop_by(min_heap *heap, heap_order *before, const void *context) {
    assert(heap->size > 0);
    const heap_entry first = heap->entries[0];
    heap->size--;
    heap_sink(heap, 0, heap->entries[heap->size], before, context);
    return first;
}

/* The usual order, which the functions below keep. Equal keys leave in an order that follows from
 * the moves above, and the heuristics' trees for a seed depend on it. */
static inline bool heap_has_less_key(heap_entry a, heap_entry b, const void *context) {
    (void)context;
    return a.key < b.key;
}

static inline void heap_push(min_heap *heap, heap_entry entry) {
    heap_push_by(heap, entry, heap_has_less_key, NULL);
}

static inline heap_entry heap_pop(min_heap *heap) {
    return heap_pop_by(heap, heap_has_less_key, NULL);
}

/* Makes a heap of entries that are in any order, in linear time. */
static inline void heap_arrange(min_heap *heap) {
    for (uint32_t index = heap->size / 2; index-- > 0;) {
        heap_sink(heap, index, heap->entries[index], heap_has_less_key, NULL);
    }
}

#endif
