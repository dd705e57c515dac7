#include "base/sort.h"

#include <stdlib.h>

/* Moving an item in a pass costs about as much as clearing and adding up this many counters. */
#define COUNTERS_PER_ITEM 4

static int compare_numbers(const void *left, const void *right) {
    const uint32_t a = *(const uint32_t *)left;
    const uint32_t b = *(const uint32_t *)right;
    return (a > b) - (a < b);
}

void sort_ascending(uint32_t *numbers, size_t count) {
    if (count > 1) {
        qsort(numbers, count, sizeof *numbers, compare_numbers);
    }
}

static int compare_ranked(const void *left, const void *right) {
    const ranked *a = left;
    const ranked *b = right;
    if (a->score != b->score) {
        return a->score > b->score ? -1 : 1;
    }
    return compare_numbers(&a->index, &b->index);
}

void rank_descending(ranked *items, size_t count) {
    if (count > 1) {
        qsort(items, count, sizeof *items, compare_ranked);
    }
}

unsigned radix_digit_bits(size_t count, unsigned key_bits) {
    unsigned best_bits = 1;
    uint64_t least_work = UINT64_MAX;
    for (unsigned passes = (key_bits + RADIX_WIDEST_DIGIT - 1) / RADIX_WIDEST_DIGIT;
         passes > 0 && passes <= key_bits; passes++) {
        const unsigned bits = (key_bits + passes - 1) / passes;
        const uint64_t work = passes * (COUNTERS_PER_ITEM * (uint64_t)count + (1U << bits));
        if (work >= least_work) {
            break;
        }
        least_work = work;
        best_bits = bits;
    }
    return best_bits;
}
