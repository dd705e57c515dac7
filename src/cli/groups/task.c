#include "cli/groups/task.h"

#include <spanset/flow.h>

const cli_option cli_task_options[] = {
    {"problem", 'p', CLI_CHOICE, "P", "the problem (default: a network's own)",
     .words = cli_problem_words},
    {"bound", 0, CLI_INTEGER, "B",
     "the degree bound, for a problem that takes one (default: the graph's own)", .least = 1,
     .most = UINT32_MAX},
    {0}};

const cli_option cli_time_limit_options[] = {
    {"time-limit", 't', CLI_SECONDS, "S",
     "stop each search after S seconds (or 5m, 2h), and keep what it has reached"},
    {0}};

const char *cli_problem_words(size_t index) {
    const spanset_problem_info *about = spanset_problem_at(index);
    return about != NULL ? about->name : NULL;
}

static spanset_status ask_for_problem(const cli_call *call, spanset_error *error) {
    text_buffer names = {0};
    for (size_t index = 0; cli_problem_words(index) != NULL; index++) {
        text_printf(&names, "%s%s", index > 0 ? ", " : "", cli_problem_words(index));
    }
    const spanset_status status = names.failed ? FAIL_MEMORY(error)
                                               : FAIL(error, SPANSET_BAD_INPUT,
                                                      "%s needs --problem, since the graph is no "
                                                      "network with one of its own; choose from %s",
                                                      call->command->name, names.bytes);
    text_free(&names);
    return status;
}

spanset_status cli_task(const cli_call *call, const spanset_graph *graph, spanset_task *task,
                        spanset_error *error) {
    *task = (spanset_task){.problem = (spanset_problem)cli_integer(call, "problem"),
                           .bound = (uint32_t)cli_integer(call, "bound")};
    if (!cli_has(call, "problem") && !spanset_network_problem(graph, &task->problem)) {
        return ask_for_problem(call, error);
    }
    if (spanset_task_validate(*task, error) != SPANSET_OK) {
        error_locate(error, "--bound", 0);
        return SPANSET_BAD_INPUT;
    }
    return SPANSET_OK;
}
