/* Recursive descent over this grammar, whose operands are those of operands.h:
 *
 *     any        = all {"or" all}
 *     all        = factor {"and" factor}
 *     factor     = {"not"} ("(" any ")" | operand ["not"] "in" list | operand relation operand ...)
 *     list       = item | "(" item {"," item} ")"
 *     item       = operand [".." operand]
 */
#include "dataset/query/operands.h"

#include <stdio.h>
#include <string.h>

typedef struct relation {
    const char *token;
    unsigned orders;
    bool negated;
} relation;

/* No token comes after one that it starts with. */
static const relation relations[] = {{"<=", ORDER_LESS | ORDER_EQUAL, false},
                                     {"≤", ORDER_LESS | ORDER_EQUAL, false},
                                     {">=", ORDER_GREATER | ORDER_EQUAL, false},
                                     {"≥", ORDER_GREATER | ORDER_EQUAL, false},
                                     {"!=", ORDER_EQUAL, true},
                                     {"<>", ORDER_EQUAL, true},
                                     {"≠", ORDER_EQUAL, true},
                                     {"!~", ORDER_EQUAL, true},
                                     {"<", ORDER_LESS, false},
                                     {">", ORDER_GREATER, false},
                                     {"==", ORDER_EQUAL, false},
                                     {"=", ORDER_EQUAL, false},
                                     {"~", ORDER_EQUAL, false},
                                     {"like", ORDER_EQUAL, false}};

static const relation *accept_relation(condition_reader *reader) {
    for (size_t index = 0; index < COUNT_OF(relations); index++) {
        if (reader_accept(reader, relations[index].token)) {
            return &relations[index];
        }
    }
    return NULL;
}

/* Makes a clause at the end of a list of parts, and moves the end on. */
static spanset_status append(condition_reader *reader, clause ***end, clause **part) {
    if (ARENA_TAKE(&reader->parsed->memory, *part, 1) == NULL) {
        return FAIL_MEMORY(reader->error);
    }
    **end = *part;
    *end = &(*part)->next;
    return SPANSET_OK;
}

static spanset_status append_comparison(condition_reader *reader, clause ***end, operand left,
                                        relation how, operand right) {
    clause *part = NULL;
    PASS(append(reader, end, &part));
    PASS(reader_compare(reader, left, how.orders, right, part));
    part->negated = how.negated;
    return SPANSET_OK;
}

static spanset_status read_item(condition_reader *reader, operand subject, clause *item) {
    operand first;
    operand last;
    PASS(reader_operand(reader, &first));
    if (!reader_accept(reader, "..")) {
        return reader_compare(reader, subject, ORDER_EQUAL, first, item);
    }
    clause **end = &item->first_part;
    item->kind = CLAUSE_ALL;
    PASS(reader_operand(reader, &last));
    PASS(append_comparison(reader, &end, subject, (relation){.orders = ORDER_GREATER | ORDER_EQUAL},
                           first));
    return append_comparison(reader, &end, subject, (relation){.orders = ORDER_LESS | ORDER_EQUAL},
                             last);
}

static spanset_status read_list(condition_reader *reader, operand subject, clause *list) {
    static const char *const brackets[][3] = {
        {"(", ")", "',' or ')'"}, {"[", "]", "',' or ']'"}, {"{", "}", "',' or '}'"}};
    size_t kind = 0;
    while (kind < COUNT_OF(brackets) && !reader_accept(reader, brackets[kind][0])) {
        kind++;
    }
    clause **end = &list->first_part;
    list->kind = CLAUSE_ANY;
    do {
        clause *item = NULL;
        PASS(append(reader, &end, &item));
        PASS(read_item(reader, subject, item));
    } while (reader_accept(reader, ","));
    return kind == COUNT_OF(brackets) || reader_accept(reader, brackets[kind][1])
               ? SPANSET_OK
               : reader_expected(reader, brackets[kind][2]);
}

/* A chain such as 20 <= n <= 50 holds if each link does. */
static spanset_status read_comparisons(condition_reader *reader, clause *read) {
    operand left;
    PASS(reader_operand(reader, &left));
    read->negated = reader_accept(reader, "not");
    if (reader_accept(reader, "in")) {
        return read_list(reader, left, read);
    }
    clause **end = &read->first_part;
    read->kind = CLAUSE_ALL;
    for (const relation *how = NULL; (how = accept_relation(reader)) != NULL;) {
        operand right;
        PASS(reader_operand(reader, &right));
        PASS(append_comparison(reader, &end, left, *how, right));
        left = right;
    }
    return read->first_part != NULL ? SPANSET_OK
                                    : reader_expected(reader, "one of = != < <= > >= or 'in'");
}

static spanset_status read_joined(condition_reader *reader, clause_kind kind, unsigned depth,
                                  clause *read);

static spanset_status read_factor(condition_reader *reader, unsigned depth, clause *read) {
    bool negated = false;
    while (reader_accept(reader, "not") || reader_accept(reader, "!")) {
        negated = !negated;
    }
    if (reader_is_at_formula(reader) || !reader_accept(reader, "(")) {
        PASS(read_comparisons(reader, read));
    } else if (depth == CONDITION_MAX_DEPTH) {
        return FAIL(reader->error, SPANSET_BAD_INPUT,
                    "it is past the limit of %d levels of parentheses", CONDITION_MAX_DEPTH);
    } else {
        PASS(read_joined(reader, CLAUSE_ANY, depth + 1, read));
        if (!reader_accept(reader, ")")) {
            return reader_expected(reader, "'and', 'or' or ')'");
        }
    }
    read->negated = read->negated != negated;
    return SPANSET_OK;
}

static spanset_status read_joined(condition_reader *reader, clause_kind kind, unsigned depth,
                                  clause *read) {
    const bool all = kind == CLAUSE_ALL;
    clause **end = &read->first_part;
    read->kind = kind;
    do {
        clause *part = NULL;
        PASS(append(reader, &end, &part));
        PASS(all ? read_factor(reader, depth, part) : read_joined(reader, CLAUSE_ALL, depth, part));
    } while (reader_accept(reader, all ? "and" : "or") ||
             reader_accept(reader, all ? "&&" : "||") || reader_accept(reader, all ? "&" : "|"));
    return SPANSET_OK;
}

static spanset_status read_all(condition_reader *reader) {
    clause *root = NULL;
    if (strlen(reader->cursor) > CONDITION_MAX_LENGTH) {
        return FAIL(reader->error, SPANSET_BAD_INPUT, "it is past the limit of %d characters",
                    CONDITION_MAX_LENGTH);
    }
    if (ARENA_TAKE(&reader->parsed->memory, root, 1) == NULL) {
        return FAIL_MEMORY(reader->error);
    }
    PASS(read_joined(reader, CLAUSE_ANY, 0, root));
    reader->parsed->root = root;
    return *reader->cursor == '\0' ? SPANSET_OK : reader_expected(reader, "'and' or 'or'");
}

spanset_status condition_parse(const char *text, const column_set *columns,
                               const spanset_context *context, condition *parsed,
                               spanset_error *error) {
    *parsed = (condition){.columns = columns};
    condition_reader reader = {text, parsed, context, .error = error};
    const spanset_status status = text != NULL ? read_all(&reader) : SPANSET_OK;
    if (status == SPANSET_BAD_INPUT) {
        char place[128];
        (void)snprintf(place, sizeof place, "the condition '%.100s%s'", text,
                       strlen(text) > 100 ? "..." : "");
        error_locate(error, place, 0);
    }
    return status;
}
