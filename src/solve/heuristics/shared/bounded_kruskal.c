#include "solve/heuristics/shared/bounded_kruskal.h"

#include "graph/disjoint_sets.h"

bounded_kruskal kruskal_new(search_state *search) {
    const uint32_t vertex_count = search->instance->vertex_count;
    bounded_kruskal kruskal = {.search = search};
    TAKE(search, kruskal.edges, search->tree_size);
    TAKE(search, kruskal.sets, vertex_count);
    TAKE(search, kruskal.places, vertex_count);
    TAKE(search, kruskal.component_places, vertex_count);
    return kruskal;
}

static void try_edges(bounded_kruskal *kruskal, const uint32_t *edges, uint32_t count) {
    search_state *search = kruskal->search;
    for (uint32_t index = 0;
         index < count && kruskal->size < search->tree_size && !must_stop(search, 1); index++) {
        const spanset_edge ends = search->instance->edges[edges[index]];
        if (kruskal->places[ends.u] == 0 || kruskal->places[ends.v] == 0) {
            continue;
        }
        const uint32_t set_u = sets_find(kruskal->sets, ends.u);
        const uint32_t set_v = sets_find(kruskal->sets, ends.v);
        const uint64_t places_left =
            kruskal->component_places[set_u] + kruskal->component_places[set_v] - 2;
        if ((places_left > 0 || kruskal->size + 1 == search->tree_size) &&
            sets_join(kruskal->sets, set_u, set_v)) {
            kruskal->edges[kruskal->size++] = edges[index];
            kruskal->places[ends.u]--;
            kruskal->places[ends.v]--;
            kruskal->component_places[set_u < set_v ? set_u : set_v] = places_left;
        }
    }
}

bool kruskal_span(bounded_kruskal *kruskal, const uint32_t *first, uint32_t first_count,
                  const edge_order *order) {
    search_state *search = kruskal->search;
    const tree_instance *instance = search->instance;
    if (search->stopped) {
        return false;
    }
    kruskal->size = 0;
    sets_reset(kruskal->sets, instance->vertex_count);
    for (uint32_t vertex = 0; vertex < instance->vertex_count; vertex++) {
        kruskal->places[vertex] = instance->bounds[vertex];
        kruskal->component_places[vertex] = instance->bounds[vertex];
    }
    try_edges(kruskal, first, first_count);
    try_edges(kruskal, order->edges, order->count);
    if (kruskal->size + 1 == search->tree_size) {
        /* An edge that was passed over may be just the one to finish with. */
        try_edges(kruskal, order->edges, order->count);
    }
    if (kruskal->size < search->tree_size) {
        return false;
    }
    (void)search_offer(search, kruskal->edges, weight_of_tree(instance, kruskal->edges));
    return true;
}
