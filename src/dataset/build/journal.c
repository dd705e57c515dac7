#include "dataset/build/journal.h"

#include "dataset/store/load.h"
#include "dataset/store/locks.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define PART_NAME JOURNAL_FOLDER "/%zu.csv"

/* Parts are numbered from 1 without a gap. */
static spanset_status find_free_part(const char *directory, size_t *number, char **path,
                                     spanset_error *error) {
    for (*number = 1;; ++*number) {
        PASS(path_format(path, error, "%s/" PART_NAME, directory, *number));
        if (file_kind_of(*path) == FILE_MISSING) {
            return SPANSET_OK;
        }
        free(*path);
    }
}

/* A full disk or a power cut can leave a last row that is cut short, or padded with NULs. */
static spanset_status read_part(const file_source *source, size_t number, instance_list *list,
                                bool *found, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    const fault_sink skip = {0};
    char path[MEMBER_PATH_SIZE];
    text_buffer text = {0};
    input *in = NULL;
    csv_table table = {0};
    (void)snprintf(path, sizeof path, PART_NAME, number);
    PASS(source->read(source, path, &text, found, error));
    const char *last_break = strrchr(text_string(&text), '\n');
    if (last_break != NULL) {
        const size_t length = (size_t)(last_break - text.bytes) + 1;
        TRY(input_open_memory(path, text.bytes, length, INPUT_TEXT, &in, error));
        TRY(csv_read(in, &table, error));
        TRY(instance_list_read(&table, &skip, list, error));
    }
done:
    csv_free(&table);
    input_close(in);
    text_free(&text);
    return tolerate(&skip, status, error);
}

/* A damaged row is made again, but a table without our columns is someone else's. */
static spanset_status read_table(const file_source *source, build_history *history,
                                 spanset_error *error) {
    csv_table table = {0};
    spanset_status status =
        source_read_table(source, INSTANCES_FILE, &table, &history->has_table, error);
    if (status == SPANSET_OK && history->has_table) {
        status = instance_list_read(&table, &(fault_sink){0}, &history->list, error);
    }
    history->is_whole = history->list.count == table.row_count;
    csv_free(&table);
    return advise(status, "spanset cannot have left it so: move it away, or choose another folder",
                  error);
}

spanset_status history_read(const spanset_manifest *manifest, const file_source *source,
                            build_history *history, spanset_error *error) {
    *history = (build_history){0};
    PASS(dataset_is_unfinished(source->name, &history->has_journal, error));
    bool found = history->has_journal;
    for (size_t number = 1; found; number++) {
        PASS(read_part(source, number, &history->list, &found, error));
    }
    PASS(read_table(source, history, error));
    PASS(ALLOCATE(history->latest, manifest->instance_count, error));
    PASS(ALLOCATE(history->earlier, history->list.count, error));
    for (size_t instance = 0; instance < manifest->instance_count; instance++) {
        history->latest[instance] = NO_ROW;
    }
    for (size_t row = 0; row < history->list.count; row++) {
        const size_t instance =
            name_index_find(&manifest->names, history->list.rows[row].recipe.name);
        if (instance != NAME_NOT_FOUND) {
            history->earlier[row] = history->latest[instance];
            history->latest[instance] = row;
        }
    }
    return SPANSET_OK;
}

const instance_row *history_find(const build_history *history, const spanset_manifest *manifest,
                                 size_t instance) {
    if (history->latest[instance] == NO_ROW) {
        return NULL;
    }
    const instance_row *row = &history->list.rows[history->latest[instance]];
    return instance_recipe_difference(row, &manifest->instances[instance]) == NULL ? row : NULL;
}

bool history_owns(const build_history *history, size_t instance, const char *file) {
    size_t row = history->latest[instance];
    while (row != NO_ROW && strcmp(history->list.rows[row].file, file) != 0) {
        row = history->earlier[row];
    }
    return row != NO_ROW;
}

