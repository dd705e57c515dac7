/* A file that takes its name only when it is whole, for io/output.c.
 *
 * Where Linux allows, it has no name at all until then, so a killed process leaves nothing.
 * Elsewhere, and for the instant in which it replaces another file, it is ".NAME.spanset-tmp".
 * Its writer holds a lock on it, so whoever finds it unlocked knows that it can be removed. */
#ifndef SPANSET_IO_STAGED_FILE_H
#define SPANSET_IO_STAGED_FILE_H

#include "base/error.h"

#include <stdbool.h>

/* A zeroed one is closed. */
typedef struct staged_file {
    bool is_open;
    int descriptor;
    const char *name; /* borrowed, for messages */
    char *target;     /* with symbolic links followed */
    char *temporary;  /* NULL for a device or the like, which is written in place */
    bool is_temporary_named;
    unsigned flags;
} staged_file;

/* Flags, joined with |. */
enum {
    STAGED_DURABLE = 1,
    STAGED_EXCLUSIVE = 2,
    STAGED_PORTABLE = 4 /* use the temporary name even where there is no need */
};

/* Close the file even if this fails. */
spanset_status staged_file_open(const char *path, unsigned flags, staged_file *file,
                                spanset_error *error);
spanset_status staged_file_commit(staged_file *file, spanset_error *error);
void staged_file_close(staged_file *file);

#endif
