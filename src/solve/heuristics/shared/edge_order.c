#include "solve/heuristics/shared/edge_order.h"

#include "base/sort.h"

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

static int64_t key_of_edge(const void *edge, const void *keys) {
    return ((const int64_t *)keys)[*(const uint32_t *)edge];
}

void order_sort(edge_order *order, const int64_t *keys) {
    search_state *search = order->search;
    if (must_stop(search, order->count)) {
        return;
    }
    const radix_order by_key = {sizeof *order->edges, key_of_edge, keys, &search->run->limit};
    const uint32_t *sorted = radix_sort(order->edges, order->spare, order->count, by_key);
    if (sorted == NULL) {
        (void)search_read_clock(search);
    } else if (sorted != order->edges) {
        memcpy(order->edges, sorted, order->count * sizeof *sorted);
    }
}

bool extend_forest(search_state *search, kruskal_forest *forest, const uint32_t *edges,
                   uint32_t count) {
    kruskal_forest grown = *forest; /* a copy stays in registers */
    for (uint32_t index = 0;
         index < count && grown.size < search->tree_size && !must_stop_at(search, index); index++) {
        (void)kruskal_take(&grown, edges[index]);
    }
    *forest = grown;
    return kruskal_spans(forest);
}
