#include "base/context.h"
#include "cli/groups/graph.h"
#include "cli/groups/method.h"
#include "cli/groups/task.h"
#include "cli/result.h"
#include "io/files.h"

#include <spanset/solve.h>

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

static json_t *json_seconds(double seconds) {
    return json_exact(spanset_decimal_make(llround(seconds * 1e6), -6));
}

static spanset_status print_solution(const cli_call *call, const spanset_solution *solution,
                                     spanset_error *error) {
    spanset_claims claims = {.size = sizeof claims};
    PASS(spanset_solution_claims(solution, &claims, error));
    json_t *more = json_pack("{s:s, s:o, s:o}", "method", cli_text(call, "method"), "solve_seconds",
                             json_seconds(solution->solve_seconds), "check_seconds",
                             json_seconds(solution->check_seconds));
    return cli_print_result(call, &claims, more, error);
}

static bool is_dash(const char *path) {
    return path != NULL && strcmp(path, "-") == 0;
}

/* Opened before the search, so that a path that cannot be written costs no time. */
static spanset_status open_early(const char *path, const char *what, const char *graph_path,
                                 output **out, spanset_error *error) {
    if (path == NULL) {
        return SPANSET_OK;
    }
    if (!is_dash(path) && file_kind_of(path) == FILE_REGULAR &&
        file_is_same(path, is_dash(graph_path) ? "/dev/stdin" : graph_path)) {
        return FAIL_AT(error, SPANSET_BAD_INPUT, path, 0,
                       "the %s would replace the graph; give it another name", what);
    }
    const output_options options = {.gzip = path_has_suffix(path, ".gz")};
    return output_open(path, &options, out, error);
}

/* Neither file need exist yet. */
static spanset_status keep_apart(const char *solution_path, const char *noun,
                                 const char *certificate_path, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    char *solution_folder = NULL;
    char *certificate_folder = NULL;
    if (solution_path == NULL || certificate_path == NULL ||
        file_kind_of(solution_path) == FILE_OTHER) {
        return SPANSET_OK;
    }
    TRY(path_parent(solution_path, &solution_folder, error));
    TRY(path_parent(certificate_path, &certificate_folder, error));
    if (file_is_same(solution_path, certificate_path) ||
        (file_is_same(solution_folder, certificate_folder) &&
         strcmp(path_name(solution_path), path_name(certificate_path)) == 0)) {
        TRY(FAIL_AT(error, SPANSET_BAD_INPUT,
                    is_dash(solution_path) ? "standard output" : solution_path, 0,
                    "the %s and the certificate cannot both go here; give one another name", noun));
    }
done:
    free(solution_folder);
    free(certificate_folder);
    return status;
}

/* The library opens the solution's file anew. A pipe stays open until then, or its reader would
 * leave.
 */
static spanset_status try_solution_path(const cli_call *call, const char *noun, output **pipe,
                                        spanset_error *error) {
    const char *path = cli_text(call, "output");
    PASS(keep_apart(path, noun, cli_text(call, "certificate"), error));
    PASS(open_early(path, noun, call->operands[0], pipe, error));
    if (path != NULL && file_kind_of(path) != FILE_OTHER) {
        output_close(*pipe);
        *pipe = NULL;
    }
    return SPANSET_OK;
}

/* An earlier run's file must not pass for this one's. What is not ours to remove, such as a pipe or
 * a link's target, gets words that say that there is no solution. */
static spanset_status leave_no_solution(const cli_call *call, const char *path,
                                        const spanset_result *result, spanset_error *error) {
    enum {
        PHRASE_SIZE = 48
    };
    const char *noun = cli_solution_noun(result->task);
    const char *best = result->outcome == SPANSET_UNBOUNDED ? "best " : "";
    char reason[PHRASE_SIZE];
    char words[PHRASE_SIZE];
    (void)snprintf(reason, sizeof reason,
                   result->outcome == SPANSET_UNKNOWN ? "no %s%s was found" : "there is no %s%s",
                   best, noun);
    (void)snprintf(words, sizeof words, "# no %s%s\n%s\n", best, noun,
                   spanset_outcome_name(result->outcome));
    struct stat facts;
    if (!is_dash(path) && lstat(path, &facts) == 0 && S_ISREG(facts.st_mode)) {
        PASS(file_remove(path, error));
        context_warn(call->context, "%s, so the earlier %s is removed", reason, path);
        return SPANSET_OK;
    }
    context_warn(call->context, "%s, so none is written to %s", reason,
                 is_dash(path) ? "standard output" : path);
    if (!is_dash(path) && file_kind_of(path) == FILE_MISSING) {
        return SPANSET_OK;
    }
    const output_options options = {.gzip = path_has_suffix(path, ".gz")};
    return output_write_file(path, &options, words, strlen(words), error);
}

