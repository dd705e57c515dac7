/* Printing a query's table. CSV and JSON are streamed, since a table can have a million rows. */
#include <spanset/report.h>

#include "io/csv.h"
#include "io/files.h"
#include "io/json.h"
#include "present/report/sheet.h"

static spanset_status write_csv(const spanset_table *table, output *out, spanset_error *error) {
    csv_writer writer = {.out = out};
    const spanset_heading *column = NULL;
    size_t width = 0;
    for (; (column = spanset_table_heading_at(table, width)) != NULL; width++) {
        csv_put(&writer, column->name);
    }
    csv_end_row(&writer);
    for (size_t row = 0; row < spanset_table_row_count(table); row++) {
        for (size_t index = 0; index < width; index++) {
            char room[SPANSET_CELL_SIZE];
            csv_put(&writer, spanset_table_cell(table, row, index, room));
        }
        csv_end_row(&writer);
        PASS(output_status(out, error));
    }
    return SPANSET_OK;
}

static spanset_status write_json(const spanset_table *table, output *out, spanset_error *error) {
    const size_t row_count = spanset_table_row_count(table);
    output_add(out, "[");
    for (size_t row = 0; row < row_count; row++) {
        const spanset_heading *column = NULL;
        output_add(out, row > 0 ? ",\n  {" : "\n  {");
        for (size_t index = 0; (column = spanset_table_heading_at(table, index)) != NULL; index++) {
            char room[SPANSET_CELL_SIZE];
            const char *text = spanset_table_cell(table, row, index, room);
            output_add(out, index > 0 ? ", \"" : "\"");
            output_add(out, column->name);
            output_add(out, "\": ");
            if (text[0] == '\0' || column->is_numeric) {
                output_add(out, text[0] != '\0' ? text : "null");
            } else {
                PASS(json_write_text(out, text, error));
            }
        }
        output_add(out, "}");
        PASS(output_status(out, error));
    }
    output_add(out, row_count > 0 ? "\n]\n" : "]\n");
    return SPANSET_OK;
}

static spanset_status write_sheet(const spanset_table *table, spanset_table_format format,
                                  output *out, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    sheet page = {0};
    const spanset_heading *column = NULL;
    if (spanset_table_row_count(table) == 0) {
        return SPANSET_OK;
    }
    for (size_t index = 0; (column = spanset_table_heading_at(table, index)) != NULL; index++) {
        sheet_add_column(&page, NULL, column->name, !column->is_numeric);
    }
    for (size_t row = 0; row < spanset_table_row_count(table); row++) {
        for (size_t index = 0; index < page.column_count; index++) {
            char room[SPANSET_CELL_SIZE];
            sheet_add_text(&page, spanset_table_cell(table, row, index, room), 0);
        }
    }
    TRY(ARENA_STATUS(&page.memory, error));
    TRY(format == SPANSET_TABLE_TEXT ? sheet_write_text(&page, out, error)
                                     : sheet_write_markdown(&page, out, error));
done:
    sheet_free(&page);
    return status;
}

spanset_status spanset_table_write(const spanset_table *table, spanset_table_format format,
                                   const char *path, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    output *out = NULL;
    if ((size_t)format > SPANSET_TABLE_MARKDOWN) {
        return FAIL(error, SPANSET_BAD_INPUT, "there is no table format %u", (unsigned)format);
    }
    TRY(output_open(path, &(output_options){.gzip = path_has_suffix(path, ".gz")}, &out, error));
    if (format == SPANSET_TABLE_CSV) {
        TRY(write_csv(table, out, error));
    } else {
        TRY(format == SPANSET_TABLE_JSON ? write_json(table, out, error)
                                         : write_sheet(table, format, out, error));
    }
    TRY(output_commit(out, error));
done:
    output_close(out);
    return status;
}
