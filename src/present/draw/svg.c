#include "present/draw/svg.h"

#include "base/memory.h"
#include "graph/sorted_arcs.h"
#include "present/draw/markup.h"

#include <stdlib.h>
#include <string.h>

#define PAGE_WIDTH 960.0
#define MOST_HEIGHT 720.0
#define MARGIN 28.0
#define TITLE_HEIGHT 34.0
#define LEGEND_HEIGHT 46.0
#define LEGEND_LETTER_WIDTH 7.3 /* an average, as the reader's font is not known */
#define LEGEND_SYMBOL_WIDTH 24.0
#define LEGEND_GAP 22.0
#define LEGEND_ZOOM 1.4 /* where it fits, so that it can be read at a column's width */
#define MOST_PLAIN_CHORDS 400
#define MOST_TOOLTIPS 2000

/* Colours from Okabe and Ito's palette for the colour-blind. Filled and hollow marks also tell
 * the vertices apart in grey. */
#define INK "#22303c"
#define CHORD_COLOR "#aab4be"
#define FAINT_CHORD_COLOR "#c6cdd4"
#define BRANCH_COLOR "#d55e00"
#define LEAF_COLOR "#0072b2"

typedef enum role {
    ROLE_PLAIN,
    ROLE_LEAF,
    ROLE_BRANCH,
    ROLE_SOURCE,
    ROLE_SINK,
    ROLE_COUNT
} role;

static const struct {
    const char *class_name;
    const char *fill;
    const char *stroke;
    double radius; /* in widths of a tree's edge */
} styles[ROLE_COUNT] = {{"vertices", INK, "none", 1.25},
                        {"leaves", "#fff", LEAF_COLOR, 2.1},
                        {"branches", BRANCH_COLOR, "#fff", 3.1},
                        {"sources", BRANCH_COLOR, "#fff", 2.6},
                        {"sinks", "#fff", LEAF_COLOR, 2.1}};

typedef struct page {
    const figure *drawing;
    text_buffer *out;
    point origin; /* the layout's top left corner */
    point offset; /* and where it falls on the page */
    double scale;
    double pen; /* the width of a tree's edge */
    double height;
} page;

/* Leaves room for a label of the longest name, within reason. */
static double side_margin(const figure *drawing) {
    const spanset_graph *graph = drawing->graph;
    double letters = 3;
    for (uint32_t vertex = 0; graph->names != NULL && vertex < graph->vertex_count; vertex++) {
        if (graph->names[vertex] != NULL) {
            letters = greater(letters, (double)strlen(graph->names[vertex]));
        }
    }
    return MARGIN + (drawing->options->labels ? LEGEND_LETTER_WIDTH * lesser(letters, 20) : 0);
}

static page plan_page(const figure *drawing, text_buffer *out) {
    const uint32_t count = drawing->graph->vertex_count;
    const box bounds = box_around(drawing->places, count);
    const point size = point_minus(bounds.most, bounds.least);
    /* A small graph does not need the whole page. */
    const double width = lesser(PAGE_WIDTH - 2 * side_margin(drawing), 170 * sqrt(count));
    const double extent = greater(size.x, size.y * width / lesser(MOST_HEIGHT, width));
    const double scale = extent > 0 ? width / extent : 1;
    const double top = MARGIN + (drawing->options->title != NULL ? TITLE_HEIGHT : 0);
    return (page){.drawing = drawing,
                  .out = out,
                  .origin = {bounds.least.x, bounds.most.y},
                  .offset = {(PAGE_WIDTH - size.x * scale) / 2, top},
                  .scale = scale,
                  .pen = greater(0.3, lesser(3.6, 42 / sqrt(count))),
                  .height = ceil(top + size.y * scale + MARGIN + LEGEND_HEIGHT)};
}

static point on_page(const page *sheet, uint32_t vertex) {
    const point place = point_minus(sheet->drawing->places[vertex], sheet->origin);
    return point_along(sheet->offset, (point){place.x, -place.y}, sheet->scale);
}

