#include "dataset/convert/targets.h"

#include "dataset/import/walk.h"
#include "dataset/store/load.h"
#include "io/files.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

enum {
    IDENTITY_SIZE = 40
};

/* Where the folder is, or would be once it is made: what exists is resolved, and the rest added. */
static spanset_status locate(const char *directory, char **real, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    char *names = NULL;
    char *next = NULL;
    char *rest = NULL;
    TRY(path_absolute(directory[0] == '/' ? "/" : ".", real, error));
    TRY(path_format(&names, error, "%s", directory));
    for (const char *name = strtok_r(names, "/", &rest); name != NULL;
         name = strtok_r(NULL, "/", &rest)) {
        if (strcmp(name, ".") != 0) {
            free(next);
            TRY(strcmp(name, "..") == 0 ? path_parent(*real, &next, error)
                                        : path_join(*real, name, &next, error));
            free(*real);
            TRY(file_kind_of(next) != FILE_MISSING ? path_absolute(next, real, error)
                                                   : path_format(real, error, "%s", next));
        }
    }
done:
    free(next);
    free(names);
    return status;
}

spanset_status expect_free_folder(const char *directory, const char *source, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    char *real = NULL;
    bool is_datasets = false;
    TRY(locate(directory, &real, error));
    const bool is_source = file_is_same(real, source);
    TRY(folder_is_dataset(real, &is_datasets, error));
    for (char *slash; !is_datasets && (slash = strrchr(real, '/')) != NULL;) {
        *slash = '\0';
        if (name_is_kept_by_datasets(slash + 1)) {
            TRY(folder_is_dataset(slash == real ? "/" : real, &is_datasets, error));
        }
    }
    if (is_datasets || is_source) {
        status = FAIL_AT(error, SPANSET_BAD_INPUT, directory, 0, "%s; choose another folder",
                         is_datasets ? "a dataset keeps its own files here"
                                     : "the new files would be mixed with the inputs");
    }
done:
    free(real);
    return status;
}

static const char *identify(const struct stat *facts, char identity[IDENTITY_SIZE]) {
    (void)snprintf(identity, IDENTITY_SIZE, "%jx:%jx", (uintmax_t)facts->st_dev,
                   (uintmax_t)facts->st_ino);
    return identity;
}

spanset_status file_set_add(file_set *set, const char *path, spanset_error *error) {
    struct stat facts;
    char room[IDENTITY_SIZE];
    const char *identity = NULL;
    if (stat(path, &facts) != 0) {
        return SPANSET_OK;
    }
    PASS(keep_text(&set->memory, identify(&facts, room), &identity, error));
    return name_index_add(&set->identities, identity, 0, &(size_t){0}, error);
}

void file_set_free(file_set *set) {
    name_index_free(&set->identities);
    arena_free(&set->memory);
}

spanset_status expect_free_target(const char *path, const file_set *inputs, spanset_error *error) {
    struct stat facts;
    char room[IDENTITY_SIZE];
    if (lstat(path, &facts) != 0) {
        return SPANSET_OK;
    }
    const bool is_input =
        name_index_find(&inputs->identities, identify(&facts, room)) != NAME_NOT_FOUND;
    return S_ISREG(facts.st_mode) && !is_input
               ? SPANSET_OK
               : FAIL_AT(error, SPANSET_BAD_INPUT, path, 0,
                         "this is %s, and will not be written over; choose another folder",
                         is_input ? "one of the inputs" : "a link, a folder or a device");
}
