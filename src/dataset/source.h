/* Where a dataset's files are read from: a folder, or an archive. */
#ifndef SPANSET_DATASET_SOURCE_H
#define SPANSET_DATASET_SOURCE_H

#include "base/text.h"
#include "io/csv.h"

/* Room for any path within a dataset. */
#define MEMBER_PATH_SIZE 256

typedef struct file_source file_source;

typedef spanset_status (*file_visitor)(void *user, const char *path, spanset_error *error);

/* Paths are relative to the dataset's top, as in "instances/a.col.gz". An implementation embeds
 * this at the start of its own state. `read` and `list` may be called from several threads. */
struct file_source {
    const char *name; /* what messages call it */
    /* Appends a file's bytes as they are stored. A missing file is no failure: see `found`. */
    spanset_status (*read)(const file_source *source, const char *path, text_buffer *bytes,
                           bool *found, spanset_error *error);
    /* Visits everything in a folder such as "instances", in any order. It need not exist. */
    spanset_status (*list)(const file_source *source, const char *folder, file_visitor visit,
                           void *user, spanset_error *error);
    void (*destroy)(file_source *source);
    bool is_record; /* of a bundled set, so it has no instance files and may lack certificates */
};

spanset_status folder_source_open(const char *directory, file_source **source,
                                  spanset_error *error);

/* Takes NULL too. */
void source_close(file_source *source);

/* Appends a file's bytes, decoded as the flags of io/input.h say. */
spanset_status source_read_decoded(const file_source *source, const char *path, unsigned flags,
                                   text_buffer *text, bool *found, spanset_error *error);

/* A table that is not found is empty. */
spanset_status source_read_table(const file_source *source, const char *path, csv_table *table,
                                 bool *found, spanset_error *error);

#endif