static role role_of(const figure *drawing, uint32_t vertex) {
    if (drawing->is_network) {
        const int side = vertex_side(drawing->graph, vertex);
        return side < 0 ? ROLE_SINK : (side > 0 ? ROLE_SOURCE : ROLE_PLAIN);
    }
    const uint32_t degree = drawing->tree_degrees != NULL ? drawing->tree_degrees[vertex] : 0;
    return degree > 2 ? ROLE_BRANCH : (degree == 1 ? ROLE_LEAF : ROLE_PLAIN);
}

static void add_line(text_buffer *out, point start, point end) {
    text_add(out, "<line");
    markup_length(out, "x1", start.x);
    markup_length(out, "y1", start.y);
    markup_length(out, "x2", end.x);
    markup_length(out, "y2", end.y);
}

static void add_circle(text_buffer *out, point centre, double radius) {
    text_add(out, "<circle");
    markup_length(out, "cx", centre.x);
    markup_length(out, "cy", centre.y);
    markup_length(out, "r", radius);
}

static void add_text_at(text_buffer *out, point place) {
    text_add(out, "<text");
    markup_length(out, "x", place.x);
    markup_length(out, "y", place.y);
}

static void add_paint(text_buffer *out, const char *fill, const char *stroke, double pen) {
    text_printf(out, " fill=\"%s\" stroke=\"%s\"", fill, stroke);
    markup_length(out, "stroke-width", pen);
}

static void add_edges(const page *sheet, const char *class_name, const spanset_edge *edges,
                      size_t count, const char *color, double pen) {
    text_printf(sheet->out, "<g class=\"%s\" stroke-linecap=\"round\"", class_name);
    add_paint(sheet->out, "none", color, greater(pen, 0.1));
    text_add(sheet->out, ">\n");
    for (size_t index = 0; index < count; index++) {
        add_line(sheet->out, on_page(sheet, edges[index].u), on_page(sheet, edges[index].v));
        text_add(sheet->out, "/>\n");
    }
    text_add(sheet->out, "</g>\n");
}

/* The more of these there are, the finer they are drawn, so that they stay a background. */
static void add_chords(const page *sheet) {
    const figure *drawing = sheet->drawing;
    const double density = (double)drawing->chord_count / drawing->graph->vertex_count;
    const double pen = sheet->pen * lesser(1, sqrt(1 / (density + 0.7)));
    if (figure_has_solution(drawing)) {
        add_edges(sheet, "edges", drawing->chords, drawing->chord_count,
                  drawing->chord_count > MOST_PLAIN_CHORDS ? FAINT_CHORD_COLOR : CHORD_COLOR,
                  0.35 * pen);
    } else {
        add_edges(sheet, "edges", drawing->chords, drawing->chord_count, "#74828f", 0.7 * pen);
    }
}

/* Each is one line with barbs, which stop short of its head's mark. */
static void add_arrows(const page *sheet) {
    const figure *drawing = sheet->drawing;
    text_buffer *out = sheet->out;
    text_add(out,
             "<g class=\"flow\" stroke-linejoin=\"round\" fill=\"" INK "\" stroke=\"" INK "\">\n");
    for (size_t index = 0; index < drawing->arrow_count; index++) {
        const spanset_edge arc = drawing->arrows[index];
        const double pen = sheet->pen * (0.25 + 0.75 * sqrt(drawing->shares[index]));
        const double gap = sheet->pen * styles[role_of(drawing, arc.v)].radius + pen;
        const point tail = on_page(sheet, arc.u);
        const point back = point_unit(point_minus(tail, on_page(sheet, arc.v)));
        const point across = {-back.y, back.x};
        const point tip = point_along(on_page(sheet, arc.v), back, gap);
        const point base = point_along(tip, back, 2.4 * sheet->pen);
        const point corners[] = {tail,
                                 base,
                                 point_along(base, across, 0.8 * sheet->pen),
                                 tip,
                                 point_along(base, across, -0.8 * sheet->pen),
                                 base};
        text_add(out, "<polyline points=\"");
        for (size_t at = 0; at < COUNT_OF(corners); at++) {
            markup_fixed(out, corners[at].x, 1);
            text_add(out, ",");
            markup_fixed(out, corners[at].y, 1);
            text_add(out, at + 1 < COUNT_OF(corners) ? " " : "\"");
        }
        markup_length(out, "stroke-width", greater(pen, 0.1));
        text_add(out, "/>\n");
    }
    text_add(out, "</g>\n");
}

