/* The labels of a tree's vertices, when subtrees are moved and their labels shifted again and
 * again.
 *
 * The tree is kept as its Euler tour, in which a subtree is a run of marks. The tour is cut into
 * stretches, and a label is its vertex's base plus the offset of its stretch. Moving a subtree
 * cuts, relinks and shifts only stretches, so it takes about sqrt(n) steps where a walk through the
 * subtree takes about n. The tour is laid anew when the stretches have grown too many. */
#ifndef SPANSET_SOLVE_FLOW_TOUR_H
#define SPANSET_SOLVE_FLOW_TOUR_H

#include "base/memory.h"

/* Mark v stands for vertex v. Each tree arc has two more, k and k ^ 1, which enclose its subtree.
 */
typedef struct tour_mark {
    int64_t base;
    uint32_t stretch;
    uint32_t position;
} tour_mark;

typedef struct tour_stretch {
    uint32_t start, end; /* positions */
    uint32_t previous, next;
} tour_stretch;

typedef struct euler_tour {
    tour_mark *marks;
    uint32_t *sequence; /* the mark at each position */
    uint32_t *spare;
    uint32_t length;
    uint32_t first_arc_mark;

    tour_stretch *stretches;
    int64_t *offsets;
    uint32_t stretch_count, most_stretches;
    unsigned stretch_bits; /* a fresh stretch has 2^bits marks */
} euler_tour;

/* Takes the arrays for a tree of so many vertices, whose root is vertex 0. */
void tour_reserve(euler_tour *tour, uint32_t vertex_count, arena *memory);

/* Once `sequence`, which starts with the root, and the vertices' bases are filled. */
void tour_start(euler_tour *tour);

static inline int64_t tour_label(const euler_tour *tour, uint32_t vertex) {
    return tour->marks[vertex].base + tour->offsets[tour->marks[vertex].stretch];
}

/* Takes the subtree that the mark `opening` opens, roots it at its vertex `top`, hangs it below
 * `parent`, and adds `shift` to its labels. The same two marks then enclose it. Those of each arc
 * that has been turned upside down have changed places. */
void tour_move(euler_tour *tour, uint32_t opening, uint32_t top, uint32_t parent, int64_t shift);

#endif
