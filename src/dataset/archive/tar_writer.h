/* Writing a tar archive whose bytes depend on its members alone. */
#ifndef SPANSET_DATASET_ARCHIVE_TAR_WRITER_H
#define SPANSET_DATASET_ARCHIVE_TAR_WRITER_H

#include "dataset/archive/contents.h"
#include "io/output.h"

/* Writes the sorted list under a folder with the dataset's name. Every member has the time 0, no
 * owner and the same mode. The caller commits `out`. */
spanset_status tar_write(const dataset *data, const member_list *list,
                         const spanset_context *context, output *out, spanset_error *error);

#endif
