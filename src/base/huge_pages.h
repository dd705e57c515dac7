/* Arrays that are filled whole and in no order. Huge pages spare them most page faults and TLB
 * misses, which would otherwise cost more than the work. */
#ifndef SPANSET_BASE_HUGE_PAGES_H
#define SPANSET_BASE_HUGE_PAGES_H

#include "base/memory.h"

/* Like array_new and arena_array. A large array gets huge pages where the system offers them. */
void *large_array_new(uint64_t count, size_t item_size);
void *large_arena_array(arena *owner, uint64_t count, size_t item_size);

#define ARENA_TAKE_LARGE(owner, pointer, count)                                                    \
    ((pointer) = large_arena_array(owner, count, sizeof *(pointer)))
#define ALLOCATE_LARGE(pointer, count, error)                                                      \
    (((pointer) = large_array_new(count, sizeof *(pointer))) != NULL ? SPANSET_OK                  \
                                                                     : FAIL_MEMORY(error))

#endif
