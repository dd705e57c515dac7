/* Everything that the library's code takes for granted about a graph. */
#include "graph/validate.h"

#include "base/error.h"
#include "base/numbers.h"
#include "graph/edge_blocks.h"
#include "graph/pairs.h"

#include <inttypes.h>

#define FAULT(error, ...) FAIL(error, SPANSET_BAD_INPUT, __VA_ARGS__)

static spanset_status validate_sizes(const spanset_graph *graph, spanset_error *error) {
    if (graph->vertex_count > SPANSET_MAX_VERTICES || graph->dimension > SPANSET_MAX_DIMENSION ||
        (!graph_is_implicit(graph) && graph->edge_count > SIZE_MAX / sizeof(spanset_decimal))) {
        return FAULT(error,
                     "a graph of %" PRIu32 " vertices, %" PRIu64 " edges and %" PRIu32
                     " dimensions is too large; it may have %d vertices and %d dimensions",
                     graph->vertex_count, graph->edge_count, graph->dimension, SPANSET_MAX_VERTICES,
                     SPANSET_MAX_DIMENSION);
    }
    if ((unsigned)graph->metric > SPANSET_METRIC_XRAY2 ||
        (unsigned)graph->network > SPANSET_NETWORK_ASSIGNMENT) {
        return FAULT(error, "the graph's metric or kind of network is none of those in graph.h");
    }
    if (graph->vertex_count > 0 && numbers_present(&graph->coordinates) != (graph->dimension > 0)) {
        return FAULT(error, "the graph must have both coordinates and a dimension, or neither");
    }
    return SPANSET_OK;
}

/* Without a branch in it, the first loop runs as fast as memory can be read. */
static spanset_status validate_stored_edges(const spanset_graph *graph, spanset_error *error) {
    const spanset_edge *edges = graph->edges;
    const uint32_t vertex_count = graph->vertex_count;
    if (edges == NULL && graph->edge_count > 0) {
        return FAULT(error, "the graph counts %" PRIu64 " edges, but has no array of them",
                     graph->edge_count);
    }
    uint32_t outside = 0;
    for (size_t edge = 0; edge < graph->edge_count; edge++) {
        outside |= (uint32_t)(edges[edge].u >= vertex_count) | (edges[edge].v >= vertex_count);
    }
    for (size_t edge = 0; outside != 0 && edge < graph->edge_count; edge++) {
        if (edges[edge].u >= vertex_count || edges[edge].v >= vertex_count) {
            return FAULT(error,
                         "edges[%zu] joins %" PRIu32 " and %" PRIu32 ", but the graph has %" PRIu32
                         " vertices, numbered from 0",
                         edge, edges[edge].u, edges[edge].v, vertex_count);
        }
    }
    return SPANSET_OK;
}

static spanset_status validate_implicit_edges(const spanset_graph *graph, spanset_error *error) {
    const spanset_edge_source *source = graph->source;
    if (graph->edges != NULL || numbers_present(&graph->weights) ||
        numbers_present(&graph->capacities) || numbers_present(&graph->lower_capacities) ||
        (source != NULL && graph->metric != SPANSET_METRIC_NONE)) {
        return FAULT(error, "the graph's edges are implicit, and it has others or their numbers "
                            "too; call spanset_graph_store_edges before adding any");
    }
    if (source == NULL && (graph->dimension == 0 || graph->directed ||
                           graph->edge_count != pair_count(graph->vertex_count))) {
        return FAULT(error, "a graph with a metric must be undirected, have coordinates, and "
                            "count n (n - 1) / 2 edges");
    }
    if (source != NULL &&
        (graph->vertex_count < source->vertex_count || graph->edge_count != source->edge_count ||
         (source->directed && !graph->directed))) {
        return FAULT(error, "the graph's size or direction is not that of its generator's edges; "
                            "call spanset_graph_store_edges before changing them");
    }
    return SPANSET_OK;
}

static spanset_status validate_column(const spanset_numbers *column, uint64_t count,
                                      const char *name, spanset_error *error) {
    if (column->integers != NULL && column->decimals != NULL) {
        return FAULT(error, "the graph's %s are given both as integers and as decimals", name);
    }
    for (size_t index = 0; column->decimals != NULL && index < count; index++) {
        if (!decimal_is_canonical(column->decimals[index])) {
            return FAULT(error,
                         "%s.decimals[%zu] is not in the one form that decimal.h gives a number, "
                         "or its exponent is past %d",
                         name, index, SPANSET_DECIMAL_MAX_EXPONENT);
        }
    }
    return SPANSET_OK;
}

spanset_status spanset_graph_validate(const spanset_graph *graph, spanset_error *error) {
    if (graph == NULL) {
        return FAULT(error, "the graph is NULL");
    }
    PASS(validate_sizes(graph, error));
    PASS(graph_is_implicit(graph) ? validate_implicit_edges(graph, error)
                                  : validate_stored_edges(graph, error));
    PASS(validate_column(&graph->weights, graph->edge_count, "weights", error));
    PASS(validate_column(&graph->capacities, graph->edge_count, "capacities", error));
    PASS(validate_column(&graph->lower_capacities, graph->edge_count, "lower_capacities", error));
    PASS(validate_column(&graph->supplies, graph->vertex_count, "supplies", error));
    PASS(validate_column(&graph->coordinates, (uint64_t)graph->vertex_count * graph->dimension,
                         "coordinates", error));
    for (uint32_t vertex = 0; graph->names != NULL && vertex < graph->vertex_count; vertex++) {
        if (graph->names[vertex] == NULL) {
            return FAULT(error, "names[%" PRIu32 "] is NULL; name every vertex, or none", vertex);
        }
    }
    return SPANSET_OK;
}

spanset_status tree_validate(const spanset_tree *tree, spanset_error *error) {
    return tree != NULL && (tree->edges != NULL || tree->edge_count == 0)
               ? SPANSET_OK
               : FAULT(error, "the tree is NULL, or counts edges but has no array of them");
}

spanset_status flow_validate(const spanset_flow *flow, spanset_error *error) {
    if (flow == NULL || (flow->arc_count > 0 && !numbers_present(&flow->amounts))) {
        return FAULT(error, "the flow is NULL, or counts arcs but has no amounts");
    }
    return validate_column(&flow->amounts, flow->arc_count, "flow's amounts", error);
}
