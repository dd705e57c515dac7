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
    spanset_edge *chords;   /* the edges to draw that are not in the tree */
    size_t chord_count;
    uint64_t hidden_edge_count;
} figure;

/* Adds one <svg> element. It uses attributes alone, and no identifier or style sheet, so that it
 * looks the same inside a web page, in a drawing program and in a converter to PDF. */
void svg_write(const figure *drawing, text_buffer *out);

#endif
