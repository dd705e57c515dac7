/* Nothing is removed before the whole new dataset is there, so that a mistaken manifest which
 * fails or is stopped costs no certificate. Every step here can be repeated after a kill. */
#include "base/context.h"
#include "base/hash.h"
#include "dataset/build/folder.h"
#include "dataset/build/import_files.h"
#include "dataset/store/locks.h"
#include "dataset/store/result_table.h"
#include "dataset/store/twins.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

typedef struct ending {
    const spanset_manifest *manifest;
    const file_source *source;
    build_history history;
    instance_list table; /* the new one, whose text is borrowed */
    name_index gone;     /* the names in the history that the manifest no longer has */
    text_pool credits;
    uint64_t removed_certificates;
} ending;

static spanset_status remove_member(const ending *end, const char *member, spanset_error *error) {
    char *path = NULL;
    PASS(path_join(end->source->name, member, &path, error));
    const spanset_status status = file_remove(path, error);
    free(path);
    return status;
}

static spanset_status has_member(const ending *end, const char *member, bool *exists,
                                 spanset_error *error) {
    char *path = NULL;
    PASS(path_join(end->source->name, member, &path, error));
    *exists = file_kind_of(path) == FILE_REGULAR;
    free(path);
    return SPANSET_OK;
}

static spanset_status gather_rows(ending *end, uint64_t *pending, spanset_error *error) {
    const spanset_manifest *manifest = end->manifest;
    PASS(ALLOCATE(end->table.rows, manifest->instance_count, error));
    end->table.count = manifest->instance_count;
    for (size_t index = 0; index < manifest->instance_count; index++) {
        const instance_row *row = history_find(&end->history, manifest, index);
        bool exists = false;
        if (row != NULL) {
            PASS(has_member(end, row->file, &exists, error));
            end->table.rows[index] = *row;
            end->table.rows[index].recipe = manifest->instances[index].recipe;
        }
        *pending += exists ? 0 : 1;
    }
    return SPANSET_OK;
}

static spanset_status drop_old_files(ending *end, spanset_error *error) {
    for (size_t index = 0; index < end->history.list.count; index++) {
        const instance_row *old = &end->history.list.rows[index];
        const size_t instance = name_index_find(&end->manifest->names, old->recipe.name);
        if (instance == NAME_NOT_FOUND) {
            size_t clash = NAME_NOT_FOUND;
            PASS(name_index_add(&end->gone, old->recipe.name, index, &clash, error));
        }
        if (instance == NAME_NOT_FOUND || strcmp(old->file, end->table.rows[instance].file) != 0) {
            PASS(remove_member(end, old->file, error));
        }
    }
    return SPANSET_OK;
}

/* Once a name has stood for another graph, only a certificate that is left can vouch for a row. */
static spanset_status drop_doubtful_rows(ending *end, size_t instance, spanset_error *error) {
    instance_row *current = &end->table.rows[instance];
    bool doubtful = false;
    for (size_t row = end->history.latest[instance]; row != NO_ROW;
         row = end->history.earlier[row]) {
        doubtful |= !instances_are_twins(&end->history.list.rows[row], current);
    }
    for (size_t index = doubtful ? current->result_count : 0; index-- > 0;) {
        const spanset_task task = current->results[index].result.task;
        char path[MEMBER_PATH_SIZE];
        bool exists = false;
        certificate_path(current->recipe.name, task, path);
        PASS(has_member(end, path, &exists, error));
        if (!exists) {
            result_remove(current, task);
        }
    }
    return SPANSET_OK;
}

/* A certificate names its own graph, which holds even if the earlier table has been lost. */
static spanset_status is_for_another_graph(const ending *end, const char *path,
                                           const instance_row *row, spanset_task task, bool *stale,
                                           spanset_error *error) {
    text_buffer text = {0};
    bool found = false;
    const char *fingerprint = instance_fingerprint(row, task);
    if (fingerprint[0] == '\0') { /* a row that release 1 wrote is of the same graph as ever */
        *stale = !instance_lacks_network(row);
        return SPANSET_OK;
    }
    const spanset_status status =
        source_read_decoded(end->source, path, INPUT_BYTES, &text, &found, error);
    *stale = found && strstr(text_string(&text), fingerprint) == NULL;
    text_free(&text);
    return tolerate(&(fault_sink){0}, status, error);
}

