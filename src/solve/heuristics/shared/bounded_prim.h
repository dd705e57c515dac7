/* Prim's algorithm within the degree bounds: the "modified Prim" of Narula and Ho (1980), and with
 * a rank above 1, Algorithm 3 of Krishnamoorthy, Ernst and Sharaiha.
 *
 * The papers have no bounds of 1. Here an edge is passed over if it would use the tree's last free
 * place too soon, so on a complete graph a tree is found whenever there is one. */
#ifndef SPANSET_SOLVE_HEURISTICS_BOUNDED_PRIM_H
#define SPANSET_SOLVE_HEURISTICS_BOUNDED_PRIM_H

#include "base/heap.h"
#include "solve/heuristics/shared/search.h"

#define PRIM_MAX_RANK 32

typedef struct prim_rules {
    uint32_t start;
    uint32_t rank;              /* each edge is drawn from this many of the cheapest */
    const double *perturbation; /* added to the weight of each edge at a vertex, or NULL */
    bool ignores_bounds;
} prim_rules;

typedef struct bounded_prim {
    search_state *search;
    prim_rules rules;
    uint32_t *edges;
    uint32_t size;
    int64_t weight; /* unperturbed */

    bool *is_inside;
    uint32_t *places; /* for each vertex in the tree: how many more edges it may take */
    uint64_t place_count;
    min_heap *exits;   /* for each vertex in the tree: its edges to those that joined later */
    heap_entry *store; /* holds all those heaps */
    uint32_t stored;
    min_heap frontier; /* the top of each, and edges that lost a draw */
} bounded_prim;

bounded_prim prim_new(search_state *search);

/* Returns whether the tree came to span the graph. Time is O(m), plus O(log n) for each edge that
 * is cheap enough to be looked at. */
bool prim_grow(bounded_prim *prim, prim_rules rules);

/* The plain method, from a random vertex. */
bool prim_grow_greedily(bounded_prim *prim);

#endif
