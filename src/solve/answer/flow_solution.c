/* A flow from an LP solver's values of the arcs' variables. */
#include "solve/answer/flow_reading.h"

#include <inttypes.h>
#include <stdlib.h>

typedef struct value_reader {
    flow_reading *reading;
    edge_rows columns; /* whose origins are the arcs, in the order of the LP */
} value_reader;

/* Our model's "f_7", which counts the sorted arcs from 1. */
static bool parse_place(text_span name, uint32_t *place) {
    if (name.length == 0 || name.start[0] != 'f') {
        return false;
    }
    text_span rest = {name.start + 1, name.length - 1};
    return take_subscript(&rest, '_', place) && rest.length == 0;
}

/* The "x[3,7]" of `glpsol --mincost` and `--maxflow`. */
static bool parse_ends(text_span name, spanset_edge *ends, text_span words[2]) {
    if (name.length == 0 || name.start[0] != 'x') {
        return false;
    }
    text_span rest = {name.start + 1, name.length - 1};
    if (!take_subscript(&rest, '[', &ends->u)) {
        return false;
    }
    const char *comma = rest.start;
    if (!take_subscript(&rest, ',', &ends->v) || !span_equals(rest, "]")) {
        return false;
    }
    words[0] = (text_span){name.start + 2, (size_t)(comma - name.start - 2)};
    words[1] = (text_span){comma + 1, (size_t)(rest.start - comma - 1)};
    *ends = (spanset_edge){ends->u - 1, ends->v - 1};
    return true;
}

static bool is_variable(text_span name) {
    text_span words[2];
    return parse_place(name, &(uint32_t){0}) || parse_ends(name, &(spanset_edge){0}, words);
}

static spanset_status take_column(void *state, uint64_t column, text_span value, uint64_t line,
                                  spanset_error *error) {
    const value_reader *reader = state;
    const flow_file *file = &reader->reading->file;
    if (column >= file->flow.arc_count) {
        return FAIL_AT(error, SPANSET_REJECTED, file->name, line,
                       "this is a value for arc %" PRIu64 ", but the network has %" PRIu64,
                       column + 1, file->flow.arc_count);
    }
    return reading_set(reader->reading, reader->columns.origins[column], value, line, error);
}

static spanset_status take_variable(void *state, text_span name, text_span value, uint64_t line,
                                    spanset_error *error) {
    const value_reader *reader = state;
    uint32_t place = 0;
    spanset_edge ends = {0};
    text_span words[2];
    if (parse_ends(name, &ends, words)) {
        return reading_add(reader->reading, ends, words, value, line, error);
    }
    (void)parse_place(name, &place);
    return take_column(state, place - 1, value, line, error);
}

/* GLPK lists the arcs by tail, and those of one tail from the file's last to its first. */
static spanset_status order_as_glpk(const spanset_graph *graph, edge_rows *columns,
                                    spanset_error *error) {
    PASS(edge_rows_make(graph, ROW_OF_TAIL, true, columns, error));
    for (uint32_t tail = 0; tail < columns->count; tail++) {
        uint32_t high = columns->first[tail + 1];
        for (uint32_t low = columns->first[tail]; low + 1 < high; low++) {
            const uint32_t arc = columns->origins[--high];
            columns->origins[high] = columns->origins[low];
            columns->origins[low] = arc;
        }
    }
    return SPANSET_OK;
}

solver_form flow_solution_form(const char *text, const flow_file *file) {
    const spanset_graph *graph = file->graph;
    const solver_form form = solver_form_of(text, &(solver_values){.is_variable = is_variable});
    const bool may_be_names =
        form == FORM_NAMED_VALUES && file->knows_names && graph->names != NULL;
    for (uint32_t vertex = 0; may_be_names && vertex < graph->vertex_count; vertex++) {
        if (is_variable(span_of(graph->names[vertex]))) {
            return FORM_OF_NO_SOLVER;
        }
    }
    return form;
}

spanset_status read_flow_solution(const char *text, solver_form form, flow_reading *reading,
                                  spanset_error *error) {
    spanset_status status = SPANSET_OK;
    flow_file *file = &reading->file;
    sorted_arcs arcs = {0};
    TRY(reading->naming == BY_GLPK_ORDER ? order_as_glpk(file->graph, &arcs.rows, error)
                                         : sorted_arcs_make(file->graph, &arcs, error));
    value_reader reader = {reading, arcs.rows};
    solver_values values = {file->name, is_variable, take_variable, take_column, .reader = &reader};
    TRY(solver_values_read(text, form, &values, error));
    file->found = values.found;
done:
    sorted_arcs_free(&arcs);
    return status;
}
