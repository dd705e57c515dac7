/* Whether a graph can pose a flow problem. docs/flows.md has the same as a table. */
#include "graph/edge_blocks.h"
#include "graph/network.h"

#include <inttypes.h>

#define NEEDS(error, task, format, ...)                                                            \
    FAIL(error, SPANSET_BAD_INPUT, "%s needs " format, spanset_problem_name((task).problem),       \
         __VA_ARGS__)

/* These three give what the graph lacks, or NULL. */
static const char *lack_of_terminals(const spanset_graph *graph) {
    bool has_source = false;
    bool has_sink = false;
    for (uint32_t vertex = 0; vertex < graph->vertex_count; vertex++) {
        has_source |= vertex_side(graph, vertex) > 0;
        has_sink |= vertex_side(graph, vertex) < 0;
    }
    return !has_source ? "a source, and the network has none"
           : !has_sink ? "a sink, and the network has none"
                       : NULL;
}

static const char *lack_of_costs(const spanset_graph *graph, spanset_network kind) {
    if (kind == graph->network) {
        return NULL;
    }
    if (graph->network == SPANSET_NETWORK_MAX_FLOW) {
        return "costs and supplies, and this network poses a maximum flow";
    }
    if (!spanset_graph_is_weighted(graph)) {
        return "costs, and the graph has none";
    }
    const bool circulates = kind == SPANSET_NETWORK_MIN_COST && graph_has_capacities(graph);
    return numbers_present(&graph->supplies) || circulates ? NULL
                                                           : "supplies, and the graph has none";
}

static const char *lack_of(const spanset_graph *graph, spanset_network kind) {
    if (!graph->directed) {
        return "a network, and the graph is undirected";
    }
    if (kind != SPANSET_NETWORK_MIN_COST &&
        numbers_any_nonzero(&graph->lower_capacities, (size_t)graph->edge_count)) {
        return "lower capacities of 0, and the network has others";
    }
    if (kind == SPANSET_NETWORK_ASSIGNMENT && capacity_places(graph) > 0) {
        return "whole capacities, and the network has others";
    }
    return kind == SPANSET_NETWORK_MAX_FLOW ? lack_of_terminals(graph) : lack_of_costs(graph, kind);
}

static spanset_status check_sides(const spanset_graph *graph, spanset_task task,
                                  spanset_error *error) {
    spanset_status status = SPANSET_OK;
    edge_block block = {0};
    for (uint32_t vertex = 0; vertex < graph->vertex_count; vertex++) {
        const spanset_decimal supply = numbers_at_or(&graph->supplies, vertex, 0);
        if (supply.magnitude != 1 || supply.exponent != 0) {
            return NEEDS(error, task,
                         "a supply of 1 or -1 at each vertex, and vertex %" PRIu32 " has another",
                         vertex + 1);
        }
    }
    for (uint64_t index = 0; index < edge_block_count(graph); index++) {
        TRY(edge_block_load(graph, index, &block, error));
        for (size_t entry = 0; entry < block.count; entry++) {
            const spanset_edge arc = block.edges[entry];
            if (vertex_side(graph, arc.u) < 0 || vertex_side(graph, arc.v) > 0) {
                TRY(NEEDS(error, task,
                          "each arc to lead from a source to a sink, and arc %" PRIu32 "-%" PRIu32
                          " does not",
                          arc.u + 1, arc.v + 1));
            }
        }
    }
done:
    edge_block_free(&block);
    return status;
}

spanset_status network_check_task(const spanset_graph *graph, spanset_task task,
                                  spanset_error *error) {
    PASS(spanset_task_validate(task, error));
    PASS(spanset_graph_validate(graph, error));
    if (!problem_is_of_flows(task.problem)) {
        return FAIL(error, SPANSET_BAD_INPUT, "%s asks for a tree, and not for a flow",
                    spanset_problem_name(task.problem));
    }
    if (graph->edge_count > NETWORK_MAX_ARCS || graph->vertex_count > NETWORK_MAX_ARCS) {
        return FAIL(error, SPANSET_BAD_INPUT,
                    "the network has %" PRIu32 " vertices and %" PRIu64
                    " arcs, but the limit for solving and checking is %d of each",
                    graph->vertex_count, graph->edge_count, NETWORK_MAX_ARCS);
    }
    const spanset_network kind = problem_table[task.problem].network;
    const char *lack = lack_of(graph, kind);
    if (lack != NULL) {
        return NEEDS(error, task, "%s", lack);
    }
    return kind == SPANSET_NETWORK_ASSIGNMENT ? check_sides(graph, task, error) : SPANSET_OK;
}
