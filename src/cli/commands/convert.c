#include "base/error.h"
#include "cli/groups/graph.h"
#include "cli/groups/selection.h"
#include "io/files.h"

#include <spanset/import.h>

#include <inttypes.h>
#include <string.h>

static const cli_operand operands[] = {
    {"IN", .help = "a graph in any format, gzipped or not; - is standard input. Or a folder of "
                   "graphs, a dataset or its archive"},
    {"OUT", .help = "where to write, gzipped if it ends in .gz; - is standard output. For many "
                    "graphs, a folder"},
    {0}};

static const cli_option options[] = {
    {"to", 0, CLI_TEXT, "FORMAT", .help = "the format to write, if OUT's extension does not say",
     .words = cli_format_words},
    {"number-from", 0, CLI_CHOICE, "FIRST", .choices = "auto|0|1", .fallback = "auto",
     .help = "number the vertices from 0 or 1, in place of any names"},
    {"gzip", 0, CLI_FLAG, .help = "gzip each file in the folder OUT"},
    {"only", 0, CLI_TEXT, "PATTERN", "only the graphs whose names match, as in 'type2-n50-*'",
     .repeatable = true},
    {0}};

static spanset_status convert_many(const cli_call *call, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    const char *directory = call->operands[1];
    arena memory = {0};
    spanset_setting reading[CLI_MAX_READING];
    spanset_convert_summary summary = {.size = sizeof summary};
    spanset_convert_options converting = {.size = sizeof converting,
                                          .format = cli_text(call, "to"),
                                          .reading = reading,
                                          .reading_count = cli_read_settings(call, reading),
                                          .where = cli_text(call, "where"),
                                          .base = (spanset_base)cli_integer(call, "number-from"),
                                          .gzip = cli_has(call, "gzip")};
    if (strcmp(directory, "-") == 0) {
        return FAIL(error, SPANSET_BAD_INPUT, "many graphs need a folder, not standard output");
    }
    TRY(cli_texts(call, "only", &memory, &converting.patterns, &converting.pattern_count, error));
    TRY(cli_texts(call, "exclude", &memory, &converting.excluded, &converting.excluded_count,
                  error));
    TRY(spanset_convert_many(call->operands[0], directory, &converting, call->context, &summary,
                             error));
    output_printf(call->out, "%s: %" PRIu64 " graph%s written\n", directory, summary.written,
                  summary.written == 1 ? "" : "s");
done:
    arena_free(&memory);
    return status;
}

static spanset_status expect_options_for_one(const cli_call *call, spanset_error *error) {
    static const char *const for_many[] = {"only", "where", "exclude"};
    for (size_t index = 0; index < COUNT_OF(for_many); index++) {
        if (cli_has(call, for_many[index])) {
            return FAIL_AT(error, SPANSET_BAD_INPUT, call->operands[0], 0,
                           "--%s chooses among many graphs, and this is no folder or archive",
                           for_many[index]);
        }
    }
    return cli_has(call, "gzip") && !path_has_suffix(call->operands[1], ".gz")
               ? FAIL(error, SPANSET_BAD_INPUT, "to gzip one graph, end the name of OUT in .gz")
               : SPANSET_OK;
}

static spanset_status convert_one(const cli_call *call, spanset_error *error) {
    const spanset_format *format = NULL;
    spanset_graph graph;
    PASS(expect_options_for_one(call, error));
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

static spanset_status run_convert(const cli_call *call, spanset_error *error) {
    return spanset_path_holds_many(call->operands[0]) ? convert_many(call, error)
                                                      : convert_one(call, error);
}

const cli_command command_convert = {
    .name = "convert",
    .section = CLI_GRAPHS,
    .summary = "Write a graph, or a folder of them, in another format",
    .description = "The input is recognised by its content, and then by its name. Weights are "
                   "never rounded. Whatever reading has to merge, or the new format cannot hold, "
                   "is warned of with a count.\n\n"
                   "Given a folder, a dataset or its archive, it writes every graph into the "
                   "folder OUT, on all cores. Folders are searched as by 'spanset import'. No "
                   "input, and no file of a dataset, is ever written over.",
    .operands = operands,
    .options = {options, cli_where_options, cli_exclude_options, cli_graph_options},
    .examples = {{"spanset convert roads.csv roads.graphml", "From a spreadsheet to GraphML"},
                 {"spanset convert network.min tree.edges.gz --undirected --simplify",
                  "The simple graph under a flow network, gzipped"},
                 {"spanset convert le450_5a.col - --to edgelist --number-from 0",
                  "An edge list for igraph, on standard output"},
                 {"spanset convert graph.gml graph.stp --strict", "Fail if anything would be lost"},
                 {"spanset convert study graphml --to graphml --gzip",
                  "Every instance of a dataset"}},
    .run = run_convert};
