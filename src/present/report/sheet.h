/* A table as it will be printed, apart from any markup. Filling it never fails visibly: ask for the
 * status once, at the end. */
#ifndef SPANSET_PRESENT_REPORT_SHEET_H
#define SPANSET_PRESENT_REPORT_SHEET_H

#include "base/memory.h"
#include "io/output.h"

/* What a figure can be marked with. A cell has bit 1 << m for each of its marks m. */
typedef enum sheet_mark {
    MARK_OPEN,
    MARK_FAILED,
    MARK_NO_OPTIMUM,
    MARK_COUNT
} sheet_mark;

typedef struct sheet_column {
    const char *banner; /* shared by neighbouring columns, and over their headings; or NULL */
    const char *heading;
    bool is_text; /* so aligned left */
} sheet_column;

typedef struct sheet_cell {
    const char *text;
    unsigned marks;
} sheet_cell;

/* A zeroed sheet is empty. */
typedef struct sheet {
    const char *caption; /* or NULL, but not for LaTeX */
    sheet_column *columns;
    size_t column_count;
    size_t column_capacity;
    sheet_cell *cells; /* row by row */
    size_t cell_count;
    size_t cell_capacity;
    bool has_total;    /* as its last row */
    bool lacks_bounds; /* of some row nothing is proved */
    bool has_flows;    /* so its notes cannot speak of trees and lower bounds */
    arena memory;
} sheet;

/* These copy their text, but for the banner. All columns come before the first cell. */
void sheet_set_caption(sheet *page, const char *caption);
void sheet_add_column(sheet *page, const char *banner, const char *heading, bool is_text);
void sheet_add_text(sheet *page, const char *text, unsigned marks);
void sheet_add_count(sheet *page, size_t count);
/* NaN, which stands for no figure, becomes "-". */
void sheet_add_number(sheet *page, double value, uint32_t digits, unsigned marks);

void sheet_free(sheet *page);

static inline size_t sheet_row_count(const sheet *page) {
    return page->cell_count / page->column_count;
}

static inline const sheet_cell *sheet_row(const sheet *page, size_t row) {
    return &page->cells[row * page->column_count];
}

/* How many columns from this one on stand under its banner: at least 1. */
size_t sheet_span(const sheet *page, size_t column);
bool sheet_has_banners(const sheet *page);

/* The marks that occur in rows `first` up to `end`, and what one means. */
unsigned sheet_marks(const sheet *page, size_t first, size_t end);
const char *sheet_mark_meaning(const sheet *page, sheet_mark mark);

#define FIXED_TEXT_SIZE 340 /* holds any double */

/* With `digits` after the point, whatever the locale; "inf" if it is infinite. */
void fixed_text(double value, uint32_t digits, char text[FIXED_TEXT_SIZE]);

spanset_status sheet_write_text(const sheet *page, output *out, spanset_error *error);
spanset_status sheet_write_markdown(const sheet *page, output *out, spanset_error *error);
spanset_status sheet_write_latex(const sheet *page, output *out, spanset_error *error);

#endif
