/* Handing an instance to an outside program, and judging what comes back. */
#include "run/attempt.h"

#include "graph/sorted_arcs.h"
#include "run/process/process.h"
#include "run/series_folder.h"
#include "solve/answer/flow_file.h"
#include "solve/answer/tree_file.h"

#include <errno.h>
#include <inttypes.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define LOG_MAX_BYTES (UINT64_C(16) << 20)
#define NO_LIMIT_SECONDS 1e6 /* what {time_limit} says when there is none */

typedef struct solver_run {
    run_attempt *attempt;
    const solver_command *command;
    const instance_row *instance;
    const char *noun; /* "tree" or "flow" */
    char *instance_path;
    char *answer_path;
    char *log_path;
    char *wrong_path;        /* where a wrong answer is kept, to be looked at */
    bool shows_names;        /* the file that the solver got has the vertices' names */
    spanset_graph converted; /* the network in that file, if it is not the stored file */
} solver_run;

static spanset_status name_files(solver_run *run, const char *series, const char *work,
                                 spanset_error *error) {
    const solver_command *command = run->command;
    const spanset_format *format =
        command->format != NULL ? command->format : run->instance->format;
    const char *model_extension = command->model_format == SPANSET_MODEL_LP ? "lp" : "mps";
    char stem[RUN_STEM_SIZE];
    run_stem(run->attempt->data, run->attempt->record.key, stem);
    PASS(path_format(&run->instance_path, error, "%s/%s.%s", work, run->instance->recipe.name,
                     command->takes_model ? model_extension : format->extension));
    /* Gurobi and CPLEX choose what to write by the extension. */
    PASS(path_format(&run->answer_path, error, "%s/%s.%s", work, stem,
                     command->takes_model ? "sol" : run->noun));
    PASS(path_format(&run->log_path, error, "%s/" RUN_LOGS_FOLDER "/%s.log", series, stem));
    return path_format(&run->wrong_path, error, "%s/" RUN_LOGS_FOLDER "/%s.%s", series, stem,
                       run->noun);
}

static spanset_status unpack_instance(const solver_run *run, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    char *stored = NULL;
    text_buffer bytes = {0};
    TRY(path_join(run->attempt->data->directory, run->instance->file, &stored, error));
    TRY(input_read_file(stored, INPUT_BYTES, UINT64_MAX, &bytes, error));
    TRY(output_write_file(run->instance_path, NULL, bytes.bytes, bytes.length, error));
done:
    text_free(&bytes);
    free(stored);
    return status;
}

/* A solver that is given less than the network would be blamed for answering another question. */
static spanset_status read_converted_network(solver_run *run, spanset_error *error) {
    const char *format = run->command->format->name;
    const spanset_read_options reading = {.format = format};
    char fingerprint[SPANSET_HASH_TEXT_SIZE] = "";
    PASS(spanset_graph_read(run->instance_path, &reading, NULL, &run->converted, NULL, error));
    if (run->converted.directed) {
        PASS(spanset_network_fingerprint(&run->converted, fingerprint, error));
    }
    if (strcmp(fingerprint, run->instance->network_fingerprint) != 0) {
        return FAIL(error, SPANSET_BAD_INPUT,
                    "%s cannot hold all of this network; choose another --format", format);
    }
    return SPANSET_OK;
}

static spanset_status write_instance(solver_run *run, spanset_error *error) {
    const run_attempt *attempt = run->attempt;
    const solver_command *command = run->command;
    if (command->takes_model) {
        const spanset_model_options model = {.task = attempt->record.key.task,
                                             .formulation = attempt->options->solver.formulation,
                                             .format = command->model_format};
        return spanset_model_write(attempt->graph, &model, run->instance_path, error);
    }
    if (command->format == NULL || command->format == run->instance->format) {
        run->shows_names = true;
        return unpack_instance(run, error);
    }
    const spanset_write_options writing = {.format = command->format->name};
    PASS(
        spanset_graph_write(attempt->graph, run->instance_path, &writing, attempt->context, error));
    if (problem_is_of_flows(attempt->record.key.task.problem)) {
        return read_converted_network(run, error);
    }
    if (attempt->graph->names != NULL) {
        spanset_graph written = {0};
        const spanset_read_options reading = {.format = command->format->name};
        PASS(spanset_graph_read(run->instance_path, &reading, NULL, &written, NULL, error));
        run->shows_names = written.names != NULL;
        spanset_graph_free(&written);
    }
    return SPANSET_OK;
}

