/* Going through the instances and results of a dataset, in its folder or in its archive. */
#ifndef SPANSET_CONTENTS_H
#define SPANSET_CONTENTS_H

#include <spanset/context.h>
#include <spanset/format.h>
#include <spanset/manifest.h>
#include <spanset/problem.h>

/* The tables as they stood when it was opened. Any number of threads may use one. All that the
 * functions below return by pointer belongs to it. */
typedef struct spanset_dataset spanset_dataset;

/* A row of instances.csv. The library may add fields at its end. */
typedef struct spanset_instance {
    size_t index; /* as spanset_dataset_instance_at takes it */
    const spanset_recipe *recipe;
    uint32_t vertex_count;
    uint64_t edge_count;
    const char *file; /* within the dataset */
    const spanset_format *format;
    const char *sha256; /* of the file's uncompressed bytes */
    const char *fingerprint;
    spanset_network network;         /* that of its own problem, if it has one */
    const char *network_fingerprint; /* "" for an undirected graph */
} spanset_instance;

/* Reads the manifest and the tables, and takes no lock. It checks no certificate: spanset_verify
 * does. A path that holds no finished dataset is SPANSET_BAD_INPUT, and a damaged dataset or
 * archive SPANSET_REJECTED. */
SPANSET_API spanset_status spanset_dataset_open(const char *path, const spanset_context *context,
                                                spanset_dataset **dataset, spanset_error *error);

/* Takes NULL too. */
SPANSET_API void spanset_dataset_close(spanset_dataset *dataset);

SPANSET_API const spanset_manifest *spanset_dataset_manifest(const spanset_dataset *dataset);

/* The instances in the manifest's order; NULL past the last. */
SPANSET_API const spanset_instance *spanset_dataset_instance_at(const spanset_dataset *dataset,
                                                                size_t index);

/* NULL if none has the name. */
SPANSET_API const spanset_instance *spanset_dataset_find(const spanset_dataset *dataset,
                                                         const char *name);

/* An instance's results, by problem and then bound; NULL past the last. */
SPANSET_API const spanset_result *spanset_dataset_result_at(const spanset_dataset *dataset,
                                                            size_t instance, size_t index);

/* The same result, with the upper bound of a problem that maximises. Returns false past the last.
 */
SPANSET_API bool spanset_dataset_claims_at(const spanset_dataset *dataset, size_t instance,
                                           size_t index, spanset_claims *claims);

/* Reads an instance's graph, which the caller frees. A file that is missing, or that differs from
 * its row, is SPANSET_REJECTED. */
SPANSET_API spanset_status spanset_dataset_read_graph(const spanset_dataset *dataset,
                                                      size_t instance, spanset_graph *graph,
                                                      spanset_error *error);

/* Sets `text` to a stored certificate, unchecked, from malloc and followed by a NUL; or to NULL if
 * the task has none. */
SPANSET_API spanset_status spanset_dataset_read_certificate(const spanset_dataset *dataset,
                                                            size_t instance, spanset_task task,
                                                            char **text, size_t *length,
                                                            spanset_error *error);

#endif
