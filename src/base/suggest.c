#include "base/suggest.h"

#include <stdbool.h>
#include <stdio.h>
#include <string.h>

enum {
    LONGEST_WORD = 63
};

static bool same_letter(char a, char b) {
    const int case_bit = 'a' - 'A';
    return a == b ||
           ((a | case_bit) == (b | case_bit) && (a | case_bit) >= 'a' && (a | case_bit) <= 'z');
}

static size_t least(size_t a, size_t b) {
    return a < b ? a : b;
}

/* Insertions, deletions, replacements and swaps of neighbours, ignoring case. */
static size_t edit_distance(const char *a, const char *b) {
    const size_t a_length = strnlen(a, LONGEST_WORD);
    const size_t b_length = strnlen(b, LONGEST_WORD);
    size_t rows[3][LONGEST_WORD + 1] = {{0}};
    for (size_t i = 0; i <= a_length; i++) {
        size_t *row = rows[i % 3];
        const size_t *above = rows[(i + 2) % 3];
        for (size_t j = 0; j <= b_length; j++) {
            if (i == 0 || j == 0) {
                row[j] = i + j;
                continue;
            }
            row[j] = least(least(above[j], row[j - 1]) + 1,
                           above[j - 1] + (same_letter(a[i - 1], b[j - 1]) ? 0 : 1));
            if (i > 1 && j > 1 && same_letter(a[i - 1], b[j - 2]) &&
                same_letter(a[i - 2], b[j - 1])) {
                row[j] = least(row[j], rows[(i + 1) % 3][j - 2] + 1);
            }
        }
    }
    return rows[a_length % 3][b_length];
}

void suggestion_offer(suggestion *hint, const char *word) {
    const size_t distance = edit_distance(hint->typed, word);
    const size_t used = strlen(hint->offered);
    if (used == 0 || distance < hint->distance) {
        hint->distance = distance;
        (void)snprintf(hint->nearest, sizeof hint->nearest, "%s", word);
    }
    (void)snprintf(hint->offered + used, sizeof hint->offered - used, "%s%s", used > 0 ? ", " : "",
                   word);
}

const char *suggestion_text(suggestion *hint) {
    const size_t length = strlen(hint->typed);
    if (hint->offered[0] == '\0') {
        return "there are none";
    }
    if (hint->distance < length && hint->distance <= 1 + length / 4) {
        (void)snprintf(hint->text, sizeof hint->text, "did you mean '%s'?", hint->nearest);
    } else {
        (void)snprintf(hint->text, sizeof hint->text, "choose from %s", hint->offered);
    }
    return hint->text;
}
