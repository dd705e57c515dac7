/* We write coordinates where a TSPLIB metric gives the graph, the matrix of any other complete
 * weighted graph, and otherwise the edges alone, as a Hamiltonian cycle problem. */
#include "formats/tsplib/tsplib.h"

#include "formats/shared/dense.h"

/* NULL where TSPLIB has no such type. */
static const char *weight_type(spanset_metric metric, uint32_t dimension) {
    static const char *const types[][2] = {[SPANSET_METRIC_ROUND] = {"EUC_2D", "EUC_3D"},
                                           [SPANSET_METRIC_CEIL] = {"CEIL_2D"},
                                           [SPANSET_METRIC_MANHATTAN] = {"MAN_2D", "MAN_3D"},
                                           [SPANSET_METRIC_MAXIMUM] = {"MAX_2D", "MAX_3D"},
                                           [SPANSET_METRIC_ATT] = {"ATT"},
                                           [SPANSET_METRIC_GEO] = {"GEO"},
                                           [SPANSET_METRIC_XRAY1] = {NULL, "XRAY1"},
                                           [SPANSET_METRIC_XRAY2] = {NULL, "XRAY2"}};
    return dimension == 2 || dimension == 3 ? types[metric][dimension - 2] : NULL;
}

static bool has_plain_points(const spanset_graph *graph) {
    return graph->dimension == 2 || graph->dimension == 3;
}

static unsigned holds_of(const writer *to) {
    const spanset_graph *graph = &to->graph;
    return HOLDS_WEIGHTS | HOLDS_DIRECTION | (has_plain_points(graph) ? HOLDS_COORDINATES : 0);
}

static void write_points(writer *to, const char *section) {
    output_printf(to->out, "%s\n", section);
    for (uint32_t vertex = 0; vertex < to->graph.vertex_count; vertex++) {
        write_vertex(to, vertex);
        write_coordinates(to, vertex);
        output_add_char(to->out, '\n');
    }
}

static spanset_status write_sections(writer *to, const char *type, bool has_matrix) {
    const spanset_graph *graph = &to->graph;
    const bool only_displays = type == NULL && graph->dimension == 2;
    if (has_matrix || type != NULL) {
        output_printf(to->out, "EDGE_WEIGHT_TYPE : %s\n", type != NULL ? type : "EXPLICIT");
    }
    if (type == NULL) {
        output_add(to->out, !has_matrix       ? "EDGE_DATA_FORMAT : EDGE_LIST\n"
                            : graph->directed ? "EDGE_WEIGHT_FORMAT : FULL_MATRIX\n"
                                              : "EDGE_WEIGHT_FORMAT : UPPER_ROW\n");
    }
    output_add(to->out, only_displays ? "DISPLAY_DATA_TYPE : TWOD_DISPLAY\n" : "");
    output_add(to->out, graph->dimension == 3 ? "NODE_COORD_TYPE : THREED_COORDS\n" : "");
    if (has_matrix && type == NULL) {
        output_add(to->out, "EDGE_WEIGHT_SECTION\n");
        PASS(write_matrix(to, graph->directed ? MATRIX_FULL : MATRIX_UPPER, "0", "0"));
    } else if (type == NULL) {
        output_add(to->out, "EDGE_DATA_SECTION\n");
        PASS(write_edges(to, "$u $v\n"));
        output_add(to->out, "-1\n");
    }
    if (has_plain_points(graph)) {
        write_points(to, only_displays ? "DISPLAY_DATA_SECTION" : "NODE_COORD_SECTION");
    }
    return SPANSET_OK;
}

static spanset_status write_tsplib(writer *to) {
    const spanset_graph *graph = &to->graph;
    const bool has_matrix = spanset_graph_is_weighted(graph) && writer_is_complete(to);
    spanset_metric metric;
    PASS(writer_find_metric(to, &metric));
    if (!has_matrix && spanset_graph_is_weighted(graph) && graph->edge_count > 0) {
        LOSE(to,
             "tsplib holds the weights only of a complete graph, and not those of these %" PRIu64
             " edge%s",
             COUNTED(graph->edge_count));
    }
    PASS(writer_start(to));
    output_printf(to->out, "NAME : graph\nTYPE : %s\nDIMENSION : %" PRIu32 "\n",
                  graph->directed ? "ATSP"
                  : has_matrix    ? "TSP"
                                  : "HCP",
                  graph->vertex_count);
    PASS(write_sections(to, weight_type(metric, graph->dimension), has_matrix));
    output_add(to->out, "EOF\n");
    return SPANSET_OK;
}

const format_entry format_tsplib = {
    {"tsplib", "tsp", "atsp|hcp|vrp|sop", "TSPLIB's coordinates, matrices and edge lists"},
    .holds = HOLDS_WEIGHTS | HOLDS_DIRECTION | HOLDS_COORDINATES,
    .recognise = recognise_tsplib,
    .read = read_tsplib,
    .holds_of = holds_of,
    .write = write_tsplib};
