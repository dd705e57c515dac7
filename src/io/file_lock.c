/* flock belongs to an open file rather than to a process, so it also keeps threads apart, which
 * fcntl's locks do not. Linux carries it over NFS. */
#define _DEFAULT_SOURCE
#define _DARWIN_C_SOURCE

#include "io/files.h"

#include <errno.h>
#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

static bool means_unsupported(int code) {
    return code == ENOLCK || code == ENOSYS || code == EOPNOTSUPP;
}

static int open_for_locking(const char *path, unsigned flags) {
    const int common = O_CLOEXEC | O_NOFOLLOW | O_NONBLOCK;
    if (flags & FILE_LOCK_NEW) {
        return open(path, common | O_RDWR | O_CREAT | O_EXCL, 0666);
    }
    int descriptor = open(path, common | O_RDWR | O_CREAT, 0666);
    if (descriptor < 0 && (errno == EACCES || errno == EROFS)) {
        const int code = errno;
        descriptor = open(path, common | O_RDONLY);
        errno = code;
    }
    return descriptor;
}

static int lock_descriptor(int descriptor, unsigned flags) {
    const int operation =
        (flags & FILE_LOCK_SHARED ? LOCK_SH : LOCK_EX) | (flags & FILE_LOCK_WAIT ? 0 : LOCK_NB);
    while (flock(descriptor, operation) != 0) {
        if (errno != EINTR) {
            return (flags & FILE_LOCK_IF_SUPPORTED) && means_unsupported(errno) ? 0 : errno;
        }
    }
    return 0;
}

/* The last holder may have removed or renamed the file while we waited. */
static bool still_has_name(int descriptor, const char *path) {
    struct stat opened;
    struct stat named;
    return fstat(descriptor, &opened) == 0 && lstat(path, &named) == 0 &&
           opened.st_dev == named.st_dev && opened.st_ino == named.st_ino;
}

int file_lock_try(const char *path, unsigned flags, file_lock *lock) {
    *lock = (file_lock){0};
    for (;;) {
        const int descriptor = open_for_locking(path, flags);
        if (descriptor < 0) {
            return errno;
        }
        const int code = lock_descriptor(descriptor, flags);
        if (code == 0 && still_has_name(descriptor, path)) {
            *lock = (file_lock){.held = true, .descriptor = descriptor};
            return 0;
        }
        close(descriptor);
        if (code != 0) {
            return code == EWOULDBLOCK ? 0 : code;
        }
    }
}

spanset_status file_lock_take(const char *path, unsigned flags, file_lock *lock,
                              spanset_error *error) {
    const int code = file_lock_try(path, flags, lock);
    if (means_unsupported(code)) {
        return FAIL_AT(error, SPANSET_SYSTEM, path, 0,
                       "this file system has no locks; work on one that has (Lustre needs the "
                       "mount option flock)");
    }
    return code == 0 ? SPANSET_OK : fail_errno(error, code, "lock", path);
}

void file_lock_release(file_lock *lock) {
    if (lock->held) {
        close(lock->descriptor);
    }
    *lock = (file_lock){0};
}

void file_lock_remove(file_lock *lock, const char *path) {
    if (lock->held) {
        unlink(path);
    }
    file_lock_release(lock);
}
