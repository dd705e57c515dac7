/* Choosing the column to branch on, by pseudocosts that strong branching initialises. */
#ifndef SPANSET_SOLVE_SEARCH_BRANCHING_H
#define SPANSET_SOLVE_SEARCH_BRANCHING_H

#include "solve/search/lp.h"
#include "solve/search/tuning.h"

static inline bool is_fractional(double value) {
    return value > INTEGRALITY_TOLERANCE && value < 1 - INTEGRALITY_TOLERANCE;
}

/* Of one column, downwards and upwards. */
typedef struct pseudocost {
    double gain[2]; /* of the objective for each unit moved, summed over the observations */
    uint32_t observations[2];
} pseudocost;

typedef struct branching_node {
    const program *model;
    lp_relaxation *lp; /* solved at the node */
    pseudocost *pseudocosts;
    int8_t *values;
    double cutoff;
} branching_node;

typedef struct branch_choice {
    uint32_t column; /* NO_INDEX if every column is fixed */
    double value;    /* the LP's */
    double gain[2]; /* expected, with the column at 0 and at 1; infinite if that prunes the child */
} branch_choice;

/* Leaves the LP with the node's basis, point and objective, but not its duals. */
spanset_status choose_branch(const branching_node *at, branch_choice *choice, spanset_error *error);

/* What the child just solved has gained on the objective `before` it. */
double gain_of_child(const lp_relaxation *lp, double before, double cutoff);

void pseudocost_record(pseudocost *pseudocosts, const branch_choice *choice, uint32_t side,
                       double gain);

#endif
