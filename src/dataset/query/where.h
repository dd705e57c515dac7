/* Narrowing a command's work on one dataset by a condition. NULL means none. No other thread may be
 * using the dataset. */
#ifndef SPANSET_DATASET_QUERY_WHERE_H
#define SPANSET_DATASET_QUERY_WHERE_H

#include "dataset/selection.h"

/* Keeps the tasks that meet it. Deal the tasks out to shards first: results change as shards work,
 * and every shard must see the same deal. */
spanset_status dataset_sift(dataset *data, const char *where, const spanset_context *context,
                            task_list *list, spanset_error *error);

/* Sets chosen[i] to whether instance i, with any of its tasks, meets it. */
spanset_status dataset_choose_instances(dataset *data, const char *where,
                                        const spanset_context *context, bool *chosen,
                                        spanset_error *error);

/* The tables lack the features of large graphs, and those of release 1 all features, efforts and
 * credits. This takes what `needs` asks for from the files, and changes only the rows in memory. */
spanset_status dataset_complete(dataset *data, unsigned needs, const spanset_context *context,
                                spanset_error *error);

#endif