static spanset_status fill_arguments(const solver_run *run, word_list *arguments,
                                     spanset_error *error) {
    const run_key key = run->attempt->record.key;
    const double time_limit = run->attempt->time_limit;
    char bound[SPANSET_DECIMAL_TEXT_SIZE];
    char seed[SPANSET_DECIMAL_TEXT_SIZE];
    char seconds[SPANSET_DECIMAL_TEXT_SIZE];
    (void)snprintf(bound, sizeof bound, "%" PRIu32, key.task.bound);
    (void)snprintf(seed, sizeof seed, "%" PRIu64, key.seed);
    seconds_text(time_limit > 0 ? time_limit : NO_LIMIT_SECONDS, seconds);
    const char *const values[PLACE_COUNT] = {[PLACE_INSTANCE] = run->instance_path,
                                             [PLACE_MODEL] = run->instance_path,
                                             [PLACE_SOLUTION] = run->answer_path,
                                             [PLACE_PROBLEM] =
                                                 spanset_problem_name(key.task.problem),
                                             [PLACE_BOUND] = bound,
                                             [PLACE_SEED] = seed,
                                             [PLACE_TIME_LIMIT] = seconds,
                                             [PLACE_NAME] = run->instance->recipe.name};
    return solver_command_fill(run->command, values, arguments, error);
}

/* A solver that is told the limit uses all of it, and then needs a moment to write its answer. */
static double enforced_limit(const solver_run *run) {
    const double limit = run->attempt->time_limit;
    return limit > 0 && run->command->uses[PLACE_TIME_LIMIT] ? limit + limit / 10 + 1 : limit;
}

static spanset_status execute(const solver_run *run, process_result *result, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    const bool *uses = run->command->uses;
    word_list arguments = {0};
    process_capture log = {.limit = LOG_MAX_BYTES};
    process_capture answer = {.limit = ANSWER_MAX_BYTES};
    TRY(fill_arguments(run, &arguments, error));
    TRY(output_open(run->log_path, NULL, &log.out, error));
    if (!uses[PLACE_SOLUTION]) {
        TRY(output_open(run->answer_path, NULL, &answer.out, error));
    }
    const process_request request = {
        .program = run->command->program,
        .arguments = arguments.words,
        .input_path = uses[PLACE_INSTANCE] || uses[PLACE_MODEL] ? NULL : run->instance_path,
        .results = answer.out != NULL ? &answer : &log,
        .messages = &log,
        .time_limit = enforced_limit(run),
        .memory_limit = run->attempt->options->solver.memory_limit};
    TRY(process_run(&request, run->attempt->context, result, error));
    if (log.dropped > 0) {
        output_printf(log.out, "\n[spanset dropped %" PRIu64 " more bytes]\n", log.dropped);
    }
    TRY(output_commit(log.out, error));
    if (answer.out != NULL) {
        TRY(output_commit(answer.out, error));
    }
done:
    output_close(answer.out);
    output_close(log.out);
    words_free(&arguments);
    return status;
}

static void accept_value(run_attempt *attempt, const char *remarks) {
    attempt->record.has_value = true;
    attempt->solution.result = (spanset_result){.task = attempt->record.key.task,
                                                .outcome = SPANSET_FEASIBLE,
                                                .has_value = true,
                                                .value = attempt->record.value};
    attempt_conclude(attempt, SPANSET_RUN_FEASIBLE, "%s", remarks);
}

static spanset_status take_tree(const solver_run *run, input *in, spanset_error *error) {
    run_attempt *attempt = run->attempt;
    tree_file file = {.name = run->noun, .graph = attempt->graph, .knows_names = run->shows_names};
    spanset_status status = tree_file_read(in, &file, error);
    attempt->solution.tree = file.tree;
    if (status == SPANSET_OK && file.found) {
        status = spanset_check_tree(attempt->graph, attempt->record.key.task, &file.tree,
                                    &attempt->record.value, error);
    }
    if (status == SPANSET_REJECTED && file.from_zero) {
        const spanset_error cause = *error;
        return FAIL(error, status, "%s (counting from 1)", cause.message);
    }
    if (status != SPANSET_OK || !file.found) {
        return status;
    }
    accept_value(attempt, "");
    if (file.has_claim && spanset_decimal_compare(file.claim, attempt->record.value) != 0) {
        char claim[SPANSET_DECIMAL_TEXT_SIZE];
        (void)spanset_decimal_format(file.claim, claim);
        attempt_conclude(attempt, SPANSET_RUN_FEASIBLE, "claimed the value %s", claim);
    }
    return SPANSET_OK;
}

/* Two files of one network have the same arcs once these are sorted. */
static spanset_status flow_carry_over(const spanset_graph *from, const spanset_flow *flow,
                                      const spanset_graph *to, spanset_flow *carried,
                                      spanset_error *error) {
    spanset_status status = SPANSET_OK;
    const size_t count = (size_t)flow->arc_count;
    sorted_arcs sources = {0};
    sorted_arcs targets = {0};
    carried->arc_count = count;
    TRY(numbers_copy(&flow->amounts, count, &carried->amounts, error));
    if (from != to) {
        TRY(sorted_arcs_make(from, &sources, error));
        TRY(sorted_arcs_make(to, &targets, error));
        for (size_t place = 0; place < count; place++) {
            TRY(numbers_set(&carried->amounts, count, targets.rows.origins[place],
                            numbers_at(&flow->amounts, sources.rows.origins[place]), error));
        }
    }
done:
    sorted_arcs_free(&targets);
    sorted_arcs_free(&sources);
    return status;
}

