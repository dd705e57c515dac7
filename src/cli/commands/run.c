#include "base/ascii.h"
#include "cli/groups/graph.h"
#include "cli/groups/method.h"
#include "cli/groups/selection.h"
#include "cli/groups/slurm.h"
#include "io/json.h"

#include <spanset/run.h>

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

/* "512M", "1.5G", "4GiB" and the like, in powers of 1024. A bare number could mean anything. */
static spanset_status read_memory_limit(const char *text, uint64_t *bytes, spanset_error *error) {
    static const char units[] = "bkmgt";
    const double most = 1e18;
    const size_t length = strspn(text, "0123456789.");
    const char *unit = text + length + strspn(text + length, " ");
    const char *place = unit[0] != '\0' ? strchr(units, ascii_lower(unit[0])) : NULL;
    spanset_decimal number;
    double size = 0;
    if (place != NULL && spanset_decimal_parse(text, length, &number) &&
        (unit[1] == '\0' || (place > units && (ascii_equal_ignoring_case(unit + 1, "b") ||
                                               ascii_equal_ignoring_case(unit + 1, "ib"))))) {
        size = spanset_decimal_to_double(number) * (double)(UINT64_C(1) << (10 * (place - units)));
    }
    if (size < 1 || size > most) {
        return FAIL(error, SPANSET_BAD_INPUT,
                    "--memory-limit takes a size with its unit, as in 512M or 4G, not '%.40s'",
                    text);
    }
    *bytes = (uint64_t)size;
    return SPANSET_OK;
}

enum {
    VERDICT_COUNT = SPANSET_RUN_WRONG_FLOW + 1
};

static uint64_t runs_with(const spanset_run_counts *counts, int verdict) {
    if (verdict < SPANSET_VERDICT_COUNT) {
        return counts->summary.verdicts[verdict];
    }
    return verdict == SPANSET_RUN_UNBOUNDED ? counts->unbounded : counts->wrong_flows;
}

static uint64_t count_runs(const spanset_run_counts *counts) {
    uint64_t count = 0;
    for (int verdict = 0; verdict < VERDICT_COUNT; verdict++) {
        count += runs_with(counts, verdict);
    }
    return count;
}

static spanset_status print_json(const cli_call *call, const spanset_run_counts *counts,
                                 spanset_error *error) {
    const spanset_run_summary *summary = &counts->summary;
    json_t *statuses = json_object();
    for (int verdict = 0; verdict < VERDICT_COUNT && statuses != NULL; verdict++) {
        if (json_object_set_new(statuses, spanset_verdict_name((spanset_verdict)verdict),
                                json_exact_unsigned(runs_with(counts, verdict))) != 0) {
            json_decref(statuses);
            statuses = NULL;
        }
    }
    return json_write(
        call->out,
        json_pack("{s:o, s:I, s:o, s:I, s:I, s:I, s:I}", "name", json_text(summary->name), "runs",
                  (json_int_t)count_runs(counts), "statuses", statuses, "at_optimum",
                  (json_int_t)summary->optimal, "kept", (json_int_t)summary->kept, "pending",
                  (json_int_t)summary->pending, "improved", (json_int_t)summary->improved),
        error);
}

static void print_count(output *out, uint64_t count, const char *meaning) {
    if (count > 0) {
        output_printf(out, "  %" PRIu64 " %s\n", count, meaning);
    }
}

static void print_summary(const cli_call *call, const spanset_run_counts *counts) {
    const spanset_run_summary *summary = &counts->summary;
    const uint64_t count = count_runs(counts);
    output_printf(call->out, "%s: %" PRIu64 " run%s", summary->name, count, count == 1 ? "" : "s");
    const char *separator = ": ";
    for (int verdict = 0; verdict < VERDICT_COUNT; verdict++) {
        if (runs_with(counts, verdict) > 0) {
            output_printf(call->out, "%s%" PRIu64 " %s", separator, runs_with(counts, verdict),
                          spanset_verdict_name((spanset_verdict)verdict));
            separator = ", ";
        }
    }
    output_add_char(call->out, '\n');
    print_count(call->out, summary->optimal, "reached the proved optimum");
    print_count(call->out, summary->improved, "improved the dataset's results");
    print_count(call->out, summary->kept, "already on record; --fresh makes all runs anew");
    print_count(call->out, summary->pending, "still to do; the same command goes on");
}

