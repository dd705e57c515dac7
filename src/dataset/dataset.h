/* An open dataset: its manifest, its rows, and the files behind them.
 *
 * Certificates are the truth, and results.csv is an index of them. A process stores a certificate
 * at once, and merges its new rows into the table from time to time; rows lost to a kill come back
 * when the certificates are next checked. Shards therefore need no files of their own. */
#ifndef SPANSET_DATASET_DATASET_H
#define SPANSET_DATASET_DATASET_H

#include "dataset/manifest/manifest.h"
#include "dataset/source.h"
#include "dataset/tasks.h"

#include <spanset/dataset.h>
#include <spanset/features.h>
#include <spanset/solve.h>

#define MANIFEST_FILE "manifest.yaml"
#define INSTANCES_FILE "instances.csv"
#define RESULTS_FILE "results.csv"
#define TIMINGS_FILE "timings.csv"
#define INSTANCES_FOLDER "instances"
#define IMPORTS_FOLDER "imports"
#define JOURNAL_FOLDER ".unfinished"

/* A row of instances.csv, with the instance's rows of results.csv. */
typedef struct instance_row {
    spanset_recipe recipe;
    uint32_t vertex_count;
    uint64_t edge_count;
    const char *file; /* "instances/NAME.EXT.gz" */
    char sha256[SPANSET_HASH_TEXT_SIZE];
    char fingerprint[SPANSET_HASH_TEXT_SIZE];
    const spanset_format *format;
    graph_kind kind;
    /* The tables of release 1 lack these two, and opening a dataset takes them from its files. */
    spanset_network network;
    char network_fingerprint[SPANSET_HASH_TEXT_SIZE]; /* "" for an undirected graph */
    spanset_features features; /* zeroed for a large graph, and in the tables of release 1 */
    uint64_t line;             /* in its table */

    result_row *results; /* by problem, then bound */
    size_t result_count;
} instance_row;

static inline bool instance_has_features(const instance_row *row) {
    return row->features.size != 0;
}

/* The one that a certificate for the task has. */
static inline const char *instance_fingerprint(const instance_row *row, spanset_task task) {
    return problem_is_of_flows(task.problem) ? row->network_fingerprint : row->fingerprint;
}

static inline bool instance_is_directed(const instance_row *row) {
    return row->kind == KIND_DIRECTED || row->network_fingerprint[0] != '\0';
}

/* Whether the row is of a directed graph, and has yet to learn what network that is. */
static inline bool instance_lacks_network(const instance_row *row) {
    return row->kind == KIND_DIRECTED && row->network_fingerprint[0] == '\0';
}

/* Row i belongs to manifest->instances[i]. While any thread may store a solution, read the results
 * only through dataset_result. */
typedef struct dataset {
    const char *directory; /* or the archive's path */
    const file_source *source;
    spanset_manifest *manifest;
    instance_row *instances;
    size_t instance_count;
    text_pool credits; /* of the rows of results */
    struct dataset_state *state;
} dataset;

typedef enum dataset_access {
    DATASET_READ,   /* as it stands, whatever others are doing */
    DATASET_UPDATE, /* solutions may be stored, beside other processes that do the same */
    DATASET_FROZEN, /* read, while no process may change it */
    DATASET_BUILD   /* as for updates, by a builder that already holds its own lock */
} dataset_access;

/* Opens a fully built dataset. A folder that is no dataset, is unfinished, or is in use in a way
 * that conflicts is SPANSET_BAD_INPUT. */
spanset_status dataset_open(const char *directory, dataset_access access, dataset **opened,
                            spanset_error *error);

/* For reading only: a folder, or an archive. */
spanset_status dataset_open_stored(const char *path, const spanset_context *context,
                                   dataset **opened, spanset_error *error);

/* For reading only. It takes over the source, whatever the status. */
spanset_status dataset_open_source(file_source *source, dataset **opened, spanset_error *error);

/* Takes NULL too. Rows that were not merged are left for the next `certify` to recover. */
void dataset_close(dataset *data);

/* Reads an instance's graph, which the caller frees. A file that is missing or differs from its
 * row is SPANSET_REJECTED. Safe on several threads, as is everything below. */
spanset_status dataset_load_graph(const dataset *data, size_t instance, spanset_graph *graph,
                                  spanset_error *error);

/* Appends a certificate's text, unchecked. If there is none, `found` is false. */
spanset_status dataset_load_certificate(const dataset *data, size_t instance, spanset_task task,
                                        text_buffer *text, bool *found, spanset_error *error);

/* Copies a task's row of results. Returns false if there is none. */
bool dataset_result(const dataset *data, size_t instance, spanset_task task, result_row *row);

/* Stores whatever in a solution, tree, flow or proof, is better than the stored certificate.
 * `graph` is the instance's. `improved` may be NULL. Needs the right to update. */
spanset_status dataset_offer(dataset *data, size_t instance, const spanset_graph *graph,
                             const spanset_solution *solution, bool *improved,
                             spanset_error *error);

/* The same for a tree found elsewhere. A wrong tree is SPANSET_REJECTED. */
spanset_status dataset_offer_tree(dataset *data, size_t instance, const spanset_graph *graph,
                                  spanset_task task, const spanset_tree *tree, bool *improved,
                                  spanset_error *error);

/* And for a flow. */
spanset_status dataset_offer_flow(dataset *data, size_t instance, const spanset_graph *graph,
                                  spanset_task task, const spanset_flow *flow, bool *improved,
                                  spanset_error *error);

/* Writes this process's new rows to results.csv, and takes in those of other processes. Offers do
 * this every few seconds; do it once more after the last. */
spanset_status dataset_merge(dataset *data, spanset_error *error);

#endif
