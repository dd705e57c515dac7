#include "formats/shared/columns.h"

#include <stdio.h>

bool vertex_column_at(const spanset_graph *graph, size_t index, named_column *column) {
    if (index < graph->dimension) {
        *column = (named_column){
            .numbers = &graph->coordinates, .stride = graph->dimension, .offset = index};
        if (index < 3) {
            column->name[0] = "xyz"[index];
        } else {
            (void)snprintf(column->name, sizeof column->name, "axis%u", (unsigned)index + 1);
        }
    } else if (graph->degree_bounds != NULL && index == graph->dimension) {
        *column = (named_column){"bound"};
    } else if (numbers_present(&graph->supplies) &&
               index == graph->dimension + (graph->degree_bounds != NULL ? 1U : 0)) {
        *column = (named_column){"supply", .numbers = &graph->supplies, .stride = 1};
    } else {
        return false;
    }
    column->is_whole = column->numbers == NULL || column->numbers->decimals == NULL;
    return true;
}

bool edge_column_at(const spanset_graph *graph, size_t index, named_column *column) {
    if (spanset_graph_is_weighted(graph) && index-- == 0) {
        *column = (named_column){"weight", "$w", .is_whole = graph->weights.decimals == NULL};
    } else if (numbers_present(&graph->capacities) && index-- == 0) {
        *column = (named_column){"capacity", "$c", .is_whole = graph->capacities.decimals == NULL};
    } else if (numbers_present(&graph->lower_capacities) && index == 0) {
        *column =
            (named_column){"lower", "$l", .is_whole = graph->lower_capacities.decimals == NULL};
    } else {
        return false;
    }
    return true;
}

void write_vertex_columns(writer *to, uint32_t vertex, size_t first, const column_style *style) {
    named_column column;
    for (size_t index = first; vertex_column_at(&to->graph, index, &column); index++) {
        output_add(to->out, style->before);
        if (style->between != NULL) {
            output_add(to->out, column.name);
            output_add(to->out, style->between);
        }
        if (column.numbers != NULL) {
            write_number(to, "", column.numbers, vertex * column.stride + column.offset);
        } else if (to->graph.degree_bounds != NULL) {
            output_add_integer(to->out, to->graph.degree_bounds[vertex]);
        }
        output_add(to->out, style->after);
    }
}

static text_buffer edge_pattern(const spanset_graph *graph, bool is_unlimited, const char *start,
                                const column_style *style, const char *end) {
    const bool is_named = style->between != NULL;
    text_buffer pattern = {0};
    named_column column;
    text_add(&pattern, start);
    for (size_t index = 0; edge_column_at(graph, index, &column); index++) {
        const char *value = is_unlimited && strcmp(column.name, "capacity") == 0
                                ? style->no_limit
                                : column.placeholder;
        if (value != NULL) {
            text_printf(&pattern, "%s%s%s%s%s", style->before, is_named ? column.name : "",
                        is_named ? style->between : "", value, style->after);
        }
    }
    text_add(&pattern, end);
    return pattern;
}

spanset_status write_edges_with_columns(writer *to, const char *start, const column_style *style,
                                        const char *end) {
    text_buffer usual = edge_pattern(&to->graph, false, start, style, end);
    text_buffer unlimited = edge_pattern(&to->graph, true, start, style, end);
    return write_edges_built(to, &usual, &unlimited);
}
