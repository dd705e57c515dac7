/* The committed tables of a bundled manifest, which every later build and proof must agree with. */
#ifndef SPANSET_DATASET_STORE_RECORDS_H
#define SPANSET_DATASET_STORE_RECORDS_H

#include "dataset/store/instance_table.h"
#include "dataset/store/twins.h"

/* A zeroed book is empty. */
typedef struct record_book {
    file_source *source; /* of its tables and certificates */
    instance_list instances;
    name_index names;
    text_pool credits;
} record_book;

/* Reads FOLDER/NAME/instances.csv. With a NULL folder, or no such file, the book is empty. Free it
 * whatever the status. */
spanset_status record_book_read(const char *folder, const char *name, record_book *book,
                                spanset_error *error);

/* Adds the rows of results.csv. */
spanset_status record_book_read_results(record_book *book, spanset_error *error);

/* NULL if no instance on record has this name. */
const instance_row *record_book_find(const record_book *book, const char *name);

/* Fails with SPANSET_REJECTED if the result contradicts the record of the same graph and task.
 * `compared` tells whether there is such a record, and they agree. */
spanset_status record_book_compare(const record_book *book, const instance_row *instance,
                                   const result_row *found, bool *compared, spanset_error *error);

void record_book_free(record_book *book);

/* A zeroed shelf is empty. */
typedef struct record_shelf {
    record_book *books;
    size_t count;
} record_shelf;

/* Reads, with their results, the books in the folder that have a twin of an indexed instance.
 * Free the shelf whatever the status. */
spanset_status record_shelf_read(const char *folder, const twin_index *twins, record_shelf *shelf,
                                 spanset_error *error);

void record_shelf_free(record_shelf *shelf);

#endif
