/* The page that lists several datasets. */
#ifndef SPANSET_PRESENT_HTML_INDEX_PAGE_H
#define SPANSET_PRESENT_HTML_INDEX_PAGE_H

#include "present/html/overview.h"

/* Gathers datasets one at a time, so that only one need be open. A zeroed index is empty. */
typedef struct index_page {
    text_buffer rows;
    uint64_t dataset_count;
    uint64_t instance_count;
    task_tally total;
    unsigned subjects;
} index_page;

/* `page` and `archive`, which may be NULL, are the names of files beside the index. */
void index_page_add(index_page *index, const overview *view, const char *page, const char *archive);

spanset_status index_page_write(const index_page *index, text_buffer *out, spanset_error *error);

void index_page_free(index_page *index);

#endif
