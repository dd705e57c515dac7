#include "cli/result.h"

#include <inttypes.h>

static void print_number(output *out, const char *label, bool present, spanset_decimal value) {
    if (present) {
        output_printf(out, "%-12s ", label);
        output_add_decimal(out, value);
        output_printf(out, "\n");
    }
}

/* Takes over both, either of which may be NULL for lack of memory. */
static json_t *joined(json_t *object, json_t *more) {
    if (json_object_update_new(object, more) != 0) {
        json_decref(object);
        return NULL;
    }
    return object;
}

static json_t *claims_json(const spanset_claims *claims, json_t *more) {
    const spanset_result *result = &claims->result;
    const spanset_task task = result->task;
    json_t *object =
        json_pack("{s:s, s:o, s:s, s:o, s:o}", "problem", spanset_problem_name(task.problem),
                  "bound", task.bound != 0 ? json_integer(task.bound) : json_null(), "status",
                  spanset_outcome_name(result->outcome), "value",
                  json_exact_or_null(result->has_value, result->value), "lower_bound",
                  json_exact_or_null(result->has_lower_bound, result->lower_bound));
    if (spanset_problem_at(task.problem)->sense == SPANSET_MAXIMIZE) {
        object = joined(
            object, json_pack("{s:o}", "upper_bound",
                              json_exact_or_null(claims->has_upper_bound, claims->upper_bound)));
    }
    return joined(object, more);
}

spanset_status cli_print_result(const cli_call *call, const spanset_claims *claims, json_t *more,
                                spanset_error *error) {
    const spanset_result *result = &claims->result;
    if (cli_has(call, "json")) {
        return json_write(call->out, claims_json(claims, more), error);
    }
    json_decref(more);
    output_printf(call->out, "%-12s %s", "problem", spanset_problem_name(result->task.problem));
    if (result->task.bound != 0) {
        output_printf(call->out, ", bound %" PRIu32, result->task.bound);
    }
    output_printf(call->out, "\n%-12s %s\n", "status", spanset_outcome_name(result->outcome));
    print_number(call->out, "value", result->has_value, result->value);
    print_number(call->out, "lower bound", result->has_lower_bound, result->lower_bound);
    print_number(call->out, "upper bound", claims->has_upper_bound, claims->upper_bound);
    return SPANSET_OK;
}

json_t *cli_result_json(const spanset_claims *claims) {
    return claims != NULL ? claims_json(claims, json_object()) : json_null();
}

cli_findings cli_findings_start(const cli_call *call) {
    return (cli_findings){call->out, cli_has(call, "json"), json_array(), 0};
}

void cli_findings_add(cli_findings *found, const char *line, json_t *item) {
    found->count++;
    if (!found->is_json) {
        output_printf(found->out, "%s\n", line);
    } else if (json_array_append_new(found->list, item) != 0) {
        json_decref(found->list);
        found->list = NULL;
    }
}
