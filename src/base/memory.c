#include "base/memory.h"

#include <stdbool.h>
#include <stdlib.h>
#include <string.h>

union arena_header {
    union arena_header *older;
    max_align_t alignment;
};

static bool fits(uint64_t count, size_t item_size) {
    return count <= (SIZE_MAX / 2) / item_size;
}

void *array_new(uint64_t count, size_t item_size) {
    return fits(count, item_size) ? calloc(count == 0 ? 1 : (size_t)count, item_size) : NULL;
}

void *array_grow(void *array, size_t *capacity, uint64_t needed, size_t item_size) {
    enum {
        LEAST_CAPACITY = 16
    };
    if (array != NULL && needed <= *capacity) {
        return array;
    }
    const uint64_t geometric = (uint64_t)*capacity + *capacity / 2 + LEAST_CAPACITY;
    const uint64_t wanted = needed > geometric ? needed : geometric;
    void *grown = fits(wanted, item_size) ? realloc(array, (size_t)wanted * item_size) : NULL;
    if (grown == NULL) {
        return array;
    }
    *capacity = (size_t)wanted;
    return grown;
}

void *arena_array(arena *owner, uint64_t count, size_t item_size) {
    union arena_header *header =
        fits(count, item_size) ? calloc(1, sizeof *header + (size_t)count * item_size) : NULL;
    if (header == NULL) {
        owner->status = SPANSET_SYSTEM;
        return NULL;
    }
    header->older = owner->newest;
    owner->newest = header;
    return header + 1;
}

char *arena_text(arena *owner, const char *text) {
    if (text == NULL) {
        return NULL;
    }
    const size_t size = strlen(text) + 1;
    char *copy = arena_array(owner, size, 1);
    return copy != NULL ? memcpy(copy, text, size) : NULL;
}

void arena_free(arena *owner) {
    while (owner->newest != NULL) {
        union arena_header *older = owner->newest->older;
        free(owner->newest);
        owner->newest = older;
    }
    owner->status = SPANSET_OK;
}
