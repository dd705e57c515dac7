/* Free MPS. Fields stand in the fixed format's columns wherever they fit, so the model of a small
 * graph is fixed MPS too. Readers disagree on OBJSENSE, so a maximum becomes the minimum of the
 * negated objective. */
#include "solve/model/model.h"

#include "base/memory.h"

#include <stdlib.h>
#include <string.h>

typedef struct mps_entry {
    uint32_t row;
    int32_t coefficient;
} mps_entry;

/* MPS lists the matrix by column, so one visit of the rows counts entries and a second stores. */
typedef struct mps_writer {
    const linear_model *model;
    output *out;
    uint32_t row_count;
    size_t entry_count;
    model_name *row_names;
    uint32_t *column_ends; /* in `entries`; until those are stored, each column's start */
    mps_entry *entries;
} mps_writer;

static void put_field(output *out, const char *text, size_t width) {
    static const char spaces[] = "                ";
    const size_t length = strlen(text);
    output_write(out, text, length);
    output_write(out, spaces, length < width ? width - length : 1);
}

static void put_card(output *out, const char *type, const char *first, const model_name *second,
                     spanset_decimal value) {
    char name[MODEL_NAME_SIZE];
    (void)model_name_text(second, name);
    output_add_char(out, ' ');
    put_field(out, type, 3);
    put_field(out, first, 10);
    put_field(out, name, 10);
    output_add_decimal(out, value);
    output_add_char(out, '\n');
}

static void declare_row(void *user, const model_row *row) {
    mps_writer *writer = user;
    char name[MODEL_NAME_SIZE];
    (void)model_name_text(&row->name, name);
    output_printf(writer->out, " %c  %s\n", (char)row->sense, name);
    for (size_t index = 0; index < row->term_count; index++) {
        writer->column_ends[row->terms[index].column + 1]++;
    }
    writer->entry_count += row->term_count;
    writer->row_count++;
}

static void store_row(void *user, const model_row *row) {
    mps_writer *writer = user;
    for (size_t index = 0; index < row->term_count; index++) {
        const model_term term = row->terms[index];
        writer->entries[writer->column_ends[term.column]++] =
            (mps_entry){writer->row_count, term.coefficient};
    }
    writer->row_names[writer->row_count++] = row->name;
}

static void put_marker(output *out, bool integer) {
    output_printf(out, "    MARKER    'MARKER'                 '%s'\n",
                  integer ? "INTORG" : "INTEND");
}

static void put_columns(const mps_writer *writer) {
    static const model_name objective = {"obj", {0}};
    bool integer = false;
    uint32_t at = 0;
    for (uint32_t index = 0; index < writer->model->column_count; index++) {
        model_column column = writer->model->column_at(writer->model, index);
        char name[MODEL_NAME_SIZE];
        column.cost.negative ^= writer->model->maximizes && column.cost.magnitude != 0;
        (void)model_name_text(&column.name, name);
        if (column.integer != integer) {
            integer = column.integer;
            put_marker(writer->out, integer);
        }
        /* A column exists only through its entries. */
        if (column.cost.magnitude != 0 || at == writer->column_ends[index]) {
            put_card(writer->out, "", name, &objective, column.cost);
        }
        for (; at < writer->column_ends[index]; at++) {
            const mps_entry entry = writer->entries[at];
            put_card(writer->out, "", name, &writer->row_names[entry.row],
                     spanset_decimal_make(entry.coefficient, 0));
        }
    }
    if (integer) {
        put_marker(writer->out, false);
    }
}

static void put_right_side(void *user, const model_row *row) {
    if (row->right_side.magnitude != 0) {
        put_card(user, "", "RHS", &row->name, row->right_side);
    }
}

/* Every integer column gets its bounds, since readers disagree on the default ones. */
static void put_bounds(const linear_model *model, output *out) {
    for (uint32_t index = 0; index < model->column_count; index++) {
        const model_column column = model->column_at(model, index);
        const bool fixed =
            !column.is_unbounded && spanset_decimal_compare(column.lower, column.upper) == 0;
        if (column.lower.magnitude != 0 && !fixed) {
            put_card(out, "LO", "BND", &column.name, column.lower);
        }
        if (!column.is_unbounded) {
            put_card(out, fixed ? "FX" : "UP", "BND", &column.name, column.upper);
        }
    }
}

spanset_status model_write_mps(const linear_model *model, output *out, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    mps_writer writer = {.model = model, .out = out};
    TRY(ALLOCATE(writer.column_ends, (uint64_t)model->column_count + 1, error));
    /* Without the word FREE, CBC guesses the format from line to line. */
    output_add(out, "NAME          spanset                  FREE\nROWS\n N  obj\n");
    TRY(model->visit_rows(model, declare_row, &writer, error));
    for (uint32_t column = 0; column < model->column_count; column++) {
        writer.column_ends[column + 1] += writer.column_ends[column];
    }
    TRY(ALLOCATE(writer.row_names, writer.row_count, error));
    TRY(ALLOCATE(writer.entries, writer.entry_count, error));
    writer.row_count = 0;
    TRY(model->visit_rows(model, store_row, &writer, error));
    output_add(out, "COLUMNS\n");
    put_columns(&writer);
    output_add(out, "RHS\n");
    TRY(model->visit_rows(model, put_right_side, out, error));
    output_add(out, "BOUNDS\n");
    put_bounds(model, out);
    output_add(out, "ENDATA\n");
done:
    free(writer.column_ends);
    free(writer.row_names);
    free(writer.entries);
    return status;
}
