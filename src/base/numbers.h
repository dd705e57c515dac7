/* Building columns of exact numbers. */
#ifndef SPANSET_BASE_NUMBERS_H
#define SPANSET_BASE_NUMBERS_H

#include <spanset/decimal.h>

/* Whether it is in the one form that spanset_decimal describes, and within its range. */
bool decimal_is_canonical(spanset_decimal value);

static inline uint64_t magnitude_of(int64_t number) {
    return number < 0 ? 0 - (uint64_t)number : (uint64_t)number;
}

static inline bool numbers_present(const spanset_numbers *numbers) {
    return numbers->integers != NULL || numbers->decimals != NULL;
}

/* spanset_numbers_get, for inner loops. */
static inline spanset_decimal numbers_at(const spanset_numbers *numbers, size_t index) {
    if (numbers->integers == NULL) {
        return numbers->decimals[index];
    }
    const int64_t value = numbers->integers[index];
    return (spanset_decimal){magnitude_of(value), 0, value < 0};
}

/* The same, with `usual` for every entry of an absent column. */
static inline spanset_decimal numbers_at_or(const spanset_numbers *numbers, size_t index,
                                            uint64_t usual) {
    return numbers_present(numbers) ? numbers_at(numbers, index)
                                    : (spanset_decimal){.magnitude = usual};
}

/* Asks the cache for an entry that is soon to be read. */
static inline void numbers_prefetch(const spanset_numbers *numbers, size_t index) {
    if (numbers->integers != NULL) {
        __builtin_prefetch(&numbers->integers[index]);
    }
}

/* The least number of decimal places that holds all entries. */
uint32_t numbers_places(const spanset_numbers *numbers, size_t count);

/* Negative, zero or positive as entry `a` is less than, equal to or greater than entry `b`. */
static inline int numbers_compare(const spanset_numbers *numbers, size_t a, size_t b) {
    const int64_t *integers = numbers->integers;
    return integers != NULL ? (integers[a] > integers[b]) - (integers[a] < integers[b])
                            : spanset_decimal_compare(numbers->decimals[a], numbers->decimals[b]);
}

/* Copies one entry over another, if the column is present. */
static inline void numbers_move(spanset_numbers *numbers, size_t to, size_t from) {
    if (numbers->integers != NULL) {
        numbers->integers[to] = numbers->integers[from];
    } else if (numbers->decimals != NULL) {
        numbers->decimals[to] = numbers->decimals[from];
    }
}

/* Gives the column room for exactly `capacity` numbers, keeping those that fit. An absent column
 * becomes one of zeros. */
spanset_status numbers_resize(spanset_numbers *numbers, uint64_t capacity, spanset_error *error);

/* Sets an entry of a column that has room for `capacity`. The first value that is no 64-bit
 * integer turns the whole column into decimals. */
spanset_status numbers_set_any(spanset_numbers *numbers, size_t capacity, size_t index,
                               spanset_decimal value, spanset_error *error);

/* The same, with the usual case in line. */
static inline spanset_status numbers_set(spanset_numbers *numbers, size_t capacity, size_t index,
                                         spanset_decimal value, spanset_error *error) {
    if (numbers->integers == NULL || value.exponent != 0 || value.magnitude > INT64_MAX) {
        return numbers_set_any(numbers, capacity, index, value, error);
    }
    numbers->integers[index] =
        value.negative ? -(int64_t)value.magnitude : (int64_t)value.magnitude;
    return SPANSET_OK;
}

/* Fills `copy` with the first `count` entries; it is absent if the column is. */
spanset_status numbers_copy_with_room(const spanset_numbers *numbers, size_t count,
                                      uint64_t capacity, spanset_numbers *copy,
                                      spanset_error *error);

static inline spanset_status numbers_copy(const spanset_numbers *numbers, size_t count,
                                          spanset_numbers *copy, spanset_error *error) {
    return numbers_copy_with_room(numbers, count, count, copy, error);
}

/* False for an absent column. */
bool numbers_any_nonzero(const spanset_numbers *numbers, size_t count);

void numbers_free(spanset_numbers *numbers);

#endif
