/* A dataset's page, and the sections that have files of their own. */
#ifndef SPANSET_PRESENT_HTML_DATASET_PAGE_H
#define SPANSET_PRESENT_HTML_DATASET_PAGE_H

#include "present/html/html.h"
#include "run/records.h"

typedef struct dataset_page {
    const overview *view;
    const series_list *runs; /* NULL: the page holds no run, and so no timing */
    const char *folder;      /* the dataset's, from the page: "" or ending in a slash */
    const char *index;       /* the name of the index beside the page, or NULL */
    const spanset_context *context;
    text_buffer *out;
} dataset_page;

spanset_status dataset_page_write(const dataset_page *page, spanset_error *error);

spanset_status instance_table_write(const dataset_page *page, spanset_error *error);

/* The columns of that table that describe a network. No table stores them, so the cells read the
 * instance's file; they are empty if it has no flow problem or, with a warning, is damaged. */
void network_headings_write(text_buffer *out);
spanset_status network_cells_write(const dataset_page *page, size_t instance, spanset_error *error);

/* Each adds figures, if it has anything to show. */
spanset_status size_plots_write(const dataset_page *page, spanset_error *error);
spanset_status profiles_write(const dataset_page *page, spanset_error *error);
spanset_status gallery_write(const dataset_page *page, spanset_error *error);

#endif
