#include "run/attempt.h"

#include "base/context.h"
#include "base/deadline.h"

#include <stdio.h>

void attempt_conclude(run_attempt *attempt, spanset_verdict verdict, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(attempt->detail, sizeof attempt->detail, format, arguments);
    va_end(arguments);
    attempt->record.verdict = verdict;
}

spanset_status attempt_method(run_attempt *attempt, spanset_error *error) {
    run_record *record = &attempt->record;
    const spanset_solution *solution = &attempt->solution;
    const spanset_solve_options options = {.task = record->key.task,
                                           .method = attempt->options->method,
                                           .settings = attempt->options->settings,
                                           .setting_count = attempt->options->setting_count,
                                           .time_limit = attempt->time_limit,
                                           .seed = record->key.seed};
    const double start = wall_seconds();
    const spanset_status status =
        spanset_solve(attempt->graph, &options, attempt->context, &attempt->solution, error);
    const double elapsed = wall_seconds() - start;
    attempt->interrupted = context_interrupted(attempt->context);
    if (status == SPANSET_SYSTEM) {
        return status;
    }
    if (status != SPANSET_OK) {
        attempt_conclude(
            attempt, status == SPANSET_REJECTED ? wrong_answer_to(options.task) : SPANSET_RUN_CRASH,
            "%s", error->message);
        return SPANSET_OK;
    }
    /* Checking is not charged to an outside solver, so neither is it to a method. */
    record->seconds = elapsed - solution->check_seconds;
    record->processor_seconds = solution->solve_seconds;
    record->has_value = solution->result.has_value;
    record->value = solution->result.value;
    const bool out_of_time = attempt->time_limit > 0 && elapsed >= attempt->time_limit;
    const spanset_outcome outcome = solution->result.outcome;
    attempt_conclude(
        attempt, outcome == SPANSET_UNBOUNDED ? SPANSET_RUN_UNBOUNDED : (spanset_verdict)outcome,
        "%s", out_of_time ? "reached the time limit" : "");
    return SPANSET_OK;
}
