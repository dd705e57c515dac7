#include "base/context.h"
#include "cli/groups/graph.h"
#include "cli/result.h"
#include "io/files.h"

#include <spanset/check.h>
#include <spanset/model.h>
#include <spanset/run.h>
#include <spanset/solve.h>

#include <string.h>

static bool has_extension(const char *path, const char *plain, const char *gzipped) {
    return path_has_suffix(path, plain) || path_has_suffix(path, gzipped);
}

static spanset_status choose_format(const cli_call *call, spanset_model_format *format,
                                    spanset_error *error) {
    const char *path = cli_text(call, "output");
    const bool is_mps = has_extension(path, ".mps", ".mps.gz");
    *format = is_mps ? SPANSET_MODEL_MPS : SPANSET_MODEL_LP;
    if (cli_has(call, "to")) {
        *format = (spanset_model_format)cli_integer(call, "to");
    } else if (!is_mps && !has_extension(path, ".lp", ".lp.gz") && strcmp(path, "-") != 0) {
        return FAIL_AT(error, SPANSET_BAD_INPUT, path, 0,
                       "the name says no format; end it in .lp or .mps, or give --to");
    }
    return SPANSET_OK;
}

static spanset_status write_model(const cli_call *call, const spanset_graph *graph,
                                  spanset_task task, spanset_error *error) {
    spanset_model_options options = {.task = task,
                                     .formulation =
                                         (spanset_formulation)cli_integer(call, "formulation"),
                                     .relaxation = (spanset_relaxation)cli_integer(call, "relax")};
    PASS(choose_format(call, &options.format, error));
    return spanset_model_write(graph, &options, cli_text(call, "output"), error);
}

static spanset_status write_tree(const cli_call *call, const spanset_graph *graph,
                                 const spanset_solution *solution, spanset_error *error) {
    const char *path = cli_text(call, "output");
    const spanset_graph tree = {.vertex_count = graph->vertex_count,
                                .edge_count = solution->tree.edge_count,
                                .numbered_from_zero = graph->numbered_from_zero,
                                .edges = solution->tree.edges,
                                .names = graph->names};
    const spanset_write_options options = {
        .format = spanset_format_of_path(path) == NULL ? "edgelist" : NULL};
    return spanset_graph_write(&tree, path, &options, call->context, error);
}

static spanset_status take_tree(const cli_call *call, const spanset_graph *graph, spanset_task task,
                                spanset_solution *solution, spanset_decimal *value,
                                spanset_error *error) {
    const char *path = cli_text(call, "solution");
    spanset_tree tree = {0};
    bool found = false;
    PASS(spanset_tree_read(path, graph, &tree, &found, error));
    const spanset_status status =
        found ? spanset_adopt_tree(graph, task, &tree, NULL, solution, error)
              : FAIL(error, SPANSET_REJECTED, "the solver found no tree");
    spanset_tree_free(&tree);
    if (status == SPANSET_REJECTED) {
        error_locate(error, path, 0);
    }
    *value = solution->result.value;
    return status == SPANSET_OK ? write_tree(call, graph, solution, error) : status;
}

static spanset_status take_flow(const cli_call *call, const spanset_graph *graph, spanset_task task,
                                spanset_solution *solution, spanset_decimal *value,
                                spanset_error *error) {
    spanset_status status = SPANSET_OK;
    const char *path = cli_text(call, "solution");
    spanset_flow flow = {0};
    bool found = false;
    PASS(spanset_flow_read(path, graph, &flow, &found, error));
    status = found ? spanset_adopt_flow(graph, task, &flow, NULL, solution, error)
                   : FAIL(error, SPANSET_REJECTED, "the solver found no flow, or no best one");
    if (status == SPANSET_REJECTED) {
        error_locate(error, path, 0);
    }
    TRY(status);
    *value = solution->result.value;
    if (!solution->result.has_value) {
        if (cli_has(call, "certificate")) {
            TRY(FAIL_AT(error, SPANSET_BAD_INPUT, path, 0,
                        "the flow is right, but has more decimal places than the network's own "
                        "amounts, so a certificate cannot hold it; leave out --certificate"));
        }
        TRY(spanset_check_flow(graph, task, &flow, value, error));
    }
    TRY(spanset_flow_write(cli_text(call, "output"), graph, task, &flow, error));
done:
    spanset_flow_free(&flow);
    return status;
}

