#include "cli/groups/bundled.h"
#include "cli/groups/graph.h"
#include "cli/groups/selection.h"
#include "cli/groups/task.h"
#include "cli/result.h"

#include <spanset/import.h>

#include <inttypes.h>
#include <stdlib.h>

static const cli_operand operands[] = {
    {"PATH", .help = "a graph in any format, or a folder to search for them", .repeatable = true},
    {0}};

static const cli_option options[] = {
    {"output", 'o', CLI_FOLDER, "DIR", "the dataset's folder", .required = true},
    {"name", 0, CLI_TEXT, "NAME", .help = "the dataset's name (default: its folder's)"},
    {"format", 0, CLI_TEXT, "FORMAT", "store the instances in this format, rather than their own",
     .words = cli_format_words},
    {"problem", 'p', CLI_CHOICE, "P", "a problem for 'spanset certify' to solve",
     .repeatable = true, .words = cli_problem_words},
    {"bound", 0, CLI_INTEGER, "B", "a degree bound for it", .repeatable = true, .least = 1,
     .most = UINT32_MAX},
    {"only", 0, CLI_TEXT, "PATTERN", "only the files whose names match, as in '*.tsp'",
     .repeatable = true},
    {0}};

static void list_entry(void *user, const spanset_import_entry *entry) {
    const char *outcome = entry->instance == NULL ? "skipped" : entry->is_new ? "added" : "kept";
    cli_findings_add(user, entry->path,
                     json_pack("{s:o, s:o, s:s}", "path", json_text(entry->path), "instance",
                               json_text(entry->instance), "outcome", outcome));
}

static spanset_status print_summary(const cli_call *call, const spanset_import_summary *summary,
                                    json_t *files, spanset_error *error) {
    const char *directory = cli_text(call, "output");
    if (cli_has(call, "json")) {
        return json_write(call->out,
                          json_pack("{s:o, s:o, s:o, s:o, s:o, s:o, s:O}",                  //
                                    "directory", json_text(directory),                      //
                                    "instances", json_exact_unsigned(summary->instances),   //
                                    "added", json_exact_unsigned(summary->added),           //
                                    "kept", json_exact_unsigned(summary->kept),             //
                                    "skipped", json_exact_unsigned(summary->skipped),       //
                                    "duplicates", json_exact_unsigned(summary->duplicates), //
                                    "files", files),
                          error);
    }
    output_printf(call->out, "%s: %" PRIu64 " graph%s imported", directory, summary->added,
                  summary->added == 1 ? "" : "s");
    if (summary->kept > 0) {
        output_printf(call->out, ", %" PRIu64 " already there", summary->kept);
    }
    if (summary->skipped > 0) {
        output_printf(call->out, ", %" PRIu64 " file%s skipped", summary->skipped,
                      summary->skipped == 1 ? "" : "s");
    }
    output_add_char(call->out, '\n');
    return SPANSET_OK;
}

static spanset_status run_import(const cli_call *call, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    arena memory = {0};
    cli_findings files = cli_findings_start(call);
    char *records = NULL;
    spanset_setting reading[CLI_MAX_READING];
    spanset_import_summary summary = {.size = sizeof summary};
    spanset_import_options importing = {.size = sizeof importing,
                                        .reading = reading,
                                        .reading_count = cli_read_settings(call, reading),
                                        .name = cli_text(call, "name"),
                                        .format = cli_text(call, "format"),
                                        .report = cli_has(call, "json") ? list_entry : NULL,
                                        .user = &files};
    TRY(cli_texts(call, "exclude", &memory, &importing.excluded, &importing.excluded_count, error));
    TRY(cli_selection(call, &memory, &importing.selection, error));
    if (!cli_has(call, "no-proofs")) {
        TRY(cli_records_folder(&records, error));
    }
    importing.records = records;
    TRY(spanset_import(call->operands, call->operand_count, cli_text(call, "output"), &importing,
                       call->context, &summary, error));
    TRY(summary.is_finished ? print_summary(call, &summary, files.list, error) : SPANSET_OK);
done:
    free(records);
    json_decref(files.list);
    arena_free(&memory);
    return status;
}

const cli_command command_import = {
    .name = "import",
    .section = CLI_DATASETS,
    .summary = "Make a dataset of your own graphs",
    .description =
        "Folders are searched for graphs in any format. A README or the like is skipped with a "
        "note, duplicates are named, and a damaged graph stops the import before anything is "
        "written. The dataset keeps a copy of each file, and DIR/manifest.yaml pins it by its "
        "hash. Add a title, authors and a licence there.\n\n"
        "Run again, it adds the files that are new, and keeps the certificates and your edits.",
    .operands = operands,
    .options = {options, cli_exclude_options, cli_proofs_options, cli_graph_options,
                cli_json_options},
    .examples = {{"spanset import graphs -o study", "A dataset of all the graphs in a folder"},
                 {"spanset import snap/*.txt.gz -o snap --base names --undirected",
                  "Edge lists whose numbers are only names"},
                 {"spanset import tsplib -o tsp --bound 2 --bound 3",
                  "Say which degree bounds to certify"}},
    .stops_gracefully = true,
    .run = run_import};
