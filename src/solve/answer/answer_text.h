/* The words of an answer: a tree or a flow that another program wrote, however it is punctuated. */
#ifndef SPANSET_SOLVE_ANSWER_ANSWER_TEXT_H
#define SPANSET_SOLVE_ANSWER_ANSWER_TEXT_H

#include "base/text.h"

#include <spanset/graph.h>

#define ANSWER_MAX_BYTES (UINT64_C(1) << 30)

/* A stretch of the text. */
typedef struct text_span {
    const char *start;
    size_t length;
} text_span;

static inline text_span span_of(const char *text) {
    return text != NULL ? (text_span){text, strlen(text)} : (text_span){"", 0};
}

/* For "%.*s": as much of a word as a message quotes, in whole characters. */
static inline int shown_length(text_span word) {
    size_t length = word.length < 60 ? word.length : 60;
    while (length > 0 && length < word.length && (word.start[length] & 0xC0) == 0x80) {
        length--;
    }
    return (int)length;
}

/* In either case of letters. */
bool span_equals(text_span span, const char *word);

static inline bool is_arrow(text_span word) {
    return span_equals(word, "--") || span_equals(word, "->");
}

static inline bool announces_value(text_span word) {
    return span_equals(word, "value") || span_equals(word, "objective") ||
           span_equals(word, "cost");
}

/* Whether it has the words in which solvers say that they have none. */
bool admits_no_solution(const char *text, size_t length);

/* Takes "7" and "7.0", and the "n7" and "v7" of formats whose vertices need names. */
bool span_to_number(text_span word, spanset_decimal *number);

/* An entry is the words of one line, or of one pair of brackets. */
typedef struct entry_scanner {
    const char *cursor;
    uint64_t line;
    bool splits_dashes; /* as in "1-2", "1 -- 2" and "1 -> 2" */
    bool in_brackets;
    bool entry_ended;
} entry_scanner;

entry_scanner start_scanning(const char *text, bool splits_dashes);

/* Gives the first word of the next entry that has one. */
bool next_entry(entry_scanner *scanner, text_span *word);

/* `word` holds the entry's previous word, or is empty. */
bool next_word(entry_scanner *scanner, text_span *word);

typedef struct vertex_name {
    text_span name;
    uint32_t vertex;
    bool is_shared; /* with another vertex */
} vertex_name;

typedef struct vertex_names {
    vertex_name *sorted; /* from malloc */
    uint32_t count;
} vertex_names;

/* The graph must have names. */
spanset_status vertex_names_make(const spanset_graph *graph, vertex_names *names,
                                 spanset_error *error);

/* NULL if there is none. */
const vertex_name *vertex_named(const vertex_names *names, text_span word);

/* With quotes, if it would not be one word without. */
void text_add_name(text_buffer *text, const char *name);

#endif
