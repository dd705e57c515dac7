#include "dataset/build/import_files.h"

#include "base/hash.h"
#include "io/files.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

void import_path(const manifest_import *import, char path[MEMBER_PATH_SIZE]) {
    (void)snprintf(path, MEMBER_PATH_SIZE, IMPORTS_FOLDER "/%s", import->sha256);
}

spanset_status import_read_copy(const file_source *source, const manifest_import *import,
                                text_buffer *bytes, spanset_error *error) {
    char path[MEMBER_PATH_SIZE];
    char hash[SPANSET_HASH_TEXT_SIZE];
    bool found = false;
    import_path(import, path);
    text_truncate(bytes, 0);
    PASS(source->read(source, path, bytes, &found, error));
    PASS(hash_bytes(text_string(bytes), bytes->length, hash, error));
    if (!found || strcmp(hash, import->sha256) != 0) {
        return FAIL(error, SPANSET_REJECTED,
                    "%s/%s: this copy of %.200s is %s; 'spanset build' restores it", source->name,
                    path, import->path, found ? "changed" : "missing");
    }
    return SPANSET_OK;
}

spanset_status import_read_pinned(const char *path, const manifest_import *import,
                                  text_buffer *bytes, spanset_error *error) {
    static const unsigned ways[] = {INPUT_STORED, INPUT_BYTES};
    char hashes[COUNT_OF(ways)][SPANSET_HASH_TEXT_SIZE];
    for (size_t way = 0; way < COUNT_OF(ways); way++) {
        text_truncate(bytes, 0);
        PASS(input_read_file(path, ways[way], SIZE_MAX / 2, bytes, error));
        PASS(hash_bytes(text_string(bytes), bytes->length, hashes[way], error));
        if (strcmp(hashes[way], import->sha256) == 0) {
            return SPANSET_OK;
        }
    }
    return FAIL(error, SPANSET_BAD_INPUT,
                "%s has the sha256 %s, not %s; fetch the right file, or correct the hash", path,
                hashes[0], import->sha256);
}

/* `spare` is a dataset whose copy serves if nothing is at the import's path, or NULL. The paths in
 * a dataset's own manifest only say where its files came from, so there the copy comes first. */
static spanset_status read_original(const spanset_manifest *manifest, const manifest_import *import,
                                    const file_source *spare, text_buffer *bytes,
                                    spanset_error *error) {
    spanset_status status = SPANSET_OK;
    char *folder = NULL;
    char *original = NULL;
    file_source *beside = NULL;
    TRY(path_parent(manifest->path, &folder, error));
    TRY(folder_source_open(folder, &beside, error));
    TRY(path_join(beside->name, import->path, &original, error));
    const bool exists = file_kind_of(original) == FILE_REGULAR;
    status = !exists || strcmp(path_name(manifest->path), MANIFEST_FILE) == 0
                 ? import_read_copy(beside, import, bytes, error)
                 : SPANSET_REJECTED;
    if (status == SPANSET_REJECTED && exists) {
        status = import_read_pinned(original, import, bytes, error);
    } else if (status == SPANSET_REJECTED && spare != NULL) {
        status = import_read_copy(spare, import, bytes, error);
    }
    if (status == SPANSET_REJECTED) {
        status =
            FAIL(error, SPANSET_BAD_INPUT,
                 "there is no file %s to import; paths start from the manifest's folder", original);
    }
done:
    source_close(beside);
    free(original);
    free(folder);
    return status;
}

spanset_status import_read_original(const spanset_manifest *manifest, const manifest_import *import,
                                    text_buffer *bytes, spanset_error *error) {
    return read_original(manifest, import, NULL, bytes, error);
}

spanset_status import_write_copy(const char *directory, const manifest_import *import,
                                 const text_buffer *bytes, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    char *folder = NULL;
    char *target = NULL;
    TRY(path_join(directory, IMPORTS_FOLDER, &folder, error));
    TRY(path_join(folder, import->sha256, &target, error));
    TRY(folder_make(folder, error));
    TRY(output_write_file(target, NULL, text_string(bytes), bytes->length, error));
done:
    free(target);
    free(folder);
    return status;
}

static spanset_status fetch(const spanset_manifest *manifest, const manifest_import *import,
                            const file_source *source, bool copy, text_buffer *bytes,
                            spanset_error *error) {
    if (copy) {
        const spanset_status status = import_read_copy(source, import, bytes, error);
        if (status == SPANSET_OK || status == SPANSET_SYSTEM) {
            return status;
        }
    }
    PASS(read_original(manifest, import, source, bytes, error));
    return copy ? import_write_copy(source->name, import, bytes, error) : SPANSET_OK;
}

spanset_status imports_fetch(const spanset_manifest *manifest, const file_source *source, bool copy,
                             spanset_error *error) {
    spanset_status status = SPANSET_OK;
    text_buffer bytes = {0};
    for (size_t index = 0; index < manifest->instance_count && status == SPANSET_OK; index++) {
        const manifest_instance *instance = &manifest->instances[index];
        if (instance->import != NULL) {
            status = fetch(manifest, instance->import, source, copy, &bytes, error);
        }
        if (status == SPANSET_BAD_INPUT) {
            error_locate(error, manifest->path, instance->line);
        }
    }
    text_free(&bytes);
    return status;
}

typedef struct unused_filter {
    name_index hashes;
    file_visitor visit;
    void *user;
} unused_filter;

static spanset_status visit_if_unused(void *user, const char *path, spanset_error *error) {
    const unused_filter *filter = user;
    return name_index_find(&filter->hashes, path + strlen(IMPORTS_FOLDER "/")) == NAME_NOT_FOUND
               ? filter->visit(filter->user, path, error)
               : SPANSET_OK;
}

spanset_status imports_list_unused(const spanset_manifest *manifest, const file_source *source,
                                   file_visitor visit, void *user, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    unused_filter filter = {.visit = visit, .user = user};
    for (size_t index = 0; index < manifest->instance_count; index++) {
        const manifest_import *import = manifest->instances[index].import;
        size_t clash = NAME_NOT_FOUND;
        if (import != NULL) {
            TRY(name_index_add(&filter.hashes, import->sha256, index, &clash, error));
        }
    }
    TRY(source->list(source, IMPORTS_FOLDER, visit_if_unused, &filter, error));
done:
    name_index_free(&filter.hashes);
    return status;
}
