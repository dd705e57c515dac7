#include "cli/groups/graph.h"

#include "base/memory.h"
#include "io/files.h"

#include <spanset/check.h>
#include <spanset/draw.h>
#include <spanset/run.h>

#include <stdlib.h>
#include <string.h>

static spanset_status check_output(const cli_call *call, const char *path, spanset_error *error) {
    static const char *const other_kinds[] = {".pdf", ".png", ".eps", ".ps", ".jpg", ".jpeg"};
    const char *tree = cli_text(call, "tree");
    for (size_t index = 0; index < COUNT_OF(other_kinds); index++) {
        if (path_has_suffix(path, other_kinds[index])) {
            return FAIL_AT(error, SPANSET_BAD_INPUT, path, 0,
                           "a drawing is SVG; name it .svg, and convert it with rsvg-convert");
        }
    }
    if (file_kind_of(path) == FILE_REGULAR &&
        (file_is_same(path, call->operands[0]) || (tree != NULL && file_is_same(path, tree)))) {
        return FAIL_AT(error, SPANSET_BAD_INPUT, path, 0,
                       "the drawing would replace its own input; choose another name");
    }
    return SPANSET_OK;
}

static spanset_status read_tree(const char *path, const spanset_graph *graph, spanset_tree *tree,
                                spanset_error *error) {
    bool found = false;
    PASS(spanset_tree_read(path, graph, tree, &found, error));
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

static spanset_status run_draw(const cli_call *call, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    const char *path = cli_text(call, "output");
    const output_options packing = {.gzip = path_has_suffix(path, ".svgz") ||
                                            path_has_suffix(path, ".gz")};
    spanset_graph graph = {0};
    spanset_tree tree = {0};
    const spanset_draw_options options = {.tree = cli_has(call, "tree") ? &tree : NULL,
                                          .title = cli_text(call, "title"),
                                          .layout = (spanset_layout)cli_integer(call, "layout"),
                                          .labels = cli_has(call, "labels")};
    char *svg = NULL;
    size_t length = 0;
    TRY(check_output(call, path, error));
    TRY(cli_read_graph(call, call->operands[0], &graph, NULL, error));
    if (options.tree != NULL) {
        TRY(read_tree(cli_text(call, "tree"), &graph, &tree, error));
    }
    status = spanset_draw(&graph, &options, &svg, &length, error);
    if (status == SPANSET_BAD_INPUT) {
        error_locate(error, call->operands[0], 0);
    }
    TRY(status == SPANSET_OK ? output_write_file(path, &packing, svg, length, error) : status);
done:
    free(svg);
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
    {"layout", 0, CLI_CHOICE, "KIND", .choices = "auto|tree|graph", .fallback = "auto",
     .help = "tree untangles the tree, graph ignores it, and auto prefers coordinates to tree"},
    {"title", 0, CLI_TEXT, "TEXT", .help = "a heading above the drawing"},
    {"labels", 0, CLI_FLAG, .help = "name or number the vertices"},
    {0}};

const cli_command command_draw = {
    .name = "draw",
    .section = CLI_GRAPHS,
    .summary = "Draw a graph and a spanning tree as SVG",
    .description = "The tree is drawn bold, with its leaves and branch vertices marked. Vertices "
                   "lie at their coordinates if they have any, and otherwise so that no two edges "
                   "of the tree cross.",
    .operands = operands,
    .options = {options, cli_graph_options},
    .examples = {{"spanset draw g.col --tree g.cert -o g.svg", "Draw a certificate's tree"},
                 {"spanset draw g.col --labels -o g.svg", "Draw the graph, with vertex numbers"}},
    .run = run_draw};
