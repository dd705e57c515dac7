/* Weighted sums of rows. The slack of one is the most by which its left side can exceed its right:
 * a negative slack is a contradiction, and a small one leaves some variables only one value. */
#include "check/rules.h"

#include <inttypes.h>
#include <stdlib.h>

static spanset_status add_row(knowledge *known, int64_t multiplier, int64_t number,
                              int64_t *slack) {
    if (number < 0 || (uint64_t)number >= known->row_count) {
        return REJECT(known->in, "there is no row %" PRId64 " here", number);
    }
    const known_row *row = &known->rows[number];
    if (multiplier < 0 && !row->equation) {
        return REJECT(known->in,
                      "row %" PRId64 " is an inequality, so its multiplier cannot be negative",
                      number);
    }
    for (size_t index = row->first; index < row->end; index++) {
        const known_term term = known->terms[index];
        if (known->values[term.variable] != ZERO) {
            PASS(add_to_sum(known, multiplier, term));
        }
    }
    return add_product(known, slack, -multiplier, row->least);
}

/* "3* 0 7 2* 5" is three times rows 0 and 7, plus twice row 5. */
static spanset_status add_rows(knowledge *known, int64_t *slack) {
    for (int64_t multiplier = 1; !line_is_over(known->in);) {
        int64_t number = 0;
        PASS(read_integer(known->in, -INT64_MAX, INT64_MAX, &number));
        if (take_mark(known->in, '*')) {
            multiplier = number;
        } else {
            PASS(add_row(known, multiplier, number, slack));
        }
    }
    return SPANSET_OK;
}

static spanset_status read_sum(knowledge *known, bool fixing, int64_t *slack) {
    const bool over_trees = take_word(known->in, "tree");
    const uint32_t first_independent = over_trees ? known->instance->edge_count : 0;
    PASS(add_rows(known, slack));
    wide total = wide_of(*slack);
    for (size_t index = 0; index < known->summed_count; index++) {
        const uint32_t variable = known->summed[index];
        const bool chosen = known->values[variable] == FREE && variable >= first_independent &&
                            known->sum[variable] > 0;
        if (chosen || known->values[variable] == ONE) {
            total = wide_add(total, wide_of(known->sum[variable]));
        }
    }
    PASS(over_trees ? best_tree(known, fixing, total, slack) : narrow_slack(known, total, slack));
    if (*slack < 0) {
        note_contradiction(known);
    }
    while (known->summed_count > 0) {
        const known_term term = take_from_sum(known);
        if (fixing && *slack >= 0 && term.variable >= first_independent &&
            known->values[term.variable] == FREE && llabs(term.coefficient) > *slack) {
            fix_variable(known, term.variable, term.coefficient > 0 ? ONE : ZERO);
        }
    }
    return SPANSET_OK;
}

spanset_status read_refutation(knowledge *known) {
    int64_t slack = 0;
    PASS(read_sum(known, false, &slack));
    if (known->absurd_from == 0) {
        return REJECT(known->in, "this sum is no contradiction: its slack is %" PRId64, slack);
    }
    close_scope(known);
    return SPANSET_OK;
}

spanset_status read_fixing(knowledge *known) {
    int64_t slack = 0;
    PASS(read_sum(known, true, &slack));
    sweep_zeros(known);
    return SPANSET_OK;
}
