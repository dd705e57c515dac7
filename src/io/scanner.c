#include "io/scanner.h"

#include <stdio.h>
#include <stdlib.h>

enum {
    SMALL_WINDOW_BYTES = 1 << 13,
    WINDOW_BYTES = 1 << 19,
    PADDING_BYTES = 2 * DIGITS_ROOM
};

static void end_window(scanner *scan, size_t length, bool is_whole) {
    memset(scan->window + length, 0, PADDING_BYTES);
    scan->at = scan->window;
    scan->end = scan->window + length;
    scan->is_whole = is_whole;
    const size_t margin = SCAN_MAX_TOKEN + PADDING_BYTES;
    scan->refill_at = is_whole ? scan->end + 1 : scan->end - (length < margin ? length : margin);
}

static uint64_t count_lines(const char *text, const char *stop) {
    uint64_t count = 0;
    for (; text < stop; text++) {
        count += *text == '\n';
    }
    return count;
}

/* The input's messages name the file, but not the line. */
static void locate_failure(scanner *scan, uint64_t line) {
    const char *name = input_name(scan->in);
    char *message = scan->failure->message;
    const size_t length = strlen(name);
    if (scan->failure->status == SPANSET_BAD_INPUT && strncmp(message, name, length) == 0 &&
        strncmp(message + length, ": ", 2) == 0) {
        memmove(message, message + length + 2, strlen(message + length + 2) + 1);
        error_locate(scan->failure, name, line);
    }
}

void scan_refill(scanner *scan) {
    const size_t kept = (size_t)(scan->end - scan->at);
    char *fresh = scan->window + kept;
    size_t count = 0;
    memmove(scan->window, scan->at, kept);
    const char *zero = NULL;
    if (input_read(scan->in, fresh, scan->capacity - kept, &count, scan->failure) != SPANSET_OK) {
        locate_failure(scan, scan->line + count_lines(scan->window, fresh + count));
        end_window(scan, 0, true);
    } else if ((zero = memchr(fresh, 0, count)) != NULL) {
        error_set(scan->failure, SPANSET_BAD_INPUT, input_name(scan->in),
                  scan->line + count_lines(scan->window, zero),
                  "there is a NUL byte here, so the file is damaged or is not text");
        end_window(scan, 0, true);
    } else {
        scan->bytes_read += count;
        end_window(scan, kept + count, kept + count < scan->capacity);
    }
}

static spanset_status widen_window(scanner *scan, size_t capacity) {
    const size_t length = scan->capacity;
    char *window = realloc(scan->window, capacity + PADDING_BYTES);
    if (window == NULL) {
        return FAIL_MEMORY(scan->failure);
    }
    scan->at = scan->window = window;
    scan->end = window + length;
    scan->capacity = capacity;
    scan_refill(scan);
    return scan->failure->status;
}

/* Most files are small, so the window starts so. */
spanset_status scan_open(scanner *scan, input *in, spanset_error *failure) {
    *scan = (scanner){.line = 1, .comment_marks = "", .in = in, .failure = failure};
    failure->status = SPANSET_OK;
    PASS(widen_window(scan, SMALL_WINDOW_BYTES));
    return scan->is_whole ? SPANSET_OK : widen_window(scan, WINDOW_BYTES);
}

void scan_close(scanner *scan) {
    free(scan->window);
    scan->window = NULL;
}

spanset_status scan_status(const scanner *scan, spanset_error *error) {
    if (scan->failure->status != SPANSET_OK) {
        *error = *scan->failure;
    }
    return scan->failure->status;
}

scanner scan_preview(const scanner *scan) {
    scanner preview = *scan;
    preview.in = NULL;
    preview.refill_at = preview.end + 1;
    return preview;
}

void scan_refuse_long_token(scanner *scan) {
    if (scan->in != NULL) {
        error_set(scan->failure, SPANSET_BAD_INPUT, input_name(scan->in), scan->line,
                  "a word or name passes the limit of %d bytes", SCAN_MAX_TOKEN);
        scan->is_whole = true;
    }
    scan->at = scan->end;
    scan->refill_at = scan->end + 1;
}

static void skip_to_line_end(scanner *scan) {
    for (;;) {
        scan_ready(scan);
        const char *line_end = memchr(scan->at, '\n', (size_t)(scan->end - scan->at));
        scan->at = line_end != NULL ? line_end : scan->end;
        if (line_end != NULL || scan->at < scan->refill_at) {
            return;
        }
    }
}

