#define _DEFAULT_SOURCE /* for madvise */

#include "base/huge_pages.h"

#include <sys/mman.h>

#define HUGE_PAGE_SIZE ((size_t)2 << 20)

static void *advised(char *array, size_t size) {
#ifdef MADV_HUGEPAGE
    if (array != NULL && size >= 2 * HUGE_PAGE_SIZE) {
        const size_t unaligned = (size_t)(0U - (uintptr_t)array) % HUGE_PAGE_SIZE;
        (void)madvise(array + unaligned, (size - unaligned) / HUGE_PAGE_SIZE * HUGE_PAGE_SIZE,
                      MADV_HUGEPAGE);
    }
#else
    (void)size;
#endif
    return array;
}

void *large_array_new(uint64_t count, size_t item_size) {
    return advised(array_new(count, item_size), (size_t)count * item_size);
}

void *large_arena_array(arena *owner, uint64_t count, size_t item_size) {
    return advised(arena_array(owner, count, item_size), (size_t)count * item_size);
}
