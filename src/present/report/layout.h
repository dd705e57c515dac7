/* Arranging a report's figures as sheets. */
#ifndef SPANSET_PRESENT_REPORT_LAYOUT_H
#define SPANSET_PRESENT_REPORT_LAYOUT_H

#include "present/report/sheet.h"
#include "present/report/table.h"

typedef struct report_layout {
    const report_table *table;
    const char *title;
    uint32_t digits; /* 0: as the figures need */
    bool processor_time;
} report_layout;

/* The tasks `first_task` up to `end_task` side by side, with the optima alone. */
spanset_status lay_out_optima(const report_layout *layout, size_t first_task, size_t end_task,
                              sheet *page, spanset_error *error);

/* Those tasks, which are of one problem, with the series of these numbers side by side. */
spanset_status lay_out_comparison(const report_layout *layout, size_t first_task, size_t end_task,
                                  const size_t *series, size_t series_count, sheet *page,
                                  spanset_error *error);

#endif
