#include "base/context.h"
#include "cli/command.h"
#include "cli/groups/bundled.h"
#include "cli/groups/selection.h"
#include "io/csv.h"
#include "io/json.h"

#include <spanset/query.h>

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#define LEAST_ANNOUNCED_BYTES 50000000

static const cli_operand operands[] = {{"MANIFEST", CLI_PATH,
                                        "a manifest's file, or the name of a bundled one",
                                        .words = cli_bundled_words},
                                       {0}};

static const cli_option options[] = {
    {"output", 'o', CLI_FOLDER, "DIR", "the dataset's folder (default: the manifest's name)"},
    {"dry-run", 0, CLI_FLAG, .help = "only check the manifest, and list its instances as CSV"},
    {0}};

/* A folder does not hide a bundled name, since building that manifest makes one so named. */
static bool is_bundled_name(const char *text) {
    const file_kind kind = file_kind_of(text);
    return (kind == FILE_MISSING || kind == FILE_FOLDER) && strpbrk(text, "/.") == NULL &&
           strcmp(text, "-") != 0;
}

static void list_instances(const spanset_manifest *manifest, output *out) {
    static const char *const headings[] = {"instance", "family", "parameters", "seed", "fidelity"};
    csv_writer writer = {.out = out};
    const spanset_recipe *recipe = NULL;
    csv_put_row(&writer, headings, COUNT_OF(headings));
    for (size_t index = 0; (recipe = spanset_manifest_recipe_at(manifest, index)) != NULL;
         index++) {
        csv_put(&writer, recipe->name);
        csv_put(&writer, recipe->family);
        csv_put(&writer, recipe->parameters);
        csv_put_integer(&writer, recipe->seed);
        csv_put(&writer, recipe->fidelity);
        csv_end_row(&writer);
    }
}

static spanset_status print_summary(const cli_call *call, const char *directory, const char *whole,
                                    const spanset_build_summary *summary, uint64_t proofs,
                                    spanset_error *error) {
    if (cli_has(call, "json")) {
        return json_write(
            call->out,
            json_pack("{s:o, s:o, s:o, s:o, s:o, s:o, s:o}", "directory", json_text(directory),
                      "built", json_exact_unsigned(summary->built), "kept",
                      json_exact_unsigned(summary->kept), "pending",
                      json_exact_unsigned(summary->pending), "compared",
                      json_exact_unsigned(summary->compared), "proofs", json_exact_unsigned(proofs),
                      "subset_of", json_text(whole[0] != '\0' ? whole : NULL)),
            error);
    }
    output_printf(call->out, "%s: %" PRIu64 " instance%s built", directory, summary->built,
                  summary->built == 1 ? "" : "s");
    if (summary->kept > 0) {
        output_printf(call->out, ", %" PRIu64 " already there", summary->kept);
    }
    if (summary->pending > 0) {
        output_printf(call->out, ", %" PRIu64 " still to build", summary->pending);
    }
    if (whole[0] != '\0') {
        output_printf(call->out, " (a subset of %s)", whole);
    }
    if (summary->compared > 0) {
        output_printf(call->out, "; %" PRIu64 " compared with the record, and equal",
                      summary->compared);
    }
    if (proofs > 0) {
        output_printf(call->out, "; %" PRIu64 " certificate%s checked and stored", proofs,
                      proofs == 1 ? "" : "s");
    }
    output_add_char(call->out, '\n');
    return SPANSET_OK;
}

static spanset_status narrow(const cli_call *call, const char *records, spanset_manifest **manifest,
                             spanset_error *error) {
    const spanset_subset_options choice = {.size = sizeof choice,
                                           .records = records,
                                           .where = cli_text(call, "where"),
                                           .sort = cli_text(call, "sort"),
                                           .limit = (uint64_t)cli_integer(call, "limit")};
    if (choice.where == NULL && choice.sort == NULL && choice.limit == 0) {
        return SPANSET_OK;
    }
    spanset_manifest *whole = *manifest;
    const spanset_status status =
        spanset_manifest_subset(whole, &choice, call->context, manifest, error);
    spanset_manifest_free(whole);
    return status;
}

