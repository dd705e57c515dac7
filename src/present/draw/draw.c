/* Decides what a drawing shows, and where its vertices go. */
#include <spanset/draw.h>

#include "base/memory.h"
#include "base/numbers.h"
#include "graph/disjoint_sets.h"
#include "graph/edge_blocks.h"
#include "graph/validate.h"
#include "present/draw/layout.h"
#include "present/draw/svg.h"

#include <float.h>
#include <inttypes.h>
#include <stdlib.h>

/* Beyond these, edges would only shade the page. A complete graph's tell nothing at all. */
#define MOST_EDGES_BESIDE_TREE(vertex_count) (4 * (uint64_t)(vertex_count) + 200)
#define MOST_EDGES_ALONE 500000
#define MOST_EDGES_OF_COMPLETE_GRAPH 200

static const spanset_draw_options default_options = {0};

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
    return edge_count <=
           (figure_has_solution(drawing) ? MOST_EDGES_BESIDE_TREE(vertex_count) : MOST_EDGES_ALONE);
}

/* The edges of the tree, or the arcs of the flow. */
static spanset_graph solution_of(const figure *drawing) {
    const spanset_tree *tree = drawing->options->tree;
    const bool is_tree = drawing->tree_degrees != NULL;
    return (spanset_graph){.vertex_count = drawing->graph->vertex_count,
                           .edge_count = is_tree ? tree->edge_count : drawing->arrow_count,
                           .directed = !is_tree,
                           .edges = is_tree ? tree->edges : drawing->arrows};
}

static spanset_status collect_chords(figure *drawing, const tree_instance *simple, arena *memory,
                                     spanset_error *error) {
    bool *is_bold = NULL;
    ARENA_TAKE(memory, is_bold, simple->edge_count);
    ARENA_TAKE(memory, drawing->chords, simple->edge_count);
    PASS(ARENA_STATUS(memory, error));
    const spanset_graph solution = solution_of(drawing);
    for (size_t index = 0; index < solution.edge_count; index++) {
        const uint32_t edge =
            instance_find_edge(simple, solution.edges[index].u, solution.edges[index].v);
        if (edge != NO_INDEX) {
            is_bold[edge] = true;
        }
    }
    for (uint32_t edge = 0; edge < simple->edge_count; edge++) {
        if (!is_bold[edge]) {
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
    const bool by_flow = drawing->arrow_count > 0 && layout != SPANSET_LAYOUT_GRAPH;
    const spanset_graph solution = solution_of(drawing);
    tree_instance simple = {0};
    if (!placed && graph->vertex_count > SPANSET_LAYOUT_MAX_VERTICES) {
        return FAIL(error, SPANSET_BAD_INPUT,
                    "the graph has %" PRIu32 " vertices, and the limit for a drawing without "
                    "coordinates is %d",
                    graph->vertex_count, SPANSET_LAYOUT_MAX_VERTICES);
    }
    if (shows_edges(drawing) || (!placed && !by_tree && !by_flow)) {
        TRY(instance_of_edges(graph, &simple, error));
    }
    if (shows_edges(drawing)) {
        TRY(collect_chords(drawing, &simple, memory, error));
    } else {
        drawing->hidden_edge_count = graph->edge_count - solution.edge_count;
    }
    if (!placed && by_flow) {
        instance_free(&simple);
        TRY(instance_of_edges(&solution, &simple, error));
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

static spanset_status collect_arrows(figure *drawing, const spanset_flow *flow, arena *memory,
                                     spanset_error *error) {
    const spanset_graph *graph = drawing->graph;
    size_t carriers = 0;
    for (size_t arc = 0; arc < flow->arc_count; arc++) {
        carriers += numbers_at(&flow->amounts, arc).magnitude != 0;
    }
    ARENA_TAKE(memory, drawing->arrows, carriers);
    ARENA_TAKE(memory, drawing->shares, carriers);
    PASS(ARENA_STATUS(memory, error));
    double greatest = DBL_MIN;
    for (size_t arc = 0; arc < flow->arc_count; arc++) {
        const spanset_decimal amount = numbers_at(&flow->amounts, arc);
        const spanset_edge ends = graph->edges[arc];
        if (amount.magnitude != 0 && ends.u != ends.v) {
            const double size = lesser(fabs(spanset_decimal_to_double(amount)), DBL_MAX);
            greatest = greater(greatest, size);
            drawing->shares[drawing->arrow_count] = size;
            drawing->arrows[drawing->arrow_count++] =
                amount.negative ? (spanset_edge){ends.v, ends.u} : ends;
        }
    }
    for (size_t index = 0; index < drawing->arrow_count; index++) {
        drawing->shares[index] /= greatest;
    }
    return SPANSET_OK;
}

/* The graph, the tree and the flow, which may be NULL, are valid. */
static spanset_status draw(figure drawing, const spanset_flow *flow, char **svg, size_t *length,
                           spanset_error *error) {
    spanset_status status = SPANSET_OK;
    const spanset_graph *graph = drawing.graph;
    arena memory = {0};
    text_buffer text = {0};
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
    if (flow != NULL) {
        TRY(collect_arrows(&drawing, flow, &memory, error));
    }
    TRY(arrange(&drawing, &memory, error));
    svg_write(&drawing, &text);
    TRY(text_release(&text, svg, length, error));
done:
    text_free(&text);
    arena_free(&memory);
    return status;
}

spanset_status spanset_draw(const spanset_graph *graph, const spanset_draw_options *options,
                            char **svg, size_t *length, spanset_error *error) {
    options = options != NULL ? options : &default_options;
    *svg = NULL;
    *length = 0;
    PASS(spanset_graph_validate(graph, error));
    PASS(options->tree != NULL ? tree_validate(options->tree, error) : SPANSET_OK);
    return draw((figure){.graph = graph, .options = options}, NULL, svg, length, error);
}

spanset_status spanset_draw_flow(const spanset_graph *graph, const spanset_flow *flow,
                                 const spanset_draw_options *options, char **svg, size_t *length,
                                 spanset_error *error) {
    options = options != NULL ? options : &default_options;
    *svg = NULL;
    *length = 0;
    PASS(spanset_graph_validate(graph, error));
    PASS(flow != NULL ? flow_validate(flow, error) : SPANSET_OK);
    if (!graph->directed || options->tree != NULL) {
        return FAIL(error, SPANSET_BAD_INPUT, "a flow is drawn %s",
                    graph->directed ? "without a tree"
                                    : "in a network, and the graph is undirected");
    }
    flow = flow != NULL && flow->arc_count > 0 ? flow : NULL;
    if (flow != NULL && flow->arc_count != graph->edge_count) {
        return FAIL(error, SPANSET_BAD_INPUT,
                    "the flow has %" PRIu64 " amounts, and the network %" PRIu64 " arcs",
                    flow->arc_count, graph->edge_count);
    }
    spanset_graph stored = *graph; /* borrows all that it has */
    spanset_graph copy = {0};
    spanset_status status = SPANSET_OK;
    if (flow != NULL && graph_is_implicit(graph)) {
        TRY(graph_view_stored(&stored, &copy, error));
    }
    TRY(draw((figure){.graph = &stored, .options = options, .is_network = true}, flow, svg, length,
             error));
done:
    spanset_graph_free(&copy);
    return status;
}
