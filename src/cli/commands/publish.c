#include "cli/command.h"

#include "base/context.h"

#include <spanset/publish.h>

#include <string.h>
#include <unistd.h>

static spanset_status run_publish(const cli_call *call, spanset_error *error) {
    const char *path = cli_text(call, "output");
    const bool to_file = strcmp(path, "-") != 0;
    if (!to_file && isatty(STDOUT_FILENO)) {
        return FAIL(error, SPANSET_BAD_INPUT,
                    "an archive is not written to a terminal; give -o NAME.tar.gz");
    }
    PASS(spanset_publish(call->operands[0], path, call->context, error));
    if (to_file) {
        context_note(call->context, "verified %s, and wrote %s", call->operands[0], path);
    }
    return SPANSET_OK;
}

static const cli_operand operands[] = {{"DIR", CLI_FOLDER, .help = "a dataset"}, {0}};

static const cli_option options[] = {
    {"output", 'o', CLI_PATH, "OUT.tar.gz", .help = "the archive to write", .required = true}, {0}};

const cli_command command_publish = {
    .name = "publish",
    .section = CLI_DATASETS,
    .summary = "Verify a dataset and pack it as a citable archive",
    .description =
        "The archive holds the manifest, instances, certificates and results, a README, the "
        "licence, SHA256SUMS, an HTML report, and metadata for citation managers, Zenodo, "
        "Frictionless and Croissant. The same dataset always gives the same bytes. Nothing is "
        "uploaded.\n\n"
        "The manifest needs a title, authors and a license. A dataset that does not verify is not "
        "published; open gaps are published as gaps.",
    .operands = operands,
    .options = {options},
    .examples = {{"spanset publish study -o study.tar.gz", "Pack the dataset in study/"},
                 {"spanset verify study.tar.gz --regenerate", "Check it, as a reader would"}},
    .run = run_publish};
