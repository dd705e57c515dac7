/* The scanner that every text format shares: words and lines, through a window on the input.
 *
 * Scanning never fails visibly. After a failure the text seems to end, and scan_status tells why.
 */
#ifndef SPANSET_IO_SCANNER_H
#define SPANSET_IO_SCANNER_H

#include "base/ascii.h"
#include "base/digits.h"
#include "io/input.h"

#define SCAN_MAX_TOKEN 65536

/* Part of the window, valid until the scanner next moves. It is empty where a line ends. */
typedef struct token {
    const char *text;
    size_t length;
} token;

/* For messages: "'%.*s'" with the start of a token. */
#define SHOWN(word) (int)((word).length < 40 ? (word).length : 40), (word).text

/* A NUL follows the window, and then DIGITS_ROOM more bytes. */
typedef struct scanner {
    const char *at;
    const char *end;
    const char *refill_at; /* before this, a whole token is sure to be in the window */
    uint64_t line;
    const char *comment_marks; /* characters that start a comment where a word could start */
    bool across_lines;         /* whether line ends count as blanks */

    input *in; /* NULL in a preview */
    char *window;
    size_t capacity;
    bool is_whole; /* the window reaches the end of the text */
    uint64_t bytes_read;
    spanset_error *failure;
} scanner;

/* `failure` is the scanner's until it is closed. */
spanset_status scan_open(scanner *scan, input *in, spanset_error *failure);
void scan_close(scanner *scan);
spanset_status scan_status(const scanner *scan, spanset_error *error);

/* A copy to look ahead with. Its text ends with the window, and so may end in mid-word. */
scanner scan_preview(const scanner *scan);

void scan_refill(scanner *scan);
void scan_refuse_long_token(scanner *scan);

static inline void scan_ready(scanner *scan) {
    if (scan->at >= scan->refill_at) {
        scan_refill(scan);
    }
}

/* A blank or a line end. DOS ended its files with 0x1A. */
static inline bool is_space(char character) {
    return character == ' ' || (character >= '\t' && character <= '\r') || character == 0x1A;
}

static inline bool is_letter(char character) {
    return ascii_lower(character) >= 'a' && ascii_lower(character) <= 'z';
}

/* Unlike strchr, this never finds a NUL. */
static inline bool is_among(char character, const char *set) {
    while (*set != '\0' && *set != character) {
        set++;
    }
    return *set != '\0';
}

/* Passes blanks and comments, and gives the next character without taking it: 0 at the end. */
char scan_peek(scanner *scan);

/* The same, passing line ends too. */
char scan_peek_past_lines(scanner *scan);

static inline bool scan_at_line_end(scanner *scan) {
    const char next = scan_peek(scan);
    return next == '\n' || next == '\0';
}

/* Takes the next character, whatever it is: 0 at the end. */
static inline char scan_character(scanner *scan) {
    scan_ready(scan);
    const char next = *scan->at;
    scan->at += next != '\0';
    scan->line += next == '\n';
    return next;
}

/* Takes `wanted` if scan_peek gives it. */
bool scan_accept(scanner *scan, char wanted);

/* Takes the rest of the line, and its end. */
void scan_skip_line(scanner *scan);

/* Takes the token from here to `stop`, which is in the window. */
static inline token scan_take(scanner *scan, const char *stop) {
    const token word = {scan->at, (size_t)(stop - scan->at)};
    if (word.length > SCAN_MAX_TOKEN) {
        scan_refuse_long_token(scan);
        return (token){scan->at, 0};
    }
    scan->at = stop;
    return word;
}

/* The next word, which ends at a blank or at any of the punctuation in `stops`. */
token scan_word_until(scanner *scan, const char *stops);

static inline token scan_word(scanner *scan) {
    return scan_word_until(scan, "");
}

/* The next word, left in place. */
token scan_peek_word(scanner *scan);

/* The line for a message: at the end of the text, the last one that there was. */
uint64_t scan_line(const scanner *scan);

static inline token token_of(const char *string) {
    return (token){string, strlen(string)};
}

static inline token token_of_text(const text_buffer *text) {
    return (token){text_string(text), text->length};
}

static inline bool token_equals(token a, token b) {
    return a.length == b.length && memcmp(a.text, b.text, a.length) == 0;
}

/* These ignore the case of letters. `choices` is as in "edge|col", and gives a position or -1. */
bool token_starts_with(token word, const char *start);
int token_choice(token word, const char *choices);

/* Whether the text goes on with this, right here. */
static inline bool scan_is_at(const scanner *scan, const char *start) {
    return token_starts_with((token){scan->at, (size_t)(scan->end - scan->at)}, start);
}

static inline bool token_is(token word, const char *choices) {
    return token_choice(word, choices) >= 0;
}

token token_trimmed(token word);

/* Digits alone, that fit. */
bool token_whole(token word, uint64_t *value);

static inline bool token_number(token word, spanset_decimal *value) {
    return spanset_decimal_parse(word.text, word.length, value);
}

/* Whether it is written as a number, even as one that cannot be held, such as NaN. */
bool token_looks_numeric(token word);

#endif
