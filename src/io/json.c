/* jansson holds numbers as doubles, so an exact one travels as a string that starts with a NUL,
 * which no other string of ours does, and loses its quotes on the way out. */
#include "io/json.h"

#include "base/memory.h"
#include "io/decode.h"

#include <stdlib.h>
#include <string.h>

#define EXACT_OPENING "\"\\u0000"

json_t *json_exact_text(const char *digits) {
    return digits[0] != '\0' ? json_sprintf("%c%s", '\0', digits) : json_null();
}

json_t *json_exact(spanset_decimal value) {
    char text[SPANSET_DECIMAL_TEXT_SIZE];
    (void)spanset_decimal_format(value, text);
    return json_exact_text(text);
}

json_t *json_exact_unsigned(uint64_t value) {
    return json_exact((spanset_decimal){.magnitude = value});
}

json_t *json_exact_or_null(bool present, spanset_decimal value) {
    return present ? json_exact(value) : json_null();
}

json_t *json_text(const char *text) {
    if (text == NULL) {
        return json_null();
    }
    json_t *string = json_string(text);
    char *decoded = string != NULL ? NULL : array_new(strlen(text), DECODE_MAX_GROWTH);
    if (decoded != NULL) {
        decoder state = {.unit_size = 1};
        decode_counts counts;
        spanset_error unused; /* only UTF-16 and UTF-32 can be broken */
        decode_piece(&state, (const unsigned char *)text, strlen(text), true, decoded, &counts,
                     &unused);
        string = json_stringn(decoded, counts.written);
        free(decoded);
    }
    return string;
}

/* jansson 2.14 overlooks a failure to append a key, so the text's own status is what counts. */
static int append_piece(const char *piece, size_t length, void *text) {
    text_append(text, piece, length);
    return 0;
}

spanset_status json_write(output *out, json_t *value, spanset_error *error) {
    const size_t flags = JSON_INDENT(2) | JSON_ENCODE_ANY | JSON_REAL_PRECISION(15);
    text_buffer text = {0};
    const bool dumped =
        value != NULL && json_dump_callback(value, append_piece, &text, flags) == 0 && !text.failed;
    json_decref(value);
    if (dumped) {
        const char *rest = text_string(&text);
        for (const char *opening; (opening = strstr(rest, EXACT_OPENING)) != NULL;) {
            const char *digits = opening + strlen(EXACT_OPENING);
            const size_t digit_count = strcspn(digits, "\"");
            output_write(out, rest, (size_t)(opening - rest));
            output_write(out, digits, digit_count);
            rest = digits + digit_count + 1;
        }
        output_add(out, rest);
        output_add_char(out, '\n');
    }
    text_free(&text);
    return dumped ? output_status(out, error) : FAIL_MEMORY(error);
}

spanset_status json_write_text(output *out, const char *text, spanset_error *error) {
    const char *rest = text;
    while (*rest >= ' ' && *rest <= '~' && *rest != '"' && *rest != '\\') {
        rest++;
    }
    if (*rest == '\0') {
        output_add_char(out, '"');
        output_write(out, text, (size_t)(rest - text));
        output_add_char(out, '"');
        return SPANSET_OK;
    }
    json_t *string = json_text(text);
    text_buffer escaped = {0};
    const bool dumped = string != NULL &&
                        json_dump_callback(string, append_piece, &escaped, JSON_ENCODE_ANY) == 0 &&
                        !escaped.failed;
    output_add(out, text_string(&escaped));
    json_decref(string);
    text_free(&escaped);
    return dumped ? SPANSET_OK : FAIL_MEMORY(error);
}
