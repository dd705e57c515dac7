/* The ascending list of all pairs u < v of vertices, and positions in it. */
#ifndef SPANSET_GRAPH_PAIRS_H
#define SPANSET_GRAPH_PAIRS_H

#include <spanset/graph.h>

static inline uint64_t pair_count(uint32_t vertex_count) {
    return (uint64_t)vertex_count * ((uint64_t)vertex_count - 1) / 2;
}

static inline uint64_t pairs_before_row(uint32_t vertex_count, uint32_t row) {
    return (uint64_t)row * (vertex_count - 1) - pair_count(row);
}

static inline uint64_t pair_position(uint32_t vertex_count, spanset_edge pair) {
    return pairs_before_row(vertex_count, pair.u) + (pair.v - pair.u - 1);
}

/* Takes logarithmic time. */
static inline spanset_edge pair_at(uint32_t vertex_count, uint64_t position) {
    uint32_t low = 0;
    uint32_t high = vertex_count - 1;
    while (high - low > 1) {
        const uint32_t middle = low + (high - low) / 2;
        if (pairs_before_row(vertex_count, middle) <= position) {
            low = middle;
        } else {
            high = middle;
        }
    }
    return (spanset_edge){low,
                          low + 1 + (uint32_t)(position - pairs_before_row(vertex_count, low))};
}

/* Finds the pairs at ascending positions faster than pair_at. Start from pair_walk_start. */
typedef struct pair_walk {
    uint32_t vertex_count;
    uint32_t row;
    uint64_t row_end; /* the first position beyond the row */
} pair_walk;

static inline pair_walk pair_walk_start(uint32_t vertex_count) {
    return (pair_walk){.vertex_count = vertex_count, .row_end = vertex_count - 1};
}

static inline spanset_edge pair_walk_to(pair_walk *walk, uint64_t position) {
    enum {
        FEW_ROWS = 32
    };
    const uint32_t vertex_count = walk->vertex_count;
    if (position >= walk->row_end + (uint64_t)FEW_ROWS * (vertex_count - walk->row)) {
        walk->row = pair_at(vertex_count, position).u;
        walk->row_end = pairs_before_row(vertex_count, walk->row + 1);
    }
    while (position >= walk->row_end) {
        walk->row++;
        walk->row_end += vertex_count - 1 - walk->row;
    }
    return (spanset_edge){walk->row, vertex_count - (uint32_t)(walk->row_end - position)};
}

static inline spanset_edge pair_ordered(uint32_t a, uint32_t b) {
    return (spanset_edge){a < b ? a : b, a < b ? b : a};
}

#endif
