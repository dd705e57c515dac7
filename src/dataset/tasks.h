/* Naming tasks and their certificates, and comparing results. */
#ifndef SPANSET_DATASET_TASKS_H
#define SPANSET_DATASET_TASKS_H

#include "dataset/names.h"
#include "dataset/source.h"
#include "graph/problem.h"

#define CERTIFICATES_FOLDER "certificates"
#define CERTIFICATE_SUFFIX ".cert.gz"
#define TASK_NAME_SIZE 24
#define RESULT_TEXT_SIZE (2 * SPANSET_DECIMAL_TEXT_SIZE + 48)

/* As in "mbv", "dcmst" or "dcmst-3". Returns `name`. */
const char *task_name(spanset_task task, char name[TASK_NAME_SIZE]);

/* Undoes task_name, loosely. Returns false if the text names no task. */
bool task_parse(const char *text, spanset_task *task);

/* By problem, then bound. */
int task_order(spanset_task a, spanset_task b);

/* "certificates/NAME.TASK.cert.gz". */
void certificate_path(const char *name, spanset_task task, char path[MEMBER_PATH_SIZE]);

/* Undoes certificate_path. Returns false for a path that it cannot have made. */
bool certificate_path_parse(const char *path, char name[NAME_MAX_LENGTH + 1], spanset_task *task);

/* Proved optimal or infeasible. */
bool result_is_closed(const spanset_result *result);

bool result_has_better_tree(const spanset_result *result, const spanset_result *other);
bool result_has_better_bound(const spanset_result *result, const spanset_result *other);

/* In its tree, its bound or both. */
bool result_betters(const spanset_result *result, const spanset_result *other);

bool results_equal(const spanset_result *a, const spanset_result *b);

/* Whether one has a tree that the other's proof rules out. */
bool results_contradict(const spanset_result *a, const spanset_result *b);

/* As in "feasible, value 7, lower bound 6". Returns `text`. */
const char *result_describe(const spanset_result *result, char text[RESULT_TEXT_SIZE]);

#endif
