#include "cli/groups/graph.h"
#include "cli/groups/task.h"
#include "cli/result.h"

#include <spanset/solve.h>

#include <string.h>

/* In the order of the choices of --require. */
static const struct requirement {
    const char *meaning;
    bool met_by[SPANSET_UNBOUNDED + 1];
} requirements[] = {
    {"a tree or a flow", {[SPANSET_FEASIBLE] = true, [SPANSET_OPTIMAL] = true}},
    {"an optimum or a proof that there is none",
     {[SPANSET_OPTIMAL] = true, [SPANSET_INFEASIBLE] = true, [SPANSET_UNBOUNDED] = true}},
    {"a proved optimum", {[SPANSET_OPTIMAL] = true}}};

static spanset_status judge(const cli_call *call, const spanset_claims *claims,
                            spanset_error *error) {
    const spanset_result *result = &claims->result;
    const char *path = call->operands[1];
    if (result->outcome == SPANSET_UNKNOWN && !result->has_lower_bound &&
        !claims->has_upper_bound) {
        return FAIL_AT(error, SPANSET_REJECTED, path, 0,
                       "the certificate holds no %s and no proof, so it confirms nothing",
                       cli_solution_noun(result->task));
    }
    const struct requirement *required = &requirements[cli_integer(call, "require")];
    if (cli_has(call, "require") && !required->met_by[result->outcome]) {
        return FAIL_AT(
            error, SPANSET_REJECTED, path, 0, "the status is %s, but --require %s asks for %s",
            spanset_outcome_name(result->outcome), cli_text(call, "require"), required->meaning);
    }
    return SPANSET_OK;
}

static spanset_status run_check(const cli_call *call, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    const char *path = call->operands[1];
    const spanset_check_options wanted = {.size = sizeof wanted,
                                          .has_problem = cli_has(call, "problem"),
                                          .problem = (spanset_problem)cli_integer(call, "problem"),
                                          .bound = (uint32_t)cli_integer(call, "bound")};
    spanset_graph graph = {0};
    spanset_claims claims = {.size = sizeof claims};
    if (strcmp(path, "-") == 0 && strcmp(call->operands[0], "-") == 0) {
        return FAIL(error, SPANSET_BAD_INPUT, "only one of the two files can be standard input");
    }
    TRY(cli_read_graph(call, call->operands[0], &graph, NULL, error));
    TRY(spanset_check_file_claims(path, &graph, &wanted, call->context, &claims, NULL, NULL,
                                  error));
    TRY(cli_print_result(call, &claims, json_object(), error));
    TRY(judge(call, &claims, error));
done:
    spanset_graph_free(&graph);
    return status;
}

static const cli_operand operands[] = {
    {"FILE", .help = "a graph or a network, in any format"},
    {"CERTIFICATE|SOLUTION", .help = "a certificate, or a plain tree or flow; gzipped or not"},
    {0}};

static const cli_option options[] = {
    {"problem", 'p', CLI_CHOICE, "P",
     "the problem, which a plain tree needs (default: a network's own)",
     .words = cli_problem_words},
    {"bound", 0, CLI_INTEGER, "B",
     "the degree bound (default: the certificate's, or the graph's own)", .least = 1,
     .most = UINT32_MAX},
    {"require", 0, CLI_CHOICE, "LEVEL",
     "end with status 1 on anything less; proved means optimal, infeasible or unbounded",
     .choices = "feasible|proved|optimal"},
    {0}};

const cli_command command_check = {
    .name = "check",
    .section = CLI_GRAPHS,
    .summary = "Confirm a certificate, or a plain tree or flow",
    .description =
        "Confirms every claim of a certificate in exact integer arithmetic, with no code from the "
        "solver, and prints them. The exit status is 1 if it is malformed, false, about another "
        "graph, problem or bound, or claims nothing.\n\n"
        "A plain tree is feasible if it spans the graph within the degree bounds, and a plain flow "
        "if it keeps within the capacities and balances. Its value is then printed. Otherwise the "
        "exit status is 1.",
    .operands = operands,
    .options = {options, cli_json_options, cli_graph_options},
    .examples = {{"spanset check graph.dimacs graph.cert", "Check what solve --certificate wrote"},
                 {"spanset check graph.dimacs graph.cert --require optimal",
                  "Succeed only on a proved optimum"},
                 {"spanset check graph.dimacs tree.txt --problem mbv",
                  "Check a list of edges, and count its branch vertices"},
                 {"spanset check network.min flow.txt",
                  "Check lines 'f U V AMOUNT', and sum their cost"}},
    .run = run_check};
