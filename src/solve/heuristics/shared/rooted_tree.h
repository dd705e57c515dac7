/* A spanning tree, hung from vertex 0, that changes by exchanges of edges. An edge of the tree is
 * named by its lower end, the "child"; an edge outside the tree is a "chord". */
#ifndef SPANSET_SOLVE_HEURISTICS_ROOTED_TREE_H
#define SPANSET_SOLVE_HEURISTICS_ROOTED_TREE_H

#include "solve/heuristics/shared/edge_order.h"

typedef struct rooted_tree {
    search_state *search;
    uint32_t *parents;      /* NO_INDEX at the root */
    uint32_t *parent_edges; /* the same */
    uint32_t *degrees;

    /* A preorder, made on demand: a vertex's subtree is sizes[v] entries from positions[v]. */
    bool has_preorder;
    uint32_t *preorder;
    uint32_t *positions;
    uint32_t *sizes;

    uint32_t *found; /* what rooted_cycle or rooted_crossing listed last */
    uint32_t *waiting_children;
    uint64_t *marks;
    uint64_t mark;
    kruskal_forest spanning; /* for rooted_span */
} rooted_tree;

rooted_tree rooted_new(search_state *search);
void rooted_load(rooted_tree *tree, const uint32_t *edges);

/* Loads the tree that Kruskal's algorithm makes of the order. Returns false if the search stopped.
 */
bool rooted_span(rooted_tree *tree, const edge_order *order);

/* The tree's edges, as vertex_count - 1 numbers that the next change alters. */
static inline const uint32_t *rooted_edges(const rooted_tree *tree) {
    return tree->parent_edges + 1;
}

static inline bool rooted_has(const rooted_tree *tree, uint32_t edge) {
    const spanset_edge ends = tree->search->instance->edges[edge];
    return tree->parent_edges[ends.u] == edge || tree->parent_edges[ends.v] == edge;
}

/* The child that names an edge of the tree. */
static inline uint32_t rooted_child(const rooted_tree *tree, uint32_t edge) {
    const spanset_edge ends = tree->search->instance->edges[edge];
    return tree->parent_edges[ends.u] == edge ? ends.u : ends.v;
}

/* Lists the children on the tree's path between two vertices, and returns how many.
 * Time is linear in their number. */
uint32_t rooted_cycle(rooted_tree *tree, uint32_t from, uint32_t to);

/* Lists the chords that could replace the edge above `child`, and returns how many. It reads only
 * the smaller side of the cut. */
uint32_t rooted_crossing(rooted_tree *tree, uint32_t child);

/* Valid between rooted_crossing and the next change. */
static inline bool rooted_is_below(const rooted_tree *tree, uint32_t vertex, uint32_t top) {
    return tree->positions[vertex] - tree->positions[top] < tree->sizes[top];
}

/* Hangs `vertex` from `above`, and turns over the path from it up to `top`, or to the root if that
 * is NO_INDEX. */
void rooted_turn_path(rooted_tree *tree, uint32_t vertex, uint32_t top, incidence above);

/* Replaces the edge above `child` by a chord that crosses its cut. */
void rooted_exchange(rooted_tree *tree, uint32_t child, uint32_t chord);

#endif
