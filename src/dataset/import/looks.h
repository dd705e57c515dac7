/* Telling the graphs in a folder from what lies beside them. Reading alone cannot: a damaged graph
 * does not read, and a README of two words a line reads as an edge list. */
#ifndef SPANSET_DATASET_IMPORT_LOOKS_H
#define SPANSET_DATASET_IMPORT_LOOKS_H

#include <spanset/graph.h>

typedef enum file_looks {
    LOOKS_GRAPH,    /* by its name, a signature, or its numbers */
    LOOKS_TABLE,    /* of words, which may or may not be the ends of edges */
    LOOKS_PROSE,    /* but may be a table of long names */
    LOOKS_DOCUMENT, /* by its name, or as prose */
    LOOKS_UNKNOWN
} file_looks;

/* Goes by the name and the start of the file. One that cannot be read is SPANSET_BAD_INPUT. */
spanset_status judge_file(const char *path, file_looks *looks, spanset_error *error);

/* Whether what a table of words gave is too loose to be meant as a graph: no two edges meet. */
bool is_list_of_pairs(const spanset_graph *graph);

#endif
