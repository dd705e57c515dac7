#include "base/error.h"
#include "base/numbers.h"
#include "graph/edge_blocks.h"

#include <stdlib.h>

static void drop_source(spanset_edge_source *source) {
    if (source != NULL) {
        source->destroy(source);
    }
}

void spanset_graph_free(spanset_graph *graph) {
    for (uint32_t vertex = 0; graph->names != NULL && vertex < graph->vertex_count; vertex++) {
        free(graph->names[vertex]);
    }
    free(graph->names);
    free(graph->edges);
    free(graph->degree_bounds);
    numbers_free(&graph->weights);
    numbers_free(&graph->capacities);
    numbers_free(&graph->lower_capacities);
    numbers_free(&graph->supplies);
    numbers_free(&graph->coordinates);
    drop_source(graph->source);
    *graph = (spanset_graph){0};
}

bool spanset_graph_is_weighted(const spanset_graph *graph) {
    return numbers_present(&graph->weights) || graph->metric != SPANSET_METRIC_NONE ||
           (graph->source != NULL && graph->source->weighted);
}

spanset_status spanset_graph_store_edges(spanset_graph *graph, spanset_error *error) {
    PASS(spanset_graph_validate(graph, error));
    if (!graph_is_implicit(graph)) {
        return SPANSET_OK;
    }
    spanset_edge_source *source = graph->source;
    spanset_graph stored;
    PASS(graph_view_stored(graph, &stored, error));
    drop_source(source);
    return SPANSET_OK;
}
