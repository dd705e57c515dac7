/* Which sheets a report has: the optima, and for each problem with runs the series beside them. */
#include <spanset/report.h>

#include "io/files.h"
#include "present/report/as_csv.h"
#include "present/report/layout.h"

#include <stdlib.h>

typedef struct sheet_style {
    spanset_status (*write)(const sheet *page, output *out, spanset_error *error);
    size_t most_series; /* that fit side by side; more go on a further sheet */
} sheet_style;

static const sheet_style styles[] = {[SPANSET_REPORT_TEXT] = {sheet_write_text, 4},
                                     [SPANSET_REPORT_MARKDOWN] = {sheet_write_markdown, SIZE_MAX},
                                     [SPANSET_REPORT_LATEX] = {sheet_write_latex, 3}};

typedef struct report_writer {
    report_layout layout;
    sheet_style style;
    output *out;
} report_writer;

/* Without series, the sheet of optima. */
static spanset_status write_sheet(const report_writer *writer, size_t first_task, size_t end_task,
                                  const size_t *series, size_t series_count, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    sheet page = {0};
    TRY(series_count == 0 ? lay_out_optima(&writer->layout, first_task, end_task, &page, error)
                          : lay_out_comparison(&writer->layout, first_task, end_task, series,
                                               series_count, &page, error));
    output_add(writer->out, output_size(writer->out) > 0 ? "\n" : "");
    TRY(writer->style.write(&page, writer->out, error));
done:
    sheet_free(&page);
    return status;
}

static bool has_runs(const report_table *table, size_t task, size_t group, size_t series) {
    return report_runs(table, task, group, series)->runs > 0;
}

/* Whether the comparisons, whose rows are those with runs, show every optimum. */
static bool runs_cover_everything(const report_table *table) {
    for (size_t task = 0; task < table->task_count; task++) {
        for (size_t group = 0; group < table->groups.count; group++) {
            bool covered = report_known(table, task, group)->instances == 0;
            for (size_t series = 0; series < table->series_count; series++) {
                covered = covered || has_runs(table, task, group, series);
            }
            if (!covered) {
                return false;
            }
        }
    }
    return table->task_count > 0;
}

static spanset_status write_comparisons(const report_writer *writer, size_t first_task,
                                        size_t end_task, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    const report_table *table = writer->layout.table;
    size_t *present = NULL;
    size_t count = 0;
    TRY(ALLOCATE(present, table->series_count, error));
    for (size_t series = 0; series < table->series_count; series++) {
        bool any = false;
        for (size_t task = first_task; task < end_task; task++) {
            for (size_t group = 0; group < table->groups.count; group++) {
                any = any || has_runs(table, task, group, series);
            }
        }
        present[count] = series;
        count += any ? 1 : 0;
    }
    size_t first = 0;
    for (size_t left = count > 0 ? (count - 1) / writer->style.most_series + 1 : 0; left > 0;
         left--) {
        const size_t share = (count - first + left - 1) / left;
        TRY(write_sheet(writer, first_task, end_task, present + first, share, error));
        first += share;
    }
done:
    free(present);
    return status;
}

static spanset_status write_sheets(const report_writer *writer, spanset_error *error) {
    const report_table *table = writer->layout.table;
    if (!runs_cover_everything(table)) {
        PASS(write_sheet(writer, 0, table->task_count, NULL, 0, error));
    }
    size_t first = 0;
    for (size_t end = 1; end <= table->task_count; end++) {
        if (end == table->task_count || table->tasks[end].problem != table->tasks[first].problem) {
            PASS(write_comparisons(writer, first, end, error));
            first = end;
        }
    }
    return SPANSET_OK;
}

spanset_status spanset_report_where(const char *directory, const spanset_report_options *options,
                                    const char *where, const char *path,
                                    const spanset_context *context, spanset_error *error) {
    const spanset_report_options chosen = options != NULL ? *options : (spanset_report_options){0};
    if ((size_t)chosen.format >= COUNT_OF(styles) || chosen.digits > SPANSET_REPORT_MAX_DIGITS) {
        return FAIL(error, SPANSET_BAD_INPUT,
                    "a report needs a known format, and at most %d digits",
                    SPANSET_REPORT_MAX_DIGITS);
    }
    spanset_status status = SPANSET_OK;
    dataset *data = NULL;
    series_list runs = {0};
    report_table table = {0};
    output *out = NULL;
    TRY(dataset_open(directory, DATASET_READ, &data, error));
    TRY(series_load_all(data, &runs, error));
    TRY(report_table_make(data, &runs, &chosen, where, context, &table, error));
    TRY(output_open(path, &(output_options){.gzip = path_has_suffix(path, ".gz")}, &out, error));
    if (chosen.format == SPANSET_REPORT_CSV) {
        report_write_csv(&table, chosen.digits, out);
    } else {
        const spanset_manifest *manifest = data->manifest;
        const char *title = manifest->title[0] != '\0' ? manifest->title : manifest->name;
        const report_writer writer = {
            {&table, title, chosen.digits, chosen.processor_time}, styles[chosen.format], out};
        TRY(write_sheets(&writer, error));
    }
    TRY(output_commit(out, error));
done:
    output_close(out);
    report_table_free(&table);
    series_list_free(&runs);
    dataset_close(data);
    return status;
}

spanset_status spanset_report(const char *directory, const spanset_report_options *options,
                              const char *path, spanset_error *error) {
    return spanset_report_where(directory, options, NULL, path, NULL, error);
}