static spanset_status write_flow(const char *path, const spanset_graph *graph,
                                 const spanset_solution *solution, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    const spanset_certificate certificate = {"the solver's certificate", solution->certificate,
                                             solution->certificate_length};
    spanset_flow flow = {0};
    TRY(spanset_check_claims(graph, &certificate, NULL, &flow, error));
    TRY(spanset_flow_write(path, graph, solution->result.task, &flow, error));
done:
    spanset_flow_free(&flow);
    return status;
}

static spanset_status write_solution(const cli_call *call, const spanset_graph *graph,
                                     const spanset_solution *solution, spanset_error *error) {
    const char *path = cli_text(call, "output");
    if (path == NULL) {
        return SPANSET_OK;
    }
    const spanset_result *result = &solution->result;
    const char *noun = cli_solution_noun(result->task);
    /* A link to the certificate shows only once that exists. */
    PASS(keep_apart(path, noun, cli_text(call, "certificate"), error));
    if (!result->has_value) {
        return leave_no_solution(call, path, result, error);
    }
    return cli_task_is_of_flows(result->task)
               ? write_flow(path, graph, solution, error)
               : spanset_tree_write(path, graph, &solution->tree, error);
}

static spanset_status choose_task(const cli_call *call, const spanset_graph *graph,
                                  spanset_solve_options *options, spanset_error *error) {
    PASS(cli_task(call, graph, &options->task, error));
    return spanset_solve_validate(options, error);
}

static spanset_status run_solve(const cli_call *call, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    const char *path = cli_text(call, "certificate");
    spanset_setting *settings = NULL;
    spanset_graph graph = {0};
    spanset_solution solution = {0};
    output *out = NULL;
    output *solution_pipe = NULL;
    spanset_solve_options options = {.method = cli_text(call, "method"),
                                     .time_limit = cli_seconds(call, "time-limit"),
                                     .seed = cli_unsigned(call, "seed")};
    TRY(cli_settings(call, 1, &settings, &options.setting_count, error));
    options.settings = settings;
    /* Before the graph is read if possible, as that may take long. */
    TRY(cli_has(call, "problem") ? choose_task(call, NULL, &options, error) : SPANSET_OK);
    TRY(cli_read_graph(call, call->operands[0], &graph, NULL, error));
    TRY(choose_task(call, &graph, &options, error));
    TRY(try_solution_path(call, cli_solution_noun(options.task), &solution_pipe, error));
    TRY(open_early(path, "certificate", call->operands[0], &out, error));
    status = spanset_solve(&graph, &options, call->context, &solution, error);
    if (status == SPANSET_BAD_INPUT) {
        error_locate(error, call->operands[0], 0);
    }
    TRY(status);
    if (out != NULL) {
        output_write(out, solution.certificate, solution.certificate_length);
        TRY(output_commit(out, error));
    }
    TRY(write_solution(call, &graph, &solution, error));
    if (!is_dash(path) && !is_dash(cli_text(call, "output"))) {
        TRY(print_solution(call, &solution, error));
    }
done:
    output_close(out);
    output_close(solution_pipe);
    spanset_solution_free(&solution);
    spanset_graph_free(&graph);
    free(settings);
    return status;
}

static const cli_operand operands[] = {
    {"FILE", .help = "a graph or a network, in any format"},
    {"KEY=VALUE", CLI_TEXT, .help = "a parameter of the method; see 'spanset list methods'",
     .optional = true, .repeatable = true},
    {0}};

static const cli_option options[] = {
    {"method", 0, CLI_TEXT, "NAME", .help = "how to solve", .fallback = "exact",
     .words = cli_method_words},
    {"seed", 0, CLI_UNSIGNED, "N", .help = "of the method's random choices", .fallback = "0"},
    {"output", 'o', CLI_PATH, "SOLUTION",
     .help =
         "write the tree's edges or the flow's DIMACS lines here, gzipped if the name ends in .gz"},
    {"certificate", 0, CLI_PATH, "OUT",
     .help = "write the solution and the proof here, gzipped if the name ends in .gz"},
    {0}};

const cli_command command_solve = {
    .name = "solve",
    .section = CLI_GRAPHS,
    .summary = "Find a best spanning tree or flow, and prove it so",
    .description = "Whatever is printed has passed the checker. At the time limit, or on Ctrl-C, "
                   "the result is the best tree or flow found and the bound proved. A run that "
                   "finishes in time gives the same certificate whenever it is repeated.",
    .operands = operands,
    .options = {cli_task_options, options, cli_time_limit_options, cli_json_options,
                cli_graph_options},
    .examples = {{"spanset solve graph.dimacs --problem mbv --certificate graph.cert",
                  "Fewest branch vertices, with a proof"},
                 {"spanset solve network.min -o flow.txt",
                  "A network's own problem, and the flow on its arcs"},
                 {"spanset solve cities.tsp --problem dcmst --bound 3 --time-limit 60",
                  "Lightest tree of degree at most 3"},
                 {"spanset solve graph.dimacs --problem mds --method memetic --seed 7",
                  "A published heuristic"}},
    .stops_gracefully = true,
    .run = run_solve};
