/* Where a series' rows are kept, and finding them again. */
#include "run/records.h"

#include "io/files.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define MERGE_LOCK_FILE ".merge.lock"
#define DEFINITION_MAX_BYTES (1 << 20)

static int order_of(uint64_t a, uint64_t b) {
    return (a > b) - (a < b);
}

static int compare_keys(run_key a, run_key b) {
    int order = order_of(a.instance, b.instance);
    order = order != 0 ? order : task_order(a.task, b.task);
    return order != 0 ? order : order_of(a.seed, b.seed);
}

static int compare_records(const void *first, const void *second) {
    const run_record *a = first;
    const run_record *b = second;
    const int order = compare_keys(a->key, b->key);
    return order != 0 ? order : order_of(a->arrival, b->arrival);
}

/* Of rows with one key, the first that was read stays. */
static void sort_series(run_series *series) {
    if (series->count == 0) {
        return;
    }
    qsort(series->records, series->count, sizeof *series->records, compare_records);
    size_t kept = 1;
    for (size_t index = 1; index < series->count; index++) {
        if (compare_keys(series->records[index].key, series->records[kept - 1].key) != 0) {
            series->records[kept++] = series->records[index];
        }
    }
    series->count = kept;
}

/* A file that is gone, even as it is being read, has been merged by another process. */
static spanset_status read_if_there(const dataset *data, const char *folder, const char *name,
                                    run_series *series, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    char *path = NULL;
    input *in = NULL;
    TRY(path_join(folder, name, &path, error));
    status = input_open(path, INPUT_TEXT, &in, error);
    if (status == SPANSET_OK) {
        status = series_read_table(data, in, series, error);
    }
    if (status != SPANSET_OK && file_kind_of(path) == FILE_MISSING) {
        status = SPANSET_OK;
    }
done:
    input_close(in);
    free(path);
    return status;
}

static bool is_pending_row(const char *name) {
    return name[0] != '.' && path_has_suffix(name, ".csv");
}

/* Pending rows are read first: they are newer, and a merge moves them only into the table. */
static spanset_status read_rows(const dataset *data, const char *folder, const char *pending,
                                folder_listing *listing, run_series *series, spanset_error *error) {
    if (file_kind_of(pending) == FILE_FOLDER) {
        PASS(folder_list(pending, listing, error));
    }
    for (size_t index = 0; index < listing->count; index++) {
        if (is_pending_row(listing->names[index])) {
            PASS(read_if_there(data, pending, listing->names[index], series, error));
        }
    }
    PASS(read_if_there(data, folder, RUN_TABLE_FILE, series, error));
    sort_series(series);
    return SPANSET_OK;
}

spanset_status series_load(const dataset *data, const char *folder, run_series *series,
                           spanset_error *error) {
    spanset_status status = SPANSET_OK;
    char *pending = NULL;
    folder_listing listing = {0};
    *series = (run_series){0};
    TRY(path_join(folder, RUN_PENDING_FOLDER, &pending, error));
    TRY(read_rows(data, folder, pending, &listing, series, error));
done:
    folder_listing_free(&listing);
    free(pending);
    if (status != SPANSET_OK) {
        series_free(series);
    }
    return status;
}

void series_free(run_series *series) {
    free(series->records);
    arena_free(&series->memory);
    *series = (run_series){0};
}

spanset_status series_read_definition(const char *folder, text_buffer *definition,
                                      spanset_error *error) {
    char *path = NULL;
    PASS(path_join(folder, RUN_DEFINITION_FILE, &path, error));
    spanset_status status = SPANSET_OK;
    text_truncate(definition, 0);
    if (file_kind_of(path) == FILE_REGULAR) {
        status = input_read_file(path, INPUT_STORED, DEFINITION_MAX_BYTES, definition, error);
    }
    while (definition->length > 0 && strchr("\r\n", definition->bytes[definition->length - 1])) {
        text_truncate(definition, definition->length - 1);
    }
    free(path);
    return status;
}

/* A folder without a definition is not ours. */
static spanset_status load_named(const dataset *data, const char *runs, const char *name,
                                 series_list *list, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    char *folder = NULL;
    text_buffer definition = {0};
    TRY(path_join(runs, name, &folder, error));
    TRY(series_read_definition(folder, &definition, error));
    if (definition.length > 0) {
        run_series *series = &list->series[list->count++];
        TRY(series_load(data, folder, series, error));
        series->name = arena_text(&series->memory, name);
        series->definition = arena_text(&series->memory, text_string(&definition));
        TRY(ARENA_STATUS(&series->memory, error));
    }
done:
    text_free(&definition);
    free(folder);
    return status;
}

