#include "graph/edge_blocks.h"

#include "base/huge_pages.h"
#include "base/numbers.h"
#include "graph/metric.h"
#include "graph/pairs.h"

#include <stdlib.h>
#include <string.h>

bool graph_has_capacities(const spanset_graph *graph) {
    return graph->source != NULL ? graph->source->capacitated : numbers_present(&graph->capacities);
}

uint64_t edge_block_count(const spanset_graph *graph) {
    return graph->source != NULL ? graph->source->block_count
                                 : (graph->edge_count + EDGE_BLOCK_SIZE - 1) / EDGE_BLOCK_SIZE;
}

static spanset_numbers numbers_from(spanset_numbers numbers, size_t first) {
    return (spanset_numbers){numbers.integers != NULL ? numbers.integers + first : NULL,
                             numbers.decimals != NULL ? numbers.decimals + first : NULL};
}

static void fill_complete(const spanset_graph *graph, uint64_t first, edge_block *block) {
    spanset_edge next = pair_at(graph->vertex_count, first);
    for (size_t filled = 0; filled < block->count;) {
        const size_t row_left = graph->vertex_count - next.v;
        const size_t run = row_left < block->count - filled ? row_left : block->count - filled;
        metric_distances(graph, block->points, next.u, next.v, run, block->weight_room + filled);
        for (uint32_t step = 0; step < run; step++) {
            block->edge_room[filled++] = (spanset_edge){next.u, next.v + step};
        }
        next = (spanset_edge){next.u + 1, next.u + 2};
    }
}

static spanset_status make_room(const spanset_graph *graph, edge_block *block,
                                spanset_error *error) {
    uint64_t capacity = graph->source != NULL ? graph->source->block_capacity : EDGE_BLOCK_SIZE;
    if (graph->source == NULL && graph->edge_count < capacity) {
        capacity = graph->edge_count;
    }
    if (block->edge_room == NULL) {
        PASS(ALLOCATE(block->edge_room, capacity, error));
    }
    if (block->weight_room == NULL && spanset_graph_is_weighted(graph)) {
        PASS(ALLOCATE(block->weight_room, capacity, error));
    }
    if (block->capacity_room == NULL && graph_has_capacities(graph)) {
        PASS(ALLOCATE(block->capacity_room, capacity, error));
    }
    if (block->points == NULL && graph->source == NULL) {
        PASS(metric_points(graph, &block->points, error));
    }
    block->edges = block->edge_room;
    block->weights = (spanset_numbers){.integers = block->weight_room};
    block->capacities = (spanset_numbers){.integers = block->capacity_room};
    return SPANSET_OK;
}

spanset_status edge_block_load(const spanset_graph *graph, uint64_t index, edge_block *block,
                               spanset_error *error) {
    if (graph_is_implicit(graph)) {
        PASS(make_room(graph, block, error));
    }
    if (graph->source != NULL) {
        block->count = 0;
        return graph->source->fill(graph->source, index, block, error);
    }
    const uint64_t first = index * EDGE_BLOCK_SIZE;
    const uint64_t left = graph->edge_count - first;
    block->count = left < EDGE_BLOCK_SIZE ? (size_t)left : EDGE_BLOCK_SIZE;
    if (graph->metric != SPANSET_METRIC_NONE) {
        fill_complete(graph, first, block);
        return SPANSET_OK;
    }
    block->edges = graph->edges + first;
    block->weights = numbers_from(graph->weights, (size_t)first);
    block->capacities = numbers_from(graph->capacities, (size_t)first);
    block->lower_capacities = numbers_from(graph->lower_capacities, (size_t)first);
    return SPANSET_OK;
}

void edge_block_free(edge_block *block) {
    free(block->edge_room);
    free(block->weight_room);
    free(block->capacity_room);
    free(block->decimal_room);
    free(block->points);
    *block = (edge_block){0};
}

void edge_block_append(const edge_block *block, spanset_graph *graph) {
    const spanset_numbers weights = numbers_from(graph->weights, (size_t)graph->edge_count);
    memcpy(graph->edges + graph->edge_count, block->edges, block->count * sizeof *block->edges);
    if (weights.integers != NULL && block->weights.integers != NULL) {
        memcpy(weights.integers, block->weights.integers, block->count * sizeof(int64_t));
    } else if (weights.decimals != NULL && block->weights.decimals != NULL) {
        memcpy(weights.decimals, block->weights.decimals, block->count * sizeof(spanset_decimal));
    }
    if (graph->capacities.integers != NULL && block->capacity_room != NULL) {
        memcpy(graph->capacities.integers + graph->edge_count, block->capacity_room,
               block->count * sizeof(int64_t));
    }
    graph->edge_count += block->count;
}

spanset_status graph_start_copy(const spanset_graph *graph, spanset_graph *copy,
                                spanset_error *error) {
    *copy = (spanset_graph){.vertex_count = graph->vertex_count};
    PASS(ALLOCATE_LARGE(copy->edges, graph->edge_count, error));
    if (graph->weights.decimals != NULL) {
        return ALLOCATE_LARGE(copy->weights.decimals, graph->edge_count, error);
    }
    return spanset_graph_is_weighted(graph)
               ? ALLOCATE_LARGE(copy->weights.integers, graph->edge_count, error)
               : SPANSET_OK;
}

spanset_status graph_copy_edges(const spanset_graph *graph, spanset_graph *copy,
                                spanset_error *error) {
    spanset_status status = SPANSET_OK;
    edge_block block = {0};
    TRY(graph_start_copy(graph, copy, error));
    if (graph->source != NULL && graph->source->capacitated) {
        TRY(ALLOCATE_LARGE(copy->capacities.integers, graph->edge_count, error));
    }
    for (uint64_t index = 0; index < edge_block_count(graph); index++) {
        TRY(edge_block_load(graph, index, &block, error));
        edge_block_append(&block, copy);
    }
done:
    edge_block_free(&block);
    if (status != SPANSET_OK) {
        spanset_graph_free(copy);
    }
    return status;
}

spanset_status graph_view_stored(spanset_graph *view, spanset_graph *copy, spanset_error *error) {
    PASS(graph_copy_edges(view, copy, error));
    view->edges = copy->edges;
    view->weights = copy->weights;
    view->capacities = copy->capacities;
    view->metric = SPANSET_METRIC_NONE;
    view->source = NULL;
    return SPANSET_OK;
}
