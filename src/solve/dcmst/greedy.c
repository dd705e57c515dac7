#include "solve/dcmst/greedy.h"

#include "solve/dcmst/tuning.h"

#include <assert.h>
#include <string.h>

typedef struct greedy_forest {
    bounded_forest bounded;
    uint32_t largest;       /* the root of the largest component */
    uint32_t within_bounds; /* how many of the first edges exceed no bound */
} greedy_forest;

static bool take_edge(greedy_forest *grown, uint32_t edge, edge_fault allowed) {
    const uint32_t *sizes = grown->bounded.forest.component_sizes;
    const uint32_t root = bounded_take(&grown->bounded, edge, allowed);
    if (root != NO_INDEX && sizes[root] > sizes[grown->largest]) {
        grown->largest = root;
    }
    return root != NO_INDEX;
}

/* The vertex's cheapest allowed edge, or NO_INDEX. Every edge between components has an end
 * outside the largest, so that one makes no offers. */
static keyed_edge offer_of(greedy_forest *grown, const penalties *prices, uint32_t vertex,
                           edge_fault allowed) {
    const tree_instance *instance = prices->instance;
    keyed_edge best = {INT64_MAX, NO_INDEX};
    if ((grown->bounded.room[vertex] == 0 && allowed < ONE_END_FULL) ||
        kruskal_root(&grown->bounded.forest, vertex) == grown->largest) {
        return best;
    }
    for (uint32_t index = instance->first[vertex]; index < instance->first[vertex + 1]; index++) {
        const incidence link = instance->incident[index];
        if (bounded_fault(&grown->bounded, vertex, link.neighbor) <= allowed) {
            const int64_t cost = penalised_cost(prices, link.edge);
            best = cost < best.key ? (keyed_edge){cost, link.edge} : best;
        }
    }
    return best;
}

static spanset_status list_offers(greedy_forest *grown, const penalties *prices, edge_fault allowed,
                                  edge_list *offers, spanset_error *error) {
    offers->count = 0;
    for (uint32_t vertex = 0; vertex < prices->instance->vertex_count; vertex++) {
        const keyed_edge offer = offer_of(grown, prices, vertex, allowed);
        PASS(offer.edge != NO_INDEX ? edge_list_add(offers, offer.key, offer.edge, error)
                                    : SPANSET_OK);
    }
    edge_list_sort(offers);
    return SPANSET_OK;
}

/* All may have offered an edge to one cheap vertex, so those who come too late choose again. */
static void take_offers(greedy_forest *grown, const penalties *prices, const edge_list *offers,
                        edge_fault allowed) {
    for (uint32_t index = 0; index < offers->count; index++) {
        const spanset_edge ends = prices->instance->edges[offers->items[index].edge];
        if (!take_edge(grown, offers->items[index].edge, allowed) &&
            bounded_fault(&grown->bounded, ends.u, ends.v) == ONE_END_FULL) {
            const keyed_edge second =
                offer_of(grown, prices, grown->bounded.room[ends.u] > 0 ? ends.u : ends.v, allowed);
            if (second.edge != NO_INDEX) {
                take_edge(grown, second.edge, allowed);
            }
        }
    }
}

static void take_faultless(greedy_forest *grown, const edge_list *edges) {
    for (uint32_t index = 0; index < edges->count && !kruskal_spans(&grown->bounded.forest);
         index++) {
        take_edge(grown, edges->items[index].edge, NO_FAULT);
    }
}

static spanset_status join_components(greedy_forest *grown, const penalties *prices,
                                      edge_list *offers, spanset_error *error) {
    grown->within_bounds = grown->bounded.forest.size;
    for (edge_fault allowed = NO_FAULT; !kruskal_spans(&grown->bounded.forest);) {
        assert(allowed < CLOSES_CYCLE); /* the graph is connected */
        PASS(list_offers(grown, prices, allowed, offers, error));
        take_offers(grown, prices, offers, allowed);
        grown->within_bounds =
            allowed < ONE_END_FULL ? grown->bounded.forest.size : grown->within_bounds;
        allowed = offers->count == 0 ? allowed + 1 : allowed;
    }
    return SPANSET_OK;
}

spanset_status greedy_tree(const penalties *prices, const edge_list *preferred,
                           const deadline *limit, uint32_t *tree, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    const tree_instance *instance = prices->instance;
    arena memory = {0};
    edge_list offers = {0};
    edge_list urgent = {0};
    greedy_forest grown = {.bounded = bounded_new(instance, &memory)};
    const kruskal_forest *forest = &grown.bounded.forest;
    uint32_t *limits = ARENA_TAKE(&memory, limits, instance->vertex_count);
    TRY(ARENA_STATUS(&memory, error));
    for (uint32_t vertex = 0; vertex < instance->vertex_count; vertex++) {
        limits[vertex] = can_exceed_bound(instance, vertex) ? instance->bounds[vertex]
                                                            : instance_degree(instance, vertex);
    }
    for (uint32_t faults_before = UINT32_MAX;;) {
        bounded_reset(&grown.bounded, limits);
        grown.largest = 0;
        take_faultless(&grown, &urgent);
        take_faultless(&grown, preferred);
        TRY(join_components(&grown, prices, &offers, error));
        const uint32_t faults = forest->size - grown.within_bounds;
        if (instance->vertex_count < FEWEST_TO_REGROW || faults == 0 ||
            faults > faults_before - faults_before / REGROW_FAULT_PARTS - 1 ||
            deadline_passed(limit)) {
            break;
        }
        faults_before = faults;
        for (uint32_t index = grown.within_bounds; index < forest->size; index++) {
            TRY(edge_list_add(&urgent, 0, forest->edges[index], error));
        }
    }
    memcpy(tree, forest->edges, forest->size * sizeof *tree);
done:
    edge_list_free(&offers);
    edge_list_free(&urgent);
    arena_free(&memory);
    return status;
}
