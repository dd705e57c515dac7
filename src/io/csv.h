/* Our own tables, as RFC 4180 CSV with a header row and "\n" line ends.
 *
 * A spreadsheet would run a cell that starts with =, +, - or @ as a formula. Unless it is a plain
 * number, such a cell is written behind an apostrophe, which reading takes off again. */
#ifndef SPANSET_IO_CSV_H
#define SPANSET_IO_CSV_H

#include "io/input.h"
#include "io/output.h"

/* Start from {.out = out}. */
typedef struct csv_writer {
    output *out;
    const char *comment_marks; /* or NULL; a cell that starts with one of these is quoted */
    bool in_row;
} csv_writer;

/* NULL is an empty cell. */
void csv_put(csv_writer *writer, const char *text);
void csv_put_integer(csv_writer *writer, int64_t value);
void csv_put_unsigned(csv_writer *writer, uint64_t value);
void csv_put_decimal(csv_writer *writer, spanset_decimal value);
void csv_put_optional(csv_writer *writer, bool present, spanset_decimal value);
void csv_end_row(csv_writer *writer);
void csv_put_row(csv_writer *writer, const char *const *cells, size_t count);

#define CSV_MAX_BYTES (UINT64_C(1) << 30)
#define CSV_MAX_CELL_BYTES (1 << 20)
#define CSV_MAX_COLUMNS 1024
#define CSV_NO_COLUMN SIZE_MAX

/* A table in memory. A zeroed one is empty. */
typedef struct csv_table {
    char *name;
    size_t column_count;
    size_t row_count; /* without the header */

    text_buffer text; /* every cell, each followed by a NUL */
    uint32_t *starts; /* of the cells in `text`, the header's first */
    uint32_t *lines;  /* of the header and each row */
} csv_table;

/* Also reads a table as a spreadsheet saves it: any encoding, semicolons or tabs, blank rows,
 * padding. No header, a repeated column or a row of the wrong length is SPANSET_BAD_INPUT.
 * Open `in` with INPUT_TEXT. */
spanset_status csv_read(input *in, csv_table *table, spanset_error *error);
spanset_status csv_read_file(const char *path, csv_table *table, spanset_error *error);

/* The column with this heading, in any case, or CSV_NO_COLUMN. */
size_t csv_find_column(const csv_table *table, const char *heading);
spanset_status csv_require_column(const csv_table *table, const char *heading, size_t *column,
                                  spanset_error *error);

const char *csv_heading(const csv_table *table, size_t column);

/* Rows count from 0, below the header. CSV_NO_COLUMN gives "". */
const char *csv_cell(const csv_table *table, size_t row, size_t column);

/* Where the row starts in the file, for messages. */
uint64_t csv_line(const csv_table *table, size_t row);

/* A cell that is no such number is SPANSET_BAD_INPUT, with its place. */
spanset_status csv_cell_unsigned(const csv_table *table, size_t row, size_t column, uint64_t most,
                                 uint64_t *value, spanset_error *error);
spanset_status csv_cell_decimal(const csv_table *table, size_t row, size_t column,
                                spanset_decimal *value, spanset_error *error);

void csv_free(csv_table *table);

/* Whether a cell, as read, starts with such an apostrophe. */
bool csv_is_guarded(const char *cell);

#endif
