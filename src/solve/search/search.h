/* Branch-and-cut over a 0/1 program, ending in a proof of the bound that it reaches. It adds
 * general cuts of its own; the problem supplies its facts and its trees. */
#ifndef SPANSET_SOLVE_SEARCH_SEARCH_H
#define SPANSET_SOLVE_SEARCH_SEARCH_H

#include "solve/method.h"
#include "solve/search/program.h"

/* What the problem is shown of the LP at a node. */
typedef struct lp_view {
    const double *point; /* a value for each column */
    double objective;
    uint32_t depth;
    int64_t bound; /* proved so far for the whole search: no tree is better */
    bool integral;
    bool stalled;  /* cutting is over, and the search will branch unless a tree ends it */
    uint64_t work; /* simplex iterations so far, weighted by size: a clock that repeats exactly */
} lp_view;

typedef struct search_problem {
    program *model;
    void *user;
    /* Adds facts that the point violates. If an integral point is no tree, it must add one. */
    spanset_status (*separate)(void *user, const lp_view *view, spanset_error *error);
    /* Looks for a tree near the point, and lowers `*best` if it finds a better one. It is called
     * at every node and every round at the root, so it rations itself; but it must take an integral
     * point that is a tree. */
    spanset_status (*find_tree)(void *user, const lp_view *view, int64_t *best,
                                spanset_error *error);

    deadline limit;
    /* As lp_view counts it; 0: none. The root's cuts may pass it, unless the model is partial. */
    uint64_t work_limit;
    int64_t known_bound; /* proved elsewhere, so a tree of this value ends the search; 0: none */
    bool is_partial; /* its rows may let through an integral point that is no tree, which ends the
                        search */
    sum_domain node_domain; /* of the sums that close nodes */
} search_problem;

/* `*best` is the value to beat, or BOUND_INFEASIBLE if there is none yet. `*lower_bound` receives
 * the bound proved, at most `*best`, and `proof` (unless NULL) the rest of a proof of it. */
spanset_status branch_and_cut(const search_problem *problem, int64_t *best, int64_t *lower_bound,
                              proof_writer *proof, spanset_error *error);

#endif
