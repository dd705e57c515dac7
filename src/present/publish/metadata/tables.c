#include "present/publish/metadata/tables.h"

#include "dataset/dataset.h"
#include "dataset/store/feature_counts.h"
#include "io/csv.h"

#include <string.h>

const published_table published_tables[TABLE_COUNT] = {
    {"instances", INSTANCES_FILE, "Each instance's parameters, seed, size and hashes.", NULL},
    {"results", RESULTS_FILE, "What the certificates prove, for each instance and problem.",
     "instances"}};

static const table_column known_columns[] = {
    {KEY_COLUMN, COLUMN_TEXT, "The instance's name."},
    {"family", COLUMN_TEXT, "The generator that made it, or 'import'."},
    {"parameters", COLUMN_TEXT, "The generator's settings, as key=value words."},
    {"seed", COLUMN_INTEGER, "The generator's seed."},
    {"vertices", COLUMN_INTEGER, "The number of vertices."},
    {"edges", COLUMN_INTEGER, "The number of edges."},
    {"file", COLUMN_TEXT, "The path of the graph's gzipped file."},
    {"sha256", COLUMN_TEXT, "The SHA-256 of the file's uncompressed bytes."},
    {"fingerprint", COLUMN_TEXT, "A hash of the graph itself, the same in any file format."},
    {"fidelity", COLUMN_TEXT, "How it stands to a paper's: identical, same-model or fitted."},
    {"format", COLUMN_TEXT, "The format of its file."},
    {"kind", COLUMN_TEXT, "Whether the graph is directed, or has degree bounds of its own."},
    {"mst_weight", COLUMN_NUMBER, "The weight of a minimum spanning forest."},
    {"isohash", COLUMN_TEXT, "A hash of the graph that renumbering its vertices does not change."},
    {"network", COLUMN_TEXT, "The flow problem that a network poses."},
    {"network_fingerprint", COLUMN_TEXT,
     "A hash of a directed graph with its supplies and capacities, the same in any file format."},
    {"problem", COLUMN_TEXT, "The short name of the problem."},
    {"bound", COLUMN_INTEGER,
     "Every vertex's degree bound; empty for none, or for the graph's own."},
    {"status", COLUMN_TEXT, "optimal, feasible, infeasible or unknown."},
    {"value", COLUMN_NUMBER, "The value of the best tree known."},
    {"lower_bound", COLUMN_NUMBER, "A proved lower bound on the optimum."},
    {"upper_bound", COLUMN_NUMBER, "A proved upper bound on the optimum, where that is a maximum."},
    {"effort", COLUMN_INTEGER, "The number of words in the proof."},
    {"credit", COLUMN_TEXT, "Who handed in the tree or the proof."}};

/* These take the place of those above where a dataset has flows. */
static const table_column columns_with_flows[] = {
    {"edges", COLUMN_INTEGER, "The number of edges, or of a network's arcs."},
    {"fingerprint", COLUMN_TEXT,
     "A hash of the graph without directions, capacities or supplies, the same in any file "
     "format."},
    {"bound", COLUMN_INTEGER,
     "Every vertex's degree bound; empty for none, as for any flow, or for the graph's own."},
    {"status", COLUMN_TEXT, "optimal, feasible, infeasible, unbounded or unknown."},
    {"value", COLUMN_NUMBER, "The value of the best solution known."},
    {"credit", COLUMN_TEXT, "Who handed in the solution or the proof."}};

/* A user may have added a column of notes. */
static table_column column_called(const char *name, unsigned subjects) {
    for (size_t index = 0; (subjects & OF_FLOWS) != 0 && index < COUNT_OF(columns_with_flows);
         index++) {
        if (strcmp(name, columns_with_flows[index].name) == 0) {
            return columns_with_flows[index];
        }
    }
    for (size_t index = 0; index < COUNT_OF(known_columns); index++) {
        if (strcmp(name, known_columns[index].name) == 0) {
            return known_columns[index];
        }
    }
    for (size_t index = 0; index < FEATURE_COUNTS; index++) {
        if (strcmp(name, feature_counts[index].name) == 0) {
            return (table_column){name, COLUMN_INTEGER, feature_counts[index].meaning};
        }
    }
    return (table_column){name, COLUMN_TEXT, ""};
}

json_t *table_describe_columns(const published_table *table, const member *file, unsigned subjects,
                               column_describer describe) {
    spanset_error error;
    input *in = NULL;
    csv_table header = {0};
    json_t *list = NULL;
    if (input_open_memory(file->path, file->made.bytes, strcspn(file->made.bytes, "\n"), INPUT_TEXT,
                          &in, &error) == SPANSET_OK &&
        csv_read(in, &header, &error) == SPANSET_OK) {
        list = json_array();
    }
    for (size_t index = 0; list != NULL && index < header.column_count; index++) {
        const table_column column = column_called(csv_heading(&header, index), subjects);
        list = list_with(list, describe(table, &column));
    }
    csv_free(&header);
    input_close(in);
    return list;
}
