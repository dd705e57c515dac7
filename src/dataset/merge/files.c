#include "dataset/merge/files.h"

#include "base/context.h"
#include "check/certificate.h"
#include "io/files.h"
#include "solve/answer/flow_file.h"
#include "solve/answer/tree_file.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef struct given_file {
    intake *work;
    merge_scope scope;
    arena *memory;
    spanset_certificate contents;
} given_file;

static spanset_status keep_certificate(arena *memory, spanset_certificate *certificate,
                                       spanset_error *error) {
    PASS(keep_text(memory, certificate->name, &certificate->name, error));
    return keep_text(memory, certificate->text, &certificate->text, error);
}

static spanset_status add_certificate(given_file *file, spanset_error *error) {
    intake *work = file->work;
    const size_t count_before = work->count;
    certificate_heading heading;
    PASS(certificate_read_heading(&file->contents, &heading, error));
    const size_t first = twin_first(&work->twins, heading.fingerprint);
    if (first == NAME_NOT_FOUND) {
        return FAIL_AT(error, SPANSET_REJECTED, file->contents.name, 0,
                       "the certificate is for a %s that %s does not have",
                       problem_is_of_flows(heading.task.problem) ? "network" : "graph",
                       work->data->directory);
    }
    PASS(keep_certificate(file->memory, &file->contents, error));
    FOR_EACH_TWIN(instance, &work->twins, heading.fingerprint) {
        const dataset_task target = {instance, heading.task};
        if (scope_admits(&file->scope, target) &&
            instance_may_pose(&work->data->instances[instance], heading.task.problem)) {
            PASS(intake_add(work, (contribution){target, .given = file->contents}, error));
        }
    }
    char task[TASK_NAME_SIZE];
    return work->count > count_before
               ? SPANSET_OK
               : FAIL_AT(error, SPANSET_REJECTED, file->contents.name, 0,
                         "the certificate is for %s of %s, which is not what the options say",
                         task_name(heading.task, task), work->data->instances[first].recipe.name);
}

/* A file such as NAME.tree or NAME.mbv.txt. Names may hold dots, so the longest wins. `named` is
 * set if a task follows the name. */
static size_t instance_of_file(const dataset *data, const char *path, spanset_task *task,
                               bool *named) {
    char stem[MEMBER_PATH_SIZE];
    const char *rest = "";
    (void)snprintf(stem, sizeof stem, "%s", path_name(path));
    size_t instance = name_index_find(&data->manifest->names, stem);
    for (char *dot = NULL; instance == NAME_NOT_FOUND && (dot = strrchr(stem, '.')) != NULL;) {
        *dot = '\0';
        rest = dot + 1;
        instance = name_index_find(&data->manifest->names, stem);
    }
    *named = instance != NAME_NOT_FOUND && task_parse(rest, task);
    return instance;
}

/* The tasks that a tree or a flow may be meant for. */
static spanset_status list_candidates(const given_file *file, size_t *instance, task_list *tasks,
                                      spanset_error *error) {
    const dataset *data = file->work->data;
    const spanset_selection *chosen = &file->scope.tasks;
    const bool is_chosen = selection_problems(chosen, 0) != 0;
    spanset_task task = {0};
    bool named = false;
    const size_t by_name = instance_of_file(data, file->contents.name, &task, &named);
    *instance = file->scope.instance;
    if (*instance == NAME_NOT_FOUND) {
        *instance = by_name != NAME_NOT_FOUND || data->instance_count > 1 ? by_name : 0;
    }
    if (*instance == NAME_NOT_FOUND) {
        return FAIL_AT(
            error, SPANSET_BAD_INPUT, file->contents.name, 0,
            "this is no certificate, and a plain tree or flow does not say whose it is; give "
            "--instance, or name the file after the instance");
    }
    if (named && !is_chosen) {
        return task_list_add(tasks, *instance, task, error);
    }
    PASS(dataset_select_of_instance(data, *instance, chosen, tasks, error));
    const instance_row *row = &data->instances[*instance];
    for (size_t index = 0; index < row->result_count; index++) {
        if (selection_admits(chosen, row->results[index].result.task)) {
            PASS(task_list_add(tasks, *instance, row->results[index].result.task, error));
        }
    }
    task_list_sort(tasks);
    const bool lacks_bound = (selection_problems(chosen, 0) & problems_with_bound()) != 0;
    return tasks->count > 0 ? SPANSET_OK
                            : FAIL_AT(error, SPANSET_BAD_INPUT, file->contents.name, 0,
                                      "%s has no such task; give %s", row->recipe.name,
                                      lacks_bound ? "--bound"
                                      : is_chosen ? "another --problem"
                                                  : "--problem");
}

static spanset_status expect_found(const given_file *file, bool found, const char *what,
                                   spanset_error *error) {
    return found ? SPANSET_OK
                 : FAIL_AT(error, SPANSET_REJECTED, file->contents.name, 0, "the file holds no %s",
                           what);
}

