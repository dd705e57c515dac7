/* The rows of runs.csv. Columns are found by their headings, so later releases may add some. */
#include "run/records.h"

#include "base/ascii.h"
#include "base/hash.h"
#include "base/suggest.h"
#include "io/csv.h"

#include <math.h>
#include <string.h>

enum {
    INSTANCE,
    PROBLEM,
    BOUND,
    SEED,
    STATUS,
    VALUE,
    SECONDS,
    PROCESSOR_SECONDS,
    DETAIL,
    FINGERPRINT,
    COLUMN_COUNT
};

static const char *const headings[COLUMN_COUNT] = {
    "instance", "problem", "bound",       "seed",   "status",
    "value",    "seconds", "cpu_seconds", "detail", "fingerprint"};

const char *spanset_verdict_name(spanset_verdict verdict) {
    static const char *const names[VERDICT_COUNT] = {
        "unknown", "feasible", "optimal",       "infeasible", "wrong-tree",
        "crash",   "timeout",  "out-of-memory", "unbounded",  "wrong-flow"};
    return (size_t)verdict < COUNT_OF(names) ? names[verdict] : "invalid";
}

typedef struct row_reader {
    csv_table table;
    size_t columns[COLUMN_COUNT];
    size_t row;
} row_reader;

static const char *cell(const row_reader *reader, size_t column) {
    return csv_cell(&reader->table, reader->row, reader->columns[column]);
}

#define FAIL_ROW(reader, error, ...)                                                               \
    FAIL_AT(error, SPANSET_BAD_INPUT, (reader)->table.name,                                        \
            csv_line(&(reader)->table, (reader)->row), __VA_ARGS__)

static spanset_status read_key(const row_reader *reader, run_key *key, spanset_error *error) {
    const csv_table *table = &reader->table;
    uint64_t bound = 0;
    if (cell(reader, BOUND)[0] != '\0') {
        PASS(csv_cell_unsigned(table, reader->row, reader->columns[BOUND], UINT32_MAX, &bound,
                               error));
    }
    key->task.bound = (uint32_t)bound;
    if (spanset_problem_parse(cell(reader, PROBLEM), &key->task.problem, error) != SPANSET_OK ||
        spanset_task_validate(key->task, error) != SPANSET_OK) {
        error_locate(error, table->name, csv_line(table, reader->row));
        return SPANSET_BAD_INPUT;
    }
    return csv_cell_unsigned(table, reader->row, reader->columns[SEED], UINT64_MAX, &key->seed,
                             error);
}

static spanset_status read_verdict(const row_reader *reader, spanset_verdict *verdict,
                                   spanset_error *error) {
    suggestion hint = {.typed = cell(reader, STATUS)};
    for (int index = 0; index < VERDICT_COUNT; index++) {
        *verdict = (spanset_verdict)index;
        if (ascii_equal_ignoring_case(hint.typed, spanset_verdict_name(*verdict))) {
            return SPANSET_OK;
        }
        suggestion_offer(&hint, spanset_verdict_name(*verdict));
    }
    return FAIL_ROW(reader, error, "unknown status '%s'; %s", hint.typed, suggestion_text(&hint));
}

static spanset_status read_value(const row_reader *reader, run_record *record,
                                 spanset_error *error) {
    const spanset_verdict verdict = record->verdict;
    const bool needs_value = verdict == SPANSET_RUN_FEASIBLE || verdict == SPANSET_RUN_OPTIMAL;
    record->has_value = cell(reader, VALUE)[0] != '\0';
    if (record->has_value != needs_value && verdict != SPANSET_RUN_TIMEOUT) {
        return FAIL_ROW(
            reader, error, "a run with the status %s %s; delete the row to run it again",
            spanset_verdict_name(verdict), needs_value ? "needs a value" : "has no value");
    }
    if (!record->has_value) {
        return SPANSET_OK;
    }
    return csv_cell_decimal(&reader->table, reader->row, reader->columns[VALUE], &record->value,
                            error);
}

