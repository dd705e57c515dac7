/* Adding decimals of any sizes without rounding. */
#ifndef SPANSET_BASE_EXACT_SUM_H
#define SPANSET_BASE_EXACT_SUM_H

#include "base/wide.h"

#include <spanset/decimal.h>

/* A zeroed sum is 0. It keeps the terms of each sign and exponent apart until the end. */
typedef struct exact_sum {
    wide parts[2][2 * SPANSET_DECIMAL_MAX_EXPONENT + 1];
} exact_sum;

/* The exponent must be within SPANSET_DECIMAL_MAX_EXPONENT. */
static inline void exact_sum_add(exact_sum *sum, spanset_decimal term) {
    wide *part = &sum->parts[term.negative][term.exponent + SPANSET_DECIMAL_MAX_EXPONENT];
    *part = wide_add(*part, (wide){0, term.magnitude});
}

void exact_sum_format(const exact_sum *sum, char text[SPANSET_SUM_TEXT_SIZE]);

#endif
