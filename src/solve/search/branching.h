/* Choosing the column to branch on, by trying some and remembering what each has gained. */
#ifndef SPANSET_SOLVE_SEARCH_BRANCHING_H
#define SPANSET_SOLVE_SEARCH_BRANCHING_H

#include "solve/search/lp.h"

typedef struct column_history {
    double gain[2]; /* of the objective for each unit moved, summed over the trials */
    uint32_t trials[2];
} column_history;

typedef struct branching_node {
    const program *model;
    lp_relaxation *lp; /* solved at the node */
    column_history *history;
    int8_t *values;
    double cutoff;
} branching_node;

typedef struct branch_choice {
    uint32_t column; /* NO_INDEX if every column is fixed */
    double value;    /* the LP's */
    double gain[2];  /* expected, with the column at 0 and at 1; infinite if that closes the case */
} branch_choice;

/* Leaves the LP with the node's basis, point and objective, but not its duals. */
spanset_status choose_branch(const branching_node *at, branch_choice *choice, spanset_error *error);

/* What the case just solved has gained on the objective `before` it. */
double gain_of_case(const lp_relaxation *lp, double before, double cutoff);

void history_record(column_history *history, const branch_choice *choice, uint32_t side,
                    double gain);

#endif
