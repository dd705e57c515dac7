/* Printing what is known of an instance, and what a library call reports of many. */
#ifndef SPANSET_CLI_RESULT_H
#define SPANSET_CLI_RESULT_H

#include "cli/groups/task.h"
#include "io/json.h"

#include <spanset/problem.h>

static inline const char *cli_solution_noun(spanset_task task) {
    return cli_task_is_of_flows(task) ? "flow" : "tree";
}

/* Prints JSON or a table, as --json says. `more` is an object of further JSON keys, which this
 * takes over. */
spanset_status cli_print_result(const cli_call *call, const spanset_claims *claims, json_t *more,
                                spanset_error *error);

/* null for NULL. */
json_t *cli_result_json(const spanset_claims *claims);

/* What a library call reports one by one: printed a line each, or with --json gathered. */
typedef struct cli_findings {
    output *out;
    bool is_json;
    json_t *list; /* the caller's to release; NULL once memory has been short */
    uint64_t count;
} cli_findings;

cli_findings cli_findings_start(const cli_call *call);

/* Takes over `item`, which is only for JSON. */
void cli_findings_add(cli_findings *found, const char *line, json_t *item);

#endif
