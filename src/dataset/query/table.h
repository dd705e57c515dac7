/* What a query has found. */
#ifndef SPANSET_DATASET_QUERY_TABLE_H
#define SPANSET_DATASET_QUERY_TABLE_H

#include "base/words.h"
#include "dataset/query/task_rows.h"

#include <spanset/query.h>

struct spanset_table {
    word_list sources; /* as they were given; an archive's dataset borrows its path */
    dataset **sets;
    size_t set_count;
    task_rows found;

    column_set columns;
    const column *shown[MAX_COLUMNS];
    spanset_heading headings[MAX_COLUMNS];
    size_t shown_count;
};

#endif
