/* Inequalities named by vertex sets, so that each can be written out on any set of edges. */
#ifndef SPANSET_SOLVE_DCMST_CUTS_H
#define SPANSET_SOLVE_DCMST_CUTS_H

#include "base/memory.h"
#include "solve/search/program.h"

/* A cut is one fact, or half the sum of several. It is stored as its number of facts, and then for
 * each its kind, its number of vertices, and those. A cut is known by the place where it starts. */
typedef struct cut_list {
    uint32_t *words;
    size_t length, capacity;
    size_t newest;
} cut_list;

spanset_status cut_begin(cut_list *cuts, spanset_error *error);
spanset_status cut_add_fact(cut_list *cuts, fact_kind kind, const uint32_t *set, uint32_t size,
                            spanset_error *error);
spanset_status cut_copy(cut_list *cuts, const uint32_t *cut, spanset_error *error);
size_t cut_length(const uint32_t *cut);

/* The kind of its first fact. */
static inline fact_kind cut_kind(const uint32_t *cut) {
    return (fact_kind)cut[1];
}

/* Whether it holds for every spanning tree, whatever the bounds. */
static inline bool cut_is_of_trees(const uint32_t *cut) {
    return cut[0] == 1 && cut_kind(cut) != FACT_BOUND;
}

/* Spells it as a fact, into an empty buffer. */
void cut_write(const uint32_t *cut, text_buffer *text);

/* A cut as a row on one graph's edges: the terms sum to at least `least`. */
typedef struct cut_row {
    const tree_instance *graph;
    term *terms;
    uint32_t term_count;
    int64_t least;
    uint32_t *place_of_edge; /* among the terms, plus 1 */
    uint8_t *in_set;
} cut_row;

void cut_row_open(cut_row *expanded, const tree_instance *graph, arena *memory);
void cut_expand(const uint32_t *cut, cut_row *expanded);

#endif
