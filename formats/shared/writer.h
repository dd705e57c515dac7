/* What a format's writer works with. The graph that it gets holds only what the format can. */
#ifndef SPANSET_FORMATS_WRITER_H
#define SPANSET_FORMATS_WRITER_H

#include "base/memory.h"
#include "base/numbers.h"
#include "formats/format.h"
#include "formats/shared/concerns.h"
#include "graph/edge_blocks.h"
#include "graph/edge_rows.h"
#include "io/output.h"

struct writer {
    spanset_graph graph; /* borrows from the caller's graph, or from `copy` */
    spanset_graph copy;
    const format_entry *format;
    unsigned holds; /* of this graph */
    output *out;
    const spanset_context *context;
    spanset_error *error;
    bool strict;
    format_rules rules;
    concerns losses;

    /* How edges name their ends: by their labels if there are any, and otherwise by number. */
    uint32_t first_number;
    text_buffer labels;
    size_t *label_starts;
    size_t longest_label;
};

#define LOSE(to, ...) concern_warn(&(to)->losses, __VA_ARGS__)
#define CANNOT_WRITE(to, ...)                                                                      \
    FAIL_AT((to)->error, SPANSET_BAD_INPUT, output_name((to)->out), 0, __VA_ARGS__)

/* Fails under --strict if anything is lost. A writer calls it before it writes its first byte. */
spanset_status writer_start(writer *to);

/* Gives the writer its own stored edges, which it may then change. */
spanset_status writer_own_edges(writer *to);

/* The same, only if the edges are implicit. */
spanset_status writer_store_edges(writer *to);

/* For each vertex, its lesser neighbours in ascending order. */
spanset_status writer_sorted_rows(writer *to, edge_rows *rows);

spanset_status writer_has_parallel_arcs(writer *to, bool *found);

/* Gives each edge the weight 1 if it has none, and reports that. */
spanset_status writer_need_weights(writer *to);

/* Whether the graph has every edge or arc. It must have no loop or parallel edge. */
bool writer_is_complete(const writer *to);

/* For a matrix, which shows direction only by being asymmetric. */
void writer_lose_symmetric_direction(writer *to);

/* The graph's metric, or else one that gives exactly its edges from its coordinates, or NONE. */
spanset_status writer_find_metric(writer *to, spanset_metric *metric);

/* Whether the vertices have names, and no two are the same or any empty. */
spanset_status writer_has_distinct_names(writer *to, bool *distinct);

/* Makes each name, as `escape` writes it, its vertex's label. */
typedef void (*name_escape)(output *out, const char *name);
spanset_status writer_label_by_names(writer *to, name_escape escape);

/* Writes a name in quotes, with the escapes of C. */
void write_quoted(output *out, const char *name);

/* Writes a vertex's label or number. */
void write_vertex(writer *to, uint32_t vertex);

static inline void write_number(writer *to, const char *before, const spanset_numbers *column,
                                size_t index) {
    output_add(to->out, before);
    output_add_decimal(to->out, numbers_at(column, index));
}

/* Writes each of a vertex's coordinates after a blank. */
void write_coordinates(writer *to, uint32_t vertex);

/* Writes each edge as the pattern says, on several threads: print_edges.c. In it, $u and $v are the
 * ends, $< and $> the lesser and the greater, $w the weight, $c the capacity and $l the lower one.
 */
spanset_status write_edges(writer *to, const char *pattern);

/* The same for patterns that were put together, which this frees. Unless it is empty, the second
 * is for the arcs without a limit, in a graph that has capacities. */
spanset_status write_edges_built(writer *to, text_buffer *pattern, text_buffer *unlimited);

#endif
