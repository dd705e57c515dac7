#include "base/error.h"
#include "cli/groups/graph.h"

static const cli_operand operands[] = {
    {"IN", .help = "a graph in any format, gzipped or not; - is standard input"},
    {"OUT", .help = "where to write, gzipped if it ends in .gz; - is standard output"},
    {0}};

static const cli_option options[] = {
    {"to", 0, CLI_TEXT, "FORMAT", .help = "the format to write, if OUT's extension does not say",
     .words = cli_format_words},
    {"number-from", 0, CLI_CHOICE, "FIRST", .choices = "auto|0|1", .fallback = "auto",
     .help = "number the vertices from 0 or 1, in place of any names"},
    {0}};

static spanset_status run_convert(const cli_call *call, spanset_error *error) {
    const spanset_format *format = NULL;
    spanset_graph graph;
    PASS(spanset_format_for_output(call->operands[1], cli_text(call, "to"), &format, error));
    PASS(cli_read_graph(call, call->operands[0], &graph, NULL, error));
    const spanset_write_options writing = {.format = format->name,
                                           .base = (spanset_base)cli_integer(call, "number-from"),
                                           .strict = cli_has(call, "strict")};
    const spanset_status status =
        spanset_graph_write(&graph, call->operands[1], &writing, call->context, error);
    spanset_graph_free(&graph);
    return status;
}

const cli_command command_convert = {
    .name = "convert",
    .section = CLI_GRAPHS,
    .summary = "Write a graph in another format",
    .description = "The input is recognised by its content, and then by its name. Weights are "
                   "never rounded. Whatever reading has to merge, or the new format cannot hold, "
                   "is warned of with a count.",
    .operands = operands,
    .options = {options, cli_graph_options},
    .examples = {{"spanset convert roads.csv roads.graphml", "From a spreadsheet to GraphML"},
                 {"spanset convert network.min tree.edges.gz --undirected --simplify",
                  "The simple graph under a flow network, gzipped"},
                 {"spanset convert le450_5a.col - --to edgelist --number-from 0",
                  "An edge list for igraph, on standard output"},
                 {"spanset convert graph.gml graph.stp --strict",
                  "Fail if anything would be lost"}},
    .run = run_convert};
