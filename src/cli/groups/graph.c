#include "cli/groups/graph.h"

#include "base/error.h"

const char *cli_format_words(size_t index) {
    const spanset_format *format = spanset_format_at(index);
    return format != NULL ? format->name : NULL;
}

/* Choices are in the order of their enumerations, which start with AUTO. */
const cli_option cli_graph_options[] = {
    {"from", 0, CLI_TEXT, "FORMAT", .help = "the graph's format, if it is not recognised",
     .words = cli_format_words},
    {"metric", 0, CLI_TEXT, "NAME",
     .help = "take the complete graph on the coordinates, with these distances: round, floor, "
             "ceil, manhattan, maximum, att, geo, xray1 or xray2"},
    {"base", 0, CLI_CHOICE, "FIRST", .choices = "auto|0|1|names", .fallback = "auto",
     .help = "the number of the file's first vertex, or that its numbers are only names"},
    {"graph", 0, CLI_INTEGER, "N", .help = "which of a file's several graphs to read", .least = 1,
     .most = INT64_MAX},
    {"weight", 0, CLI_TEXT, "NAME", .help = "the column or attribute that holds the weights"},
    {"header", 0, CLI_CHOICE, "WHETHER", .choices = "auto|yes|no", .fallback = "auto",
     .help = "whether an edge list or CSV file starts with a header"},
    {"decimal-mark", 0, CLI_CHOICE, "MARK", .choices = "auto|point|comma", .fallback = "auto",
     .help = "how an edge list or CSV file writes fractions"},
    {"zeros", 0, CLI_CHOICE, "MEANING", .choices = "auto|weights|gaps", .fallback = "auto",
     .help = "what the zeros of a matrix stand for"},
    {"directed", 0, CLI_FLAG, .help = "read arcs where the file does not say which it has"},
    {"undirected", 0, CLI_FLAG, .help = "forget direction, and merge opposite arcs"},
    {"simplify", 0, CLI_FLAG, .help = "drop loops and keep the lightest of parallel edges"},
    {"unweighted", 0, CLI_FLAG, .help = "drop the weights"},
    {"strict", 0, CLI_FLAG, .help = "fail rather than merge, skip or lose anything"},
    {0}};

spanset_status cli_read_options(const cli_call *call, spanset_read_options *options,
                                spanset_error *error) {
    static const char decimal_marks[] = {0, '.', ','};
    *options = (spanset_read_options){
        .format = cli_text(call, "from"),
        .base = (spanset_base)cli_integer(call, "base"),
        .header = (spanset_header)cli_integer(call, "header"),
        .zeros = (spanset_zeros)cli_integer(call, "zeros"),
        .graph_number = (uint64_t)cli_integer(call, "graph"),
        .weight_name = cli_text(call, "weight"),
        .decimal_mark = decimal_marks[cli_integer(call, "decimal-mark")],
        .simplify = cli_has(call, "simplify"),
        .unweighted = cli_has(call, "unweighted"),
        .strict = cli_has(call, "strict"),
    };
    if (cli_has(call, "directed") && cli_has(call, "undirected")) {
        return FAIL(error, SPANSET_BAD_INPUT, "give --directed or --undirected, not both");
    }
    if (cli_has(call, "directed")) {
        options->direction = SPANSET_DIRECTION_DIRECTED;
    } else if (cli_has(call, "undirected")) {
        options->direction = SPANSET_DIRECTION_UNDIRECTED;
    }
    if (cli_has(call, "metric")) {
        PASS(spanset_metric_find(cli_text(call, "metric"), &options->metric, error));
    }
    return SPANSET_OK;
}

spanset_status cli_read_graph(const cli_call *call, const char *path, spanset_graph *graph,
                              const spanset_format **format, spanset_error *error) {
    spanset_read_options options;
    *graph = (spanset_graph){0};
    PASS(cli_read_options(call, &options, error));
    return spanset_graph_read(path, &options, call->context, graph, format, error);
}
