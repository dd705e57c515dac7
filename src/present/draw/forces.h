/* Forces that even out a drawing without letting the edges of its tree cross. As in Bertault's PrEd
 * (2000), no vertex moves far enough in one step to reach an edge. The unit of length is the
 * spacing wanted between vertices. */
#ifndef SPANSET_PRESENT_DRAW_FORCES_H
#define SPANSET_PRESENT_DRAW_FORCES_H

#include "base/memory.h"
#include "present/draw/point.h"

#include <spanset/graph.h>

typedef struct pushed_vertex {
    point force;
    double stiffness; /* how fast the force changes as the vertex moves */
    double room;      /* it and its edges are at least this far from the rest of the tree */
    uint32_t degree;
} pushed_vertex;

/* The caller sets the first five fields, and may change them between calls. */
typedef struct force_layout {
    uint32_t count;
    point *places;
    uint32_t *parents; /* vertex 0 is the root; NULL: there is no tree, and only chords */
    spanset_edge *chords;
    size_t chord_count;

    pushed_vertex *vertices;
    /* A grid of square cells, row by row, with the vertices sorted into them. */
    point corner;
    uint32_t columns;
    uint32_t rows;
    double cell_size;
    uint32_t *cell_starts;
    uint32_t *cell_members;
} force_layout;

/* Takes the scratch space for up to `capacity` vertices. */
void forces_reserve(force_layout *tree, uint32_t capacity, arena *memory);

/* Takes up to `steps` steps, fewer if crowding makes them dear, and leaves each `room` true. */
void forces_apply(force_layout *tree, uint32_t steps);

#endif
