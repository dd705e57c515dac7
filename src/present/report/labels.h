/* The columns that say which group a row is about. */
#ifndef SPANSET_PRESENT_REPORT_LABELS_H
#define SPANSET_PRESENT_REPORT_LABELS_H

#include "present/report/groups.h"
#include "present/report/sheet.h"

#define MOST_LABEL_KEYS 64

typedef struct row_labels {
    bool has_instances;
    const char *keys[MOST_LABEL_KEYS];
    size_t key_count;
} row_labels;

/* Adds columns for the family, the instance, n, and each parameter that tells apart two of a
 * family's groups. Only the groups that are `shown` count. The labels last as long as the sheet. */
void labels_add_columns(const group_list *groups, const bool *shown, sheet *page,
                        row_labels *labels);

/* NULL stands for the row of totals. */
void labels_add_cells(const row_labels *labels, const report_group *group, sheet *page);

#endif
