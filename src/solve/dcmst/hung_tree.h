/* A spanning tree that tells in constant time whether exchanging a few edges leaves a tree.
 * Each edge sits in a slot s, and its two ends are the halves 2s and 2s + 1. */
#ifndef SPANSET_SOLVE_DCMST_HUNG_TREE_H
#define SPANSET_SOLVE_DCMST_HUNG_TREE_H

#include "base/memory.h"
#include "graph/instance.h"

enum {
    MOST_EXCHANGED = 5
};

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

typedef struct hung_tree {
    const tree_instance *instance;
    uint32_t *edges; /* in each slot */
    tree_half *halves;
    tree_vertex *vertices;
    int64_t weight;
    uint32_t excess; /* the sum of what degrees have above their bounds */
} hung_tree;

void hung_open(hung_tree *tree, const tree_instance *instance, arena *memory);
void hung_load(hung_tree *tree, const uint32_t *edges);

/* Changes one slot. Once the edges form a tree again, hung_rehang must follow. */
void hung_replace(hung_tree *tree, uint32_t slot, uint32_t edge);
void hung_rehang(hung_tree *tree);

/* Whether `added` would join the pieces that emptying `slots` leaves. */
bool hung_allows(const hung_tree *tree, const uint32_t *slots, const uint32_t *added,
                 uint32_t count);

/* The slot of the heaviest edge on the path between two vertices. */
uint32_t hung_heaviest(const hung_tree *tree, spanset_edge ends);

/* How many more edges the vertex may take: negative if it has too many. */
static inline int64_t hung_spare(const hung_tree *tree, uint32_t vertex) {
    return (int64_t)tree->instance->bounds[vertex] - tree->vertices[vertex].degree;
}

#endif
