#include "dataset/query/table.h"

#include "base/context.h"
#include "check/certificate.h"
#include "dataset/store/result_table.h"
#include "io/files.h"

#include <stdlib.h>
#include <string.h>

void spanset_table_free(spanset_table *table) {
    if (table != NULL) {
        for (size_t index = 0; index < table->set_count; index++) {
            dataset_close(table->sets[index]);
        }
        free((void *)table->sets);
        free(table->found.rows);
        words_free(&table->sources);
        free(table);
    }
}

size_t spanset_table_row_count(const spanset_table *table) {
    return table->found.count;
}

const spanset_heading *spanset_table_heading_at(const spanset_table *table, size_t index) {
    return index < table->shown_count ? &table->headings[index] : NULL;
}

_Static_assert(SPANSET_CELL_SIZE == CELL_TEXT_SIZE, "a caller has room for any cell");

const char *spanset_table_cell(const spanset_table *table, size_t row, size_t index,
                               char room[SPANSET_CELL_SIZE]) {
    if (row >= table->found.count || index >= table->shown_count) {
        return NULL;
    }
    cell value;
    column_read(table->shown[index], &table->found.rows[row], &value);
    const char *text = cell_text(&value);
    return text == value.room ? memcpy(room, text, strlen(text) + 1) : text;
}

static bool is_unshipped(const task_row *row) {
    const result_row *result = row->has_task ? result_find(row->instance, row->task) : NULL;
    return result != NULL && result->is_unshipped;
}

/* NULL unless the row should have a certificate. */
static const result_row *result_of(const task_row *row) {
    return row->has_task && !is_unshipped(row) ? result_find(row->instance, row->task) : NULL;
}

/* A certificate says what it is about, and that much can be held against its row with no graph. */
static spanset_status load_certificate(const task_row *row, text_buffer *text,
                                       spanset_error *error) {
    char path[MEMBER_PATH_SIZE];
    certificate_heading heading;
    bool found = false;
    certificate_path(row->instance->recipe.name, row->task, path);
    PASS(dataset_load_certificate(row->data, task_row_index(row), row->task, text, &found, error));
    const spanset_certificate certificate = {path, text_string(text), text->length};
    if (found && certificate_read_heading(&certificate, &heading, error) == SPANSET_OK &&
        strcmp(heading.fingerprint, instance_fingerprint(row->instance, row->task)) == 0 &&
        task_order(heading.task, row->task) == 0) {
        return SPANSET_OK;
    }
    return FAIL(error, SPANSET_REJECTED, "%s/%s: the certificate is %s", row->data->directory, path,
                found ? "damaged, or for another task" : "missing");
}

spanset_status spanset_table_read_certificate(const spanset_table *table, size_t row, char **text,
                                              size_t *length, spanset_error *error) {
    text_buffer read = {0};
    *text = NULL;
    *length = 0;
    if (row >= table->found.count) {
        return FAIL(error, SPANSET_BAD_INPUT, "there is no row %zu; the table has %zu, from 0", row,
                    table->found.count);
    }
    if (result_of(&table->found.rows[row]) == NULL) {
        return SPANSET_OK;
    }
    const spanset_status status = load_certificate(&table->found.rows[row], &read, error);
    if (status != SPANSET_OK) {
        text_free(&read);
        return status;
    }
    return text_release(&read, text, length, error);
}

static spanset_status save(const task_row *row, const char *path, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    text_buffer text = {0};
    TRY(load_certificate(row, &text, error));
    TRY(output_write_file(path, &(output_options){.gzip = path_has_suffix(path, ".gz")}, text.bytes,
                          text.length, error));
done:
    text_free(&text);
    return status;
}

static spanset_status save_in_folder(const task_row *row, const char *path, bool apart,
                                     spanset_error *error) {
    spanset_status status = SPANSET_OK;
    char task[TASK_NAME_SIZE];
    char *folder = NULL;
    char *file = NULL;
    TRY(path_join(path, apart ? row->data->manifest->name : ".", &folder, error));
    TRY(folder_make(folder, error));
    TRY(path_format(&file, error, "%s/%s.%s.cert", folder, row->instance->recipe.name,
                    task_name(row->task, task)));
    TRY(save(row, file, error));
done:
    free(file);
    free(folder);
    return status;
}

/* A slip of the hand must not put a certificate in the place of a graph or of a dataset's file. */
static spanset_status expect_outside(const spanset_table *table, const char *path, bool is_folder,
                                     spanset_error *error) {
    spanset_status status = SPANSET_OK;
    char *parent = NULL;
    char *grandparent = NULL;
    TRY(path_parent(path, &parent, error));
    TRY(path_join(parent, "..", &grandparent, error));
    bool is_taken = false;
    for (size_t index = 0; index < table->sources.count; index++) {
        is_taken |= !is_folder && file_is_same(path, table->sources.words[index]);
    }
    for (size_t index = 0; index < table->set_count; index++) {
        const char *directory = table->sets[index]->directory;
        is_taken |= file_kind_of(path) == FILE_REGULAR &&
                    (file_is_same(parent, directory) || file_is_same(grandparent, directory));
    }
    if (is_taken) {
        status = FAIL_AT(error, SPANSET_BAD_INPUT, path, 0,
                         "this file is among those searched; give the certificate another name");
    }
done:
    free(grandparent);
    free(parent);
    return status;
}

spanset_status spanset_table_save_certificates(const spanset_table *table, const char *path,
                                               const spanset_context *context,
                                               spanset_error *error) {
    const bool is_folder = file_kind_of(path) == FILE_FOLDER || path_has_suffix(path, "/");
    const task_row *rows = table->found.rows;
    const task_row *best = NULL;
    size_t count = 0;
    size_t unshipped = 0;
    bool is_one_task = true;
    bool is_one_set = true;
    for (size_t index = 0; index < table->found.count; index++) {
        const task_row *row = &rows[index];
        unshipped += is_unshipped(row);
        if (result_of(row) == NULL) {
            continue;
        }
        best = count++ == 0 ? row : best;
        is_one_set &= row->data == best->data;
        is_one_task &= task_order(row->task, best->task) == 0 &&
                       strcmp(instance_fingerprint(row->instance, row->task),
                              instance_fingerprint(best->instance, row->task)) == 0;
        best = result_betters(result_of(row), result_of(best)) ? row : best;
    }
    if (unshipped > 0) {
        context_warn(context,
                     "rows whose certificates do not ship: %zu; 'spanset build --where' and "
                     "'spanset certify' make them",
                     unshipped);
    }
    if (best == NULL) {
        return FAIL(error, SPANSET_BAD_INPUT, "no row has a certificate to write");
    }
    if (!is_folder && !is_one_task) {
        return FAIL(error, SPANSET_BAD_INPUT,
                    "%zu rows have a certificate; choose one with --problem or --where, or give a "
                    "folder, ending in '/'",
                    count);
    }
    PASS(expect_outside(table, path, is_folder, error));
    for (size_t index = 0; is_folder && index < table->found.count; index++) {
        PASS(context_poll(context, error));
        if (result_of(&rows[index]) != NULL) {
            PASS(save_in_folder(&rows[index], path, !is_one_set, error));
        }
    }
    return is_folder ? SPANSET_OK : save(best, path, error);
}
