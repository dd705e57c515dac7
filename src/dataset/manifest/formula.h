/* Exact arithmetic for a manifest's parameters, seeds and names, and for conditions. */
#ifndef SPANSET_DATASET_MANIFEST_FORMULA_H
#define SPANSET_DATASET_MANIFEST_FORMULA_H

#include <spanset/decimal.h>

#define FORMULA_MAX_LENGTH 255
#define FORMULA_NAME_LETTERS "abcdefghijklmnopqrstuvwxyz_0123456789"

/* Gives the value of a name that a formula uses. */
typedef spanset_status (*formula_lookup)(void *scope, const char *name, spanset_decimal *value,
                                         spanset_error *error);

/* Computes a formula, whose names may be in any letter case. A mistake in it, and a result that is
 * no exact decimal, are SPANSET_BAD_INPUT, with a message that gives no place. */
spanset_status formula_evaluate(const char *text, formula_lookup lookup, void *scope,
                                spanset_decimal *value, spanset_error *error);

/* The next two look no further than FORMULA_MAX_LENGTH characters. This one gives the length of the
 * formula that the text starts with. It looks up every name, and computes nothing. */
spanset_status formula_measure(const char *text, formula_lookup lookup, void *scope, size_t *length,
                               spanset_error *error);

/* Gives -1, 0 or 1 for a measured formula. If it fails because there is no such number, as after a
 * division by zero, it sets `is_undefined`. */
spanset_status formula_sign(const char *text, formula_lookup lookup, void *scope, int *sign,
                            bool *is_undefined, spanset_error *error);

#endif
