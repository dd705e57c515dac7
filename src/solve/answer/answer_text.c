#include "solve/answer/answer_text.h"

#include "base/ascii.h"
#include "base/digits.h"
#include "base/memory.h"

#include <stdlib.h>

bool span_equals(text_span span, const char *word) {
    size_t at = 0;
    while (at < span.length && word[at] != '\0' &&
           ascii_lower(span.start[at]) == ascii_lower(word[at])) {
        at++;
    }
    return at == span.length && word[at] == '\0';
}

bool admits_no_solution(const char *text, size_t length) {
    static const char *const phrases[] = {
        "infeasible",  "unfeasible",          "unbounded",     "undefined",
        "no solution", "no feasible",         "no tree",       "no flow",
        "no matching", "no integer solution", "integer empty", "solution values\nnone"};
    for (size_t phrase = 0; phrase < COUNT_OF(phrases); phrase++) {
        const size_t phrase_length = strlen(phrases[phrase]);
        for (size_t at = 0; at + phrase_length <= length; at++) {
            if (span_equals((text_span){text + at, phrase_length}, phrases[phrase])) {
                return true;
            }
        }
    }
    return false;
}

/* A dash that is not the sign of a number or of its exponent. */
static bool is_link(const entry_scanner *scanner, const char *at, char before) {
    return scanner->splits_dashes &&
           (*at == '>' || (*at == '-' && (is_digit(before) || before == '-' || !is_digit(at[1]))));
}

/* Moves to the next word, and returns false at the end of the entry instead. */
static bool skip_punctuation(entry_scanner *scanner, char before) {
    bool after_comma = false;
    for (; *scanner->cursor != '\0'; before = *scanner->cursor++) {
        const char character = *scanner->cursor;
        if (character == '#' || character == '%') {
            scanner->cursor += strcspn(scanner->cursor, "\n") - 1;
        } else if (strchr("()[]", character) != NULL) {
            scanner->in_brackets = character == '(' || character == '[';
            scanner->cursor++;
            return false;
        } else if (character == '\n') {
            scanner->line++;
            if (!scanner->in_brackets || !after_comma) {
                scanner->cursor++;
                return false;
            }
        } else if (character == ',') {
            after_comma = true;
        } else if (strchr(" \t;:={}", character) == NULL &&
                   !is_link(scanner, scanner->cursor, before)) {
            return true;
        }
    }
    return false;
}

bool next_word(entry_scanner *scanner, text_span *word) {
    const char before = word->length > 0 ? word->start[word->length - 1] : ' ';
    if (scanner->entry_ended || !skip_punctuation(scanner, before)) {
        scanner->entry_ended = true;
        return false;
    }
    const char *start = scanner->cursor;
    if (*start == '"' || *start == '\'') {
        *word = (text_span){start + 1, strcspn(start + 1, *start == '"' ? "\"\n" : "'\n")};
        scanner->cursor = word->start + word->length;
        scanner->cursor += *scanner->cursor == *start ? 1 : 0;
        return true;
    }
    const char *end = start + 1;
    while (strchr(" \t\n,;:={}()[]", *end) == NULL && !is_link(scanner, end, end[-1])) {
        end++;
    }
    *word = (text_span){start, (size_t)(end - start)};
    scanner->cursor = end;
    return true;
}

bool next_entry(entry_scanner *scanner, text_span *word) {
    while (next_word(scanner, word)) {
    }
    while (*scanner->cursor != '\0') {
        scanner->entry_ended = false;
        *word = (text_span){0};
        if (next_word(scanner, word)) {
            return true;
        }
    }
    return false;
}

entry_scanner start_scanning(const char *text, bool splits_dashes) {
    return (entry_scanner){
        .cursor = text, .line = 1, .splits_dashes = splits_dashes, .entry_ended = true};
}

static int compare_names(const void *first, const void *second) {
    const text_span a = ((const vertex_name *)first)->name;
    const text_span b = ((const vertex_name *)second)->name;
    return a.length != b.length ? (a.length > b.length) - (a.length < b.length)
                                : memcmp(a.start, b.start, a.length);
}

spanset_status vertex_names_make(const spanset_graph *graph, vertex_names *names,
                                 spanset_error *error) {
    names->count = graph->vertex_count;
    PASS(ALLOCATE(names->sorted, names->count, error));
    vertex_name *sorted = names->sorted;
    for (uint32_t vertex = 0; vertex < names->count; vertex++) {
        sorted[vertex] = (vertex_name){.name = span_of(graph->names[vertex]), .vertex = vertex};
    }
    qsort(sorted, names->count, sizeof *sorted, compare_names);
    for (uint32_t at = 1; at < names->count; at++) {
        if (compare_names(&sorted[at - 1], &sorted[at]) == 0) {
            sorted[at - 1].is_shared = sorted[at].is_shared = true;
        }
    }
    return SPANSET_OK;
}

const vertex_name *vertex_named(const vertex_names *names, text_span word) {
    const vertex_name sought = {.name = word};
    return bsearch(&sought, names->sorted, names->count, sizeof sought, compare_names);
}

static bool needs_quotes(const char *name) {
    return name[0] == '\0' || strpbrk(name, " \t,;:={}()[]#%\"'") != NULL;
}

void text_add_name(text_buffer *text, const char *name) {
    const char *quote = !needs_quotes(name) ? "" : strchr(name, '"') == NULL ? "\"" : "'";
    text_printf(text, "%s%s%s", quote, name, quote);
}

bool span_to_number(text_span word, spanset_decimal *number) {
    const size_t skip =
        word.length > 1 && strchr("nv", word.start[0]) != NULL && is_digit(word.start[1]) ? 1 : 0;
    return spanset_decimal_parse(word.start + skip, word.length - skip, number);
}