static void add_name(const page *sheet, uint32_t vertex) {
    char *const *names = sheet->drawing->graph->names;
    if (names != NULL && names[vertex] != NULL) {
        markup_text(sheet->out, names[vertex]);
    } else {
        text_add_integer(sheet->out, (int64_t)vertex + 1);
    }
}

/* Returns how many there are. */
static uint32_t add_vertices(const page *sheet, role wanted) {
    const figure *drawing = sheet->drawing;
    text_buffer *out = sheet->out;
    const double radius =
        sheet->pen *
        (figure_has_solution(drawing) || wanted != ROLE_PLAIN ? styles[wanted].radius : 1.7);
    uint32_t count = 0;
    text_printf(out, "<g class=\"%s\"", styles[wanted].class_name);
    add_paint(out, styles[wanted].fill, styles[wanted].stroke,
              sheet->pen * (wanted == ROLE_LEAF || wanted == ROLE_SINK ? 1 : 0.5));
    text_add(out, ">\n");
    for (uint32_t vertex = 0; vertex < drawing->graph->vertex_count; vertex++) {
        if (role_of(drawing, vertex) != wanted) {
            continue;
        }
        count++;
        add_circle(out, on_page(sheet, vertex), radius);
        if (drawing->graph->vertex_count > MOST_TOOLTIPS) {
            text_add(out, "/>\n");
        } else {
            text_add(out, "><title>");
            add_name(sheet, vertex);
            text_add(out, "</title></circle>\n");
        }
    }
    text_add(out, "</g>\n");
    return count;
}

/* Where a label may go, best first. */
static const point compass[] = {{0, -1},     {0, 1},       {1, 0},     {-1, 0},
                                {0.7, -0.7}, {-0.7, -0.7}, {0.7, 0.7}, {-0.7, 0.7}};

typedef struct surroundings {
    double crowding[COUNT_OF(compass)]; /* the cosine of the least angle to an edge, or 0 */
} surroundings;

/* Where there is a tree or a flow, only its edges count. */
static void measure_crowding(const page *sheet, surroundings *sides) {
    const figure *drawing = sheet->drawing;
    const spanset_edge *edges = drawing->arrows != NULL ? drawing->arrows : drawing->chords;
    size_t count = drawing->arrows != NULL ? drawing->arrow_count : drawing->chord_count;
    if (drawing->tree_degrees != NULL) {
        edges = drawing->options->tree->edges;
        count = drawing->options->tree->edge_count;
    }
    for (size_t index = 0; index < count; index++) {
        const spanset_edge edge = edges[index];
        const point along = point_unit(point_minus(on_page(sheet, edge.v), on_page(sheet, edge.u)));
        for (size_t side = 0; side < COUNT_OF(compass); side++) {
            const double cosine = point_dot(compass[side], along);
            sides[edge.u].crowding[side] = greater(sides[edge.u].crowding[side], cosine);
            sides[edge.v].crowding[side] = greater(sides[edge.v].crowding[side], -cosine);
        }
    }
}

static void add_label(const page *sheet, uint32_t vertex, const surroundings *sides, double size) {
    size_t best = 0;
    for (size_t side = 1; side < COUNT_OF(compass); side++) {
        best = sides->crowding[side] < sides->crowding[best] ? side : best;
    }
    const point way = compass[best];
    const double gap = sheet->pen * (styles[role_of(sheet->drawing, vertex)].radius + 1.2);
    const point edge = point_along(on_page(sheet, vertex), way, gap);
    /* A line of digits is about 0.7 of the font's size high, and hangs from or stands on `edge`. */
    add_text_at(sheet->out, (point){edge.x, edge.y + 0.36 * size * (1 + way.y)});
    text_printf(sheet->out, " text-anchor=\"%s\">",
                way.x > 0 ? "start" : (way.x < 0 ? "end" : "middle"));
    add_name(sheet, vertex);
    text_add(sheet->out, "</text>\n");
}

