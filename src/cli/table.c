#include "cli/table.h"

#include "base/memory.h"
#include "base/suggest.h"

#include <stdio.h>
#include <string.h>

const cli_option cli_common_options[] = {
    {"jobs", 'j', CLI_INTEGER, "N", .least = 1, .most = 1024,
     .help = "use at most N threads (default: one for each core)"},
    {"quiet", 'q', CLI_FLAG, .help = "show no progress and no notes"},
    {"help", 'h', CLI_FLAG, .help = "describe the command"},
    {0}};

const cli_option cli_json_options[] = {{"json", 0, CLI_FLAG, .help = "print the result as JSON"},
                                       {0}};

const char *cli_command_words(size_t index) {
    return cli_commands[index] == NULL ? NULL : cli_commands[index]->name;
}

spanset_status cli_find_command(const char *name, const cli_command **command,
                                spanset_error *error) {
    suggestion hint = {.typed = name};
    for (size_t i = 0; (*command = cli_commands[i]) != NULL; i++) {
        if (strcmp((*command)->name, name) == 0) {
            return SPANSET_OK;
        }
        suggestion_offer(&hint, (*command)->name);
    }
    return FAIL(error, SPANSET_BAD_INPUT, "there is no command '%.80s'; %s", name,
                suggestion_text(&hint));
}

const cli_option *cli_option_at(const cli_command *command, size_t index) {
    for (size_t group = 0; group <= CLI_MAX_GROUPS; group++) {
        const cli_option *option =
            group < CLI_MAX_GROUPS ? command->options[group] : cli_common_options;
        for (; option != NULL && option->name != NULL; option++) {
            if (index-- == 0) {
                return option;
            }
        }
    }
    return NULL;
}

bool cli_option_is_common(const cli_option *option) {
    for (size_t i = 0; i < COUNT_OF(cli_common_options); i++) {
        if (option == &cli_common_options[i]) {
            return true;
        }
    }
    return false;
}

const char *cli_next_word(cli_word_list *list) {
    if (list->choices == NULL) {
        return list->words == NULL ? NULL : list->words(list->index++);
    }
    const size_t length = strcspn(list->choices, "|");
    snprintf(list->word, sizeof list->word, "%.*s", (int)length, list->choices);
    list->choices += length + (list->choices[length] == '|');
    return length == 0 ? NULL : list->word;
}
