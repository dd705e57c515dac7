/* The network simplex method, on a basis that its caller lays out and may change between calls.
 *
 * An arc is always named with a direction in which flow may be sent along it: 2a for the network's
 * arc a, and 2a + 1 against it. A label is a distance from the root, so that the reduced cost of
 * sending flow from u to v is cost + label(u) - label(v). */
#ifndef SPANSET_SOLVE_FLOW_SIMPLEX_H
#define SPANSET_SOLVE_FLOW_SIMPLEX_H

#include "base/deadline.h"
#include "base/memory.h"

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
    uint32_t size;    /* of its subtree; this and the next are the method's own */
    uint32_t opening; /* its arc's first mark in the tour */
} tree_vertex;

/* An arc outside the tree, in the one direction that has room. */
typedef struct priced_arc {
    int64_t cost;
    uint32_t tail;
    uint32_t head;
} priced_arc;

typedef struct arc_room {
    int64_t room;
    uint32_t arc;
} arc_room;

/* Vertex 0 is the root. A zeroed basis has none yet. */
typedef struct simplex_basis {
    tree_vertex *tree;
    int64_t *labels;
    uint32_t vertex_count;
    size_t tree_capacity, label_capacity;

    priced_arc *arcs; /* two arrays, so that pricing reads only the first */
    arc_room *rooms;
    uint32_t arc_count;
    size_t arc_capacity, room_capacity;

    bool has_gained; /* a pivot has lowered the cost, since the caller last cleared this */
    uint64_t pivots;
} simplex_basis;

spanset_status basis_add_vertex(simplex_basis *basis, tree_vertex vertex, int64_t label,
                                spanset_error *error);
spanset_status basis_add_arc(simplex_basis *basis, priced_arc arc, arc_room room,
                             spanset_error *error);
void basis_free(simplex_basis *basis);

/* Pivots until no arc has a negative reduced cost, or the deadline has passed. */
spanset_status simplex_optimize(simplex_basis *basis, const deadline *limit, spanset_error *error);

#endif
