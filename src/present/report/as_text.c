/* Plain text in aligned columns. Marks hang to the right, so that the digits stay in line. */
#include "present/report/sheet.h"

#include <stdlib.h>
#include <string.h>

static const char symbols[MARK_COUNT] = {'*', '!', '^'};

enum {
    GAP = 2
};

typedef struct column_size {
    size_t width;
    size_t gutter; /* for marks */
} column_size;

typedef struct text_writer {
    const sheet *page;
    output *out;
    column_size *sizes;
    size_t spaces_owed; /* held back, so that no line ends in any */
} text_writer;

static size_t width_of(const char *text) {
    size_t width = 0;
    for (; *text != '\0'; text++) {
        width += ((unsigned char)*text & 0xC0U) != 0x80U ? 1 : 0;
    }
    return width;
}

static size_t larger(size_t a, size_t b) {
    return a > b ? a : b;
}

static size_t span_width(const text_writer *writer, size_t first, size_t count) {
    size_t width = 0;
    for (size_t column = first; column < first + count; column++) {
        width += writer->sizes[column].width + writer->sizes[column].gutter + GAP;
    }
    return width - GAP;
}

static void measure(text_writer *writer) {
    const sheet *page = writer->page;
    for (size_t column = 0; column < page->column_count; column++) {
        column_size *size = &writer->sizes[column];
        size->width = width_of(page->columns[column].heading);
        for (size_t row = 0; row < sheet_row_count(page); row++) {
            const sheet_cell cell = sheet_row(page, row)[column];
            size->width = larger(size->width, width_of(cell.text));
            size->gutter = larger(size->gutter, (size_t)__builtin_popcount(cell.marks));
        }
    }
    for (size_t column = 0; column < page->column_count; column += sheet_span(page, column)) {
        const char *banner = page->columns[column].banner;
        const size_t room = span_width(writer, column, sheet_span(page, column));
        writer->sizes[column].width += larger(banner != NULL ? width_of(banner) : 0, room) - room;
    }
}

static void repeat(text_writer *writer, char character, size_t count) {
    for (; count > 0; count--) {
        output_add_char(writer->out, character);
    }
}

static void pay_spaces(text_writer *writer) {
    repeat(writer, ' ', writer->spaces_owed);
    writer->spaces_owed = 0;
}

static void end_line(text_writer *writer) {
    output_add_char(writer->out, '\n');
    writer->spaces_owed = 0;
}

static void put_cell(text_writer *writer, size_t column, sheet_cell cell) {
    const column_size size = writer->sizes[column];
    const size_t slack = size.width - width_of(cell.text);
    const size_t before = writer->page->columns[column].is_text ? 0 : slack;
    size_t after = slack - before + size.gutter + GAP;
    writer->spaces_owed += before;
    if (cell.text[0] != '\0') {
        pay_spaces(writer);
        output_add(writer->out, cell.text);
    }
    for (unsigned mark = 0; mark < MARK_COUNT; mark++) {
        if ((cell.marks & (1U << mark)) != 0) {
            output_add_char(writer->out, symbols[mark]);
            after--;
        }
    }
    writer->spaces_owed += after;
}

/* As in "----- aco -----". */
static void put_banners(text_writer *writer) {
    const sheet *page = writer->page;
    for (size_t column = 0; column < page->column_count; column += sheet_span(page, column)) {
        const char *banner = page->columns[column].banner;
        const size_t room = span_width(writer, column, sheet_span(page, column));
        if (banner == NULL) {
            writer->spaces_owed += room + GAP;
            continue;
        }
        const size_t slack = room - width_of(banner);
        pay_spaces(writer);
        if (slack >= 4) {
            repeat(writer, '-', slack / 2 - 1);
            output_printf(writer->out, " %s ", banner);
            repeat(writer, '-', slack - slack / 2 - 1);
        } else {
            repeat(writer, ' ', slack);
            output_add(writer->out, banner);
        }
        writer->spaces_owed = GAP;
    }
    end_line(writer);
}

static void put_rule(text_writer *writer) {
    repeat(writer, '-', span_width(writer, 0, writer->page->column_count));
    end_line(writer);
}

spanset_status sheet_write_text(const sheet *page, output *out, spanset_error *error) {
    text_writer writer = {.page = page, .out = out};
    const size_t row_count = sheet_row_count(page);
    PASS(ALLOCATE(writer.sizes, page->column_count, error));
    measure(&writer);
    if (page->caption != NULL) {
        output_printf(out, "%s\n\n", page->caption);
    }
    if (sheet_has_banners(page)) {
        put_banners(&writer);
    }
    for (size_t column = 0; column < page->column_count; column++) {
        put_cell(&writer, column, (sheet_cell){page->columns[column].heading, 0});
    }
    end_line(&writer);
    for (size_t row = 0; row < row_count; row++) {
        if (row == 0 || (page->has_total && row + 1 == row_count)) {
            put_rule(&writer);
        }
        for (size_t column = 0; column < page->column_count; column++) {
            put_cell(&writer, column, sheet_row(page, row)[column]);
        }
        end_line(&writer);
    }
    const unsigned marks = sheet_marks(page, 0, row_count);
    output_add(out, marks != 0 || page->lacks_bounds ? "\n" : "");
    output_add(out, page->lacks_bounds ? "- No optimum is known yet; 'spanset certify' finds it.\n"
                                       : "");
    for (unsigned mark = 0; mark < MARK_COUNT; mark++) {
        if ((marks & (1U << mark)) != 0) {
            output_printf(out, "%c %s\n", symbols[mark],
                          sheet_mark_meaning(page, (sheet_mark)mark));
        }
    }
    free(writer.sizes);
    return SPANSET_OK;
}
