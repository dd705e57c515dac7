/* Many graphs at once: making a dataset of files, and converting a dataset or a folder.
 * docs/importing.md says how folders are searched, what is skipped, and how graphs are named.
 *
 * Options and summaries start with their size (docs/library.md), and may be NULL. Reading options
 * are given by name, as for spanset_read_options_set. */
#ifndef SPANSET_IMPORT_H
#define SPANSET_IMPORT_H

#include <spanset/dataset.h>
#include <spanset/format.h>
#include <spanset/keys.h>

/* What became of a file, or of one of its several graphs. It belongs to the library, and lasts for
 * the call that it is handed to. */
typedef struct spanset_import_entry {
    const char *path;
    const char *instance; /* NULL if the file was skipped */
    bool is_new;
} spanset_import_entry;

typedef struct spanset_import_options {
    size_t size;
    const spanset_setting *reading;
    size_t reading_count;
    const char *const *excluded; /* shell patterns of files and folders to leave out */
    size_t excluded_count;
    const char *name;   /* of a new dataset; NULL: after its folder */
    const char *format; /* to store the new instances in; NULL: their own, where that serves */
    /* Its patterns choose files, and its problems and bounds are what to certify of the new
     * instances. Its shard must be zero. */
    spanset_selection selection;
    const char *records; /* from which the graphs get their proofs, as in a build; or NULL */
    /* Receives every entry once the dataset is whole, in order and on the calling thread. */
    void (*report)(void *user, const spanset_import_entry *entry);
    void *user;
} spanset_import_options;

typedef struct spanset_import_summary {
    size_t size;
    uint64_t added;
    uint64_t kept;       /* graphs that the dataset had already */
    uint64_t skipped;    /* files that are no graphs */
    uint64_t instances;  /* that the dataset has now */
    uint64_t duplicates; /* among those: imports with the fingerprint of an earlier instance */
    bool is_finished;    /* false after an interruption, which leaves the counts 0 */
} spanset_import_summary;

/* Makes `directory` a dataset of the graphs in these files and folders, and writes its manifest. If
 * it has a manifest, every line of that stays, and the new graphs are added as a set. A damaged
 * graph is SPANSET_BAD_INPUT, and nothing is then written. Skipped files, duplicates and what the
 * readers say go to the context. If the call is interrupted or killed, make it again. */
SPANSET_API spanset_status spanset_import(const char *const *paths, size_t path_count,
                                          const char *directory,
                                          const spanset_import_options *options,
                                          const spanset_context *context,
                                          spanset_import_summary *summary, spanset_error *error);

typedef struct spanset_convert_options {
    size_t size;
    const char *format; /* to write; it must be given */
    const spanset_setting *reading;
    size_t reading_count;
    const char *const *excluded; /* in a plain folder, as for importing */
    size_t excluded_count;
    const char *const *patterns; /* shell patterns, one of which a graph's name must match */
    size_t pattern_count;
    const char *where; /* a condition that it must meet, or NULL */
    spanset_base base; /* as in spanset_write_options */
    bool gzip;
} spanset_convert_options;

typedef struct spanset_convert_summary {
    size_t size;
    uint64_t written;
    uint64_t skipped; /* files that are no graphs */
    bool is_finished; /* false after an interruption */
} spanset_convert_summary;

/* Whether the path is a folder or a tar archive, rather than one graph. */
SPANSET_API bool spanset_path_holds_many(const char *path);

/* Writes each graph of a dataset, its archive or a plain folder to `directory`, as NAME.EXTENSION.
 * Each file appears whole or not at all, and replaces any of that name. To write over an input, or
 * among a dataset's own files, is SPANSET_BAD_INPUT, as is a damaged graph in a plain folder;
 * nothing is then written. Each kind of warning or note is given once, at the end. */
SPANSET_API spanset_status spanset_convert_many(const char *source, const char *directory,
                                                const spanset_convert_options *options,
                                                const spanset_context *context,
                                                spanset_convert_summary *summary,
                                                spanset_error *error);

#endif
