/* Making one instance's file, in memory. */
#ifndef SPANSET_DATASET_BUILD_MAKE_H
#define SPANSET_DATASET_BUILD_MAKE_H

#include "dataset/dataset.h"

/* A zeroed one is empty. Its row points into it: do not copy it. */
typedef struct made_instance {
    instance_row row;
    text_buffer stored; /* gzipped, or empty if only the hash was wanted */
    char file[MEMBER_PATH_SIZE];
} made_instance;

/* Fills the row's recipe, format, file and hash. An import is made from the dataset's copy or,
 * if `source` is NULL, from the original beside the manifest. The caller frees `stored` whatever
 * the status. */
spanset_status make_instance_file(const spanset_manifest *manifest, size_t index,
                                  const file_source *source, bool keep_bytes,
                                  const spanset_context *context, made_instance *made,
                                  spanset_error *error);

#endif
