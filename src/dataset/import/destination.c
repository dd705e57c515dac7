#include "dataset/import/destination.h"

#include "base/hash.h"
#include "dataset/build/journal.h"
#include "dataset/import/walk.h"

#include <stdlib.h>
#include <string.h>

static spanset_status fail_in_the_way(const destination *place, const char *member,
                                      spanset_error *error) {
    return FAIL(error, SPANSET_BAD_INPUT,
                "%s/%s: a dataset needs this name for itself, and the folder has no " MANIFEST_FILE
                "; move it, or choose another folder",
                place->source->name, member);
}

/* An import that was killed may have left its copies. */
static spanset_status expect_copy(void *user, const char *path, spanset_error *error) {
    return hash_is_text(path_name(path)) || path_name(path)[0] == '.'
               ? SPANSET_OK
               : fail_in_the_way(user, IMPORTS_FOLDER, error);
}

static spanset_status expect_room(destination *place, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    folder_listing listing = {0};
    if (file_kind_of(place->source->name) == FILE_MISSING) {
        return SPANSET_OK;
    }
    TRY(folder_list(place->source->name, &listing, error));
    for (size_t index = 0; index < listing.count; index++) {
        const char *name = listing.names[index];
        if (strcmp(name, IMPORTS_FOLDER) == 0) {
            TRY(place->source->list(place->source, name, expect_copy, place, error));
        } else if (name_is_kept_by_datasets(name)) {
            TRY(fail_in_the_way(place, name, error));
        }
    }
done:
    folder_listing_free(&listing);
    return status;
}

static spanset_status index_imports(destination *place, spanset_error *error) {
    const spanset_manifest *manifest = place->earlier;
    PASS(ALLOCATE(place->next_of_file, manifest->instance_count, error));
    for (size_t index = 0; index < manifest->instance_count; index++) {
        const manifest_import *import = manifest->instances[index].import;
        size_t first = NAME_NOT_FOUND;
        place->next_of_file[index] = NAME_NOT_FOUND;
        if (import != NULL) {
            PASS(name_index_add(&place->hashes, import->sha256, index, &first, error));
        }
        if (first != NAME_NOT_FOUND) {
            place->next_of_file[index] = place->next_of_file[first];
            place->next_of_file[first] = index;
        }
    }
    return SPANSET_OK;
}

spanset_status destination_open(const char *directory, destination *place, spanset_error *error) {
    *place = (destination){0};
    PASS(folder_source_open(directory, &place->source, error));
    PASS(path_join(place->source->name, MANIFEST_FILE, &place->manifest_path, error));
    if (file_kind_of(place->manifest_path) == FILE_MISSING) {
        return expect_room(place, error);
    }
    PASS(spanset_manifest_read(place->manifest_path, &place->earlier, error));
    return index_imports(place, error);
}

const manifest_instance *destination_next(const destination *place, const char *sha256,
                                          const manifest_instance *last) {
    const size_t index = last == NULL ? name_index_find(&place->hashes, sha256)
                                      : place->next_of_file[last - place->earlier->instances];
    return index != NAME_NOT_FOUND ? &place->earlier->instances[index] : NULL;
}

static bool has_text(const spanset_manifest *manifest, const spanset_manifest *other) {
    return manifest == NULL || other == NULL ? manifest == other
                                             : strcmp(manifest->text.bytes, other->text.bytes) == 0;
}

/* Sets `is_new` unless the folder has this manifest already, as from the same import run twice. */
static spanset_status expect_unchanged(const destination *place, const spanset_manifest *manifest,
                                       bool *is_new, spanset_error *error) {
    spanset_manifest *stored = NULL;
    if (file_kind_of(place->manifest_path) != FILE_MISSING) {
        PASS(spanset_manifest_read(place->manifest_path, &stored, error));
    }
    *is_new = !has_text(stored, manifest);
    const bool has_changed = *is_new && !has_text(stored, place->earlier);
    spanset_manifest_free(stored);
    return has_changed ? FAIL_AT(error, SPANSET_BAD_INPUT, place->manifest_path, 0,
                                 "this changed while the files were read; import them again")
                       : SPANSET_OK;
}

spanset_status destination_enter(destination *place, const spanset_manifest *manifest,
                                 spanset_error *error) {
    spanset_status status = SPANSET_OK;
    const char *directory = place->source->name;
    folder_lock tables = {0};
    bool is_new = false;
    PASS(folder_lock_build(directory, &manifest->text, &place->lock, error));
    TRY(folder_lock_tables(directory, &tables, error));
    TRY(expect_unchanged(place, manifest, &is_new, error));
    TRY(is_new ? journal_begin(directory, error) : SPANSET_OK);
done:
    folder_lock_leave(&tables);
    return status;
}

spanset_status destination_adopt(const destination *place, const spanset_manifest *manifest,
                                 spanset_error *error) {
    bool is_new = false;
    PASS(expect_unchanged(place, manifest, &is_new, error));
    return is_new ? output_write_file(place->manifest_path, &(output_options){.durable = true},
                                      manifest->text.bytes, manifest->text.length, error)
                  : SPANSET_OK;
}

void destination_close(destination *place) {
    folder_lock_leave(&place->lock);
    name_index_free(&place->hashes);
    free(place->next_of_file);
    spanset_manifest_free(place->earlier);
    free(place->manifest_path);
    source_close(place->source);
    *place = (destination){0};
}
