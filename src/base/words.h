/* Command lines as words. Quotes and backslashes mean what they do in sh, and nothing else does. */
#ifndef SPANSET_BASE_WORDS_H
#define SPANSET_BASE_WORDS_H

#include "base/memory.h"
#include "base/text.h"

/* A zeroed list is empty. Adding never fails visibly: ask for the status once, at the end. */
typedef struct word_list {
    char **words; /* followed by NULL, once there is a word */
    size_t count;
    size_t capacity;
    bool failed;
} word_list;

/* Adds a copy. */
void words_add(word_list *list, const char *word);
void words_add_formatted(word_list *list, const char *format, ...) PRINTF_LIKE(2, 3);

/* Adds the words of a line. An unclosed quote is SPANSET_BAD_INPUT. */
spanset_status words_split(word_list *list, const char *line, spanset_error *error);

static inline spanset_status words_status(const word_list *list, spanset_error *error) {
    return list->failed ? FAIL_MEMORY(error) : SPANSET_OK;
}

void words_free(word_list *list);

/* Appends a word so that sh, or words_split, reads it back as that one word. */
void text_add_quoted(text_buffer *text, const char *word);

#endif
