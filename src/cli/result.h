/* Printing what is known of an instance, as `solve` and `check` do. */
#ifndef SPANSET_CLI_RESULT_H
#define SPANSET_CLI_RESULT_H

#include "cli/command.h"
#include "io/json.h"

#include <spanset/problem.h>

/* Prints JSON or a table, as --json says. `more` is an object of further JSON keys, which this
 * takes over. */
spanset_status cli_print_result(const cli_call *call, const spanset_result *result, json_t *more,
                                spanset_error *error);

#endif
