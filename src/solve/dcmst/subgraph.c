#include "solve/dcmst/subgraph.h"

#include <assert.h>
#include <stdlib.h>
#include <string.h>

spanset_status subgraph_open(subgraph *part, const penalties *prices,
                             const uint32_t *original_edges, const edge_list *chosen,
                             spanset_error *error) {
    const tree_instance *from = prices->instance;
    *part = (subgraph){.graph = {from->task, from->vertex_count, chosen->count}};
    PASS(ALLOCATE(part->graph.edges, chosen->count, error));
    PASS(ALLOCATE(part->graph.weights, chosen->count, error));
    PASS(ALLOCATE(part->graph.bounds, from->vertex_count, error));
    PASS(ALLOCATE(part->original_edges, chosen->count, error));
    PASS(ALLOCATE(part->costs, chosen->count, error));
    memcpy(part->graph.bounds, from->bounds, from->vertex_count * sizeof *from->bounds);
    for (uint32_t index = 0; index < chosen->count; index++) {
        const uint32_t edge = chosen->items[index].edge;
        assert(index == 0 || chosen->items[index - 1].edge < edge);
        part->graph.edges[index] = from->edges[edge];
        part->graph.weights[index] = from->weights[edge];
        part->original_edges[index] = original_edges != NULL ? original_edges[edge] : edge;
        part->costs[index] = penalised_cost(prices, edge);
    }
    return instance_link(&part->graph, error);
}

void subgraph_free(subgraph *part) {
    instance_free(&part->graph);
    free(part->original_edges);
    free(part->costs);
    *part = (subgraph){0};
}
