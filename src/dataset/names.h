/* The names of instances and datasets, which must be safe as file names on every system. */
#ifndef SPANSET_DATASET_NAMES_H
#define SPANSET_DATASET_NAMES_H

#include "base/ascii.h"
#include "base/memory.h"
#include "base/words.h"

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define NAME_MAX_LENGTH 160
#define NAME_NOT_FOUND SIZE_MAX

/* Fails with SPANSET_BAD_INPUT, saying why but not where, unless the name is safe. */
spanset_status name_check(const char *name, spanset_error *error);

/* Turns ASCII letters to lower case, whatever the locale. */
void name_fold(char *name);

/* Makes a copy that lasts as long as the arena. */
spanset_status keep_text(arena *memory, const char *text, const char **copy, spanset_error *error);

/* Finds a number by a name, which it borrows. A zeroed index is empty. */
typedef struct name_index {
    struct name_slot *slots;
    size_t capacity;
    size_t count;
} name_index;

/* Adds the name, unless one that differs at most in letter case is there. Sets `clash` to the
 * number of that one, or to NAME_NOT_FOUND. */
spanset_status name_index_add(name_index *index, const char *name, size_t number, size_t *clash,
                              spanset_error *error);

/* The number of exactly this name, or NAME_NOT_FOUND. */
size_t name_index_find(const name_index *index, const char *name);

void name_index_free(name_index *index);

/* One copy of each of some texts that recur. A zeroed pool is empty. */
typedef struct text_pool {
    word_list texts;
    name_index numbers;
} text_pool;

/* `kept` lasts as long as the pool. */
spanset_status text_pool_keep(text_pool *pool, const char *text, const char **kept,
                              spanset_error *error);

void text_pool_free(text_pool *pool);

#endif