static spanset_status read_solution(const cli_call *call, const spanset_graph *graph,
                                    spanset_task task, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    const bool is_flow = cli_task_is_of_flows(task);
    const char *certificate = cli_text(call, "certificate");
    spanset_solution solution = {0};
    spanset_decimal value = {0};
    char digits[SPANSET_DECIMAL_TEXT_SIZE];
    TRY((is_flow ? take_flow : take_tree)(call, graph, task, &solution, &value, error));
    if (certificate != NULL) {
        TRY(output_write_file(certificate,
                              &(output_options){.gzip = path_has_suffix(certificate, ".gz")},
                              solution.certificate, solution.certificate_length, error));
    }
    (void)spanset_decimal_format(value, digits);
    context_note(call->context, "the %s is valid, and its %s value is %s", cli_solution_noun(task),
                 spanset_problem_name(task.problem), digits);
done:
    spanset_solution_free(&solution);
    return status;
}

static spanset_status check_usage(const cli_call *call, spanset_error *error) {
    if (cli_has(call, "certificate") && !cli_has(call, "solution")) {
        return FAIL(error, SPANSET_BAD_INPUT, "--certificate needs --solution FILE");
    }
    if (cli_has(call, "to") && cli_has(call, "solution")) {
        return FAIL(error, SPANSET_BAD_INPUT,
                    "--to is a model's format; leave it out with --solution");
    }
    const char *const inputs[] = {call->operands[0], cli_text(call, "solution")};
    const char *const outputs[] = {cli_text(call, "output"), cli_text(call, "certificate")};
    for (size_t pair = 0; pair < 4; pair++) {
        const char *in = inputs[pair / 2];
        const char *out = outputs[pair % 2];
        if (in != NULL && out != NULL && file_is_same(in, out)) {
            return FAIL_AT(error, SPANSET_BAD_INPUT, out, 0,
                           "this is also an input; write to another file");
        }
    }
    return SPANSET_OK;
}

static spanset_status refuse_tree_options(const cli_call *call, spanset_task task,
                                          spanset_error *error) {
    static const char *const for_trees[] = {"formulation", "relax"};
    for (size_t index = 0; index < COUNT_OF(for_trees); index++) {
        if (cli_has(call, for_trees[index])) {
            return FAIL(error, SPANSET_BAD_INPUT,
                        "--%s is for trees; %s has one model, which is a linear program",
                        for_trees[index], spanset_problem_name(task.problem));
        }
    }
    return SPANSET_OK;
}

static spanset_status run_model(const cli_call *call, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    spanset_task task;
    spanset_graph graph;
    PASS(check_usage(call, error));
    PASS(cli_read_graph(call, call->operands[0], &graph, NULL, error));
    TRY(cli_task(call, &graph, &task, error));
    TRY(cli_task_is_of_flows(task) ? refuse_tree_options(call, task, error) : SPANSET_OK);
    TRY(cli_has(call, "solution") ? read_solution(call, &graph, task, error)
                                  : write_model(call, &graph, task, error));
done:
    spanset_graph_free(&graph);
    return status;
}

static const cli_operand operands[] = {{"FILE", .help = "a graph, or - for standard input"}, {0}};

/* Choices are in the order of their enumerations. */
static const cli_option options[] = {
    {"formulation", 0, CLI_CHOICE, "F", "single-commodity, multicommodity or Miller-Tucker-Zemlin",
     .choices = "sc|mc|mtz", .fallback = "mtz"},
    {"relax", 0, CLI_CHOICE, "WHAT", "make the arcs' variables continuous (mixed), or all (lp)",
     .choices = "none|mixed|lp", .fallback = "none"},
    {"output", 'o', CLI_PATH, "OUT", "where to write the model, or the tree or flow",
     .fallback = "-"},
    {"to", 0, CLI_CHOICE, "FORMAT", "the model's format, if OUT does not say", .choices = "lp|mps"},
    {"solution", 0, CLI_PATH, "FILE",
     "check a solver's solution of the model, and write its tree or flow"},
    {"certificate", 0, CLI_PATH, "OUT", "with --solution, also write that as a certificate"},
    {0}};

const cli_command command_model = {
    .name = "model",
    .section = CLI_GRAPHS,
    .summary = "Write an integer or linear program for a solver, or read its solution back",
    .description =
        "The models of trees are those of Cerrone, Cerulli and Raiconi (2014), and a flow problem "
        "is a linear program. They are written as LP or MPS for CPLEX, Gurobi, SCIP, HiGHS, CBC or "
        "GLPK. In MPS, a maximum flow's objective is negated. With --solution, the solver's own "
        "solution file is turned into a tree or a flow, which is checked.",
    .operands = operands,
    .options = {cli_task_options, options, cli_graph_options},
    .examples = {{"spanset model g.col --problem mbv -o g.lp", "Write the MTZ model"},
                 {"spanset model g.col --problem ml --formulation mc --relax lp -o g.mps",
                  "Write the LP relaxation of the multicommodity model"},
                 {"spanset model net.min -o net.lp", "Write the LP of a network's own problem"},
                 {"spanset model g.col --problem mbv --solution g.sol",
                  "Print the tree that 'cbc g.lp solve solu g.sol' found"}},
    .run = run_model};
