/* Keeping apart the processes that must not share a dataset's folder.
 *
 * Each role has a lock file, which all in that role hold together. A process enters only if no
 * other role's file is held. Whoever finds a file unheld removes it, so none stays behind. */
#ifndef SPANSET_DATASET_STORE_LOCKS_H
#define SPANSET_DATASET_STORE_LOCKS_H

#include "base/text.h"
#include "io/files.h"

#define ROLE_UPDATE "update"
#define ROLE_INSPECT "inspect" /* goes without its file where it cannot write */

/* A zeroed one is not held. */
typedef struct folder_lock {
    char *path;
    file_lock file;
} folder_lock;

/* Fails with SPANSET_BAD_INPUT if a process in another role stays for more than a second. */
spanset_status folder_lock_enter(const char *directory, const char *role, folder_lock *lock,
                                 spanset_error *error);

/* The same for a builder, whose role is shared by all with the same manifest. It makes the folder.
 */
spanset_status folder_lock_build(const char *directory, const text_buffer *manifest,
                                 folder_lock *lock, spanset_error *error);

/* Waits for the sole right to replace the dataset's tables and certificates. Hold it briefly. */
spanset_status folder_lock_tables(const char *directory, folder_lock *lock, spanset_error *error);

/* For either kind, even after a failure. */
void folder_lock_leave(folder_lock *lock);

#endif
