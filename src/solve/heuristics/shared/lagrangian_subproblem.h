/* The Lagrangian relaxation of the degree bounds: a whole penalty for each vertex, and a minimum
 * spanning tree under the penalised weights that holds the forced edges. */
#ifndef SPANSET_SOLVE_HEURISTICS_LAGRANGIAN_SUBPROBLEM_H
#define SPANSET_SOLVE_HEURISTICS_LAGRANGIAN_SUBPROBLEM_H

#include "solve/heuristics/shared/edge_order.h"

typedef struct lagrangian_subproblem {
    search_state *search;
    int64_t scale;       /* costs are weights times this, so that penalties can be finer */
    int64_t top_penalty; /* keeps every sum within 64 bits, the checker's too */
    int64_t *penalties;

    edge_order free_edges; /* those beyond its count are forced or deleted */
    uint32_t *forced;
    uint32_t forced_count;

    /* What subproblem_solve found. */
    int64_t *costs;
    kruskal_forest tree; /* the forced edges, and then by cost */
    uint32_t *degrees;
    int64_t value; /* times `scale`; NO_VALUE if the edges span nothing */
} lagrangian_subproblem;

lagrangian_subproblem subproblem_new(search_state *search);

/* The results mean nothing if the search has stopped. */
void subproblem_solve(lagrangian_subproblem *relaxed);

/* The least whole weight that a value allows. */
int64_t subproblem_round(const lagrangian_subproblem *relaxed, int64_t value);

/* Takes a free edge out of the order. Restoring the order's count puts it back. */
void subproblem_withdraw(lagrangian_subproblem *relaxed, uint32_t index);

/* After a solution, deletes the edges that no tree lighter than `limit` can hold. Returns how many.
 */
uint32_t subproblem_eliminate(lagrangian_subproblem *relaxed, int64_t limit);

#endif
