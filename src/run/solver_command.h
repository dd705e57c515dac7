/* An outside solver's command line, and the placeholders in it. */
#ifndef SPANSET_RUN_SOLVER_COMMAND_H
#define SPANSET_RUN_SOLVER_COMMAND_H

#include "base/words.h"

#include <spanset/format.h>
#include <spanset/run.h>

typedef enum placeholder {
    PLACE_INSTANCE,
    PLACE_MODEL,
    PLACE_SOLUTION,
    PLACE_PROBLEM,
    PLACE_BOUND,
    PLACE_SEED,
    PLACE_TIME_LIMIT,
    PLACE_NAME,
    PLACE_COUNT
} placeholder;

/* A zeroed command is empty. */
typedef struct solver_command {
    word_list words;
    char *program; /* the path of its first word */
    bool uses[PLACE_COUNT];
    bool takes_model; /* in place of the graph */
    spanset_model_format model_format;
    const spanset_format *format; /* of the graph; NULL: the instance's own */
} solver_command;

/* A missing program or script, a misspelt placeholder and an unknown format are
 * SPANSET_BAD_INPUT. Free the command whatever the status. */
spanset_status solver_command_parse(const spanset_solver *solver, const spanset_context *context,
                                    solver_command *command, spanset_error *error);
void solver_command_free(solver_command *command);

/* The script that the command runs, or else its program. */
const char *solver_command_subject(const solver_command *command);

/* Adds the command's words to `arguments`, with each placeholder replaced by its value. */
spanset_status solver_command_fill(const solver_command *command,
                                   const char *const values[PLACE_COUNT], word_list *arguments,
                                   spanset_error *error);

#endif
