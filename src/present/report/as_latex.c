/* LaTeX that needs booktabs and nothing else. A float cannot break across pages, so a long table
 * becomes several. */
#include "present/report/sheet.h"

#include <string.h>

enum {
    MOST_ROWS = 45
};

static const char *const symbols[MARK_COUNT] = {"*", "\\dagger", "\\ddagger"};

/* From U+03B1. Methods are often named with them, and pdfLaTeX has them only in formulas. */
static const char *const greek_letters[] = {
    "\\alpha", "\\beta", "\\gamma", "\\delta",    "\\epsilon", "\\zeta", "\\eta",
    "\\theta", "\\iota", "\\kappa", "\\lambda",   "\\mu",      "\\nu",   "\\xi",
    "o",       "\\pi",   "\\rho",   "\\varsigma", "\\sigma",   "\\tau",  "\\upsilon",
    "\\phi",   "\\chi",  "\\psi",   "\\omega"};

static const char *greek_letter_at(const char *text) {
    const unsigned first = (unsigned char)text[0];
    const unsigned second = (unsigned char)text[1];
    const unsigned offset = ((first & 0x1FU) << 6U | (second & 0x3FU)) - 0x3B1U;
    const bool is_pair = (first & 0xE0U) == 0xC0U && (second & 0xC0U) == 0x80U;
    return is_pair && offset < COUNT_OF(greek_letters) ? greek_letters[offset] : NULL;
}

static const char *replacement(char character) {
    switch (character) {
    case '\\':
        return "\\textbackslash{}";
    case '^':
        return "\\textasciicircum{}";
    case '~':
        return "\\textasciitilde{}";
    case '<':
        return "$<$";
    case '>':
        return "$>$";
    case '|':
        return "\\textbar{}";
    case '"': /* active in many of babel's languages */
        return "''";
    case '`':
        return "{`}";
    default:
        return NULL;
    }
}

static void put_escaped(output *out, const char *text) {
    for (; *text != '\0'; text++) {
        if (greek_letter_at(text) != NULL) {
            output_printf(out, "$%s$", greek_letter_at(text++));
        } else if (replacement(*text) != NULL) {
            output_add(out, replacement(*text));
        } else {
            output_add(out, strchr("#$%&_{}", *text) != NULL ? "\\" : "");
            output_add_char(out, *text);
            output_add(out, text[0] == '-' && text[1] == '-' ? "{}" : "");
        }
    }
}

static void put_marks(output *out, unsigned marks) {
    output_add(out, "$^{");
    for (unsigned mark = 0; mark < MARK_COUNT; mark++) {
        output_add(out, (marks & (1U << mark)) != 0 ? symbols[mark] : "");
    }
    output_add(out, "}$");
}

static void put_figure(output *out, const char *text) {
    if (strcmp(text, "inf") == 0) {
        output_add(out, "$\\infty$");
    } else if (strcmp(text, "-") == 0) {
        output_add(out, "--");
    } else if (text[0] == '-') {
        output_add(out, "$-$");
        put_escaped(out, text + 1);
    } else {
        put_escaped(out, text);
    }
}

static void put_row(const sheet *page, const sheet_cell *cells, output *out) {
    for (size_t column = 0; column < page->column_count; column++) {
        output_add(out, column == 0 ? "    " : " & ");
        (page->columns[column].is_text ? put_escaped : put_figure)(out, cells[column].text);
        if (cells[column].marks != 0) {
            output_add(out, "\\rlap{");
            put_marks(out, cells[column].marks);
            output_add_char(out, '}');
        }
    }
    output_add(out, " \\\\\n");
}

static void put_banners(const sheet *page, output *out) {
    for (size_t column = 0; column < page->column_count; column += sheet_span(page, column)) {
        output_add(out, column == 0 ? "    " : " & ");
        if (page->columns[column].banner != NULL) {
            output_printf(out, "\\multicolumn{%zu}{c}{", sheet_span(page, column));
            put_escaped(out, page->columns[column].banner);
            output_add_char(out, '}');
        }
    }
    output_add(out, " \\\\\n   ");
    for (size_t column = 0; column < page->column_count; column += sheet_span(page, column)) {
        if (page->columns[column].banner != NULL) {
            output_printf(out, " \\cmidrule(lr){%zu-%zu}", column + 1,
                          column + sheet_span(page, column));
        }
    }
    output_add_char(out, '\n');
}

static void put_head(const sheet *page, bool continued, output *out) {
    output_add(out, "\\begin{table}[htbp] % needs \\usepackage{booktabs}\n  \\centering\n"
                    "  \\caption{");
    put_escaped(out, page->caption);
    output_printf(out, "%s}\n", continued ? " (continued)" : "");
    /* The box centres even a table that is wider than the text. */
    output_add(out, "  \\smallskip\\footnotesize\\setlength{\\tabcolsep}{4pt}\n"
                    "  \\makebox[\\linewidth]{\\begin{tabular}{");
    for (size_t column = 0; column < page->column_count; column++) {
        output_add_char(out, page->columns[column].is_text ? 'l' : 'r');
    }
    output_add(out, "}\n    \\toprule\n");
    if (sheet_has_banners(page)) {
        put_banners(page, out);
    }
    for (size_t column = 0; column < page->column_count; column++) {
        output_add(out, column == 0 ? "    " : " & ");
        put_escaped(out, page->columns[column].heading);
    }
    output_add(out, " \\\\\n");
}

static void put_foot(const sheet *page, unsigned marks, output *out) {
    output_add(out, "    \\bottomrule\n  \\end{tabular}}\n");
    for (unsigned mark = 0; mark < MARK_COUNT; mark++) {
        if ((marks & (1U << mark)) != 0) {
            output_add(out, "  \\par\\smallskip ");
            put_marks(out, 1U << mark);
            output_printf(out, "%s\n", sheet_mark_meaning(page, (sheet_mark)mark));
        }
    }
    output_add(out, "\\end{table}\n");
}

spanset_status sheet_write_latex(const sheet *page, output *out, spanset_error *error) {
    const size_t row_count = sheet_row_count(page);
    const size_t part_count = (row_count + MOST_ROWS - 1) / MOST_ROWS;
    size_t first = 0;
    for (size_t part = 0; part < part_count; part++) {
        const size_t end = first + (row_count - first) / (part_count - part);
        put_head(page, part > 0, out);
        for (size_t row = first; row < end; row++) {
            if (row == first || (page->has_total && row + 1 == row_count)) {
                output_add(out, "    \\midrule\n");
            }
            put_row(page, sheet_row(page, row), out);
        }
        put_foot(page, sheet_marks(page, first, end), out);
        first = end;
    }
    return output_status(out, error);
}
