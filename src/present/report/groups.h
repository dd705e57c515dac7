/* The rows of a report: instances that share a family and parameters. */
#ifndef SPANSET_PRESENT_REPORT_GROUPS_H
#define SPANSET_PRESENT_REPORT_GROUPS_H

#include "dataset/selection.h"

#include <spanset/report.h>

#define NO_GROUP SIZE_MAX

typedef struct report_group {
    const char *family;
    const char *parameters; /* those that it is grouped by, as in "n=100 density=2" */
    const char *instance;   /* the name of its only instance, if it is grouped by that; or "" */
    size_t size;
} report_group;

/* A zeroed list is empty. */
typedef struct group_list {
    report_group *groups; /* in the manifest's order */
    size_t count;
    size_t *group_of; /* for each instance; NO_GROUP if it is not selected */
    arena memory;
} group_list;

/* Takes the selected instances, and unless `only` is NULL, just those with a task in it. A key that
 * no instance has is SPANSET_BAD_INPUT. Free the list's memory whatever the status. */
spanset_status groups_make(const dataset *data, const spanset_report_options *options,
                           const task_list *only, group_list *list, spanset_error *error);

#endif
