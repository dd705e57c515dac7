#include "solve/dcmst/edge_core.h"

#include <assert.h>
#include <float.h>
#include <math.h>

spanset_status core_open(edge_core *core, const tree_instance *instance, spanset_error *error) {
    *core = (edge_core){.instance = instance, .entry_limit = DBL_MAX};
    ARENA_TAKE(&core->memory, core->life, instance->edge_count);
    ARENA_TAKE(&core->memory, core->candidates, (uint64_t)instance->vertex_count * CANDIDATE_COUNT);
    min_tree_open(&core->tree, instance, &core->memory);
    return ARENA_STATUS(&core->memory, error);
}

void core_free(edge_core *core) {
    edge_list_free(&core->list);
    arena_free(&core->memory);
}

spanset_status core_keep(edge_core *core, uint32_t edge, spanset_error *error) {
    if (core->life[edge] == 0) {
        PASS(edge_list_add(&core->list, 0, edge, error));
    }
    core->life[edge] = CORE_LIFETIME;
    return SPANSET_OK;
}

void core_span(edge_core *core, const penalties *prices) {
    for (uint32_t index = 0; index < core->list.count; index++) {
        core->list.items[index].key = penalised_cost(prices, core->list.items[index].edge);
    }
    min_tree_span(&core->tree, &core->list);
    for (uint32_t index = 0; index < core->tree.forest.size; index++) {
        core->life[core->tree.forest.edges[index]] = CORE_LIFETIME;
    }
}

static void age_edges(edge_core *core) {
    uint32_t kept = 0;
    for (uint32_t index = 0; index < core->list.count; index++) {
        assert(core->life[core->list.items[index].edge] > 0);
        if (--core->life[core->list.items[index].edge] > 0) {
            core->list.items[kept++] = core->list.items[index];
        }
    }
    core->list.count = kept;
}

/* Without it, all vertices would choose the same few among equally good neighbours. */
static double tie_breaker(uint32_t edge) {
    uint32_t mixed = edge * UINT32_C(0x9e3779b1);
    mixed = (mixed ^ mixed >> 15) * UINT32_C(0x85ebca6b);
    return mixed * 0x1p-32;
}

static candidate_edge *worst_candidate(const edge_core *core, uint32_t vertex) {
    return &core->candidates[(size_t)vertex * CANDIDATE_COUNT + CANDIDATE_COUNT - 1];
}

static void offer_candidate(edge_core *core, uint32_t vertex, candidate_edge offer) {
    candidate_edge *place = worst_candidate(core, vertex);
    if (offer.reduced_cost >= place->reduced_cost) {
        return;
    }
    for (uint32_t rank = CANDIDATE_COUNT - 1;
         rank > 0 && offer.reduced_cost < place[-1].reduced_cost; rank--) {
        *place = place[-1];
        place--;
    }
    *place = offer;
}

/* No bottleneck is above this. */
static int64_t ceiling_of(const edge_core *core, const penalties *prices) {
    if (kruskal_spans(&core->tree.forest)) {
        return core->tree.keys[core->tree.forest.size - 1];
    }
    int64_t costliest = INT64_MIN;
    for (uint32_t edge = 0; edge < core->instance->edge_count; edge++) {
        const int64_t cost = penalised_cost(prices, edge);
        costliest = cost > costliest ? cost : costliest;
    }
    return costliest + 1;
}

/* Lists the candidates, and takes in the edges that would improve the tree. If those are too many,
 * or the tree does not span, only the candidates come in, and it is not `complete`. */
static spanset_status price_edges(edge_core *core, const penalties *prices, bool *complete,
                                  spanset_error *error) {
    const tree_instance *instance = core->instance;
    const size_t candidate_count = (size_t)instance->vertex_count * CANDIDATE_COUNT;
    const int64_t ceiling = ceiling_of(core, prices);
    const uint32_t known_count = core->list.count;
    *complete = kruskal_spans(&core->tree.forest);
    for (size_t index = 0; index < candidate_count; index++) {
        core->candidates[index] = (candidate_edge){HUGE_VAL, {NO_INDEX, NO_INDEX}};
    }
    for (uint32_t edge = 0; edge < instance->edge_count; edge++) {
        const spanset_edge ends = instance->edges[edge];
        const int64_t cost = penalised_cost(prices, edge);
        const double at_least = (double)(cost - ceiling);
        if ((cost >= ceiling || !*complete) &&
            at_least >= worst_candidate(core, ends.u)->reduced_cost &&
            at_least >= worst_candidate(core, ends.v)->reduced_cost) {
            continue;
        }
        const int64_t reduced_cost = cost - min_tree_bottleneck(&core->tree, ends, ceiling);
        const double rank = (double)reduced_cost + tie_breaker(edge);
        offer_candidate(core, ends.u, (candidate_edge){rank, {ends.v, edge}});
        offer_candidate(core, ends.v, (candidate_edge){rank, {ends.u, edge}});
        if (reduced_cost < 0 && *complete) {
            PASS(core_keep(core, edge, error));
            *complete = core->list.count - known_count < candidate_count;
        }
    }
    for (size_t index = 0; index < candidate_count; index++) {
        const candidate_edge entry = core->candidates[index];
        PASS(entry.reduced_cost < core->entry_limit ? core_keep(core, entry.link.edge, error)
                                                    : SPANSET_OK);
    }
    return SPANSET_OK;
}

spanset_status core_price(edge_core *core, const penalties *prices, spanset_error *error) {
    core_span(core, prices);
    age_edges(core);
    for (bool complete = false; !complete;) {
        PASS(price_edges(core, prices, &complete, error));
        core_span(core, prices);
    }
    assert(kruskal_spans(&core->tree.forest));
    return SPANSET_OK;
}

spanset_status core_list_within(const edge_core *core, const penalties *prices, int64_t slack,
                                uint32_t most, edge_list *list, spanset_error *error) {
    const int64_t ceiling = ceiling_of(core, prices);
    assert(kruskal_spans(&core->tree.forest));
    list->count = 0;
    for (uint32_t edge = 0; edge < core->instance->edge_count && list->count <= most; edge++) {
        const int64_t cost = penalised_cost(prices, edge);
        if (cost - ceiling <= slack) {
            const int64_t reduced_cost =
                cost - min_tree_bottleneck(&core->tree, core->instance->edges[edge], ceiling);
            PASS(reduced_cost <= slack ? edge_list_add(list, reduced_cost, edge, error)
                                       : SPANSET_OK);
        }
    }
    return SPANSET_OK;
}
