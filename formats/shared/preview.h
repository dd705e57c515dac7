/* Looking at the lines of a preview, for the formats that are nothing but numbers. */
#ifndef SPANSET_FORMATS_PREVIEW_H
#define SPANSET_FORMATS_PREVIEW_H

#include "io/scanner.h"

#define NOT_WHOLE UINT64_MAX
#define LINE_WHOLES 4

typedef struct number_line {
    uint64_t width;
    bool is_numeric;
    uint64_t wholes[LINE_WHOLES]; /* its first words, where they are whole numbers */
} number_line;

/* Takes the next line that has words. Gives false at the end, and for a line that is cut short. */
bool preview_line(scanner *preview, number_line *line);

/* Takes the next word, across lines, and gives NOT_WHOLE unless it is a whole number. */
uint64_t preview_whole(scanner *preview);

/* Whether the preview has come to the end of the file, and not merely of the window. */
static inline bool preview_is_done(scanner *preview) {
    return scan_peek_past_lines(preview) == '\0' && preview->is_whole;
}

#endif
