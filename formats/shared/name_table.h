/* Numbering names in the order that they first appear. */
#ifndef SPANSET_FORMATS_NAME_TABLE_H
#define SPANSET_FORMATS_NAME_TABLE_H

#include "io/scanner.h"

/* A zeroed table is empty. */
typedef struct name_table {
    uint32_t count;
    text_buffer text; /* the names, each followed by a NUL */
    size_t *starts;
    size_t start_capacity;
    struct name_slot *slots;
    size_t slot_count; /* a power of two */

    /* While the names are one prefix and consecutive numbers, as most programs write them, a name
     * gives its own number and there are no slots. */
    size_t prefix_length;
    uint64_t first_number;
} name_table;

/* Gives the name's number, which is the old `count` if it is new. */
spanset_status name_table_add(name_table *table, token name, uint32_t *number,
                              spanset_error *error);

/* The token's text ends in a NUL. */
token name_table_at(const name_table *table, uint32_t number);

void name_table_free(name_table *table);

/* Whether it is a whole number as a program would print it, with no leading zero. */
bool name_is_number(token name, uint64_t *value);

#endif
