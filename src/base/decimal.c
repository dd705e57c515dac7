#include "base/digits.h"
#include "base/numbers.h"

#include <spanset/decimal.h>

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static bool times_ten(uint64_t *magnitude) {
    if (*magnitude > UINT64_MAX / 10) {
        return false;
    }
    *magnitude *= 10;
    return true;
}

static spanset_decimal canonical(uint64_t magnitude, int32_t exponent, bool negative) {
    if (magnitude == 0) {
        return (spanset_decimal){0};
    }
    while (exponent != 0 && magnitude % 10 == 0) {
        magnitude /= 10;
        exponent++;
    }
    uint64_t whole = magnitude;
    int32_t left = exponent;
    while (left > 0 && times_ten(&whole)) {
        left--;
    }
    return left == 0 ? (spanset_decimal){whole, 0, negative}
                     : (spanset_decimal){magnitude, (int16_t)exponent, negative};
}

bool decimal_is_canonical(spanset_decimal value) {
    const spanset_decimal form = canonical(value.magnitude, value.exponent, value.negative);
    return form.magnitude == value.magnitude && form.exponent == value.exponent &&
           form.negative == value.negative && abs(value.exponent) <= SPANSET_DECIMAL_MAX_EXPONENT;
}

spanset_decimal spanset_decimal_make(int64_t digits, int16_t exponent) {
    return canonical(magnitude_of(digits), exponent, digits < 0);
}

static bool take_minus(const char **cursor, const char *end) {
    const bool has_sign = *cursor < end && (**cursor == '-' || **cursor == '+');
    return has_sign && *(*cursor)++ == '-';
}

/* Zeros wait in the exponent until another digit needs them, so trailing ones never overflow. */
static bool take_mantissa(const char **cursor, const char *end, uint64_t *magnitude,
                          int64_t *exponent) {
    int64_t waiting_zeros = 0;
    bool after_point = false;
    bool any_digit = false;
    for (; *cursor < end && (is_digit(**cursor) || (**cursor == '.' && !after_point)); ++*cursor) {
        if (**cursor == '.') {
            after_point = true;
            continue;
        }
        any_digit = true;
        *exponent -= after_point ? 1 : 0;
        waiting_zeros++;
        const uint64_t digit = (uint64_t)(**cursor - '0');
        for (; digit != 0 && waiting_zeros > 0; waiting_zeros--) {
            if (!times_ten(magnitude)) {
                return false;
            }
        }
        if (*magnitude > UINT64_MAX - digit) {
            return false;
        }
        *magnitude += digit;
    }
    *exponent += waiting_zeros;
    return any_digit;
}

static bool take_exponent(const char **cursor, const char *end, int64_t *exponent) {
    if (*cursor == end || (**cursor != 'e' && **cursor != 'E')) {
        return true;
    }
    ++*cursor;
    const bool negative = take_minus(cursor, end);
    const char *start = *cursor;
    int64_t written = 0;
    for (; *cursor < end && is_digit(**cursor) && written < INT32_MAX; ++*cursor) {
        written = written * 10 + (**cursor - '0');
    }
    *exponent += negative ? -written : written;
    return *cursor > start;
}

/* Digits and at most one point, too few to overflow: nearly every number. */
static bool parse_plain(const char *text, size_t length, spanset_decimal *value) {
    uint64_t magnitude = 0;
    size_t point = length;
    for (size_t index = 0; index < length; index++) {
        if (is_digit(text[index])) {
            magnitude = magnitude * 10 + (uint64_t)(text[index] - '0');
        } else if (text[index] == '.' && point == length && index > 0) {
            point = index;
        } else {
            return false;
        }
    }
    *value = point == length ? (spanset_decimal){.magnitude = magnitude}
                             : canonical(magnitude, -(int32_t)(length - point - 1), false);
    return true;
}

