/* Exact decimal numbers. Nothing here rounds, and nothing depends on the locale. */
#ifndef SPANSET_DECIMAL_H
#define SPANSET_DECIMAL_H

#include <spanset/error.h>

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* The number ±magnitude × 10^exponent. Each number has one form: a whole number below 2^64 has
 * exponent 0, any other has a magnitude that 10 does not divide, and zero is not negative. */
typedef struct spanset_decimal {
    uint64_t magnitude;
    int16_t exponent;
    bool negative;
} spanset_decimal;

#define SPANSET_DECIMAL_MAX_EXPONENT 400 /* either way: wide enough for any double */
#define SPANSET_DECIMAL_TEXT_SIZE 48
#define SPANSET_SUM_TEXT_SIZE 896 /* room for any sum of decimals, exactly, in plain notation */

/* A column of numbers, whose length its owner knows. At most one of the arrays is set, and
 * neither when the column is absent. `integers` is the compact form of the usual case. */
typedef struct spanset_numbers {
    int64_t *integers;
    spanset_decimal *decimals;
} spanset_numbers;

/* The number digits × 10^exponent. */
SPANSET_API spanset_decimal spanset_decimal_make(int64_t digits, int16_t exponent);

/* Reads all `length` bytes as "12", "-0.5", "+.5", "3." or "1.5E-3". Returns false for anything
 * else, and for a number that cannot be held exactly (19 significant digits always can). */
SPANSET_API bool spanset_decimal_parse(const char *text, size_t length, spanset_decimal *value);

/* Writes the number and a NUL, and returns its length. An exponent is used only where plain
 * notation would need more than 40 digits. */
SPANSET_API size_t spanset_decimal_format(spanset_decimal value,
                                          char text[SPANSET_DECIMAL_TEXT_SIZE]);

/* Negative, zero or positive as `a` is less than, equal to or greater than `b`. */
SPANSET_API int spanset_decimal_compare(spanset_decimal a, spanset_decimal b);

/* Sets `scaled` to value × 10^places. Returns false unless that is a whole number that fits. */
SPANSET_API bool spanset_decimal_scale(spanset_decimal value, uint32_t places, int64_t *scaled);

/* The nearest double. */
SPANSET_API double spanset_decimal_to_double(spanset_decimal value);

/* Entry `index` of a column that is present. */
SPANSET_API spanset_decimal spanset_numbers_get(const spanset_numbers *numbers, size_t index);

#endif
