/* What an instance's file holds. A row is always taken from the file's bytes, never from the graph
 * that was written, since a format may hold less than that. */
#ifndef SPANSET_DATASET_STORE_INSTANCE_FILE_H
#define SPANSET_DATASET_STORE_INSTANCE_FILE_H

#include "dataset/dataset.h"

/* The SHA-256 of a file's bytes, once gzip is undone. */
spanset_status instance_hash(const text_buffer *stored, const char *name,
                             char sha256[SPANSET_HASH_TEXT_SIZE], spanset_error *error);

/* Fills in the row's sizes, kinds and fingerprints. */
spanset_status instance_identify(const spanset_graph *graph, const spanset_context *context,
                                 instance_row *row, spanset_error *error);

/* Reads the bytes in the row's format, and identifies the graph, which the caller frees. */
spanset_status instance_describe(const text_buffer *stored, const char *name,
                                 const spanset_context *context, instance_row *row,
                                 spanset_graph *graph, spanset_error *error);

/* Fills in the row's features. */
spanset_status instance_measure(const spanset_graph *graph, const spanset_context *context,
                                instance_row *row, spanset_error *error);

/* Reads a row's file. One that is missing, or differs from the row in any way, is
 * SPANSET_REJECTED. The caller frees the graph. */
spanset_status instance_load(const file_source *source, const instance_row *row,
                             const spanset_context *context, spanset_graph *graph,
                             spanset_error *error);

/* The same, and it compares the features too, which takes longer. A row that lacks its network
 * learns it. */
spanset_status instance_audit(const file_source *source, instance_row *row,
                              const spanset_context *context, spanset_graph *graph,
                              spanset_error *error);

#endif
