/* Writing the steps of a proof, as docs/certificates.md defines them. Vertices count from 0 here.
 */
#ifndef SPANSET_SOLVE_PROOF_PROOF_H
#define SPANSET_SOLVE_PROOF_PROOF_H

#include "base/text.h"

#include <spanset/graph.h>

typedef struct proof_variable {
    char kind; /* 'x' or 'z' of the edge u-v; 'l' or 'y' of the vertex u */
    uint32_t u;
    uint32_t v;
} proof_variable;

typedef struct row_multiple {
    int64_t multiplier;
    uint32_t row;
} row_multiple;

/* These append " 4 7 9", " 4-7" and " 2x4-7". */
void proof_add_vertices(text_buffer *proof, const uint32_t *vertices, size_t count);
void proof_add_edge(text_buffer *proof, spanset_edge edge);
void proof_add_term(text_buffer *proof, int64_t coefficient, proof_variable variable);

/* Writes the line that assumes a variable's value. Once that is refuted the other value holds,
 * and the row, which took the next number, stays. */
void proof_assume(text_buffer *proof, proof_variable variable, bool value);

/* Writes the line "STEP SUM", where STEP is "refute", "refute tree", "fix" or "fix tree".
 * Sorts `multiples`, to group the rows by multiplier, and leaves out those that are zero. */
void proof_sum(text_buffer *proof, const char *step, row_multiple *multiples, size_t count);

#endif
