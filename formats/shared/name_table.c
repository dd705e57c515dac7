#include "formats/shared/name_table.h"

#include "base/memory.h"
#include "base/wide.h"

#include <stdlib.h>

/* A name of up to seven bytes is its own key, so finding it touches nothing but its slot. */
typedef struct name_slot {
    uint32_t key[2];
    uint32_t number_after; /* 0 in an empty slot */
} name_slot;

enum {
    SHORT_NAME = 7
};

static uint64_t fold(uint64_t word) {
    const wide product = wide_product(word, UINT64_C(0x9E3779B97F4A7C15));
    return product.high ^ product.low;
}

static uint64_t key_of(token name) {
    uint64_t key = 0;
    uint64_t word = 0;
    for (size_t index = 0; index < name.length; index++) {
        word = word << 8 | (unsigned char)name.text[index];
        key = index % 8 == 7 ? fold(key ^ word) : key;
    }
    return name.length <= SHORT_NAME ? word : (fold(key) ^ word) | UINT64_C(1) << 63;
}

token name_table_at(const name_table *table, uint32_t number) {
    const size_t start = table->starts[number];
    const size_t stop = number + 1 < table->count ? table->starts[number + 1] : table->text.length;
    return (token){table->text.bytes + start, stop - start - 1};
}

/* The name's slot, or the empty one where it belongs. */
static name_slot *find_slot(const name_table *table, token name) {
    const uint64_t key = key_of(name);
    const name_slot wanted = {{(uint32_t)key, (uint32_t)(key >> 32)}, 0};
    for (size_t index = (size_t)fold(fold(key));; index++) {
        name_slot *slot = &table->slots[index & (table->slot_count - 1)];
        if (slot->number_after == 0) {
            *slot = wanted;
            return slot;
        }
        if (slot->key[0] == wanted.key[0] && slot->key[1] == wanted.key[1] &&
            (name.length <= SHORT_NAME ||
             token_equals(name, name_table_at(table, slot->number_after - 1)))) {
            return slot;
        }
    }
}

static spanset_status make_slots(name_table *table, spanset_error *error) {
    uint64_t count = 64;
    while (count <= (uint64_t)table->count * 2) {
        count *= 2;
    }
    free(table->slots);
    PASS(ALLOCATE(table->slots, count, error));
    table->slot_count = (size_t)count;
    for (uint32_t number = 0; number < table->count; number++) {
        find_slot(table, name_table_at(table, number))->number_after = number + 1;
    }
    return SPANSET_OK;
}

bool name_is_number(token name, uint64_t *value) {
    return token_whole(name, value) && (name.text[0] != '0' || name.length == 1);
}

/* Whether the name is in the run of consecutive names, or is the next. */
static bool is_in_run(name_table *table, token name, uint32_t *number) {
    if (table->count == 0) {
        while (table->prefix_length < name.length && !is_digit(name.text[table->prefix_length])) {
            table->prefix_length++;
        }
    }
    const size_t skipped = table->prefix_length;
    uint64_t value = 0;
    if (name.length <= skipped ||
        !name_is_number((token){name.text + skipped, name.length - skipped}, &value)) {
        return false;
    }
    if (table->count == 0) {
        table->first_number = value;
    } else if (skipped > 0 && memcmp(name.text, table->text.bytes, skipped) != 0) {
        return false;
    }
    *number = (uint32_t)(value - table->first_number);
    return value >= table->first_number && value - table->first_number <= table->count;
}

static spanset_status append(name_table *table, token name, spanset_error *error) {
    PASS(RESERVE(table->starts, table->start_capacity, (uint64_t)table->count + 1, error));
    table->starts[table->count] = table->text.length;
    text_append(&table->text, name.text, name.length);
    text_append(&table->text, "", 1);
    PASS(text_status(&table->text, error));
    table->count++;
    return SPANSET_OK;
}

spanset_status name_table_add(name_table *table, token name, uint32_t *number,
                              spanset_error *error) {
    if (table->slots == NULL && is_in_run(table, name, number)) {
        return *number < table->count ? SPANSET_OK : append(table, name, error);
    }
    if (table->slots == NULL || table->count >= table->slot_count / 4 * 3) {
        PASS(make_slots(table, error));
    }
    name_slot *slot = find_slot(table, name);
    if (slot->number_after == 0) {
        PASS(append(table, name, error));
        slot->number_after = table->count;
    }
    *number = slot->number_after - 1;
    return SPANSET_OK;
}

void name_table_free(name_table *table) {
    text_free(&table->text);
    free(table->starts);
    free(table->slots);
    *table = (name_table){0};
}
