#include "dataset/source.h"

#include "dataset/manifest/manifest.h"
#include "dataset/tasks.h"
#include "io/files.h"

#include <spanset/check.h>

#include <stdlib.h>
#include <string.h>

typedef struct folder_source {
    file_source source;
    char name[];
} folder_source;

static uint64_t size_limit(const char *path) {
    if (path_has_suffix(path, ".yaml")) {
        return MANIFEST_MAX_BYTES;
    }
    if (path_has_suffix(path, ".csv")) {
        return CSV_MAX_BYTES;
    }
    return path_has_suffix(path, CERTIFICATE_SUFFIX) ? SPANSET_CERTIFICATE_MAX_BYTES : SIZE_MAX / 2;
}

/* Anything but a regular file counts as missing, since reading a FIFO would never end. */
static spanset_status read_file(const file_source *source, const char *path, text_buffer *bytes,
                                bool *found, spanset_error *error) {
    char *full_path = NULL;
    *found = false;
    PASS(path_format(&full_path, error, "%s/%s", source->name, path));
    *found = file_kind_of(full_path) == FILE_REGULAR;
    const spanset_status status =
        *found ? input_read_file(full_path, INPUT_STORED, size_limit(path), bytes, error)
               : SPANSET_OK;
    free(full_path);
    return status;
}

static spanset_status list_files(const file_source *source, const char *folder, file_visitor visit,
                                 void *user, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    folder_listing listing = {0};
    text_buffer path = {0};
    text_printf(&path, "%s/%s", source->name, folder);
    TRY(text_status(&path, error));
    if (file_kind_of(path.bytes) == FILE_FOLDER) {
        TRY(folder_list(path.bytes, &listing, error));
    }
    for (size_t index = 0; index < listing.count; index++) {
        text_truncate(&path, 0);
        text_printf(&path, "%s/%s", folder, listing.names[index]);
        TRY(text_status(&path, error));
        TRY(visit(user, path.bytes, error));
    }
done:
    folder_listing_free(&listing);
    text_free(&path);
    return status;
}

static void destroy(file_source *source) {
    free(source);
}

spanset_status folder_source_open(const char *directory, file_source **source,
                                  spanset_error *error) {
    size_t length = strlen(directory);
    while (length > 1 && directory[length - 1] == '/') {
        length--;
    }
    *source = NULL;
    folder_source *folder = array_new(sizeof *folder + length + 1, 1);
    if (folder == NULL) {
        return FAIL_MEMORY(error);
    }
    memcpy(folder->name, directory, length);
    folder->source = (file_source){folder->name, read_file, list_files, destroy};
    *source = &folder->source;
    return SPANSET_OK;
}

void source_close(file_source *source) {
    if (source != NULL) {
        source->destroy(source);
    }
}

/* A file's stored bytes, and the input that decodes them. */
typedef struct opened_file {
    text_buffer stored;
    char *name;
    input *in; /* NULL if the file is missing */
} opened_file;

static spanset_status open_file(const file_source *source, const char *path, unsigned flags,
                                opened_file *file, bool *found, spanset_error *error) {
    PASS(source->read(source, path, &file->stored, found, error));
    if (!*found) {
        return SPANSET_OK;
    }
    PASS(path_format(&file->name, error, "%s/%s", source->name, path));
    return input_open_memory(file->name, text_string(&file->stored), file->stored.length, flags,
                             &file->in, error);
}

static void close_file(opened_file *file) {
    input_close(file->in);
    free(file->name);
    text_free(&file->stored);
}

spanset_status source_read_decoded(const file_source *source, const char *path, unsigned flags,
                                   text_buffer *text, bool *found, spanset_error *error) {
    opened_file file = {0};
    spanset_status status = open_file(source, path, flags, &file, found, error);
    if (status == SPANSET_OK && *found) {
        status = input_read_all(file.in, SPANSET_CERTIFICATE_MAX_BYTES, text, error);
    }
    close_file(&file);
    return status;
}

spanset_status source_read_table(const file_source *source, const char *path, csv_table *table,
                                 bool *found, spanset_error *error) {
    opened_file file = {0};
    *table = (csv_table){0};
    spanset_status status = open_file(source, path, INPUT_TEXT, &file, found, error);
    if (status == SPANSET_OK && *found) {
        status = csv_read(file.in, table, error);
    }
    close_file(&file);
    return status;
}
