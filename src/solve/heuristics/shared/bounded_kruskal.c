#include "solve/heuristics/shared/bounded_kruskal.h"

static void try_edges(search_state *search, bounded_forest *bounded, const uint32_t *edges,
                      uint32_t count) {
    for (uint32_t index = 0;
         index < count && bounded->forest.size < search->tree_size && !must_stop(search, 1);
         index++) {
        (void)bounded_take(bounded, edges[index], NO_FAULT);
    }
}

bool span_within_bounds(bounded_forest *bounded, const uint32_t *first, uint32_t first_count,
                        const edge_order *order) {
    search_state *search = order->search;
    const kruskal_forest *forest = &bounded->forest;
    if (search->stopped) {
        return false;
    }
    bounded_reset(bounded, search->instance->bounds);
    try_edges(search, bounded, first, first_count);
    try_edges(search, bounded, order->edges, order->count);
    if (forest->size + 1 == search->tree_size) {
        /* An edge that was passed over may be just the one to finish with. */
        try_edges(search, bounded, order->edges, order->count);
    }
    if (!kruskal_spans(forest)) {
        return false;
    }
    (void)search_offer(search, forest->edges, weight_of_tree(search->instance, forest->edges));
    return true;
}
