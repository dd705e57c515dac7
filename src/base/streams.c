#include "base/streams.h"

enum {
    DOUBLE_BITS = 53,
    DRAND48_BITS = 48,
    RAND_GREATEST = 32767,
    RANDU_BITS = 31
};

static bool is_lehmer(stream_kind kind) {
    return kind == STREAM_LEHMER_REMAINDER || kind == STREAM_LEHMER_SCALED ||
           kind == STREAM_LEHMER_DOUBLE;
}

static uint64_t low_bits(uint64_t word, unsigned count) {
    return word & ((UINT64_C(1) << count) - 1);
}

bool stream_is_stuck(stream_kind kind, uint64_t seed) {
    return (is_lehmer(kind) && seed % LEHMER_MODULUS == 0) ||
           (kind == STREAM_RANDU_SCALED && low_bits(seed, RANDU_BITS) == 0);
}

random_stream stream_seeded(stream_kind kind, uint64_t seed) {
    random_stream stream = {.kind = kind, .state = seed, .pcg = pcg32_derived(seed, 0, 0)};
    if (is_lehmer(kind)) {
        stream.state = seed % LEHMER_MODULUS;
    } else if (kind == STREAM_DRAND48) {
        stream.state = low_bits(seed, 32) << 16 | 0x330e;
    }
    return stream;
}

uint64_t lehmer_leap(uint64_t steps) {
    uint64_t leap = 1;
    for (uint64_t power = LEHMER_MULTIPLIER; steps > 0; steps /= 2) {
        leap = steps % 2 == 1 ? lehmer_product(leap, power) : leap;
        power = lehmer_product(power, power);
    }
    return leap;
}

static uint64_t lehmer_next(random_stream *stream) {
    stream->state = lehmer_product(stream->state, LEHMER_MULTIPLIER);
    return stream->state;
}

static uint64_t rand_next(random_stream *stream, uint64_t multiplier, uint64_t increment) {
    stream->state = stream->state * multiplier + increment;
    return stream->state >> 16 & RAND_GREATEST;
}

/* floor(u * bound) exactly, where u is the double nearest to numerator / denominator. The
 * denominator is odd, so there are no ties; it is above the numerator and below 2^31. */
static uint64_t scale_by_double(uint64_t numerator, uint64_t denominator, uint64_t bound) {
    if (numerator == 0) {
        return 0;
    }
    unsigned doublings = 0;
    for (; 2 * numerator < denominator; numerator *= 2) {
        doublings++;
    }
    const unsigned tail_bits = DOUBLE_BITS - 32;
    const uint64_t head = (numerator << 32) / denominator;
    const uint64_t rest = (numerator << 32) % denominator << tail_bits;
    const uint64_t significand = (head << tail_bits) + (rest + denominator / 2) / denominator;
    return wide_product(significand << (64 - DOUBLE_BITS), bound).high >> doublings;
}

/* The nearest number of 53 significant bits, ties to even, for a value below 2^116. */
static wide round_to_double(wide value) {
    const unsigned length = value.high != 0 ? 64 + bit_length(value.high) : bit_length(value.low);
    if (length <= DOUBLE_BITS) {
        return value;
    }
    const unsigned excess = length - DOUBLE_BITS;
    const uint64_t under_half = (UINT64_C(1) << (excess - 1)) - 1;
    value = wide_add(value, (wide){0, under_half + (value.low >> excess & 1)});
    value.low -= low_bits(value.low, excess);
    return value;
}

/* u * factor as a double, in units of 2^-48. */
static wide drand48_times(random_stream *stream, uint64_t factor) {
    stream->state = low_bits(stream->state * UINT64_C(25214903917) + 11, DRAND48_BITS);
    return round_to_double(wide_product(stream->state, factor));
}

static uint64_t drand48_whole_part(wide value) {
    return value.high << (64 - DRAND48_BITS) | value.low >> DRAND48_BITS;
}

static uint64_t drand48_below(random_stream *stream, uint64_t bound) {
    const wide one = {0, UINT64_C(1) << DRAND48_BITS};
    return drand48_whole_part(round_to_double(wide_add(drand48_times(stream, bound), one))) - 1;
}

bool stream_chance(random_stream *stream, uint64_t chosen, uint64_t total) {
    return drand48_whole_part(drand48_times(stream, total)) < chosen;
}

static uint64_t microsoft_below(random_stream *stream, uint64_t bound) {
    uint64_t output = RAND_GREATEST;
    while (output == RAND_GREATEST) {
        output = rand_next(stream, 214013, 2531011);
    }
    return scale_by_double(output, RAND_GREATEST, bound);
}

uint64_t stream_below(random_stream *stream, uint64_t bound) {
    switch (stream->kind) {
    case STREAM_LEHMER_REMAINDER:
        return lehmer_next(stream) % bound;
    case STREAM_LEHMER_SCALED:
        return lehmer_next(stream) * bound / LEHMER_MODULUS;
    case STREAM_LEHMER_DOUBLE:
        return scale_by_double(lehmer_next(stream), LEHMER_MODULUS, bound);
    case STREAM_MICROSOFT_DOUBLE:
        return microsoft_below(stream, bound);
    case STREAM_ANSI_REMAINDER:
        return rand_next(stream, 1103515245, 12345) % bound;
    case STREAM_RANDU_SCALED:
        stream->state = low_bits(stream->state * 65539, RANDU_BITS);
        return stream->state * bound >> RANDU_BITS;
    case STREAM_DRAND48:
        return drand48_below(stream, bound);
    default:
        return pcg32_below_wide(&stream->pcg, bound);
    }
}
