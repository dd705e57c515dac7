#include "cli/groups/graph.h"

#include "base/memory.h"

const char *cli_format_words(size_t index) {
    const spanset_format *format = spanset_format_at(index);
    return format != NULL ? format->name : NULL;
}

/* These rows are for parsing and help: the library knows each option by its name. */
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

_Static_assert(COUNT_OF(cli_graph_options) <= CLI_MAX_READING, "the settings need more room");

size_t cli_read_settings(const cli_call *call, spanset_setting settings[CLI_MAX_READING]) {
    size_t count = 0;
    for (const cli_option *option = cli_graph_options; option->name != NULL; option++) {
        if (cli_has(call, option->name)) {
            const char *value = option->type == CLI_FLAG ? "true" : cli_text(call, option->name);
            settings[count++] = (spanset_setting){option->name, value};
        }
    }
    return count;
}

spanset_status cli_read_options(const cli_call *call, spanset_read_options *options,
                                spanset_error *error) {
    spanset_setting settings[CLI_MAX_READING];
    const size_t count = cli_read_settings(call, settings);
    *options = (spanset_read_options){0};
    for (size_t index = 0; index < count; index++) {
        PASS(spanset_read_options_set(options, settings[index].key, settings[index].value, error));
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

const cli_option cli_exclude_options[] = {
    {"exclude", 0, CLI_TEXT, "PATTERN", "leave out the files and folders that match, as in 'old*'",
     .repeatable = true},
    {0}};
