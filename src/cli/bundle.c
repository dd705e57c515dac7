#include "cli/bundle.h"

#include "base/memory.h"
#include "io/files.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static const char *invocation = "spanset";

void bundle_set_invocation(const char *name) {
    invocation = name;
}

static spanset_status search_path_variable(char **path, spanset_error *error) {
    for (const char *rest = getenv("PATH"); rest != NULL;) {
        const size_t length = strcspn(rest, ":");
        char *candidate = NULL;
        PASS(path_format(&candidate, error, "%.*s%s%s", (int)length, rest, length > 0 ? "/" : "",
                         invocation));
        if (file_kind_of(candidate) == FILE_REGULAR && access(candidate, X_OK) == 0) {
            const spanset_status status = path_absolute(candidate, path, error);
            free(candidate);
            return status;
        }
        free(candidate);
        rest = rest[length] == ':' ? rest + length + 1 : NULL;
    }
    return FAIL(error, SPANSET_SYSTEM, "cannot tell where spanset is; run it by its full path");
}

spanset_status bundle_program(char **path, spanset_error *error) {
    static const char self[] = "/proc/self/exe";
    *path = NULL;
    if (file_kind_of(self) == FILE_REGULAR) {
        return path_absolute(self, path, error);
    }
    return strchr(invocation, '/') != NULL ? path_absolute(invocation, path, error)
                                           : search_path_variable(path, error);
}

/* Leaves `*path` NULL if the folder is not the one. */
static spanset_status try_folder(const char *base, const char *relative, char **path,
                                 spanset_error *error) {
    spanset_status status = SPANSET_OK;
    char *folder = NULL;
    char *manifests = NULL;
    TRY(path_join(base, relative, &folder, error));
    TRY(path_join(folder, "manifests", &manifests, error));
    if (file_kind_of(manifests) == FILE_FOLDER) {
        TRY(path_absolute(folder, path, error));
    }
done:
    free(manifests);
    free(folder);
    return status;
}

static spanset_status find_beside_program(char **path, spanset_error *error) {
    /* In a build tree, and once installed. */
    static const char *const places[] = {"bundle", SPANSET_DATA_FROM_PROGRAM};
    spanset_status status = SPANSET_OK;
    char *program = NULL;
    char *folder = NULL;
    TRY(bundle_program(&program, error));
    TRY(path_parent(program, &folder, error));
    for (size_t i = 0; i < COUNT_OF(places) && *path == NULL; i++) {
        TRY(try_folder(folder, places[i], path, error));
    }
    if (*path == NULL) {
        status = FAIL(error, SPANSET_SYSTEM,
                      "the bundled manifests are not in %s/%s; install spanset again, or set "
                      "SPANSET_DATA to the folder that holds manifests/",
                      folder, SPANSET_DATA_FROM_PROGRAM);
    }
done:
    free(folder);
    free(program);
    return status;
}

spanset_status bundle_folder(char **path, spanset_error *error) {
    const char *chosen = getenv("SPANSET_DATA");
    *path = NULL;
    if (chosen == NULL || chosen[0] == '\0') {
        return find_beside_program(path, error);
    }
    PASS(try_folder(".", chosen, path, error));
    if (*path == NULL) {
        return FAIL(error, SPANSET_BAD_INPUT,
                    "SPANSET_DATA is '%s', which holds no manifests/; correct or unset it", chosen);
    }
    return SPANSET_OK;
}
