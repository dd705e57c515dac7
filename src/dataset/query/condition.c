/* Testing a row against a parsed condition. */
#include "dataset/query/condition.h"

#include "dataset/manifest/formula.h"
#include "dataset/store/credit.h"

#include <fnmatch.h>
#include <stdio.h>
#include <string.h>

typedef struct tester {
    const column_set *columns;
    const task_row *row;
    bool is_undefined; /* the formula in hand has no value */
    bool is_guess;
} tester;

static void read_cell(tester *test, const column *asked, cell *value) {
    test->is_guess |= column_is_unknown(asked, test->row->instance) ||
                      (column_is_of_task(asked) && !test->row->has_task);
    column_read(asked, test->row, value);
}

static unsigned order_of(int sign) {
    if (sign == 0) {
        return ORDER_EQUAL;
    }
    return sign < 0 ? ORDER_LESS : ORDER_GREATER;
}

static spanset_status look_up(void *scope, const char *name, spanset_decimal *number,
                              spanset_error *error) {
    tester *test = scope;
    const column *asked = NULL;
    cell value;
    PASS(columns_require(test->columns, name, strlen(name), &asked, error));
    read_cell(test, asked, &value);
    if (value.kind != CELL_NUMBER) {
        test->is_undefined = true;
        return FAIL(error, SPANSET_BAD_INPUT, "the cell is empty");
    }
    *number = value.number;
    return SPANSET_OK;
}

static spanset_status test_formula(const clause *comparison, tester *test, bool *holds,
                                   spanset_error *error) {
    int sign = 0;
    test->is_undefined = false;
    const spanset_status status =
        formula_sign(comparison->difference, look_up, test, &sign, &test->is_undefined, error);
    *holds = status == SPANSET_OK && (order_of(sign) & comparison->orders) != 0;
    if (status == SPANSET_OK || test->is_undefined) {
        return SPANSET_OK;
    }
    error_locate(error, test->row->instance->recipe.name, 0);
    return status;
}

static void read_operand(const operand *side, tester *test, cell *value) {
    if (side->kind == OPERAND_COLUMN) {
        read_cell(test, side->column, value);
    } else {
        value->kind = side->kind == OPERAND_NUMBER ? CELL_NUMBER : CELL_TEXT;
        value->number = side->number;
        value->text = side->text;
    }
}

/* A text also matches itself, whatever characters it holds. */
static bool matches(const char *text, const operand *side, const char *pattern) {
    if (ascii_equal_ignoring_case(text, pattern)) {
        return true;
    }
    if (side->kind != OPERAND_TEXT || strpbrk(pattern, "*?[") == NULL) {
        return false;
    }
    char folded[CREDIT_CELL_SIZE];
    (void)snprintf(folded, sizeof folded, "%s", text);
    name_fold(folded);
    return fnmatch(pattern, folded, 0) == 0;
}

/* An empty cell equals only '', and is neither less nor greater than anything. */
static bool test_cells(const clause *comparison, tester *test) {
    cell left;
    cell right;
    read_operand(&comparison->left, test, &left);
    read_operand(&comparison->right, test, &right);
    if (left.kind == CELL_NUMBER && right.kind == CELL_NUMBER) {
        return (order_of(spanset_decimal_compare(left.number, right.number)) &
                comparison->orders) != 0;
    }
    return (left.kind == CELL_TEXT || right.kind == CELL_TEXT) &&
           matches(cell_text(&left), &comparison->right, cell_text(&right));
}

/* The parser bounds the depth. */
static spanset_status test_clause(const clause *tested, tester *test, bool *holds,
                                  spanset_error *error) {
    if (tested->kind != CLAUSE_COMPARISON) {
        const bool undecided = tested->kind == CLAUSE_ALL;
        *holds = undecided;
        for (const clause *part = tested->first_part; part != NULL && *holds == undecided;
             part = part->next) {
            PASS(test_clause(part, test, holds, error));
        }
    } else if (tested->difference != NULL) {
        PASS(test_formula(tested, test, holds, error));
    } else {
        *holds = test_cells(tested, test);
    }
    *holds = *holds != tested->negated;
    return SPANSET_OK;
}

spanset_status condition_test(const condition *test, const task_row *row, bool *holds,
                              spanset_error *error) {
    *holds = true;
    return test->root != NULL
               ? test_clause(test->root, &(tester){test->columns, .row = row}, holds, error)
               : SPANSET_OK;
}

bool condition_rules_out(const condition *test, const task_row *row) {
    tester unmade = {test->columns, .row = row};
    spanset_error ignored;
    bool holds = true;
    return test->root != NULL && test_clause(test->root, &unmade, &holds, &ignored) == SPANSET_OK &&
           !holds && !unmade.is_guess;
}

void condition_free(condition *parsed) {
    arena_free(&parsed->memory);
    *parsed = (condition){0};
}