static spanset_status announce_size(const cli_call *call, const spanset_manifest *manifest,
                                    spanset_error *error) {
    uint64_t bytes = 0;
    PASS(spanset_build_estimate(manifest, &bytes, error));
    if (bytes >= LEAST_ANNOUNCED_BYTES) {
        const size_t count = spanset_manifest_recipe_count(manifest);
        const bool is_huge = bytes >= 1000000000;
        context_note(call->context, "%s: its %zu instance%s will take about %.*f %s%s",
                     spanset_manifest_name(manifest), count, count == 1 ? "" : "s", is_huge ? 1 : 0,
                     (double)bytes / (is_huge ? 1e9 : 1e6), is_huge ? "GB" : "MB",
                     count == 1 ? "" : "; --where builds a part, as in --where 'n <= 1024'");
    }
    return SPANSET_OK;
}

static spanset_status run_build(const cli_call *call, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    const char *name = call->operands[0];
    const bool bundled = is_bundled_name(name);
    spanset_manifest *manifest = NULL;
    char *records = NULL;
    spanset_build_options building = {0};
    spanset_build_summary summary;
    uint64_t proofs = 0;
    TRY(cli_shard(call, &building.shard, error));
    TRY(bundled ? cli_read_bundled(name, &manifest, error)
                : spanset_manifest_read(name, &manifest, error));
    TRY(cli_has(call, "no-records") ? SPANSET_OK : cli_records_folder(&records, error));
    TRY(narrow(call, records, &manifest, error));
    TRY(announce_size(call, manifest, error));
    if (cli_has(call, "dry-run")) {
        list_instances(manifest, call->out);
        goto done;
    }
    const char *directory =
        cli_has(call, "output") ? cli_text(call, "output") : spanset_manifest_name(manifest);
    building.records = records;
    TRY(cli_has(call, "no-proofs")
            ? spanset_build(manifest, directory, &building, call->context, &summary, error)
            : spanset_build_with_proofs(manifest, directory, &building, call->context, &summary,
                                        &proofs, error));
    if (bundled && records != NULL && summary.compared < summary.built + summary.kept) {
        context_warn(call->context, "%s/%s has no record of %" PRIu64 " of these instances",
                     records, name, summary.built + summary.kept - summary.compared);
    }
    TRY(print_summary(call, directory, spanset_manifest_subset_of(manifest), &summary, proofs,
                      error));
done:
    free(records);
    spanset_manifest_free(manifest);
    return status;
}

const cli_command command_build = {
    .name = "build",
    .section = CLI_DATASETS,
    .summary = "Make a dataset from its manifest",
    .description =
        "The same manifest gives the same instances, byte for byte, on every machine. Those of a "
        "bundled manifest are compared with their recorded hashes; 'spanset list manifests' names "
        "them. A graph that is in a bundled set gets that set's certificates, once the checker has "
        "accepted them.\n\n"
        "With --where or --limit it builds a subset, which is a dataset in its own right. It says "
        "how large a large set will be before it starts, as does --dry-run.\n\n"
        "Run again, it makes only what is missing or damaged. If the manifest has changed, the "
        "instances that changed or went are removed with their results, and the rest are kept.",
    .operands = operands,
    .options = {options, cli_proofs_options, cli_where_options, cli_order_options,
                cli_shard_options, cli_records_options, cli_json_options},
    .examples = {{"spanset build carrabs-2013 -o carrabs",
                  "525 published graphs, with their proofs"},
                 {"spanset build sundar-2012 --where 'n <= 30 and family = genmax' -o small",
                  "A part of a set"},
                 {"spanset build kovacs-2015 --where 'n <= 1024' -o networks",
                  "The small networks of a set of many gigabytes"},
                 {"spanset build study.yaml -o study", "Build a manifest of your own"},
                 {"spanset build study.yaml --dry-run", "Check it, and list its instances"}},
    .stops_gracefully = true,
    .run = run_build};
