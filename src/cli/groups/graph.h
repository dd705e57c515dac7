/* The options of every command that takes a graph. */
#ifndef SPANSET_CLI_GROUPS_GRAPH_H
#define SPANSET_CLI_GROUPS_GRAPH_H

#include "cli/command.h"

#include <spanset/format.h>

/* --from, --metric, --base, --graph, --weight, --header, --decimal-mark, --zeros, --directed,
 * --undirected, --simplify, --unweighted and --strict. */
extern const cli_option cli_graph_options[];

#define CLI_MAX_READING 24

/* Those that were given, by name. Returns how many. */
size_t cli_read_settings(const cli_call *call, spanset_setting settings[CLI_MAX_READING]);

/* What those options say. Its texts last as long as the call. */
spanset_status cli_read_options(const cli_call *call, spanset_read_options *options,
                                spanset_error *error);

/* Reads the graph as those options say. `format` may be NULL. */
spanset_status cli_read_graph(const cli_call *call, const char *path, spanset_graph *graph,
                              const spanset_format **format, spanset_error *error);

/* --exclude, for the commands that search folders for graphs. */
extern const cli_option cli_exclude_options[];

/* The formats' names, as the `words` of an option such as --to. */
const char *cli_format_words(size_t index);

#endif
