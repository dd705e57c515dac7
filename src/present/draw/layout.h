/* Places for vertices that have no coordinates, at any scale. The same input gives the same. */
#ifndef SPANSET_PRESENT_DRAW_LAYOUT_H
#define SPANSET_PRESENT_DRAW_LAYOUT_H

#include "graph/instance.h"
#include "present/draw/point.h"

/* Makes distances on the page follow distances in the graph. */
spanset_status layout_graph(const tree_instance *graph, point *places, spanset_error *error);

/* Spreads a spanning tree evenly over the page, with no two of its edges crossing. The `chords`,
 * which are other edges, are kept short where that costs the tree nothing. */
spanset_status layout_tree(const spanset_tree *tree, const spanset_edge *chords, size_t chord_count,
                           point *places, spanset_error *error);

#endif
