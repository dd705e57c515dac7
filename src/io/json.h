/* Writing JSON through jansson, with numbers that a double could not hold. */
#ifndef SPANSET_IO_JSON_H
#define SPANSET_IO_JSON_H

#include "io/output.h"

#include <jansson.h>

/* Like jansson's own constructors, these give NULL when memory is short, which makes a json_pack
 * that takes them with "o" give NULL too. */

/* A number that json_write prints digit for digit. */
json_t *json_exact(spanset_decimal value);
json_t *json_exact_unsigned(uint64_t value);

/* The same from a number's text, of any length; null if that is empty. */
json_t *json_exact_text(const char *digits);

/* The number if `present`, and otherwise null. */
json_t *json_exact_or_null(bool present, spanset_decimal value);

/* A string from bytes that need not be UTF-8, such as a path; null for NULL. */
json_t *json_text(const char *text);

/* Writes `value` indented, keys in the order that they were set, and a newline. Takes over the
 * reference, and reports NULL as a lack of memory. */
spanset_status json_write(output *out, json_t *value, spanset_error *error);

/* Writes one string, for a caller that streams a long document. */
spanset_status json_write_text(output *out, const char *text, spanset_error *error);

#endif