static inline char peek(scanner *scan, bool across_lines) {
    for (;;) {
        scan_ready(scan);
        const char next = *scan->at;
        if (is_digit(next) || is_letter(next)) {
            return next;
        }
        if (next == ' ') {
            scan->at += 1 + (scan->at[1] == ' ');
        } else if (is_space(next) && (next != '\n' || across_lines)) {
            scan->at++;
            scan->line += next == '\n';
        } else if (is_among(next, scan->comment_marks)) {
            skip_to_line_end(scan);
        } else {
            return next;
        }
    }
}

char scan_peek(scanner *scan) {
    return peek(scan, scan->across_lines);
}

char scan_peek_past_lines(scanner *scan) {
    return peek(scan, true);
}

bool scan_accept(scanner *scan, char wanted) {
    return scan_peek(scan) == wanted && scan_character(scan) == wanted;
}

void scan_skip_line(scanner *scan) {
    skip_to_line_end(scan);
    scan_character(scan);
}

token scan_word_until(scanner *scan, const char *stops) {
    peek(scan, scan->across_lines);
    const char *stop = scan->at;
    while (is_digit(*stop) || is_letter(*stop) ||
           (*stop != '\0' && !is_space(*stop) && !is_among(*stop, stops))) {
        stop++;
    }
    return scan_take(scan, stop);
}

token scan_peek_word(scanner *scan) {
    const token word = scan_word(scan);
    scan->at = word.text;
    return word;
}

uint64_t scan_line(const scanner *scan) {
    const bool is_past_end = *scan->at == '\0' && scan->at > scan->window && scan->at[-1] == '\n';
    return scan->line - (is_past_end && scan->line > 1 ? 1 : 0);
}

/* How far the word and `text` agree. */
static size_t shared_length(token word, const char *text) {
    size_t length = 0;
    while (length < word.length && text[length] != '|' && text[length] != '\0' &&
           ascii_lower(word.text[length]) == ascii_lower(text[length])) {
        length++;
    }
    return length;
}

bool token_starts_with(token word, const char *start) {
    return start[shared_length(word, start)] == '\0';
}

int token_choice(token word, const char *choices) {
    for (int position = 0; word.length > 0 && choices != NULL; position++) {
        const size_t length = shared_length(word, choices);
        if (length == word.length && (choices[length] == '|' || choices[length] == '\0')) {
            return position;
        }
        for (choices += length; *choices != '|' && *choices != '\0';) {
            choices++;
        }
        choices = *choices == '|' ? choices + 1 : NULL;
    }
    return -1;
}

/* Text pasted from a web page is often padded with no-break spaces. */
token token_trimmed(token word) {
    if (word.length > 0 && (signed char)word.text[0] > ' ' &&
        (signed char)word.text[word.length - 1] > ' ') {
        return word;
    }
    for (size_t before = SIZE_MAX; word.length < before;) {
        before = word.length;
        if (word.length >= 2 && memcmp(word.text, "\xC2\xA0", 2) == 0) {
            word = (token){word.text + 2, word.length - 2};
        } else if (word.length >= 2 && memcmp(word.text + word.length - 2, "\xC2\xA0", 2) == 0) {
            word.length -= 2;
        } else if (word.length >= 1 && is_space(word.text[0])) {
            word = (token){word.text + 1, word.length - 1};
        } else if (word.length >= 1 && is_space(word.text[word.length - 1])) {
            word.length--;
        }
    }
    return word;
}

bool token_whole(token word, uint64_t *value) {
    uint64_t whole = 0;
    for (size_t index = 0; index < word.length; index++) {
        if (!is_digit(word.text[index]) || __builtin_mul_overflow(whole, 10, &whole) ||
            __builtin_add_overflow(whole, (uint64_t)(word.text[index] - '0'), &whole)) {
            return false;
        }
    }
    *value = whole;
    return word.length > 0;
}

bool token_looks_numeric(token word) {
    if (word.length > 0 && is_among(word.text[0], "+-")) {
        word = (token){word.text + 1, word.length - 1};
    }
    size_t digits = 0;
    size_t index = 0;
    for (; index < word.length && is_among(word.text[index], "0123456789.,"); index++) {
        digits += is_digit(word.text[index]);
    }
    if (digits > 0 && index + 1 < word.length && ascii_lower(word.text[index]) == 'e') {
        index += is_among(word.text[index + 1], "+-") ? 2 : 1;
        while (index < word.length && is_digit(word.text[index])) {
            index++;
        }
    }
    return digits > 0 ? index == word.length : token_is(word, "nan|inf|infinity");
}
