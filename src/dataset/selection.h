/* Choosing the instances and tasks to work on, and dealing them out to shards. */
#ifndef SPANSET_DATASET_SELECTION_H
#define SPANSET_DATASET_SELECTION_H

#include "dataset/dataset.h"

typedef struct dataset_task {
    size_t instance;
    spanset_task task;
} dataset_task;

/* By instance, then problem, then bound. */
int dataset_task_order(dataset_task a, dataset_task b);

typedef struct task_list {
    dataset_task *tasks; /* from malloc; in that order */
    size_t count;
    size_t capacity;
} task_list;

/* Appends a task. Sorting restores the order, and drops repeats. */
spanset_status task_list_add(task_list *list, size_t instance, spanset_task task,
                             spanset_error *error);
void task_list_sort(task_list *list);

/* Appends every task that has a row of results. No other thread may be storing any. */
spanset_status task_list_add_rows(task_list *list, const dataset *data, spanset_error *error);

/* The same for those with a certificate too. It sorts the list. */
spanset_status task_list_add_stored(task_list *list, const dataset *data, spanset_error *error);

/* Returns false unless the path is that of a certificate for one of the dataset's instances. */
bool dataset_task_of_certificate(const dataset *data, const char *path, dataset_task *task);

/* A view of one instance's part of the list. */
task_list task_list_of_instance(const task_list *list, size_t instance);

/* The task's place in a sorted list, or NULL. */
const dataset_task *task_list_find(const task_list *list, dataset_task task);

static inline bool task_list_holds(const task_list *list, dataset_task task) {
    return task_list_find(list, task) != NULL;
}

/* Whether nothing in the row rules the problem out. Degree bounds are not considered. */
bool instance_may_pose(const instance_row *row, spanset_problem problem);

/* The selected tasks of the selection's shard. A NULL selection is a zeroed one. A pattern that
 * matches no instance, and a problem without the degree bound or the network that it needs, are
 * SPANSET_BAD_INPUT.
 */
spanset_status dataset_select(const dataset *data, const spanset_selection *selection,
                              task_list *list, spanset_error *error);

/* Appends one instance's, whatever the patterns and the shard. There may be none. */
spanset_status dataset_select_of_instance(const dataset *data, size_t instance,
                                          const spanset_selection *selection, task_list *list,
                                          spanset_error *error);

/* The manifest's tasks. There are none if it leaves its degree bounds to the command line. */
spanset_status dataset_select_planned(const dataset *data, task_list *list, spanset_error *error);

/* That a caller's selection can be read, and has only problems that exist. */
spanset_status selection_validate(const spanset_selection *selection, spanset_error *error);

/* Whether a caller's list counts more texts than it has. */
bool lacks_text(const char *const *texts, size_t count);

/* Fails if so, for a list of paths. */
spanset_status paths_validate(const char *const *paths, size_t count, spanset_error *error);

/* The problems that the selection names or implies, and if there are none `otherwise`. */
uint32_t selection_problems(const spanset_selection *selection, uint32_t otherwise);

bool selection_matches(const spanset_selection *selection, const char *name);

/* Whether the selection's problems and bounds let a task through. */
bool selection_admits(const spanset_selection *selection, spanset_task task);

spanset_status shard_check(spanset_shard shard, spanset_error *error);

/* Whether piece `number` of some work, counting from 0, falls to this shard. Each round of the deal
 * starts one shard further on: otherwise, with three problems and three shards, one shard would get
 * every task of the hardest problem. */
static inline bool shard_holds(spanset_shard shard, uint64_t number) {
    return shard.count == 0 || (number + number / shard.count) % shard.count == shard.index - 1;
}

#endif
