#include "base/exact_sum.h"

enum {
    UNITS = SPANSET_DECIMAL_MAX_EXPONENT, /* the place of the last digit before the point */
    PLACES = 2 * UNITS + 48               /* 128 bits are 39 digits */
};

/* Divides by ten, and returns the remainder. */
static int take_last_digit(wide *number) {
    const uint64_t upper = (number->high % 10) << 32 | number->low >> 32;
    const uint64_t lower = (upper % 10) << 32 | (number->low & UINT32_MAX);
    *number = (wide){number->high / 10, (upper / 10) << 32 | lower / 10};
    return (int)(lower % 10);
}

/* The digits of the sum, or of its negation, lowest first. Returns false if that is below 0. */
static bool work_out_digits(const exact_sum *sum, bool negated, int digits[PLACES]) {
    for (int place = 0; place < PLACES; place++) {
        digits[place] = 0;
    }
    for (int negative = 0; negative < 2; negative++) {
        for (int exponent = 0; exponent <= 2 * UNITS; exponent++) {
            wide part = sum->parts[negative][exponent];
            for (int place = exponent; part.high != 0 || part.low != 0; place++) {
                digits[place] += (negative == negated ? 1 : -1) * take_last_digit(&part);
            }
        }
    }
    int carry = 0;
    for (int place = 0; place < PLACES; place++) {
        const int total = digits[place] + carry;
        digits[place] = (total % 10 + 10) % 10;
        carry = (total - digits[place]) / 10;
    }
    return carry == 0;
}

void exact_sum_format(const exact_sum *sum, char text[SPANSET_SUM_TEXT_SIZE]) {
    int digits[PLACES];
    if (!work_out_digits(sum, false, digits)) {
        work_out_digits(sum, true, digits);
        *text++ = '-';
    }
    int highest = PLACES - 1;
    int lowest = 0;
    while (highest > UNITS && digits[highest] == 0) {
        highest--;
    }
    while (lowest < UNITS && digits[lowest] == 0) {
        lowest++;
    }
    for (int place = highest; place >= lowest; place--) {
        if (place == UNITS - 1) {
            *text++ = '.';
        }
        *text++ = (char)('0' + digits[place]);
    }
    *text = '\0';
}
