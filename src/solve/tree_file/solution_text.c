/* The MIP solvers' solution files that are lines of text. Only the arcs' variables matter. */
#include "solve/tree_file/tree_file.h"

#include "graph/simple.h"
#include "solve/model/model.h"

#include <inttypes.h>
#include <math.h>
#include <string.h>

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
        const text_span word = {at, strcspn(at, " \t,=\n")};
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

static bool take_vertex(const char **cursor, const char *end, uint32_t *vertex) {
    const char *at = *cursor;
    if (at == end || *at++ != '_') {
        return false;
    }
    uint64_t number = 0;
    for (; at < end && *at >= '0' && *at <= '9' && number <= UINT32_MAX; at++) {
        number = number * 10 + (uint64_t)(*at - '0');
    }
    *vertex = (uint32_t)number;
    *cursor = at;
    return number > 0 && number <= UINT32_MAX;
}

bool arc_variable_parse(text_span name, spanset_edge *ends) {
    if (name.length == 0 || name.start[0] != 'x') {
        return false;
    }
    const char *cursor = name.start + 1;
    const char *end = name.start + name.length;
    return take_vertex(&cursor, end, &ends->u) && take_vertex(&cursor, end, &ends->v) &&
           cursor == end;
}

spanset_status arc_value_take(tree_file *file, spanset_edge ends, double value, uint64_t line,
                              spanset_error *error) {
    /* Looser than any solver's default for integrality. */
    const double tolerance = 1e-4;
    if (fabs(value - 1) <= tolerance) {
        return tree_file_add(file, ends.u - 1, ends.v - 1, error);
    }
    if (fabs(value) <= tolerance) {
        return SPANSET_OK;
    }
    return FAIL_AT(error, SPANSET_REJECTED, file->name, line,
                   "x_%" PRIu32 "_%" PRIu32 " is neither 0 nor 1, so this is no tree; solve the "
                   "integer model, not a relaxation",
                   ends.u, ends.v);
}

static bool is_number(text_span word) {
    spanset_decimal number;
    return spanset_decimal_parse(word.start, word.length, &number);
}

spanset_status arc_text_take(tree_file *file, spanset_edge ends, text_span value, uint64_t line,
                             spanset_error *error) {
    spanset_decimal number;
    if (!spanset_decimal_parse(value.start, value.length, &number)) {
        return FAIL_AT(error, SPANSET_BAD_INPUT, file->name, line,
                       "x_%" PRIu32 "_%" PRIu32 " has no number for its value", ends.u, ends.v);
    }
    return arc_value_take(file, ends, spanset_decimal_to_double(number), line, error);
}

/* The position of the line's arc variable, or the count of its words. */
static size_t find_arc(const line_scanner *scanner, spanset_edge *ends) {
    size_t at = 0;
    while (at < scanner->count && !arc_variable_parse(scanner->words[at], ends)) {
        at++;
    }
    return at;
}

bool mentions_arc_variable(const char *text) {
    line_scanner scanner = {.cursor = text};
    spanset_edge ends;
    while (next_line(&scanner)) {
        if (find_arc(&scanner, &ends) < scanner.count) {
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
static text_span value_of(const line_scanner *scanner, size_t name) {
    if (name + 1 < scanner->count) {
        return number_among(scanner, name + 1, name + 3, 0);
    }
    if (name > 3) {
        return number_among(scanner, 0, name, 3);
    }
    line_scanner below = *scanner;
    spanset_edge ends;
    const bool continues = next_line(&below) && find_arc(&below, &ends) == below.count;
    return number_among(&below, 0, continues ? 2 : 0, 0);
}

spanset_status read_named_values(const char *text, tree_file *file, spanset_error *error) {
    line_scanner scanner = {.cursor = text};
    while (next_line(&scanner)) {
        if (scanner.count > 0 && scanner.words[0].start[0] == '#') {
            /* HiGHS goes on to name the variables again, with their duals and their basis. */
            if (scanner.count > 1 && span_equals(scanner.words[1], "dual")) {
                break;
            }
            continue;
        }
        spanset_edge ends = {0};
        const size_t name = find_arc(&scanner, &ends);
        if (name < scanner.count) {
            PASS(arc_text_take(file, ends, value_of(&scanner, name), scanner.line, error));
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

bool is_glpk_plain(const char *text) {
    return find_glpk_summary(&(line_scanner){.cursor = text});
}

/* "j COLUMN VALUE", where a basic solution has a status before the value. */
static spanset_status read_glpk_columns(line_scanner *scanner, const spanset_graph *simple,
                                        tree_file *file, spanset_error *error) {
    while (next_line(scanner)) {
        spanset_decimal column = {0};
        if (scanner->count > 2 && span_equals(scanner->words[0], "j") &&
            spanset_decimal_parse(scanner->words[1].start, scanner->words[1].length, &column) &&
            column.magnitude - 1 < 2 * simple->edge_count) {
            const spanset_edge arc = model_arc(simple->edges, column.magnitude - 1);
            PASS(arc_text_take(file, (spanset_edge){arc.u + 1, arc.v + 1},
                               number_among(scanner, 2, 4, 0), scanner->line, error));
        }
    }
    return SPANSET_OK;
}

/* `glpsol -w` gives columns by number only. */
spanset_status read_glpk_plain(const char *text, tree_file *file, spanset_error *error) {
    line_scanner scanner = {.cursor = text};
    file->found = find_glpk_summary(&scanner) &&
                  (span_equals(scanner.words[4], "o") || span_equals(scanner.words[4], "f"));
    if (!file->found) {
        return SPANSET_OK;
    }
    spanset_graph simple = {0};
    PASS(graph_sorted_simple(file->graph, &simple, error));
    const spanset_status status = read_glpk_columns(&scanner, &simple, file, error);
    spanset_graph_free(&simple);
    return status;
}
