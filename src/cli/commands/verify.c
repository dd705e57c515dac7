#include "base/context.h"
#include "cli/command.h"
#include "cli/console.h"
#include "io/json.h"

#include <spanset/dataset.h>

#include <inttypes.h>

static const cli_operand operands[] = {
    {"DIR|ARCHIVE", CLI_PATH, "a dataset's folder, or an archive that 'spanset publish' wrote"},
    {0}};

static const cli_option options[] = {
    {"regenerate", 0, CLI_FLAG, .help = "also make every instance anew from the manifest"}, {0}};

/* A fault is more than a warning, but unlike a note it is shown under --quiet too. */
static void show_fault(void *user, const char *message) {
    const spanset_context *context = user;
    if (context->note != NULL) {
        context_note(context, "%s", message);
    } else {
        console_say("", message);
    }
}

/* The faults as JSON; NULL once memory has run short. */
static void collect_fault(void *user, const char *message) {
    json_t **faults = user;
    if (json_array_append_new(*faults, json_text(message)) != 0) {
        json_decref(*faults);
        *faults = NULL;
    }
}

static spanset_status verify_as_json(const cli_call *call, spanset_verify_options verifying,
                                     spanset_error *error) {
    json_t *faults = json_array();
    spanset_verify_summary summary;
    verifying.fault = collect_fault;
    verifying.user = (void *)&faults;
    const spanset_status status =
        spanset_verify(call->operands[0], &verifying, call->context, &summary, error);
    if (status != SPANSET_OK && status != SPANSET_REJECTED) {
        json_decref(faults);
        return status;
    }
    if (status == SPANSET_REJECTED && summary.faults == 0) {
        collect_fault(verifying.user, error->message);
    }
    PASS(json_write(call->out,
                    json_pack("{s:b, s:o, s:o, s:o, s:o, s:o}", "verified", status == SPANSET_OK,
                              "instances", json_exact_unsigned(summary.instances), "closed",
                              json_exact_unsigned(summary.closed), "open",
                              json_exact_unsigned(summary.open), "uncertified",
                              json_exact_unsigned(summary.uncertified), "faults", faults),
                    error));
    return status;
}

static spanset_status run_verify(const cli_call *call, spanset_error *error) {
    spanset_context context = *call->context;
    const spanset_verify_options verifying = {cli_has(call, "regenerate"), show_fault, &context};
    spanset_verify_summary summary;
    if (cli_has(call, "json")) {
        return verify_as_json(call, verifying, error);
    }
    PASS(spanset_verify(call->operands[0], &verifying, call->context, &summary, error));
    const uint64_t certificates = summary.closed + summary.open;
    output_printf(call->out, "%s: verified %" PRIu64 " instance%s%s and %" PRIu64 " certificate%s",
                  call->operands[0], summary.instances, summary.instances == 1 ? "" : "s",
                  verifying.regenerate ? ", made anew," : "", certificates,
                  certificates == 1 ? "" : "s");
    if (summary.open > 0) {
        output_printf(call->out, ", %" PRIu64 " of them with a gap", summary.open);
    }
    if (summary.uncertified > 0) {
        output_printf(call->out, "; %" PRIu64 " still to certify", summary.uncertified);
    }
    output_add_char(call->out, '\n');
    return SPANSET_OK;
}

const cli_command command_verify = {
    .name = "verify",
    .section = CLI_DATASETS,
    .summary = "Check a dataset's instances, certificates and results",
    .description = "Holds the table of instances against the manifest and the files, checks every "
                   "certificate, and holds the results against those. It uses no solver and "
                   "changes nothing. The exit status is 1 if anything is missing, changed or "
                   "contradicted, and each such thing is named.",
    .operands = operands,
    .options = {options, cli_json_options},
    .examples = {{"spanset verify demo", "Check a dataset"},
                 {"spanset verify study.tar.gz --regenerate",
                  "Check an archive, and that its manifest makes its instances"}},
    .stops_gracefully = true,
    .run = run_verify};
