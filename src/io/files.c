#include "io/files.h"

#include "base/memory.h"

#include <dirent.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

file_kind file_kind_of(const char *path) {
    struct stat facts;
    if (stat(path, &facts) != 0) {
        return FILE_MISSING;
    }
    if (S_ISREG(facts.st_mode)) {
        return FILE_REGULAR;
    }
    return S_ISDIR(facts.st_mode) ? FILE_FOLDER : FILE_OTHER;
}

bool file_is_same(const char *path, const char *other_path) {
    struct stat facts;
    struct stat other;
    return stat(path, &facts) == 0 && stat(other_path, &other) == 0 &&
           facts.st_dev == other.st_dev && facts.st_ino == other.st_ino;
}

spanset_status file_remove(const char *path, spanset_error *error) {
    if (unlink(path) != 0 && errno != ENOENT) {
        return fail_errno(error, errno, "remove", path);
    }
    return SPANSET_OK;
}

/* Gives 0 or an errno value. */
static int make_one_folder(const char *path) {
    const int code = mkdir(path, 0777) == 0 ? 0 : errno;
    if (code == 0 || file_kind_of(path) == FILE_FOLDER) {
        return 0;
    }
    return code == EEXIST ? ENOTDIR : code;
}

spanset_status folder_make(const char *path, spanset_error *error) {
    int code = make_one_folder(path);
    if (code == ENOENT && path[0] != '\0') {
        char *prefix = NULL;
        PASS(path_format(&prefix, error, "%s", path));
        code = 0;
        for (char *slash = prefix; code == 0 && (slash = strchr(slash + 1, '/')) != NULL;) {
            *slash = '\0';
            code = make_one_folder(prefix);
            *slash = '/';
        }
        free(prefix);
        code = code != 0 ? code : make_one_folder(path);
    }
    return code == 0 ? SPANSET_OK : fail_errno(error, code, "make the folder", path);
}

static int compare_names(const void *a, const void *b) {
    return strcmp(*(char *const *)a, *(char *const *)b);
}

static spanset_status read_names(DIR *folder, const char *path, folder_listing *listing,
                                 spanset_error *error) {
    size_t capacity = 0;
    for (;;) {
        errno = 0;
        const struct dirent *entry = readdir(folder);
        if (entry == NULL) {
            return errno == 0 ? SPANSET_OK : fail_errno(error, errno, "list the folder", path);
        }
        if (strcmp(entry->d_name, ".") != 0 && strcmp(entry->d_name, "..") != 0) {
            PASS(RESERVE(listing->names, capacity, listing->count + 1, error));
            PASS(path_format(&listing->names[listing->count], error, "%s", entry->d_name));
            listing->count++;
        }
    }
}

spanset_status folder_list(const char *path, folder_listing *listing, spanset_error *error) {
    *listing = (folder_listing){0};
    DIR *folder = opendir(path);
    if (folder == NULL) {
        return fail_errno(error, errno, "list the folder", path);
    }
    const spanset_status status = read_names(folder, path, listing, error);
    closedir(folder);
    if (status != SPANSET_OK) {
        folder_listing_free(listing);
    } else if (listing->count > 1) {
        qsort(listing->names, listing->count, sizeof *listing->names, compare_names);
    }
    return status;
}

void folder_listing_free(folder_listing *listing) {
    for (size_t i = 0; i < listing->count; i++) {
        free(listing->names[i]);
    }
    free(listing->names);
    *listing = (folder_listing){0};
}

spanset_status folder_make_scratch(char **path, spanset_error *error) {
    const char *chosen = getenv("TMPDIR");
    const char *parent = chosen != NULL && chosen[0] != '\0' ? chosen : "/tmp";
    PASS(path_join(parent, "spanset-XXXXXX", path, error));
    if (mkdtemp(*path) == NULL) {
        const int code = errno;
        free(*path);
        *path = NULL;
        return fail_errno(error, code, "make a scratch folder", parent);
    }
    return SPANSET_OK;
}

spanset_status folder_remove_all(const char *path, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    folder_listing listing = {0};
    char *child = NULL;
    struct stat facts;
    if (lstat(path, &facts) != 0 || !S_ISDIR(facts.st_mode)) {
        return file_remove(path, error);
    }
    /* An empty folder goes without any memory, which matters when cleaning up after a lack of it.
     */
    if (rmdir(path) == 0) {
        return SPANSET_OK;
    }
    TRY(folder_list(path, &listing, error));
    for (size_t i = 0; i < listing.count; i++) {
        free(child);
        TRY(path_join(path, listing.names[i], &child, error));
        TRY(folder_remove_all(child, error));
    }
    if (rmdir(path) != 0 && errno != ENOENT) {
        status = fail_errno(error, errno, "remove the folder", path);
    }
done:
    free(child);
    folder_listing_free(&listing);
    return status;
}
