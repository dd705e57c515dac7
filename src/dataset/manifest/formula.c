/* Recursive descent that computes as it reads. A formula's length bounds the recursion. */
#include "dataset/manifest/formula.h"

#include "base/error.h"
#include "dataset/names.h"

#include <stdio.h>
#include <string.h>

/* In lowest terms, with a positive denominator. Neither part is INT64_MIN. */
typedef struct fraction {
    int64_t numerator;
    int64_t denominator;
} fraction;

typedef struct parser {
    const char *text;
    const char *cursor;
    formula_lookup lookup;
    void *scope;
    spanset_error *error;
    bool only_reading;  /* nothing is computed, so nothing is out of range */
    bool *is_undefined; /* set by a failure such as a division by zero; may be NULL */
} parser;

enum {
    MOST_PLACES = 18
};

static spanset_status fail(const parser *reader, const char *cause) {
    return FAIL(reader->error, SPANSET_BAD_INPUT, "'%s' %s", reader->text, cause);
}

static spanset_status fail_undefined(const parser *reader, const char *cause) {
    if (reader->is_undefined != NULL) {
        *reader->is_undefined = true;
    }
    return fail(reader, cause);
}

static spanset_status fail_overflow(const parser *reader) {
    return fail(reader, "needs numbers beyond 64 bits; use smaller ones");
}

static spanset_status fail_syntax(const parser *reader, const char *expected) {
    return FAIL(reader->error, SPANSET_BAD_INPUT,
                "'%s' is no number, range or formula: expected %s %s%.20s%s", reader->text,
                expected, *reader->cursor == '\0' ? "at its end" : "before '", reader->cursor,
                *reader->cursor == '\0' ? "" : "'");
}

static spanset_status reduce(const parser *reader, int64_t numerator, int64_t denominator,
                             fraction *result) {
    if (denominator == 0) {
        return fail_undefined(reader, "divides by zero");
    }
    if (numerator == INT64_MIN || denominator == INT64_MIN) {
        return fail_overflow(reader);
    }
    int64_t divisor = denominator;
    for (int64_t rest = numerator % denominator; rest != 0;) {
        const int64_t next = divisor % rest;
        divisor = rest;
        rest = next;
    }
    divisor = (divisor < 0) == (denominator < 0) ? divisor : -divisor;
    *result = (fraction){numerator / divisor, denominator / divisor};
    return SPANSET_OK;
}

/* `operation` is one of + - * / %, or < and > for the lesser and the greater. */
static spanset_status apply(const parser *reader, char operation, fraction *left, fraction right) {
    int64_t a = 0;
    int64_t b = 0;
    int64_t common = 0;
    if (reader->only_reading) {
        return SPANSET_OK;
    }
    if (__builtin_mul_overflow(left->denominator, right.denominator, &common) ||
        __builtin_mul_overflow(left->numerator, right.denominator, &a) ||
        __builtin_mul_overflow(right.numerator, left->denominator, &b) || a == INT64_MIN) {
        return fail_overflow(reader);
    }
    bool overflow = false;
    switch (operation) {
    case '+':
        overflow = __builtin_add_overflow(a, b, &a);
        break;
    case '-':
        overflow = __builtin_sub_overflow(a, b, &a);
        break;
    case '*':
        overflow = __builtin_mul_overflow(left->numerator, right.numerator, &a);
        break;
    case '/':
        common = b;
        break;
    case '%':
        if (b <= 0) {
            return fail_undefined(reader, "needs a positive number after %");
        }
        a = a % b < 0 ? a % b + b : a % b;
        break;
    default:
        a = (a < b) == (operation == '<') ? a : b;
    }
    return overflow ? fail_overflow(reader) : reduce(reader, a, common, left);
}

static int64_t round_whole(fraction value, bool up) {
    const int64_t rest = value.numerator % value.denominator;
    return value.numerator / value.denominator + (up && rest > 0) - (!up && rest < 0);
}

/* Rounding the radicand first, in the same direction, does not change the result. */
static int64_t round_root(fraction value, bool up) {
    const uint64_t square = (uint64_t)round_whole(value, up);
    uint64_t root = 0;
    for (uint64_t bit = UINT64_C(1) << 31; bit > 0; bit >>= 1) {
        root += (root + bit) * (root + bit) <= square ? bit : 0;
    }
    return (int64_t)root + (up && root * root < square);
}

