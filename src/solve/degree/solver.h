/* One of MBV, MDS and ML being solved: its local search, and the search of one formulation at a
 * time. */
#ifndef SPANSET_SOLVE_DEGREE_SOLVER_H
#define SPANSET_SOLVE_DEGREE_SOLVER_H

#include "solve/degree/model.h"
#include "solve/degree/swaps.h"
#include "solve/search/search.h"

typedef struct degree_solver {
    method_run *run;
    swap_search swaps;
    degree_model model;

    /* What every proof of this solver follows: the root, and the lemmas of MDS. Until the solver
     * ends, the run's proof is the best fork of it. */
    proof_writer opening;
    bool proves_lemma; /* it solves ML or MBV on behalf of MDS */
    /* What the lemmas have shown of every tree; 0 if there are none. */
    int64_t least_leaves;
    int64_t least_branches;
    proof_row branch_lemma;

    bool is_full;           /* a search has used up its memory, so more work would not help */
    uint64_t work_at_start; /* of the local search, when the present model was opened */
    uint32_t attempts;      /* to make a tree of an LP's point */
} degree_solver;

static inline bool is_finished(const degree_solver *solver) {
    return solver->swaps.best <= solver->run->lower_bound || deadline_passed(&solver->run->limit);
}

/* Replaces the run's proof if this bound is better, and frees whichever is left over. */
void offer_proof(degree_solver *solver, int64_t bound, proof_writer *proof);

/* The bound that pendant vertices give: weak, but found and checked in linear time. */
spanset_status prove_pendant_bound(degree_solver *solver, spanset_error *error);

/* Raises the scores of the edges of a few long paths above all others, and sets them `in_tree`.
 * It needs a search that has held no tree yet. */
spanset_status favour_long_paths(swap_search *swaps, spanset_error *error);

/* After that: raises by less the scores of the edges that join the paths at few vertices. */
void favour_hubs(swap_search *swaps);

/* Loads the run's tree into the local search, or else a greedy one. */
spanset_status make_first_tree(degree_solver *solver, spanset_error *error);

/* Local search with no LP to guide it. Each starts from the run's tree. */
void reduce_leaves(degree_solver *solver, uint64_t work);
void reduce_leaves_around_branches(degree_solver *solver, uint64_t work);
void reduce_objective(degree_solver *solver, uint64_t work);

/* The search's `find_tree`. */
spanset_status find_tree_near(void *user, const lp_view *view, int64_t *best, spanset_error *error);

/* Branch-and-cut on this formulation, until the LP has done this much work. */
spanset_status search_formulation(degree_solver *solver, formulation form, uint64_t work,
                                  spanset_error *error);

/* The same among the trees that branch only where the best one does. This proves nothing. */
spanset_status search_around_branches(degree_solver *solver, uint64_t work, spanset_error *error);

#endif
