#include "cli/groups/bundled.h"
#include "cli/result.h"

#include <spanset/merge.h>

#include <stdlib.h>

static void list_difference(void *user, const spanset_difference *difference) {
    static const char *const kinds[] = {[SPANSET_ONLY_IN_FIRST] = "only-in-first",
                                        [SPANSET_ONLY_IN_SECOND] = "only-in-second",
                                        [SPANSET_OTHER_NAME] = "name",
                                        [SPANSET_OTHER_GRAPH] = "graph",
                                        [SPANSET_OTHER_FILE] = "file",
                                        [SPANSET_OTHER_RESULT] = "result"};
    cli_findings *found = user;
    cli_findings_add(found, difference->description,
                     found->is_json
                         ? json_pack("{s:s, s:s, s:o, s:o}", "instance", difference->instance,
                                     "kind", kinds[difference->kind], "first",
                                     cli_result_json(difference->first_claims), "second",
                                     cli_result_json(difference->second_claims))
                         : NULL);
}

static spanset_status run_diff(const cli_call *call, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    char *bundle = NULL;
    cli_findings found = cli_findings_start(call);
    uint64_t count = 0;
    TRY(cli_bundle_folder(&bundle, error));
    TRY(spanset_diff(call->operands[0], call->operands[1], bundle, list_difference, &found,
                     call->context, &count, error));
    if (found.is_json) {
        TRY(json_write(call->out, json_pack("{s:O}", "differences", found.list), error));
    }
    if (count > 0) {
        *error = (spanset_error){SPANSET_REJECTED, ""};
        status = SPANSET_REJECTED;
    }
done:
    json_decref(found.list);
    free(bundle);
    return status;
}

static const cli_operand operands[] = {
    {"A", CLI_PATH, "a dataset, an archive or a bundled set", .words = cli_bundled_words},
    {"B", CLI_PATH, "another", .words = cli_bundled_words},
    {0}};

const cli_command command_diff = {
    .name = "diff",
    .section = CLI_DATASETS,
    .summary = "List the instances and results in which two datasets differ",
    .description =
        "It compares the tables, and 'spanset verify' holds those against the files. Two "
        "proofs of the same result are no difference. The exit status is 1 if there is "
        "any.",
    .operands = operands,
    .options = {cli_json_options},
    .examples = {{"spanset diff study study.tar.gz", "What has changed since it was published?"},
                 {"spanset diff cerulli-2005 mine", "Have I bettered a record?"}},
    .run = run_diff};
