#include "present/html/overview.h"

#include "dataset/selection.h"
#include "present/draw/markup.h"

#include <inttypes.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* `result` is NULL for a task that has none. */
static void count_result(task_tally *tally, const spanset_result *result) {
    if (result == NULL) {
        tally->uncertified++;
    } else if (result->outcome == SPANSET_OPTIMAL) {
        tally->optimal++;
    } else if (result->outcome == SPANSET_INFEASIBLE) {
        tally->infeasible++;
    } else if (result->outcome == SPANSET_UNBOUNDED) {
        tally->unbounded++;
    } else {
        tally->open++;
    }
}

static spanset_status count_task(overview *view, size_t instance, spanset_task task,
                                 const spanset_result *result, spanset_error *error) {
    size_t at = 0;
    while (at < view->task_count && task_order(view->tasks[at].task, task) < 0) {
        at++;
    }
    if (at == view->task_count || task_order(view->tasks[at].task, task) > 0) {
        PASS(RESERVE(view->tasks, view->task_capacity, view->task_count + 1, error));
        memmove(view->tasks + at + 1, view->tasks + at,
                (view->task_count - at) * sizeof *view->tasks);
        view->tasks[at] = (task_tally){.task = task};
        view->task_count++;
    }
    count_result(&view->tasks[at], result);
    count_result(&view->total, result);
    view->standings[instance].subjects |= subject_of_problem(task.problem);
    view->standings[instance].uncertified |= result == NULL;
    return SPANSET_OK;
}

static void choose_words(overview *view) {
    for (size_t instance = 0; instance < view->data->instance_count; instance++) {
        instance_standing *standing = &view->standings[instance];
        if (standing->subjects == 0) {
            const bool is_network = view->data->instances[instance].network != SPANSET_NETWORK_NONE;
            standing->subjects = is_network ? OF_FLOWS : OF_TREES;
        }
        view->subjects |= standing->subjects;
    }
    view->words = wording_of(view->subjects);
}

spanset_status overview_make(const dataset *data, overview *view, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    const spanset_manifest *manifest = data->manifest;
    task_list asked = {0};
    *view = (overview){.data = data,
                       .title = manifest->title[0] != '\0' ? manifest->title : manifest->name,
                       .sizes = instance_sizes(data, 0, data->instance_count)};
    TRY(ALLOCATE(view->standings, data->instance_count, error));
    for (size_t instance = 0; instance < data->instance_count; instance++) {
        const instance_row *row = &data->instances[instance];
        for (size_t index = 0; index < row->result_count; index++) {
            const spanset_result *result = &row->results[index].result;
            TRY(count_task(view, instance, result->task, result, error));
        }
    }
    TRY(dataset_select_planned(data, &asked, error));
    for (size_t index = 0; index < asked.count; index++) {
        const dataset_task *task = &asked.tasks[index];
        if (result_find(&data->instances[task->instance], task->task) == NULL) {
            TRY(count_task(view, task->instance, task->task, NULL, error));
        }
    }
    choose_words(view);
done:
    free(asked.tasks);
    if (status != SPANSET_OK) {
        overview_free(view);
    }
    return status;
}

void overview_free(overview *view) {
    free(view->tasks);
    free(view->standings);
    *view = (overview){0};
}

static count_range range_including(count_range range, uint64_t count) {
    return (count_range){count < range.least ? count : range.least,
                         count > range.most ? count : range.most};
}

size_ranges instance_sizes(const dataset *data, size_t first, size_t count) {
    const count_range none = {count > 0 ? UINT64_MAX : 0, 0};
    size_ranges sizes = {none, none};
    for (size_t index = first; index < first + count; index++) {
        sizes.vertices = range_including(sizes.vertices, data->instances[index].vertex_count);
        sizes.edges = range_including(sizes.edges, data->instances[index].edge_count);
    }
    return sizes;
}

const spanset_decimal *result_least(const result_row *row) {
    return row->result.has_lower_bound ? &row->result.lower_bound : NULL;
}

const spanset_decimal *result_most(const result_row *row) {
    if (problem_maximizes(row->result.task.problem)) {
        return result_proved_bound(row);
    }
    return row->result.has_value ? &row->result.value : NULL;
}

