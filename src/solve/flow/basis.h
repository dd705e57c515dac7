/* A basis of the network simplex method: a spanning tree, and the arcs outside it.
 *
 * An arc is always named with a direction in which flow may be sent along it: 2a for the network's
 * arc a, and 2a + 1 against it. A label is a distance from the root, so that the reduced cost of
 * sending flow from u to v is cost + label(u) - label(v). */
#ifndef SPANSET_SOLVE_FLOW_BASIS_H
#define SPANSET_SOLVE_FLOW_BASIS_H

#include "base/memory.h"

#include <stdbool.h>

/* It joins a vertex to the root, in either direction, and is forgotten once it leaves the tree. */
#define ARTIFICIAL_ARC (UINT32_MAX - 1)

static inline bool is_artificial(uint32_t arc) {
    return arc >= ARTIFICIAL_ARC;
}

static inline bool is_backward(uint32_t arc) {
    return arc % 2 != 0;
}

/* A vertex, and the tree's arc from its parent to it. `down` is always positive: the tree is then
 * strongly feasible, and pivots cannot go round in a circle. */
typedef struct tree_vertex {
    int64_t down; /* how much more can be sent from the parent, */
    int64_t up;   /* and to it */
    uint32_t parent;
    uint32_t arc;
    uint32_t size;    /* of its subtree, once the basis is arranged */
    uint32_t opening; /* its arc's first mark in the simplex method's tour */
} tree_vertex;

/* What a pivot does not read of a vertex. */
typedef struct vertex_record {
    int64_t label;
    uint32_t name; /* the network's number for it */
    bool is_fixed; /* it stays even when no flow passes it */
} vertex_record;

/* An arc outside the tree, in the one direction that has room. */
typedef struct priced_arc {
    int64_t cost;
    uint32_t tail;
    uint32_t head;
} priced_arc;

/* What the search for an entering arc does not read of it. */
typedef struct arc_record {
    int64_t room;
    uint32_t arc;
} arc_record;

/* Vertex 0 is the root. A zeroed basis has none yet. */
typedef struct simplex_basis {
    tree_vertex *tree;
    vertex_record *vertices;
    uint32_t vertex_count;
    size_t tree_capacity, vertex_capacity;

    priced_arc *priced;
    arc_record *arcs;
    uint32_t arc_count;
    size_t priced_capacity, arc_capacity;
} simplex_basis;

spanset_status basis_add_vertex(simplex_basis *basis, tree_vertex hook, vertex_record record,
                                spanset_error *error);
spanset_status basis_add_arc(simplex_basis *basis, priced_arc priced, arc_record record,
                             spanset_error *error);
void basis_free(simplex_basis *basis);

/* Numbers the vertices in preorder, so that a way through the tree stays in few lines of the cache,
 * and sets their sizes. To prune is also to drop each subtree that has no flow and no fixed vertex,
 * with its arcs. */
spanset_status basis_arrange(simplex_basis *basis, bool prunes, spanset_error *error);

#endif
