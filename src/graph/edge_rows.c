#include "graph/edge_rows.h"

#include "base/huge_pages.h"
#include "base/pool.h"
#include "base/sort.h"

#include <stdlib.h>

enum {
    LOOK_AHEAD = 16, /* edges between asking for a cache line and needing it */
    SHORT_ROW = 48,  /* up to here, counting smaller entries beats a radix sort */
    ROWS_PER_TASK = 1 << 14
};

/* The edge with the end that lists it first. */
static inline spanset_edge listed(spanset_edge edge, row_end end) {
    const uint32_t lesser = edge.u < edge.v ? edge.u : edge.v;
    const uint32_t row = end == ROW_OF_LESSER_END    ? lesser
                         : end == ROW_OF_GREATER_END ? edge.u ^ edge.v ^ lesser
                                                     : edge.u;
    return (spanset_edge){row, edge.u ^ edge.v ^ row};
}

static inline void place_edge(const edge_rows *rows, uint32_t row, uint32_t other, size_t origin) {
    const uint32_t place = rows->first[row + 1]++;
    rows->others[place] = other;
    if (rows->origins != NULL) {
        rows->origins[place] = (uint32_t)origin;
    }
}

spanset_status edge_rows_make(const spanset_graph *graph, row_end end, bool with_origins,
                              edge_rows *rows, spanset_error *error) {
    *rows = (edge_rows){.count = graph->vertex_count};
    if (graph->edge_count > EDGE_ROWS_MAX_EDGES) {
        return FAIL(error, SPANSET_BAD_INPUT, "the graph passes the limit of %d stored edges",
                    EDGE_ROWS_MAX_EDGES);
    }
    const size_t count = (size_t)graph->edge_count;
    const bool both = end == ROW_OF_BOTH_ENDS;
    const uint64_t places = (both ? 2 : 1) * graph->edge_count;
    PASS(ALLOCATE_LARGE(rows->first, (uint64_t)rows->count + 2, error));
    PASS(ALLOCATE_LARGE(rows->others, places + 1, error));
    PASS(with_origins ? ALLOCATE_LARGE(rows->origins, places, error) : SPANSET_OK);

    /* Counted two entries late, first[v + 1] is v's start, and placing moves it on to v's end. */
    uint32_t *counts = rows->first + 2;
    for (size_t index = 0; index < count; index++) {
        const spanset_edge edge = listed(graph->edges[index], end);
        counts[edge.u]++;
        if (both) {
            counts[edge.v]++;
        }
    }
    for (uint32_t row = 1; row < rows->count; row++) {
        counts[row] += counts[row - 1];
    }
    for (size_t index = 0; index < count; index++) {
        if (index + (size_t)2 * LOOK_AHEAD < count) {
            const spanset_edge *soon = &graph->edges[index + LOOK_AHEAD];
            __builtin_prefetch(&rows->first[listed(soon[LOOK_AHEAD], end).u + 1], 1);
            __builtin_prefetch(&rows->others[rows->first[listed(*soon, end).u + 1]], 1);
        }
        const spanset_edge edge = listed(graph->edges[index], end);
        place_edge(rows, edge.u, edge.v, index);
        if (both) {
            place_edge(rows, edge.v, edge.u, index);
        }
    }
    return SPANSET_OK;
}

/* Each entry goes to the place given by how many precede it. No branch depends on the data. */
static void sort_short_row(uint32_t *others, uint32_t *origins, size_t length) {
    uint64_t keys[SHORT_ROW];
    uint32_t old_origins[SHORT_ROW];
    for (size_t entry = 0; entry < length; entry++) {
        keys[entry] = (uint64_t)others[entry] << 32 | entry;
        old_origins[entry] = origins != NULL ? origins[entry] : 0;
    }
    for (size_t entry = 0; entry < length; entry++) {
        size_t place = 0;
        for (size_t rival = 0; rival < length; rival++) {
            place += keys[rival] < keys[entry];
        }
        others[place] = (uint32_t)(keys[entry] >> 32);
        if (origins != NULL) {
            origins[place] = old_origins[entry];
        }
    }
}

typedef struct row_entry {
    uint32_t other;
    uint32_t origin;
} row_entry;

static int64_t other_end(const void *entry, const void *context) {
    (void)context;
    return ((const row_entry *)entry)->other;
}

/* `spare` has room for twice the row. */
static void sort_long_row(uint32_t *others, uint32_t *origins, size_t length, uint32_t greatest,
                          row_entry *spare) {
    for (size_t entry = 0; entry < length; entry++) {
        spare[entry] = (row_entry){others[entry], origins != NULL ? origins[entry] : 0};
    }
    const row_entry *sorted =
        radix_sort_bits(spare, spare + length, length, (radix_order){sizeof *spare, other_end}, 0,
                        bit_length(greatest));
    for (size_t entry = 0; entry < length; entry++) {
        others[entry] = sorted[entry].other;
        if (origins != NULL) {
            origins[entry] = sorted[entry].origin;
        }
    }
}

static bool ascends(const uint32_t *others, size_t length) {
    size_t entry = 1;
    while (entry < length && others[entry - 1] <= others[entry]) {
        entry++;
    }
    return entry >= length;
}

static spanset_status sort_rows(void *shared, uint64_t task, uint32_t slot, spanset_error *error) {
    (void)slot;
    const edge_rows *rows = shared;
    spanset_status status = SPANSET_OK;
    row_entry *spare = NULL;
    size_t capacity = 0;
    const uint64_t stop = (task + 1) * ROWS_PER_TASK;
    for (uint64_t row = task * ROWS_PER_TASK; row < stop && row < rows->count; row++) {
        const size_t length = rows->first[row + 1] - rows->first[row];
        uint32_t *others = rows->others + rows->first[row];
        uint32_t *origins = rows->origins != NULL ? rows->origins + rows->first[row] : NULL;
        if (ascends(others, length)) {
            continue;
        }
        if (length <= SHORT_ROW) {
            sort_short_row(others, origins, length);
        } else {
            TRY(RESERVE(spare, capacity, (uint64_t)2 * length, error));
            sort_long_row(others, origins, length, rows->count - 1, spare);
        }
    }
done:
    free(spare);
    return status;
}

spanset_status edge_rows_sort(edge_rows *rows, uint32_t threads, spanset_error *error) {
    const uint64_t tasks = ((uint64_t)rows->count + ROWS_PER_TASK - 1) / ROWS_PER_TASK;
    return pool_for(threads, tasks, sort_rows, rows, error);
}

void edge_rows_free(edge_rows *rows) {
    free(rows->first);
    free(rows->others);
    free(rows->origins);
    *rows = (edge_rows){0};
}
