/* The Lagrangian relaxation of the degree bounds (Volgenant 1989). A vertex's multiplier, its
 * penalty, is added to the cost of each of its edges. The cost of a minimum spanning tree, less the
 * offset, is then a lower bound. */
#ifndef SPANSET_SOLVE_DCMST_PENALTIES_H
#define SPANSET_SOLVE_DCMST_PENALTIES_H

#include "base/memory.h"
#include "graph/instance.h"
#include "solve/proof/proof.h"

/* Of the weights, the penalties or the offset: small enough to add up in 64 bits. */
#define LARGEST_TOTAL (INT64_C(1) << 60)

typedef struct penalties {
    const tree_instance *instance;
    int64_t scale; /* multiplies the weights; at 0, a positive bound shows that there is no tree */
    int64_t *of_vertex;
    int64_t *of_edge; /* what further dualised rows add, or NULL */
    int64_t largest;  /* penalties up to this overflow no sum, here or in the checker */
} penalties;

/* All zero, with a scale that leaves them fine enough. */
void penalties_open(penalties *prices, const tree_instance *instance, arena *memory);

static inline int64_t penalised_cost(const penalties *prices, uint32_t edge) {
    const spanset_edge ends = prices->instance->edges[edge];
    return prices->scale * prices->instance->weights[edge] + prices->of_vertex[ends.u] +
           prices->of_vertex[ends.v] + (prices->of_edge != NULL ? prices->of_edge[edge] : 0);
}

/* The sum of each penalty times its degree bound. */
int64_t penalties_offset(const penalties *prices);

/* States the bounds that have a penalty, and cites the sum that gives the Lagrangian bound. */
void penalties_cite(const penalties *prices, proof_writer *proof);

#endif