static spanset_status from_decimal(const parser *reader, spanset_decimal value, fraction *result) {
    const uint32_t places = value.exponent < 0 ? (uint32_t)-value.exponent : 0;
    int64_t numerator = 0;
    int64_t denominator = 0;
    if (!spanset_decimal_scale(value, places, &numerator) ||
        !spanset_decimal_scale(spanset_decimal_make(1, 0), places, &denominator)) {
        return fail_overflow(reader);
    }
    return reduce(reader, numerator, denominator, result);
}

static spanset_status to_decimal(const parser *reader, fraction value, spanset_decimal *result) {
    for (int places = 0; places <= MOST_PLACES; places++) {
        if (value.denominator == 1) {
            *result = spanset_decimal_make(value.numerator, (int16_t)-places);
            return SPANSET_OK;
        }
        if (apply(reader, '*', &value, (fraction){10, 1}) != SPANSET_OK) {
            break;
        }
    }
    return fail(reader, "gives no exact decimal; round it with floor() or ceil()");
}

/* The next character that is not blank. */
static char peek(parser *reader) {
    reader->cursor += strspn(reader->cursor, " \t\n");
    return *reader->cursor;
}

static bool accept(parser *reader, const char *token) {
    const size_t length = strlen(token);
    if (peek(reader) != token[0] || strncmp(reader->cursor, token, length) != 0) {
        return false;
    }
    reader->cursor += length;
    return true;
}

static spanset_status expect_close(parser *reader) {
    return accept(reader, ")") ? SPANSET_OK : fail_syntax(reader, "')'");
}

static spanset_status read_sum(parser *reader, fraction *value);

static spanset_status read_rounding(parser *reader, bool up, fraction *value) {
    const bool root = accept(reader, "sqrt(");
    PASS(read_sum(reader, value));
    if (root && value->numerator < 0 && !reader->only_reading) {
        return fail_undefined(reader, "takes the root of a negative number");
    }
    if (root) {
        PASS(expect_close(reader));
    }
    *value = (fraction){root ? round_root(*value, up) : round_whole(*value, up), 1};
    return expect_close(reader);
}

static spanset_status read_call(parser *reader, const char *function, fraction *value) {
    if (strcmp(function, "floor") == 0 || strcmp(function, "ceil") == 0) {
        return read_rounding(reader, function[0] == 'c', value);
    }
    if (strcmp(function, "min") != 0 && strcmp(function, "max") != 0) {
        return fail(reader, "can call only min, max, floor, ceil, floor(sqrt()) and ceil(sqrt())");
    }
    PASS(read_sum(reader, value));
    while (accept(reader, ",")) {
        fraction other = {0, 1};
        PASS(read_sum(reader, &other));
        PASS(apply(reader, strcmp(function, "min") == 0 ? '<' : '>', value, other));
    }
    return expect_close(reader);
}

static spanset_status read_atom(parser *reader, fraction *value) {
    if (accept(reader, "(")) {
        PASS(read_sum(reader, value));
        return expect_close(reader);
    }
    spanset_decimal number = {0};
    const size_t digit_count = strspn(reader->cursor, "0123456789.");
    const size_t length = strspn(reader->cursor, FORMULA_NAME_LETTERS);
    if (digit_count > 0 && spanset_decimal_parse(reader->cursor, digit_count, &number)) {
        reader->cursor += digit_count;
        return from_decimal(reader, number, value);
    }
    if (digit_count > 0 || length == 0) {
        return fail_syntax(reader, "a number or a name");
    }
    char name[64];
    (void)snprintf(name, sizeof name, "%.*s", (int)length, reader->cursor);
    reader->cursor += length;
    if (accept(reader, "(")) {
        return read_call(reader, name, value);
    }
    PASS(reader->lookup(reader->scope, name, &number, reader->error));
    return from_decimal(reader, number, value);
}

