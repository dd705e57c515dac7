#include "dataset/store/bundle.h"

#include "base/suggest.h"
#include "dataset/archive/archive_source.h"

#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef struct records_source {
    file_source source;
    struct records_source *self; /* through which a reader, whose source is const, opens the pack */
    file_source *folder;
    char *manifest;
    char *pack_path;

    pthread_mutex_t mutex; /* guards the opening of the pack */
    file_source *pack;
    spanset_error failure; /* to open it */
} records_source;

static spanset_status open_pack(records_source *records, spanset_error *error) {
    pthread_mutex_lock(&records->mutex);
    spanset_status status = records->failure.status;
    if (records->pack == NULL && status == SPANSET_OK) {
        status = pack_source_open(records->pack_path, &records->pack, &records->failure);
        status = records->failure.status = as_rejection(status, &records->failure);
    }
    if (status != SPANSET_OK) {
        *error = records->failure;
    }
    pthread_mutex_unlock(&records->mutex);
    return status;
}

static spanset_status read_file(const file_source *source, const char *path, text_buffer *bytes,
                                bool *found, spanset_error *error) {
    records_source *records = ((const records_source *)source)->self;
    if (records->manifest != NULL && strcmp(path, MANIFEST_FILE) == 0) {
        *found = true;
        return input_read_file(records->manifest, INPUT_STORED, MANIFEST_MAX_BYTES, bytes, error);
    }
    if (!path_has_suffix(path, CERTIFICATE_SUFFIX) || !records_have_pack(source)) {
        return records->folder->read(records->folder, path, bytes, found, error);
    }
    char member[MEMBER_PATH_SIZE];
    (void)snprintf(member, sizeof member, "%.*s", (int)(strlen(path) - strlen(".gz")), path);
    *found = false;
    PASS(open_pack(records, error));
    return records->pack->read(records->pack, member, bytes, found, error);
}

/* The rows of results.csv say which certificates there are. */
static spanset_status list_nothing(const file_source *source, const char *folder,
                                   file_visitor visit, void *user, spanset_error *error) {
    (void)source, (void)folder, (void)visit, (void)user, (void)error;
    return SPANSET_OK;
}

static void destroy(file_source *source) {
    records_source *records = (records_source *)source;
    source_close(records->pack);
    source_close(records->folder);
    pthread_mutex_destroy(&records->mutex);
    free(records->pack_path);
    free(records->manifest);
    free(records);
}

spanset_status records_source_open(const char *records, const char *name, const char *manifest,
                                   file_source **source, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    records_source *opened = NULL;
    char *folder = NULL;
    *source = NULL;
    PASS(ALLOCATE(opened, 1, error));
    *opened = (records_source){.self = opened, .mutex = PTHREAD_MUTEX_INITIALIZER};
    TRY(path_join(records, name, &folder, error));
    TRY(path_join(folder, PACK_FILE, &opened->pack_path, error));
    TRY(folder_source_open(folder, &opened->folder, error));
    if (manifest != NULL) {
        TRY(path_format(&opened->manifest, error, "%s", manifest));
    }
    opened->source =
        (file_source){opened->folder->name, read_file, list_nothing, destroy, .is_record = true};
    *source = &opened->source;
done:
    if (status != SPANSET_OK) {
        destroy(&opened->source);
    }
    free(folder);
    return status;
}

bool records_have_pack(const file_source *records) {
    return file_kind_of(((const records_source *)records)->pack_path) != FILE_MISSING;
}

spanset_status records_list(const char *records, folder_listing *names, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    *names = (folder_listing){0};
    if (records == NULL || file_kind_of(records) != FILE_FOLDER) {
        return SPANSET_OK;
    }
    PASS(folder_list(records, names, error));
    size_t kept = 0;
    for (size_t index = 0; index < names->count; index++) {
        char *name = names->names[index];
        char *table = NULL;
        if (status == SPANSET_OK) {
            status = path_format(&table, error, "%s/%s/" INSTANCES_FILE, records, name);
        }
        if (status == SPANSET_OK && file_kind_of(table) == FILE_REGULAR) {
            names->names[kept++] = name;
        } else {
            free(name);
        }
        free(table);
    }
    names->count = kept;
    return status;
}

spanset_status bundle_list(const char *bundle, folder_listing *names, spanset_error *error) {
    char *records = NULL;
    *names = (folder_listing){0};
    if (bundle != NULL) {
        PASS(path_join(bundle, RECORDS_FOLDER, &records, error));
    }
    const spanset_status status = records_list(records, names, error);
    free(records);
    return status;
}

static spanset_status expect_bundled(const char *bundle, const char *name, spanset_error *error) {
    folder_listing names;
    suggestion hint = {.typed = name};
    bool known = false;
    spanset_status status = bundle_list(bundle, &names, error);
    for (size_t index = 0; index < names.count; index++) {
        known |= strcmp(names.names[index], name) == 0;
        suggestion_offer(&hint, names.names[index]);
    }
    if (status == SPANSET_OK && !known) {
        status =
            FAIL(error, SPANSET_BAD_INPUT, "'%.200s' is no file, dataset or bundled set%s%s", name,
                 names.count > 0 ? "; " : "", names.count > 0 ? suggestion_text(&hint) : "");
    }
    folder_listing_free(&names);
    return status;
}

spanset_status dataset_open_bundled(const char *bundle, const char *name, dataset **opened,
                                    spanset_error *error) {
    spanset_status status = SPANSET_OK;
    char *records = NULL;
    char *manifest = NULL;
    file_source *source = NULL;
    *opened = NULL;
    TRY(expect_bundled(bundle, name, error));
    TRY(path_join(bundle, RECORDS_FOLDER, &records, error));
    TRY(path_format(&manifest, error, "%s/manifests/%s.yaml", bundle, name));
    TRY(records_source_open(records, name, file_kind_of(manifest) == FILE_REGULAR ? manifest : NULL,
                            &source, error));
    TRY(dataset_open_source(source, opened, error));
done:
    free(manifest);
    free(records);
    return status;
}

bool names_bundled_set(const char *text) {
    return file_kind_of(text) == FILE_MISSING && strpbrk(text, "/.") == NULL &&
           strcmp(text, "-") != 0;
}

spanset_status dataset_open_named(const char *bundle, const char *text,
                                  const spanset_context *context, dataset **opened,
                                  spanset_error *error) {
    return names_bundled_set(text) ? dataset_open_bundled(bundle, text, opened, error)
                                   : dataset_open_stored(text, context, opened, error);
}
