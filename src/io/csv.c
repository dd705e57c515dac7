#include "io/csv.h"

#include "base/ascii.h"
#include "base/memory.h"
#include "io/files.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

/* Apostrophes in front are passed over, so that a cell which really starts with one comes back. */
static bool looks_like_formula(const char *text) {
    const char first = text[strspn(text, "'")];
    return first != '\0' && strchr("=+-@\t\r", first) != NULL;
}

bool csv_is_guarded(const char *cell) {
    return cell[0] == '\'' && looks_like_formula(cell);
}

static void start_cell(csv_writer *writer) {
    if (writer->in_row) {
        output_add_char(writer->out, ',');
    }
    writer->in_row = true;
}

void csv_put(csv_writer *writer, const char *text) {
    start_cell(writer);
    if (text == NULL || text[0] == '\0') {
        return;
    }
    const size_t length = strlen(text);
    spanset_decimal number;
    const bool guarded = looks_like_formula(text) &&
                         !(text[0] == '-' && spanset_decimal_parse(text, length, &number));
    const bool quoted =
        strpbrk(text, "\",;\t\r\n") != NULL || text[0] == ' ' || text[length - 1] == ' ' ||
        (writer->comment_marks != NULL && strchr(writer->comment_marks, text[0]) != NULL);
    output_add(writer->out, quoted ? "\"" : "");
    output_add(writer->out, guarded ? "'" : "");
    for (const char *quote; (quote = strchr(text, '"')) != NULL; text = quote + 1) {
        output_write(writer->out, text, (size_t)(quote - text));
        output_add(writer->out, "\"\"");
    }
    output_add(writer->out, text);
    output_add(writer->out, quoted ? "\"" : "");
}

void csv_put_integer(csv_writer *writer, int64_t value) {
    csv_put_decimal(writer, spanset_decimal_make(value, 0));
}

void csv_put_unsigned(csv_writer *writer, uint64_t value) {
    csv_put_decimal(writer, (spanset_decimal){.magnitude = value});
}

void csv_put_decimal(csv_writer *writer, spanset_decimal value) {
    start_cell(writer);
    output_add_decimal(writer->out, value);
}

void csv_put_optional(csv_writer *writer, bool present, spanset_decimal value) {
    if (present) {
        csv_put_decimal(writer, value);
    } else {
        csv_put(writer, NULL);
    }
}

void csv_end_row(csv_writer *writer) {
    output_add_char(writer->out, '\n');
    writer->in_row = false;
}

void csv_put_row(csv_writer *writer, const char *const *cells, size_t count) {
    for (size_t i = 0; i < count; i++) {
        csv_put(writer, cells[i]);
    }
    csv_end_row(writer);
}

/* Cells are unquoted in place: `write` never overtakes `read`. */
typedef struct csv_parser {
    csv_table *table;
    const char *read;
    char *write;
    char separator;
    const char *blanks;
    uint32_t line;
    size_t cell_count;
    size_t cell_capacity;
    size_t line_capacity;
} csv_parser;

#define REFUSE(parser, line, error, ...)                                                           \
    FAIL_AT(error, SPANSET_BAD_INPUT, (parser)->table->name, line, __VA_ARGS__)

/* Excel may name the separator in a line of its own. Otherwise the header shows it. */
static void find_separator(csv_parser *parser) {
    const char *text = parser->read;
    if (strncmp(text, "sep=", 4) == 0 && text[4] != '\0' && text[5] == '\n') {
        parser->separator = text[4];
        parser->read += 6;
        parser->line++;
    } else {
        text += strspn(text, " \n");
        text += strcspn(text, ",;\t\n");
        parser->separator = (char)(*text == ';' || *text == '\t' ? *text : ',');
    }
    parser->blanks = parser->separator == '\t' ? " " : " \t";
}

static bool at_cell_end(const csv_parser *parser) {
    return *parser->read == parser->separator || *parser->read == '\n' || *parser->read == '\0';
}

