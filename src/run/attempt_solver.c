/* Handing an instance to an outside program, and judging what comes back. */
#include "run/attempt.h"

#include "run/process/process.h"
#include "run/series_folder.h"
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
    char *instance_path;
    char *tree_path;
    char *log_path;
    char *wrong_tree_path; /* where a wrong tree is kept, to be looked at */
    bool shows_names;      /* the file that the solver got has the vertices' names */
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
    PASS(path_format(&run->tree_path, error, "%s/%s.%s", work, stem,
                     command->takes_model ? "sol" : "tree"));
    PASS(path_format(&run->log_path, error, "%s/" RUN_LOGS_FOLDER "/%s.log", series, stem));
    return path_format(&run->wrong_tree_path, error, "%s/" RUN_LOGS_FOLDER "/%s.tree", series,
                       stem);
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
                                             [PLACE_TREE] = run->tree_path,
                                             [PLACE_PROBLEM] =
                                                 spanset_problem_name(key.task.problem),
                                             [PLACE_BOUND] = bound,
                                             [PLACE_SEED] = seed,
                                             [PLACE_TIME_LIMIT] = seconds,
                                             [PLACE_NAME] = run->instance->recipe.name};
    return solver_command_fill(run->command, values, arguments, error);
}

/* A solver that is told the limit uses all of it, and then needs a moment to write its tree. */
static double enforced_limit(const solver_run *run) {
    const double limit = run->attempt->time_limit;
    return limit > 0 && run->command->uses[PLACE_TIME_LIMIT] ? limit + limit / 10 + 1 : limit;
}

static spanset_status execute(const solver_run *run, process_result *result, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    const bool *uses = run->command->uses;
    word_list arguments = {0};
    process_capture log = {.limit = LOG_MAX_BYTES};
    process_capture tree = {.limit = ANSWER_MAX_BYTES};
    TRY(fill_arguments(run, &arguments, error));
    TRY(output_open(run->log_path, NULL, &log.out, error));
    if (!uses[PLACE_TREE]) {
        TRY(output_open(run->tree_path, NULL, &tree.out, error));
    }
    const process_request request = {
        .program = run->command->program,
        .arguments = arguments.words,
        .input_path = uses[PLACE_INSTANCE] || uses[PLACE_MODEL] ? NULL : run->instance_path,
        .results = tree.out != NULL ? &tree : &log,
        .messages = &log,
        .time_limit = enforced_limit(run),
        .memory_limit = run->attempt->options->solver.memory_limit};
    TRY(process_run(&request, run->attempt->context, result, error));
    if (log.dropped > 0) {
        output_printf(log.out, "\n[spanset dropped %" PRIu64 " more bytes]\n", log.dropped);
    }
    TRY(output_commit(log.out, error));
    if (tree.out != NULL) {
        TRY(output_commit(tree.out, error));
    }
done:
    output_close(tree.out);
    output_close(log.out);
    words_free(&arguments);
    return status;
}

static void accept_tree(run_attempt *attempt, tree_file *file) {
    attempt->record.has_value = true;
    attempt->solution.result = (spanset_result){.task = attempt->record.key.task,
                                                .outcome = SPANSET_FEASIBLE,
                                                .has_value = true,
                                                .value = attempt->record.value};
    attempt->solution.tree = file->tree;
    file->tree = (spanset_tree){0};
    attempt->record.verdict = SPANSET_RUN_FEASIBLE;
    if (file->has_claim && spanset_decimal_compare(file->claim, attempt->record.value) != 0) {
        char claim[SPANSET_DECIMAL_TEXT_SIZE];
        (void)spanset_decimal_format(file->claim, claim);
        attempt_conclude(attempt, SPANSET_RUN_FEASIBLE, "claimed the value %s", claim);
    }
}

static spanset_status judge_tree(const solver_run *run, spanset_error *error) {
    run_attempt *attempt = run->attempt;
    if (file_kind_of(run->tree_path) != FILE_REGULAR) {
        attempt_conclude(attempt, SPANSET_RUN_UNKNOWN, "wrote no tree file");
        return SPANSET_OK;
    }
    input *in = NULL;
    tree_file file = {.name = "tree", .graph = attempt->graph, .knows_names = run->shows_names};
    spanset_status status = input_open(run->tree_path, INPUT_TEXT, &in, error);
    if (status == SPANSET_OK) {
        status = tree_file_read(in, &file, error);
    }
    if (status == SPANSET_OK && file.found) {
        status = spanset_check_tree(attempt->graph, attempt->record.key.task, &file.tree,
                                    &attempt->record.value, error);
    }
    if (status != SPANSET_OK) {
        attempt_conclude(attempt, SPANSET_RUN_WRONG_TREE, "%s%s", error->message,
                         file.from_zero && status == SPANSET_REJECTED ? " (counting from 1)" : "");
    } else if (file.found) {
        accept_tree(attempt, &file);
    } else {
        attempt_conclude(attempt, SPANSET_RUN_UNKNOWN, "found no tree");
    }
    spanset_tree_free(&file.tree);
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
    PASS(file_remove(run->wrong_tree_path, error));
    if (result.end == PROCESS_INTERRUPTED) {
        attempt->interrupted = true;
    } else if (result.end == PROCESS_OUT_OF_MEMORY) {
        attempt_conclude(attempt, SPANSET_RUN_OUT_OF_MEMORY, "went over the memory limit");
    } else if (result.end == PROCESS_TIMED_OUT) {
        PASS(judge_tree(run, error));
        attempt_conclude(attempt, SPANSET_RUN_TIMEOUT, "stopped at the time limit");
    } else if (result.end == PROCESS_SIGNALLED) {
        attempt_conclude(attempt, SPANSET_RUN_CRASH, "ended by signal %d%s", result.code,
                         signal_name(result.code));
    } else if (result.code != 0) {
        attempt_conclude(attempt, SPANSET_RUN_CRASH, "exit status %d", result.code);
    } else {
        PASS(judge_tree(run, error));
    }
    if (attempt->record.verdict == SPANSET_RUN_WRONG_TREE &&
        rename(run->tree_path, run->wrong_tree_path) != 0) {
        return fail_errno(error, errno, "write", run->wrong_tree_path);
    }
    return SPANSET_OK;
}

spanset_status attempt_solver(run_attempt *attempt, const solver_command *command,
                              const char *series, const char *work, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    solver_run run = {.attempt = attempt,
                      .command = command,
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
    free(run.instance_path);
    free(run.tree_path);
    free(run.log_path);
    free(run.wrong_tree_path);
    return status;
}
