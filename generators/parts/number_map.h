/* A hash table from numbers to numbers, of a fixed capacity. */
#ifndef SPANSET_GENERATORS_NUMBER_MAP_H
#define SPANSET_GENERATORS_NUMBER_MAP_H

#include "base/huge_pages.h"
#include "base/wide.h"

/* Keys are stored plus one, so that zeroed memory is an empty map. */
typedef struct number_entry {
    uint64_t key;
    uint64_t value;
} number_entry;

typedef struct number_map {
    number_entry *entries; /* from malloc */
    uint64_t slot_count;
} number_map;

static inline spanset_status number_map_make(number_map *map, uint64_t capacity,
                                             spanset_error *error) {
    map->slot_count = 2 * capacity + 1;
    return ALLOCATE_LARGE(map->entries, map->slot_count, error);
}

/* Fibonacci hashing. */
static inline uint64_t number_slot(uint64_t key, uint64_t slot_count) {
    return wide_product(key * UINT64_C(0x9e3779b97f4a7c15), slot_count).high;
}

/* The key's entry, or the empty one where it belongs. */
static inline number_entry *number_map_find(const number_map *map, uint64_t key) {
    uint64_t slot = number_slot(key, map->slot_count);
    while (map->entries[slot].key != 0 && map->entries[slot].key != key + 1) {
        slot = slot + 1 < map->slot_count ? slot + 1 : 0;
    }
    return &map->entries[slot];
}

/* A key that was never set maps to itself. */
static inline uint64_t number_map_get(const number_map *map, uint64_t key) {
    const number_entry *entry = number_map_find(map, key);
    return entry->key != 0 ? entry->value : key;
}

static inline void number_map_set(const number_map *map, uint64_t key, uint64_t value) {
    *number_map_find(map, key) = (number_entry){key + 1, value};
}

#endif
