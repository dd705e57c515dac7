#include "check/reader.h"

#include <inttypes.h>
#include <string.h>

static bool is_blank(char character) {
    return character == ' ' || character == '\t' || character == '\r';
}

static size_t word_length(const reader *in) {
    const char *stop = in->cursor;
    while (stop < in->end && !is_blank(*stop) && *stop != '\n' && *stop != '#') {
        stop++;
    }
    return (size_t)(stop - in->cursor);
}

bool line_is_over(reader *in) {
    while (in->cursor < in->end && is_blank(*in->cursor)) {
        in->cursor++;
    }
    return in->cursor == in->end || *in->cursor == '\n' || *in->cursor == '#';
}

static void pass_newline(reader *in) {
    const char *newline = memchr(in->cursor, '\n', (size_t)(in->end - in->cursor));
    in->cursor = newline != NULL ? newline + 1 : in->end;
    in->line += in->cursor < in->end ? 1 : 0;
}

static void skip_empty_lines(reader *in) {
    while (line_is_over(in) && in->cursor < in->end) {
        pass_newline(in);
    }
}

void skip_line(reader *in) {
    pass_newline(in);
    skip_empty_lines(in);
}

reader reader_open(const spanset_certificate *certificate, spanset_error *error) {
    const char *text = certificate->length > 0 ? certificate->text : "";
    reader in = {certificate->name, text, text + certificate->length, 1, error};
    skip_empty_lines(&in);
    return in;
}

spanset_status next_line(reader *in) {
    if (!line_is_over(in)) {
        return unexpected(in, "the end of the line");
    }
    skip_empty_lines(in);
    return SPANSET_OK;
}

bool take_word(reader *in, const char *word) {
    const size_t length = strlen(word);
    if (line_is_over(in) || *in->cursor != word[0] || word_length(in) != length ||
        memcmp(in->cursor, word, length) != 0) {
        return false;
    }
    in->cursor += length;
    return true;
}

bool take_mark(reader *in, char mark) {
    if (in->cursor == in->end || *in->cursor != mark) {
        return false;
    }
    in->cursor++;
    return true;
}

spanset_status unexpected(reader *in, const char *wanted) {
    enum {
        LONGEST_QUOTE = 40
    };
    if (line_is_over(in)) {
        return REJECT(in, "expected %s, but the %s ends", wanted,
                      in->cursor == in->end ? "certificate" : "line");
    }
    const size_t length = word_length(in);
    return REJECT(in, "expected %s, not '%.*s'", wanted,
                  length < LONGEST_QUOTE ? (int)length : LONGEST_QUOTE, in->cursor);
}

spanset_status read_word(reader *in, const char *word) {
    return take_word(in, word) ? SPANSET_OK : unexpected(in, word);
}

spanset_status read_integer(reader *in, int64_t least, int64_t most, int64_t *value) {
    const bool negative = !line_is_over(in) && take_mark(in, '-');
    const char *start = in->cursor;
    int64_t size = 0;
    for (; in->cursor < in->end && *in->cursor >= '0' && *in->cursor <= '9'; in->cursor++) {
        if (__builtin_mul_overflow(size, 10, &size) ||
            __builtin_add_overflow(size, *in->cursor - '0', &size)) {
            return REJECT(in, "a number does not fit in 64 bits");
        }
    }
    *value = negative ? -size : size;
    if (in->cursor == start) {
        return unexpected(in, "a whole number");
    }
    if (*value < least || *value > most) {
        return REJECT(in, "%" PRId64 " is outside the range %" PRId64 " to %" PRId64, *value, least,
                      most);
    }
    return SPANSET_OK;
}

spanset_status read_decimal(reader *in, spanset_decimal *value) {
    if (line_is_over(in) || !spanset_decimal_parse(in->cursor, word_length(in), value)) {
        return unexpected(in, "a number");
    }
    in->cursor += word_length(in);
    return SPANSET_OK;
}

spanset_status read_vertex(reader *in, uint32_t vertex_count, uint32_t *vertex) {
    int64_t number = 0;
    PASS(read_integer(in, 1, vertex_count, &number));
    *vertex = (uint32_t)(number - 1);
    return SPANSET_OK;
}