spanset_status series_load_all(const dataset *data, series_list *list, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    char *runs = NULL;
    folder_listing listing = {0};
    *list = (series_list){0};
    TRY(path_join(data->directory, RUNS_FOLDER, &runs, error));
    if (file_kind_of(runs) == FILE_FOLDER) {
        TRY(folder_list(runs, &listing, error));
    }
    TRY(ALLOCATE(list->series, listing.count, error));
    for (size_t index = 0; index < listing.count; index++) {
        TRY(load_named(data, runs, listing.names[index], list, error));
    }
done:
    folder_listing_free(&listing);
    free(runs);
    if (status != SPANSET_OK) {
        series_list_free(list);
    }
    return status;
}

void series_list_free(series_list *list) {
    for (size_t index = 0; index < list->count; index++) {
        series_free(&list->series[index]);
    }
    free(list->series);
    *list = (series_list){0};
}

static size_t first_not_before(const run_series *series, run_key key) {
    size_t low = 0;
    size_t high = series->count;
    while (low < high) {
        const size_t middle = low + (high - low) / 2;
        if (compare_keys(series->records[middle].key, key) < 0) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low;
}

const run_record *series_find(const run_series *series, run_key key) {
    const size_t at = first_not_before(series, key);
    const bool found = at < series->count && compare_keys(series->records[at].key, key) == 0;
    return found ? &series->records[at] : NULL;
}

const run_record *series_task_runs(const run_series *series, size_t instance, spanset_task task,
                                   size_t *count) {
    const size_t first = first_not_before(series, (run_key){instance, task, 0});
    const run_key last = {instance, task, UINT64_MAX};
    size_t end = first;
    while (end < series->count && compare_keys(series->records[end].key, last) <= 0) {
        end++;
    }
    *count = end - first;
    return end > first ? &series->records[first] : NULL;
}

void run_stem(const dataset *data, run_key key, char stem[RUN_STEM_SIZE]) {
    char task[TASK_NAME_SIZE];
    (void)snprintf(stem, RUN_STEM_SIZE, "%s.%s.%" PRIu64, data->instances[key.instance].recipe.name,
                   task_name(key.task, task), key.seed);
}

spanset_status series_store(const dataset *data, const char *folder, const run_record *record,
                            spanset_error *error) {
    char stem[RUN_STEM_SIZE];
    char *path = NULL;
    run_stem(data, record->key, stem);
    PASS(path_format(&path, error, "%s/" RUN_PENDING_FOLDER "/%s.csv", folder, stem));
    const spanset_status status = series_write_table(data, record, 1, path, error);
    free(path);
    return status;
}

static spanset_status remove_pending(const char *pending, const folder_listing *listing,
                                     spanset_error *error) {
    spanset_status status = SPANSET_OK;
    for (size_t index = 0; index < listing->count && status == SPANSET_OK; index++) {
        char *path = NULL;
        if (is_pending_row(listing->names[index])) {
            PASS(path_join(pending, listing->names[index], &path, error));
            status = file_remove(path, error);
        }
        free(path);
    }
    return status;
}

spanset_status series_merge(const dataset *data, const char *folder, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    char *lock_path = NULL;
    char *pending = NULL;
    char *table = NULL;
    file_lock lock = {0};
    folder_listing listing = {0};
    run_series series = {0};
    TRY(path_join(folder, MERGE_LOCK_FILE, &lock_path, error));
    TRY(path_join(folder, RUN_PENDING_FOLDER, &pending, error));
    TRY(path_join(folder, RUN_TABLE_FILE, &table, error));
    TRY(file_lock_take(lock_path, FILE_LOCK_WAIT, &lock, error));
    TRY(read_rows(data, folder, pending, &listing, &series, error));
    TRY(series_write_table(data, series.records, series.count, table, error));
    TRY(remove_pending(pending, &listing, error));
done:
    if (lock.held) {
        file_lock_remove(&lock, lock_path);
    }
    series_free(&series);
    folder_listing_free(&listing);
    free(table);
    free(pending);
    free(lock_path);
    return status;
}
