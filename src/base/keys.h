/* Reading key=value settings against a table of keys. */
#ifndef SPANSET_BASE_KEYS_H
#define SPANSET_BASE_KEYS_H

#include <spanset/decimal.h>
#include <spanset/keys.h>

typedef struct key_value {
    bool given;              /* by the user, rather than by the key's fallback or not at all */
    int64_t integer;         /* of an integer; of a choice, its position among the choices */
    spanset_decimal decimal; /* of either kind of number */
} key_value;

spanset_status key_parse(const spanset_key *key, const char *text, key_value *value,
                         spanset_error *error);

/* Fills one value for each key, in the table's order. An unknown, repeated, ill-typed or missing
 * key is SPANSET_BAD_INPUT; `owner` is the family or method that the message names. */
spanset_status keys_read(const char *owner, const spanset_key *keys, size_t key_count,
                         const spanset_setting *settings, size_t setting_count, key_value *values,
                         spanset_error *error);

#endif
