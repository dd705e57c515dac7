/* Which of a dataset's files are published, and their bytes. */
#ifndef SPANSET_DATASET_ARCHIVE_CONTENTS_H
#define SPANSET_DATASET_ARCHIVE_CONTENTS_H

#include "dataset/archive/members.h"
#include "dataset/dataset.h"

/* Adds the manifest, the tables, and every instance, certificate and import, with sizes and hashes.
 * Timings, runs and the user's own files stay behind. */
spanset_status contents_gather(const dataset *data, const spanset_context *context,
                               member_list *list, spanset_error *error);

/* Adds a member that takes over `bytes`, which are left empty. */
spanset_status contents_add_made(member_list *list, const char *path, text_buffer *bytes,
                                 spanset_error *error);

/* Replaces `bytes` by those of a gathered file that is still on the disk. It is SPANSET_REJECTED
 * if they have changed since. */
spanset_status contents_read(const dataset *data, const member *file, text_buffer *bytes,
                             spanset_error *error);

#endif
