#include "solve/dcmst/primal.h"

#include "solve/dcmst/greedy.h"

#include <string.h>

/* An equal tree replaces the best too, so that polishing drifts across a plateau. */
static void keep_if_no_worse(primal_heuristic *primal) {
    const preorder_tree *tree = &primal->chains.tree;
    const size_t size = (tree->instance->vertex_count - 1) * sizeof *tree->edges;
    if (tree->excess != primal->best_excess ? tree->excess > primal->best_excess
                                            : tree->weight > primal->best_weight) {
        return;
    }
    primal->best_weight = tree->weight;
    primal->best_excess = tree->excess;
    memcpy(primal->best, tree->edges, size);
    if (tree->excess == 0) {
        memcpy(primal->run->tree, tree->edges, size);
        primal->run->has_tree = true;
    }
}

void primal_open(primal_heuristic *primal, method_run *run, const edge_core *core,
                 const penalties *prices, arena *memory) {
    *primal = (primal_heuristic){.run = run, .best_excess = UINT32_MAX};
    chains_open(&primal->chains, core, prices, run->seed, run->limit, memory);
    ARENA_TAKE(memory, primal->draft, run->instance->vertex_count);
    ARENA_TAKE(memory, primal->best, run->instance->vertex_count);
    if (memory->status == SPANSET_OK && run->has_tree) {
        preorder_load(&primal->chains.tree, run->tree);
        keep_if_no_worse(primal);
    }
}

spanset_status primal_build(primal_heuristic *primal, const edge_list *preferred, uint64_t work,
                            spanset_error *error) {
    PASS(
        greedy_tree(primal->chains.prices, preferred, &primal->chains.limit, primal->draft, error));
    chains_start(&primal->chains, primal->draft, work);
    keep_if_no_worse(primal);
    return SPANSET_OK;
}

void primal_polish(primal_heuristic *primal, int64_t bound, uint64_t work) {
    chain_search *chains = &primal->chains;
    const uint64_t work_end = chains->work + work;
    const uint64_t stretch =
        KICKS_WORK + KICKS_WORK_PER_VERTEX * (uint64_t)chains->tree.instance->vertex_count;
    chains_start(chains, primal->best, work);
    keep_if_no_worse(primal);
    while (primal_bound(primal) > bound && chains->work < work_end &&
           !deadline_passed(&chains->limit)) {
        chains_kick(chains, work_end - chains->work < stretch ? work_end - chains->work : stretch);
        keep_if_no_worse(primal);
    }
}
