#include "dataset/store/records.h"

#include "dataset/store/result_table.h"
#include "io/files.h"

#include <stdlib.h>
#include <string.h>

spanset_status record_book_read(const char *folder, const char *name, bool with_results,
                                record_book *book, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    file_source *source = NULL;
    csv_table table = {0};
    bool found = false;
    *book = (record_book){0};
    if (folder == NULL) {
        return SPANSET_OK;
    }
    TRY(path_join(folder, name, &book->folder, error));
    TRY(folder_source_open(book->folder, &source, error));
    TRY(source_read_table(source, INSTANCES_FILE, &table, &found, error));
    if (found) {
        TRY(instance_list_read(&table, NULL, &book->instances, error));
    }
    instance_row *rows = book->instances.rows;
    for (size_t index = 0; index < book->instances.count; index++) {
        size_t clash = NAME_NOT_FOUND;
        TRY(name_index_add(&book->names, rows[index].recipe.name, index, &clash, error));
    }
    if (found && with_results) {
        TRY(results_read(source, RESULTS_FILE, &book->names, rows, &book->credits, NULL, error));
    }
done:
    csv_free(&table);
    source_close(source);
    return advise(status, "the records are damaged, so install spanset again", error);
}

const instance_row *record_book_find(const record_book *book, const char *name) {
    const size_t index = name_index_find(&book->names, name);
    return index != NAME_NOT_FOUND ? &book->instances.rows[index] : NULL;
}

spanset_status record_book_compare(const record_book *book, const instance_row *instance,
                                   const spanset_result *result, bool *compared,
                                   spanset_error *error) {
    const instance_row *known = record_book_find(book, instance->recipe.name);
    const bool same_graph = known != NULL && strcmp(known->fingerprint, instance->fingerprint) == 0;
    const result_row *record = same_graph ? result_find(known, result->task) : NULL;
    *compared = record != NULL && !results_contradict(result, &record->result);
    if (record == NULL || *compared) {
        return SPANSET_OK;
    }
    char task[TASK_NAME_SIZE];
    char found[RESULT_TEXT_SIZE];
    char recorded[RESULT_TEXT_SIZE];
    return FAIL(error, SPANSET_REJECTED,
                "%s/" RESULTS_FILE ": the certificate of %s for %s (%s) contradicts the record "
                "(%s). The record or the checker is wrong: please report it, with the certificate",
                book->folder, instance->recipe.name, task_name(result->task, task),
                result_describe(result, found), result_describe(&record->result, recorded));
}

void record_book_free(record_book *book) {
    name_index_free(&book->names);
    text_pool_free(&book->credits);
    instance_list_free(&book->instances);
    free(book->folder);
    *book = (record_book){0};
}
