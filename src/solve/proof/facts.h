/* The facts of docs/certificates.md: inequalities that the checker knows to hold for every tree.
 * A search finds far more of them than its proof will cite, so a fact can be spelled into a buffer,
 * kept as a string, and given to proof_state_spelled later. Vertices count from 0 here. */
#ifndef SPANSET_SOLVE_PROOF_FACTS_H
#define SPANSET_SOLVE_PROOF_FACTS_H

#include "base/text.h"

#include <spanset/graph.h>

/* Each is named by a list of vertices. */
typedef enum fact_kind {
    FACT_SIZE,
    FACT_BOUND,
    FACT_SUBTOUR,
    FACT_TOUCH,
    FACT_EDGE, /* its two ends */
    FACT_PARENT,
    FACT_CUT,
    FACT_DEGREE,
    FACT_LEAVES,
    FACT_STAR, /* the centre, and then the set */
    FACT_OUT_STAR,
    FACT_COVER
} fact_kind;

void fact_spell(text_buffer *fact, fact_kind kind, const uint32_t *vertices, size_t count);

/* Adds a vertex to the list of the fact spelled last. */
void fact_add_vertex(text_buffer *fact, uint32_t vertex);

/* Adds a summand to half a sum of facts, or begins one if the buffer is empty. */
void fact_spell_in_half(text_buffer *fact, fact_kind kind, const uint32_t *vertices, size_t count);

#endif
