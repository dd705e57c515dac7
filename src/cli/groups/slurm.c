#include "cli/groups/slurm.h"

#include "base/words.h"
#include "cli/bundle.h"
#include "cli/value.h"

#include <signal.h>
#include <stdlib.h>
#include <string.h>

const cli_option cli_slurm_options[] = {
    {"slurm", 0, CLI_INTEGER, "N", "submit the work as a Slurm array of N tasks, and wait for it",
     .least = 1, .most = 1000000},
    {"sbatch", 0, CLI_TEXT, "OPTIONS", "pass these to sbatch, as in '--partition=short --time=60'",
     .repeatable = true},
    {0}};

static bool is_repeated_by_tasks(const char *name, const char *withheld) {
    return strcmp(name, "slurm") != 0 && strcmp(name, "sbatch") != 0 && strcmp(name, "jobs") != 0 &&
           (withheld == NULL || strcmp(name, withheld) != 0);
}

static spanset_status repeat_call(const cli_call *call, const char *withheld, word_list *command,
                                  spanset_error *error) {
    char *program = NULL;
    PASS(bundle_program(&program, error));
    words_add(command, program);
    free(program);
    words_add(command, call->command->name);
    for (size_t index = 0; index < call->operand_count; index++) {
        /* Only a folder can start with a dash, and "--" would hide the options that follow. */
        const char *operand = call->operands[index];
        words_add_formatted(command, "%s%s", operand[0] == '-' ? "./" : "", operand);
    }
    for (size_t index = 0; index < call->given_count; index++) {
        const cli_given *given = &call->given[index];
        if (is_repeated_by_tasks(given->option->name, withheld)) {
            words_add_formatted(command, "--%s%s%s", given->option->name,
                                given->text != NULL ? "=" : "",
                                given->text != NULL ? given->text : "");
        }
    }
    return words_status(command, error);
}

static spanset_status collect_sbatch_options(const cli_call *call, word_list *options,
                                             spanset_error *error) {
    if (cli_integer(call, "jobs") > 0) {
        words_add_formatted(options, "--cpus-per-task=%d", (int)cli_integer(call, "jobs"));
    }
    const char *line = NULL;
    for (size_t index = 0; (line = cli_text_at(call, "sbatch", index)) != NULL; index++) {
        const size_t first = options->count;
        PASS(words_split(options, line, error));
        if (first == 0 && options->count > 0 && options->words[0][0] != '-') {
            return FAIL(error, SPANSET_BAD_INPUT,
                        "--sbatch takes sbatch's options with their dashes, as in "
                        "--sbatch=--partition=short, not '%s'",
                        line);
        }
    }
    return words_status(options, error);
}

static const char *const *keep_words(const word_list *list, arena *memory) {
    const char **words = NULL;
    ARENA_TAKE(memory, words, list->count);
    for (size_t index = 0; words != NULL && index < list->count; index++) {
        words[index] = arena_text(memory, list->words[index]);
    }
    return words;
}

/* An interruption cancels the job, which a dropped connection to the cluster must not do. */
static void let_hangup_end_us(void) {
    struct sigaction present;
    if (sigaction(SIGHUP, NULL, &present) == 0 && present.sa_handler != SIG_IGN) {
        (void)signal(SIGHUP, SIG_DFL);
    }
}

spanset_status cli_job_array(const cli_call *call, const char *withheld, arena *memory,
                             spanset_job_array *array, spanset_error *error) {
    *array = (spanset_job_array){0};
    if (!cli_has(call, "slurm")) {
        return cli_has(call, "sbatch") ? FAIL(error, SPANSET_BAD_INPUT, "--sbatch needs --slurm N")
                                       : SPANSET_OK;
    }
    if (cli_has(call, "shard")) {
        return FAIL(error, SPANSET_BAD_INPUT, "--slurm makes its own shards; leave out --shard");
    }
    spanset_status status = SPANSET_OK;
    word_list command = {0};
    word_list options = {0};
    TRY(repeat_call(call, withheld, &command, error));
    TRY(collect_sbatch_options(call, &options, error));
    const spanset_job_array filled = {.task_count = (uint32_t)cli_integer(call, "slurm"),
                                      .command = keep_words(&command, memory),
                                      .command_count = command.count,
                                      .sbatch_options = keep_words(&options, memory),
                                      .sbatch_option_count = options.count};
    TRY(ARENA_STATUS(memory, error));
    *array = filled;
    let_hangup_end_us();
done:
    words_free(&command);
    words_free(&options);
    return status;
}
