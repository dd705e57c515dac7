/* The table that `certify` ends with. */
#include "dataset/query/where.h"
#include "present/html/overview.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum {
    MOST_ROWS = 60,
    MEAN_TEXT_SIZE = 400
};

/* From the finest to the coarsest. A row is a run of instances that are alike in this. */
typedef enum grouping {
    BY_INSTANCE,
    BY_PARAMETERS,
    BY_SIZE,
    BY_SET
} grouping;

typedef struct optima {
    const dataset *data;
    task_list selected;
    task_list columns; /* the tasks that occur, all under instance 0 */
    grouping grouping;
    text_buffer cells; /* row by row, each followed by a NUL */
    size_t row_length;
    const wording *words;
    bool has_open_minimum;
    bool has_open_maximum;
} optima;

static bool share_row(const optima *table, size_t a, size_t b) {
    const manifest_instance *instances = table->data->manifest->instances;
    const instance_row *rows = table->data->instances;
    if (a == b || table->grouping == BY_INSTANCE || instances[a].set != instances[b].set) {
        return a == b;
    }
    if (table->grouping == BY_PARAMETERS) {
        return strcmp(rows[a].recipe.parameters, rows[b].recipe.parameters) == 0;
    }
    return table->grouping == BY_SET || rows[a].vertex_count == rows[b].vertex_count;
}

/* The selected tasks from `first` on that belong to one row. */
static task_list row_at(const optima *table, size_t first) {
    task_list row = {.tasks = table->selected.tasks + first};
    while (first + row.count < table->selected.count &&
           share_row(table, row.tasks[0].instance, row.tasks[row.count].instance)) {
        row.count++;
    }
    return row;
}

static size_t count_rows(const optima *table) {
    size_t count = 0;
    for (size_t first = 0; first < table->selected.count; count++) {
        first += row_at(table, first).count;
    }
    return count;
}

static void end_cell(optima *table) {
    text_append(&table->cells, "", 1);
}

static void add_cell(optima *table, const char *text) {
    text_add(&table->cells, text);
    end_cell(table);
}

static void add_number(optima *table, const spanset_decimal *number) {
    if (number != NULL) {
        text_add_decimal(&table->cells, *number);
    }
}

/* With a point whatever the locale. */
static void add_mean(optima *table, double sum, size_t count, int places) {
    char text[MEAN_TEXT_SIZE];
    (void)snprintf(text, sizeof text, "%.*f", places, sum / (double)count);
    char *mark = text + strspn(text, "-0123456789");
    if (*mark == ',') {
        *mark = '.';
    }
    text_add(&table->cells, text);
}

static void add_result(optima *table, const result_row *found) {
    const spanset_result *result = &found->result;
    if (!result_is_closed(result)) {
        add_number(table, result_least(found));
        text_add(&table->cells, "..");
        add_number(table, result_most(found));
    } else if (result->has_value) {
        add_number(table, &result->value);
    } else {
        text_add(&table->cells, spanset_outcome_name(result->outcome));
    }
}

/* The results of one task in one row. */
typedef struct group_tally {
    size_t count;
    size_t valued;
    double sum;
    size_t outcomes[SPANSET_UNBOUNDED + 1];
    size_t open;
} group_tally;

/* The mean, and in brackets what it leaves out or is unsure of. */
static void add_group(optima *table, const group_tally *group, spanset_task task) {
    const bool of_flows = problem_is_of_flows(task.problem);
    const size_t counts[] = {group->open, of_flows ? group->outcomes[SPANSET_INFEASIBLE] : 0,
                             group->outcomes[SPANSET_UNBOUNDED]};
    static const char *const states[] = {"open", "infeasible", "unbounded"};
    const char *before = group->valued > 0 ? " (" : "(";
    const char *after = "";
    if (group->valued > 0) {
        add_mean(table, group->sum, group->valued, 2);
    }
    for (size_t index = 0; index < COUNT_OF(counts); index++) {
        if (counts[index] > 0) {
            text_printf(&table->cells, "%s%zu %s", before, counts[index], states[index]);
            before = ", ";
            after = ")";
        }
    }
    text_add(&table->cells, after);
}

static void add_task_cell(optima *table, task_list row, spanset_task task) {
    group_tally group = {0};
    result_row last = {0};
    for (size_t index = 0; index < row.count; index++) {
        if (task_order(row.tasks[index].task, task) == 0) {
            const result_row *found =
                result_find(&table->data->instances[row.tasks[index].instance], task);
            last = found != NULL ? *found : (result_row){0};
            group.count++;
            group.outcomes[last.result.outcome]++;
            group.open += !result_is_closed(&last.result);
            group.valued += last.result.has_value;
            group.sum += last.result.has_value ? spanset_decimal_to_double(last.result.value) : 0;
        }
    }
    if (group.open > 0) {
        *(problem_maximizes(task.problem) ? &table->has_open_maximum : &table->has_open_minimum) =
            true;
    }
    const bool agree_on_no_optimum =
        group.valued == 0 && group.open == 0 && group.outcomes[last.result.outcome] == group.count;
    if (group.count > 0 && (table->grouping == BY_INSTANCE || agree_on_no_optimum)) {
        add_result(table, &last);
    } else {
        add_group(table, &group, task);
    }
    end_cell(table);
}

