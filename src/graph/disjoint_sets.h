/* Union-find over an array of parents that the caller owns. */
#ifndef SPANSET_GRAPH_DISJOINT_SETS_H
#define SPANSET_GRAPH_DISJOINT_SETS_H

#include <spanset/graph.h>

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

static inline void sets_reset(uint32_t *parents, uint32_t count) {
    for (uint32_t member = 0; member < count; member++) {
        parents[member] = member;
    }
}

/* The least member of the set. Path halving alone keeps this logarithmic, amortised. */
static inline uint32_t sets_find(uint32_t *parents, uint32_t member) {
    while (parents[member] != member) {
        parents[member] = parents[parents[member]];
        member = parents[member];
    }
    return member;
}

/* Returns false if the two were in one set already. */
static inline bool sets_join(uint32_t *parents, uint32_t a, uint32_t b) {
    const uint32_t root_a = sets_find(parents, a);
    const uint32_t root_b = sets_find(parents, b);
    if (root_a < root_b) {
        parents[root_b] = root_a;
    } else {
        parents[root_a] = root_b;
    }
    return root_a != root_b;
}

/* For sorted edges, whose second ends are each a cache miss in a large graph. Asking early for
 * those, and then for their parents, lets the misses overlap. */
static inline void sets_join_edges(uint32_t *parents, const spanset_edge *edges, size_t count) {
    const size_t ahead = 16;
    for (size_t index = 0; index < count; index++) {
        if (index + 2 * ahead < count) {
            __builtin_prefetch(&parents[edges[index + 2 * ahead].v]);
            __builtin_prefetch(&parents[parents[edges[index + ahead].v]]);
        }
        if (parents[edges[index].u] != parents[edges[index].v]) {
            (void)sets_join(parents, edges[index].u, edges[index].v);
        }
    }
}

#endif
