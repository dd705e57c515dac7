#include "dataset/query/operands.h"

#include "base/context.h"
#include "base/suggest.h"
#include "dataset/manifest/formula.h"

#include <stdio.h>
#include <string.h>

#define BLANKS " \t\r\n"

static const char *skip_blanks(const char *text) {
    return text + strspn(text, BLANKS);
}

static bool is_word_end(const char *text) {
    static const char *const marks[] = {"..", "≤", "≥", "≠"};
    for (size_t index = 0; index < COUNT_OF(marks); index++) {
        if (text_starts_with(text, marks[index])) {
            return true;
        }
    }
    return strchr(BLANKS "()[]{},=<>!~&|'\"", *text) != NULL;
}

static size_t word_length(const char *text) {
    size_t length = 0;
    while (!is_word_end(text + length)) {
        length++;
    }
    return length;
}

bool reader_accept(condition_reader *reader, const char *token) {
    const char *text = reader->cursor = skip_blanks(reader->cursor);
    size_t length = 0;
    for (; token[length] != '\0'; length++) {
        if (ascii_lower(text[length]) != token[length]) {
            return false;
        }
    }
    if (!is_word_end(token) && !is_word_end(text + length)) {
        return false;
    }
    reader->cursor += length;
    return true;
}

spanset_status reader_expected(condition_reader *reader, const char *wanted) {
    const char *rest = skip_blanks(reader->cursor);
    return *rest == '\0'
               ? FAIL(reader->error, SPANSET_BAD_INPUT, "expected %s at its end", wanted)
               : FAIL(reader->error, SPANSET_BAD_INPUT, "expected %s before '%.30s'", wanted, rest);
}

static spanset_status keep(condition_reader *reader, const char *text, size_t length, char **copy) {
    ARENA_TAKE(&reader->parsed->memory, *copy, (uint64_t)length + 1);
    if (*copy == NULL) {
        return FAIL_MEMORY(reader->error);
    }
    memcpy(*copy, text, length);
    return SPANSET_OK;
}

static void note_column(condition *parsed, const column *used) {
    parsed->needs |= used->needs;
    parsed->names[used - parsed->columns->columns] = true;
}

static spanset_status expect_numeric(void *scope, const char *name, spanset_decimal *number,
                                     spanset_error *error) {
    condition_reader *reader = scope;
    condition *parsed = reader->parsed;
    const column *found = NULL;
    PASS(columns_require(parsed->columns, name, strlen(name), &found, error));
    if (!found->is_numeric) {
        return FAIL(error, SPANSET_BAD_INPUT, "%s is text, so no formula can use it", found->name);
    }
    note_column(parsed, found);
    reader->met_column = true;
    *number = (spanset_decimal){0};
    return SPANSET_OK;
}

/* The formula at the start of the text, without the blanks after it. It stops short of a range. */
static spanset_status measure(condition_reader *reader, const char *text, size_t *length) {
    char window[FORMULA_MAX_LENGTH + 1];
    (void)snprintf(window, sizeof window, "%.*s", FORMULA_MAX_LENGTH, text);
    char *range = strstr(window, "..");
    if (range != NULL) {
        *range = '\0';
    }
    reader->met_column = false;
    PASS(formula_measure(window, expect_numeric, reader, length, reader->error));
    while (strchr(BLANKS, text[*length - 1]) != NULL) {
        --*length;
    }
    return SPANSET_OK;
}

bool reader_is_at_formula(condition_reader *reader) {
    size_t length = 0;
    return measure(reader, skip_blanks(reader->cursor), &length) == SPANSET_OK;
}

static spanset_status read_quoted(condition_reader *reader, operand *read) {
    const char *start = reader->cursor + 1;
    const char *end = strchr(start, *reader->cursor);
    char *text = NULL;
    if (end == NULL) {
        return FAIL(reader->error, SPANSET_BAD_INPUT, "the quote before '%.30s' is not closed",
                    start);
    }
    PASS(keep(reader, start, (size_t)(end - start), &text));
    *read = (operand){OPERAND_TEXT, .text = text};
    reader->cursor = end + 1;
    return SPANSET_OK;
}

/* A word such as carrabs-2013 starts like a formula, and is none unless all of it can be one. */
spanset_status reader_operand(condition_reader *reader, operand *read) {
    const char *start = reader->cursor = skip_blanks(reader->cursor);
    if (*start == '\'' || *start == '"') {
        return read_quoted(reader, read);
    }
    const size_t word = word_length(start);
    const char after = *skip_blanks(start + word);
    size_t length = 0;
    if (word == 0 && after != '(') {
        return reader_expected(reader, "a column, a number or a word");
    }
    const spanset_status status = measure(reader, start, &length);
    if (after != '\0' && strchr("+-*/%^(", after) != NULL) {
        PASS(status);
    }
    const bool is_formula = status == SPANSET_OK && length >= word;
    length = is_formula ? length : word;
    char *text = NULL;
    PASS(keep(reader, start, length, &text));
    reader->cursor += length;
    *read = (operand){is_formula ? OPERAND_FORMULA : OPERAND_TEXT, text,
                      .column = columns_find(reader->parsed->columns, text, length)};
    if (read->column != NULL) {
        read->kind = OPERAND_COLUMN;
        note_column(reader->parsed, read->column);
    } else if (spanset_decimal_parse(text, length, &read->number)) {
        read->kind = OPERAND_NUMBER;
    }
    read->names_column = read->column != NULL || (is_formula && reader->met_column);
    return SPANSET_OK;
}

