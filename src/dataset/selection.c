#include "dataset/selection.h"

#include "dataset/store/instance_table.h"
#include "dataset/store/result_table.h"
#include "graph/network.h"

#include <fnmatch.h>
#include <inttypes.h>
#include <stdlib.h>

spanset_status shard_check(spanset_shard shard, spanset_error *error) {
    if (shard.index > shard.count || (shard.index == 0 && shard.count != 0)) {
        return FAIL(error, SPANSET_BAD_INPUT,
                    "there is no shard %" PRIu32 "/%" PRIu32 "; of N shards, the first is 1/N and "
                    "the last N/N",
                    shard.index, shard.count);
    }
    return SPANSET_OK;
}

spanset_status task_list_add(task_list *list, size_t instance, spanset_task task,
                             spanset_error *error) {
    PASS(RESERVE(list->tasks, list->capacity, list->count + 1, error));
    list->tasks[list->count++] = (dataset_task){instance, task};
    return SPANSET_OK;
}

spanset_status task_list_add_rows(task_list *list, const dataset *data, spanset_error *error) {
    for (size_t instance = 0; instance < data->instance_count; instance++) {
        const instance_row *row = &data->instances[instance];
        for (size_t index = 0; index < row->result_count; index++) {
            PASS(task_list_add(list, instance, row->results[index].result.task, error));
        }
    }
    return SPANSET_OK;
}

bool dataset_task_of_certificate(const dataset *data, const char *path, dataset_task *task) {
    char name[NAME_MAX_LENGTH + 1];
    task->instance = certificate_path_parse(path, name, &task->task)
                         ? name_index_find(&data->manifest->names, name)
                         : NAME_NOT_FOUND;
    return task->instance != NAME_NOT_FOUND;
}

typedef struct stored_tasks {
    const dataset *data;
    task_list *list;
} stored_tasks;

static spanset_status note_certificate(void *user, const char *path, spanset_error *error) {
    const stored_tasks *stored = user;
    dataset_task task;
    return dataset_task_of_certificate(stored->data, path, &task)
               ? task_list_add(stored->list, task.instance, task.task, error)
               : SPANSET_OK;
}

spanset_status task_list_add_stored(task_list *list, const dataset *data, spanset_error *error) {
    PASS(task_list_add_rows(list, data, error));
    PASS(data->source->list(data->source, CERTIFICATES_FOLDER, note_certificate,
                            &(stored_tasks){data, list}, error));
    task_list_sort(list);
    return SPANSET_OK;
}

int dataset_task_order(dataset_task a, dataset_task b) {
    if (a.instance != b.instance) {
        return a.instance < b.instance ? -1 : 1;
    }
    return task_order(a.task, b.task);
}

static int compare_tasks(const void *left, const void *right) {
    return dataset_task_order(*(const dataset_task *)left, *(const dataset_task *)right);
}

void task_list_sort(task_list *list) {
    if (list->count == 0) {
        return;
    }
    qsort(list->tasks, list->count, sizeof *list->tasks, compare_tasks);
    size_t kept = 1;
    for (size_t index = 1; index < list->count; index++) {
        if (compare_tasks(&list->tasks[kept - 1], &list->tasks[index]) != 0) {
            list->tasks[kept++] = list->tasks[index];
        }
    }
    list->count = kept;
}

task_list task_list_of_instance(const task_list *list, size_t instance) {
    size_t first = 0;
    for (size_t end = list->count; first < end;) {
        const size_t middle = first + (end - first) / 2;
        if (list->tasks[middle].instance < instance) {
            first = middle + 1;
        } else {
            end = middle;
        }
    }
    size_t count = 0;
    while (first + count < list->count && list->tasks[first + count].instance == instance) {
        count++;
    }
    return (task_list){.tasks = count > 0 ? list->tasks + first : NULL, .count = count};
}

const dataset_task *task_list_find(const task_list *list, dataset_task task) {
    return list->count > 0 ? bsearch(&task, list->tasks, list->count, sizeof task, compare_tasks)
                           : NULL;
}

/* A degree bound, given with no problem, asks for what a graph with bounds of its own poses. */
uint32_t selection_problems(const spanset_selection *selection, uint32_t otherwise) {
    if (selection->problems != 0) {
        return selection->problems;
    }
    return selection->bound_count > 0 ? problems_posed_by(KIND_BOUNDED) : otherwise;
}

static uint32_t planned_problems(const certify_plan *plan, const instance_row *row) {
    spanset_problem own = 0;
    if (plan->has_problems || plan->bound_count > 0) {
        return plan->has_problems ? plan->problems : problems_posed_by(KIND_BOUNDED);
    }
    return problems_posed_by(row->kind) |
           (problem_of_network(row->network, &own) ? PROBLEM_BIT(own) : 0);
}

