#include "generators/parts/rank_set.h"

#include "base/memory.h"
#include "base/wide.h"

#include <stdlib.h>

#define EACH_BYTE UINT64_C(0x0101010101010101)

spanset_status rank_set_make(rank_set *set, uint32_t limit, spanset_error *error) {
    *set = (rank_set){.word_count = UINT32_C(1) << bit_length(limit > 0 ? (limit - 1) / 64 : 0)};
    PASS(ALLOCATE(set->words, set->word_count, error));
    return ALLOCATE(set->sums, set->word_count + 1, error);
}

void rank_set_free(rank_set *set) {
    free(set->words);
    free(set->sums);
    *set = (rank_set){0};
}

void rank_set_fill(rank_set *set, uint32_t count) {
    set->size = count;
    for (uint32_t node = 1; node <= set->word_count; node++) {
        const uint32_t before = 64 * (node - 1);
        const uint32_t left = count > before ? count - before : 0;
        set->words[node - 1] = left < 64 ? (UINT64_C(1) << left) - 1 : UINT64_MAX;
        set->sums[node] += left < 64 ? left : 64;
        const uint32_t parent = node + (node & (0U - node));
        if (parent <= set->word_count) {
            set->sums[parent] += set->sums[node];
        }
    }
}

static bool assign(rank_set *set, uint32_t number, bool member) {
    if (rank_set_has(set, number) == member) {
        return false;
    }
    const uint32_t change = member ? 1 : UINT32_MAX; /* which wraps around to one less */
    const uint32_t word_count = set->word_count;
    set->words[number / 64] ^= UINT64_C(1) << number % 64;
    set->size += change;
    for (uint32_t node = number / 64 + 1; node <= word_count; node += node & (0U - node)) {
        set->sums[node] += change;
    }
    return true;
}

bool rank_set_insert(rank_set *set, uint32_t number) {
    return assign(set, number, true);
}

bool rank_set_erase(rank_set *set, uint32_t number) {
    return assign(set, number, false);
}

/* The position of the set bit that has `rank` lower ones, after Vigna (2008). */
static uint32_t select_bit(uint64_t word, uint32_t rank) {
    uint64_t counts = word - (word >> 1 & 0x55 * EACH_BYTE);
    counts = (counts & 0x33 * EACH_BYTE) + (counts >> 2 & 0x33 * EACH_BYTE);
    const uint64_t running = ((counts + (counts >> 4)) & 0x0f * EACH_BYTE) * EACH_BYTE;
    const uint64_t passed = ((rank | 0x80) * EACH_BYTE - running) >> 7 & EACH_BYTE;
    const uint32_t shift = 8 * (uint32_t)(passed * EACH_BYTE >> 56);
    word >>= shift;
    for (rank -= (uint32_t)(running << 8 >> shift & 0xff); rank > 0; rank--) {
        word &= word - 1;
    }
    return shift + (uint32_t)__builtin_ctzll(word);
}

uint32_t rank_set_select(const rank_set *set, uint32_t rank) {
    uint32_t word = 0;
    for (uint32_t step = set->word_count / 2; step > 0; step /= 2) {
        const uint32_t sum = set->sums[word + step];
        const uint32_t beyond =
            sum <= rank ? UINT32_MAX : 0; /* a mask: a branch would be a guess */
        rank -= sum & beyond;
        word += step & beyond;
    }
    return word * 64 + select_bit(set->words[word], rank);
}
