#include "base/numbers.h"

#include "base/huge_pages.h"

#include <stdlib.h>
#include <string.h>

spanset_decimal spanset_numbers_get(const spanset_numbers *numbers, size_t index) {
    return numbers_at(numbers, index);
}

static void *resized(void *array, uint64_t count, size_t item_size) {
    return count < SIZE_MAX / item_size ? realloc(array, ((size_t)count + 1) * item_size) : NULL;
}

spanset_status numbers_resize(spanset_numbers *numbers, uint64_t capacity, spanset_error *error) {
    if (!numbers_present(numbers)) {
        return ALLOCATE_LARGE(numbers->integers, capacity, error);
    }
    spanset_numbers moved = {0};
    if (numbers->integers != NULL) {
        moved.integers = resized(numbers->integers, capacity, sizeof *moved.integers);
    } else {
        moved.decimals = resized(numbers->decimals, capacity, sizeof *moved.decimals);
    }
    if (!numbers_present(&moved)) {
        return FAIL_MEMORY(error);
    }
    *numbers = moved;
    return SPANSET_OK;
}

spanset_status numbers_set_any(spanset_numbers *numbers, size_t capacity, size_t index,
                               spanset_decimal value, spanset_error *error) {
    if (numbers->integers != NULL) {
        if (spanset_decimal_scale(value, 0, &numbers->integers[index])) {
            return SPANSET_OK;
        }
        PASS(ALLOCATE_LARGE(numbers->decimals, capacity, error));
        for (size_t entry = 0; entry < capacity; entry++) {
            numbers->decimals[entry] = spanset_decimal_make(numbers->integers[entry], 0);
        }
        free(numbers->integers);
        numbers->integers = NULL;
    }
    numbers->decimals[index] = value;
    return SPANSET_OK;
}

spanset_status numbers_copy_with_room(const spanset_numbers *numbers, size_t count,
                                      uint64_t capacity, spanset_numbers *copy,
                                      spanset_error *error) {
    *copy = (spanset_numbers){0};
    if (numbers->integers != NULL) {
        PASS(ALLOCATE_LARGE(copy->integers, capacity, error));
        memcpy(copy->integers, numbers->integers, count * sizeof *copy->integers);
    } else if (numbers->decimals != NULL) {
        PASS(ALLOCATE_LARGE(copy->decimals, capacity, error));
        memcpy(copy->decimals, numbers->decimals, count * sizeof *copy->decimals);
    }
    return SPANSET_OK;
}

uint32_t numbers_places(const spanset_numbers *numbers, size_t count) {
    int32_t places = 0;
    for (size_t index = 0; numbers->decimals != NULL && index < count; index++) {
        if (-numbers->decimals[index].exponent > places) {
            places = -numbers->decimals[index].exponent;
        }
    }
    return (uint32_t)places;
}

bool numbers_any_nonzero(const spanset_numbers *numbers, size_t count) {
    for (size_t index = 0; numbers_present(numbers) && index < count; index++) {
        if (numbers_at(numbers, index).magnitude != 0) {
            return true;
        }
    }
    return false;
}

void numbers_free(spanset_numbers *numbers) {
    free(numbers->integers);
    free(numbers->decimals);
    *numbers = (spanset_numbers){0};
}
