/* The options that say which problem to solve, and for how long. */
#ifndef SPANSET_CLI_GROUPS_TASK_H
#define SPANSET_CLI_GROUPS_TASK_H

#include "cli/command.h"

#include <spanset/problem.h>

/* --problem and --bound. */
extern const cli_option cli_task_options[];

/* --time-limit, without a default: cli_seconds(call, "time-limit") is 0 if it is not given. */
extern const cli_option cli_time_limit_options[];

/* A bound on a problem that takes none is SPANSET_BAD_INPUT. `graph`, which is the first operand's,
 * is needed only if no problem is named. */
spanset_status cli_task(const cli_call *call, const spanset_graph *graph, spanset_task *task,
                        spanset_error *error);

static inline bool cli_task_is_of_flows(spanset_task task) {
    return spanset_problem_at(task.problem)->solution == SPANSET_SOLUTION_FLOW;
}

/* The problems' names, for a command that has a --problem row of its own. */
const char *cli_problem_words(size_t index);

#endif