static spanset_status copy_quoted(csv_parser *parser, spanset_error *error) {
    const uint32_t first_line = parser->line;
    for (parser->read++; parser->read[0] != '"' || parser->read[1] == '"'; parser->read++) {
        if (*parser->read == '\0') {
            return REFUSE(parser, first_line, error, "a quote opens here and is never closed");
        }
        parser->line += *parser->read == '\n';
        parser->read += *parser->read == '"';
        *parser->write++ = *parser->read;
    }
    parser->read += 1 + strspn(parser->read + 1, parser->blanks);
    if (!at_cell_end(parser)) {
        return REFUSE(parser, parser->line, error,
                      "text follows a closing quote; write a quote inside a cell as \"\"");
    }
    return SPANSET_OK;
}

static void copy_unquoted(csv_parser *parser) {
    const char *start = parser->write;
    while (!at_cell_end(parser)) {
        *parser->write++ = *parser->read++;
    }
    while (parser->write > start && strchr(parser->blanks, parser->write[-1]) != NULL) {
        parser->write--;
    }
}

static spanset_status parse_cell(csv_parser *parser, bool *ends_row, spanset_error *error) {
    csv_table *table = parser->table;
    const char *cell = parser->write;
    parser->read += strspn(parser->read, parser->blanks);
    if (*parser->read == '"') {
        PASS(copy_quoted(parser, error));
    } else {
        copy_unquoted(parser);
    }
    if (parser->write - cell > CSV_MAX_CELL_BYTES) {
        return REFUSE(parser, parser->line, error, "a cell is longer than the limit of %d MiB",
                      CSV_MAX_CELL_BYTES >> 20);
    }
    *ends_row = *parser->read != parser->separator;
    parser->line += *parser->read == '\n';
    parser->read += *parser->read != '\0';
    *parser->write++ = '\0';
    cell += csv_is_guarded(cell);
    PASS(RESERVE(table->starts, parser->cell_capacity, parser->cell_count + 1, error));
    table->starts[parser->cell_count++] = (uint32_t)(cell - table->text.bytes);
    return SPANSET_OK;
}

static spanset_status check_header(const csv_parser *parser, uint32_t line, spanset_error *error) {
    const csv_table *table = parser->table;
    for (size_t column = 0; column < table->column_count; column++) {
        const char *heading = csv_heading(table, column);
        if (heading[0] != '\0' && csv_find_column(table, heading) != column) {
            return REFUSE(parser, line, error, "the column '%.80s' appears twice", heading);
        }
    }
    return SPANSET_OK;
}

static spanset_status parse_row(csv_parser *parser, spanset_error *error) {
    csv_table *table = parser->table;
    const size_t first_cell = parser->cell_count;
    const uint32_t line = parser->line;
    size_t width = 0;
    size_t filled_width = 0; /* spreadsheets add empty cells on the right, and empty rows */
    for (bool ends_row = false; !ends_row;) {
        if (++width > CSV_MAX_COLUMNS) {
            return REFUSE(parser, line, error, "the row has more cells than the limit of %d",
                          CSV_MAX_COLUMNS);
        }
        PASS(parse_cell(parser, &ends_row, error));
        if (table->text.bytes[table->starts[parser->cell_count - 1]] != '\0') {
            filled_width = width;
        }
    }
    parser->cell_count = first_cell;
    if (filled_width == 0) {
        return SPANSET_OK;
    }
    if (first_cell == 0) {
        table->column_count = filled_width;
        PASS(check_header(parser, line, error));
    } else if (width < table->column_count || filled_width > table->column_count) {
        return REFUSE(parser, line, error, "the row has %zu cells, but the header has %zu", width,
                      table->column_count);
    } else {
        table->row_count++;
    }
    parser->cell_count += table->column_count;
    PASS(RESERVE(table->lines, parser->line_capacity, table->row_count + 1, error));
    table->lines[table->row_count] = line;
    return SPANSET_OK;
}

