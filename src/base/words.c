#include "base/words.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const char blanks[] = " \t\r\n";

void words_add(word_list *list, const char *word) {
    spanset_error ignored;
    char *copy = NULL;
    if (RESERVE(list->words, list->capacity, list->count + 2, &ignored) == SPANSET_OK) {
        copy = strdup(word);
        list->words[list->count] = copy;
    }
    if (copy != NULL) {
        list->words[++list->count] = NULL;
    } else {
        list->failed = true;
    }
}

void words_add_formatted(word_list *list, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const int length = vsnprintf(NULL, 0, format, arguments);
    va_end(arguments);
    char *word = length >= 0 ? malloc((size_t)length + 1) : NULL;
    if (word == NULL) {
        list->failed = true;
        return;
    }
    va_start(arguments, format);
    (void)vsnprintf(word, (size_t)length + 1, format, arguments);
    va_end(arguments);
    words_add(list, word);
    free(word);
}

/* Returns where the word ends, or NULL if it ends inside quotes. */
static const char *take_word(const char *cursor, text_buffer *word) {
    char quote = '\0';
    for (; *cursor != '\0' && (quote != '\0' || strchr(blanks, *cursor) == NULL); cursor++) {
        const bool escapes = *cursor == '\\' && cursor[1] != '\0' && quote != '\'' &&
                             (quote == '\0' || strchr("\"\\$`", cursor[1]) != NULL);
        if (escapes) {
            text_append(word, ++cursor, 1);
        } else if (*cursor == quote) {
            quote = '\0';
        } else if (quote == '\0' && (*cursor == '\'' || *cursor == '"')) {
            quote = *cursor;
        } else {
            text_append(word, cursor, 1);
        }
    }
    return quote == '\0' ? cursor : NULL;
}

spanset_status words_split(word_list *list, const char *line, spanset_error *error) {
    text_buffer word = {0};
    const char *cursor = line;
    while (cursor != NULL) {
        cursor += strspn(cursor, blanks);
        if (*cursor == '\0') {
            break;
        }
        if (cursor[0] == '\\' && cursor[1] == '\n') {
            cursor += 2;
            continue;
        }
        text_truncate(&word, 0);
        cursor = take_word(cursor, &word);
        words_add(list, text_string(&word));
    }
    list->failed = list->failed || word.failed;
    text_free(&word);
    if (cursor == NULL) {
        return FAIL(error, SPANSET_BAD_INPUT, "a quote is never closed in: %s", line);
    }
    return words_status(list, error);
}

void words_free(word_list *list) {
    for (size_t index = 0; index < list->count; index++) {
        free(list->words[index]);
    }
    free((void *)list->words);
    *list = (word_list){0};
}

void text_add_quoted(text_buffer *text, const char *word) {
    static const char plain[] = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"
                                "0123456789_-+=./:@%";
    if (word[0] != '\0' && word[strspn(word, plain)] == '\0') {
        text_add(text, word);
        return;
    }
    text_add(text, "'");
    for (const char *cursor = word; *cursor != '\0'; cursor++) {
        if (*cursor == '\'') {
            text_add(text, "'\\''");
        } else {
            text_append(text, cursor, 1);
        }
    }
    text_add(text, "'");
}
