/* A graph's edges a block at a time, whether stored or implicit. Blocks can be loaded in any
 * order and on any thread, so a graph can be written or hashed without ever being held whole. */
#ifndef SPANSET_GRAPH_EDGE_BLOCKS_H
#define SPANSET_GRAPH_EDGE_BLOCKS_H

#include <spanset/graph.h>

#define EDGE_BLOCK_SIZE 65536 /* but a generator chooses its own */

typedef struct edge_block edge_block;

/* A generator's implicit edges: distinct, and ascending from block to block. They have u < v unless
 * the graph is directed. A generator embeds this at the start of its own state. */
struct spanset_edge_source {
    uint64_t block_count;
    size_t block_capacity; /* no block has more edges */
    bool weighted;
    bool capacitated;
    /* Writes edges into an empty block's rooms, and counts them. Must be safe on several threads at
     * once. */
    spanset_status (*fill)(const spanset_edge_source *source, uint64_t index, edge_block *block,
                           spanset_error *error);
    void (*destroy)(spanset_edge_source *source);

    /* The graph as spanset_generate handed it out, since its caller can change the fields. */
    uint32_t vertex_count;
    uint64_t edge_count;
    bool directed;
};

/* A view of one block, valid until the next load. Start from a zeroed one, one for each thread. */
struct edge_block {
    size_t count; /* may be 0 */
    const spanset_edge *edges;
    spanset_numbers weights; /* these three are borrowed, and indexed like `edges` */
    spanset_numbers capacities;
    spanset_numbers lower_capacities;

    /* Room for implicit edges, kept from load to load on one graph. */
    spanset_edge *edge_room;
    int64_t *weight_room;
    int64_t *capacity_room;
    spanset_decimal *decimal_room;
    double *points;
};

static inline bool graph_is_implicit(const spanset_graph *graph) {
    return graph->source != NULL || graph->metric != SPANSET_METRIC_NONE;
}

static inline bool graph_has_implicit_arcs(const spanset_graph *graph) {
    return graph->source != NULL && graph->directed;
}

bool graph_has_capacities(const spanset_graph *graph);

uint64_t edge_block_count(const spanset_graph *graph);
spanset_status edge_block_load(const spanset_graph *graph, uint64_t index, edge_block *block,
                               spanset_error *error);
void edge_block_free(edge_block *block);

/* Appends a block's edges and weights to a graph that has room for them. */
void edge_block_append(const edge_block *block, spanset_graph *graph);

/* Starts `copy` with the graph's vertex count, and room for as many edges and weights. */
spanset_status graph_start_copy(const spanset_graph *graph, spanset_graph *copy,
                                spanset_error *error);

/* Fills `copy` with only the vertex count, and the edges and weights, stored. Implicit
 * capacities come too. */
spanset_status graph_copy_edges(const spanset_graph *graph, spanset_graph *copy,
                                spanset_error *error);

/* Copies implicit edges into `copy`, and makes them the stored edges of `view`. That borrows them,
 * and forgets its source. */
spanset_status graph_view_stored(spanset_graph *view, spanset_graph *copy, spanset_error *error);

#endif
