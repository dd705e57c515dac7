/* Options and operands may come in any order, and "--" ends the options. A value is written as
 * "--name value", "--name=value", "-n value" or "-nvalue". Names are never abbreviated, so that a
 * new option cannot break a script. */
#include "cli/parse.h"

#include "base/memory.h"
#include "base/suggest.h"
#include "cli/table.h"
#include "cli/value.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define LABEL_SIZE 80

typedef struct argument_list {
    char *const *next;
    char *const *end;
} argument_list;

static bool is_option(const char *argument) {
    return argument[0] == '-' && argument[1] != '\0';
}

static const char *label_of(const cli_option *option, char label[LABEL_SIZE]) {
    snprintf(label, LABEL_SIZE, "--%s", option->name);
    return label;
}

static spanset_status refuse_unknown(const cli_command *command, const char *argument,
                                     spanset_error *error) {
    char typed[LABEL_SIZE];
    char label[LABEL_SIZE];
    snprintf(typed, sizeof typed, "%.*s", (int)strcspn(argument, "="), argument);
    suggestion hint = {.typed = typed};
    const cli_option *option = NULL;
    for (size_t i = 0; (option = cli_option_at(command, i)) != NULL; i++) {
        if (!option->hidden) {
            suggestion_offer(&hint, label_of(option, label));
        }
    }
    return FAIL(error, SPANSET_BAD_INPUT, "%s has no option %s; %s", command->name, typed,
                suggestion_text(&hint));
}

/* Sets `attached` to a value that is part of the argument. */
static const cli_option *find_option(const cli_command *command, const char *argument,
                                     const char **attached) {
    const size_t dash_count = argument[1] == '-' ? 2 : 1;
    const char *name = argument + dash_count;
    const size_t length = strcspn(name, "=");
    const cli_option *by_letter = NULL;
    const cli_option *option = NULL;
    for (size_t i = 0; (option = cli_option_at(command, i)) != NULL; i++) {
        if (strlen(option->name) == length && strncmp(option->name, name, length) == 0) {
            *attached = name[length] == '=' ? name + length + 1 : NULL;
            /* "-output" is a slip for "--output", and must not name a file "utput". */
            return dash_count == 2 ? option : NULL;
        }
        if (dash_count == 1 && option->letter == name[0]) {
            by_letter = option;
        }
    }
    *attached = name[0] == '\0' || name[1] == '\0' ? NULL : name + 1 + (name[1] == '=');
    return by_letter;
}

static spanset_status read_option(cli_call *call, argument_list *arguments, spanset_error *error) {
    const char *argument = *arguments->next++;
    const char *text = NULL;
    const cli_option *option = find_option(call->command, argument, &text);
    char label[LABEL_SIZE];
    if (option == NULL) {
        return refuse_unknown(call->command, argument, error);
    }
    label_of(option, label);
    if (option->type == CLI_FLAG && text != NULL) {
        return FAIL(error, SPANSET_BAD_INPUT, "%s takes no value", label);
    }
    if (option->type != CLI_FLAG && text == NULL) {
        const char *attached = NULL;
        if (arguments->next == arguments->end ||
            (option->type != CLI_TEXT && is_option(*arguments->next) &&
             find_option(call->command, *arguments->next, &attached) != NULL)) {
            return FAIL(error, SPANSET_BAD_INPUT, "%s needs a value after it", label);
        }
        text = *arguments->next++;
    }
    if (option->type != CLI_FLAG && !option->repeatable && cli_has(call, option->name)) {
        return FAIL(error, SPANSET_BAD_INPUT, "%s is given twice; keep one", label);
    }
    return cli_read_value(option, label, text, &call->given[call->given_count++], error);
}

static spanset_status refuse_missing(const cli_call *call, const char *label, const char *help,
                                     cli_word_list words, spanset_error *error) {
    suggestion hint = {.typed = ""};
    size_t word_count = 0;
    for (const char *word; (word = cli_next_word(&words)) != NULL; word_count++) {
        suggestion_offer(&hint, word);
    }
    return FAIL(error, SPANSET_BAD_INPUT, "%s needs %s: %s%s%s", call->command->name, label,
                help != NULL ? help : "see its help", word_count > 0 ? "; choose from " : "",
                hint.offered);
}

static spanset_status check_operands(const cli_call *call, spanset_error *error) {
    const cli_operand *operand = call->command->operands;
    size_t index = 0;
    for (; operand != NULL && operand->name != NULL; operand++) {
        const cli_option row = {
            .type = operand->type, .choices = operand->choices, .words = operand->words};
        if (index == call->operand_count && !operand->optional) {
            return refuse_missing(call, operand->name, operand->help,
                                  (cli_word_list){row.choices, row.words}, error);
        }
        for (bool wanted = true; wanted && index < call->operand_count; index++) {
            cli_given value;
            PASS(cli_read_value(&row, operand->name, call->operands[index], &value, error));
            wanted = operand->repeatable;
        }
    }
    if (index < call->operand_count) {
        return FAIL(error, SPANSET_BAD_INPUT, "'%.200s' is one argument too many for %s",
                    call->operands[index], call->command->name);
    }
    return SPANSET_OK;
}

static spanset_status check_required(const cli_call *call, spanset_error *error) {
    const cli_option *option = NULL;
    for (size_t i = 0; (option = cli_option_at(call->command, i)) != NULL; i++) {
        char label[LABEL_SIZE];
        if (option->required && !cli_has(call, option->name)) {
            return refuse_missing(call, label_of(option, label), option->help,
                                  (cli_word_list){option->choices, option->words}, error);
        }
    }
    return SPANSET_OK;
}

spanset_status cli_parse(cli_call *call, char *const *arguments, size_t count, bool *wants_help,
                         spanset_error *error) {
    argument_list rest = {arguments, arguments + count};
    spanset_status status = SPANSET_OK;
    bool options_ended = false;
    *wants_help = false;
    PASS(ALLOCATE(call->operands, count + 1, error));
    PASS(ALLOCATE(call->given, count, error));
    while (rest.next < rest.end) {
        if (options_ended || !is_option(*rest.next)) {
            call->operands[call->operand_count++] = *rest.next++;
        } else if (strcmp(*rest.next, "--") == 0) {
            options_ended = true;
            rest.next++;
        } else if (status == SPANSET_OK) {
            status = read_option(call, &rest, error);
        } else { /* --help is still wanted after a mistake */
            spanset_error later_error;
            (void)read_option(call, &rest, &later_error);
        }
    }
    if (cli_has(call, "help")) {
        *wants_help = true;
        return SPANSET_OK;
    }
    PASS(status);
    PASS(check_operands(call, error));
    return check_required(call, error);
}

void cli_call_free(cli_call *call) {
    free(call->operands);
    free(call->given);
}
