/* Paths, folders and locks. */
#ifndef SPANSET_IO_FILES_H
#define SPANSET_IO_FILES_H

#include "base/error.h"

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* These set `*path` to a string from malloc, or to NULL if they fail. */
spanset_status path_format(char **path, spanset_error *error, const char *format, ...)
    PRINTF_LIKE(3, 4);
/* An absolute `name` stands alone. */
spanset_status path_join(const char *folder, const char *name, char **path, spanset_error *error);
/* The folder that holds `child`: "." for a bare name. */
spanset_status path_parent(const char *child, char **path, spanset_error *error);
/* Of something that exists, with no symbolic link left in it. */
spanset_status path_absolute(const char *relative, char **path, spanset_error *error);

/* What follows the last slash. */
const char *path_name(const char *path);

/* Ignores the case of ASCII letters. */
bool path_has_suffix(const char *path, const char *suffix);

typedef enum file_kind {
    FILE_MISSING, /* or out of reach */
    FILE_REGULAR,
    FILE_FOLDER,
    FILE_OTHER
} file_kind;

/* These follow symbolic links. */
file_kind file_kind_of(const char *path);
bool file_is_same(const char *path, const char *other_path);

/* A file that is already gone is no failure. */
spanset_status file_remove(const char *path, spanset_error *error);

/* Makes the folder and any parents that it lacks. One that exists is no failure. */
spanset_status folder_make(const char *path, spanset_error *error);

/* The names in a folder, without "." and "..", in strcmp order. */
typedef struct folder_listing {
    char **names;
    size_t count;
} folder_listing;

spanset_status folder_list(const char *path, folder_listing *listing, spanset_error *error);
void folder_listing_free(folder_listing *listing);

/* Makes a private folder under $TMPDIR or /tmp, for folder_remove_all to take away. */
spanset_status folder_make_scratch(char **path, spanset_error *error);

/* Removes a folder and all in it, following no symbolic link. Only for folders that we made. */
spanset_status folder_remove_all(const char *path, spanset_error *error);

/* An advisory lock that also holds between threads, and between machines on NFS or Lustre. The
 * system releases it when its process dies. A zeroed lock is not held. */
typedef struct file_lock {
    bool held;
    int descriptor;
} file_lock;

/* Flags, joined with |. */
enum {
    FILE_LOCK_EXCLUSIVE = 0,
    FILE_LOCK_SHARED = 1,
    FILE_LOCK_WAIT = 2, /* without it, a lock that another holds gives SPANSET_OK, and not `held` */
    FILE_LOCK_NEW = 4,  /* the file must not exist yet */
    FILE_LOCK_IF_SUPPORTED = 8 /* on a file system without locks, `held` means only opened */
};

/* Creates an empty file at `path` if there is none. */
spanset_status file_lock_take(const char *path, unsigned flags, file_lock *lock,
                              spanset_error *error);

/* The same, giving 0 or an errno value. */
int file_lock_try(const char *path, unsigned flags, file_lock *lock);

void file_lock_release(file_lock *lock);

/* Releases an exclusive lock and removes its file, safely even if others are waiting for it. */
void file_lock_remove(file_lock *lock, const char *path);

/* An output killed at the wrong moment can leave a hidden temporary file, until the same path is
 * written again. This removes all those in a folder that no live process is writing. A missing
 * folder is no failure. */
spanset_status folder_sweep(const char *path, spanset_error *error);
bool file_name_is_temporary(const char *name);

#endif
