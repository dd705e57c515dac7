/* The statements of a proof. docs/certificates.md says why each is valid. */
#ifndef SPANSET_CHECK_RULES_H
#define SPANSET_CHECK_RULES_H

#include "base/wide.h"
#include "check/knowledge.h"

/* Reads a fact or a step, and applies it. */
spanset_status read_statement(knowledge *known);

/* Reads a fact that holds for every spanning tree, and adds its row. */
spanset_status read_fact(knowledge *known);

/* Read what follows the words "refute" and "fix". */
spanset_status read_refutation(knowledge *known);
spanset_status read_fixing(knowledge *known);

/* Sets `slack` to `total` plus the most that free edges can contribute to known->sum in a spanning
 * tree, or makes it negative if the known edges allow no tree. If `fixing`, each edge that would
 * leave it negative is then fixed at 0. */
spanset_status best_tree(knowledge *known, bool fixing, wide total, int64_t *slack);

/* Reads a proof that no tree's scaled value is below `lower_bound`, or, if that is NULL, that
 * there is no tree. */
spanset_status read_proof(const tree_instance *instance, const int64_t *lower_bound, reader *in);

/* total += a * b, rejecting the line on overflow. */
static inline spanset_status add_product(knowledge *known, int64_t *total, int64_t a, int64_t b) {
    int64_t product = 0;
    if (__builtin_mul_overflow(a, b, &product) || __builtin_add_overflow(*total, product, total) ||
        *total == INT64_MIN || *total == INT64_MAX) {
        return REJECT(known->in, "the arithmetic of this line does not fit in 64 bits");
    }
    return SPANSET_OK;
}

/* A slack is added up in 128 bits, so that whether it fits does not depend on the order. */
static inline spanset_status narrow_slack(knowledge *known, wide total, int64_t *slack) {
    const bool fits = total.high == wide_of((int64_t)total.low).high;
    *slack = 0;
    return add_product(known, slack, 1, fits ? (int64_t)total.low : INT64_MAX);
}

static inline spanset_status add_to_sum(knowledge *known, int64_t multiplier, known_term term) {
    if (!known->in_sum[term.variable]) {
        known->in_sum[term.variable] = true;
        known->summed[known->summed_count++] = term.variable;
    }
    return add_product(known, &known->sum[term.variable], multiplier, term.coefficient);
}

/* Removes one term from the sum, which must have one. */
static inline known_term take_from_sum(knowledge *known) {
    const uint32_t variable = known->summed[--known->summed_count];
    const known_term term = {known->sum[variable], variable};
    known->sum[variable] = 0;
    known->in_sum[variable] = false;
    return term;
}

#endif
