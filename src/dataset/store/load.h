/* Reading a dataset's manifest and tables, and holding them against each other. */
#ifndef SPANSET_DATASET_STORE_LOAD_H
#define SPANSET_DATASET_STORE_LOAD_H

#include "dataset/dataset.h"
#include "dataset/store/faults.h"

/* Fails with SPANSET_BAD_INPUT, saying what the path is instead, unless it is a folder with a
 * manifest or a table of instances. */
spanset_status dataset_expect_folder(const char *directory, spanset_error *error);

/* Whether the path is such a folder or an archive, rather than a graph or a folder of them. */
spanset_status holds_dataset(const char *path, bool *holds, spanset_error *error);

/* Whether a build has begun in the folder. A manifest alone does not make it a dataset. */
spanset_status folder_is_dataset(const char *folder, bool *is_dataset, spanset_error *error);

/* Whether a build has begun in the folder and not ended. */
spanset_status dataset_is_unfinished(const char *directory, bool *unfinished, spanset_error *error);

/* Fails with `failure` if so. */
spanset_status dataset_expect_finished(const char *directory, spanset_status failure,
                                       spanset_error *error);

/* Fills the manifest and the rows of a dataset that has only its `source` and `directory`. A fault
 * that leaves nothing to go on is a failure even with a sink. After any other, an instance whose
 * row was not read has a NULL `file`. */
spanset_status dataset_load(dataset *data, const fault_sink *faults, spanset_error *error);

/* Frees what dataset_load filled, even after a failure. */
void dataset_unload(dataset *data);

#endif
