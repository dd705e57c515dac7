#include "run/solver_command.h"

#include "base/ascii.h"
#include "base/context.h"
#include "base/suggest.h"
#include "io/files.h"
#include "run/process/process.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const char *const placeholder_texts[PLACE_COUNT] = {
    "{instance}", "{model}", "{tree}", "{problem}", "{bound}", "{seed}", "{time_limit}", "{name}"};

/* The other name of {tree}. It is not {flow}, which a one-line script may well have in a string. */
static const char solution_text[] = "{solution}";

/* The length of the "{word}" at `at`, or 0. A "${word}" is some script's own variable. */
static size_t braced_length(const char *word, const char *at) {
    if (*at != '{' || (at > word && at[-1] == '$')) {
        return 0;
    }
    const size_t letters = strspn(at + 1, "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ_-");
    return letters > 0 && at[letters + 1] == '}' ? letters + 2 : 0;
}

/* PLACE_COUNT if it is none. */
static size_t placeholder_at(const char *word, const char *at) {
    const size_t length = braced_length(word, at);
    if (length > 0 && strncmp(at, solution_text, length) == 0) {
        return PLACE_SOLUTION;
    }
    size_t place = length > 0 ? 0 : PLACE_COUNT;
    while (place < PLACE_COUNT && strncmp(at, placeholder_texts[place], length) != 0) {
        place++;
    }
    return place;
}

/* Other braces stay as they are, since awk and Python have their own use for them. */
static spanset_status refuse_misspelling(const char *at, size_t length, spanset_error *error) {
    char typed[32];
    (void)snprintf(typed, sizeof typed, "%.*s", (int)length, at);
    suggestion hint = {.typed = typed};
    for (size_t place = 0; place < PLACE_COUNT; place++) {
        suggestion_offer(&hint, placeholder_texts[place]);
    }
    if (hint.distance <= 1) {
        return FAIL(error, SPANSET_BAD_INPUT, "the solver's command has an unknown %s; %s", typed,
                    suggestion_text(&hint));
    }
    return SPANSET_OK;
}

static spanset_status find_placeholders(const char *word, solver_command *command,
                                        spanset_error *error) {
    for (const char *at = word; *at != '\0'; at++) {
        const size_t place = placeholder_at(word, at);
        const size_t length = braced_length(word, at);
        if (place < PLACE_COUNT) {
            command->uses[place] = true;
        } else if (length > 0) {
            PASS(refuse_misspelling(at, length, error));
        }
    }
    return SPANSET_OK;
}

static bool is_shell_operator(const char *word) {
    static const char *const operators[] = {"<", ">", ">>", "2>", "2>&1", "|", "&&", "||", ";"};
    for (size_t index = 0; index < COUNT_OF(operators); index++) {
        if (strcmp(word, operators[index]) == 0) {
            return true;
        }
    }
    return false;
}

static bool is_script(const char *word) {
    static const char *const endings[] = {".py", ".sh", ".jl", ".r",  ".jar",
                                          ".js", ".pl", ".rb", ".lua"};
    for (size_t index = 0; index < COUNT_OF(endings); index++) {
        if (path_has_suffix(word, endings[index]) && strchr(word, '{') == NULL) {
            return true;
        }
    }
    return false;
}

const char *solver_command_subject(const solver_command *command) {
    char *const *words = command->words.words;
    size_t at = 1;
    while (words[at] != NULL && words[at][0] == '-' && strcmp(words[at], "-c") != 0) {
        at++;
    }
    return words[at] != NULL && is_script(words[at]) && !is_script(words[0]) ? words[at] : words[0];
}

static spanset_status choose_format(const char *name, solver_command *command,
                                    spanset_error *error) {
    const bool is_mps = name != NULL && ascii_equal_ignoring_case(name, "mps");
    const bool is_model = is_mps || (name != NULL && ascii_equal_ignoring_case(name, "lp"));
    command->takes_model = is_model || command->uses[PLACE_MODEL];
    command->model_format = is_mps ? SPANSET_MODEL_MPS : SPANSET_MODEL_LP;
    if (command->uses[PLACE_MODEL] && command->uses[PLACE_INSTANCE]) {
        return FAIL(error, SPANSET_BAD_INPUT, "a solver gets {instance} or {model}, not both");
    }
    if (name == NULL || is_model) {
        return SPANSET_OK;
    }
    if (command->takes_model) {
        return FAIL(error, SPANSET_BAD_INPUT, "the format of a {model} is lp or mps, not '%s'",
                    name);
    }
    return spanset_format_find(name, &command->format, error);
}

static void explain(const solver_command *command, const spanset_context *context) {
    for (size_t index = 0; index < command->words.count; index++) {
        if (is_shell_operator(command->words.words[index])) {
            context_warn(context,
                         "no shell is involved, so the solver gets '%s' as an argument; put "
                         "pipes and redirections in a script",
                         command->words.words[index]);
            break;
        }
    }
    if (!command->uses[PLACE_INSTANCE] && !command->uses[PLACE_MODEL]) {
        context_note(context, "the command has no {instance}, so that is its standard input");
    }
    if (!command->uses[PLACE_SOLUTION]) {
        context_note(context,
                     "the command has no {tree} or {solution}, so that is its standard output");
    }
}

static spanset_status find_script(const solver_command *command, spanset_error *error) {
    const char *program = command->words.words[0];
    const char *script = solver_command_subject(command);
    if (script == program || file_kind_of(script) != FILE_MISSING) {
        return SPANSET_OK;
    }
    /* A program such as env looks its script up on PATH. */
    char *found = NULL;
    const spanset_status status = program_find(script, &found, error);
    free(found);
    return status == SPANSET_BAD_INPUT
               ? FAIL(error, status, "%s: no such script for %s to run", script, program)
               : status;
}

spanset_status solver_command_parse(const spanset_solver *solver, const spanset_context *context,
                                    solver_command *command, spanset_error *error) {
    *command = (solver_command){0};
    PASS(words_split(&command->words, solver->command, error));
    if (command->words.count == 0) {
        return FAIL(error, SPANSET_BAD_INPUT,
                    "the solver's command is empty; give 'PROGRAM {instance} {tree}'");
    }
    for (size_t index = 0; index < command->words.count; index++) {
        PASS(find_placeholders(command->words.words[index], command, error));
    }
    PASS(choose_format(solver->format, command, error));
    PASS(program_find(command->words.words[0], &command->program, error));
    PASS(find_script(command, error));
    explain(command, context);
    return SPANSET_OK;
}

void solver_command_free(solver_command *command) {
    words_free(&command->words);
    free(command->program);
    *command = (solver_command){0};
}

spanset_status solver_command_fill(const solver_command *command,
                                   const char *const values[PLACE_COUNT], word_list *arguments,
                                   spanset_error *error) {
    text_buffer filled = {0};
    for (size_t index = 0; index < command->words.count; index++) {
        const char *word = command->words.words[index];
        text_truncate(&filled, 0);
        for (const char *at = word; *at != '\0';) {
            const size_t place = placeholder_at(word, at);
            if (place < PLACE_COUNT) {
                text_add(&filled, values[place]);
                at += braced_length(word, at);
            } else {
                text_append(&filled, at++, 1);
            }
        }
        words_add(arguments, text_string(&filled));
    }
    arguments->failed = arguments->failed || filled.failed;
    text_free(&filled);
    return words_status(arguments, error);
}
