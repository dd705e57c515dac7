#include "dataset/tasks.h"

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
    return result->outcome == SPANSET_OPTIMAL || result->outcome == SPANSET_INFEASIBLE;
}

bool result_has_better_tree(const spanset_result *result, const spanset_result *other) {
    return result->has_value &&
           (!other->has_value || spanset_decimal_compare(result->value, other->value) < 0);
}

bool result_has_better_bound(const spanset_result *result, const spanset_result *other) {
    if (result->outcome == SPANSET_INFEASIBLE || other->outcome == SPANSET_INFEASIBLE) {
        return other->outcome != SPANSET_INFEASIBLE;
    }
    return result->has_lower_bound &&
           (!other->has_lower_bound ||
            spanset_decimal_compare(result->lower_bound, other->lower_bound) > 0);
}

bool result_betters(const spanset_result *result, const spanset_result *other) {
    return result_has_better_tree(result, other) || result_has_better_bound(result, other);
}

bool results_equal(const spanset_result *a, const spanset_result *b) {
    return a->outcome == b->outcome && !result_betters(a, b) && !result_betters(b, a);
}

static bool rules_out(const spanset_result *proof, const spanset_result *tree) {
    return tree->has_value && (proof->outcome == SPANSET_INFEASIBLE ||
                               (proof->has_lower_bound &&
                                spanset_decimal_compare(tree->value, proof->lower_bound) < 0));
}

bool results_contradict(const spanset_result *a, const spanset_result *b) {
    return rules_out(a, b) || rules_out(b, a);
}

const char *result_describe(const spanset_result *result, char text[RESULT_TEXT_SIZE]) {
    char value[SPANSET_DECIMAL_TEXT_SIZE];
    char bound[SPANSET_DECIMAL_TEXT_SIZE];
    (void)spanset_decimal_format(result->value, value);
    (void)spanset_decimal_format(result->lower_bound, bound);
    (void)snprintf(text, RESULT_TEXT_SIZE, "%s%s%s%s%s", spanset_outcome_name(result->outcome),
                   result->has_value ? ", value " : "", result->has_value ? value : "",
                   result->has_lower_bound ? ", lower bound " : "",
                   result->has_lower_bound ? bound : "");
    return text;
}
