#include "dataset/store/result_table.h"

#include "base/keys.h"
#include "io/files.h"

#include <stdlib.h>
#include <string.h>

enum {
    INSTANCE,
    PROBLEM,
    BOUND,
    STATUS,
    VALUE,
    LOWER_BOUND,
    EFFORT, /* the columns from here on may be missing */
    CREDIT,
    UPPER_BOUND, /* only a table with a problem that maximises has it */
    SHIPPED,     /* only a record has it, and the library never writes one */
    RESULT_COLUMNS,
    SOLVE_SECONDS = STATUS,
    CHECK_SECONDS,
    TIMING_COLUMNS
};

static const char *const result_headings[RESULT_COLUMNS] = {
    "instance",    "problem", "bound",  "status",      "value",
    "lower_bound", "effort",  "credit", "upper_bound", "shipped"};
static const char *const timing_headings[TIMING_COLUMNS] = {"instance", "problem", "bound",
                                                            "solve_seconds", "check_seconds"};

#define MAX_SECONDS 1e12 /* so that its microseconds fit in 64 bits */
#define MAX_TASKS 10000  /* of one instance, which are searched one by one */

result_row *result_find(const instance_row *instance, spanset_task task) {
    for (size_t index = 0; index < instance->result_count; index++) {
        if (task_order(instance->results[index].result.task, task) == 0) {
            return &instance->results[index];
        }
    }
    return NULL;
}

spanset_status result_add(instance_row *instance, spanset_task task, result_row **row,
                          spanset_error *error) {
    *row = result_find(instance, task);
    if (*row != NULL) {
        return SPANSET_OK;
    }
    if (instance->result_count == MAX_TASKS) {
        return FAIL(error, SPANSET_BAD_INPUT, "%s is past the limit of %d results for an instance",
                    instance->recipe.name, MAX_TASKS);
    }
    result_row *rows = realloc(instance->results, (instance->result_count + 1) * sizeof *rows);
    if (rows == NULL) {
        return FAIL_MEMORY(error);
    }
    instance->results = rows;
    size_t place = instance->result_count++;
    for (; place > 0 && task_order(rows[place - 1].result.task, task) > 0; place--) {
        rows[place] = rows[place - 1];
    }
    rows[place] = (result_row){.result = {.task = task}};
    *row = &rows[place];
    return SPANSET_OK;
}

void result_remove(instance_row *instance, spanset_task task) {
    result_row *row = result_find(instance, task);
    if (row != NULL) {
        const size_t later = --instance->result_count - (size_t)(row - instance->results);
        memmove(row, row + 1, later * sizeof *row);
    }
}

typedef struct row_reader {
    csv_table table;
    size_t columns[RESULT_COLUMNS];
    size_t row;
    const name_index *names;
    instance_row *instances;
    text_pool *credits;
    bool is_of_record;
} row_reader;

/* Its messages give no place. */
typedef spanset_status (*row_action)(const row_reader *reader, instance_row *instance,
                                     spanset_task task, spanset_error *error);

static const char *cell(const row_reader *reader, size_t column) {
    return csv_cell(&reader->table, reader->row, reader->columns[column]);
}

static spanset_status read_number(const row_reader *reader, size_t column, bool *present,
                                  spanset_decimal *number, spanset_error *error) {
    const char *text = cell(reader, column);
    *present = text[0] != '\0';
    if (*present && !spanset_decimal_parse(text, strlen(text), number)) {
        return FAIL(error, SPANSET_BAD_INPUT, "%s of %s must be a number such as 12.5, not '%.40s'",
                    csv_heading(&reader->table, reader->columns[column]), cell(reader, INSTANCE),
                    text);
    }
    return SPANSET_OK;
}

/* The status that a row's numbers show. */
static spanset_outcome implied_outcome(const result_row *row) {
    const spanset_result *result = &row->result;
    const spanset_decimal *bound = result_proved_bound(row);
    if (!result->has_value) {
        const bool needs_no_number =
            result->outcome == SPANSET_INFEASIBLE ||
            (result->outcome == SPANSET_UNBOUNDED && problem_is_of_flows(result->task.problem));
        return needs_no_number && bound == NULL ? result->outcome : SPANSET_UNKNOWN;
    }
    return bound != NULL && spanset_decimal_compare(result->value, *bound) == 0 ? SPANSET_OPTIMAL
                                                                                : SPANSET_FEASIBLE;
}

