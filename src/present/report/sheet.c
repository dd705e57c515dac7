#include "present/report/sheet.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* A title may hold line breaks, which no table can. */
static const char *keep_on_one_line(sheet *page, const char *text) {
    char *copy = arena_text(&page->memory, text);
    for (char *at = copy; at != NULL && *at != '\0'; at++) {
        if ((unsigned char)*at < ' ' || *at == '\x7f') {
            *at = ' ';
        }
    }
    return copy;
}

void sheet_set_caption(sheet *page, const char *caption) {
    page->caption = keep_on_one_line(page, caption);
}

void sheet_add_column(sheet *page, const char *banner, const char *heading, bool is_text) {
    spanset_error ignored;
    if (RESERVE(page->columns, page->column_capacity, page->column_count + 1, &ignored) !=
        SPANSET_OK) {
        page->memory.status = SPANSET_SYSTEM;
        return;
    }
    page->columns[page->column_count++] =
        (sheet_column){banner, keep_on_one_line(page, heading), is_text};
}

void sheet_add_text(sheet *page, const char *text, unsigned marks) {
    spanset_error ignored;
    if (RESERVE(page->cells, page->cell_capacity, page->cell_count + 1, &ignored) != SPANSET_OK) {
        page->memory.status = SPANSET_SYSTEM;
        return;
    }
    page->cells[page->cell_count++] = (sheet_cell){keep_on_one_line(page, text), marks};
}

void sheet_add_count(sheet *page, size_t count) {
    sheet_add_number(page, (double)count, 0, 0);
}

void fixed_text(double value, uint32_t digits, char text[FIXED_TEXT_SIZE]) {
    const double scaled = round(fabs(value) * pow(10, digits));
    const char *sign = value < 0 && scaled > 0 ? "-" : "";
    if (isinf(scaled)) {
        (void)snprintf(text, FIXED_TEXT_SIZE, "%sinf", sign);
        return;
    }
    (void)snprintf(text, FIXED_TEXT_SIZE - 1, "%s%0*.0f", sign, (int)digits + 1, scaled);
    if (digits > 0) {
        char *point = text + strlen(text) - digits;
        memmove(point + 1, point, digits + 1);
        *point = '.';
    }
}

void sheet_add_number(sheet *page, double value, uint32_t digits, unsigned marks) {
    char text[FIXED_TEXT_SIZE] = "-";
    if (!isnan(value)) {
        fixed_text(value, digits, text);
    }
    sheet_add_text(page, text, marks);
}

void sheet_free(sheet *page) {
    free(page->columns);
    free(page->cells);
    arena_free(&page->memory);
    *page = (sheet){0};
}

size_t sheet_span(const sheet *page, size_t column) {
    const char *banner = page->columns[column].banner;
    size_t end = column + 1;
    while (banner != NULL && end < page->column_count && page->columns[end].banner == banner) {
        end++;
    }
    return end - column;
}

bool sheet_has_banners(const sheet *page) {
    for (size_t column = 0; column < page->column_count; column++) {
        if (page->columns[column].banner != NULL) {
            return true;
        }
    }
    return false;
}

unsigned sheet_marks(const sheet *page, size_t first, size_t end) {
    unsigned marks = 0;
    for (size_t at = first * page->column_count; at < end * page->column_count; at++) {
        marks |= page->cells[at].marks;
    }
    return marks;
}

const char *sheet_mark_meaning(const sheet *page, sheet_mark mark) {
    static const char *const meanings[MARK_COUNT] = {
        [MARK_OPEN] = "Includes open instances, whose lower bounds stand in for their optima.",
        [MARK_FAILED] =
            "Some runs failed, were stopped or are missing; only trees count in a value.",
        [MARK_NO_OPTIMUM] = "Leaves out instances that are proved to have no tree."};
    static const char *const with_flows[MARK_COUNT] = {
        [MARK_OPEN] = "Includes open instances, whose proved bounds stand in for their optima.",
        [MARK_FAILED] =
            "Some runs failed, were stopped or are missing; only solutions count in a value.",
        [MARK_NO_OPTIMUM] = "Leaves out instances that are proved infeasible or unbounded."};
    return page->has_flows ? with_flows[mark] : meanings[mark];
}
