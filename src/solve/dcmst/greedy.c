#include "solve/dcmst/greedy.h"

#include "graph/disjoint_sets.h"

/* In a smaller tree, exchanges mend the faults quickly, and at a lower weight. */
#define FEWEST_VERTICES_TO_REGROW 5000

typedef struct forest {
    const tree_instance *instance;
    uint32_t *edges;
    uint32_t count;
    uint32_t *parents;
    uint32_t *spare;      /* how many more edges each vertex may take */
    uint32_t *part_spare; /* the sum of that over a part, at its root */
    uint32_t *part_size;
    uint32_t largest_part;
    uint32_t within_bounds; /* how many of the first edges exceed no bound */
} forest;

/* What is wrong with an edge between two parts, from nothing to the worst. */
typedef enum fault {
    NO_FAULT,
    CLOSES_PART, /* it leaves its part no room for another edge */
    ONE_END_FULL,
    BOTH_ENDS_FULL,
    MAKES_CYCLE
} fault;

static bool spans(const forest *grown) {
    return grown->count + 1 == grown->instance->vertex_count;
}

static fault fault_of(forest *grown, uint32_t u, uint32_t v) {
    const uint32_t a = sets_find(grown->parents, u);
    const uint32_t b = sets_find(grown->parents, v);
    if (a == b) {
        return MAKES_CYCLE;
    }
    if (grown->spare[u] == 0 || grown->spare[v] == 0) {
        return grown->spare[u] == grown->spare[v] ? BOTH_ENDS_FULL : ONE_END_FULL;
    }
    const bool is_last = grown->count + 2 == grown->instance->vertex_count;
    return grown->part_spare[a] + grown->part_spare[b] > 2 || is_last ? NO_FAULT : CLOSES_PART;
}

static uint32_t use_spare(forest *grown, uint32_t vertex) {
    const uint32_t used = grown->spare[vertex] > 0 ? 1 : 0;
    grown->spare[vertex] -= used;
    return used;
}

static bool take_edge(forest *grown, uint32_t edge, fault allowed) {
    const spanset_edge ends = grown->instance->edges[edge];
    if (fault_of(grown, ends.u, ends.v) > allowed) {
        return false;
    }
    const uint32_t a = sets_find(grown->parents, ends.u);
    const uint32_t b = sets_find(grown->parents, ends.v);
    const uint32_t used = use_spare(grown, ends.u) + use_spare(grown, ends.v);
    sets_join(grown->parents, a, b);
    const uint32_t part = sets_find(grown->parents, a);
    grown->part_spare[part] = grown->part_spare[a] + grown->part_spare[b] - used;
    grown->part_size[part] = grown->part_size[a] + grown->part_size[b];
    if (grown->part_size[part] > grown->part_size[grown->largest_part]) {
        grown->largest_part = part;
    }
    grown->edges[grown->count++] = edge;
    return true;
}

/* The vertex's cheapest allowed edge, or NO_INDEX. Every edge between parts has an end outside the
 * largest, so that part makes no offers. */
static keyed_edge offer_of(forest *grown, const penalties *prices, uint32_t vertex, fault allowed) {
    const tree_instance *instance = grown->instance;
    keyed_edge best = {INT64_MAX, NO_INDEX};
    if ((grown->spare[vertex] == 0 && allowed < ONE_END_FULL) ||
        sets_find(grown->parents, vertex) == grown->largest_part) {
        return best;
    }
    for (uint32_t index = instance->first[vertex]; index < instance->first[vertex + 1]; index++) {
        const incidence link = instance->incident[index];
        if (fault_of(grown, vertex, link.neighbor) <= allowed) {
            const int64_t cost = penalised_cost(prices, link.edge);
            best = cost < best.key ? (keyed_edge){cost, link.edge} : best;
        }
    }
    return best;
}

static spanset_status list_offers(forest *grown, const penalties *prices, fault allowed,
                                  edge_list *offers, spanset_error *error) {
    offers->count = 0;
    for (uint32_t vertex = 0; vertex < grown->instance->vertex_count; vertex++) {
        const keyed_edge offer = offer_of(grown, prices, vertex, allowed);
        PASS(offer.edge != NO_INDEX ? edge_list_add(offers, offer.key, offer.edge, error)
                                    : SPANSET_OK);
    }
    edge_list_sort(offers);
    return SPANSET_OK;
}

/* All may have offered an edge to one cheap vertex, so those who come too late choose again. */
static void take_offers(forest *grown, const penalties *prices, const edge_list *offers,
                        fault allowed) {
    for (uint32_t index = 0; index < offers->count; index++) {
        const spanset_edge ends = grown->instance->edges[offers->items[index].edge];
        if (!take_edge(grown, offers->items[index].edge, allowed) &&
            fault_of(grown, ends.u, ends.v) == ONE_END_FULL) {
            const keyed_edge second =
                offer_of(grown, prices, grown->spare[ends.u] > 0 ? ends.u : ends.v, allowed);
            if (second.edge != NO_INDEX) {
                take_edge(grown, second.edge, allowed);
            }
        }
    }
}

static void clear_forest(forest *grown) {
    const tree_instance *instance = grown->instance;
    grown->count = grown->largest_part = 0;
    sets_reset(grown->parents, instance->vertex_count);
    for (uint32_t vertex = 0; vertex < instance->vertex_count; vertex++) {
        grown->spare[vertex] = grown->part_spare[vertex] = can_exceed_bound(instance, vertex)
                                                               ? instance->bounds[vertex]
                                                               : instance_degree(instance, vertex);
        grown->part_size[vertex] = 1;
    }
}

static void take_faultless(forest *grown, const edge_list *edges) {
    for (uint32_t index = 0; index < edges->count && !spans(grown); index++) {
        take_edge(grown, edges->items[index].edge, NO_FAULT);
    }
}

static spanset_status join_parts(forest *grown, const penalties *prices, edge_list *offers,
                                 spanset_error *error) {
    grown->within_bounds = grown->count;
    for (fault allowed = NO_FAULT; !spans(grown);) {
        PASS(list_offers(grown, prices, allowed, offers, error));
        take_offers(grown, prices, offers, allowed);
        grown->within_bounds = allowed < ONE_END_FULL ? grown->count : grown->within_bounds;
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
    forest grown = {.instance = instance, .edges = tree};
    ARENA_TAKE(&memory, grown.parents, instance->vertex_count);
    ARENA_TAKE(&memory, grown.spare, instance->vertex_count);
    ARENA_TAKE(&memory, grown.part_spare, instance->vertex_count);
    ARENA_TAKE(&memory, grown.part_size, instance->vertex_count);
    TRY(ARENA_STATUS(&memory, error));
    for (uint32_t faults_before = UINT32_MAX;;) {
        clear_forest(&grown);
        take_faultless(&grown, &urgent);
        take_faultless(&grown, preferred);
        TRY(join_parts(&grown, prices, &offers, error));
        const uint32_t faults = grown.count - grown.within_bounds;
        if (instance->vertex_count < FEWEST_VERTICES_TO_REGROW || faults == 0 ||
            faults > faults_before - faults_before / 8 - 1 || deadline_passed(limit)) {
            break;
        }
        faults_before = faults;
        for (uint32_t index = grown.within_bounds; index < grown.count; index++) {
            TRY(edge_list_add(&urgent, 0, tree[index], error));
        }
    }
done:
    edge_list_free(&offers);
    edge_list_free(&urgent);
    arena_free(&memory);
    return status;
}
