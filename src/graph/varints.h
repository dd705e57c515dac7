/* Numbers as the fingerprints hash them. Each function returns the end of what it wrote. */
#ifndef SPANSET_GRAPH_VARINTS_H
#define SPANSET_GRAPH_VARINTS_H

#include <spanset/decimal.h>

#include <stdlib.h>

#define MOST_VARINT_BYTES 10

/* Unsigned LEB128. Most numbers take one byte or two, and a branch between those would be a guess.
 */
static inline uint8_t *put_varint(uint8_t *bytes, uint64_t value) {
    if (value < 1 << 14) {
        const unsigned has_more = value >= 128;
        bytes[0] = (uint8_t)(value | has_more << 7);
        bytes[1] = (uint8_t)(value >> 7);
        return bytes + 1 + has_more;
    }
    while (value >= 128) {
        *bytes++ = (uint8_t)(value | 128);
        value >>= 7;
    }
    *bytes++ = (uint8_t)value;
    return bytes;
}

static inline uint8_t *put_decimal(uint8_t *bytes, spanset_decimal number) {
    const uint64_t scale = (uint64_t)abs(number.exponent) * 4 + (number.exponent < 0 ? 2 : 0);
    return put_varint(put_varint(bytes, number.magnitude), scale + (number.negative ? 1 : 0));
}

#endif
