#include "base/context.h"
#include "cli/command.h"
#include "cli/groups/bundled.h"
#include "cli/groups/selection.h"
#include "cli/groups/slurm.h"
#include "cli/groups/task.h"
#include "io/json.h"

#include <inttypes.h>
#include <stdlib.h>

static const cli_operand operands[] = {{"DIR", CLI_FOLDER, "a dataset that 'spanset build' made"},
                                       {0}};

static spanset_status print_json(const cli_call *call, const spanset_certify_counts *counts,
                                 spanset_error *error) {
    const spanset_certify_summary *summary = &counts->tasks;
    return json_write(call->out,
                      json_pack("{s:o, s:o, s:o, s:o, s:o, s:o, s:o}", "closed",
                                json_exact_unsigned(summary->closed), "open",
                                json_exact_unsigned(summary->open), "solved",
                                json_exact_unsigned(summary->solved), "compared",
                                json_exact_unsigned(summary->compared), "unbounded",
                                json_exact_unsigned(counts->unbounded), "networks",
                                json_exact_unsigned(counts->networks), "trivial",
                                json_exact_unsigned(counts->trivial)),
                      error);
}

static spanset_status print_text(const cli_call *call, const spanset_selection *selection,
                                 const spanset_certify_counts *counts, spanset_error *error) {
    const spanset_certify_summary *summary = &counts->tasks;
    const uint64_t total = summary->closed + summary->open;
    const char *where = cli_text(call, "where");
    const bool interrupted = context_interrupted(call->context);
    if (total == 0 && selection->shard.count == 0) {
        output_printf(call->out, "%s: %s\n", call->operands[0],
                      where != NULL ? "no task meets the condition"
                                    : "the manifest asks for no problem; --problem names one");
        return SPANSET_OK;
    }
    if (selection->shard.count == 0 && !interrupted) {
        char *table = NULL;
        PASS(spanset_optima_table_where(call->operands[0], selection, where, &table, error));
        output_printf(call->out, "%s%s", table, table[0] != '\0' ? "\n" : "");
        free(table);
    }
    output_printf(
        call->out, "%s: %" PRIu64 " of %" PRIu64 " proved optimal%s (%" PRIu64 " worked on now)",
        call->operands[0], summary->closed, total,
        counts->unbounded > 0 ? ", infeasible or unbounded" : " or infeasible", summary->solved);
    if (summary->compared > 0) {
        output_printf(call->out, "; %" PRIu64 " agree with the record", summary->compared);
    }
    if (summary->open > 0) {
        output_printf(call->out, "; %" PRIu64 " open: run it again%s to go on", summary->open,
                      interrupted ? "" : " with a longer --time-limit");
    }
    output_add_char(call->out, '\n');
    if (counts->networks > 0) {
        output_printf(call->out,
                      "%s: %" PRIu64 " of %" PRIu64 " network%s trivial (a maximum flow of 0, or "
                      "infeasible)\n",
                      call->operands[0], counts->trivial, counts->networks,
                      counts->networks == 1 ? "" : "s");
    }
    return SPANSET_OK;
}

static spanset_status run_certify(const cli_call *call, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    arena memory = {0};
    char *records = NULL;
    spanset_certify_options options = {.has_time_limit = cli_has(call, "time-limit"),
                                       .time_limit = cli_seconds(call, "time-limit")};
    spanset_certify_counts counts = {.size = sizeof counts};
    TRY(cli_selection(call, &memory, &options.selection, error));
    TRY(cli_shard(call, &options.selection.shard, error));
    TRY(cli_job_array(call, NULL, &memory, &options.job_array, error));
    TRY(cli_has(call, "no-records") ? SPANSET_OK : cli_records_folder(&records, error));
    options.records = records;
    TRY(spanset_certify_counting(call->operands[0], &options, cli_text(call, "where"),
                                 call->context, &counts, error));
    TRY(cli_has(call, "json") ? print_json(call, &counts, error)
                              : print_text(call, &options.selection, &counts, error));
done:
    free(records);
    arena_free(&memory);
    return status;
}

const cli_command command_certify = {
    .name = "certify",
    .section = CLI_DATASETS,
    .summary = "Solve a dataset's instances, and store the proofs",
    .description =
        "The problems and the time limit are the manifest's, unless given here; --time-limit 0 "
        "means none. Where neither names a problem, a network gets its own. Nothing is recorded "
        "that the checker has not accepted, and a result is "
        "replaced only by a better one. The results of a bundled manifest are compared with its "
        "records.\n\n"
        "Ctrl-C keeps the best trees and flows, and the bounds proved so far. Run again, it checks "
        "the stored "
        "certificates and works only on what they leave open.",
    .operands = operands,
    .options = {cli_selection_options, cli_where_options, cli_time_limit_options, cli_shard_options,
                cli_slurm_options, cli_records_options, cli_json_options},
    .examples = {{"spanset certify demo", "Prove what the manifest asks for"},
                 {"spanset certify study --problem mbv --time-limit 10m",
                  "Give more time to one problem's open instances"},
                 {"spanset certify study --slurm 50", "Spread the work over a Slurm job array"}},
    .stops_gracefully = true,
    .run = run_certify};