/* Each label is written twice, first in thick white, so that no edge strikes through it. */
static void add_labels(const page *sheet) {
    const uint32_t count = sheet->drawing->graph->vertex_count;
    const double size = 3 + 3.8 * sheet->pen;
    surroundings *sides = array_new(count, sizeof *sides);
    if (sides == NULL) {
        sheet->out->failed = true;
        return;
    }
    measure_crowding(sheet, sides);
    for (int halo = 1; halo >= 0; halo--) {
        text_add(sheet->out, "<g stroke-linejoin=\"round\"");
        text_add(sheet->out, halo ? " aria-hidden=\"true\"" : " class=\"labels\"");
        add_paint(sheet->out, halo ? "#fff" : INK, halo ? "#fff" : "none", size / 4);
        markup_length(sheet->out, "font-size", size);
        text_add(sheet->out, ">\n");
        for (uint32_t vertex = 0; vertex < count; vertex++) {
            add_label(sheet, vertex, &sides[vertex], size);
        }
        text_add(sheet->out, "</g>\n");
    }
    free(sides);
}

typedef struct legend_entry {
    uint64_t count;
    const char *one;
    const char *many;
    const char *line_color; /* NULL for a kind of vertex */
    double pen;
    role mark;
} legend_entry;

static double entry_width(const legend_entry *entry) {
    double letters = (double)strlen(entry->count == 1 ? entry->one : entry->many) + 2;
    for (uint64_t rest = entry->count; rest >= 10; rest /= 10) {
        letters += 1.3;
    }
    return LEGEND_SYMBOL_WIDTH + letters * LEGEND_LETTER_WIDTH + LEGEND_GAP;
}

static void add_legend_entry(text_buffer *out, const legend_entry *entry, point place) {
    if (entry->line_color != NULL) {
        add_line(out, (point){place.x - 2, place.y}, (point){place.x + 17, place.y});
        add_paint(out, "none", entry->line_color, entry->pen);
    } else {
        add_circle(out, (point){place.x + 11, place.y}, 2.2 * styles[entry->mark].radius);
        add_paint(out, styles[entry->mark].fill, styles[entry->mark].stroke, entry->pen);
    }
    text_add(out, "/>");
    add_text_at(out, (point){place.x + LEGEND_SYMBOL_WIDTH, place.y + 5});
    text_add(out, ">");
    markup_quantity(out, entry->count, entry->one, entry->many);
    text_add(out, "</text>\n");
}

static legend_entry entry_of_chords(const figure *drawing) {
    static const char *const names[2][3][2] = {
        {{"edge", "edges"}, {"other edge", "other edges"}, {"edge not drawn", "edges not drawn"}},
        {{"arc", "arcs"}, {"other arc", "other arcs"}, {"arc not drawn", "arcs not drawn"}}};
    const bool hidden = drawing->hidden_edge_count > 0;
    const char *const *name = names[drawing->is_network][hidden ? 2 : figure_has_solution(drawing)];
    if (hidden) {
        return (legend_entry){drawing->hidden_edge_count, name[0], name[1], "none", 0, 0};
    }
    /* One line stands for all the arcs between two vertices. */
    const uint64_t count = drawing->is_network ? drawing->graph->edge_count - drawing->arrow_count
                                               : drawing->chord_count;
    return (legend_entry){count, name[0], name[1], CHORD_COLOR, 1.2, 0};
}

