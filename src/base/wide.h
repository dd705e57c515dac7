/* Unsigned 128-bit arithmetic that also compiles on 32-bit machines. */
#ifndef SPANSET_BASE_WIDE_H
#define SPANSET_BASE_WIDE_H

#include <stdbool.h>
#include <stdint.h>

typedef struct wide {
    uint64_t high;
    uint64_t low;
} wide;

/* The whole product. */
static inline wide wide_product(uint64_t a, uint64_t b) {
#if defined(__SIZEOF_INT128__)
    __extension__ const unsigned __int128 product = (unsigned __int128)a * b;
    return (wide){(uint64_t)(product >> 64), (uint64_t)product};
#else
    const uint64_t lows = (a & UINT32_MAX) * (b & UINT32_MAX);
    const uint64_t cross = (a >> 32) * (b & UINT32_MAX) + (lows >> 32);
    const uint64_t middle = (a & UINT32_MAX) * (b >> 32) + (cross & UINT32_MAX);
    return (wide){(a >> 32) * (b >> 32) + (cross >> 32) + (middle >> 32), a * b};
#endif
}

/* These two work modulo 2^128. */
static inline wide wide_add(wide a, wide b) {
    const uint64_t low = a.low + b.low;
    return (wide){a.high + b.high + (low < a.low ? 1 : 0), low};
}

static inline wide wide_multiply(wide a, wide b) {
    wide product = wide_product(a.low, b.low);
    product.high += a.high * b.low + a.low * b.high;
    return product;
}

/* A signed number, in two's complement. */
static inline wide wide_of(int64_t number) {
    return (wide){number < 0 ? UINT64_MAX : 0, (uint64_t)number};
}

static inline bool wide_less(wide a, wide b) {
    return a.high != b.high ? a.high < b.high : a.low < b.low;
}

/* The number of binary digits: 0 for 0. */
static inline unsigned bit_length(uint64_t word) {
    return word == 0 ? 0 : 64 - (unsigned)__builtin_clzll(word);
}

#endif
