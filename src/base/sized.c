#include "base/sized.h"

#include "base/error.h"

#include <string.h>

/* No structure comes near it, so a larger size was never set. */
#define LARGEST_SIZE 4096

spanset_status sized_copy(void *copy, size_t size, const void *given, spanset_error *error) {
    memset(copy, 0, size);
    if (given == NULL) {
        return SPANSET_OK;
    }
    const size_t given_size = *(const size_t *)given;
    if (given_size <= sizeof given_size || given_size > LARGEST_SIZE ||
        given_size % sizeof given_size != 0) {
        return FAIL(error, SPANSET_BAD_INPUT,
                    "the structure's `size` is %zu; set it to the sizeof the structure",
                    given_size);
    }
    for (size_t offset = size; offset < given_size; offset++) {
        if (((const unsigned char *)given)[offset] != 0) {
            return FAIL(error, SPANSET_BAD_INPUT,
                        "the structure sets a field that needs a newer libspanset");
        }
    }
    memcpy(copy, given, given_size < size ? given_size : size);
    return SPANSET_OK;
}

void sized_give(void *wanted, const void *own, size_t size) {
    if (wanted != NULL) {
        const size_t wanted_size = *(size_t *)wanted;
        memcpy(wanted, own, wanted_size < size ? wanted_size : size);
        *(size_t *)wanted = wanted_size;
    }
}
