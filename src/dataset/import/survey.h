/* Finding the graphs under some paths, and reading each once to be sure of it. */
#ifndef SPANSET_DATASET_IMPORT_SURVEY_H
#define SPANSET_DATASET_IMPORT_SURVEY_H

#include "dataset/dataset.h"
#include "dataset/import/walk.h"

/* Reaching a graph means reading all those before it, so the time grows with the square. */
#define SURVEY_MAX_GRAPHS_IN_FILE 1000

typedef struct found_graph {
    spanset_read_options reading; /* that give it */
    /* The survey fills in the format, the sizes and the kind, and survey_name the name. */
    instance_row row;
} found_graph;

typedef enum file_verdict {
    FILE_TAKEN,
    FILE_DOCUMENT, /* skipped with a note */
    FILE_DOUBTFUL, /* skipped with a warning */
    FILE_DAMAGED
} file_verdict;

typedef struct surveyed_file {
    const char *path;
    const char *label;
    file_verdict verdict;
    char *reason;                        /* of a doubtful or damaged one, behind its path */
    char sha256[SPANSET_HASH_TEXT_SIZE]; /* for `open_file` to fill */
    found_graph *graphs;
    size_t graph_count;
    size_t graph_capacity;
} surveyed_file;

/* The two functions may be NULL, and are called on several threads. SPANSET_BAD_INPUT from either
 * counts as damage to the file. */
typedef struct survey_plan {
    walk_plan walk;
    spanset_read_options reading;
    void *user;
    /* Comes before a file is read, and may clear `wanted` to take it unread. */
    spanset_status (*open_file)(void *user, surveyed_file *file, bool *wanted,
                                spanset_error *error);
    spanset_status (*examine)(void *user, const surveyed_file *file, found_graph *found,
                              const spanset_graph *graph, spanset_error *error);
} survey_plan;

/* A zeroed one is empty. */
typedef struct survey {
    file_list walked;
    surveyed_file *files;
    size_t file_count;
    size_t skipped_count;
} survey;

/* Tells the context of each file that it skips, but not what the readers say. A damaged graph, and
 * finding none, are SPANSET_BAD_INPUT. After an interruption it succeeds, and the survey is of no
 * use. Free it in any case. */
spanset_status survey_run(const survey_plan *plan, const spanset_context *context, survey *found,
                          spanset_error *error);

/* Names each graph that has no name yet, avoiding and adding to `taken`. */
spanset_status survey_name(survey *found, name_index *taken, spanset_error *error);

void survey_free(survey *found);

#endif
