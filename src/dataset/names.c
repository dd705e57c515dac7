#include "dataset/names.h"

#include <stdlib.h>
#include <string.h>

#define ALPHANUMERIC "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789"

struct name_slot {
    const char *name; /* NULL while the slot is free */
    size_t number;
};

spanset_status name_check(const char *name, spanset_error *error) {
    const size_t length = strlen(name);
    if (length > NAME_MAX_LENGTH) {
        return FAIL(error, SPANSET_BAD_INPUT,
                    "the name '%.40s...' is past the limit of %d characters; give a shorter one",
                    name, NAME_MAX_LENGTH);
    }
    if (strspn(name, ALPHANUMERIC) == 0 || strspn(name, ALPHANUMERIC "._-+=") != length ||
        strstr(name, "..") != NULL || name[length - 1] == '.') {
        return FAIL(error, SPANSET_BAD_INPUT,
                    "the name '%s' is not safe as a file name; start with a letter or digit, and "
                    "use only letters, digits, _ - + = and dots between them",
                    name);
    }
    return SPANSET_OK;
}

void name_fold(char *name) {
    for (; *name != '\0'; name++) {
        *name = ascii_lower(*name);
    }
}

/* The slot that holds the name, or else the free one where it belongs. The hash is FNV-1a. */
static struct name_slot *find_slot(const name_index *index, const char *name) {
    uint64_t hash = UINT64_C(14695981039346656037);
    for (const char *cursor = name; *cursor != '\0'; cursor++) {
        hash = (hash ^ (unsigned char)ascii_lower(*cursor)) * UINT64_C(1099511628211);
    }
    const size_t mask = index->capacity - 1;
    size_t position = (size_t)(hash ^ (hash >> 32)) & mask;
    while (index->slots[position].name != NULL &&
           !ascii_equal_ignoring_case(index->slots[position].name, name)) {
        position = (position + 1) & mask;
    }
    return &index->slots[position];
}

static spanset_status grow(name_index *index, spanset_error *error) {
    name_index grown = {.capacity = index->capacity == 0 ? 64 : 2 * index->capacity,
                        .count = index->count};
    PASS(ALLOCATE(grown.slots, grown.capacity, error));
    for (size_t position = 0; position < index->capacity; position++) {
        if (index->slots[position].name != NULL) {
            *find_slot(&grown, index->slots[position].name) = index->slots[position];
        }
    }
    free(index->slots);
    *index = grown;
    return SPANSET_OK;
}

spanset_status name_index_add(name_index *index, const char *name, size_t number, size_t *clash,
                              spanset_error *error) {
    *clash = NAME_NOT_FOUND;
    if (2 * index->count >= index->capacity) {
        PASS(grow(index, error));
    }
    struct name_slot *slot = find_slot(index, name);
    if (slot->name != NULL) {
        *clash = slot->number;
    } else {
        *slot = (struct name_slot){name, number};
        index->count++;
    }
    return SPANSET_OK;
}

size_t name_index_find(const name_index *index, const char *name) {
    if (index->count == 0) {
        return NAME_NOT_FOUND;
    }
    const struct name_slot *slot = find_slot(index, name);
    return slot->name != NULL && strcmp(slot->name, name) == 0 ? slot->number : NAME_NOT_FOUND;
}

void name_index_free(name_index *index) {
    free(index->slots);
    *index = (name_index){0};
}

spanset_status keep_text(arena *memory, const char *text, const char **copy, spanset_error *error) {
    *copy = arena_text(memory, text);
    return *copy != NULL ? SPANSET_OK : FAIL_MEMORY(error);
}

spanset_status text_pool_keep(text_pool *pool, const char *text, const char **kept,
                              spanset_error *error) {
    size_t number = name_index_find(&pool->numbers, text);
    if (number == NAME_NOT_FOUND) {
        size_t clash = NAME_NOT_FOUND;
        number = pool->texts.count;
        words_add(&pool->texts, text);
        PASS(words_status(&pool->texts, error));
        PASS(name_index_add(&pool->numbers, pool->texts.words[number], number, &clash, error));
    }
    *kept = pool->texts.words[number];
    return SPANSET_OK;
}

void text_pool_free(text_pool *pool) {
    name_index_free(&pool->numbers);
    words_free(&pool->texts);
}
