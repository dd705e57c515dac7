#include "dataset/build/folder.h"
#include "dataset/build/import_files.h"
#include "dataset/store/locks.h"

#include <stdlib.h>
#include <string.h>

static spanset_status fail_in_the_way(const char *path, spanset_error *error) {
    return FAIL_AT(error, SPANSET_BAD_INPUT, path, 0,
                   "this file is in the way, and belongs to no dataset that spanset built; move "
                   "it, or choose another folder");
}

static spanset_status expect_no_tables(const char *directory, spanset_error *error) {
    static const char *const names[] = {RESULTS_FILE, TIMINGS_FILE};
    spanset_status status = SPANSET_OK;
    for (size_t index = 0; index < COUNT_OF(names) && status == SPANSET_OK; index++) {
        char *path = NULL;
        PASS(path_join(directory, names[index], &path, error));
        status = file_kind_of(path) == FILE_MISSING ? SPANSET_OK : fail_in_the_way(path, error);
        free(path);
    }
    return status;
}

/* A slip in the folder's name must not cost another study its certificates. */
static spanset_status expect_same_study(const spanset_manifest *manifest, const char *directory,
                                        const text_buffer *stored, const build_history *history,
                                        spanset_error *error) {
    size_t kept = 0;
    for (size_t index = 0; index < manifest->instance_count; index++) {
        kept += history_find(history, manifest, index) != NULL ? 1 : 0;
    }
    if (kept > 0 || history->list.count == 0) {
        return SPANSET_OK;
    }
    spanset_manifest *earlier = NULL;
    spanset_status status =
        manifest_parse(text_string(stored), stored->length, MANIFEST_FILE, &earlier, error);
    status = tolerate(&(fault_sink){0}, status, error);
    if (earlier != NULL && strcmp(earlier->name, manifest->name) != 0) {
        status = FAIL_AT(error, SPANSET_BAD_INPUT, directory, 0,
                         "this folder holds the dataset '%s', which shares no instance with '%s'; "
                         "choose another folder, or delete this one",
                         earlier->name, manifest->name);
    }
    spanset_manifest_free(earlier);
    return status;
}

/* A subset has its set's name, and so by default its folder, whose other results it would remove.
 */
static spanset_status expect_none_left_out(const spanset_manifest *manifest, const char *directory,
                                           const build_history *history, spanset_error *error) {
    for (size_t index = 0; manifest->subset.of[0] != '\0' && index < history->list.count; index++) {
        const char *name = history->list.rows[index].recipe.name;
        if (name_index_find(&manifest->names, name) == NAME_NOT_FOUND) {
            return FAIL_AT(error, SPANSET_BAD_INPUT, directory, 0,
                           "this folder holds instances that the subset leaves out, such as %s; "
                           "choose another folder",
                           name);
        }
    }
    return SPANSET_OK;
}

/* Whether instances.csv is all the history, and already lists just the manifest's instances. */
static bool is_settled(const spanset_manifest *manifest, const build_history *history) {
    bool settled = history->has_table && !history->has_journal && history->is_whole &&
                   history->list.count == manifest->instance_count;
    for (size_t index = 0; settled && index < manifest->instance_count; index++) {
        const instance_row *row = &history->list.rows[index];
        settled = history_find(history, manifest, index) == row &&
                  strcmp(row->recipe.fidelity, manifest->instances[index].recipe.fidelity) == 0;
    }
    return settled;
}

static spanset_status adopt_manifest(const spanset_manifest *manifest, const file_source *source,
                                     const build_history *history, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    text_buffer stored = {0};
    char *path = NULL;
    bool found = false;
    TRY(path_join(source->name, MANIFEST_FILE, &path, error));
    status = source_read_decoded(source, MANIFEST_FILE, INPUT_TEXT, &stored, &found, error);
    TRY(tolerate(&(fault_sink){0}, status, error));
    const bool is_same = (!manifest->is_derived && file_is_same(path, manifest->path)) ||
                         strcmp(text_string(&stored), text_string(&manifest->text)) == 0;
    if (!is_same && !history->has_table && !history->has_journal) {
        TRY(found ? fail_in_the_way(path, error) : expect_no_tables(source->name, error));
    }
    if (!is_same && found) {
        TRY(expect_same_study(manifest, source->name, &stored, history, error));
        TRY(expect_none_left_out(manifest, source->name, history, error));
    }
    if (!is_settled(manifest, history)) {
        TRY(journal_begin(source->name, error));
    }
    if (!is_same) {
        TRY(output_write_file(path, &(output_options){.durable = true}, manifest->text.bytes,
                              manifest->text.length, error));
    }
done:
    free(path);
    text_free(&stored);
    return status;
}

static spanset_status apply_to(spanset_status (*action)(const char *, spanset_error *),
                               const char *directory, const char *name, spanset_error *error) {
    char *path = NULL;
    PASS(path_join(directory, name, &path, error));
    const spanset_status status = action(path, error);
    free(path);
    return status;
}

spanset_status build_begin(const spanset_manifest *manifest, const file_source *source,
                           build_history *history, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    folder_lock lock = {0};
    *history = (build_history){0};
    TRY(folder_lock_tables(source->name, &lock, error));
    TRY(history_read(manifest, source, history, error));
    TRY(adopt_manifest(manifest, source, history, error));
    TRY(apply_to(folder_make, source->name, INSTANCES_FOLDER, error));
    TRY(folder_sweep(source->name, error));
    TRY(apply_to(folder_sweep, source->name, INSTANCES_FOLDER, error));
    TRY(apply_to(folder_sweep, source->name, IMPORTS_FOLDER, error));
    TRY(imports_fetch(manifest, source, true, error));
done:
    folder_lock_leave(&lock);
    return status;
}
