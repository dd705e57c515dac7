#include "cli/groups/bundled.h"
#include "cli/groups/selection.h"
#include "cli/groups/task.h"
#include "cli/result.h"

#include <spanset/merge.h>

#include <inttypes.h>
#include <stdlib.h>

static void list_improvement(void *user, const spanset_improvement *improvement) {
    cli_findings *found = user;
    cli_findings_add(found, improvement->description,
                     found->is_json
                         ? json_pack("{s:s, s:o, s:o, s:o}", "instance", improvement->instance,
                                     "before", cli_result_json(improvement->before_claims), "after",
                                     cli_result_json(improvement->after_claims), "credit",
                                     json_text(improvement->credit))
                         : NULL);
}

static spanset_status print_summary(const cli_call *call, const cli_findings *found,
                                    uint64_t checked, spanset_error *error) {
    if (found->is_json) {
        return json_write(call->out,
                          json_pack("{s:o, s:o, s:O}", "checked", json_exact_unsigned(checked),
                                    "improved", json_exact_unsigned(found->count), "improvements",
                                    found->list),
                          error);
    }
    output_printf(call->out, "%s: %" PRIu64 " result%s checked, %" PRIu64 " improved\n",
                  call->operands[0], checked, checked == 1 ? "" : "s", found->count);
    return SPANSET_OK;
}

static spanset_status run_merge(const cli_call *call, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    arena memory = {0};
    char *bundle = NULL;
    cli_findings found = cli_findings_start(call);
    spanset_selection tasks;
    uint64_t checked = 0;
    TRY(cli_tasks(call, &memory, &tasks, error));
    TRY(cli_bundle_folder(&bundle, error));
    const spanset_merge_options options = {.size = sizeof options,
                                           .sources = call->operands + 1,
                                           .source_count = call->operand_count - 1,
                                           .bundle = bundle,
                                           .instance = cli_text(call, "instance"),
                                           .problems = tasks.problems,
                                           .bounds = tasks.bounds,
                                           .bound_count = tasks.bound_count,
                                           .credit = cli_text(call, "credit"),
                                           .improved = list_improvement,
                                           .user = &found};
    TRY(spanset_merge(call->operands[0], &options, call->context, &checked, error));
    TRY(print_summary(call, &found, checked, error));
done:
    json_decref(found.list);
    free(bundle);
    arena_free(&memory);
    return status;
}

static const cli_operand operands[] = {
    {"DIR", CLI_FOLDER, .help = "the dataset that takes the results"},
    {"FROM", CLI_PATH,
     "a dataset, an archive, a bundled set, a certificate, or a plain tree or flow",
     .repeatable = true},
    {0}};

static const cli_option options[] = {
    {"instance", 0, CLI_TEXT, "NAME",
     .help = "the instance, if a plain file is not named after it"},
    {"problem", 'p', CLI_CHOICE, "P", "the problem (default: each that a plain file solves)",
     .repeatable = true, .words = cli_problem_words},
    {"bound", 0, CLI_INTEGER, "B", "its degree bound", .repeatable = true, .least = 1,
     .most = UINT32_MAX},
    {"credit", 0, CLI_TEXT, "TEXT", .help = "who gave them, kept with each result that improves"},
    {0}};

const cli_command command_merge = {
    .name = "merge",
    .section = CLI_DATASETS,
    .summary = "Check results from elsewhere, and keep those that are better",
    .description =
        "Graphs are matched by their fingerprints. Each task keeps the better tree or flow and the "
        "better "
        "bound, even if they come from different sources. Everything is checked before anything is "
        "stored: one wrong contribution changes nothing, and the exit status is 1.",
    .operands = operands,
    .options = {options, cli_json_options},
    .examples = {{"spanset merge study from-the-cluster", "Join two copies of a dataset"},
                 {"spanset merge study best.tree --instance g7 --problem mbv --credit 'A. Author'",
                  "Hand in a better tree"}},
    .stops_gracefully = true,
    .run = run_merge};
