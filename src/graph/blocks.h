/* A graph's blocks and cut vertices, by depth-first search (Hopcroft and Tarjan 1973). A block is a
 * bridge or a maximal 2-connected subgraph. */
#ifndef SPANSET_GRAPH_BLOCKS_H
#define SPANSET_GRAPH_BLOCKS_H

#include "base/memory.h"
#include "graph/instance.h"

/* The search's trees, one for each component. All arrays but `order` are indexed by vertex. */
typedef struct block_forest {
    uint32_t *order;  /* the vertices, each followed by its descendants */
    uint32_t *place;  /* in `order` */
    uint32_t *size;   /* of its subtree */
    uint32_t *parent; /* NO_INDEX at a root */
    /* The least place that its subtree holds or has an edge to, but by its own edge up. */
    uint32_t *lowpoint;
    uint32_t *parts; /* into how many its deletion breaks its component */
    /* The block of its edge up, named by that block's head; NO_INDEX at a root. A block consists of
     * the vertices that name it here, and its head's parent. */
    uint32_t *block;
    arena memory;
} block_forest;

/* The edges must be stored. The search starts at `root`, and takes a vertex's edges in the graph's
 * order. Free the forest whatever the status. */
spanset_status block_forest_make(const spanset_graph *graph, uint32_t root,
                                 const spanset_context *context, block_forest *forest,
                                 spanset_error *error);
void block_forest_free(block_forest *forest);

/* Whether the vertex is the first that the search reached in a block, from that block's top. */
static inline bool heads_block(const block_forest *forest, uint32_t vertex) {
    return forest->block[vertex] == vertex;
}

/* For a simple graph with any kind of edges: some search's forest, in memory that is linear in the
 * vertex count. It has the graph's blocks, but its edges need not be the graph's. */
spanset_status blocks_of_any_graph(const spanset_graph *simple, const spanset_context *context,
                                   block_forest *forest, spanset_error *error);

#endif
