#include "cli/groups/selection.h"

#include "cli/groups/task.h"

#include <string.h>

const cli_option cli_selection_options[] = {
    {"problem", 'p', CLI_CHOICE, "P", "this problem, rather than those that the manifest lists",
     .repeatable = true, .words = cli_problem_words},
    {"bound", 0, CLI_INTEGER, "B", "this degree bound, rather than the manifest's",
     .repeatable = true, .least = 1, .most = UINT32_MAX},
    {"only", 0, CLI_TEXT, "PATTERN", "only the instances whose names match, as in 'type2-n50-*'",
     .repeatable = true},
    {0}};

const cli_option cli_where_options[] = {
    {"where", 0, CLI_TEXT, "CONDITION",
     .help = "only what meets this, as in 'n <= 30 and family = genmax'; see 'spanset query'"},
    {0}};

const cli_option cli_order_options[] = {
    {"sort", 0, CLI_TEXT, "KEYS",
     .help = "order by these columns, as in gap,-effort; - is descending"},
    {"limit", 0, CLI_INTEGER, "N", "take only the first N", .least = 1, .most = INT64_MAX},
    {0}};

const cli_option cli_shard_options[] = {
    {"shard", 0, CLI_TEXT, "I/N",
     "do part I of N, counting from 1, while other processes do the rest in the same folder"},
    {0}};

/* Gives 0 for anything but a whole number that fits. */
static uint32_t read_count(const char *text, size_t length) {
    spanset_decimal number;
    const bool fits = spanset_decimal_parse(text, length, &number) && !number.negative &&
                      number.exponent == 0 && number.magnitude <= UINT32_MAX;
    return fits ? (uint32_t)number.magnitude : 0;
}

spanset_status cli_shard(const cli_call *call, spanset_shard *shard, spanset_error *error) {
    const char *text = cli_text(call, "shard");
    *shard = (spanset_shard){0};
    if (text == NULL) {
        return SPANSET_OK;
    }
    const char *slash = strchr(text, '/');
    if (slash != NULL) {
        shard->index = read_count(text, (size_t)(slash - text));
        shard->count = read_count(slash + 1, strlen(slash + 1));
    }
    if (shard->index == 0 || shard->index > shard->count) {
        return FAIL(error, SPANSET_BAD_INPUT,
                    "--shard must be I/N with I from 1 to N, as in 1/4, not '%.40s'", text);
    }
    return SPANSET_OK;
}

spanset_status cli_tasks(const cli_call *call, arena *memory, spanset_selection *selection,
                         spanset_error *error) {
    uint32_t *bounds = NULL;
    const char *text = NULL;
    *selection = (spanset_selection){0};
    selection->bounds = ARENA_TAKE(memory, bounds, call->given_count);
    if (bounds == NULL) {
        return FAIL_MEMORY(error);
    }
    while ((text = cli_text_at(call, "bound", selection->bound_count)) != NULL) {
        bounds[selection->bound_count++] = read_count(text, strlen(text));
    }
    for (size_t index = 0; (text = cli_text_at(call, "problem", index)) != NULL; index++) {
        spanset_problem problem = 0;
        PASS(spanset_problem_parse(text, &problem, error));
        selection->problems |= 1U << problem;
    }
    return SPANSET_OK;
}

spanset_status cli_selection(const cli_call *call, arena *memory, spanset_selection *selection,
                             spanset_error *error) {
    PASS(cli_tasks(call, memory, selection, error));
    return cli_texts(call, "only", memory, &selection->patterns, &selection->pattern_count, error);
}