static void add_legend(const page *sheet, const uint32_t counts[ROLE_COUNT]) {
    const figure *drawing = sheet->drawing;
    const uint32_t vertex_count = drawing->graph->vertex_count;
    legend_entry entries[5];
    size_t count = 0;
    if (drawing->is_network) {
        entries[count++] =
            (legend_entry){counts[ROLE_SOURCE], "source", "sources", NULL, 1, ROLE_SOURCE};
        entries[count++] = (legend_entry){counts[ROLE_SINK], "sink", "sinks", NULL, 2, ROLE_SINK};
    } else if (drawing->tree_degrees != NULL) {
        entries[count++] = (legend_entry){
            counts[ROLE_BRANCH], "branch vertex", "branch vertices", NULL, 1, ROLE_BRANCH};
        entries[count++] = (legend_entry){counts[ROLE_LEAF], "leaf", "leaves", NULL, 2, ROLE_LEAF};
        entries[count++] = (legend_entry){vertex_count - 1, "tree edge", "tree edges", INK, 2.2, 0};
    } else {
        entries[count++] = (legend_entry){vertex_count, "vertex", "vertices", NULL, 0, ROLE_PLAIN};
    }
    if (drawing->arrows != NULL) {
        entries[count++] =
            (legend_entry){drawing->arrow_count, "arc with flow", "arcs with flow", INK, 2.2, 0};
    }
    if (drawing->hidden_edge_count > 0 || drawing->chord_count > 0) {
        entries[count++] = entry_of_chords(drawing);
    }
    double width = -LEGEND_GAP;
    for (size_t index = 0; index < count; index++) {
        width += entry_width(&entries[index]);
    }
    point place = {-width / 2, 0};
    text_printf(sheet->out,
                "<g class=\"legend\" font-size=\"15\" fill=\"" INK
                "\" transform=\"translate(%d %d) scale(",
                (int)(PAGE_WIDTH / 2), (int)(sheet->height - LEGEND_HEIGHT / 2 - 6));
    markup_fixed(sheet->out, lesser(LEGEND_ZOOM, (PAGE_WIDTH - 2 * MARGIN) / width), 2);
    text_add(sheet->out, ")\">\n");
    for (size_t index = 0; index < count; index++) {
        add_legend_entry(sheet->out, &entries[index], place);
        place.x += entry_width(&entries[index]);
    }
    text_add(sheet->out, "</g>\n");
}

static const char *subject_of(const figure *drawing) {
    if (drawing->is_network) {
        return drawing->arrows != NULL ? "A flow in a network" : "A network";
    }
    return drawing->tree_degrees != NULL ? "A spanning tree of a graph" : "A graph";
}

static void open_page(const page *sheet) {
    text_buffer *out = sheet->out;
    const char *title = sheet->drawing->options->title;
    const int width = (int)PAGE_WIDTH;
    const int height = (int)sheet->height;
    text_printf(out,
                "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\" "
                "viewBox=\"0 0 %d %d\" role=\"img\" "
                "font-family=\"Helvetica, Arial, 'Liberation Sans', sans-serif\">\n",
                width, height, width, height);
    markup_element(out, "title", title != NULL ? title : subject_of(sheet->drawing));
    text_printf(out, "\n<rect width=\"%d\" height=\"%d\" fill=\"#fff\"/>\n", width, height);
    if (title != NULL) {
        add_text_at(out, (point){PAGE_WIDTH / 2, MARGIN + 6});
        text_add(out, " text-anchor=\"middle\" font-size=\"22\" fill=\"" INK "\">");
        markup_text(out, title);
        text_add(out, "</text>\n");
    }
}

void svg_write(const figure *drawing, text_buffer *out) {
    const page sheet = plan_page(drawing, out);
    uint32_t counts[ROLE_COUNT] = {0};
    open_page(&sheet);
    add_chords(&sheet);
    if (drawing->tree_degrees != NULL) {
        const spanset_tree *tree = drawing->options->tree;
        add_edges(&sheet, "tree", tree->edges, tree->edge_count, INK, sheet.pen);
    } else if (drawing->arrows != NULL) {
        add_arrows(&sheet);
    }
    counts[ROLE_PLAIN] = add_vertices(&sheet, ROLE_PLAIN);
    if (drawing->is_network) {
        counts[ROLE_SINK] = add_vertices(&sheet, ROLE_SINK);
        counts[ROLE_SOURCE] = add_vertices(&sheet, ROLE_SOURCE);
    } else if (drawing->tree_degrees != NULL) {
        counts[ROLE_LEAF] = add_vertices(&sheet, ROLE_LEAF);
        counts[ROLE_BRANCH] = add_vertices(&sheet, ROLE_BRANCH);
    }
    if (drawing->options->labels) {
        add_labels(&sheet);
    }
    add_legend(&sheet, counts);
    text_add(out, "</svg>\n");
}