static bool is_consistent(const result_row *row) {
    const spanset_result *result = &row->result;
    const bool has_right_bounds =
        problem_maximizes(result->task.problem)
            ? result->has_lower_bound == result->has_value &&
                  spanset_decimal_compare(result->lower_bound, result->value) == 0
            : !row->has_upper_bound;
    return has_right_bounds && result->outcome == implied_outcome(row) &&
           !results_contradict(row, row);
}

static spanset_status read_description(const row_reader *reader, result_row *row,
                                       spanset_error *error) {
    static const spanset_key effort_key = {"effort", SPANSET_KEY_INTEGER, .most = INT64_MAX};
    row->is_described = cell(reader, EFFORT)[0] != '\0';
    if (!row->is_described) {
        return SPANSET_OK;
    }
    key_value effort;
    PASS(key_parse(&effort_key, cell(reader, EFFORT), &effort, error));
    row->effort = (uint64_t)effort.integer;
    return text_pool_keep(reader->credits, cell(reader, CREDIT), &row->credit, error);
}

static spanset_status take_result(const row_reader *reader, instance_row *instance,
                                  spanset_task task, spanset_error *error) {
    static const spanset_key status_key = {
        "status", SPANSET_KEY_CHOICE, .choices = "unknown|feasible|optimal|infeasible|unbounded"};
    char name[TASK_NAME_SIZE];
    char text[RESULT_TEXT_SIZE];
    key_value outcome;
    PASS(key_parse(&status_key, cell(reader, STATUS), &outcome, error));
    result_row read = {.result = {.task = task, .outcome = (spanset_outcome)outcome.integer}};
    spanset_result *result = &read.result;
    PASS(read_number(reader, VALUE, &result->has_value, &result->value, error));
    PASS(read_number(reader, LOWER_BOUND, &result->has_lower_bound, &result->lower_bound, error));
    PASS(read_number(reader, UPPER_BOUND, &read.has_upper_bound, &read.upper_bound, error));
    if (!is_consistent(&read)) {
        return FAIL(error, SPANSET_BAD_INPUT, "the row of %s for %s contradicts itself: %s",
                    cell(reader, INSTANCE), task_name(task, name), result_describe(&read, text));
    }
    if (result_find(instance, task) != NULL) {
        return FAIL(error, SPANSET_BAD_INPUT, "%s has a second row for %s", cell(reader, INSTANCE),
                    task_name(task, name));
    }
    result_row *row = NULL;
    read.is_unshipped = reader->is_of_record && strcmp(cell(reader, SHIPPED), "no") == 0;
    PASS(read_description(reader, &read, error));
    PASS(result_add(instance, task, &row, error));
    *row = read;
    return SPANSET_OK;
}

static spanset_status take_timing(const row_reader *reader, instance_row *instance,
                                  spanset_task task, spanset_error *error) {
    spanset_decimal solving = {0};
    spanset_decimal checking = {0};
    bool present = false;
    PASS(read_number(reader, SOLVE_SECONDS, &present, &solving, error));
    PASS(read_number(reader, CHECK_SECONDS, &present, &checking, error));
    result_row *row = result_find(instance, task);
    if (row != NULL && !solving.negative && !checking.negative) {
        row->solve_seconds = spanset_decimal_to_double(solving);
        row->check_seconds = spanset_decimal_to_double(checking);
    }
    return SPANSET_OK;
}

static spanset_status take_row(const row_reader *reader, row_action action, spanset_error *error) {
    static const spanset_key bound_key = {"bound", SPANSET_KEY_INTEGER, .least = 1,
                                          .most = UINT32_MAX};
    const size_t instance = name_index_find(reader->names, cell(reader, INSTANCE));
    if (instance == NAME_NOT_FOUND) {
        return FAIL(error, SPANSET_BAD_INPUT, "there is no instance '%.200s'",
                    cell(reader, INSTANCE));
    }
    spanset_task task = {0};
    PASS(spanset_problem_parse(cell(reader, PROBLEM), &task.problem, error));
    if (cell(reader, BOUND)[0] != '\0') {
        key_value bound;
        PASS(key_parse(&bound_key, cell(reader, BOUND), &bound, error));
        task.bound = (uint32_t)bound.integer;
    }
    PASS(spanset_task_validate(task, error));
    return action(reader, &reader->instances[instance], task, error);
}

