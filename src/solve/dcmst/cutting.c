#include "solve/dcmst/cutting.h"

#include "solve/dcmst/edge_program.h"
#include "solve/search/search.h"

/* The local search may take one step for this much of the LP's work. */
enum {
    LP_WORK_PER_STEP = 60
};

typedef struct cutter {
    edge_program binary;
    uint64_t work_before;
} cutter;

static spanset_status separate(void *user, const lp_view *view, spanset_error *error) {
    cutter *state = user;
    return edge_program_separate(&state->binary, view->point, error);
}

static spanset_status find_tree(void *user, const lp_view *view, int64_t *best,
                                spanset_error *error) {
    cutter *state = user;
    tree_finder *finder = state->binary.finder;
    if (view->integral ||
        finder->chains.work - state->work_before <= view->work / LP_WORK_PER_STEP) {
        PASS(edge_program_round(&state->binary, view->point, error));
    }
    *best = finder_value(finder) < *best ? finder_value(finder) : *best;
    return SPANSET_OK;
}

spanset_status search_edges(const sieve *kept, tree_finder *finder, const edge_list *chosen,
                            int64_t goal, int64_t *bound, proof_writer *proof,
                            spanset_error *error) {
    spanset_status status = SPANSET_OK;
    subgraph edges = {0};
    cutter state = {.work_before = finder->chains.work};
    const search_problem problem = {.model = &state.binary.model,
                                    .user = &state,
                                    .separate = separate,
                                    .find_tree = find_tree,
                                    .limit = finder->run->limit,
                                    .node_domain = OVER_TREES};
    TRY(subgraph_open(&edges, &kept->prices, kept->edges.whole_edges, chosen, error));
    TRY(edge_program_open(&state.binary, &edges, &kept->cuts, finder, error));
    if (goal != BOUND_INFEASIBLE) {
        TRY(sieve_cite(kept, proof, error));
        proof_fix(proof, OVER_TREES);
    }
    TRY(branch_and_cut(&problem, &goal, bound, proof, error));
done:
    edge_program_free(&state.binary);
    subgraph_free(&edges);
    return status;
}