/* Another format may list the arcs in another order, or number the vertices otherwise, so a flow is
 * read against the network that the solver saw. */
static spanset_status take_flow(const solver_run *run, input *in, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    run_attempt *attempt = run->attempt;
    text_buffer remarks = {0};
    const bool is_converted = run->converted.vertex_count > 0;
    flow_file file = {run->noun, is_converted ? &run->converted : attempt->graph,
                      .knows_names = !run->command->takes_model, .has_problem = true,
                      .problem = attempt->record.key.task.problem};
    TRY(flow_file_read(in, &file, error));
    if (file.found) {
        TRY(flow_file_check(&file, &attempt->record.value, error));
        TRY(flow_carry_over(file.graph, &file.flow, attempt->graph, &attempt->flow, error));
        flow_file_remark(&file, attempt->record.value, &remarks);
        TRY(text_status(&remarks, error));
        accept_value(attempt, text_string(&remarks));
    }
done:
    text_free(&remarks);
    spanset_flow_free(&file.flow);
    return status;
}

static spanset_status judge_answer(const solver_run *run, spanset_error *error) {
    run_attempt *attempt = run->attempt;
    const spanset_task task = attempt->record.key.task;
    if (file_kind_of(run->answer_path) != FILE_REGULAR) {
        attempt_conclude(attempt, SPANSET_RUN_UNKNOWN, "wrote no %s file", run->noun);
        return SPANSET_OK;
    }
    input *in = NULL;
    spanset_status status = input_open(run->answer_path, INPUT_TEXT, &in, error);
    if (status == SPANSET_OK) {
        status = problem_is_of_flows(task.problem) ? take_flow(run, in, error)
                                                   : take_tree(run, in, error);
    }
    if (status != SPANSET_OK) {
        attempt_conclude(attempt, wrong_answer_to(task), "%s", error->message);
    } else if (!attempt->record.has_value) {
        attempt_conclude(attempt, SPANSET_RUN_UNKNOWN, "found no %s", run->noun);
    }
    input_close(in);
    return status == SPANSET_SYSTEM ? status : SPANSET_OK;
}

/* strsignal follows the locale, and need not be safe on several threads. */
static const char *signal_name(int number) {
    switch (number) {
    case SIGSEGV:
        return " (SIGSEGV)";
    case SIGABRT:
        return " (SIGABRT)";
    case SIGFPE:
        return " (SIGFPE)";
    case SIGKILL:
        return " (SIGKILL)";
    default:
        return "";
    }
}

static spanset_status judge(const solver_run *run, process_result result, spanset_error *error) {
    run_attempt *attempt = run->attempt;
    attempt->record.seconds = result.seconds;
    attempt->record.processor_seconds = result.processor_seconds;
    PASS(file_remove(run->wrong_path, error));
    if (result.end == PROCESS_INTERRUPTED) {
        attempt->interrupted = true;
    } else if (result.end == PROCESS_OUT_OF_MEMORY) {
        attempt_conclude(attempt, SPANSET_RUN_OUT_OF_MEMORY, "went over the memory limit");
    } else if (result.end == PROCESS_TIMED_OUT) {
        PASS(judge_answer(run, error));
        attempt_conclude(attempt, SPANSET_RUN_TIMEOUT, "stopped at the time limit");
    } else if (result.end == PROCESS_SIGNALLED) {
        attempt_conclude(attempt, SPANSET_RUN_CRASH, "ended by signal %d%s", result.code,
                         signal_name(result.code));
    } else if (result.code != 0) {
        attempt_conclude(attempt, SPANSET_RUN_CRASH, "exit status %d", result.code);
    } else {
        PASS(judge_answer(run, error));
    }
    if (attempt->record.verdict == wrong_answer_to(attempt->record.key.task) &&
        rename(run->answer_path, run->wrong_path) != 0) {
        return fail_errno(error, errno, "write", run->wrong_path);
    }
    return SPANSET_OK;
}

spanset_status attempt_solver(run_attempt *attempt, const solver_command *command,
                              const char *series, const char *work, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    solver_run run = {.attempt = attempt,
                      .command = command,
                      .noun =
                          problem_is_of_flows(attempt->record.key.task.problem) ? "flow" : "tree",
                      .instance = &attempt->data->instances[attempt->record.key.instance]};
    process_result result = {0};
    TRY(name_files(&run, series, work, error));
    TRY(folder_remove_all(work, error));
    TRY(folder_make(work, error));
    status = write_instance(&run, error);
    if (status != SPANSET_OK) {
        error_locate(error, run.instance->recipe.name, 0);
        goto done;
    }
    TRY(execute(&run, &result, error));
    TRY(judge(&run, result, error));
    TRY(folder_remove_all(work, error));
done:
    spanset_graph_free(&run.converted);
    free(run.instance_path);
    free(run.answer_path);
    free(run.log_path);
    free(run.wrong_path);
    return status;
}
