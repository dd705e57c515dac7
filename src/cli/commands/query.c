#include "base/context.h"
#include "cli/groups/bundled.h"
#include "cli/groups/graph.h"
#include "cli/groups/selection.h"
#include "cli/groups/task.h"

#include <spanset/report.h>

#include <stdlib.h>
#include <string.h>

static spanset_status run_query(const cli_call *call, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    const char *certificate = cli_text(call, "certificate");
    const spanset_table_format format =
        cli_has(call, "json") ? SPANSET_TABLE_JSON : (spanset_table_format)cli_integer(call, "to");
    arena memory = {0};
    char *bundle = NULL;
    spanset_table *table = NULL;
    spanset_read_options reading;
    spanset_query_options options = {.size = sizeof options,
                                     .sources = call->operands,
                                     .source_count = call->operand_count,
                                     .reading = &reading,
                                     .where = cli_text(call, "where"),
                                     .sort = cli_text(call, "sort"),
                                     .limit = (uint64_t)cli_integer(call, "limit"),
                                     .columns = cli_text(call, "columns"),
                                     .brief = format == SPANSET_TABLE_TEXT};
    TRY(cli_read_options(call, &reading, error));
    TRY(cli_selection(call, &memory, &options.selection, error));
    TRY(cli_bundle_folder(&bundle, error));
    options.bundle = bundle;
    TRY(spanset_query(&options, call->context, &table, error));
    if (certificate != NULL) {
        TRY(spanset_table_save_certificates(table, certificate, call->context, error));
    }
    if (certificate == NULL || strcmp(certificate, "-") != 0) {
        TRY(spanset_table_write(table, format, "-", error));
    }
    if (spanset_table_row_count(table) == 0) {
        context_note(call->context, "no task is found");
    }
done:
    spanset_table_free(table);
    free(bundle);
    arena_free(&memory);
    return status;
}

static const cli_operand operands[] = {
    {"SOURCE", CLI_PATH,
     "a bundled set, a dataset or an archive to search, or a graph to look up (default: every "
     "bundled set)",
     .optional = true, .repeatable = true, .words = cli_bundled_words},
    {0}};

static const cli_option options[] = {
    {"columns", 0, CLI_TEXT, "KEYS", .help = "show these columns, as in instance,value; or all"},
    {"to", 0, CLI_CHOICE, "FORMAT", "how to print the rows", .choices = "text|csv|json|markdown",
     .fallback = "text"},
    {"certificate", 0, CLI_PATH, "OUT",
     .help = "write the row's certificate here, or every row's if OUT ends in /"},
    {"problem", 'p', CLI_CHOICE, "P", "only this problem", .repeatable = true,
     .words = cli_problem_words},
    {"bound", 0, CLI_INTEGER, "B", "only this degree bound", .repeatable = true, .least = 1,
     .most = UINT32_MAX},
    {"only", 0, CLI_TEXT, "PATTERN", "only the instances whose names match", .repeatable = true},
    {0}};

const cli_command command_query = {
    .name = "query",
    .section = CLI_DATASETS,
    .summary = "Look up optima, bounds and features, without building or solving",
    .description =
        "There is a row for each task. A graph's file, in any format, is looked up by its "
        "fingerprint; if nothing matches, any instance that is probably a renumbering of it is "
        "named.\n\n"
        "The columns are dataset, instance, family, the family's parameters, seed, vertices, "
        "edges, the features that 'spanset info --features' prints, problem, bound, status, value, "
        "lower_bound, upper_bound, gap, trivial_bound, effort (the words in the proof), credit, "
        "certificate (whether it ships, or is stored), fidelity, format, file, fingerprint, "
        "network "
        "and network_fingerprint. Text shows the main ones, and the other formats all.\n\n"
        "A condition compares columns, numbers and formulas with = != < <= > >= and 'in', and "
        "joins comparisons with 'and', 'or', 'not' and parentheses. A word that is no column is "
        "text, in which * and ? are wildcards: n in 20..50 and not instance = genmax-*.",
    .operands = operands,
    .options = {cli_where_options, cli_order_options, options, cli_json_options, cli_graph_options},
    .examples = {{"spanset query graph.txt", "What is known of this graph?"},
                 {"spanset query graph.txt --problem mbv --certificate graph.cert",
                  "Get the proof"},
                 {"spanset query --where 'gap > 0' --sort vertices", "The open tasks"},
                 {"spanset query --where 'vertices <= 500' --sort -effort --limit 50",
                  "The 50 longest proofs on small graphs"}},
    .run = run_query};
