/* Looking up the graphs of some files among a query's sets. */
#ifndef SPANSET_DATASET_QUERY_LOOKUP_H
#define SPANSET_DATASET_QUERY_LOOKUP_H

#include "dataset/query/table.h"

/* Keeps the table's rows that are of these graphs. A graph that has none gets a warning. */
spanset_status table_look_up(spanset_table *table, const char *const *paths, size_t path_count,
                             const spanset_read_options *reading, const spanset_context *context,
                             spanset_error *error);

#endif
