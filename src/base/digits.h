/* Whole numbers to and from text, eight digits at a time. */
#ifndef SPANSET_BASE_DIGITS_H
#define SPANSET_BASE_DIGITS_H

#include <stdbool.h>
#include <stdint.h>
#include <string.h>

#define DIGITS_ROOM 24 /* what digits_put may write, and digits_take may look at */
#define EACH_BYTE(value) (UINT64_C(0x0101010101010101) * (value))
#define EIGHT_DIGITS 100000000

static inline bool is_digit(char character) {
    return character >= '0' && character <= '9';
}

/* Between a word in memory and one whose lowest byte comes first. */
static inline uint64_t little_endian(uint64_t word) {
#if __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__
    return __builtin_bswap64(word);
#else
    return word;
#endif
}

/* The digits of a number below 10^8, one in each byte: halves, then quarters, then eighths. */
static inline uint64_t digits_spread(uint32_t value) {
    const uint64_t halves = value / 10000 | (uint64_t)(value % 10000) << 32;
    const uint64_t hundreds = (halves * 10486 >> 20) & UINT64_C(0x7F0000007F);
    const uint64_t quarters = hundreds | (halves - 100 * hundreds) << 16;
    const uint64_t tens = (quarters * 103 >> 10) & UINT64_C(0x000F000F000F000F);
    return tens | (quarters - 10 * tens) << 8;
}

static inline char *digits_store(char *text, uint64_t digits, unsigned skipped) {
    const uint64_t word = little_endian((digits | EACH_BYTE('0')) >> 8 * skipped);
    memcpy(text, &word, sizeof word);
    return text + 8 - skipped;
}

static inline char *digits_put_short(char *text, uint32_t value) {
    const uint64_t digits = digits_spread(value);
    return digits_store(text, digits, (unsigned)__builtin_ctzll(digits | UINT64_C(1) << 56) / 8);
}

/* Writes no NUL, and returns the end. */
static inline char *digits_put(char *text, uint64_t value) {
    if (value < EIGHT_DIGITS) {
        return digits_put_short(text, (uint32_t)value);
    }
    const uint64_t high = value / EIGHT_DIGITS;
    if (high < EIGHT_DIGITS) {
        text = digits_put_short(text, (uint32_t)high);
    } else {
        text = digits_put_short(text, (uint32_t)(high / EIGHT_DIGITS));
        text = digits_store(text, digits_spread((uint32_t)(high % EIGHT_DIGITS)), 0);
    }
    return digits_store(text, digits_spread((uint32_t)(value % EIGHT_DIGITS)), 0);
}

/* Reads the digits that the text starts with, but at most 18, and returns their end. */
static inline const char *digits_take(const char *text, uint64_t *value) {
    uint64_t word;
    memcpy(&word, text, sizeof word);
    word = little_endian(word) ^ EACH_BYTE('0');
    const uint64_t others = ((word + EACH_BYTE(0x76)) | word) & EACH_BYTE(0x80);
    unsigned length = others == 0 ? 8 : (unsigned)__builtin_ctzll(others) / 8;
    word = length == 0 ? 0 : word << (64 - 8 * length);
    word = (word * (10 << 8 | 1) >> 8) & UINT64_C(0x00FF00FF00FF00FF);
    word = (word * (100 << 16 | 1) >> 16) & UINT64_C(0x0000FFFF0000FFFF);
    word = word * (UINT64_C(10000) << 32 | 1) >> 32;
    for (; others == 0 && length < 18 && is_digit(text[length]); length++) {
        word = word * 10 + (uint64_t)(text[length] - '0');
    }
    *value = word;
    return text + length;
}

#endif