static spanset_status read_seconds(const row_reader *reader, size_t column, double *seconds,
                                   spanset_error *error) {
    const double most = 1e10;
    spanset_decimal value = {0};
    PASS(csv_cell_decimal(&reader->table, reader->row, reader->columns[column], &value, error));
    *seconds = spanset_decimal_to_double(value);
    if (value.negative || *seconds > most) {
        return FAIL_ROW(reader, error, "%s is no length of time", cell(reader, column));
    }
    return SPANSET_OK;
}

static spanset_status read_row(const dataset *data, const row_reader *reader, run_series *series,
                               spanset_error *error) {
    run_record record = {.arrival = series->count};
    PASS(read_key(reader, &record.key, error));
    PASS(read_verdict(reader, &record.verdict, error));
    PASS(read_value(reader, &record, error));
    PASS(read_seconds(reader, SECONDS, &record.seconds, error));
    PASS(read_seconds(reader, PROCESSOR_SECONDS, &record.processor_seconds, error));
    if (!hash_is_text(cell(reader, FINGERPRINT))) {
        return FAIL_ROW(reader, error,
                        "the fingerprint is damaged; delete the row to run it again");
    }
    record.key.instance = name_index_find(&data->manifest->names, cell(reader, INSTANCE));
    if (record.key.instance == NAME_NOT_FOUND ||
        strcmp(instance_fingerprint(&data->instances[record.key.instance], record.key.task),
               cell(reader, FINGERPRINT)) != 0) {
        return SPANSET_OK;
    }
    const char *detail = cell(reader, DETAIL);
    record.detail = detail[0] != '\0' ? arena_text(&series->memory, detail) : "";
    PASS(ARENA_STATUS(&series->memory, error));
    PASS(RESERVE(series->records, series->capacity, series->count + 1, error));
    series->records[series->count++] = record;
    return SPANSET_OK;
}

spanset_status series_read_table(const dataset *data, input *in, run_series *series,
                                 spanset_error *error) {
    spanset_status status = SPANSET_OK;
    row_reader reader = {0};
    TRY(csv_read(in, &reader.table, error));
    for (size_t column = 0; column < COLUMN_COUNT; column++) {
        TRY(csv_require_column(&reader.table, headings[column], &reader.columns[column], error));
    }
    for (; reader.row < reader.table.row_count; reader.row++) {
        TRY(read_row(data, &reader, series, error));
    }
done:
    csv_free(&reader.table);
    return status;
}

static void put_seconds(csv_writer *writer, double seconds) {
    csv_put_decimal(writer, spanset_decimal_make(llround(fmax(seconds, 0) * 1e6), -6));
}

static void put_record(csv_writer *writer, const dataset *data, const run_record *record) {
    const instance_row *instance = &data->instances[record->key.instance];
    csv_put(writer, instance->recipe.name);
    csv_put(writer, spanset_problem_name(record->key.task.problem));
    if (record->key.task.bound != 0) {
        csv_put_unsigned(writer, record->key.task.bound);
    } else {
        csv_put(writer, NULL);
    }
    csv_put_unsigned(writer, record->key.seed);
    csv_put(writer, spanset_verdict_name(record->verdict));
    if (record->has_value) {
        csv_put_decimal(writer, record->value);
    } else {
        csv_put(writer, NULL);
    }
    put_seconds(writer, record->seconds);
    put_seconds(writer, record->processor_seconds);
    csv_put(writer, record->detail);
    csv_put(writer, instance_fingerprint(instance, record->key.task));
    csv_end_row(writer);
}

spanset_status series_write_table(const dataset *data, const run_record *records, size_t count,
                                  const char *path, spanset_error *error) {
    csv_writer writer = {0};
    /* The merged table must be on the disk before the pending rows are removed. */
    PASS(output_open(path, &(output_options){.durable = count > 1}, &writer.out, error));
    csv_put_row(&writer, headings, COLUMN_COUNT);
    for (size_t index = 0; index < count; index++) {
        put_record(&writer, data, &records[index]);
    }
    const spanset_status status = output_commit(writer.out, error);
    output_close(writer.out);
    return status;
}