static void add_row(optima *table, task_list row) {
    const spanset_recipe *recipe = &table->data->instances[row.tasks[0].instance].recipe;
    size_t graphs = 0;
    double vertices = 0;
    double edges = 0;
    for (size_t index = 0; index < row.count; index++) {
        if (index == 0 || row.tasks[index].instance != row.tasks[index - 1].instance) {
            const instance_row *instance = &table->data->instances[row.tasks[index].instance];
            graphs++;
            vertices += instance->vertex_count;
            edges += (double)instance->edge_count;
        }
    }
    if (table->grouping == BY_INSTANCE || graphs == 1) {
        add_cell(table, recipe->name);
    } else {
        const bool by_parameters = table->grouping == BY_PARAMETERS;
        text_printf(&table->cells, "%s %s", recipe->family,
                    by_parameters ? recipe->parameters : "");
        end_cell(table);
    }
    if (table->grouping != BY_INSTANCE) {
        text_printf(&table->cells, "%zu", graphs);
        end_cell(table);
    }
    add_mean(table, vertices, graphs, 0);
    end_cell(table);
    add_mean(table, edges, graphs, 0);
    end_cell(table);
    for (size_t column = 0; column < table->columns.count; column++) {
        add_task_cell(table, row, table->columns.tasks[column].task);
    }
}

static void add_cells(optima *table) {
    char name[TASK_NAME_SIZE];
    const bool grouped = table->grouping != BY_INSTANCE;
    table->row_length = (grouped ? 4 : 3) + table->columns.count;
    add_cell(table, grouped ? "group" : "instance");
    if (grouped) {
        add_cell(table, table->words->graphs);
    }
    add_cell(table, "vertices");
    add_cell(table, table->words->edges);
    for (size_t column = 0; column < table->columns.count; column++) {
        add_cell(table, task_name(table->columns.tasks[column].task, name));
    }
    for (size_t first = 0; first < table->selected.count;) {
        const task_list row = row_at(table, first);
        add_row(table, row);
        first += row.count;
    }
}

static void add_key(const optima *table, text_buffer *text) {
    if (table->grouping != BY_INSTANCE) {
        text_printf(text, "Figures are means, over the best %s known.\n", table->words->solutions);
        return;
    }
    if (table->has_open_minimum) {
        text_printf(text, "L..V is still open: no %s is below L, and the best one known has V.\n",
                    table->words->solution);
    }
    if (table->has_open_maximum) {
        text_printf(
            text,
            "For a maximum, V..U is still open: the best %s known has V, and none is above U.\n",
            table->words->solution);
    }
}

/* The first column to the left, and the others to the right. */
static spanset_status lay_out(const optima *table, text_buffer *text, spanset_error *error) {
    const char *end = table->cells.bytes + table->cells.length;
    int *widths = NULL;
    size_t column = 0;
    PASS(ALLOCATE(widths, table->row_length, error));
    for (const char *cell = table->cells.bytes; cell < end; cell += strlen(cell) + 1) {
        widths[column] = (int)strlen(cell) > widths[column] ? (int)strlen(cell) : widths[column];
        column = (column + 1) % table->row_length;
    }
    for (const char *cell = table->cells.bytes; cell < end; cell += strlen(cell) + 1) {
        text_printf(text, "%*s", column == 0 ? -widths[0] : widths[column] + 2, cell);
        column = (column + 1) % table->row_length;
        text_add(text, column == 0 ? "\n" : "");
    }
    free(widths);
    add_key(table, text);
    return SPANSET_OK;
}

spanset_status spanset_optima_table_where(const char *directory, const spanset_selection *selection,
                                          const char *where, char **table, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    dataset *data = NULL;
    optima made = {0};
    unsigned subjects = 0;
    text_buffer text = {0};
    *table = NULL;
    TRY(dataset_open(directory, DATASET_READ, &data, error));
    made.data = data;
    TRY(dataset_select(data, selection, &made.selected, error));
    TRY(dataset_sift(data, where, NULL, &made.selected, error));
    for (size_t index = 0; index < made.selected.count; index++) {
        TRY(task_list_add(&made.columns, 0, made.selected.tasks[index].task, error));
        subjects |= subject_of_problem(made.selected.tasks[index].task.problem);
    }
    made.words = wording_of(subjects);
    task_list_sort(&made.columns);
    while (made.grouping < BY_SET && count_rows(&made) > MOST_ROWS) {
        made.grouping++;
    }
    if (where == NULL || made.selected.count > 0) {
        add_cells(&made);
        TRY(text_status(&made.cells, error));
        TRY(lay_out(&made, &text, error));
    }
    TRY(text_release(&text, table, NULL, error));
done:
    text_free(&text);
    text_free(&made.cells);
    free(made.selected.tasks);
    free(made.columns.tasks);
    dataset_close(data);
    return status;
}

spanset_status spanset_optima_table(const char *directory, const spanset_selection *selection,
                                    char **table, spanset_error *error) {
    return spanset_optima_table_where(directory, selection, NULL, table, error);
}
