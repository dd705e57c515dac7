/* The linear relaxation of a program, on Clp. It holds some of the program's rows, and follows
 * the program as that gains rows and fixes columns. Nothing that it says is trusted. */
#ifndef SPANSET_SOLVE_SEARCH_LP_H
#define SPANSET_SOLVE_SEARCH_LP_H

#include "base/deadline.h"
#include "solve/search/sparsify.h"

typedef enum lp_outcome {
    LP_OPTIMAL,
    LP_CUT_OFF, /* the objective has passed the cutoff */
    LP_INFEASIBLE,
    LP_STOPPED /* out of iterations or time, or in numerical trouble */
} lp_outcome;

typedef struct lp_row {
    uint32_t row; /* of the program */
    uint32_t idle_solves;
    double scale; /* brings its coefficients near 1 */
} lp_row;

typedef struct lp_relaxation {
    const program *model;
    deadline limit;
    void *clp;

    lp_row *rows;
    uint32_t row_count;
    uint32_t *columns; /* those of the program that were free when the LP was made */
    uint32_t column_count;

    /* After a solve. */
    lp_outcome outcome;
    double objective;
    double *point; /* for each column of the program */
    double *duals;
    uint64_t work;

    sparsifier sparse; /* its slacks follow the columns */
    double cost_scale;
    double largest_cost;       /* once scaled */
    double most_perturbation;  /* that the perturbations can add to the objective */
    double fixed_cost;         /* of the columns left out, and the program's constant */
    uint32_t *place_of_column; /* in the LP, or NO_INDEX */
    uint8_t *holds_row;        /* for each row of the program */
    uint32_t known_rows;       /* how many of those it has seen */
    size_t row_capacity, dual_capacity, holds_capacity;
    double *range; /* room for a bound of each column */
    uint8_t *saved_basis;
    size_t saved_capacity;
} lp_relaxation;

/* Starts with the permanent rows. */
spanset_status lp_open(lp_relaxation *lp, const program *model, deadline limit,
                       spanset_error *error);
void lp_free(lp_relaxation *lp);

/* Sets every column's range from `values`: 0, 1 or COLUMN_FREE for each column of the program. */
void lp_set_values(lp_relaxation *lp, const int8_t *values);

/* Runs the dual simplex method from the present basis. `iteration_limit` 0 means none. */
lp_outcome lp_solve(lp_relaxation *lp, double cutoff, uint32_t iteration_limit);

/* Solves the elastic LP, where any row may be violated at a high price. An infeasible LP then has
 * duals that prove a high bound, and the outcome is LP_CUT_OFF. */
spanset_status lp_solve_elastic(lp_relaxation *lp, spanset_error *error);

/* For each row of the LP: its dual value, and its multiplier, up to sign, in a proof of
 * infeasibility. The latter is false if Clp has none to give. */
const double *lp_duals(const lp_relaxation *lp);
bool lp_ray(const lp_relaxation *lp, double *ray);

/* Takes in the program's rows that the point violates most, up to `most`. */
spanset_status lp_add_violated(lp_relaxation *lp, uint32_t most, uint32_t *added,
                               spanset_error *error);

/* Ages the rows that are slack, and drops those that have been so for `patience` calls. */
spanset_status lp_drop_idle(lp_relaxation *lp, uint32_t patience, spanset_error *error);

/* Leaves out the columns that the program has fixed since, which makes every solve cheaper. */
spanset_status lp_drop_fixed(lp_relaxation *lp, spanset_error *error);

/* For trying a branch and coming back. The rows must not change in between. */
spanset_status lp_save_basis(lp_relaxation *lp, spanset_error *error);
void lp_restore_basis(lp_relaxation *lp);

#endif
