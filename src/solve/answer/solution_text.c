/* Telling the solvers' solution files apart, and reading those that are lines of text. */
#include "solve/answer/solver_values.h"

#include "base/digits.h"

enum {
    MOST_WORDS = 12
};

typedef struct line_scanner {
    const char *cursor;
    uint64_t line;
    text_span words[MOST_WORDS];
    size_t count;
} line_scanner;

static bool next_line(line_scanner *scanner) {
    if (*scanner->cursor == '\0') {
        return false;
    }
    const char *at = scanner->cursor;
    for (scanner->count = 0; scanner->count < MOST_WORDS; scanner->count++) {
        at += strspn(at, " \t,=");
        text_span word = {at, strcspn(at, " \t,=\n")};
        if (text_starts_with(at, "x[")) {
            word.length = strcspn(at, " \t=\n"); /* GLPK's "x[3,7]" is one word */
        }
        if (word.length == 0) {
            break;
        }
        scanner->words[scanner->count] = word;
        at += word.length;
    }
    at += strcspn(at, "\n");
    scanner->cursor = *at == '\n' ? at + 1 : at;
    scanner->line++;
    return true;
}

static bool is_number(text_span word) {
    spanset_decimal number;
    return spanset_decimal_parse(word.start, word.length, &number);
}

/* The position of the line's variable, or the count of its words. */
static size_t find_variable(const line_scanner *scanner, const solver_values *values) {
    size_t at = 0;
    while (at < scanner->count && !values->is_variable(scanner->words[at])) {
        at++;
    }
    return at;
}

static bool mentions_variable(const char *text, const solver_values *values) {
    line_scanner scanner = {.cursor = text};
    while (next_line(&scanner)) {
        if (find_variable(&scanner, values) < scanner.count) {
            return true;
        }
    }
    return false;
}

/* The number after `skipped` others among the words from `first` up to `end`; or an empty word. */
static text_span number_among(const line_scanner *scanner, size_t first, size_t end,
                              size_t skipped) {
    for (size_t at = first; at < end && at < scanner->count; at++) {
        if (is_number(scanner->words[at]) && skipped-- == 0) {
            return scanner->words[at];
        }
    }
    return (text_span){"", 0};
}

/* The value follows the name, in GLPK's report after a mark or status, and there on the next line
 * if the name is long. Only HiGHS's table has the name last, after index, bounds and value. */
static text_span value_of(const line_scanner *scanner, size_t name, const solver_values *values) {
    if (name + 1 < scanner->count) {
        return number_among(scanner, name + 1, name + 3, 0);
    }
    if (name > 3) {
        return number_among(scanner, 0, name, 3);
    }
    line_scanner below = *scanner;
    const bool continues = next_line(&below) && find_variable(&below, values) == below.count;
    return number_among(&below, 0, continues ? 2 : 0, 0);
}

/* Without a solution, solvers still list values: zeros, or those of a relaxation. CBC then says
 * so in its first line. */
static spanset_status read_named_values(const char *text, solver_values *values,
                                        spanset_error *error) {
    line_scanner scanner = {.cursor = text};
    values->found = !admits_no_solution(text, strcspn(text, "\n"));
    while (values->found && next_line(&scanner)) {
        if (scanner.count > 0 && scanner.words[0].start[0] == '#') {
            /* HiGHS goes on to name the variables again, with their duals and their basis. */
            if (scanner.count > 1 && span_equals(scanner.words[1], "dual")) {
                break;
            }
            continue;
        }
        const size_t name = find_variable(&scanner, values);
        if (name < scanner.count) {
            PASS(values->take_variable(values->reader, scanner.words[name],
                                       value_of(&scanner, name, values), scanner.line, error));
        }
    }
    return SPANSET_OK;
}

/* Finds the line "s mip ROWS COLUMNS STATUS OBJECTIVE", or its like for a linear program. */
static bool find_glpk_summary(line_scanner *scanner) {
    while (next_line(scanner) && (scanner->count == 0 || span_equals(scanner->words[0], "c"))) {
    }
    const text_span *words = scanner->words;
    return scanner->count > 5 && span_equals(words[0], "s") &&
           (span_equals(words[1], "mip") || span_equals(words[1], "bas") ||
            span_equals(words[1], "ipt"));
}

/* "j COLUMN VALUE", where a basic solution has a status before the value. */
static spanset_status read_glpk_columns(const char *text, solver_values *values,
                                        spanset_error *error) {
    line_scanner scanner = {.cursor = text};
    values->found = find_glpk_summary(&scanner) &&
                    (span_equals(scanner.words[4], "o") || span_equals(scanner.words[4], "f"));
    while (values->found && next_line(&scanner)) {
        spanset_decimal column = {0};
        if (scanner.count > 2 && span_equals(scanner.words[0], "j") &&
            spanset_decimal_parse(scanner.words[1].start, scanner.words[1].length, &column)) {
            PASS(values->take_column(values->reader, column.magnitude - 1,
                                     number_among(&scanner, 2, 4, 0), scanner.line, error));
        }
    }
    return SPANSET_OK;
}

solver_form solver_form_of(const char *text, const solver_values *values) {
    const char *first = text + strspn(text, " \t\n");
    if (*first == '<' && strstr(first, "<CPLEXSolution") != NULL) {
        return FORM_CPLEX_XML;
    }
    if (*first == '{' && strstr(first, "\"SolutionInfo\"") != NULL) {
        return FORM_GUROBI_JSON;
    }
    if (find_glpk_summary(&(line_scanner){.cursor = text})) {
        return FORM_GLPK_COLUMNS;
    }
    return mentions_variable(text, values) ? FORM_NAMED_VALUES : FORM_OF_NO_SOLVER;
}

spanset_status solver_values_read(const char *text, solver_form form, solver_values *values,
                                  spanset_error *error) {
    values->found = true;
    switch (form) {
    case FORM_CPLEX_XML:
        return read_cplex_xml(text + strspn(text, " \t\n"), values, error);
    case FORM_GUROBI_JSON:
        return read_gurobi_json(text, values, error);
    case FORM_GLPK_COLUMNS:
        return read_glpk_columns(text, values, error);
    default:
        return read_named_values(text, values, error);
    }
}

bool take_subscript(text_span *rest, char mark, uint32_t *number) {
    if (rest->length == 0 || rest->start[0] != mark) {
        return false;
    }
    uint64_t digits = 0;
    size_t at = 1;
    for (; at < rest->length && is_digit(rest->start[at]) && digits <= UINT32_MAX; at++) {
        digits = digits * 10 + (uint64_t)(rest->start[at] - '0');
    }
    *number = (uint32_t)digits;
    *rest = (text_span){rest->start + at, rest->length - at};
    return digits > 0 && digits <= UINT32_MAX;
}
