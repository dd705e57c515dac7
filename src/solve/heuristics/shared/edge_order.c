#include "solve/heuristics/shared/edge_order.h"

#include "graph/disjoint_sets.h"

#include <string.h>

enum {
    WIDEST_DIGIT = 11
}; /* in bits: its counters stay in the first-level cache */

edge_order order_new(search_state *search) {
    const uint32_t count = search->instance->edge_count;
    edge_order order = {.search = search, .count = count};
    TAKE(search, order.edges, count);
    TAKE(search, order.spare, count);
    for (uint32_t edge = 0; edge < count && !search->stopped && !must_stop_at(search, edge);
         edge++) {
        order.edges[edge] = edge;
    }
    return order;
}

void order_shuffle(edge_order *order) {
    const uint32_t count = order->count;
    if (order->search->stopped) {
        return;
    }
    pcg32 random = order->search->random;
    for (uint32_t index = 1; index < count && !must_stop_at(order->search, index); index++) {
        const uint32_t other = pcg32_below(&random, index + 1);
        const uint32_t edge = order->edges[index];
        order->edges[index] = order->edges[other];
        order->edges[other] = edge;
    }
    order->search->random = random;
}

static void sort_by_digit(edge_order *order, const int64_t *keys, int64_t least, uint32_t shift,
                          uint32_t width) {
    const uint32_t count = order->count;
    const uint32_t mask = (UINT32_C(1) << width) - 1;
    uint32_t starts[(1 << WIDEST_DIGIT) + 1];
    memset(starts, 0, (mask + 2) * sizeof *starts);
    for (uint32_t index = 0; index < count && !must_stop_at(order->search, index); index++) {
        starts[((uint64_t)(keys[order->edges[index]] - least) >> shift & mask) + 1]++;
    }
    for (uint32_t digit = 1; digit <= mask; digit++) {
        starts[digit] += starts[digit - 1];
    }
    if (order->search->stopped) {
        return;
    }
    uint32_t *sorted = order->spare;
    for (uint32_t index = 0; index < count; index++) {
        if (must_stop_at(order->search, index)) {
            return;
        }
        const uint32_t edge = order->edges[index];
        sorted[starts[(uint64_t)(keys[edge] - least) >> shift & mask]++] = edge;
    }
    memcpy(order->edges, sorted, count * sizeof *sorted);
}

void order_sort(edge_order *order, const int64_t *keys) {
    const uint32_t count = order->count;
    if (order->search->stopped || count == 0) {
        return;
    }
    int64_t least = keys[order->edges[0]];
    int64_t most = least;
    for (uint32_t index = 1; index < count && !must_stop_at(order->search, index); index++) {
        const int64_t key = keys[order->edges[index]];
        least = key < least ? key : least;
        most = key > most ? key : most;
    }
    uint32_t bits = 1;
    while ((uint64_t)(most - least) >> bits != 0) {
        bits++;
    }
    const uint32_t passes = (bits + WIDEST_DIGIT - 1) / WIDEST_DIGIT;
    const uint32_t width = (bits + passes - 1) / passes;
    for (uint32_t shift = 0; shift < bits && !order->search->stopped; shift += width) {
        sort_by_digit(order, keys, least, shift, width);
    }
}

bool order_span(const edge_order *order, uint32_t *sets, uint32_t *tree) {
    const tree_instance *instance = order->search->instance;
    const uint32_t tree_size = order->search->tree_size;
    if (order->search->stopped) {
        return false;
    }
    sets_reset(sets, instance->vertex_count);
    uint32_t size = 0;
    for (uint32_t index = 0; size < tree_size && !must_stop_at(order->search, index); index++) {
        const spanset_edge ends = instance->edges[order->edges[index]];
        tree[size] = order->edges[index];
        size += sets_join(sets, ends.u, ends.v) ? 1 : 0;
    }
    return size == tree_size;
}
