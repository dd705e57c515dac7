/* Looking up tasks and their results, and choosing a part of a set. docs/query.md has the columns
 * and the syntax of conditions.
 *
 * A bundle is the folder that holds spanset's manifests/ and datasets/; `pkg-config
 * --variable=bundle spanset` prints it. */
#ifndef SPANSET_QUERY_H
#define SPANSET_QUERY_H

#include <spanset/dataset.h>
#include <spanset/format.h>

/* Later releases may add fields at the end. NULL, like a zeroed one, asks for everything. */
typedef struct spanset_query_options {
    size_t size;        /* the caller zeroes the structure, and sets this to its sizeof */
    const char *bundle; /* NULL: there are no bundled sets */
    /* Names of bundled sets, datasets' folders and archives to search; with none of these, every
     * bundled set. Any other source is a graph's file, and only those graphs' rows are then given.
     */
    const char *const *sources;
    size_t source_count;
    const spanset_read_options *reading; /* of those files; or NULL */
    spanset_selection selection;         /* its shard must be zero */
    const char *where;                   /* as in "n <= 30 and family = genmax" */
    const char *sort;                    /* as in "gap,-effort", where '-' is descending */
    uint64_t limit;                      /* on the rows; 0: none */
    const char *columns; /* as in "instance,value", or "all"; NULL: all, unless `brief` */
    bool brief;          /* only the main columns, and those that `where` and `sort` name */
} spanset_query_options;

/* A row for each task, and one for an instance that has none. Any number of threads may read it. */
typedef struct spanset_table spanset_table;

/* It belongs to the table. The library may add fields at its end. */
typedef struct spanset_heading {
    const char *name;
    bool is_numeric; /* its cells are exact decimals, or empty */
} spanset_heading;

/* Reads the sets' tables, builds nothing and checks no certificate. Time is linear in their size,
 * but for sorting. Finding no row is no failure. A graph that is in no set gets a warning, which
 * names any instance with the same isohash. */
SPANSET_API spanset_status spanset_query(const spanset_query_options *options,
                                         const spanset_context *context, spanset_table **table,
                                         spanset_error *error);

/* Takes NULL too. */
SPANSET_API void spanset_table_free(spanset_table *table);

SPANSET_API size_t spanset_table_row_count(const spanset_table *table);

/* NULL past the last. */
SPANSET_API const spanset_heading *spanset_table_heading_at(const spanset_table *table,
                                                            size_t index);

#define SPANSET_CELL_SIZE 64

/* A cell's text, which is in `room` or belongs to the table. It is "" if the cell is empty, and
 * NULL if the table has no such cell. */
SPANSET_API const char *spanset_table_cell(const spanset_table *table, size_t row, size_t column,
                                           char room[SPANSET_CELL_SIZE]);

/* Sets `text` to a row's certificate, unchecked, from malloc and followed by a NUL; or to NULL if
 * it has none. */
SPANSET_API spanset_status spanset_table_read_certificate(const spanset_table *table, size_t row,
                                                          char **text, size_t *length,
                                                          spanset_error *error);

/* Writes the rows' certificates into a folder, as INSTANCE.TASK.cert, if `path` is one or ends in
 * '/'. Each set gets a folder of its own there if there are several. Otherwise the rows must be of
 * one graph and task, and `path` is a file, gzipped if it ends in ".gz", or "-". To have none to
 * write is SPANSET_BAD_INPUT, and so is a path among those that were searched. */
SPANSET_API spanset_status spanset_table_save_certificates(const spanset_table *table,
                                                           const char *path,
                                                           const spanset_context *context,
                                                           spanset_error *error);

/* Later releases may add fields at the end. */
typedef struct spanset_subset_options {
    size_t size;         /* the caller zeroes the structure, and sets this to its sizeof */
    const char *records; /* as in spanset_build_options; or NULL */
    const char *where;   /* an instance is chosen if any of its tasks meets this */
    const char *sort;    /* with a limit: which come first */
    uint64_t limit;      /* on the instances; 0: none */
} spanset_subset_options;

/* Makes the manifest of a part of a set, which lists its instances by name and says what it is a
 * subset of. Results and features come from the records, or from the dataset whose manifest this
 * is. Any other instance is generated in memory if the choice depends on its graph. To choose no
 * instance is SPANSET_BAD_INPUT. */
SPANSET_API spanset_status spanset_manifest_subset(const spanset_manifest *manifest,
                                                   const spanset_subset_options *options,
                                                   const spanset_context *context,
                                                   spanset_manifest **subset, spanset_error *error);

#endif