static spanset_status read_table(row_reader reader, const file_source *source, const char *path,
                                 row_action action, const fault_sink *faults,
                                 spanset_error *error) {
    spanset_status status = SPANSET_OK;
    const bool of_results = action == take_result;
    const char *const *headings = of_results ? result_headings : timing_headings;
    const size_t column_count = of_results ? RESULT_COLUMNS : TIMING_COLUMNS;
    bool found = false;
    TRY(source_read_table(source, path, &reader.table, &found, error));
    for (size_t column = 0; found && column < column_count; column++) {
        reader.columns[column] = csv_find_column(&reader.table, headings[column]);
        if (column < EFFORT) {
            TRY(csv_require_column(&reader.table, headings[column], &reader.columns[column],
                                   error));
        }
    }
    for (; reader.row < reader.table.row_count; reader.row++) {
        status = take_row(&reader, action, error);
        if (status == SPANSET_BAD_INPUT) {
            error_locate(error, reader.table.name, csv_line(&reader.table, reader.row));
        }
        TRY(tolerate(faults, status, error));
    }
done:
    csv_free(&reader.table);
    return tolerate(faults, status, error);
}

spanset_status results_read(const file_source *source, const char *path, const name_index *names,
                            instance_row *instances, text_pool *credits, const fault_sink *faults,
                            spanset_error *error) {
    const row_reader reader = {.names = names,
                               .instances = instances,
                               .credits = credits,
                               .is_of_record = source->is_record};
    return read_table(reader, source, path, take_result, faults, error);
}

spanset_status timings_read(const file_source *source, const char *path, const name_index *names,
                            instance_row *instances, spanset_error *error) {
    const row_reader reader = {.names = names, .instances = instances};
    return read_table(reader, source, path, take_timing, &(fault_sink){0}, error);
}

static void put_seconds(csv_writer *writer, double seconds) {
    const double kept = seconds < MAX_SECONDS ? seconds : MAX_SECONDS;
    csv_put_decimal(writer, spanset_decimal_make((int64_t)(kept * 1e6 + 0.5), -6));
}

static void put_row(csv_writer *writer, const char *name, const result_row *row, size_t width) {
    const spanset_result *result = &row->result;
    csv_put(writer, name);
    csv_put(writer, spanset_problem_name(result->task.problem));
    csv_put_optional(writer, result->task.bound != 0, spanset_decimal_make(result->task.bound, 0));
    if (width == TIMING_COLUMNS) {
        put_seconds(writer, row->solve_seconds);
        put_seconds(writer, row->check_seconds);
    } else {
        csv_put(writer, spanset_outcome_name(result->outcome));
        csv_put_optional(writer, result->has_value, result->value);
        csv_put_optional(writer, result->has_lower_bound, result->lower_bound);
        csv_put_optional(writer, row->is_described, spanset_decimal_make((int64_t)row->effort, 0));
        csv_put(writer, row->credit);
    }
    if (width > UPPER_BOUND) {
        csv_put_optional(writer, row->has_upper_bound, row->upper_bound);
    }
    csv_end_row(writer);
}

static size_t result_width(const instance_row *instances, size_t count) {
    for (const instance_row *instance = instances; instance < instances + count; instance++) {
        for (size_t index = 0; index < instance->result_count; index++) {
            if (problem_maximizes(instance->results[index].result.task.problem)) {
                return UPPER_BOUND + 1;
            }
        }
    }
    return UPPER_BOUND;
}

static spanset_status write_table(const char *directory, const instance_row *instances,
                                  size_t count, bool timed, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    char *path = NULL;
    csv_writer writer = {0};
    const size_t width = timed ? TIMING_COLUMNS : result_width(instances, count);
    TRY(path_join(directory, timed ? TIMINGS_FILE : RESULTS_FILE, &path, error));
    TRY(output_open(path, &(output_options){.durable = !timed}, &writer.out, error));
    csv_put_row(&writer, timed ? timing_headings : result_headings, width);
    for (const instance_row *instance = instances; instance < instances + count; instance++) {
        for (size_t index = 0; index < instance->result_count; index++) {
            if (!timed || instance->results[index].solve_seconds > 0) {
                put_row(&writer, instance->recipe.name, &instance->results[index], width);
            }
        }
    }
    TRY(output_commit(writer.out, error));
done:
    output_close(writer.out);
    free(path);
    return status;
}

/* Results come last, so that a kill between the two leaves work that writes both again. */
spanset_status results_write(const char *directory, const instance_row *instances, size_t count,
                             spanset_error *error) {
    PASS(write_table(directory, instances, count, true, error));
    return write_table(directory, instances, count, false, error);
}
