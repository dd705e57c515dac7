/* Deciding, before anything is written, whether a graph is new to a dataset and can be stored. */
#ifndef SPANSET_DATASET_IMPORT_ADMIT_H
#define SPANSET_DATASET_IMPORT_ADMIT_H

#include "dataset/import/destination.h"
#include "dataset/import/survey.h"

typedef struct admission {
    const destination *place;
    spanset_read_options reading;
    const spanset_format *format; /* to store in, or NULL */
} admission;

/* A survey's `open_file`, with an admission as `user`. It hashes the file, and does not want one
 * that the dataset has with these options. Giving no options leaves them to its manifest. */
spanset_status admit_file(void *user, surveyed_file *file, bool *wanted, spanset_error *error);

/* A survey's `examine`. A graph that the dataset has from the same file gets its name there. Any
 * other is stored on trial, and may get a metric among its options. */
spanset_status admit_graph(void *user, const surveyed_file *file, found_graph *found,
                           const spanset_graph *graph, spanset_error *error);

#endif
