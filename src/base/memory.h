/* Allocation with checked sizes. Everything here is released with free(). */
#ifndef SPANSET_BASE_MEMORY_H
#define SPANSET_BASE_MEMORY_H

#include "base/error.h"

#include <stddef.h>
#include <stdint.h>

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))
#define NO_INDEX UINT32_MAX

/* A zeroed array, or NULL if memory is short or the size overflows. An empty one is not NULL. */
void *array_new(uint64_t count, size_t item_size);

/* The array with room for at least `needed` items, the new ones not zeroed. If memory is short
 * it comes back unchanged, with `*capacity` still below `needed`. */
void *array_grow(void *array, size_t *capacity, uint64_t needed, size_t item_size);

/* The two as expressions that give a status: TRY(ALLOCATE(degrees, n, error)). */
#define ALLOCATE(pointer, count, error)                                                            \
    (((pointer) = array_new(count, sizeof *(pointer))) != NULL ? SPANSET_OK : FAIL_MEMORY(error))
#define RESERVE(pointer, capacity, needed, error)                                                  \
    ((pointer) != NULL && (needed) <= (capacity) ? SPANSET_OK                                      \
     : ((pointer) = array_grow(pointer, &(capacity), needed, sizeof *(pointer))) != NULL &&        \
             (needed) <= (capacity)                                                                \
         ? SPANSET_OK                                                                              \
         : FAIL_MEMORY(error))

/* Owns many arrays, so that an algorithm can take them all, test once, and free them together.
 * A zeroed arena is empty. */
typedef struct arena {
    union arena_header *newest;
    spanset_status status; /* SPANSET_SYSTEM once any allocation has failed */
} arena;

/* A zeroed array, or NULL. */
void *arena_array(arena *owner, uint64_t count, size_t item_size);

/* A copy of the string; NULL for NULL, or if memory is short. */
char *arena_text(arena *owner, const char *text);

void arena_free(arena *owner);

#define ARENA_TAKE(owner, pointer, count) ((pointer) = arena_array(owner, count, sizeof *(pointer)))
#define ARENA_STATUS(owner, error) ((owner)->status == SPANSET_OK ? SPANSET_OK : FAIL_MEMORY(error))

#endif
