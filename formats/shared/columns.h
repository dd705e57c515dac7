/* The numbers that a graph has for its vertices or its edges, under the names that we write. */
#ifndef SPANSET_FORMATS_COLUMNS_H
#define SPANSET_FORMATS_COLUMNS_H

#include "formats/shared/writer.h"

typedef struct named_column {
    char name[16];
    const char *placeholder;        /* of an edge's column, for write_edges */
    const spanset_numbers *numbers; /* of a vertex's column; NULL for the degree bounds */
    size_t stride;
    size_t offset;
    bool is_whole;
} named_column;

/* These give false past the last. Coordinates come first. */
bool vertex_column_at(const spanset_graph *graph, size_t index, named_column *column);
bool edge_column_at(const spanset_graph *graph, size_t index, named_column *column);

/* Each is written as `before`, its name, `between`, its value and `after`. */
typedef struct column_style {
    const char *before;
    const char *between; /* NULL leaves out the name */
    const char *after;
    const char *no_limit; /* in place of such an arc's capacity; NULL leaves the capacity out */
} column_style;

void write_vertex_columns(writer *to, uint32_t vertex, size_t first, const column_style *style);

/* Like write_edges, with the columns between the two parts of the pattern. */
spanset_status write_edges_with_columns(writer *to, const char *start, const column_style *style,
                                        const char *end);

#endif
