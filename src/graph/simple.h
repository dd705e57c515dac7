/* The simple undirected graph under any graph: what fingerprints and tree problems see. */
#ifndef SPANSET_GRAPH_SIMPLE_H
#define SPANSET_GRAPH_SIMPLE_H

#include "graph/edge_blocks.h"
#include "graph/edge_rows.h"

/* Whether every edge has u < v and the edges strictly ascend. Implicit edges do, unless they
 * are arcs. */
bool graph_is_sorted_simple(const spanset_graph *graph);

/* The simple graph's edges, sorted, a block at a time. It borrows the graph, and must not be
 * moved. */
typedef struct simple_edges {
    const spanset_graph *graph;
    spanset_graph stored; /* the graph's arcs, if they are implicit */
    size_t block_size;
    edge_rows rows; /* empty if the graph's own blocks will do */
} simple_edges;

spanset_status simple_edges_open(const spanset_graph *graph, uint32_t threads, simple_edges *edges,
                                 spanset_error *error);

/* Like edge_block_load, and with the same count of blocks, but gives only edges and weights. */
spanset_status simple_edges_load(const simple_edges *edges, uint64_t index, edge_block *block,
                                 spanset_error *error);
void simple_edges_close(simple_edges *edges);

/* Fills `simple` with only the vertex count and the stored edges and weights of the simple graph,
 * sorted: loops are dropped, and of parallel or opposite edges the lightest stays. */
spanset_status graph_sorted_simple(const spanset_graph *graph, spanset_graph *simple,
                                   spanset_error *error);

#endif
