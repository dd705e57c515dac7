#include "graph/merge.h"

#include "base/huge_pages.h"
#include "base/numbers.h"
#include "base/random.h"
#include "graph/edge_rows.h"
#include "graph/pairs.h"
#include "graph/simple.h"

#include <stdlib.h>

#define REMOVED UINT32_MAX /* in place of an edge's first end */

static void move_numbers(spanset_graph *graph, size_t to, size_t from) {
    numbers_move(&graph->weights, to, from);
    numbers_move(&graph->capacities, to, from);
    numbers_move(&graph->lower_capacities, to, from);
}

static bool is_kept(spanset_edge edge) {
    return edge.u != REMOVED;
}

static bool is_no_loop(spanset_edge edge) {
    return edge.u != edge.v;
}

static bool is_forward(spanset_edge edge) {
    return edge.u <= edge.v;
}

/* Returns how many edges went. */
static inline uint64_t keep_edges(spanset_graph *graph, bool (*wanted)(spanset_edge)) {
    const size_t count = (size_t)graph->edge_count;
    size_t kept = 0;
    while (kept < count && wanted(graph->edges[kept])) {
        kept++;
    }
    for (size_t index = kept; index < count; index++) {
        const spanset_edge edge = graph->edges[index];
        graph->edges[kept] = edge;
        move_numbers(graph, kept, index);
        kept += wanted(edge);
    }
    graph->edge_count = kept;
    return count - kept;
}

static void merge_pair(spanset_graph *graph, size_t first, size_t repeat, merge_counts *counts) {
    const bool opposite = graph->edges[repeat].u != graph->edges[first].u;
    const int order =
        numbers_present(&graph->weights) ? numbers_compare(&graph->weights, repeat, first) : 0;
    counts->opposite += opposite;
    counts->parallel += !opposite;
    counts->unequal += order != 0;
    if (order < 0) {
        move_numbers(graph, first, repeat);
    }
    graph->edges[repeat].u = REMOVED;
}

/* Merges the repeats in each row, or without `origins` only tells whether there are any. */
static spanset_status visit_repeats(spanset_graph *graph, bool with_origins, bool *found,
                                    merge_counts *counts, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    edge_rows rows = {0};
    uint32_t *seen_before = NULL; /* one past the place where each vertex was first in a row */
    *found = false;
    TRY(edge_rows_make(graph, graph->directed ? ROW_OF_TAIL : ROW_OF_LESSER_END, with_origins,
                       &rows, error));
    TRY(ALLOCATE_LARGE(seen_before, graph->vertex_count, error));
    for (uint32_t row = 0; row < rows.count && (with_origins || !*found); row++) {
        for (uint32_t place = rows.first[row]; place < rows.first[row + 1]; place++) {
            uint32_t *seen = &seen_before[rows.others[place]];
            if (*seen <= rows.first[row]) {
                *seen = place + 1;
                continue;
            }
            *found = true;
            if (with_origins) {
                merge_pair(graph, rows.origins[*seen - 1], rows.origins[place], counts);
            }
        }
    }
done:
    free(seen_before);
    edge_rows_free(&rows);
    return status;
}

/* Most programs write edges in one of these two orders, which leave no room for a repeat. */
static bool ascends_by_either_end(const spanset_graph *graph) {
    uint64_t previous = 0;
    bool by_first = true;
    bool by_second = true;
    for (size_t index = 0; index < graph->edge_count && (by_first || by_second); index++) {
        const spanset_edge edge = graph->edges[index];
        const spanset_edge pair = graph->directed ? edge : pair_ordered(edge.u, edge.v);
        const uint64_t key = (uint64_t)pair.u << 32 | pair.v;
        by_first &= key > previous;
        by_second &= (key << 32 | key >> 32) > (previous << 32 | previous >> 32);
        previous = key;
    }
    return by_first || by_second;
}

spanset_status graph_has_parallel_edges(const spanset_graph *graph, bool *found,
                                        spanset_error *error) {
    spanset_graph unchanged = *graph;
    *found = false;
    return ascends_by_either_end(graph)
               ? SPANSET_OK
               : visit_repeats(&unchanged, false, found, &(merge_counts){0}, error);
}

spanset_status graph_merge_edges(spanset_graph *graph, unsigned what, merge_counts *counts,
                                 spanset_error *error) {
    *counts = (merge_counts){0};
    if (what == 0 || graph_is_sorted_simple(graph)) {
        return SPANSET_OK;
    }
    if (what & MERGE_LOOPS) {
        counts->loops = keep_edges(graph, is_no_loop);
    }
    bool found = false;
    if (what & MERGE_PARALLEL) {
        PASS(graph_has_parallel_edges(graph, &found, error));
    }
    if (found) {
        PASS(visit_repeats(graph, true, &found, counts, error));
        keep_edges(graph, is_kept);
    }
    return SPANSET_OK;
}

/* An arc's and its opposite's add up to 0. */
static inline uint64_t signed_hash(const spanset_graph *graph, size_t index) {
    const spanset_edge arc = graph->edges[index];
    const spanset_edge pair = pair_ordered(arc.u, arc.v);
    uint64_t hash = splitmix_finalise((uint64_t)pair.u << 32 | pair.v);
    if (numbers_present(&graph->weights)) {
        const spanset_decimal weight = numbers_at(&graph->weights, index);
        hash = splitmix_finalise(hash ^ weight.magnitude) +
               (uint64_t)(2 * weight.exponent + weight.negative);
    }
    return (hash << 1 | 1) * (uint64_t)((arc.u < arc.v) - (arc.u > arc.v));
}

bool graph_is_symmetric(const spanset_graph *graph) {
    uint64_t balance = 0;
    for (size_t index = 0; index < graph->edge_count; index++) {
        balance += signed_hash(graph, index);
    }
    return balance == 0;
}

/* The least vertex at which the arcs do not cancel: as their lesser end if `lesser` is REMOVED,
 * and otherwise as the greater end of those whose lesser end it is. */
static spanset_status find_unbalanced(const spanset_graph *graph, uint32_t lesser, uint32_t *vertex,
                                      spanset_error *error) {
    uint64_t *balances = NULL;
    PASS(ALLOCATE_LARGE(balances, graph->vertex_count, error));
    for (size_t index = 0; index < graph->edge_count; index++) {
        const spanset_edge pair = pair_ordered(graph->edges[index].u, graph->edges[index].v);
        if (lesser == REMOVED || lesser == pair.u) {
            balances[lesser == REMOVED ? pair.u : pair.v] += signed_hash(graph, index);
        }
    }
    for (*vertex = 0; *vertex < graph->vertex_count && balances[*vertex] == 0;) {
        ++*vertex;
    }
    free(balances);
    return SPANSET_OK;
}

spanset_status graph_find_one_way_arc(const spanset_graph *graph, size_t *arc,
                                      spanset_error *error) {
    spanset_edge wanted;
    PASS(find_unbalanced(graph, REMOVED, &wanted.u, error));
    PASS(find_unbalanced(graph, wanted.u, &wanted.v, error));
    for (*arc = 0; *arc + 1 < graph->edge_count; ++*arc) {
        const spanset_edge pair = pair_ordered(graph->edges[*arc].u, graph->edges[*arc].v);
        if (pair.u == wanted.u && pair.v == wanted.v) {
            break;
        }
    }
    return SPANSET_OK;
}

void graph_fold_arcs(spanset_graph *graph) {
    keep_edges(graph, is_forward);
}
