/* Exact separation of subtour rows, x(E(S)) <= |S| - 1, by a pebble game with fractional pebbles
 * (after Lee and Streinu 2008). Edges come in one by one, and a set that they fill is contracted.
 * So the sets nest, and with cheap edges first they resemble the clusters of Kruskal's method,
 * which are the rows that the optimum needs. */
#ifndef SPANSET_SOLVE_DCMST_TIGHT_SETS_H
#define SPANSET_SOLVE_DCMST_TIGHT_SETS_H

#include "base/memory.h"
#include "graph/instance.h"

/* An edge that has a positive value at the LP's point. */
typedef struct valued_edge {
    spanset_edge ends;
    double value;
} valued_edge;

typedef struct tight_set {
    uint32_t first; /* its vertices follow by `next_member` */
    uint32_t size;
    uint32_t parent;    /* the next larger set, or NO_INDEX */
    uint32_t filled_by; /* the place of that edge in the order */
    double excess;      /* by how much it is overfull, beyond what the sets in it are */
} tight_set;

typedef struct tight_family {
    tight_set *sets; /* each after those that it holds */
    uint32_t count;
    uint32_t *next_member;
} tight_family;

/* If no set has an excess, the point violates no subtour row. */
spanset_status find_tight_sets(uint32_t vertex_count, const valued_edge *edges, uint32_t edge_count,
                               tight_family *family, arena *memory, spanset_error *error);

void tight_set_members(const tight_family *family, const tight_set *set, uint32_t *members);

#endif
