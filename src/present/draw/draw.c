/* Decides what a drawing shows, and where its vertices go. */
#include <spanset/draw.h>

#include "base/memory.h"
#include "base/numbers.h"
#include "graph/disjoint_sets.h"
#include "graph/validate.h"
#include "present/draw/layout.h"
#include "present/draw/svg.h"

#include <inttypes.h>
#include <stdlib.h>

/* Beyond these, edges would only shade the page. A complete graph's tell nothing at all. */
#define MOST_EDGES_BESIDE_TREE(vertex_count) (4 * (uint64_t)(vertex_count) + 200)
#define MOST_EDGES_ALONE 500000
#define MOST_EDGES_OF_COMPLETE_GRAPH 200

static bool has_tree(const spanset_graph *graph, const spanset_draw_options *options) {
    return options->tree != NULL && (options->tree->edge_count > 0 || graph->vertex_count == 1);
}

/* Counts each vertex's edges in the tree, after making sure that it is one. */
static spanset_status count_tree_degrees(const spanset_tree *tree, uint32_t vertex_count,
                                         uint32_t *degrees, spanset_error *error) {
    bool spans = tree->edge_count == vertex_count - 1;
    sets_reset(degrees, vertex_count);
    for (size_t index = 0; spans && index < tree->edge_count; index++) {
        const spanset_edge edge = tree->edges[index];
        spans =
            edge.u < vertex_count && edge.v < vertex_count && sets_join(degrees, edge.u, edge.v);
    }
    if (!spans) {
        return FAIL(error, SPANSET_BAD_INPUT, "the tree to draw does not span the graph");
    }
    for (uint32_t vertex = 0; vertex < vertex_count; vertex++) {
        degrees[vertex] = 0;
    }
    for (size_t index = 0; index < tree->edge_count; index++) {
        degrees[tree->edges[index].u]++;
        degrees[tree->edges[index].v]++;
    }
    return SPANSET_OK;
}

/* Takes the first two coordinates. Returns false if there are none that could spread a drawing. */
static bool place_by_coordinates(const spanset_graph *graph, point *places) {
    if (!numbers_present(&graph->coordinates) || graph->dimension < 2) {
        return false;
    }
    for (uint32_t vertex = 0; vertex < graph->vertex_count; vertex++) {
        const size_t at = (size_t)vertex * graph->dimension;
        const double first =
            spanset_decimal_to_double(spanset_numbers_get(&graph->coordinates, at));
        const double second =
            spanset_decimal_to_double(spanset_numbers_get(&graph->coordinates, at + 1));
        /* Geographical coordinates give the latitude first. */
        places[vertex] =
            graph->metric == SPANSET_METRIC_GEO ? (point){second, first} : (point){first, second};
    }
    const box bounds = box_around(places, graph->vertex_count);
    const double diagonal = point_length(point_minus(bounds.most, bounds.least));
    return isfinite(diagonal) && diagonal > 0;
}

static bool shows_edges(const figure *drawing) {
    const uint64_t vertex_count = drawing->graph->vertex_count;
    const uint64_t edge_count = drawing->graph->edge_count;
    const bool complete = edge_count >= vertex_count * (vertex_count - 1) / 2;
    if (complete && edge_count > MOST_EDGES_OF_COMPLETE_GRAPH) {
        return false;
    }
    return edge_count <= (drawing->tree_degrees != NULL ? MOST_EDGES_BESIDE_TREE(vertex_count)
                                                        : MOST_EDGES_ALONE);
}

static spanset_status collect_chords(figure *drawing, const tree_instance *simple, arena *memory,
                                     spanset_error *error) {
    bool *in_tree = NULL;
    ARENA_TAKE(memory, in_tree, simple->edge_count);
    ARENA_TAKE(memory, drawing->chords, simple->edge_count);
    PASS(ARENA_STATUS(memory, error));
    const spanset_tree *tree = drawing->options->tree;
    for (size_t index = 0; drawing->tree_degrees != NULL && index < tree->edge_count; index++) {
        const uint32_t edge =
            instance_find_edge(simple, tree->edges[index].u, tree->edges[index].v);
        if (edge != NO_INDEX) {
            in_tree[edge] = true;
        }
    }
    for (uint32_t edge = 0; edge < simple->edge_count; edge++) {
        if (!in_tree[edge]) {
            drawing->chords[drawing->chord_count++] = simple->edges[edge];
        }
    }
    return SPANSET_OK;
}

/* Finds the places and the chords. A complete graph given by coordinates is never stored. */
static spanset_status arrange(figure *drawing, arena *memory, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    const spanset_graph *graph = drawing->graph;
    const spanset_layout layout = drawing->options->layout;
    const bool placed =
        layout == SPANSET_LAYOUT_AUTO && place_by_coordinates(graph, drawing->places);
    const bool by_tree = drawing->tree_degrees != NULL && layout != SPANSET_LAYOUT_GRAPH;
    tree_instance simple = {0};
    if (!placed && graph->vertex_count > SPANSET_LAYOUT_MAX_VERTICES) {
        return FAIL(error, SPANSET_BAD_INPUT,
                    "the graph has %" PRIu32 " vertices, and the limit for a drawing without "
                    "coordinates is %d",
                    graph->vertex_count, SPANSET_LAYOUT_MAX_VERTICES);
    }
    if (shows_edges(drawing) || (!placed && !by_tree)) {
        TRY(instance_of_edges(graph, &simple, error));
    }
    if (shows_edges(drawing)) {
        TRY(collect_chords(drawing, &simple, memory, error));
    } else {
        drawing->hidden_edge_count =
            graph->edge_count - (drawing->tree_degrees != NULL ? graph->vertex_count - 1 : 0);
    }
    if (!placed && by_tree) {
        TRY(layout_tree(drawing->options->tree, drawing->chords, drawing->chord_count,
                        drawing->places, error));
    } else if (!placed) {
        TRY(layout_graph(&simple, drawing->places, error));
    }
done:
    instance_free(&simple);
    return status;
}

spanset_status spanset_draw(const spanset_graph *graph, const spanset_draw_options *options,
                            char **svg, size_t *length, spanset_error *error) {
    static const spanset_draw_options defaults = {0};
    spanset_status status = SPANSET_OK;
    figure drawing = {.graph = graph, .options = options != NULL ? options : &defaults};
    arena memory = {0};
    text_buffer text = {0};
    *svg = NULL;
    *length = 0;
    PASS(spanset_graph_validate(graph, error));
    PASS(drawing.options->tree != NULL ? tree_validate(drawing.options->tree, error) : SPANSET_OK);
    if (graph->vertex_count == 0 || graph->vertex_count > SPANSET_DRAW_MAX_VERTICES) {
        return FAIL(error, SPANSET_BAD_INPUT,
                    "the graph has %" PRIu32 " vertices, and a drawing can have from 1 to %d",
                    graph->vertex_count, SPANSET_DRAW_MAX_VERTICES);
    }
    ARENA_TAKE(&memory, drawing.places, graph->vertex_count);
    TRY(ARENA_STATUS(&memory, error));
    if (has_tree(graph, drawing.options)) {
        ARENA_TAKE(&memory, drawing.tree_degrees, graph->vertex_count);
        TRY(ARENA_STATUS(&memory, error));
        TRY(count_tree_degrees(drawing.options->tree, graph->vertex_count, drawing.tree_degrees,
                               error));
    }
    TRY(arrange(&drawing, &memory, error));
    svg_write(&drawing, &text);
    TRY(text_release(&text, svg, length, error));
done:
    text_free(&text);
    arena_free(&memory);
    return status;
}
