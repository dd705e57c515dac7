/* O'Neill's PCG generators (2014), and unbiased draws from them. Instances are made of these
 * draws, so no function here may ever change its results or the number of steps that it takes. */
#ifndef SPANSET_BASE_RANDOM_H
#define SPANSET_BASE_RANDOM_H

#include "base/wide.h"

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define PCG32_MULTIPLIER UINT64_C(6364136223846793005)

/* PCG-XSH-RR: 64 bits of state, 32 of output. */
typedef struct pcg32 {
    uint64_t state;
    uint64_t increment;
} pcg32;

/* PCG-XSL-RR: 128 bits of state, 64 of output. */
typedef struct pcg64 {
    wide state;
    wide increment;
} pcg64;

/* Seeded as the reference implementation does. */
pcg32 pcg32_seeded(uint64_t seed, uint64_t stream);
pcg64 pcg64_seeded(uint64_t seed, uint64_t stream);

/* The generator for part `index` of some `purpose`. PCG's own streams are correlated when their
 * seeds are equal or near, so all three numbers are hashed into both the seed and the stream. */
pcg32 pcg32_derived(uint64_t seed, uint64_t purpose, uint64_t index);
pcg64 pcg64_derived(uint64_t seed, uint64_t purpose, uint64_t index);

static inline uint32_t pcg32_next(pcg32 *random) {
    const uint64_t state = random->state;
    random->state = state * PCG32_MULTIPLIER + random->increment;
    const uint32_t folded = (uint32_t)(((state >> 18) ^ state) >> 27);
    const uint32_t rotation = (uint32_t)(state >> 59);
    return (folded >> rotation) | (folded << ((32 - rotation) & 31));
}

/* Two outputs, the first in the high half. */
static inline uint64_t pcg32_next_pair(pcg32 *random) {
    const uint64_t high = pcg32_next(random);
    return high << 32 | pcg32_next(random);
}

/* Uniform in [0, bound), for a bound of at least 1, by Lemire's multiply-and-reject (2019). */
static inline uint32_t pcg32_below(pcg32 *random, uint32_t bound) {
    uint64_t product = (uint64_t)pcg32_next(random) * bound;
    if ((uint32_t)product < bound) {
        const uint32_t surplus = (0U - bound) % bound;
        while ((uint32_t)product < surplus) {
            product = (uint64_t)pcg32_next(random) * bound;
        }
    }
    return (uint32_t)(product >> 32);
}

/* The same for any bound. One that fits in 32 bits draws exactly as pcg32_below does. */
static inline uint64_t pcg32_below_wide(pcg32 *random, uint64_t bound) {
    if (bound <= UINT32_MAX) {
        return pcg32_below(random, (uint32_t)bound);
    }
    wide product = wide_product(pcg32_next_pair(random), bound);
    if (product.low < bound) {
        const uint64_t surplus = (0U - bound) % bound;
        while (product.low < surplus) {
            product = wide_product(pcg32_next_pair(random), bound);
        }
    }
    return product.high;
}

/* Uniform from `least` to `most`, both included. They must differ by less than 2^63. */
static inline int64_t pcg32_between(pcg32 *random, int64_t least, int64_t most) {
    return least + (int64_t)pcg32_below_wide(random, (uint64_t)(most - least) + 1);
}

/* Uniform in [0, 1), in steps of 2^-53. For heuristics: generators keep to integers. */
static inline double pcg32_unit(pcg32 *random) {
    return (double)(pcg32_next_pair(random) >> 11) * 0x1p-53;
}

/* Puts the items in a uniformly random order. */
void pcg32_shuffle(pcg32 *random, uint32_t *items, uint32_t count);

/* Fills `items` with 0 .. count - 1 in a uniformly random order. */
void pcg32_permutation(pcg32 *random, uint32_t *items, uint32_t count);

static inline uint64_t pcg64_next(pcg64 *random) {
    const wide multiplier = {UINT64_C(0x2360ed051fc65da4), UINT64_C(0x4385df649fccf645)};
    random->state = wide_add(wide_multiply(random->state, multiplier), random->increment);
    const uint64_t folded = random->state.high ^ random->state.low;
    const uint64_t rotation = random->state.high >> 58;
    return (folded >> rotation) | (folded << ((64 - rotation) & 63));
}

static inline uint64_t pcg64_below(pcg64 *random, uint64_t bound) {
    wide product = wide_product(pcg64_next(random), bound);
    if (product.low < bound) {
        const uint64_t surplus = (0U - bound) % bound;
        while (product.low < surplus) {
            product = wide_product(pcg64_next(random), bound);
        }
    }
    return product.high;
}

/* The finaliser of SplitMix64: a bijection in which each bit affects all. */
static inline uint64_t splitmix_finalise(uint64_t word) {
    word = (word ^ word >> 30) * UINT64_C(0xbf58476d1ce4e5b9);
    word = (word ^ word >> 27) * UINT64_C(0x94d049bb133111eb);
    return word ^ word >> 31;
}

#endif
