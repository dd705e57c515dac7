/* Writes a proof, as docs/certificates.md defines it. The writer numbers the rows as the checker
 * will, and hands out handles to them. To refute the supposition by a fact:
 *
 *     proof_cite(proof, 1, proof->supposition);
 *     proof_cite(proof, 2, proof_state(proof, FACT_BOUND, &vertex, 1));
 *     proof_refute(proof, OVER_TREES);
 *
 * No call fails visibly: ask for proof_status once, at the end. Vertices count from 0 here. */
#ifndef SPANSET_SOLVE_PROOF_PROOF_H
#define SPANSET_SOLVE_PROOF_PROOF_H

#include "solve/proof/facts.h"

/* Valid until an assumption made before the row is refuted. */
typedef struct proof_row {
    uint32_t number;
} proof_row;

typedef struct proof_variable {
    char letter;
    uint32_t u;
    uint32_t v;
} proof_variable;

static inline proof_variable edge_variable(spanset_edge edge) {
    return (proof_variable){'x', edge.u, edge.v};
}

static inline proof_variable arc_variable(uint32_t tail, uint32_t head) {
    return (proof_variable){'z', tail, head};
}

static inline proof_variable leaf_variable(uint32_t vertex) {
    return (proof_variable){'l', vertex, vertex};
}

static inline proof_variable branch_variable(uint32_t vertex) {
    return (proof_variable){'y', vertex, vertex};
}

/* The points over which the checker maximises a sum. */
typedef enum sum_domain {
    OVER_BOX,  /* each free variable is 0 or 1 */
    OVER_TREES /* and the edges form a spanning tree */
} sum_domain;

/* A zeroed writer begins a whole proof. Other modules read only `supposition`. */
typedef struct proof_writer {
    proof_row supposition; /* the row whose refutation ends this proof */
    text_buffer text;
    proof_row newest;
    proof_row inherited; /* the newest row when the writer was forked */
    bool is_complete;

    proof_row *assumptions; /* those still open, the supposition apart */
    size_t depth, assumption_capacity;
    struct citation *sum; /* for the next step */
    size_t sum_length, sum_capacity;
} proof_writer;

/* Leaves a zeroed writer. */
void proof_free(proof_writer *proof);

/* Frees `proof`, and moves `other` into its place. */
void proof_replace(proof_writer *proof, proof_writer *other);

static inline spanset_status proof_status(const proof_writer *proof, spanset_error *error) {
    return text_status(&proof->text, error);
}

static inline bool proof_has_failed(const proof_writer *proof) {
    return proof->text.failed;
}

static inline size_t proof_bytes(const proof_writer *proof) {
    return proof->text.length;
}

/* Only as a proof's first call. */
void proof_set_root(proof_writer *proof, uint32_t vertex);

/* Facts. */

proof_row proof_state(proof_writer *proof, fact_kind kind, const uint32_t *vertices, size_t count);
proof_row proof_state_spelled(proof_writer *proof, const char *fact);

/* Assumptions. Once one is refuted, its handle stands for the opposite. */

/* These three, in this order, assume that the terms sum to at least `least`. */
void proof_begin_assumption(proof_writer *proof);
void proof_add_term(proof_writer *proof, int64_t coefficient, proof_variable variable);
proof_row proof_end_assumption(proof_writer *proof, int64_t least);

proof_row proof_assume_value(proof_writer *proof, proof_variable variable, bool value);

/* Steps. Each uses up the sum of the rows cited since the last. */

void proof_cite(proof_writer *proof, int64_t multiplier, proof_row row);

/* Fixes the variables that the sum leaves one value. */
void proof_fix(proof_writer *proof, sum_domain domain);

/* The sum is a contradiction. Closes the newest open assumption, or else the supposition. */
void proof_refute(proof_writer *proof, sum_domain domain);

/* Parts written apart, so that a solver can try several and keep the best. A fork may cite the rows
 * of `proof`, which must have no open assumption. It owns nothing until it is written to. */

/* A writer for the rest of the proof. */
proof_writer proof_fork(const proof_writer *proof);

/* A writer for the refutation of the assumption that `proof` will make next. That can wait until
 * the part has shown how strong a lemma it proves. */
proof_writer proof_fork_lemma(const proof_writer *proof);

/* Appends a complete part, with the effect of proof_refute. */
void proof_join(proof_writer *proof, const proof_writer *part);

/* Giving up a search. */

/* A place with no open assumption. A zeroed one is the start of a whole proof. */
typedef struct proof_checkpoint {
    size_t length;
    proof_row newest;
} proof_checkpoint;

proof_checkpoint proof_save(const proof_writer *proof);

/* Takes back all lines since. Rows cited for the next step stay cited. */
void proof_rewind(proof_writer *proof, proof_checkpoint checkpoint);

#endif
