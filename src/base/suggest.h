/* Finding the word that a user most likely meant. */
#ifndef SPANSET_BASE_SUGGEST_H
#define SPANSET_BASE_SUGGEST_H

#include <stddef.h>

/* Start from {.typed = word}, offer every valid word, then put suggestion_text in the message. */
typedef struct suggestion {
    const char *typed;
    char nearest[64];
    size_t distance;
    char offered[400];
    char text[512];
} suggestion;

void suggestion_offer(suggestion *hint, const char *word);

/* "did you mean 'x'?" if a word is near, and otherwise "choose from a, b, c". */
const char *suggestion_text(suggestion *hint);

#endif