/* Reads the file as a tree or a flow, whichever the task asks for, and certifies that. */
static spanset_status adopt(const given_file *file, spanset_task task, const spanset_graph *graph,
                            spanset_solution *solution, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    const char *name = file->contents.name;
    text_buffer remarks = {0};
    tree_file tree = {name, graph, .knows_names = true};
    flow_file flow = {name, graph, .knows_names = true, .has_problem = true,
                      .problem = task.problem};
    if (problem_is_of_flows(task.problem)) {
        TRY(as_rejection(flow_file_parse(file->contents.text, &flow, error), error));
        TRY(expect_found(file, flow.found, "flow", error));
        status = spanset_adopt_flow(graph, task, &flow.flow, NULL, solution, error);
    } else {
        TRY(as_rejection(tree_file_parse(file->contents.text, &tree, error), error));
        TRY(expect_found(file, tree.found, "tree", error));
        status = spanset_adopt_tree(graph, task, &tree.tree, NULL, solution, error);
    }
    if (status != SPANSET_OK && status != SPANSET_SYSTEM) {
        error_locate(error, name, 0);
    } else if (status == SPANSET_OK && flow.found && solution->result.has_value) {
        flow_file_remark(&flow, solution->result.value, &remarks);
        status = text_status(&remarks, error);
    }
    if (remarks.length > 0) {
        context_warn(file->work->context, "%s: %s", name, text_string(&remarks));
    }
done:
    text_free(&remarks);
    spanset_flow_free(&flow.flow);
    spanset_tree_free(&tree.tree);
    return status;
}

static spanset_status add_adopted(given_file *file, dataset_task target, const spanset_graph *graph,
                                  spanset_error *error) {
    spanset_status status = SPANSET_OK;
    const instance_row *rows = file->work->data->instances;
    spanset_solution solution = {0};
    TRY(adopt(file, target.task, graph, &solution, error));
    if (!solution.result.has_value) {
        TRY(FAIL_AT(
            error, SPANSET_BAD_INPUT, file->contents.name, 0,
            "the flow is right, but has more decimal places than the network's own amounts, "
            "so a certificate cannot hold it"));
    }
    contribution offered = {
        target, .given = {file->contents.name, solution.certificate, solution.certificate_length},
        .is_plain = true};
    TRY(keep_certificate(file->memory, &offered.given, error));
    const char *fingerprint = instance_fingerprint(&rows[target.instance], target.task);
    FOR_EACH_TWIN(instance, &file->work->twins, fingerprint) {
        offered.target.instance = instance;
        if (instance == target.instance ||
            (file->scope.instance == NAME_NOT_FOUND &&
             instance_may_pose(&rows[instance], target.task.problem))) {
            TRY(intake_add(file->work, offered, error));
        }
    }
done:
    spanset_solution_free(&solution);
    return status;
}

/* What fails one task, as a tree does that breaks its degree bound, may still solve the next. */
static spanset_status add_plain(given_file *file, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    const size_t count_before = file->work->count;
    size_t instance = 0;
    task_list tasks = {0};
    spanset_graph graph = {0};
    TRY(list_candidates(file, &instance, &tasks, error));
    TRY(dataset_load_graph(file->work->data, instance, &graph, error));
    for (size_t index = 0; index < tasks.count && status != SPANSET_SYSTEM; index++) {
        status = add_adopted(file, tasks.tasks[index], &graph, error);
    }
    if (status != SPANSET_SYSTEM && file->work->count > count_before) {
        status = SPANSET_OK;
    }
done:
    spanset_graph_free(&graph);
    free(tasks.tasks);
    return status;
}

static spanset_status add_file(given_file file, const char *path, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    input *in = NULL;
    text_buffer text = {0};
    TRY(context_poll(file.work->context, error));
    TRY(input_open(path, INPUT_TEXT, &in, error));
    TRY(as_rejection(input_read_all(in, SPANSET_CERTIFICATE_MAX_BYTES, &text, error), error));
    file.contents = (spanset_certificate){input_name(in), text_string(&text), text.length};
    TRY(is_certificate(&file.contents) ? add_certificate(&file, error) : add_plain(&file, error));
done:
    text_free(&text);
    input_close(in);
    return status;
}

spanset_status intake_add_files(intake *work, const merge_scope *scope, const char *path,
                                arena *memory, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    const given_file file = {work, *scope, .memory = memory};
    const size_t count_before = work->count;
    folder_listing listing = {0};
    char *member = NULL;
    if (file_kind_of(path) != FILE_FOLDER) {
        return add_file(file, path, error);
    }
    TRY(folder_list(path, &listing, error));
    for (size_t index = 0; index < listing.count; index++) {
        free(member);
        TRY(path_join(path, listing.names[index], &member, error));
        if (listing.names[index][0] != '.' && file_kind_of(member) == FILE_REGULAR) {
            TRY(add_file(file, member, error));
        }
    }
    if (work->count == count_before) {
        TRY(FAIL_AT(error, SPANSET_BAD_INPUT, path, 0,
                    "this folder is no dataset, and holds no certificate, tree or flow"));
    }
done:
    free(member);
    folder_listing_free(&listing);
    return status;
}
