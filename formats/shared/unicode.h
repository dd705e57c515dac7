/* Characters by number, for the formats that escape them so. */
#ifndef SPANSET_FORMATS_UNICODE_H
#define SPANSET_FORMATS_UNICODE_H

#include "io/scanner.h"

/* Reads at most `most` digits in a radix of up to 16, and returns how many there were. */
size_t unicode_parse(const char *text, size_t most, uint32_t radix, uint32_t *code);

/* Appends UTF-8. A number that is no character, or is 0, becomes U+FFFD. */
void unicode_append(text_buffer *text, uint32_t code);

/* Takes one character from a string. A byte that fits no character is taken as Latin-1. */
uint32_t unicode_take(const char **text);

/* Like strdup, but the copy is valid UTF-8. */
char *unicode_copy(const char *string);

/* Appends a string with its "&#233;" and "&#xE9;" undone, and if `by_name` its "&eacute;" too. */
void unicode_undo_entities(text_buffer *text, token string, bool by_name);

#endif
