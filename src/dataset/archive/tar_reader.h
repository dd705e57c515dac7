/* Reading a tar archive, gzipped or not, from someone who may not be trusted. */
#ifndef SPANSET_DATASET_ARCHIVE_TAR_READER_H
#define SPANSET_DATASET_ARCHIVE_TAR_READER_H

#include "dataset/archive/members.h"
#include "io/input.h"

#include <stdio.h>

/* Whether the path is a regular file that starts as one, gzipped or not. */
bool is_tar_file(const char *path);

/* Appends each file's bytes to `spool`, and lists it with its hash. No path from the archive ever
 * reaches the file system. Something that is no tar archive is SPANSET_BAD_INPUT. Damage, and a
 * member that is unsafe to unpack, are SPANSET_REJECTED; the list then holds the files before. */
spanset_status tar_read(input *in, FILE *spool, member_list *list, const spanset_context *context,
                        spanset_error *error);

#endif