void history_free(build_history *history) {
    instance_list_free(&history->list);
    free(history->latest);
    free(history->earlier);
    *history = (build_history){0};
}

static spanset_status move_if_present(const char *directory, const char *name, const char *target,
                                      spanset_error *error) {
    char *path = NULL;
    PASS(path_join(directory, name, &path, error));
    const spanset_status status = rename(path, target) == 0 || errno == ENOENT
                                      ? SPANSET_OK
                                      : fail_errno(error, errno, "move", path);
    free(path);
    return status;
}

spanset_status journal_begin(const char *directory, spanset_error *error) {
    static const char *const set_aside[] = {RESULTS_FILE, TIMINGS_FILE};
    spanset_status status = SPANSET_OK;
    char *folder = NULL;
    char *target = NULL;
    size_t number = 0;
    TRY(path_join(directory, JOURNAL_FOLDER, &folder, error));
    TRY(folder_make(folder, error));
    TRY(find_free_part(directory, &number, &target, error));
    TRY(move_if_present(directory, INSTANCES_FILE, target, error));
    for (size_t index = 0; index < COUNT_OF(set_aside); index++) {
        free(target);
        TRY(path_join(folder, set_aside[index], &target, error));
        TRY(move_if_present(directory, set_aside[index], target, error));
    }
done:
    free(target);
    free(folder);
    return status;
}

/* The newest part goes first, so that a kill leaves no gap in the numbers. */
spanset_status journal_remove(const char *directory, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    char *path = NULL;
    size_t number = 0;
    TRY(find_free_part(directory, &number, &path, error));
    while (--number > 0) {
        free(path);
        TRY(path_format(&path, error, "%s/" PART_NAME, directory, number));
        TRY(file_remove(path, error));
    }
    free(path);
    TRY(path_join(directory, JOURNAL_FOLDER, &path, error));
    TRY(folder_remove_all(path, error));
done:
    free(path);
    return status;
}

static spanset_status open_part(journal_writer *journal, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    folder_lock lock = {0};
    size_t number = 0;
    TRY(folder_lock_tables(journal->directory, &lock, error));
    TRY(journal_begin(journal->directory, error));
    TRY(find_free_part(journal->directory, &number, &journal->path, error));
    journal->descriptor = open(journal->path, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
    if (journal->descriptor < 0) {
        status = fail_errno(error, errno, "write", journal->path);
    }
done:
    folder_lock_leave(&lock);
    return status;
}

static spanset_status append(journal_writer *journal, const instance_row *row,
                             spanset_error *error) {
    spanset_status status = SPANSET_OK;
    text_buffer text = {0};
    csv_writer writer = {0};
    TRY(output_open_memory(&text, NULL, &writer.out, error));
    if (journal->descriptor < 0) {
        TRY(open_part(journal, error));
        instance_put_header(&writer, true);
    }
    instance_put_row(&writer, row, true);
    TRY(output_commit(writer.out, error));
    for (size_t sent = 0; sent < text.length;) {
        const ssize_t count = write(journal->descriptor, text.bytes + sent, text.length - sent);
        if (count < 0 && errno != EINTR) {
            TRY(fail_errno(error, errno, "write", journal->path));
        }
        sent += count > 0 ? (size_t)count : 0;
    }
done:
    output_close(writer.out);
    text_free(&text);
    return status;
}

spanset_status journal_append(journal_writer *journal, const instance_row *row,
                              spanset_error *error) {
    pthread_mutex_lock(&journal->mutex);
    if (journal->status == SPANSET_OK) {
        journal->status = append(journal, row, &journal->failure);
    }
    const spanset_status status = journal->status;
    if (status != SPANSET_OK) {
        *error = journal->failure;
    }
    pthread_mutex_unlock(&journal->mutex);
    return status;
}

void journal_close(journal_writer *journal) {
    if (journal->descriptor >= 0) {
        close(journal->descriptor);
    }
    free(journal->path);
    pthread_mutex_destroy(&journal->mutex);
}
