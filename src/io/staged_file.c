#define _GNU_SOURCE
#define _DARWIN_C_SOURCE

#include "io/staged_file.h"

#include "io/files.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#define TEMPORARY_SUFFIX ".spanset-tmp"
#define MAX_KEPT_NAME_BYTES 200 /* so that the temporary name fits where the real one does */
#define MAX_LINK_DEPTH 40
#define MAX_LINK_BYTES 4096

/* The static functions that give an int give 0 or an errno value. */

static int last_error_unless(bool succeeded) {
    return succeeded ? 0 : errno;
}

bool file_name_is_temporary(const char *name) {
    return name[0] == '.' && path_has_suffix(name, TEMPORARY_SUFFIX);
}

static int remove_once_unlocked(const char *temporary, unsigned wait_flag) {
    file_lock lock;
    int code = file_lock_try(temporary, FILE_LOCK_IF_SUPPORTED | wait_flag, &lock);
    if (lock.held && unlink(temporary) != 0 && errno != ENOENT) {
        code = errno;
    }
    file_lock_release(&lock);
    return code;
}

spanset_status folder_sweep(const char *path, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    folder_listing listing = {0};
    if (file_kind_of(path) == FILE_MISSING) {
        return SPANSET_OK;
    }
    TRY(folder_list(path, &listing, error));
    for (size_t i = 0; i < listing.count && status == SPANSET_OK; i++) {
        if (file_name_is_temporary(listing.names[i])) {
            char *temporary = NULL;
            TRY(path_join(path, listing.names[i], &temporary, error));
            const int code = remove_once_unlocked(temporary, 0);
            status = code == 0 ? SPANSET_OK : fail_errno(error, code, "remove", temporary);
            free(temporary);
        }
    }
done:
    folder_listing_free(&listing);
    return status;
}

/* /dev/stdout and its like stand for a file that someone has open, which must not be replaced. */
static bool names_open_descriptor(const char *path) {
    return strncmp(path, "/dev/fd/", strlen("/dev/fd/")) == 0 ||
           strncmp(path, "/proc/", strlen("/proc/")) == 0;
}

/* Unlike realpath, this also follows a link to a file that does not exist yet. */
static spanset_status find_target(staged_file *file, spanset_error *error) {
    PASS(path_format(&file->target, error, "%s", file->name));
    for (int depth = 0; depth < MAX_LINK_DEPTH; depth++) {
        char link[MAX_LINK_BYTES];
        const ssize_t length = readlink(file->target, link, sizeof link - 1);
        if (length < 0 || names_open_descriptor(file->target)) {
            return SPANSET_OK;
        }
        link[length] = '\0';
        const int folder_length =
            link[0] == '/' ? 0 : (int)(path_name(file->target) - file->target);
        char *next = NULL;
        PASS(path_format(&next, error, "%.*s%s", folder_length, file->target, link));
        free(file->target);
        file->target = next;
    }
    return fail_errno(error, ELOOP, "write", file->name);
}

static int open_unnamed(const char *folder) {
#ifdef O_TMPFILE
    /* Without /proc there would be no way to name the file afterwards. */
    if (access("/proc/self/fd", X_OK) == 0) {
        return open(folder, O_TMPFILE | O_WRONLY | O_CLOEXEC, 0666);
    }
#endif
    (void)folder;
    return -1;
}

static int open_named(staged_file *file) {
    for (;;) {
        file_lock lock;
        int code = file_lock_try(file->temporary,
                                 FILE_LOCK_NEW | FILE_LOCK_WAIT | FILE_LOCK_IF_SUPPORTED, &lock);
        if (code != EEXIST) {
            file->descriptor = lock.descriptor;
            file->is_open = file->is_temporary_named = lock.held;
            return code;
        }
        code = remove_once_unlocked(file->temporary, FILE_LOCK_WAIT);
        if (code != 0) {
            return code;
        }
    }
}

static spanset_status open_temporary(staged_file *file, spanset_error *error) {
    const char *name = path_name(file->target);
    char *folder = NULL;
    PASS(path_format(&file->temporary, error, "%.*s.%.*s" TEMPORARY_SUFFIX,
                     (int)(name - file->target), file->target, MAX_KEPT_NAME_BYTES, name));
    PASS(path_parent(file->target, &folder, error));
    file->descriptor = file->flags & STAGED_PORTABLE ? -1 : open_unnamed(folder);
    file->is_open = file->descriptor >= 0;
    free(folder);
    const int code = file->is_open ? 0 : open_named(file);
    return code == 0 ? SPANSET_OK : fail_errno(error, code, "write", file->name);
}

