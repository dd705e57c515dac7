/* Sums of 64-bit integers and their products, exact in 128 bits. Gains and losses are kept apart,
 * so that whether a sum fits does not depend on the order of its terms. */
#ifndef SPANSET_BASE_TALLY_H
#define SPANSET_BASE_TALLY_H

#include "base/numbers.h"
#include "base/wide.h"

/* A zeroed tally is 0. */
typedef struct tally {
    wide gains;
    wide losses;
    bool overflowed; /* one of them has reached 2^127, and the sum is lost */
} tally;

static inline void tally_add_product(tally *sum, int64_t a, int64_t b) {
    wide *side = (a < 0) != (b < 0) ? &sum->losses : &sum->gains;
    *side = wide_add(*side, wide_product(magnitude_of(a), magnitude_of(b)));
    sum->overflowed |= side->high > INT64_MAX;
}

static inline void tally_add(tally *sum, int64_t number) {
    tally_add_product(sum, number, 1);
}

/* Negative, zero or positive as `a` is less than, equal to or greater than `b`. */
int tally_compare(const tally *a, const tally *b);

static inline int tally_sign(const tally *sum) {
    return tally_compare(sum, &(tally){0});
}

/* The sum if it is from 0 to `most`, and otherwise the nearer of the two. */
int64_t tally_clamped(const tally *sum, int64_t most);

/* Sets `sum` to value × 10^places. Returns false unless that is a whole number that fits. */
bool tally_of_decimal(spanset_decimal value, uint32_t places, tally *sum);

/* The sum over 10^places, which are at most SPANSET_DECIMAL_MAX_EXPONENT. */
void tally_format(const tally *sum, uint32_t places, char text[SPANSET_SUM_TEXT_SIZE]);

/* The same as a decimal. Returns false if it has too many digits, or has overflowed. */
bool tally_to_decimal(const tally *sum, uint32_t places, spanset_decimal *value);

#endif
