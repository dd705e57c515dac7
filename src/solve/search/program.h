/* A 0/1 program in exact integers, each of whose rows remembers why it is valid. */
#ifndef SPANSET_SOLVE_SEARCH_PROGRAM_H
#define SPANSET_SOLVE_SEARCH_PROGRAM_H

#include "graph/instance.h"
#include "solve/proof/proof.h"

#include <assert.h>

#define COLUMN_FREE (-1)

typedef struct column {
    proof_variable variable;
    int64_t cost;
    uint8_t priority; /* branching waits until every column of a higher one is integral */
    /* Added to the cost in the LP alone. A tiny perturbation towards a known tree picks a nearly
     * connected point of a large optimal face, and keeps the LP from wandering over the rest. */
    float perturbation;
} column;

typedef struct term {
    int32_t coefficient;
    uint32_t column;
} term;

typedef struct row_multiple {
    int64_t multiplier;
    uint32_t row; /* of the program */
} row_multiple;

/* `scale` times the objective, or times a lemma's left side, less multiples of rows. */
typedef struct row_sum {
    int64_t scale;
    row_multiple *multiples; /* from malloc */
    uint32_t count;
} row_sum;

enum row_flags {
    ROW_EQUATION = 1,
    ROW_AT_START = 2,  /* in the LP from the start */
    ROW_PERMANENT = 4, /* that, and never dropped from it */
    ROW_OF_TREES = 8,  /* every spanning tree's x satisfies it, so a sum over trees omits it */
    ROW_DEGREE = 16,   /* permanent, with coefficients of -1; no column is in three such rows */
    ROW_GIVEN = 32     /* the proof holds it before the search begins */
};

/* The sum of the terms is at least `least`. Columns fixed when the row was added are left out. */
typedef struct row {
    term *terms;
    uint32_t term_count;
    uint32_t flags;
    int64_t least;
    /* One of these says why it holds. */
    char *fact;          /* as proof/facts.h spells it */
    row_sum lemma;       /* a sum that refutes its opposite */
    proof_row given;     /* with ROW_GIVEN */
    uint32_t next_alike; /* in the chain of rows with one hash */
} row;

/* A sum that fixed columns for good, when there were `row_count` rows. */
typedef struct fixing {
    row_sum sum;
    uint32_t row_count;
} fixing;

typedef struct program {
    column *columns;
    uint32_t column_count;
    int8_t *values;   /* 0, 1 or COLUMN_FREE */
    int64_t constant; /* of the objective, which is minimised */

    row *rows;
    uint32_t row_count;
    fixing *fixings;
    size_t fixing_count;

    /* The row being built: its terms, and its spelling if it is a fact. */
    term *draft;
    uint32_t draft_count;
    text_buffer fact;
    uint32_t latest; /* the row last finished, which may be an older twin; or NO_INDEX */

    bool is_full; /* a search stopped because it held all the memory that it may */
    size_t bytes; /* roughly, of all rows and fixings */
    size_t row_capacity, fixing_capacity;
    uint32_t *buckets;
    int64_t *reduced; /* room for a coefficient for each column */
} program;

/* The columns start free and zeroed, for the caller to describe. A variable of the proof that has
 * no column must be fixed at 0 already, or only ever be best at 0. */
spanset_status program_open(program *model, uint32_t column_count, spanset_error *error);
void program_free(program *model);

/* Adds to the draft. A column may appear once in a row. */
static inline void program_term(program *model, int32_t coefficient, uint32_t column_index) {
    assert(column_index < model->column_count && model->draft_count < model->column_count);
    model->draft[model->draft_count++] = (term){coefficient, column_index};
}

/* Finishes the draft as the fact spelled in model->fact, and clears both.
 * A row that is there already, or that the fixed columns satisfy, is not added again. */
spanset_status program_add_fact(program *model, int64_t least, uint32_t flags,
                                spanset_error *error);

/* Finishes the draft as a row that the proof already holds. */
spanset_status program_add_given(program *model, int64_t least, proof_row given,
                                 spanset_error *error);

/* Finishes the draft as a lemma, which takes over the sum even on failure. */
spanset_status program_add_lemma(program *model, int64_t least, row_sum sum, spanset_error *error);

/* Whether the fixed columns still leave a way to violate the row. */
bool row_can_fail(const program *model, const row *inequality);

/* The row's left side at a point, less its right side. */
double row_slack(const row *inequality, const double *point);

#endif
