#include "generators/netgen/pool.h"

#include "base/huge_pages.h"

#include <stdlib.h>

#define FEW_GONE 64

spanset_status netgen_pool_make(netgen_pool *pool, uint32_t first, uint32_t count,
                                spanset_error *error) {
    *pool = (netgen_pool){.first = first, .count = count};
    PASS(ALLOCATE_LARGE(pool->gone, count, error));
    PASS(rank_set_make(&pool->members, count, error));
    rank_set_fill(&pool->members, count);
    return SPANSET_OK;
}

void netgen_pool_free(netgen_pool *pool) {
    rank_set_free(&pool->members);
    free(pool->gone);
    *pool = (netgen_pool){0};
}

void netgen_pool_refill(netgen_pool *pool) {
    for (uint32_t index = 0; pool->members.size < pool->count; index++) {
        (void)rank_set_insert(&pool->members, pool->gone[index]);
    }
    pool->gone_count = 0;
}

bool netgen_pool_has(const netgen_pool *pool, uint32_t number) {
    const uint32_t member = number - pool->first; /* a lower number wraps around, and is none */
    if (pool->gone_count > FEW_GONE) {
        return member < pool->count && rank_set_has(&pool->members, member);
    }
    bool gone = false;
    for (uint32_t index = 0; index < pool->gone_count; index++) {
        gone |= pool->gone[index] == member;
    }
    return member < pool->count && !gone;
}

static void remove_member(netgen_pool *pool, uint32_t member) {
    uint32_t *gone = pool->gone;
    const uint32_t last = pool->gone_count++;
    if (last < FEW_GONE) { /* an insertion without branches, which would be guesses */
        for (uint32_t index = 0; index < last; index++) {
            const uint32_t other = gone[index];
            gone[index] = other < member ? other : member;
            member = other < member ? member : other;
        }
    }
    gone[last] = member;
    for (uint32_t index = pool->count - pool->members.size; last >= FEW_GONE && index <= last;
         index++) {
        (void)rank_set_erase(&pool->members, gone[index]);
    }
}

void netgen_pool_strike(netgen_pool *pool, uint32_t number) {
    if (netgen_pool_has(pool, number)) {
        remove_member(pool, number - pool->first);
    }
}

uint32_t netgen_pool_take(netgen_pool *pool, uint32_t rank) {
    uint32_t member = rank;
    if (pool->gone_count > FEW_GONE) {
        member = rank_set_select(&pool->members, rank);
    } else {
        for (uint32_t index = 0; index < pool->gone_count; index++) {
            member += pool->gone[index] - index <= rank ? 1 : 0;
        }
    }
    remove_member(pool, member);
    return pool->first + member;
}
