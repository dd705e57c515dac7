/* Turning placed vertices into a figure. */
#ifndef SPANSET_PRESENT_DRAW_SVG_H
#define SPANSET_PRESENT_DRAW_SVG_H

#include "base/text.h"
#include "present/draw/point.h"

#include <spanset/draw.h>

typedef struct figure {
    const spanset_graph *graph;
    const spanset_draw_options *options;
    point *places;          /* at any scale, with y upwards */
    uint32_t *tree_degrees; /* NULL if there is no tree */
    bool is_network;
    spanset_edge *arrows; /* the arcs that carry flow, each in its direction; NULL without a flow */
    double *shares;       /* each one's amount, as a part of the greatest */
    size_t arrow_count;
    spanset_edge *chords; /* the edges to draw that are not in the tree or the flow */
    size_t chord_count;
    uint64_t hidden_edge_count;
} figure;

static inline bool figure_has_solution(const figure *drawing) {
    return drawing->tree_degrees != NULL || drawing->arrows != NULL;
}

/* Adds one <svg> element. It uses attributes alone, and no identifier or style sheet, so that it
 * looks the same inside a web page, in a drawing program and in a converter to PDF. */
void svg_write(const figure *drawing, text_buffer *out);

#endif
