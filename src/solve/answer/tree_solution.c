/* A tree from a MIP solver's values of the arcs' variables. */
#include "solve/answer/tree_file.h"

#include "graph/simple.h"
#include "solve/model/model.h"

#include <inttypes.h>
#include <math.h>

typedef struct tree_reader {
    tree_file *file;
    spanset_graph simple; /* whose edges give the columns their order */
} tree_reader;

/* As in "x_3_7". The ends are numbered from 1. */
static bool parse_variable(text_span name, spanset_edge *ends) {
    if (name.length == 0 || name.start[0] != 'x') {
        return false;
    }
    text_span rest = {name.start + 1, name.length - 1};
    return take_subscript(&rest, '_', &ends->u) && take_subscript(&rest, '_', &ends->v) &&
           rest.length == 0;
}

static bool is_variable(text_span name) {
    return parse_variable(name, &(spanset_edge){0});
}

static spanset_status take_arc(tree_file *file, spanset_edge ends, text_span text, uint64_t line,
                               spanset_error *error) {
    /* Looser than any solver's default for integrality. */
    const double tolerance = 1e-4;
    spanset_decimal number;
    if (!spanset_decimal_parse(text.start, text.length, &number)) {
        return FAIL_AT(error, SPANSET_BAD_INPUT, file->name, line,
                       "x_%" PRIu32 "_%" PRIu32 " has no number for its value", ends.u, ends.v);
    }
    const double value = spanset_decimal_to_double(number);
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

static spanset_status take_variable(void *state, text_span name, text_span value, uint64_t line,
                                    spanset_error *error) {
    const tree_reader *reader = state;
    spanset_edge ends = {0};
    (void)parse_variable(name, &ends);
    return take_arc(reader->file, ends, value, line, error);
}

static spanset_status take_column(void *state, uint64_t column, text_span value, uint64_t line,
                                  spanset_error *error) {
    const tree_reader *reader = state;
    if (column >= 2 * reader->simple.edge_count) {
        return SPANSET_OK;
    }
    const spanset_edge arc = model_arc(reader->simple.edges, column);
    return take_arc(reader->file, (spanset_edge){arc.u + 1, arc.v + 1}, value, line, error);
}

solver_form tree_solution_form(const char *text) {
    return solver_form_of(text, &(solver_values){.is_variable = is_variable});
}

spanset_status read_tree_solution(const char *text, solver_form form, tree_file *file,
                                  spanset_error *error) {
    tree_reader reader = {.file = file};
    solver_values values = {file->name, is_variable, take_variable, take_column, .reader = &reader};
    if (form == FORM_GLPK_COLUMNS) {
        PASS(graph_sorted_simple(file->graph, &reader.simple, error));
    }
    const spanset_status status = solver_values_read(text, form, &values, error);
    file->found = values.found;
    spanset_graph_free(&reader.simple);
    return status;
}
