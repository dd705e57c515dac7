/* Making rows sparse for the simplex method. A row on the edges within a set of vertices is long.
 * With a slack column, a degree row becomes an equation; and less multiples of those, the row keeps
 * only the edges that leave the set, and slacks that are mostly 0. Proofs never see this form. */
#ifndef SPANSET_SOLVE_SEARCH_FOLDING_H
#define SPANSET_SOLVE_SEARCH_FOLDING_H

#include "base/memory.h"
#include "solve/search/program.h"

/* Most slacks stay out of the basis, so folding pays even if it makes a row somewhat longer. */
#define FOLD_GROWTH 2

/* A degree row, on the LP's columns. */
typedef struct fold {
    uint32_t row;   /* of the program */
    uint32_t first; /* its columns are members[first .. the next fold's first) */
    double room;    /* the most that they may sum to */
    double multiple;
    bool touched;
} fold;

typedef struct folding {
    fold *folds; /* by ascending row; fold f's slack is the LP's column `column_count + f` */
    uint32_t count;
    uint32_t column_count;
    uint32_t *members;
    uint32_t (*ends)[2]; /* the folds of each column, with `count` for none */
    double *coefficients;
    uint32_t *touched;
    int *new_columns;
    double *new_elements;
    arena memory;
} folding;

/* Finds the rows marked ROW_DEGREE that have a column in the LP. */
spanset_status folding_open(folding *folded, const program *model, const uint32_t *place_of_column,
                            uint32_t column_count, spanset_error *error);
void folding_free(folding *folded);

/* The fold that a row of the program is, or NO_INDEX. */
uint32_t fold_of_row(const folding *folded, uint32_t row_index);

/* Rewrites a row and its right side in place, unless it would grow by FOLD_GROWTH times, and
 * returns its length. */
uint32_t fold_row(folding *folded, int *columns, double *elements, uint32_t length, double *least);

#endif
