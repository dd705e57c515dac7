#include "support/graph_text.h"

#include "base/numbers.h"
#include "formats/write.h"
#include "graph/edge_blocks.h"
#include "graph/pairs.h"

#include <stdlib.h>
#include <string.h>

static void keep_warning(void *warnings, const char *message) {
    text_printf(warnings, "%s\n", message);
}

reading read_graph_text(const char *text, size_t length, const char *name,
                        const spanset_read_options *options) {
    reading result = {.format = ""};
    const spanset_context context = {.threads = 1, .user = &result.warnings, .warn = keep_warning};
    const spanset_format *format = NULL;
    result.status = spanset_graph_read_memory(text, length, name, options, &context, &result.graph,
                                              &format, &result.error);
    if (result.status == SPANSET_OK) {
        result.format = format->name;
        result.status = spanset_graph_fingerprint(&result.graph, result.fingerprint, &result.error);
    }
    return result;
}

void reading_free(reading *result) {
    spanset_graph_free(&result->graph);
    text_free(&result->warnings);
}

spanset_status write_graph_text(const spanset_graph *graph, const spanset_write_options *options,
                                text_buffer *text, text_buffer *warnings, spanset_error *error) {
    const spanset_context context = {.threads = 1, .user = warnings, .warn = keep_warning};
    spanset_status status = SPANSET_OK;
    output *out = NULL;
    TRY(output_open_memory(text, NULL, &out, error));
    TRY(graph_write_output(graph, out, options, &context, error));
    TRY(output_commit(out, error));
done:
    output_close(out);
    return status;
}

static void add_number(text_buffer *text, const char *before, const spanset_numbers *column,
                       size_t index) {
    char digits[SPANSET_DECIMAL_TEXT_SIZE] = "0";
    if (numbers_present(column)) {
        spanset_decimal_format(numbers_at(column, index), digits);
    }
    text_printf(text, "%s%s", before, digits);
}

static int compare_texts(const void *a, const void *b) {
    return strcmp(text_string(a), text_string(b));
}

static void describe_edges(const spanset_graph *graph, text_buffer *text) {
    text_buffer *edges = calloc((size_t)graph->edge_count + 1, sizeof *edges);
    edge_block block = {0};
    spanset_error error;
    size_t count = 0;
    for (uint64_t index = 0; index < edge_block_count(graph); index++) {
        if (edges == NULL || edge_block_load(graph, index, &block, &error) != SPANSET_OK) {
            abort();
        }
        for (size_t entry = 0; entry < block.count; entry++, count++) {
            spanset_edge edge = block.edges[entry];
            edge = graph->directed ? edge : pair_ordered(edge.u, edge.v);
            text_printf(&edges[count], " %u%c%u", edge.u + 1, graph->directed ? '>' : '-',
                        edge.v + 1);
            if (numbers_present(&block.weights)) {
                add_number(&edges[count], "=", &block.weights, entry);
            }
            if (numbers_present(&block.capacities)) {
                add_number(&edges[count], "[", &block.lower_capacities, entry);
                add_number(&edges[count], ",", &block.capacities, entry);
                text_add(&edges[count], "]");
            }
        }
    }
    if (count > 0) {
        qsort(edges, count, sizeof *edges, compare_texts);
    }
    for (size_t index = 0; index < count; index++) {
        text_add(text, text_string(&edges[index]));
        text_free(&edges[index]);
    }
    free(edges);
    edge_block_free(&block);
}

void describe_graph(const spanset_graph *graph, text_buffer *text) {
    const size_t count = graph->vertex_count;
    text_printf(text, "%zu:", count);
    describe_edges(graph, text);
    for (size_t vertex = 0; graph->names != NULL && vertex < count; vertex++) {
        text_printf(text, "%s %s", vertex == 0 ? " |" : "", graph->names[vertex]);
    }
    for (size_t vertex = 0; graph->degree_bounds != NULL && vertex < count; vertex++) {
        text_printf(text, "%s %u", vertex == 0 ? " | bounds" : "", graph->degree_bounds[vertex]);
    }
    for (size_t vertex = 0; vertex < count && numbers_any_nonzero(&graph->supplies, count);
         vertex++) {
        add_number(text, vertex == 0 ? " | supplies " : " ", &graph->supplies, vertex);
    }
    for (size_t index = 0; index < count * graph->dimension; index++) {
        add_number(text,
                   index == 0                      ? " | at "
                   : index % graph->dimension == 0 ? " "
                                                   : ",",
                   &graph->coordinates, index);
    }
}
