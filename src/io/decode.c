#include "io/decode.h"

#include <string.h>

#define BYTE_ORDER_MARK 0xFEFFU

/* Where Windows-1252 differs from Latin-1: the characters of bytes 0x80 to 0x9F. */
static const uint16_t windows_1252[32] = {
    0x20AC, 0x0081, 0x201A, 0x0192, 0x201E, 0x2026, 0x2020, 0x2021, 0x02C6, 0x2030, 0x0160,
    0x2039, 0x0152, 0x008D, 0x017D, 0x008F, 0x0090, 0x2018, 0x2019, 0x201C, 0x201D, 0x2022,
    0x2013, 0x2014, 0x02DC, 0x2122, 0x0161, 0x203A, 0x0153, 0x009D, 0x017E, 0x0178};

typedef struct character {
    uint32_t code;
    size_t size; /* in bytes; 0 if the bytes are no whole, valid character */
} character;

static bool is_scalar_value(uint32_t code) {
    return code <= 0x10FFFF && (code < 0xD800 || code > 0xDFFF);
}

static uint32_t read_unit(const decoder *state, const unsigned char *bytes) {
    uint32_t unit = 0;
    for (size_t i = 0; i < state->unit_size; i++) {
        unit = unit << 8 | bytes[state->big_endian ? i : state->unit_size - 1 - i];
    }
    return unit;
}

static character read_wide(const decoder *state, const unsigned char *bytes, size_t length) {
    if (length < state->unit_size) {
        return (character){0};
    }
    const uint32_t unit = read_unit(state, bytes);
    if (state->unit_size == 2 && unit >> 10 == 0xD800 >> 10 && length >= 4) {
        const uint32_t low = read_unit(state, bytes + 2);
        if (low >> 10 == 0xDC00 >> 10) {
            return (character){0x10000 + ((unit & 0x3FF) << 10 | (low & 0x3FF)), 4};
        }
    }
    return (character){unit, is_scalar_value(unit) ? state->unit_size : 0};
}

static character read_utf8(const unsigned char *bytes, size_t length) {
    static const uint32_t least_of_size[] = {0, 0, 0x80, 0x800, 0x10000};
    if (bytes[0] < 0x80) {
        return (character){bytes[0], 1};
    }
    const size_t size = bytes[0] >= 0xF0 ? 4 : bytes[0] >= 0xE0 ? 3 : 2;
    if (bytes[0] < 0xC0 || bytes[0] >= 0xF8 || length < size) {
        return (character){0};
    }
    uint32_t code = bytes[0] & (0x7FU >> size);
    for (size_t i = 1; i < size; i++) {
        if (bytes[i] >> 6 != 2) {
            return (character){0};
        }
        code = code << 6 | (bytes[i] & 0x3FU);
    }
    return (character){code, code >= least_of_size[size] && is_scalar_value(code) ? size : 0};
}

static character read_character(const decoder *state, const unsigned char *bytes, size_t length) {
    return state->unit_size == 1 ? read_utf8(bytes, length) : read_wide(state, bytes, length);
}

static size_t write_utf8(uint32_t code, char *text) {
    if (code < 0x80) {
        text[0] = (char)code;
        return 1;
    }
    const size_t size = code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
    for (size_t i = size - 1; i > 0; i--) {
        text[i] = (char)(0x80 | (code & 0x3F));
        code >>= 6;
    }
    text[0] = (char)((0xF00U >> size & 0xFF) | code);
    return size;
}

/* Returns the size of the byte-order mark, if there is one. */
static size_t detect_encoding(decoder *state, const unsigned char *bytes, size_t length) {
    static const decoder marked[] = {{4, false}, {4, true}, {2, false}, {2, true}, {1, false}};
    for (size_t i = 0; i < sizeof marked / sizeof *marked; i++) {
        const character first = read_character(&marked[i], bytes, length);
        if (first.size > 0 && first.code == BYTE_ORDER_MARK) {
            *state = marked[i];
            return first.size;
        }
    }
    const bool alternates = length >= 4 && (bytes[0] == 0) != (bytes[1] == 0) &&
                            (bytes[0] == 0) == (bytes[2] == 0) &&
                            (bytes[1] == 0) == (bytes[3] == 0);
    *state = (decoder){.unit_size = alternates ? 2 : 1, .big_endian = bytes[0] == 0};
    return 0;
}

spanset_status decode_piece(decoder *state, const unsigned char *bytes, size_t length, bool is_last,
                            char *decoded, decode_counts *counts, spanset_error *error) {
    size_t read = state->unit_size == 0 && length > 0 ? detect_encoding(state, bytes, length) : 0;
    size_t written = 0;
    *counts = (decode_counts){0};
    while (read < length) {
        character next = read_character(state, bytes + read, length - read);
        if (next.size == 0) {
            if (!is_last && length - read < 4) {
                break;
            }
            if (state->unit_size > 1) {
                return FAIL(error, SPANSET_BAD_INPUT,
                            "the UTF-%d text is damaged or cut short; save it again as UTF-8",
                            8 * state->unit_size);
            }
            const unsigned char byte = bytes[read];
            next = (character){byte < 0xA0 ? windows_1252[byte - 0x80] : byte, 1};
            state->guessed = true;
        }
        read += next.size;
        if (next.code != '\n' || !state->after_return) {
            written += write_utf8(next.code == '\r' ? '\n' : next.code, decoded + written);
        }
        state->after_return = next.code == '\r';
    }
    *counts = (decode_counts){read, written};
    return SPANSET_OK;
}

bool decode_changes_nothing(const decoder *state, const unsigned char *bytes, size_t length) {
    if (state->unit_size != 1 || state->after_return || memchr(bytes, '\r', length) != NULL) {
        return false;
    }
    uint64_t all_bits = 0;
    size_t i = 0;
    for (; length - i >= sizeof all_bits; i += sizeof all_bits) {
        uint64_t word = 0;
        memcpy(&word, bytes + i, sizeof word);
        all_bits |= word;
    }
    for (; i < length; i++) {
        all_bits |= bytes[i];
    }
    return (all_bits & UINT64_C(0x8080808080808080)) == 0;
}