/* Only the powers of 0, 1 and -1 fit for longer, and theirs repeat with every second. */
static spanset_status raise_to(const parser *reader, fraction *value, fraction exponent) {
    if (exponent.denominator != 1 && !reader->only_reading) {
        return fail_undefined(reader, "needs a whole number after ^");
    }
    const fraction base = *value;
    const int64_t times = exponent.numerator < 0 ? -exponent.numerator : exponent.numerator;
    *value = (fraction){1, 1};
    for (int64_t left = times > 64 ? 64 + times % 2 : times; left > 0; left--) {
        PASS(apply(reader, exponent.numerator < 0 ? '/' : '*', value, base));
    }
    return SPANSET_OK;
}

/* -2^2 is -4, and 2^3^2 is 2^9. */
static spanset_status read_factor(parser *reader, fraction *value) {
    if (accept(reader, "-")) {
        PASS(read_factor(reader, value));
        value->numerator = -value->numerator;
        return SPANSET_OK;
    }
    PASS(read_atom(reader, value));
    if (!accept(reader, "^")) {
        return SPANSET_OK;
    }
    fraction exponent = {0, 1};
    PASS(read_factor(reader, &exponent));
    return raise_to(reader, value, exponent);
}

/* Operands joined, from left to right, by any of `operations`. */
static spanset_status read_chain(parser *reader, const char *operations,
                                 spanset_status (*read_operand)(parser *, fraction *),
                                 fraction *value) {
    PASS(read_operand(reader, value));
    while (peek(reader) != '\0' && strchr(operations, *reader->cursor) != NULL) {
        const char operation = *reader->cursor++;
        fraction operand = {0, 1};
        PASS(read_operand(reader, &operand));
        PASS(apply(reader, operation, value, operand));
    }
    return SPANSET_OK;
}

static spanset_status read_product(parser *reader, fraction *value) {
    return read_chain(reader, "*/%", read_factor, value);
}

static spanset_status read_sum(parser *reader, fraction *value) {
    return read_chain(reader, "+-", read_product, value);
}

/* Reads as much of the reader's text as is a formula. `folded` is room for it. */
static spanset_status read_formula(parser *reader, char folded[FORMULA_MAX_LENGTH + 1],
                                   fraction *value) {
    (void)snprintf(folded, FORMULA_MAX_LENGTH + 1, "%s", reader->text);
    name_fold(folded);
    reader->cursor = folded;
    *value = (fraction){0, 1};
    return read_sum(reader, value);
}

spanset_status formula_evaluate(const char *text, formula_lookup lookup, void *scope,
                                spanset_decimal *value, spanset_error *error) {
    if (strlen(text) > FORMULA_MAX_LENGTH) {
        return FAIL(error, SPANSET_BAD_INPUT,
                    "the formula is past the limit of %d characters; move parts of it to 'vars'",
                    FORMULA_MAX_LENGTH);
    }
    char folded[FORMULA_MAX_LENGTH + 1];
    parser reader = {.text = text, .lookup = lookup, .scope = scope, .error = error};
    fraction result;
    PASS(read_formula(&reader, folded, &result));
    if (peek(&reader) == ',') {
        return fail(&reader, "has a stray comma; write a list as [1, 5] and a decimal as 1.5");
    }
    if (peek(&reader) != '\0') {
        return fail_syntax(&reader, "one of + - * / % ^");
    }
    return to_decimal(&reader, result, value);
}

spanset_status formula_measure(const char *text, formula_lookup lookup, void *scope, size_t *length,
                               spanset_error *error) {
    char folded[FORMULA_MAX_LENGTH + 1];
    parser reader = {
        .text = text, .lookup = lookup, .scope = scope, .error = error, .only_reading = true};
    fraction ignored;
    PASS(read_formula(&reader, folded, &ignored));
    *length = (size_t)(reader.cursor - folded);
    return SPANSET_OK;
}

spanset_status formula_sign(const char *text, formula_lookup lookup, void *scope, int *sign,
                            bool *is_undefined, spanset_error *error) {
    char folded[FORMULA_MAX_LENGTH + 1];
    parser reader = {.text = text, .lookup = lookup, .scope = scope, .error = error};
    fraction result;
    reader.is_undefined = is_undefined;
    PASS(read_formula(&reader, folded, &result));
    *sign = (result.numerator > 0) - (result.numerator < 0);
    return SPANSET_OK;
}
