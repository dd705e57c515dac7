/* The words of a condition, and what the two sides of a comparison mean. */
#ifndef SPANSET_DATASET_QUERY_OPERANDS_H
#define SPANSET_DATASET_QUERY_OPERANDS_H

#include "dataset/query/condition.h"

typedef struct condition_reader {
    const char *cursor;
    condition *parsed;
    const spanset_context *context;
    spanset_error *error;
    bool met_column; /* in the formula that was last measured */
} condition_reader;

/* Takes the token if it comes next. A token of letters is taken in any case, and only whole. */
bool reader_accept(condition_reader *reader, const char *token);

/* Fails, saying what should have stood at the cursor. */
spanset_status reader_expected(condition_reader *reader, const char *wanted);

/* Whether a formula starts at the cursor: "(n + 1) * 2" does, and "(n = 1)" does not. */
bool reader_is_at_formula(condition_reader *reader);

spanset_status reader_operand(condition_reader *reader, operand *read);

/* Fills in a comparison of the two. A side means what the other needs: a word such as 2013 or `n`
 * is text beside a column of text, and a word that is no column is a slip beside a number. */
spanset_status reader_compare(condition_reader *reader, operand left, unsigned orders,
                              operand right, clause *comparison);

#endif
