/* GitHub's Markdown, whose tables have one row of headings: a banner goes in front of each. */
#include "present/report/sheet.h"

#include <string.h>

static const char *const symbols[MARK_COUNT] = {"\\*", "†", "‡"};

static void put_escaped(output *out, const char *text) {
    for (; *text != '\0'; text++) {
        if (strchr("\\`*_[]<>|&~$#", *text) != NULL) {
            output_add_char(out, '\\');
        }
        output_add_char(out, *text);
    }
}

static void put_headings(const sheet *page, output *out) {
    for (size_t index = 0; index < page->column_count; index++) {
        const sheet_column *column = &page->columns[index];
        output_add(out, "| ");
        if (column->banner != NULL) {
            put_escaped(out, column->banner);
            output_add_char(out, ' ');
        }
        put_escaped(out, column->heading);
        output_add_char(out, ' ');
    }
    output_add(out, "|\n");
    for (size_t index = 0; index < page->column_count; index++) {
        output_add(out, page->columns[index].is_text ? "|---" : "|--:");
    }
    output_add(out, "|\n");
}

static void put_row(const sheet *page, const sheet_cell *cells, output *out) {
    for (size_t column = 0; column < page->column_count; column++) {
        output_add(out, "| ");
        put_escaped(out, cells[column].text);
        for (unsigned mark = 0; mark < MARK_COUNT; mark++) {
            output_add(out, (cells[column].marks & (1U << mark)) != 0 ? symbols[mark] : "");
        }
        output_add_char(out, ' ');
    }
    output_add(out, "|\n");
}

spanset_status sheet_write_markdown(const sheet *page, output *out, spanset_error *error) {
    const size_t row_count = sheet_row_count(page);
    if (page->caption != NULL) {
        output_add(out, "### ");
        put_escaped(out, page->caption);
        output_add(out, "\n\n");
    }
    put_headings(page, out);
    for (size_t row = 0; row < row_count; row++) {
        put_row(page, sheet_row(page, row), out);
    }
    const unsigned marks = sheet_marks(page, 0, row_count);
    for (unsigned mark = 0; mark < MARK_COUNT; mark++) {
        if ((marks & (1U << mark)) != 0) {
            output_printf(out, "\n%s %s\n", symbols[mark],
                          sheet_mark_meaning(page, (sheet_mark)mark));
        }
    }
    return output_status(out, error);
}