bool spanset_decimal_parse(const char *text, size_t length, spanset_decimal *value) {
    if (length > 0 && length < 20 && parse_plain(text, length, value)) {
        return true;
    }
    const char *cursor = text;
    const char *end = text + length;
    const bool negative = take_minus(&cursor, end);
    uint64_t magnitude = 0;
    int64_t exponent = 0;
    if (!take_mantissa(&cursor, end, &magnitude, &exponent) ||
        !take_exponent(&cursor, end, &exponent) || cursor != end ||
        (magnitude != 0 && llabs(exponent) > SPANSET_DECIMAL_MAX_EXPONENT)) {
        return false;
    }
    *value = canonical(magnitude, magnitude == 0 ? 0 : (int32_t)exponent, negative);
    return true;
}

static char *put_text(char *at, const char *text, int length) {
    memcpy(at, text, (size_t)length);
    return at + length;
}

/* With a point even after a single digit, because GML's reals need one. */
static char *put_scientific(char *at, const char *digits, int count, int exponent) {
    char power[DIGITS_ROOM];
    const int power_count = (int)(digits_put(power, (uint64_t)abs(exponent)) - power);
    at = put_text(put_text(at, digits, 1), ".0", count > 1 ? 1 : 2);
    at = put_text(put_text(at, digits + 1, count - 1), "e-", exponent < 0 ? 2 : 1);
    return put_text(at, power, power_count);
}

size_t spanset_decimal_format(spanset_decimal value, char text[SPANSET_DECIMAL_TEXT_SIZE]) {
    enum {
        MOST_PLAIN_DIGITS = 40
    };
    static const char zeros[] = "0000000000000000000000000000000000000000";
    char digits[DIGITS_ROOM];
    const int count = (int)(digits_put(digits, value.magnitude) - digits);
    const int whole_count = count + value.exponent;
    char *at = put_text(text, "-", value.negative ? 1 : 0);
    if (whole_count > MOST_PLAIN_DIGITS || -value.exponent >= MOST_PLAIN_DIGITS) {
        at = put_scientific(at, digits, count, whole_count - 1);
    } else if (value.exponent >= 0) {
        at = put_text(put_text(at, digits, count), zeros, value.exponent);
    } else if (whole_count > 0) {
        at = put_text(put_text(at, digits, whole_count), ".", 1);
        at = put_text(at, digits + whole_count, count - whole_count);
    } else {
        at = put_text(put_text(put_text(at, "0.", 2), zeros, -whole_count), digits, count);
    }
    *at = '\0';
    return (size_t)(at - text);
}

static int compare_magnitudes(spanset_decimal a, spanset_decimal b) {
    /* Whichever overflows on the way to the common exponent is the greater. */
    for (; a.exponent > b.exponent; a.exponent--) {
        if (!times_ten(&a.magnitude)) {
            return 1;
        }
    }
    for (; b.exponent > a.exponent; b.exponent--) {
        if (!times_ten(&b.magnitude)) {
            return -1;
        }
    }
    return (a.magnitude > b.magnitude) - (a.magnitude < b.magnitude);
}

int spanset_decimal_compare(spanset_decimal a, spanset_decimal b) {
    if (a.negative != b.negative) {
        return a.negative ? -1 : 1;
    }
    return a.negative ? -compare_magnitudes(a, b) : compare_magnitudes(a, b);
}

bool spanset_decimal_scale(spanset_decimal value, uint32_t places, int64_t *scaled) {
    int64_t shifts = value.magnitude == 0 ? 0 : (int64_t)places + value.exponent;
    while (shifts > 0 && times_ten(&value.magnitude)) {
        shifts--;
    }
    if (shifts != 0 || value.magnitude > (uint64_t)INT64_MAX + (value.negative ? 1 : 0)) {
        return false;
    }
    *scaled = value.negative ? -(int64_t)(value.magnitude - 1) - 1 : (int64_t)value.magnitude;
    return true;
}

double spanset_decimal_to_double(spanset_decimal value) {
    double size = (double)value.magnitude;
    if (value.exponent != 0) {
        /* With no decimal point in the text, the locale has no say. */
        char text[SPANSET_DECIMAL_TEXT_SIZE];
        (void)snprintf(text, sizeof text, "%" PRIu64 "e%d", value.magnitude, value.exponent);
        size = strtod(text, NULL);
    }
    return value.negative ? -size : size;
}
