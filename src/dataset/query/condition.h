/* Conditions on tasks, as in "n <= 30 and family = genmax". docs/query.md has the syntax. */
#ifndef SPANSET_DATASET_QUERY_CONDITION_H
#define SPANSET_DATASET_QUERY_CONDITION_H

#include "dataset/query/columns.h"

#define CONDITION_MAX_LENGTH 100000
#define CONDITION_MAX_DEPTH 50

typedef enum operand_kind {
    OPERAND_COLUMN,
    OPERAND_NUMBER,
    OPERAND_TEXT, /* a pattern, in lower case */
    OPERAND_FORMULA
} operand_kind;

typedef struct operand {
    operand_kind kind;
    const char *text; /* as it was typed, without quotes */
    const column *column;
    spanset_decimal number;
    bool names_column; /* it is one, or a formula with one in it */
} operand;

/* How a comparison's left side may stand to its right. Flags, joined with |. */
enum {
    ORDER_LESS = 1,
    ORDER_EQUAL = 2,
    ORDER_GREATER = 4
};

typedef enum clause_kind {
    CLAUSE_COMPARISON,
    CLAUSE_ALL,
    CLAUSE_ANY
} clause_kind;

typedef struct clause {
    clause_kind kind;
    bool negated;
    struct clause *next; /* among its parent's parts */
    struct clause *first_part;

    operand left;
    operand right;
    unsigned orders;
    const char *difference; /* the formula left - right, if either is one */
} clause;

/* A zeroed condition holds for every row. It borrows its columns. */
typedef struct condition {
    const column_set *columns;
    const clause *root;
    unsigned needs;
    bool names[MAX_COLUMNS]; /* for each column, whether it occurs */
    arena memory;
} condition;

/* NULL text means no condition. A mistake is SPANSET_BAD_INPUT, and a word that its column can
 * never hold gets a warning. Free the condition whatever the status. */
spanset_status condition_parse(const char *text, const column_set *columns,
                               const spanset_context *context, condition *parsed,
                               spanset_error *error);

/* Fails only if a formula needs numbers beyond 64 bits. */
spanset_status condition_test(const condition *test, const task_row *row, bool *holds,
                              spanset_error *error);

/* Whether the recipe alone shows that an instance which has not been made fails the test. */
bool condition_rules_out(const condition *test, const task_row *row);

void condition_free(condition *parsed);

#endif
