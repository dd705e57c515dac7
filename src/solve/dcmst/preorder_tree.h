/* A spanning tree numbered in preorder, which tells in constant time whether exchanging a few edges
 * leaves a tree. Each edge sits in a slot s, and its two ends are the halves 2s and 2s + 1. */
#ifndef SPANSET_SOLVE_DCMST_PREORDER_TREE_H
#define SPANSET_SOLVE_DCMST_PREORDER_TREE_H

#include "base/memory.h"
#include "graph/instance.h"
#include "solve/dcmst/tuning.h"

typedef struct tree_half {
    uint32_t vertex;
    uint32_t next; /* at the same vertex, or NO_INDEX */
} tree_half;

typedef struct tree_vertex {
    uint32_t first_half;
    uint32_t degree;
    uint32_t up;    /* its half of the edge to its parent; NO_INDEX at vertex 0 */
    uint32_t place; /* in preorder, where its descendants follow it */
    uint32_t size;  /* of its subtree */
} tree_vertex;

typedef struct preorder_tree {
    const tree_instance *instance;
    uint32_t *edges; /* in each slot */
    tree_half *halves;
    tree_vertex *vertices;
    int64_t weight;
    uint32_t excess; /* the sum of what degrees have above their bounds */
} preorder_tree;

void preorder_open(preorder_tree *tree, const tree_instance *instance, arena *memory);
void preorder_load(preorder_tree *tree, const uint32_t *edges);

/* Changes one slot. Once the edges form a tree again, preorder_renumber must follow. */
void preorder_replace(preorder_tree *tree, uint32_t slot, uint32_t edge);
void preorder_renumber(preorder_tree *tree);

/* Whether `added` would join the pieces that emptying `slots` leaves. */
bool preorder_allows(const preorder_tree *tree, const uint32_t *slots, const uint32_t *added,
                     uint32_t count);

/* The slot of the heaviest edge on the path between two vertices. */
uint32_t preorder_heaviest(const preorder_tree *tree, spanset_edge ends);

/* How many more edges the vertex may take: negative if it has too many. */
static inline int64_t preorder_room(const preorder_tree *tree, uint32_t vertex) {
    return (int64_t)tree->instance->bounds[vertex] - tree->vertices[vertex].degree;
}

#endif
