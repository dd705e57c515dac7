/* Letter case, whatever the locale: strcasecmp and tolower follow it, and Turkish has two I's. */
#ifndef SPANSET_BASE_ASCII_H
#define SPANSET_BASE_ASCII_H

#include <stdbool.h>

static inline char ascii_lower(char character) {
    return (char)(character >= 'A' && character <= 'Z' ? character - 'A' + 'a' : character);
}

static inline bool ascii_equal_ignoring_case(const char *a, const char *b) {
    while (*a != '\0' && ascii_lower(*a) == ascii_lower(*b)) {
        a++;
        b++;
    }
    return *a == *b;
}

#endif