static bool is_text_column(const operand *side) {
    return side->kind == OPERAND_COLUMN && !side->column->is_numeric;
}

/* A word where a column or a formula was meant. The formula's own complaint names the slip. */
static spanset_status fail_word(condition_reader *reader, const char *word) {
    const column *found = NULL;
    size_t length = 0;
    if (strpbrk(word, "+-*/%^") != NULL) {
        PASS(measure(reader, word, &length));
    }
    PASS(columns_require(reader->parsed->columns, word, strlen(word), &found, reader->error));
    return FAIL(reader->error, SPANSET_BAD_INPUT, "'%s' in quotes is text; leave them out", word);
}

static void warn_of_strange_word(const condition_reader *reader, const column *asked,
                                 const char *word) {
    suggestion hint = {.typed = word};
    if (asked->words == NULL || word[0] == '\0' || strpbrk(word, "*?[") != NULL) {
        return;
    }
    for (size_t index = 0; asked->words(index) != NULL; index++) {
        if (strcmp(asked->words(index), word) == 0) {
            return;
        }
        suggestion_offer(&hint, asked->words(index));
    }
    context_warn(reader->context, "no %s is called '%.60s'; %s", asked->name, word,
                 suggestion_text(&hint));
}

static spanset_status settle_texts(condition_reader *reader, clause *comparison) {
    const column *asked = comparison->left.column;
    operand *other = &comparison->right;
    if (comparison->orders != ORDER_EQUAL) {
        return FAIL(reader->error, SPANSET_BAD_INPUT,
                    "%s is text, which has no order; use =, != or in", asked->name);
    }
    if (!is_text_column(other)) {
        char *pattern = NULL;
        PASS(keep(reader, other->text, strlen(other->text), &pattern));
        name_fold(pattern);
        *other = (operand){OPERAND_TEXT, .text = pattern};
        warn_of_strange_word(reader, asked, pattern);
    }
    return SPANSET_OK;
}

static const char *spell(const operand *side, char room[SPANSET_DECIMAL_TEXT_SIZE]) {
    if (side->kind != OPERAND_NUMBER) {
        return side->text;
    }
    (void)spanset_decimal_format(side->number, room);
    return room;
}

static spanset_status settle_formula(condition_reader *reader, clause *comparison) {
    char left[SPANSET_DECIMAL_TEXT_SIZE];
    char right[SPANSET_DECIMAL_TEXT_SIZE];
    char text[FORMULA_MAX_LENGTH + 1];
    char *difference = NULL;
    size_t length = 0;
    if (snprintf(text, sizeof text, "(%s)-(%s)", spell(&comparison->left, left),
                 spell(&comparison->right, right)) > FORMULA_MAX_LENGTH) {
        return FAIL(reader->error, SPANSET_BAD_INPUT,
                    "a comparison of formulas is past the limit of %d characters",
                    FORMULA_MAX_LENGTH - 5);
    }
    PASS(measure(reader, text, &length));
    PASS(keep(reader, text, length, &difference));
    comparison->difference = difference;
    return SPANSET_OK;
}

static spanset_status settle_numbers(condition_reader *reader, clause *comparison) {
    operand *other = &comparison->right;
    if (other->kind == OPERAND_TEXT && other->text[0] == '\0' &&
        comparison->left.kind == OPERAND_COLUMN && comparison->orders == ORDER_EQUAL) {
        return SPANSET_OK;
    }
    if (other->kind == OPERAND_TEXT) {
        if (!spanset_decimal_parse(other->text, strlen(other->text), &other->number)) {
            return fail_word(reader, other->text);
        }
        other->kind = OPERAND_NUMBER;
    }
    return comparison->left.kind == OPERAND_FORMULA || other->kind == OPERAND_FORMULA
               ? settle_formula(reader, comparison)
               : SPANSET_OK;
}

spanset_status reader_compare(condition_reader *reader, operand left, unsigned orders,
                              operand right, clause *comparison) {
    if (!left.names_column && !right.names_column) {
        if (left.kind == OPERAND_TEXT || right.kind == OPERAND_TEXT) {
            return fail_word(reader, left.kind == OPERAND_TEXT ? left.text : right.text);
        }
        return FAIL(reader->error, SPANSET_BAD_INPUT, "neither %.60s nor %.60s names a column",
                    left.text, right.text);
    }
    /* The side that says what kind of thing is compared goes to the left. */
    if (!left.names_column || (is_text_column(&right) && !is_text_column(&left))) {
        const unsigned mirrored = (orders & ORDER_EQUAL) |
                                  ((orders & ORDER_LESS) != 0 ? ORDER_GREATER : 0) |
                                  ((orders & ORDER_GREATER) != 0 ? ORDER_LESS : 0);
        *comparison = (clause){.left = right, .right = left, .orders = mirrored};
    } else {
        *comparison = (clause){.left = left, .right = right, .orders = orders};
    }
    return is_text_column(&comparison->left) ? settle_texts(reader, comparison)
                                             : settle_numbers(reader, comparison);
}
