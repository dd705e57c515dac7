/* The random streams of the original generators, and PCG behind the same interface, so that one
 * construction can run on either. Where an original used floating point, integers give its exact
 * result here. In every stream the state advances before each draw. */
#ifndef SPANSET_BASE_STREAMS_H
#define SPANSET_BASE_STREAMS_H

#include "base/random.h"

#define LEHMER_MODULUS UINT64_C(2147483647)
#define LEHMER_MULTIPLIER 16807

/* Each is a recurrence, and a way to turn its state into a number below a bound. */
typedef enum stream_kind {
    STREAM_PCG,
    STREAM_LEHMER_REMAINDER, /* 16807 s mod (2^31 - 1); s mod bound */
    STREAM_LEHMER_SCALED,    /* the same; s / (2^31 - 1) times the bound, which is below 2^32 */
    STREAM_LEHMER_DOUBLE,    /* the same, but the fraction is first rounded to a double */
    STREAM_MICROSOFT_DOUBLE, /* Microsoft C's rand(); r / 32767 as a double, times the bound */
    STREAM_ANSI_REMAINDER,   /* the C standard's example of rand(); r mod bound */
    STREAM_RANDU_SCALED,     /* 65539 s mod 2^31; s / 2^31 times the bound, which is below 2^32 */
    STREAM_DRAND48           /* POSIX; (long)(u * bound + 1) - 1 in doubles, for a bound < 2^53 */
} stream_kind;

typedef struct random_stream {
    stream_kind kind;
    uint64_t state;
    pcg32 pcg;
} random_stream;

/* Whether the seed starts the stream in a state that it never leaves. */
bool stream_is_stuck(stream_kind kind, uint64_t seed);

random_stream stream_seeded(stream_kind kind, uint64_t seed);

/* A number below `bound`, which is at least 1. */
uint64_t stream_below(random_stream *stream, uint64_t bound);

/* Draws u from a STREAM_DRAND48, and tells whether u * total < chosen in doubles. */
bool stream_chance(random_stream *stream, uint64_t chosen, uint64_t total);

static inline uint64_t lehmer_product(uint64_t a, uint64_t b) {
    return a * b % LEHMER_MODULUS;
}

/* Multiplying a Lehmer state by this advances it by so many steps. */
uint64_t lehmer_leap(uint64_t steps);

#endif
