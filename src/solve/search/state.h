/* A search in progress, and the work that it does at the node in hand. */
#ifndef SPANSET_SOLVE_SEARCH_STATE_H
#define SPANSET_SOLVE_SEARCH_STATE_H

#include "solve/search/branching.h"
#include "solve/search/nodes.h"
#include "solve/search/search.h"
#include "solve/search/tuning.h"

#include <math.h>

typedef struct search {
    const search_problem *problem;
    program *model;
    lp_relaxation lp;
    node_tree tree;
    pseudocost *pseudocosts;
    int64_t best;
    uint64_t visits;
    uint32_t dives;
    uint64_t dive_work;
    bool given_up;

    /* The node in hand. */
    uint32_t node;
    int8_t *values;
} search;

static inline node *current(const search *state) {
    return &state->tree.nodes[state->node];
}

static inline bool is_closed(const search *state) {
    return current(state)->bound >= state->best;
}

/* An LP above this proves that its node holds nothing better than the best. */
static inline double cutoff_of(const search *state) {
    return state->best == BOUND_INFEASIBLE ? HUGE_VAL : (double)state->best - 1 + CUTOFF_MARGIN;
}

bool must_stop(const search *state);

static inline bool can_go_on(const search *state) {
    return !is_closed(state) && state->lp.outcome == LP_OPTIMAL && !must_stop(state);
}

lp_view view_of(const search *state);

/* Has the problem, and then if `general` the search itself, cut off the LP's point. */
spanset_status find_cuts(search *state, const lp_view *view, bool general, uint32_t *added,
                         spanset_error *error);

/* Solves the node's LP, proves its bound, and adds cuts until more than `most_stalls` rounds in a
 * row have stalled. Only a point that is a tree is left integral. */
spanset_status cut_node(search *state, uint32_t most_stalls, spanset_error *error);

/* At the root, fixes for good what cannot be in a better tree. */
spanset_status fix_columns(search *state, spanset_error *error);

/* Rounds the LP's point step by step in search of a tree, and comes back to the node. */
spanset_status dive(search *state, spanset_error *error);

#endif