bool instance_may_pose(const instance_row *row, spanset_problem problem) {
    if (!problem_is_of_flows(problem) || row->file == NULL) {
        return true;
    }
    return instance_is_directed(row) && (row->network != SPANSET_NETWORK_MAX_FLOW ||
                                         problem_table[problem].network == row->network);
}

/* Only its graph tells whether a network poses another problem than its own. A damaged instance is
 * left to whatever works on it. */
static spanset_status ask_graph(const dataset *data, size_t instance, spanset_task task,
                                bool *is_posed, spanset_error *error) {
    const instance_row *row = &data->instances[instance];
    spanset_graph graph = {0};
    flow_network network = {0};
    if (problem_table[task.problem].network == row->network || result_find(row, task) != NULL ||
        data->source == NULL || data->source->is_record) {
        return SPANSET_OK;
    }
    spanset_status status = dataset_load_graph(data, instance, &graph, error);
    if (status == SPANSET_OK) {
        status = network_make(&graph, task, &network, NULL, error);
        *is_posed = status == SPANSET_OK;
    }
    network_free(&network);
    spanset_graph_free(&graph);
    return tolerate(&(fault_sink){0}, status, error);
}

/* A manifest is taken at its word as far as the row allows, so that its tasks cost no reading. */
static spanset_status add_if_posed(const dataset *data, dataset_task wanted, bool is_chosen,
                                   task_list *list, spanset_error *error) {
    const instance_row *row = &data->instances[wanted.instance];
    bool is_posed = task_uses_own_bounds(wanted.task) ? row->kind == KIND_BOUNDED
                                                      : instance_may_pose(row, wanted.task.problem);
    if (is_posed && is_chosen && problem_is_of_flows(wanted.task.problem)) {
        PASS(ask_graph(data, wanted.instance, wanted.task, &is_posed, error));
    }
    return is_posed ? task_list_add(list, wanted.instance, wanted.task, error) : SPANSET_OK;
}

/* Adds to `unposed` each problem that is wanted of the instance, but that it lacks a degree bound
 * or a network for. */
static spanset_status add_tasks(const dataset *data, size_t instance,
                                const spanset_selection *selection, task_list *list,
                                uint32_t *unposed, spanset_error *error) {
    static const uint32_t no_bound[] = {0};
    const certify_plan *plan = &data->manifest->instances[instance].set->certify;
    const uint32_t problems =
        selection_problems(selection, planned_problems(plan, &data->instances[instance]));
    const uint32_t *bounds = selection->bounds;
    size_t bound_count = selection->bound_count;
    if (bound_count == 0) {
        bounds = plan->bound_count > 0 ? plan->bounds : no_bound;
        bound_count = plan->bound_count > 0 ? plan->bound_count : 1;
    }
    for (spanset_problem problem = 0; problem < PROBLEM_COUNT; problem++) {
        if ((problems & PROBLEM_BIT(problem)) == 0) {
            continue;
        }
        const bool takes_bound = problem_takes_bound(problem);
        const size_t count_before = list->count;
        for (size_t index = 0; index < (takes_bound ? bound_count : 1); index++) {
            const dataset_task wanted = {instance, {problem, takes_bound ? bounds[index] : 0}};
            PASS(add_if_posed(data, wanted, selection->problems != 0, list, error));
        }
        *unposed |= list->count == count_before ? PROBLEM_BIT(problem) : 0;
    }
    return SPANSET_OK;
}

spanset_status dataset_select_of_instance(const dataset *data, size_t instance,
                                          const spanset_selection *selection, task_list *list,
                                          spanset_error *error) {
    return add_tasks(data, instance, selection, list, &(uint32_t){0}, error);
}

bool selection_matches(const spanset_selection *selection, const char *name) {
    for (size_t index = 0; index < selection->pattern_count; index++) {
        if (fnmatch(selection->patterns[index], name, 0) == 0) {
            return true;
        }
    }
    return selection->pattern_count == 0;
}

bool selection_admits(const spanset_selection *selection, spanset_task task) {
    bool has_bound = selection->bound_count == 0 || !problem_takes_bound(task.problem);
    for (size_t index = 0; index < selection->bound_count; index++) {
        has_bound = has_bound || selection->bounds[index] == task.bound;
    }
    return has_bound &&
           (selection_problems(selection, ALL_PROBLEMS) & PROBLEM_BIT(task.problem)) != 0;
}

static spanset_status expect_match(const dataset *data, const char *pattern, spanset_error *error) {
    for (size_t index = 0; index < data->instance_count; index++) {
        if (fnmatch(pattern, data->instances[index].recipe.name, 0) == 0) {
            return SPANSET_OK;
        }
    }
    return FAIL_AT(error, SPANSET_BAD_INPUT, data->directory, 0,
                   "no instance matches '%.200s'; the first is named %s, and * stands for any text",
                   pattern, data->instances[0].recipe.name);
}

