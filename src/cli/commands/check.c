#include "cli/groups/graph.h"
#include "cli/result.h"
#include "io/input.h"

#include <spanset/check.h>

#include <string.h>

/* A file that opens but is damaged is one more malformed certificate. */
static spanset_status read_certificate(const char *path, text_buffer *text, spanset_error *error) {
    input *in = NULL;
    PASS(input_open(path, INPUT_TEXT, &in, error));
    spanset_status status = input_read_all(in, SPANSET_CERTIFICATE_MAX_BYTES, text, error);
    if (status == SPANSET_BAD_INPUT) {
        status = error->status = SPANSET_REJECTED;
    }
    input_close(in);
    return status;
}

static spanset_status run_check(const cli_call *call, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    const char *path = call->operands[1];
    spanset_graph graph = {0};
    text_buffer text = {0};
    spanset_result result = {0};
    if (strcmp(path, "-") == 0 && strcmp(call->operands[0], "-") == 0) {
        return FAIL(error, SPANSET_BAD_INPUT, "only one of the two files can be standard input");
    }
    TRY(cli_read_graph(call, call->operands[0], &graph, NULL, error));
    TRY(read_certificate(path, &text, error));
    const spanset_certificate certificate = {path, text_string(&text), text.length};
    TRY(spanset_check(&graph, &certificate, &result, NULL, error));
    TRY(cli_print_result(call, &result, json_object(), error));
done:
    text_free(&text);
    spanset_graph_free(&graph);
    return status;
}

static const cli_operand operands[] = {
    {"FILE", .help = "a graph, in any format"}, {"CERTIFICATE", .help = "plain or gzipped"}, {0}};

const cli_command command_check = {
    .name = "check",
    .section = CLI_GRAPHS,
    .summary = "Confirm a certificate's tree and proof",
    .description = "Confirms every claim of the certificate in exact integer arithmetic, with no "
                   "code from the solver, and prints them. The exit status is 1 if the "
                   "certificate is malformed, false, or about another graph.",
    .operands = operands,
    .options = {cli_json_options, cli_graph_options},
    .examples = {{"spanset check graph.dimacs graph.cert", "Check what solve --certificate wrote"}},
    .run = run_check};