static spanset_status refuse_to_replace(const staged_file *file, spanset_error *error) {
    return FAIL_AT(error, SPANSET_BAD_INPUT, file->name, 0,
                   "the file already exists; move it away or choose another name");
}

spanset_status staged_file_open(const char *path, unsigned flags, staged_file *file,
                                spanset_error *error) {
    struct stat facts;
    *file = (staged_file){.name = path, .flags = flags};
    PASS(find_target(file, error));
    if (stat(file->target, &facts) != 0) {
        return errno == ENOENT && path_name(file->target)[0] != '\0'
                   ? open_temporary(file, error)
                   : fail_errno(error, errno, "write", path);
    }
    if (!S_ISREG(facts.st_mode) || names_open_descriptor(file->target)) {
        file->descriptor = open(file->target, O_WRONLY | O_APPEND | O_NOCTTY | O_CLOEXEC);
        file->is_open = file->descriptor >= 0;
        return file->is_open ? SPANSET_OK : fail_errno(error, errno, "write", path);
    }
    if (flags & STAGED_EXCLUSIVE) {
        return refuse_to_replace(file, error);
    }
    if (access(file->target, W_OK) != 0) {
        return fail_errno(error, errno, "write", path);
    }
    PASS(open_temporary(file, error));
    (void)fchmod(file->descriptor, facts.st_mode & 0777); /* not every file system has modes */
    return SPANSET_OK;
}

static int link_unnamed(const staged_file *file, const char *path) {
    char self[64];
    snprintf(self, sizeof self, "/proc/self/fd/%d", file->descriptor);
    return last_error_unless(linkat(AT_FDCWD, self, AT_FDCWD, path, AT_SYMLINK_FOLLOW) == 0);
}

/* A link cannot replace a file, so a rename must, and that needs a name to start from. */
static int take_temporary_name(staged_file *file) {
    (void)flock(file->descriptor, LOCK_EX | LOCK_NB); /* no one else can reach the file yet */
    int code = 0;
    while (code == 0 && (code = link_unnamed(file, file->temporary)) == EEXIST) {
        code = remove_once_unlocked(file->temporary, FILE_LOCK_WAIT);
    }
    file->is_temporary_named = code == 0;
    return code;
}

static int take_final_name(staged_file *file) {
    const bool exclusive = file->flags & STAGED_EXCLUSIVE;
    if (!file->is_temporary_named) {
        int code = link_unnamed(file, file->target);
        if (code != EEXIST || exclusive || (code = take_temporary_name(file)) != 0) {
            return code;
        }
    } else if (exclusive) {
        const int code = last_error_unless(link(file->temporary, file->target) == 0);
        if (code != EPERM && code != EOPNOTSUPP) { /* those mean that there are no hard links */
            return code;
        }
    }
    if (rename(file->temporary, file->target) != 0) {
        return errno;
    }
    file->is_temporary_named = false;
    return 0;
}

/* NFS reports a full disk only on closing. A copy is closed, because the lock must stay. */
static int flush_to_server(const staged_file *file) {
    if ((file->flags & STAGED_DURABLE) && fsync(file->descriptor) != 0 && errno != EINVAL) {
        return errno;
    }
    if (!file->is_temporary_named) {
        return 0;
    }
    const int copy = fcntl(file->descriptor, F_DUPFD_CLOEXEC, 0);
    return last_error_unless(copy >= 0 && close(copy) == 0);
}

spanset_status staged_file_commit(staged_file *file, spanset_error *error) {
    int code = 0;
    if (file->temporary != NULL && (code = flush_to_server(file)) == 0) {
        code = take_final_name(file);
    }
    if (code == EEXIST) {
        return refuse_to_replace(file, error);
    }
    return code == 0 ? SPANSET_OK : fail_errno(error, code, "write", file->name);
}

void staged_file_close(staged_file *file) {
    if (file->is_temporary_named) {
        unlink(file->temporary);
    }
    if (file->is_open) {
        close(file->descriptor);
    }
    free(file->target);
    free(file->temporary);
    *file = (staged_file){0};
}
