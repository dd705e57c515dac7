#include "cli/groups/graph.h"
#include "cli/groups/method.h"
#include "cli/groups/task.h"
#include "cli/result.h"
#include "io/files.h"

#include <spanset/solve.h>

#include <math.h>
#include <stdlib.h>
#include <string.h>

static json_t *json_seconds(double seconds) {
    return json_exact(spanset_decimal_make(llround(seconds * 1e6), -6));
}

static spanset_status print_solution(const cli_call *call, const spanset_solution *solution,
                                     spanset_error *error) {
    json_t *more = json_pack("{s:s, s:o, s:o}", "method", cli_text(call, "method"), "solve_seconds",
                             json_seconds(solution->solve_seconds), "check_seconds",
                             json_seconds(solution->check_seconds));
    return cli_print_result(call, &solution->result, more, error);
}

/* Opened before the search, so that a path that cannot be written costs no time. */
static spanset_status open_certificate(const char *path, const char *graph_path, output **out,
                                       spanset_error *error) {
    if (path == NULL) {
        return SPANSET_OK;
    }
    if (file_is_same(path, graph_path)) {
        return FAIL_AT(error, SPANSET_BAD_INPUT, path, 0,
                       "the certificate would replace the graph; give it another name");
    }
    const output_options options = {.gzip = path_has_suffix(path, ".gz")};
    return output_open(path, &options, out, error);
}

static spanset_status run_solve(const cli_call *call, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    const char *path = cli_text(call, "certificate");
    spanset_setting *settings = NULL;
    spanset_graph graph = {0};
    spanset_solution solution = {0};
    output *out = NULL;
    spanset_solve_options options = {.method = cli_text(call, "method"),
                                     .time_limit = cli_seconds(call, "time-limit"),
                                     .seed = cli_unsigned(call, "seed")};
    TRY(cli_task(call, &options.task, error));
    TRY(cli_settings(call, 1, &settings, &options.setting_count, error));
    options.settings = settings;
    TRY(spanset_solve_validate(&options, error));
    TRY(cli_read_graph(call, call->operands[0], &graph, NULL, error));
    TRY(open_certificate(path, call->operands[0], &out, error));
    status = spanset_solve(&graph, &options, call->context, &solution, error);
    if (status == SPANSET_BAD_INPUT) {
        error_locate(error, call->operands[0], 0);
    }
    TRY(status);
    if (out != NULL) {
        output_write(out, solution.certificate, solution.certificate_length);
        TRY(output_commit(out, error));
    }
    if (path == NULL || strcmp(path, "-") != 0) {
        TRY(print_solution(call, &solution, error));
    }
done:
    output_close(out);
    spanset_solution_free(&solution);
    spanset_graph_free(&graph);
    free(settings);
    return status;
}

static const cli_operand operands[] = {
    {"FILE", .help = "a graph, in any format"},
    {"KEY=VALUE", CLI_TEXT, .help = "a parameter of the method; see 'spanset list methods'",
     .optional = true, .repeatable = true},
    {0}};

static const cli_option options[] = {
    {"method", 0, CLI_TEXT, "NAME", .help = "how to solve", .fallback = "exact",
     .words = cli_method_words},
    {"seed", 0, CLI_UNSIGNED, "N", .help = "of the method's random choices", .fallback = "0"},
    {"certificate", 0, CLI_PATH, "OUT",
     .help = "write the tree and the proof here, gzipped if the name ends in .gz"},
    {0}};

const cli_command command_solve = {
    .name = "solve",
    .section = CLI_GRAPHS,
    .summary = "Find a best spanning tree, and prove it so",
    .description = "Whatever is printed has passed the checker. At the time limit, or on Ctrl-C, "
                   "the result is the best tree found and the lower bound proved. A run that "
                   "finishes in time gives the same certificate whenever it is repeated.",
    .operands = operands,
    .options = {cli_task_options, options, cli_time_limit_options, cli_json_options,
                cli_graph_options},
    .examples = {{"spanset solve graph.dimacs --problem mbv --certificate graph.cert",
                  "Fewest branch vertices, with a proof"},
                 {"spanset solve cities.tsp --problem dcmst --bound 3 --time-limit 60",
                  "Lightest tree of degree at most 3"},
                 {"spanset solve graph.dimacs --problem mds --method memetic --seed 7",
                  "A published heuristic"}},
    .stops_gracefully = true,
    .run = run_solve};
