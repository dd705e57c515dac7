#include "base/random.h"

pcg32 pcg32_seeded(uint64_t seed, uint64_t stream) {
    pcg32 random = {.state = 0, .increment = stream << 1 | 1};
    (void)pcg32_next(&random);
    random.state += seed;
    (void)pcg32_next(&random);
    return random;
}

pcg64 pcg64_seeded(uint64_t seed, uint64_t stream) {
    pcg64 random = {.state = {0, 0}, .increment = {stream >> 63, stream << 1 | 1}};
    (void)pcg64_next(&random);
    random.state = wide_add(random.state, (wide){0, seed});
    (void)pcg64_next(&random);
    return random;
}

/* One step of SplitMix64 (Steele, Lea and Flood, 2014): a bijection that mixes every bit. */
static uint64_t scramble(uint64_t word) {
    return splitmix_finalise(word + UINT64_C(0x9e3779b97f4a7c15));
}

static uint64_t combine(uint64_t first, uint64_t second, uint64_t third) {
    return scramble(scramble(scramble(first) ^ second) ^ third);
}

pcg32 pcg32_derived(uint64_t seed, uint64_t purpose, uint64_t index) {
    return pcg32_seeded(combine(seed, purpose, index), combine(index, ~purpose, seed));
}

pcg64 pcg64_derived(uint64_t seed, uint64_t purpose, uint64_t index) {
    return pcg64_seeded(combine(seed, purpose, index), combine(index, ~purpose, seed));
}

void pcg32_shuffle(pcg32 *random, uint32_t *items, uint32_t count) {
    for (uint32_t placed = 1; placed < count; placed++) {
        const uint32_t other = pcg32_below(random, placed + 1);
        const uint32_t item = items[placed];
        items[placed] = items[other];
        items[other] = item;
    }
}

void pcg32_permutation(pcg32 *random, uint32_t *items, uint32_t count) {
    for (uint32_t item = 0; item < count; item++) {
        items[item] = item;
    }
    pcg32_shuffle(random, items, count);
}
