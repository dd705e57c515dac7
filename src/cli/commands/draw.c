#include "cli/groups/graph.h"

#include "base/memory.h"
#include "io/files.h"

#include <spanset/check.h>
#include <spanset/draw.h>
#include <spanset/solve.h>

#include <stdlib.h>
#include <string.h>

static spanset_status check_output(const cli_call *call, const char *path, spanset_error *error) {
    static const char *const other_kinds[] = {".pdf", ".png", ".eps", ".ps", ".jpg", ".jpeg"};
    const char *solution = cli_text(call, cli_has(call, "flow") ? "flow" : "tree");
    for (size_t index = 0; index < COUNT_OF(other_kinds); index++) {
        if (path_has_suffix(path, other_kinds[index])) {
            return FAIL_AT(error, SPANSET_BAD_INPUT, path, 0,
                           "a drawing is SVG; name it .svg, and convert it with rsvg-convert");
        }
    }
    if (file_kind_of(path) == FILE_REGULAR &&
        (file_is_same(path, call->operands[0]) ||
         (solution != NULL && file_is_same(path, solution)))) {
        return FAIL_AT(error, SPANSET_BAD_INPUT, path, 0,
                       "the drawing would replace its own input; choose another name");
    }
    return SPANSET_OK;
}

static spanset_status read_tree(const char *path, const spanset_graph *graph, spanset_tree *tree,
                                spanset_error *error) {
    bool found = false;
    PASS(spanset_tree_read(path, graph, tree, &found, error));
    if (graph->directed && tree->edge_count == 0 && graph->vertex_count > 1) {
        return FAIL_AT(error, SPANSET_BAD_INPUT, path, 0,
                       "it holds no tree; give a flow with --flow, or draw the graph alone");
    }
    if (!found) {
        return FAIL_AT(error, SPANSET_BAD_INPUT, path, 0,
                       "it holds no tree; leave out --tree to draw the graph alone");
    }
    const spanset_status status = spanset_check_spanning(graph, tree, error);
    if (status == SPANSET_REJECTED) {
        error_locate(error, path, 0);
    }
    return status;
}

static spanset_status read_flow(const char *path, const spanset_graph *graph, spanset_flow *flow,
                                spanset_error *error) {
    bool found = false;
    PASS(spanset_flow_read(path, graph, flow, &found, error));
    return found ? SPANSET_OK
                 : FAIL_AT(error, SPANSET_BAD_INPUT, path, 0,
                           "it holds no flow; leave out --flow to draw the network alone");
}

static spanset_status run_draw(const cli_call *call, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    const char *path = cli_text(call, "output");
    const output_options packing = {.gzip = path_has_suffix(path, ".svgz") ||
                                            path_has_suffix(path, ".gz")};
    spanset_graph graph = {0};
    spanset_tree tree = {0};
    spanset_flow flow = {0};
    spanset_problem problem;
    const spanset_draw_options options = {.tree = cli_has(call, "tree") ? &tree : NULL,
                                          .title = cli_text(call, "title"),
                                          .layout = (spanset_layout)cli_integer(call, "layout"),
                                          .labels = cli_has(call, "labels")};
    char *svg = NULL;
    size_t length = 0;
    if (options.tree != NULL && cli_has(call, "flow")) {
        return FAIL(error, SPANSET_BAD_INPUT, "give --tree or --flow, and not both");
    }
    TRY(check_output(call, path, error));
    TRY(cli_read_graph(call, call->operands[0], &graph, NULL, error));
    if (options.tree != NULL) {
        TRY(read_tree(cli_text(call, "tree"), &graph, &tree, error));
    } else if (cli_has(call, "flow")) {
        TRY(read_flow(cli_text(call, "flow"), &graph, &flow, error));
    }
    const bool as_network = cli_has(call, "flow") ||
                            (options.tree == NULL && spanset_network_problem(&graph, &problem));
    status = as_network ? spanset_draw_flow(&graph, &flow, &options, &svg, &length, error)
                        : spanset_draw(&graph, &options, &svg, &length, error);
    if (status == SPANSET_BAD_INPUT) {
        error_locate(error, call->operands[0], 0);
    }
    TRY(status == SPANSET_OK ? output_write_file(path, &packing, svg, length, error) : status);
done:
    free(svg);
    spanset_flow_free(&flow);
    spanset_tree_free(&tree);
    spanset_graph_free(&graph);
    return status;
}

static const cli_operand operands[] = {{"FILE", .help = "a graph, or - for standard input"}, {0}};

/* The layouts are in the order of spanset_layout. */
static const cli_option options[] = {
    {"output", 'o', CLI_PATH, "OUT.svg", .help = "where to write", .fallback = "-"},
    {"tree", 0, CLI_PATH, "CERTIFICATE",
     .help = "draw the tree of this certificate, edge list or MIP solution"},
    {"flow", 0, CLI_PATH, "CERTIFICATE",
     .help = "draw the flow of this certificate, DIMACS solution, list of arcs or LP solution"},
    {"layout", 0, CLI_CHOICE, "KIND", .choices = "auto|tree|graph", .fallback = "auto",
     .help =
         "tree untangles the tree or flow, graph ignores it, and auto prefers coordinates to tree"},
    {"title", 0, CLI_TEXT, "TEXT", .help = "a heading above the drawing"},
    {"labels", 0, CLI_FLAG, .help = "name or number the vertices"},
    {0}};

const cli_command command_draw = {
    .name = "draw",
    .section = CLI_GRAPHS,
    .summary = "Draw a graph, with a spanning tree or a flow, as SVG",
    .description = "The tree is drawn bold, with its leaves and branch vertices marked. Vertices "
                   "lie at their coordinates if they have any, and otherwise so that no two edges "
                   "of the tree cross.\n\n"
                   "A network has its sources and sinks marked. An arc that carries flow is an "
                   "arrow, whose width grows with the amount.",
    .operands = operands,
    .options = {options, cli_graph_options},
    .examples = {{"spanset draw g.col --tree g.cert -o g.svg", "Draw a certificate's tree"},
                 {"spanset draw n.min --flow n.cert -o n.svg", "Draw a certificate's flow"},
                 {"spanset draw g.col --labels -o g.svg", "Draw the graph, with vertex numbers"}},
    .run = run_draw};
