#include "dataset/tasks.h"

#include "base/tally.h"
#include "io/files.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

const char *task_name(spanset_task task, char name[TASK_NAME_SIZE]) {
    const char *problem = spanset_problem_name(task.problem);
    if (task.bound == 0) {
        (void)snprintf(name, TASK_NAME_SIZE, "%s", problem);
    } else {
        (void)snprintf(name, TASK_NAME_SIZE, "%s-%" PRIu32, problem, task.bound);
    }
    return name;
}

bool task_parse(const char *text, spanset_task *task) {
    char problem[TASK_NAME_SIZE];
    const char *dash = strchr(text, '-');
    spanset_error ignored;
    (void)snprintf(problem, sizeof problem, "%.*s", (int)strcspn(text, "-"), text);
    *task = (spanset_task){.bound = dash != NULL ? (uint32_t)strtoul(dash + 1, NULL, 10) : 0};
    return spanset_problem_parse(problem, &task->problem, &ignored) == SPANSET_OK &&
           spanset_task_validate(*task, &ignored) == SPANSET_OK;
}

int task_order(spanset_task a, spanset_task b) {
    if (a.problem != b.problem) {
        return a.problem < b.problem ? -1 : 1;
    }
    return (a.bound > b.bound) - (a.bound < b.bound);
}

void certificate_path(const char *name, spanset_task task, char path[MEMBER_PATH_SIZE]) {
    char label[TASK_NAME_SIZE];
    (void)snprintf(path, MEMBER_PATH_SIZE, CERTIFICATES_FOLDER "/%s.%s" CERTIFICATE_SUFFIX, name,
                   task_name(task, label));
}

/* Reads loosely, and then asks whether the parts give the same path again. */
bool certificate_path_parse(const char *path, char name[NAME_MAX_LENGTH + 1], spanset_task *task) {
    char stem[MEMBER_PATH_SIZE];
    (void)snprintf(stem, sizeof stem, "%s", path_name(path));
    if (!path_has_suffix(stem, CERTIFICATE_SUFFIX)) {
        return false;
    }
    stem[strlen(stem) - strlen(CERTIFICATE_SUFFIX)] = '\0';
    char *dot = strrchr(stem, '.');
    if (dot == NULL || dot - stem > NAME_MAX_LENGTH) {
        return false;
    }
    *dot = '\0';
    memcpy(name, stem, (size_t)(dot - stem) + 1);
    if (!task_parse(dot + 1, task)) {
        return false;
    }
    char again[MEMBER_PATH_SIZE];
    certificate_path(name, *task, again);
    return strcmp(again, path) == 0;
}

bool result_is_closed(const spanset_result *result) {
    return result->outcome != SPANSET_UNKNOWN && result->outcome != SPANSET_FEASIBLE;
}

static bool maximizes(const result_row *row) {
    return problem_maximizes(row->result.task.problem);
}

const spanset_decimal *result_proved_bound(const result_row *row) {
    if (maximizes(row)) {
        return row->has_upper_bound ? &row->upper_bound : NULL;
    }
    return row->result.has_lower_bound ? &row->result.lower_bound : NULL;
}

bool result_exact_gap(const result_row *row, spanset_decimal *gap) {
    const spanset_decimal *bound = result_proved_bound(row);
    if (!row->result.has_value || bound == NULL) {
        return false;
    }
    const spanset_decimal high = maximizes(row) ? *bound : row->result.value;
    const spanset_decimal low = maximizes(row) ? row->result.value : *bound;
    const int finest = high.exponent < low.exponent ? high.exponent : low.exponent;
    const uint32_t places = finest < 0 ? (uint32_t)-finest : 0;
    tally above;
    tally below;
    return tally_of_decimal(high, places, &above) && tally_of_decimal(low, places, &below) &&
           tally_to_decimal(
               &(tally){wide_add(above.gains, below.losses), wide_add(above.losses, below.gains)},
               places, gap);
}

/* Whether a solution of the row's problem would rather be worth `a` than `b`. */
static bool prefers(const result_row *row, spanset_decimal a, spanset_decimal b) {
    const int order = spanset_decimal_compare(a, b);
    return maximizes(row) ? order > 0 : order < 0;
}

static bool is_unbounded(const result_row *row) {
    return row->result.outcome == SPANSET_UNBOUNDED;
}

static bool has_no_optimum(const result_row *row) {
    return is_unbounded(row) || row->result.outcome == SPANSET_INFEASIBLE;
}

bool result_has_better_value(const result_row *row, const result_row *other) {
    if (is_unbounded(row) || is_unbounded(other)) {
        return !is_unbounded(other);
    }
    return row->result.has_value &&
           (!other->result.has_value || prefers(row, row->result.value, other->result.value));
}

bool result_has_better_bound(const result_row *row, const result_row *other) {
    if (has_no_optimum(row) || has_no_optimum(other)) {
        return !has_no_optimum(other);
    }
    const spanset_decimal *bound = result_proved_bound(row);
    const spanset_decimal *other_bound = result_proved_bound(other);
    return bound != NULL && (other_bound == NULL || prefers(row, *other_bound, *bound));
}

bool result_betters(const result_row *row, const result_row *other) {
    return result_has_better_value(row, other) || result_has_better_bound(row, other);
}

bool results_equal(const result_row *a, const result_row *b) {
    return a->result.outcome == b->result.outcome && !result_betters(a, b) && !result_betters(b, a);
}

static bool rules_out(const result_row *proof, const result_row *found) {
    const spanset_decimal *bound = result_proved_bound(proof);
    if (proof->result.outcome == SPANSET_INFEASIBLE) {
        return found->result.has_value || is_unbounded(found);
    }
    return bound != NULL && (is_unbounded(found) || (found->result.has_value &&
                                                     prefers(found, found->result.value, *bound)));
}

bool results_contradict(const result_row *a, const result_row *b) {
    return rules_out(a, b) || rules_out(b, a);
}

const char *result_describe(const result_row *row, char text[RESULT_TEXT_SIZE]) {
    const spanset_decimal *proved = result_proved_bound(row);
    char value[SPANSET_DECIMAL_TEXT_SIZE] = "";
    char bound[SPANSET_DECIMAL_TEXT_SIZE] = "";
    const char *side = "";
    if (row->result.has_value) {
        (void)spanset_decimal_format(row->result.value, value);
    }
    if (proved != NULL) {
        (void)spanset_decimal_format(*proved, bound);
        side = maximizes(row) ? ", upper bound " : ", lower bound ";
    }
    (void)snprintf(text, RESULT_TEXT_SIZE, "%s%s%s%s%s", spanset_outcome_name(row->result.outcome),
                   row->result.has_value ? ", value " : "", value, side, bound);
    return text;
}
