/* Sorting. Every order here is total or stable, so no result depends on the C library. */
#ifndef SPANSET_BASE_SORT_H
#define SPANSET_BASE_SORT_H

#include "base/deadline.h"
#include "base/wide.h"

#include <stdlib.h>
#include <string.h>

void sort_ascending(uint32_t *numbers, size_t count);

typedef struct ranked {
    double score;
    uint32_t index;
} ranked;

/* The highest score first, and of equal ones the lowest index. */
void rank_descending(ranked *items, size_t count);

/* The radix sort is compiled into each caller, where the item's size and key are known. */
#define RADIX_INLINE static inline __attribute__((always_inline))

typedef struct radix_order {
    size_t item_size;
    int64_t (*key_of)(const void *item, const void *context);
    const void *context;
    const deadline *limit; /* or NULL */
} radix_order;

enum {
    RADIX_WIDEST_DIGIT = 11,      /* in bits: its counters stay in the first-level cache */
    RADIX_CLOCK_PERIOD = 1 << 16, /* items between two looks at the deadline */
};

/* The width of digit that sorts so many keys with the least work. */
unsigned radix_digit_bits(size_t count, unsigned key_bits);

RADIX_INLINE bool radix_is_late(radix_order order, size_t index) {
    return order.limit != NULL && (index + 1) % RADIX_CLOCK_PERIOD == 0 &&
           deadline_passed(order.limit);
}

/* A counting sort by one digit of key - least. Returns false if the deadline passed. */
RADIX_INLINE bool radix_pass(const char *from, char *to, size_t count, radix_order order,
                             uint64_t least, unsigned shift, unsigned digit_bits) {
    size_t places[1 << RADIX_WIDEST_DIGIT];
    const size_t mask = ((size_t)1 << digit_bits) - 1;
    memset(places, 0, (mask + 1) * sizeof *places);
    for (size_t index = 0; index < count; index++) {
        const char *item = from + index * order.item_size;
        places[((uint64_t)order.key_of(item, order.context) - least) >> shift & mask]++;
        if (radix_is_late(order, index)) {
            return false;
        }
    }
    for (size_t digit = 0, start = 0; digit <= mask; digit++) {
        const size_t size = places[digit];
        places[digit] = start;
        start += size;
    }
    for (size_t index = 0; index < count; index++) {
        const char *item = from + index * order.item_size;
        const uint64_t key = (uint64_t)order.key_of(item, order.context) - least;
        memcpy(to + places[key >> shift & mask]++ * order.item_size, item, order.item_size);
        if (radix_is_late(order, index)) {
            return false;
        }
    }
    return true;
}

/* As radix_sort, for keys that are known to agree, less `least`, in all but their lowest bits. */
RADIX_INLINE void *radix_sort_bits(void *items, void *spare, size_t count, radix_order order,
                                   int64_t least, unsigned key_bits) {
    const unsigned digit_bits = radix_digit_bits(count, key_bits);
    for (unsigned shift = 0; shift < key_bits; shift += digit_bits) {
        if (!radix_pass(items, spare, count, order, (uint64_t)least, shift, digit_bits)) {
            return NULL;
        }
        void *const filled = spare;
        spare = items;
        items = filled;
    }
    return items;
}

/* A stable sort by ascending key, in linear time. `spare` has room for as many items. Returns the
 * one of the two arrays that holds the result, or NULL if the deadline passed. */
RADIX_INLINE void *radix_sort(void *items, void *spare, size_t count, radix_order order) {
    int64_t least = INT64_MAX;
    int64_t most = INT64_MIN;
    for (size_t index = 0; index < count; index++) {
        const int64_t key = order.key_of((char *)items + index * order.item_size, order.context);
        least = key < least ? key : least;
        most = key > most ? key : most;
        if (radix_is_late(order, index)) {
            return NULL;
        }
    }
    const unsigned key_bits = least < most ? bit_length((uint64_t)most - (uint64_t)least) : 0;
    return radix_sort_bits(items, spare, count, order, least, key_bits);
}

#endif
