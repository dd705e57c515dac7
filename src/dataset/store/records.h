/* The committed tables of a bundled manifest, which every later build and proof must agree with. */
#ifndef SPANSET_DATASET_STORE_RECORDS_H
#define SPANSET_DATASET_STORE_RECORDS_H

#include "dataset/store/instance_table.h"

/* A zeroed book is empty. */
typedef struct record_book {
    char *folder;
    instance_list instances;
    name_index names;
    text_pool credits;
} record_book;

/* Reads FOLDER/NAME/instances.csv, and results.csv if asked. With a NULL folder, or no such files,
 * the book is empty. */
spanset_status record_book_read(const char *folder, const char *name, bool with_results,
                                record_book *book, spanset_error *error);

/* NULL if no instance on record has this name. */
const instance_row *record_book_find(const record_book *book, const char *name);

/* Fails with SPANSET_REJECTED if the result contradicts the record of the same graph and task.
 * `compared` tells whether there is such a record, and they agree. */
spanset_status record_book_compare(const record_book *book, const instance_row *instance,
                                   const spanset_result *result, bool *compared,
                                   spanset_error *error);

void record_book_free(record_book *book);

#endif