double result_gap(const result_row *row) {
    if (result_least(row) == NULL || result_most(row) == NULL) {
        return -1;
    }
    const double least = spanset_decimal_to_double(*result_least(row));
    const double most = spanset_decimal_to_double(*result_most(row));
    return most > least ? 100 * (most - least) / fmax(fabs(most), fabs(least)) : 0;
}

size_t tally_columns(const overview *view, const task_tally *tally,
                     tally_column columns[TALLY_COLUMNS]) {
    size_t count = 0;
    columns[count++] = (tally_column){"Optimal", "optimal", tally->optimal};
    columns[count++] = (tally_column){"Infeasible", "infeasible", tally->infeasible};
    if ((view->subjects & OF_FLOWS) != 0) {
        columns[count++] = (tally_column){"Unbounded", "unbounded", tally->unbounded};
    }
    columns[count++] = (tally_column){"Open", "open", tally->open};
    columns[count++] = (tally_column){"Not certified", "not certified", tally->uncertified};
    return count;
}

const char *objective_prefix(const overview *view, spanset_problem problem) {
    if ((view->subjects & OF_FLOWS) == 0) {
        return "";
    }
    return problem_maximizes(problem) ? "greatest " : "least ";
}

const char *task_label(spanset_task task, char label[TASK_LABEL_SIZE]) {
    const char *name = problem_about(task.problem)->label;
    if (task.bound == 0) {
        (void)snprintf(label, TASK_LABEL_SIZE, "%s", name);
    } else {
        (void)snprintf(label, TASK_LABEL_SIZE, "%s, d = %" PRIu32, name, task.bound);
    }
    return label;
}

const char *set_family_name(const manifest_set *set) {
    return set->family != NULL ? set->family->name : IMPORT_FAMILY;
}

const char *fidelity_meaning(const char *fidelity) {
    static const char *const meanings[][2] = {
        {"identical", "the published graphs"},
        {"same-model", "a paper's construction, with new seeds"},
        {"fitted", "a reading of a paper, chosen to match its tables"},
    };
    for (size_t index = 0; index < COUNT_OF(meanings); index++) {
        if (strcmp(fidelity, meanings[index][0]) == 0) {
            return meanings[index][1];
        }
    }
    return "no claim";
}

bool is_web_address(const char *url) {
    return strncmp(url, "https://", strlen("https://")) == 0 ||
           strncmp(url, "http://", strlen("http://")) == 0;
}

void add_range(text_buffer *out, count_range range) {
    markup_count(out, range.least);
    if (range.most != range.least) {
        text_add(out, "–");
        markup_count(out, range.most);
    }
}

void add_problem_names(text_buffer *out, const overview *view) {
    for (size_t index = 0; index < view->task_count; index++) {
        const spanset_problem problem = view->tasks[index].task.problem;
        if (index == 0 || problem != view->tasks[index - 1].task.problem) {
            text_printf(out, "%s%s", index > 0 ? ", " : "", problem_about(problem)->label);
        }
    }
}

void add_abstract(text_buffer *out, const overview *view) {
    const task_tally *total = &view->total;
    const wording *words = view->words;
    markup_count(out, view->data->instance_count);
    text_printf(out, " benchmark %s of ",
                view->data->instance_count == 1 ? words->graph : words->graphs);
    add_range(out, view->sizes.vertices);
    text_add(out, " vertices and ");
    add_range(out, view->sizes.edges);
    text_printf(out, " %s", words->edges);
    if (view->task_count == 0) {
        text_add(out, ".");
        return;
    }
    text_printf(out, ", for %s (", words->problems);
    add_problem_names(out, view);
    text_add(out, "). Of ");
    markup_quantity(out, tally_size(total), "pair", "pairs");
    text_printf(out, " of a %s and a problem, ", words->graph);
    markup_quantity(out, total->optimal, "is", "are");
    text_add(out, " solved to proved optimality");
    const struct {
        uint64_t count;
        const char *state;
    } others[] = {{total->infeasible, " proved infeasible"},
                  {total->unbounded, " proved unbounded"},
                  {total->open, " open"},
                  {total->uncertified, " not yet certified"}};
    for (size_t index = 0; index < COUNT_OF(others); index++) {
        if (others[index].count > 0) {
            text_add(out, "; ");
            markup_quantity(out, others[index].count, "is", "are");
            text_add(out, others[index].state);
        }
    }
    text_add(out, ".");
}
