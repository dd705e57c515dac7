#include "solve/dcmst/cutting.h"

#include "solve/dcmst/edge_program.h"
#include "solve/search/search.h"

typedef struct cutter {
    edge_program ip;
    uint64_t work_before;
} cutter;

static spanset_status separate(void *user, const lp_view *view, spanset_error *error) {
    cutter *state = user;
    return edge_program_separate(&state->ip, view->point, error);
}

static spanset_status find_tree(void *user, const lp_view *view, int64_t *best,
                                spanset_error *error) {
    cutter *state = user;
    primal_heuristic *primal = state->ip.primal;
    if (view->integral ||
        primal->chains.work - state->work_before <= view->work / SEARCH_LP_WORK_PER_STEP) {
        PASS(edge_program_round(&state->ip, view->point, error));
    }
    *best = primal_bound(primal) < *best ? primal_bound(primal) : *best;
    return SPANSET_OK;
}

spanset_status search_edges(const reduced_problem *reduced, primal_heuristic *primal,
                            const edge_list *chosen, int64_t cutoff, int64_t *bound,
                            proof_writer *proof, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    subgraph edges = {0};
    cutter state = {.work_before = primal->chains.work};
    const search_problem problem = {.model = &state.ip.model,
                                    .user = &state,
                                    .separate = separate,
                                    .find_tree = find_tree,
                                    .limit = primal->run->limit,
                                    .node_domain = OVER_TREES};
    TRY(subgraph_open(&edges, &reduced->prices, reduced->edges.original_edges, chosen, error));
    TRY(edge_program_open(&state.ip, &edges, &reduced->cuts, primal, error));
    if (cutoff != BOUND_INFEASIBLE) {
        TRY(reduction_cite(reduced, proof, error));
        proof_fix(proof, OVER_TREES);
    }
    TRY(branch_and_cut(&problem, &cutoff, bound, proof, error));
done:
    edge_program_free(&state.ip);
    subgraph_free(&edges);
    return status;
}
