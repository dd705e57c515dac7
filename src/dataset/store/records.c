#include "dataset/store/records.h"

#include "dataset/store/bundle.h"
#include "dataset/store/result_table.h"

#include <stdlib.h>
#include <string.h>

#define REINSTALL "the records are damaged, so install spanset again"

spanset_status record_book_read(const char *folder, const char *name, record_book *book,
                                spanset_error *error) {
    spanset_status status = SPANSET_OK;
    csv_table table = {0};
    bool found = false;
    *book = (record_book){0};
    if (folder == NULL) {
        return SPANSET_OK;
    }
    TRY(records_source_open(folder, name, NULL, &book->source, error));
    TRY(source_read_table(book->source, INSTANCES_FILE, &table, &found, error));
    if (found) {
        TRY(instance_list_read(&table, NULL, &book->instances, error));
    }
    for (size_t index = 0; index < book->instances.count; index++) {
        size_t clash = NAME_NOT_FOUND;
        TRY(name_index_add(&book->names, book->instances.rows[index].recipe.name, index, &clash,
                           error));
    }
done:
    csv_free(&table);
    return advise(status, REINSTALL, error);
}

spanset_status record_book_read_results(record_book *book, spanset_error *error) {
    return book->instances.count == 0
               ? SPANSET_OK
               : advise(results_read(book->source, RESULTS_FILE, &book->names, book->instances.rows,
                                     &book->credits, NULL, error),
                        REINSTALL, error);
}

const instance_row *record_book_find(const record_book *book, const char *name) {
    const size_t index = name_index_find(&book->names, name);
    return index != NAME_NOT_FOUND ? &book->instances.rows[index] : NULL;
}

spanset_status record_book_compare(const record_book *book, const instance_row *instance,
                                   const result_row *found, bool *compared, spanset_error *error) {
    const spanset_task task = found->result.task;
    const instance_row *known = record_book_find(book, instance->recipe.name);
    const bool same_graph = known != NULL && strcmp(instance_fingerprint(known, task),
                                                    instance_fingerprint(instance, task)) == 0;
    const result_row *record = same_graph ? result_find(known, task) : NULL;
    *compared = record != NULL && !results_contradict(found, record);
    if (record == NULL || *compared) {
        return SPANSET_OK;
    }
    char name[TASK_NAME_SIZE];
    char proved[RESULT_TEXT_SIZE];
    char recorded[RESULT_TEXT_SIZE];
    return FAIL(error, SPANSET_REJECTED,
                "%s/" RESULTS_FILE ": the certificate of %s for %s (%s) contradicts the record "
                "(%s). The record or the checker is wrong: please report it, with the certificate",
                book->source->name, instance->recipe.name, task_name(task, name),
                result_describe(found, proved), result_describe(record, recorded));
}

void record_book_free(record_book *book) {
    name_index_free(&book->names);
    text_pool_free(&book->credits);
    instance_list_free(&book->instances);
    source_close(book->source);
    *book = (record_book){0};
}

static bool has_any(const record_book *book, const twin_index *twins) {
    for (size_t index = 0; index < book->instances.count; index++) {
        const instance_row *row = &book->instances.rows[index];
        if (twin_first(twins, row->fingerprint) != NAME_NOT_FOUND ||
            twin_first(twins, row->network_fingerprint) != NAME_NOT_FOUND) {
            return true;
        }
    }
    return false;
}

spanset_status record_shelf_read(const char *folder, const twin_index *twins, record_shelf *shelf,
                                 spanset_error *error) {
    spanset_status status = SPANSET_OK;
    folder_listing names = {0};
    *shelf = (record_shelf){0};
    TRY(records_list(folder, &names, error));
    TRY(ALLOCATE(shelf->books, names.count, error));
    for (size_t index = 0; index < names.count; index++) {
        record_book *book = &shelf->books[shelf->count++];
        TRY(record_book_read(folder, names.names[index], book, error));
        if (has_any(book, twins)) {
            TRY(record_book_read_results(book, error));
        } else {
            record_book_free(&shelf->books[--shelf->count]);
        }
    }
done:
    folder_listing_free(&names);
    return status;
}

void record_shelf_free(record_shelf *shelf) {
    for (size_t index = 0; index < shelf->count; index++) {
        record_book_free(&shelf->books[index]);
    }
    free(shelf->books);
    *shelf = (record_shelf){0};
}
