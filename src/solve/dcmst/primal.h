/* The primal heuristic: greedy trees improved by chains, and the best of them, the incumbent. */
#ifndef SPANSET_SOLVE_DCMST_PRIMAL_H
#define SPANSET_SOLVE_DCMST_PRIMAL_H

#include "solve/dcmst/chains.h"
#include "solve/method.h"

typedef struct primal_heuristic {
    method_run *run; /* holds the best tree within the bounds */
    chain_search chains;
    uint32_t *draft;
    /* The best tree of all, which may still exceed some bounds. */
    uint32_t *best;
    int64_t best_weight;
    uint32_t best_excess;
} primal_heuristic;

void primal_open(primal_heuristic *primal, method_run *run, const edge_core *core,
                 const penalties *prices, arena *memory);

/* The weight to beat, or BOUND_INFEASIBLE while no tree keeps the bounds. */
static inline int64_t primal_bound(const primal_heuristic *primal) {
    return primal->best_excess == 0 ? primal->best_weight : BOUND_INFEASIBLE;
}

/* Builds a tree from edges in order of preference, and spends up to `work` on improving it. */
spanset_status primal_build(primal_heuristic *primal, const edge_list *preferred, uint64_t work,
                            spanset_error *error);

/* Spends up to `work` on kicking the best tree, or less once it weighs only `bound`. */
void primal_polish(primal_heuristic *primal, int64_t bound, uint64_t work);

#endif
