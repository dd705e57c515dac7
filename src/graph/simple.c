#include "graph/simple.h"

#include "base/memory.h"
#include "base/numbers.h"

bool graph_is_sorted_simple(const spanset_graph *graph) {
    if (graph_is_implicit(graph)) {
        return !graph_has_implicit_arcs(graph);
    }
    uint64_t previous = 0;
    for (size_t index = 0; index < graph->edge_count; index++) {
        const spanset_edge edge = graph->edges[index];
        const uint64_t key = (uint64_t)edge.u << 32 | edge.v;
        if (edge.u >= edge.v || key <= previous) {
            return false;
        }
        previous = key;
    }
    return true;
}

spanset_status simple_edges_open(const spanset_graph *graph, uint32_t threads, simple_edges *edges,
                                 spanset_error *error) {
    *edges = (simple_edges){.graph = graph, .block_size = EDGE_BLOCK_SIZE};
    if (graph_is_sorted_simple(graph)) {
        return SPANSET_OK;
    }
    if (graph_has_implicit_arcs(graph)) {
        const uint64_t block_count = edge_block_count(graph);
        PASS(graph_copy_edges(graph, &edges->stored, error));
        edges->block_size = block_count > 0 ? (size_t)(graph->edge_count / block_count + 1) : 0;
        edges->graph = graph = &edges->stored;
    }
    PASS(edge_rows_make(graph, ROW_OF_LESSER_END, numbers_present(&graph->weights), &edges->rows,
                        error));
    return edge_rows_sort(&edges->rows, threads, error);
}

static spanset_status make_room(const simple_edges *edges, edge_block *block,
                                spanset_error *error) {
    const spanset_graph *graph = edges->graph;
    const uint64_t room =
        graph->edge_count < edges->block_size ? graph->edge_count : edges->block_size;
    if (block->edge_room == NULL) {
        PASS(ALLOCATE(block->edge_room, room, error));
    }
    if (block->weight_room == NULL && graph->weights.integers != NULL) {
        PASS(ALLOCATE(block->weight_room, room, error));
    }
    if (block->decimal_room == NULL && graph->weights.decimals != NULL) {
        PASS(ALLOCATE(block->decimal_room, room, error));
    }
    block->count = 0;
    block->edges = block->edge_room;
    block->weights = (spanset_numbers){block->weight_room, block->decimal_room};
    return SPANSET_OK;
}

static uint32_t row_at(const edge_rows *rows, uint32_t place) {
    uint32_t low = 0;
    uint32_t high = rows->count;
    while (high - low > 1) {
        const uint32_t middle = low + (high - low) / 2;
        if (rows->first[middle] <= place) {
            low = middle;
        } else {
            high = middle;
        }
    }
    return low;
}

/* Gives the block's next edge the least weight among the equal edges that start at `place`. */
static void take_lightest(const simple_edges *edges, uint32_t row, uint32_t place,
                          edge_block *block) {
    const edge_rows *rows = &edges->rows;
    const spanset_numbers *weights = &edges->graph->weights;
    uint32_t lightest = rows->origins[place];
    for (uint32_t next = place + 1;
         next < rows->first[row + 1] && rows->others[next] == rows->others[place]; next++) {
        if (numbers_compare(weights, rows->origins[next], lightest) < 0) {
            lightest = rows->origins[next];
        }
    }
    if (weights->integers != NULL) {
        block->weight_room[block->count] = weights->integers[lightest];
    } else {
        block->decimal_room[block->count] = weights->decimals[lightest];
    }
}

spanset_status simple_edges_load(const simple_edges *edges, uint64_t index, edge_block *block,
                                 spanset_error *error) {
    const edge_rows *rows = &edges->rows;
    if (rows->first == NULL) {
        return edge_block_load(edges->graph, index, block, error);
    }
    PASS(make_room(edges, block, error));
    const uint32_t start = (uint32_t)(index * edges->block_size);
    const uint32_t end = start + (uint32_t)edges->block_size;
    const uint32_t stop = end < rows->first[rows->count] ? end : rows->first[rows->count];
    uint32_t row = row_at(rows, start);
    for (uint32_t place = start; place < stop; place++) {
        while (rows->first[row + 1] <= place) {
            row++;
        }
        const uint32_t other = rows->others[place];
        if (other == row ||
            (place > 0 && rows->others[place - 1] == other && place > rows->first[row])) {
            continue;
        }
        if (rows->origins != NULL) {
            take_lightest(edges, row, place, block);
        }
        block->edge_room[block->count++] = (spanset_edge){row, other};
    }
    return SPANSET_OK;
}

void simple_edges_close(simple_edges *edges) {
    edge_rows_free(&edges->rows);
    spanset_graph_free(&edges->stored);
}

spanset_status graph_sorted_simple(const spanset_graph *graph, spanset_graph *simple,
                                   spanset_error *error) {
    spanset_status status = SPANSET_OK;
    simple_edges edges = {0};
    edge_block block = {0};
    TRY(graph_start_copy(graph, simple, error));
    TRY(simple_edges_open(graph, 1, &edges, error));
    for (uint64_t index = 0; index < edge_block_count(graph); index++) {
        TRY(simple_edges_load(&edges, index, &block, error));
        edge_block_append(&block, simple);
    }
done:
    edge_block_free(&block);
    simple_edges_close(&edges);
    if (status != SPANSET_OK) {
        spanset_graph_free(simple);
    }
    return status;
}