static spanset_status fail_unposed(const dataset *data, spanset_problem problem,
                                   const instance_row *row, spanset_error *error) {
    const char *name = spanset_problem_name(problem);
    if (problem_takes_bound(problem)) {
        return FAIL_AT(error, SPANSET_BAD_INPUT, data->directory, 0,
                       "%s needs a degree bound, and %s has none of its own; give --bound, or "
                       "'bounds' under the manifest's 'certify'",
                       name, row->recipe.name);
    }
    const char *own = instance_network_name(row);
    return FAIL_AT(error, SPANSET_BAD_INPUT, data->directory, 0,
                   "%s needs a network that poses it, and %s %s%s; choose another with --problem, "
                   "or with 'problems' under the 'certify' of its set",
                   name, row->recipe.name,
                   own[0] != '\0'              ? "is one for "
                   : instance_is_directed(row) ? "does not"
                                               : "is undirected",
                   own);
}

/* A chosen problem passes over the instances that cannot pose it, as long as some can. A manifest
 * that asks for it must mean all of them. */
static spanset_status add_all_tasks(const dataset *data, const spanset_selection *selection,
                                    task_list *list, spanset_error *error) {
    const instance_row *first_without[PROBLEM_COUNT] = {0};
    for (size_t index = 0; index < data->instance_count; index++) {
        uint32_t unposed = 0;
        if (selection_matches(selection, data->instances[index].recipe.name)) {
            PASS(add_tasks(data, index, selection, list, &unposed, error));
        }
        for (spanset_problem problem = 0; problem < PROBLEM_COUNT; problem++) {
            if ((unposed & PROBLEM_BIT(problem)) != 0 && first_without[problem] == NULL) {
                first_without[problem] = &data->instances[index];
            }
        }
    }
    for (size_t index = 0; selection->problems != 0 && index < list->count; index++) {
        first_without[list->tasks[index].task.problem] = NULL;
    }
    for (spanset_problem problem = 0; problem < PROBLEM_COUNT; problem++) {
        if (first_without[problem] != NULL) {
            return fail_unposed(data, problem, first_without[problem], error);
        }
    }
    return SPANSET_OK;
}

bool lacks_text(const char *const *texts, size_t count) {
    bool has_null = count > 0 && texts == NULL;
    for (size_t index = 0; !has_null && index < count; index++) {
        has_null = texts[index] == NULL;
    }
    return has_null;
}

spanset_status paths_validate(const char *const *paths, size_t count, spanset_error *error) {
    return lacks_text(paths, count)
               ? FAIL(error, SPANSET_BAD_INPUT, "the options count more paths than they have")
               : SPANSET_OK;
}

spanset_status selection_validate(const spanset_selection *selection, spanset_error *error) {
    if ((selection->problems & ~ALL_PROBLEMS) != 0) {
        return FAIL(error, SPANSET_BAD_INPUT,
                    "the selection has a bit past that of the last problem, number %d",
                    PROBLEM_COUNT - 1);
    }
    const bool has_null = (selection->bound_count > 0 && selection->bounds == NULL) ||
                          lacks_text(selection->patterns, selection->pattern_count);
    return has_null ? FAIL(error, SPANSET_BAD_INPUT,
                           "the selection counts more bounds or patterns than it has")
                    : SPANSET_OK;
}

static void keep_shard(task_list *list, spanset_shard shard) {
    size_t kept = 0;
    for (size_t index = 0; index < list->count; index++) {
        if (shard_holds(shard, index)) {
            list->tasks[kept++] = list->tasks[index];
        }
    }
    list->count = kept;
}

spanset_status dataset_select(const dataset *data, const spanset_selection *selection,
                              task_list *list, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    const spanset_selection chosen = selection != NULL ? *selection : (spanset_selection){0};
    *list = (task_list){0};
    TRY(selection_validate(&chosen, error));
    TRY(shard_check(chosen.shard, error));
    if (chosen.bound_count > 0 && (selection_problems(&chosen, 0) & problems_with_bound()) == 0) {
        char names[PROBLEM_LIST_SIZE];
        TRY(FAIL(error, SPANSET_BAD_INPUT, "only %s takes a degree bound; leave the bound out",
                 problems_named(problems_with_bound(), names)));
    }
    for (size_t index = 0; index < chosen.pattern_count; index++) {
        TRY(expect_match(data, chosen.patterns[index], error));
    }
    TRY(add_all_tasks(data, &chosen, list, error));
    task_list_sort(list);
    keep_shard(list, chosen.shard);
done:
    if (status != SPANSET_OK) {
        free(list->tasks);
        *list = (task_list){0};
    }
    return status;
}

spanset_status dataset_select_planned(const dataset *data, task_list *list, spanset_error *error) {
    return dataset_select(data, NULL, list, error) == SPANSET_SYSTEM ? SPANSET_SYSTEM : SPANSET_OK;
}
