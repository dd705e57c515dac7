/* The papers' kind of table, from a dataset and its runs. See docs/running.md. */
#ifndef SPANSET_REPORT_H
#define SPANSET_REPORT_H

#include <spanset/dataset.h>
#include <spanset/query.h>

typedef enum spanset_report_format {
    SPANSET_REPORT_TEXT,
    SPANSET_REPORT_CSV,
    SPANSET_REPORT_MARKDOWN,
    SPANSET_REPORT_LATEX /* needs the booktabs package */
} spanset_report_format;

#define SPANSET_REPORT_MAX_DIGITS 9

typedef struct spanset_report_options {
    spanset_report_format format;
    /* Without problems or bounds: the manifest's tasks, and any other with a result or a run. */
    spanset_selection selection;
    const char *const *names; /* of the runs to show, in order; with none, all are shown */
    size_t name_count;
    /* The parameters that part a family's rows, or "instance", or "family" for one row each.
     * With none, all parameters do. */
    const char *const *keys;
    size_t key_count;
    uint32_t digits;     /* after the point, in mean values; 0 means 2 */
    bool processor_time; /* rather than wall time */
} spanset_report_options;

/* Writes a file, whole or not at all, or standard output if `path` is "-". It changes nothing in
 * the dataset, and may be called while runs go on. NULL options mean zeroed ones. */
SPANSET_API spanset_status spanset_report(const char *directory,
                                          const spanset_report_options *options, const char *path,
                                          spanset_error *error);

/* With a condition, as in dataset.h. One that no task meets is SPANSET_BAD_INPUT. */
SPANSET_API spanset_status spanset_report_where(const char *directory,
                                                const spanset_report_options *options,
                                                const char *where, const char *path,
                                                const spanset_context *context,
                                                spanset_error *error);

typedef enum spanset_table_format {
    SPANSET_TABLE_TEXT,
    SPANSET_TABLE_CSV,
    SPANSET_TABLE_JSON, /* a list with an object for each row; an empty cell is null */
    SPANSET_TABLE_MARKDOWN
} spanset_table_format;

/* Writes a query's table to a file, whole or not at all, or to standard output if `path` is "-". */
SPANSET_API spanset_status spanset_table_write(const spanset_table *table,
                                               spanset_table_format format, const char *path,
                                               spanset_error *error);

#endif
