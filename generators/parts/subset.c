#include "generators/parts/subset.h"

#include "base/context.h"
#include "base/pool.h"
#include "generators/family.h"

#include <stdlib.h>
#include <string.h>

#define MEMBERS_PER_PART 1024
#define NO_MEMBER UINT64_MAX

static uint64_t part_span(const subset *chosen, size_t part) {
    const uint64_t start = (uint64_t)part << chosen->shift;
    return part + 1 < chosen->part_count ? UINT64_C(1) << chosen->shift : chosen->universe - start;
}

/* Draws `size` numbers without replacement, and keeps only how many fell in each part. All of a
 * part's numbers are alike, so those already drawn may as well be its lowest: that gives the
 * multivariate hypergeometric law exactly, in integers. */
static void draw_shares(const subset *chosen, uint64_t size, uint64_t *shares) {
    pcg64 random = pcg64_derived(chosen->seed, DRAW_SUBSET_SHARES, 0);
    const uint64_t universe = chosen->universe;
    const unsigned shift = chosen->shift;
    const uint64_t offset_mask = (UINT64_C(1) << shift) - 1;
    while (size > 0) {
        const uint64_t number = pcg64_below(&random, universe);
        if ((number & offset_mask) >= shares[number >> shift]) {
            shares[number >> shift]++;
            size--;
        }
    }
}

spanset_status subset_plan(subset *chosen, uint64_t universe, uint64_t size, uint64_t seed,
                           spanset_error *error) {
    const uint64_t most_parts = size < MEMBERS_PER_PART ? 1 : size / MEMBERS_PER_PART;
    const uint64_t last = universe > 0 ? universe - 1 : 0;
    *chosen = (subset){.universe = universe, .seed = seed, .shift = bit_length(last / most_parts)};
    chosen->part_count = (size_t)(last >> chosen->shift) + 1;
    PASS(ALLOCATE(chosen->shares, chosen->part_count, error));
    uint64_t *shares = chosen->shares;
    const bool dense = size > universe / 2; /* then the numbers left out are quicker to draw */
    const uint64_t drawn = dense ? universe - size : size;
    if (chosen->part_count == 1) {
        shares[0] = drawn;
    } else {
        draw_shares(chosen, drawn, shares);
    }
    for (size_t part = 0; part < chosen->part_count; part++) {
        const size_t share =
            (size_t)(dense ? part_span(chosen, part) - shares[part] : shares[part]);
        chosen->largest_part = share > chosen->largest_part ? share : chosen->largest_part;
        shares[part] = share;
    }
    return SPANSET_OK;
}

void subset_free(subset *chosen) {
    free(chosen->shares);
    *chosen = (subset){0};
}

/* Keeps the first `count` distinct draws in a hash table whose hash is monotone and whose runs are
 * sorted (Amble and Knuth, 1974), so that the whole table ascends. Returns its length. */
static size_t draw_members(pcg64 random, uint64_t span, size_t count, uint64_t *table) {
    const unsigned shift = bit_length((span - 1) / (4 * (uint64_t)count));
    size_t length = (size_t)((span - 1) >> shift) + 1;
    memset(table, 0xff, (length + count) * sizeof *table);
    while (count > 0) {
        uint64_t member = pcg64_below(&random, span);
        size_t slot = (size_t)(member >> shift);
        while (table[slot] < member) {
            slot++;
        }
        if (table[slot] != member) {
            for (; member != NO_MEMBER; slot++) {
                const uint64_t displaced = table[slot];
                table[slot] = member;
                member = displaced;
            }
            count--;
        }
    }
    while (table[length] != NO_MEMBER) {
        length++;
    }
    return length;
}

/* Starts from the whole span, and strikes draws from it until `count` are left. */
static size_t strike_others(pcg64 random, size_t span, size_t count, uint64_t *table) {
    for (size_t member = 0; member < span; member++) {
        table[member] = member;
    }
    for (size_t left = span; left > count;) {
        const size_t member = (size_t)pcg64_below(&random, span);
        left -= table[member] != NO_MEMBER ? 1 : 0;
        table[member] = NO_MEMBER;
    }
    return span;
}

/* Leaves a part's members at the start of `table`, which has room for five times as many. */
static size_t make_part(const subset *chosen, size_t part, uint64_t *table) {
    const size_t count = (size_t)chosen->shares[part];
    if (count == 0) {
        return 0;
    }
    const pcg64 random = pcg64_derived(chosen->seed, DRAW_SUBSET_MEMBERS, part);
    const uint64_t start = (uint64_t)part << chosen->shift;
    const uint64_t span = part_span(chosen, part);
    const size_t length = count > span / 2 ? strike_others(random, (size_t)span, count, table)
                                           : draw_members(random, span, count, table);
    size_t kept = 0;
    for (size_t slot = 0; slot < length; slot++) {
        const uint64_t member = table[slot];
        table[kept] = start + member;
        kept += member != NO_MEMBER ? 1 : 0;
    }
    return kept;
}

spanset_status subset_visit_batch(const subset *chosen, size_t batch, subset_visitor visit,
                                  const void *shared, spanset_error *error) {
    uint64_t *table = NULL;
    PASS(ALLOCATE(table, 5 * (uint64_t)chosen->largest_part, error));
    const size_t first = batch * SUBSET_BATCH_PARTS;
    for (size_t part = first; part < chosen->part_count && part < first + SUBSET_BATCH_PARTS;
         part++) {
        const size_t count = make_part(chosen, part, table);
        visit(shared, part, table, count);
    }
    free(table);
    return SPANSET_OK;
}

typedef struct subset_tour {
    const subset *chosen;
    subset_visitor visit;
    const void *shared;
} subset_tour;

static spanset_status visit_task(void *shared, uint64_t batch, uint32_t slot,
                                 spanset_error *error) {
    (void)slot;
    const subset_tour *tour = shared;
    return subset_visit_batch(tour->chosen, (size_t)batch, tour->visit, tour->shared, error);
}

spanset_status subset_sample(uint64_t universe, uint64_t size, uint64_t seed, subset_visitor visit,
                             const void *shared, const spanset_context *context,
                             spanset_error *error) {
    subset chosen;
    PASS(subset_plan(&chosen, universe, size, seed, error));
    subset_tour tour = {&chosen, visit, shared};
    const spanset_status status =
        pool_for(context_threads(context), subset_batch_count(&chosen), visit_task, &tour, error);
    subset_free(&chosen);
    return status;
}
