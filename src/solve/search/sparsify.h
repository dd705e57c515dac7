/* Sparsifying rows for the simplex method. A row on the edges within a set of vertices is dense.
 * With a slack column, a degree row becomes an equation. Subtracting multiples of those leaves the
 * edges that leave the set, and slacks that are mostly 0. Proofs never see this form. */
#ifndef SPANSET_SOLVE_SEARCH_SPARSIFY_H
#define SPANSET_SOLVE_SEARCH_SPARSIFY_H

#include "base/memory.h"
#include "solve/search/program.h"

/* A degree row with its slack, on the LP's columns. */
typedef struct degree_equation {
    uint32_t row;    /* of the program */
    uint32_t first;  /* its columns are members[first .. the next one's first) */
    double capacity; /* the most that they may sum to */
    double multiple;
    bool touched;
} degree_equation;

typedef struct sparsifier {
    /* By ascending row. The slack of equation i is the LP's column `column_count + i`. */
    degree_equation *equations;
    uint32_t count;
    uint32_t column_count;
    uint32_t *members;
    uint32_t (*ends)[2]; /* the equations of each column, with `count` for none */
    double *coefficients;
    uint32_t *touched;
    int *new_columns;
    double *new_elements;
    arena memory;
} sparsifier;

/* Finds the rows marked ROW_DEGREE that have a column in the LP. */
spanset_status sparsifier_open(sparsifier *sparse, const program *model,
                               const uint32_t *place_of_column, uint32_t column_count,
                               spanset_error *error);
void sparsifier_free(sparsifier *sparse);

/* The equation that a row of the program is, or NO_INDEX. */
uint32_t equation_of_row(const sparsifier *sparse, uint32_t row_index);

/* Rewrites a row and its right side in place, unless it would grow SPARSIFY_GROWTH times, and
 * returns its length. */
uint32_t sparsify_row(sparsifier *sparse, int *columns, double *elements, uint32_t length,
                      double *least);

#endif
