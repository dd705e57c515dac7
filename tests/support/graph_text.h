/* Reading and writing graphs in memory, and keeping what was said about it. */
#ifndef SPANSET_TESTS_GRAPH_TEXT_H
#define SPANSET_TESTS_GRAPH_TEXT_H

#include "base/text.h"

#include <spanset/format.h>

/* A zeroed one is empty. */
typedef struct reading {
    spanset_status status;
    spanset_error error;
    spanset_graph graph;
    const char *format;
    char fingerprint[SPANSET_HASH_TEXT_SIZE];
    text_buffer warnings;
} reading;

reading read_graph_text(const char *text, size_t length, const char *name,
                        const spanset_read_options *options);
void reading_free(reading *result);

/* Appends to `text` and to `warnings`. */
spanset_status write_graph_text(const spanset_graph *graph, const spanset_write_options *options,
                                text_buffer *text, text_buffer *warnings, spanset_error *error);

/* Appends all that the graph holds, as in "3: 1-2=5 2-3=0.5 | a b c | bounds 1 2 1". Vertices count
 * from 1, arcs are "1>2", and capacities follow as "[lower,upper]". Edges are sorted as text. */
void describe_graph(const spanset_graph *graph, text_buffer *text);

#endif
