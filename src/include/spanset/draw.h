/* Drawing a graph with a spanning tree, or a network with a flow, as SVG. */
#ifndef SPANSET_DRAW_H
#define SPANSET_DRAW_H

#include <spanset/error.h>
#include <spanset/flow.h>
#include <spanset/graph.h>
#include <spanset/problem.h>

#include <stdbool.h>
#include <stddef.h>

#define SPANSET_DRAW_MAX_VERTICES 200000
#define SPANSET_LAYOUT_MAX_VERTICES 20000 /* where no coordinates place them */

typedef enum spanset_layout {
    SPANSET_LAYOUT_AUTO = 0, /* the graph's coordinates if it has any, and otherwise TREE */
    SPANSET_LAYOUT_TREE,     /* untangles the tree; GRAPH if there is no tree */
    SPANSET_LAYOUT_GRAPH     /* ignores the tree, so that two trees of one graph can be compared */
} spanset_layout;

/* Every field may be zero. */
typedef struct spanset_draw_options {
    const spanset_tree *tree; /* drawn bold, with its leaves and branch vertices marked */
    const char *title;        /* any UTF-8; it stays text */
    spanset_layout layout;
    bool labels; /* names the vertices, or numbers them from 1 */
} spanset_draw_options;

/* Sets `svg` to a whole document from malloc, followed by a NUL; the same arguments give the same
 * bytes. Where a graph has too many edges to see, the drawing leaves out those outside the tree,
 * and says so. An empty tree counts as none. A tree that does not span the graph, or a graph past
 * the limits above, is SPANSET_BAD_INPUT. Any number of calls may run at once. */
SPANSET_API spanset_status spanset_draw(const spanset_graph *graph,
                                        const spanset_draw_options *options, char **svg,
                                        size_t *length, spanset_error *error);

/* The same for a network, with its sources and sinks marked. Each arc that carries flow, loops
 * aside, is an arrow whose width grows with the amount. `flow` may be NULL or empty, and is not
 * checked beyond having an amount for each arc. The layouts treat its arcs as they do a tree, but
 * cannot keep them from crossing. The options must have no tree, and the graph must be directed. */
SPANSET_API spanset_status spanset_draw_flow(const spanset_graph *graph, const spanset_flow *flow,
                                             const spanset_draw_options *options, char **svg,
                                             size_t *length, spanset_error *error);

#endif
