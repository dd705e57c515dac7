#include "cli/groups/selection.h"
#include "io/files.h"

#include <spanset/publish.h>
#include <spanset/report.h>

#include <string.h>

/* It follows the library's formats among the choices of --to. */
#define AS_HTML (SPANSET_REPORT_LATEX + 1)

static int64_t choose_format(const cli_call *call) {
    static const struct {
        const char *ending;
        int64_t format;
    } endings[] = {{".csv", SPANSET_REPORT_CSV},
                   {".csv.gz", SPANSET_REPORT_CSV},
                   {".md", SPANSET_REPORT_MARKDOWN},
                   {".markdown", SPANSET_REPORT_MARKDOWN},
                   {".tex", SPANSET_REPORT_LATEX},
                   {".html", AS_HTML},
                   {".htm", AS_HTML},
                   {"/", AS_HTML}};
    for (size_t index = 0; index < COUNT_OF(endings) && !cli_has(call, "to"); index++) {
        if (path_has_suffix(cli_text(call, "output"), endings[index].ending)) {
            return endings[index].format;
        }
    }
    return cli_integer(call, "to");
}

static spanset_status write_pages(const cli_call *call, spanset_error *error) {
    static const char *const table_options[] = {"by",      "name",  "digits", "cpu",
                                                "problem", "bound", "only",   "where"};
    for (size_t index = 0; index < COUNT_OF(table_options); index++) {
        if (cli_has(call, table_options[index])) {
            return FAIL(error, SPANSET_BAD_INPUT,
                        "a web page shows the whole dataset; leave out --%s", table_options[index]);
        }
    }
    return spanset_report_html(call->operands, call->operand_count, cli_text(call, "output"),
                               call->context, error);
}

static const char *const *split_keys(const char *list, arena *memory, size_t *count) {
    const char **keys = NULL;
    char *copy = arena_text(memory, list != NULL ? list : "");
    if (copy != NULL && ARENA_TAKE(memory, keys, strlen(copy)) != NULL) {
        char *rest = NULL;
        for (char *key = strtok_r(copy, ", ", &rest); key != NULL;
             key = strtok_r(NULL, ", ", &rest)) {
            keys[(*count)++] = key;
        }
    }
    return keys;
}

static spanset_status run_report(const cli_call *call, spanset_error *error) {
    const int64_t format = choose_format(call);
    if (format == AS_HTML) {
        return write_pages(call, error);
    }
    if (call->operand_count > 1) {
        return FAIL(error, SPANSET_BAD_INPUT, "only --to html takes several datasets");
    }
    spanset_status status = SPANSET_OK;
    arena memory = {0};
    spanset_report_options options = {.format = (spanset_report_format)format,
                                      .digits = (uint32_t)cli_integer(call, "digits"),
                                      .processor_time = cli_has(call, "cpu")};
    TRY(cli_texts(call, "name", &memory, &options.names, &options.name_count, error));
    options.keys = split_keys(cli_text(call, "by"), &memory, &options.key_count);
    TRY(ARENA_STATUS(&memory, error));
    TRY(cli_selection(call, &memory, &options.selection, error));
    TRY(spanset_report_where(call->operands[0], &options, cli_text(call, "where"),
                             cli_text(call, "output"), call->context, error));
done:
    arena_free(&memory);
    return status;
}

static const cli_operand operands[] = {
    {"DIR", CLI_FOLDER, "a dataset; with html, any number", .repeatable = true}, {0}};

static const cli_option options[] = {
    {"to", 0, CLI_CHOICE, "FORMAT", "the format, if the name of FILE does not say",
     .choices = "text|csv|markdown|latex|html", .fallback = "text"},
    {"output", 'o', CLI_PATH, "FILE", "where to write; with html, perhaps a folder",
     .fallback = "-"},
    {"by", 0, CLI_TEXT, "KEYS",
     .help =
         "group by these parameters, as in n,density, or by family or instance (default: by all)"},
    {"name", 0, CLI_TEXT, "NAME", "show only the runs of this name", .repeatable = true},
    {"digits", 0, CLI_INTEGER, "N", "after the point, in values", .least = 1,
     .most = SPANSET_REPORT_MAX_DIGITS},
    {"cpu", 0, CLI_FLAG, .help = "show processor time rather than wall time"},
    {0}};

const cli_command command_report = {
    .name = "report",
    .section = CLI_DATASETS,
    .summary = "Make a table of a dataset's optima and runs, or a web page",
    .description =
        "Instances are grouped by family and parameters. Each row has their mean optimum, and for "
        "each method or solver that was run its mean value, its gap from the optimum in percent, "
        "the number of instances on which it was optimal, and its mean time. A mean that includes "
        "open instances or failed runs is marked.\n\n"
        "A web page is self-contained and works offline. Several datasets get an index as well.",
    .operands = operands,
    .options = {options, cli_selection_options, cli_where_options},
    .examples = {{"spanset report demo", "Print the table"},
                 {"spanset report demo --problem mbv --by n -o table.tex", "A table for a paper"},
                 {"spanset report demo --to html -o demo/index.html", "A web page"}},
    .run = run_report};
