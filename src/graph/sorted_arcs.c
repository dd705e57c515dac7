#include "graph/sorted_arcs.h"

#include "base/hash.h"
#include "base/memory.h"
#include "graph/edge_blocks.h"
#include "graph/varints.h"

#include <spanset/flow.h>

enum {
    MOST_ARC_BYTES = 7 * MOST_VARINT_BYTES,
    CHUNK_BYTES = 1 << 14,
    LOOK_AHEAD = 32 /* arcs between asking for a cache line and needing it */
};

typedef struct parallel_arc {
    const spanset_graph *graph;
    uint32_t origin;
} parallel_arc;

uint32_t capacity_places(const spanset_graph *graph) {
    const spanset_decimal *capacities = graph->capacities.decimals;
    int32_t places = (int32_t)numbers_places(&graph->lower_capacities, (size_t)graph->edge_count);
    for (size_t arc = 0; capacities != NULL && arc < graph->edge_count; arc++) {
        if (-capacities[arc].exponent > places && !arc_is_unlimited(graph, arc)) {
            places = -capacities[arc].exponent;
        }
    }
    return (uint32_t)places;
}

static int compare_capacities(const spanset_graph *graph, size_t a, size_t b) {
    const bool a_is_unlimited = arc_is_unlimited(graph, a);
    const bool b_is_unlimited = arc_is_unlimited(graph, b);
    return a_is_unlimited || b_is_unlimited ? (int)a_is_unlimited - (int)b_is_unlimited
                                            : numbers_compare(&graph->capacities, a, b);
}

static int compare_parallel_arcs(const void *left, const void *right) {
    const spanset_graph *graph = ((const parallel_arc *)left)->graph;
    const uint32_t a = ((const parallel_arc *)left)->origin;
    const uint32_t b = ((const parallel_arc *)right)->origin;
    int order = spanset_decimal_compare(arc_cost(graph, a), arc_cost(graph, b));
    if (order == 0) {
        order = spanset_decimal_compare(arc_lower_capacity(graph, a), arc_lower_capacity(graph, b));
    }
    if (order == 0) {
        order = compare_capacities(graph, a, b);
    }
    return order != 0 ? order : (a > b) - (a < b);
}

static spanset_status sort_parallel_arcs(sorted_arcs *arcs, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    const edge_rows *rows = &arcs->rows;
    parallel_arc *bundle = NULL;
    size_t capacity = 0;
    for (uint32_t tail = 0; tail < rows->count; tail++) {
        const uint32_t stop = rows->first[tail + 1];
        for (uint32_t start = rows->first[tail], count = 1; start < stop; start += count) {
            count = bundle_size(rows->others, start, stop);
            if (count == 1) {
                continue;
            }
            TRY(RESERVE(bundle, capacity, count, error));
            for (uint32_t index = 0; index < count; index++) {
                bundle[index] = (parallel_arc){&arcs->graph, rows->origins[start + index]};
            }
            qsort(bundle, count, sizeof *bundle, compare_parallel_arcs);
            for (uint32_t index = 0; index < count; index++) {
                rows->origins[start + index] = bundle[index].origin;
            }
        }
    }
done:
    free(bundle);
    return status;
}

spanset_status sorted_arcs_make(const spanset_graph *graph, sorted_arcs *arcs,
                                spanset_error *error) {
    *arcs = (sorted_arcs){.graph = *graph};
    if (graph_is_implicit(graph)) {
        PASS(graph_view_stored(&arcs->graph, &arcs->copy, error));
    }
    PASS(edge_rows_make(&arcs->graph, ROW_OF_TAIL, true, &arcs->rows, error));
    PASS(edge_rows_sort(&arcs->rows, 1, error));
    return sort_parallel_arcs(arcs, error);
}

void sorted_arcs_free(sorted_arcs *arcs) {
    spanset_graph_free(&arcs->copy);
    edge_rows_free(&arcs->rows);
}

/* Hashes the chunk once it may not have room for another arc. Returns where to go on. */
static inline uint8_t *make_room(hasher *hash, uint8_t chunk[CHUNK_BYTES], uint8_t *end) {
    if (end < chunk + CHUNK_BYTES - MOST_ARC_BYTES) {
        return end;
    }
    hash_add(hash, chunk, (size_t)(end - chunk));
    return chunk;
}

static inline void prefetch_arc(const spanset_graph *graph, size_t arc) {
    numbers_prefetch(&graph->weights, arc);
    numbers_prefetch(&graph->lower_capacities, arc);
    numbers_prefetch(&graph->capacities, arc);
}

static inline uint8_t *put_arc_numbers(uint8_t *bytes, const spanset_graph *graph, size_t arc) {
    static const spanset_decimal no_limit = {.negative = true}; /* no number is -0 */
    bytes = put_decimal(bytes, arc_cost(graph, arc));
    bytes = put_decimal(bytes, arc_lower_capacity(graph, arc));
    return put_decimal(bytes, arc_is_unlimited(graph, arc) ? no_limit
                                                           : numbers_at(&graph->capacities, arc));
}

spanset_status sorted_arcs_fingerprint(const sorted_arcs *arcs,
                                       char fingerprint[SPANSET_HASH_TEXT_SIZE],
                                       spanset_error *error) {
    static const char tag[] = "spanset network 1\n";
    /* Copies, which the stores of bytes below cannot be taken to change. */
    const spanset_graph graph = arcs->graph;
    const edge_rows rows = arcs->rows;
    hasher hash = {0};
    uint8_t chunk[CHUNK_BYTES];
    hash_add(&hash, tag, sizeof tag - 1);
    uint8_t *end = put_varint(chunk, rows.count);
    for (uint32_t tail = 0; tail < rows.count; tail++) {
        end = put_decimal(make_room(&hash, chunk, end), numbers_at_or(&graph.supplies, tail, 0));
        end = put_varint(end, rows.first[tail + 1] - rows.first[tail]);
        uint32_t previous_head = 0;
        for (uint32_t arc = rows.first[tail]; arc < rows.first[tail + 1]; arc++) {
            if (arc + LOOK_AHEAD < graph.edge_count) {
                prefetch_arc(&graph, rows.origins[arc + LOOK_AHEAD]);
            }
            end = put_varint(make_room(&hash, chunk, end), rows.others[arc] - previous_head);
            end = put_arc_numbers(end, &graph, rows.origins[arc]);
            previous_head = rows.others[arc];
        }
    }
    hash_add(&hash, chunk, (size_t)(end - chunk));
    return hash_finish(&hash, fingerprint, error);
}

spanset_status spanset_network_fingerprint(const spanset_graph *graph,
                                           char fingerprint[SPANSET_HASH_TEXT_SIZE],
                                           spanset_error *error) {
    spanset_status status = SPANSET_OK;
    sorted_arcs arcs = {0};
    fingerprint[0] = '\0';
    PASS(spanset_graph_validate(graph, error));
    if (!graph->directed) {
        return FAIL(error, SPANSET_BAD_INPUT, "the graph is undirected, and so is no network");
    }
    TRY(sorted_arcs_make(graph, &arcs, error));
    TRY(sorted_arcs_fingerprint(&arcs, fingerprint, error));
done:
    sorted_arcs_free(&arcs);
    return status;
}
