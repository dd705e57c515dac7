#include "base/tally.h"

#include "base/exact_sum.h"

#include <string.h>

int tally_compare(const tally *a, const tally *b) {
    const wide left = wide_add(a->gains, b->losses);
    const wide right = wide_add(b->gains, a->losses);
    return (int)wide_less(right, left) - (int)wide_less(left, right);
}

int64_t tally_clamped(const tally *sum, int64_t most) {
    if (tally_compare(sum, &(tally){.gains = wide_of(most)}) > 0) {
        return most;
    }
    return tally_sign(sum) > 0 ? (int64_t)(sum->gains.low - sum->losses.low) : 0;
}

bool tally_of_decimal(spanset_decimal value, uint32_t places, tally *sum) {
    const wide tenth_of_limit = {INT64_MAX / 10, UINT64_C(0xCCCCCCCCCCCCCCCC)};
    wide size = {0, value.magnitude};
    int64_t shifts = value.magnitude == 0 ? 0 : (int64_t)places + value.exponent;
    for (; shifts > 0 && !wide_less(tenth_of_limit, size); shifts--) {
        size = wide_multiply(size, wide_of(10));
    }
    *sum = value.negative ? (tally){.losses = size} : (tally){.gains = size};
    return shifts == 0;
}

void tally_format(const tally *sum, uint32_t places, char text[SPANSET_SUM_TEXT_SIZE]) {
    exact_sum exact = {0};
    exact.parts[false][SPANSET_DECIMAL_MAX_EXPONENT - places] = sum->gains;
    exact.parts[true][SPANSET_DECIMAL_MAX_EXPONENT - places] = sum->losses;
    exact_sum_format(&exact, text);
}

static bool fits_in_64_bits(wide number) {
    return number.high == 0 && number.low <= INT64_MAX;
}

bool tally_to_decimal(const tally *sum, uint32_t places, spanset_decimal *value) {
    if (!sum->overflowed && fits_in_64_bits(sum->gains) && fits_in_64_bits(sum->losses)) {
        *value = spanset_decimal_make((int64_t)sum->gains.low - (int64_t)sum->losses.low,
                                      (int16_t) - (int32_t)places);
        return true;
    }
    char text[SPANSET_SUM_TEXT_SIZE];
    tally_format(sum, places, text);
    return !sum->overflowed && spanset_decimal_parse(text, strlen(text), value);
}