static spanset_status drop_stale_certificate(void *user, const char *path, spanset_error *error) {
    ending *end = user;
    char name[NAME_MAX_LENGTH + 1];
    spanset_task task;
    if (!certificate_path_parse(path, name, &task)) {
        return SPANSET_OK;
    }
    const size_t instance = name_index_find(&end->manifest->names, name);
    bool stale = name_index_find(&end->gone, name) != NAME_NOT_FOUND;
    if (instance != NAME_NOT_FOUND) {
        PASS(is_for_another_graph(end, path, &end->table.rows[instance], task, &stale, error));
        if (stale) {
            result_remove(&end->table.rows[instance], task);
        }
    }
    end->removed_certificates += stale ? 1 : 0;
    return stale ? remove_member(end, path, error) : SPANSET_OK;
}

/* A file whose name is its own hash is one of our copies. */
static spanset_status drop_unused_import(void *user, const char *path, spanset_error *error) {
    const ending *end = user;
    manifest_import import = {.path = path};
    if (!hash_is_text(path_name(path))) {
        return SPANSET_OK;
    }
    memcpy(import.sha256, path_name(path), sizeof import.sha256);
    text_buffer bytes = {0};
    const spanset_status status = import_read_copy(end->source, &import, &bytes, error);
    text_free(&bytes);
    return status == SPANSET_OK ? remove_member(end, path, error)
                                : tolerate(&(fault_sink){0}, status, error);
}

static spanset_status write_instances(const ending *end, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    char *path = NULL;
    csv_writer writer = {0};
    bool has_networks = false;
    for (size_t index = 0; index < end->table.count; index++) {
        has_networks |= instance_is_directed(&end->table.rows[index]);
    }
    TRY(path_join(end->source->name, INSTANCES_FILE, &path, error));
    TRY(output_open(path, &(output_options){.durable = true}, &writer.out, error));
    instance_put_header(&writer, has_networks);
    for (size_t index = 0; index < end->table.count; index++) {
        instance_put_row(&writer, &end->table.rows[index], has_networks);
    }
    TRY(output_commit(writer.out, error));
done:
    output_close(writer.out);
    free(path);
    return status;
}

static spanset_status settle(ending *end, spanset_error *error) {
    const file_source *source = end->source;
    const name_index *names = &end->manifest->names;
    instance_row *rows = end->table.rows;
    PASS(journal_begin(source->name, error)); /* takes back what a killed ending wrote */
    PASS(results_read(source, JOURNAL_FOLDER "/" RESULTS_FILE, names, rows, &end->credits,
                      &(fault_sink){0}, error));
    PASS(timings_read(source, JOURNAL_FOLDER "/" TIMINGS_FILE, names, rows, error));
    PASS(drop_old_files(end, error));
    PASS(source->list(source, CERTIFICATES_FOLDER, drop_stale_certificate, end, error));
    PASS(imports_list_unused(end->manifest, source, drop_unused_import, end, error));
    for (size_t instance = 0; instance < end->table.count; instance++) {
        PASS(drop_doubtful_rows(end, instance, error));
    }
    bool had_results = false;
    PASS(has_member(end, JOURNAL_FOLDER "/" RESULTS_FILE, &had_results, error));
    if (had_results) {
        PASS(results_write(source->name, rows, end->table.count, error));
    }
    PASS(write_instances(end, error));
    return journal_remove(source->name, error);
}

spanset_status build_end(const spanset_manifest *manifest, const file_source *source,
                         const spanset_context *context, build_history *history, uint64_t *pending,
                         spanset_error *error) {
    spanset_status status = SPANSET_OK;
    ending end = {.manifest = manifest, .source = source};
    folder_lock lock = {0};
    *pending = 0;
    TRY(folder_lock_tables(source->name, &lock, error));
    TRY(history_read(manifest, source, &end.history, error));
    TRY(gather_rows(&end, pending, error));
    if (*pending == 0 && end.history.has_journal) {
        TRY(settle(&end, error));
    }
    if (end.gone.count > 0 || end.removed_certificates > 0) {
        context_note(context,
                     "the manifest has changed; instances removed: %zu, certificates removed: "
                     "%" PRIu64,
                     end.gone.count, end.removed_certificates);
    }
done:
    folder_lock_leave(&lock);
    name_index_free(&end.gone);
    text_pool_free(&end.credits);
    instance_list_free(&end.table);
    *history = end.history;
    return status;
}
