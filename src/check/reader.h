/* A certificate as lines of words. Every complaint is SPANSET_REJECTED and names the line. */
#ifndef SPANSET_CHECK_READER_H
#define SPANSET_CHECK_READER_H

#include "base/error.h"

#include <spanset/check.h>

typedef struct reader {
    const char *name;
    const char *cursor;
    const char *end;
    uint64_t line;
    spanset_error *error;
} reader;

#define REJECT(in, ...) FAIL_AT((in)->error, SPANSET_REJECTED, (in)->name, (in)->line, __VA_ARGS__)

reader reader_open(const spanset_certificate *certificate, spanset_error *error);

/* Whether the line has no more words. */
bool line_is_over(reader *in);

/* Requires that the line is over, and moves to the next one that has a word. */
spanset_status next_line(reader *in);

/* The same, whatever is left of the line. */
void skip_line(reader *in);

/* Each takes what it is given if that comes next, and says whether it did. */
bool take_word(reader *in, const char *word);
bool take_mark(reader *in, char mark);

/* Rejects the next word, saying what should have stood there. */
spanset_status unexpected(reader *in, const char *wanted);

spanset_status read_word(reader *in, const char *word);
spanset_status read_integer(reader *in, int64_t least, int64_t most, int64_t *value);
spanset_status read_decimal(reader *in, spanset_decimal *value);

/* A vertex, or a network's arc, written from 1 and returned from 0. */
spanset_status read_vertex(reader *in, uint32_t vertex_count, uint32_t *vertex);

#endif
