#include "dataset/store/locks.h"

#include "base/hash.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#define ROLE_BUILD "build" /* followed by a mark of the manifest */
#define LOCK_PREFIX ".spanset-"
#define LOCK_SUFFIX ".lock"
#define TABLES_LOCK LOCK_PREFIX "tables" LOCK_SUFFIX

enum {
    ATTEMPTS = 25,
    MEAN_PAUSE_MILLISECONDS = 40
};

/* Returns false if some process holds the file. */
static bool remove_if_unheld(const char *path) {
    file_lock probe;
    const bool is_held = file_lock_try(path, FILE_LOCK_EXCLUSIVE, &probe) == 0 && !probe.held;
    file_lock_remove(&probe, path);
    return !is_held;
}

/* Sets `activity` to what a process in another role is doing, or to NULL if there is none. */
static spanset_status find_rival(const char *directory, const char *own_name, const char **activity,
                                 spanset_error *error) {
    spanset_status status = SPANSET_OK;
    folder_listing listing = {0};
    *activity = NULL;
    TRY(folder_list(directory, &listing, error));
    for (size_t index = 0; index < listing.count; index++) {
        const char *name = listing.names[index];
        if (!text_starts_with(name, LOCK_PREFIX) || !path_has_suffix(name, LOCK_SUFFIX) ||
            strcmp(name, own_name) == 0) {
            continue;
        }
        char *path = NULL;
        TRY(path_join(directory, name, &path, error));
        if (!remove_if_unheld(path) && strcmp(name, TABLES_LOCK) != 0) {
            *activity = text_starts_with(name, LOCK_PREFIX ROLE_BUILD) ? "building"
                        : text_starts_with(name, LOCK_PREFIX ROLE_UPDATE)
                            ? "solving"
                            : "verifying or publishing";
        }
        free(path);
    }
done:
    folder_listing_free(&listing);
    return status;
}

static void release(folder_lock *lock) {
    if (lock->file.held) {
        file_lock_release(&lock->file);
        (void)remove_if_unheld(lock->path);
    }
}

/* Two rivals that arrive together both step back, so their pauses must differ. */
static void pause_briefly(long attempt) {
    const long milliseconds = 1 + (getpid() % 997 * (attempt + 7)) % (2L * MEAN_PAUSE_MILLISECONDS);
    (void)nanosleep(&(struct timespec){.tv_nsec = milliseconds * 1000000}, NULL);
}

spanset_status folder_lock_enter(const char *directory, const char *role, folder_lock *lock,
                                 spanset_error *error) {
    const char *activity = NULL;
    *lock = (folder_lock){0};
    PASS(path_format(&lock->path, error, "%s/" LOCK_PREFIX "%s" LOCK_SUFFIX, directory, role));
    for (long attempt = 0; attempt < ATTEMPTS; attempt++) {
        const spanset_status taken =
            file_lock_take(lock->path, FILE_LOCK_SHARED | FILE_LOCK_WAIT, &lock->file, error);
        PASS(strcmp(role, ROLE_INSPECT) == 0 ? SPANSET_OK : taken);
        PASS(find_rival(directory, path_name(lock->path), &activity, error));
        if (activity == NULL) {
            return SPANSET_OK;
        }
        release(lock);
        pause_briefly(attempt);
    }
    return FAIL_AT(error, SPANSET_BAD_INPUT, directory, 0,
                   "the dataset is in use: another spanset is %s it; try again when that has ended",
                   activity);
}

spanset_status folder_lock_build(const char *directory, const text_buffer *manifest,
                                 folder_lock *lock, spanset_error *error) {
    char hash[SPANSET_HASH_TEXT_SIZE];
    char role[32];
    PASS(hash_bytes(manifest->bytes, manifest->length, hash, error));
    (void)snprintf(role, sizeof role, ROLE_BUILD "-%.16s", hash);
    PASS(folder_make(directory, error));
    return folder_lock_enter(directory, role, lock, error);
}

spanset_status folder_lock_tables(const char *directory, folder_lock *lock, spanset_error *error) {
    *lock = (folder_lock){0};
    PASS(path_join(directory, TABLES_LOCK, &lock->path, error));
    return file_lock_take(lock->path, FILE_LOCK_WAIT, &lock->file, error);
}

void folder_lock_leave(folder_lock *lock) {
    if (lock->path != NULL && strcmp(path_name(lock->path), TABLES_LOCK) == 0) {
        file_lock_remove(&lock->file, lock->path);
    }
    release(lock);
    free(lock->path);
    *lock = (folder_lock){0};
}