spanset_status csv_read(input *in, csv_table *table, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    *table = (csv_table){0};
    TRY(path_format(&table->name, error, "%s", input_name(in)));
    TRY(input_read_all(in, CSV_MAX_BYTES, &table->text, error));
    csv_parser parser = {
        .table = table, .read = table->text.bytes, .write = table->text.bytes, .line = 1};
    find_separator(&parser);
    while (*parser.read != '\0') {
        TRY(parse_row(&parser, error));
    }
    if (table->column_count == 0) {
        status = REFUSE(&parser, 0, error, "the table is empty; it needs at least a header row");
    }
done:
    if (status != SPANSET_OK) {
        csv_free(table);
    }
    return status;
}

spanset_status csv_read_file(const char *path, csv_table *table, spanset_error *error) {
    input *in = NULL;
    *table = (csv_table){0};
    PASS(input_open(path, INPUT_TEXT, &in, error));
    const spanset_status status = csv_read(in, table, error);
    input_close(in);
    return status;
}

size_t csv_find_column(const csv_table *table, const char *heading) {
    for (size_t column = 0; column < table->column_count; column++) {
        if (ascii_equal_ignoring_case(csv_heading(table, column), heading)) {
            return column;
        }
    }
    return CSV_NO_COLUMN;
}

spanset_status csv_require_column(const csv_table *table, const char *heading, size_t *column,
                                  spanset_error *error) {
    *column = csv_find_column(table, heading);
    if (*column == CSV_NO_COLUMN) {
        return FAIL_AT(error, SPANSET_BAD_INPUT, table->name, table->lines[0],
                       "the header has no column '%s'", heading);
    }
    return SPANSET_OK;
}

const char *csv_heading(const csv_table *table, size_t column) {
    return table->text.bytes + table->starts[column];
}

const char *csv_cell(const csv_table *table, size_t row, size_t column) {
    return column == CSV_NO_COLUMN
               ? ""
               : table->text.bytes + table->starts[(row + 1) * table->column_count + column];
}

uint64_t csv_line(const csv_table *table, size_t row) {
    return table->lines[row + 1];
}

static const char *column_name(const csv_table *table, size_t column) {
    return column == CSV_NO_COLUMN ? "a missing column" : csv_heading(table, column);
}

spanset_status csv_cell_unsigned(const csv_table *table, size_t row, size_t column, uint64_t most,
                                 uint64_t *value, spanset_error *error) {
    const char *cell = csv_cell(table, row, column);
    spanset_decimal number;
    *value = 0;
    /* A spreadsheet rounds a long number when it gives it an exponent. */
    if (!spanset_decimal_parse(cell, strlen(cell), &number) || strpbrk(cell, "eE") != NULL ||
        number.negative || number.exponent != 0 || number.magnitude > most) {
        return FAIL_AT(error, SPANSET_BAD_INPUT, table->name, csv_line(table, row),
                       "%s must be a whole number from 0 to %" PRIu64 ", not '%.80s'",
                       column_name(table, column), most, cell);
    }
    *value = number.magnitude;
    return SPANSET_OK;
}

spanset_status csv_cell_decimal(const csv_table *table, size_t row, size_t column,
                                spanset_decimal *value, spanset_error *error) {
    const char *cell = csv_cell(table, row, column);
    if (!spanset_decimal_parse(cell, strlen(cell), value)) {
        return FAIL_AT(error, SPANSET_BAD_INPUT, table->name, csv_line(table, row),
                       "%s must be a number such as 12 or 0.5, not '%.80s'",
                       column_name(table, column), cell);
    }
    return SPANSET_OK;
}

void csv_free(csv_table *table) {
    free(table->name);
    text_free(&table->text);
    free(table->starts);
    free(table->lines);
    *table = (csv_table){0};
}