static spanset_status run_run(const cli_call *call, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    arena memory = {0};
    spanset_setting *settings = NULL;
    spanset_run_counts counts = {.size = sizeof counts};
    spanset_run_options options = {
        .method = cli_text(call, "method"),
        .solver = {.command = cli_text(call, "solver"),
                   .format = cli_text(call, "format"),
                   .formulation = (spanset_formulation)cli_integer(call, "formulation")},
        .name = cli_text(call, "name"),
        .has_time_limit = cli_has(call, "time-limit"),
        .time_limit = cli_seconds(call, "time-limit"),
        .seed = cli_unsigned(call, "seed"),
        .repeats = (uint32_t)cli_integer(call, "repeats"),
        .retry = cli_has(call, "retry"),
        .fresh = cli_has(call, "fresh")};
    if (cli_has(call, "memory-limit")) {
        TRY(read_memory_limit(cli_text(call, "memory-limit"), &options.solver.memory_limit, error));
    }
    TRY(cli_settings(call, 1, &settings, &options.setting_count, error));
    options.settings = settings;
    TRY(cli_selection(call, &memory, &options.selection, error));
    TRY(cli_shard(call, &options.selection.shard, error));
    TRY(cli_job_array(call, "fresh", &memory, &options.job_array, error));
    TRY(spanset_run_and_count(call->operands[0], &options, cli_text(call, "where"), call->context,
                              &counts, error));
    if (cli_has(call, "json")) {
        TRY(print_json(call, &counts, error));
    } else {
        print_summary(call, &counts);
    }
done:
    free(settings);
    arena_free(&memory);
    return status;
}

static const cli_operand operands[] = {{"DIR", CLI_FOLDER, .help = "a dataset"},
                                       {"KEY=VALUE", CLI_TEXT,
                                        "a parameter of the method; see 'spanset list methods'",
                                        .optional = true, .repeatable = true},
                                       {0}};

static const cli_option options[] = {
    {"method", 0, CLI_TEXT, "NAME", "a bundled method", .words = cli_method_words},
    {"solver", 0, CLI_TEXT, "COMMAND", .help = "any program, as in './solve {instance} {tree}'"},
    {"name", 0, CLI_TEXT, "NAME", .help = "what to call the runs (default: the method or program)"},
    {"seed", 0, CLI_UNSIGNED, "N", "of each task's first run; repeats count up", .fallback = "0"},
    {"repeats", 0, CLI_INTEGER, "N", "runs of each task", .fallback = "1", .least = 1,
     .most = 1000000},
    {"time-limit", 't', CLI_SECONDS, "S",
     .help = "for each run, in seconds (or 5m, 2h); 0 for none (default: the manifest's)"},
    {"memory-limit", 0, CLI_TEXT, "SIZE", .help = "for each run of a solver, as in 512M or 4G"},
    {"format", 0, CLI_TEXT, "FORMAT",
     "of the solver's {instance}, or lp or mps for its {model} (default: the dataset's)",
     .words = cli_format_words},
    {"formulation", 0, CLI_CHOICE, "F", "of a {model}", .choices = "sc|mc|mtz", .fallback = "mtz"},
    {"retry", 0, CLI_FLAG, .help = "make the runs again that failed or gave no solution"},
    {"fresh", 0, CLI_FLAG, .help = "first discard all runs of this name"},
    {0}};

const cli_command command_run = {
    .name = "run",
    .section = CLI_DATASETS,
    .summary = "Run a method, or your own solver, over a dataset",
    .description =
        "Every tree or flow is checked and its value recomputed. Wrong answers, crashes and "
        "time-outs are recorded as such in DIR/runs/NAME/runs.csv, beside the solver's logs. Runs "
        "on record are not made again, and 'spanset report' makes a table of them.\n\n"
        "A solver's command runs without a shell. In it, {instance} is the graph's file, or "
        "{model} a linear or integer program. {tree}, or {solution}, is the file to write: a line "
        "'U V' for each edge of a tree, or 'f U V AMOUNT' for each arc with flow. There are also "
        "{problem}, {bound}, {seed}, {time_limit} and {name}.",
    .operands = operands,
    .options = {options, cli_selection_options, cli_where_options, cli_shard_options,
                cli_slurm_options, cli_json_options},
    .examples = {{"spanset run demo --method memetic --repeats 5", "A published heuristic"},
                 {"spanset run demo --problem mbv --solver './solve {instance} {tree}'",
                  "Your own program"},
                 {"spanset run demo --solver 'cbc {model} sec {time_limit} solve solu {tree}'",
                  "CBC on the MTZ model"},
                 {"spanset run networks --solver 'glpsol --mincost {instance} -w {solution}'",
                  "GLPK on a dataset of networks"}},
    .stops_gracefully = true,
    .run = run_run};
