#include "solve/dcmst/edge_core.h"

#include <float.h>
#include <math.h>

enum {
    FULL_LIFE = 3
};

spanset_status core_open(edge_core *core, const tree_instance *instance, spanset_error *error) {
    *core = (edge_core){.instance = instance, .reach = DBL_MAX};
    ARENA_TAKE(&core->memory, core->life, instance->edge_count);
    ARENA_TAKE(&core->memory, core->near, (uint64_t)instance->vertex_count * NEAR_COUNT);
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
    core->life[edge] = FULL_LIFE;
    return SPANSET_OK;
}

void core_span(edge_core *core, const penalties *prices) {
    for (uint32_t index = 0; index < core->list.count; index++) {
        core->list.items[index].key = penalised_cost(prices, core->list.items[index].edge);
    }
    min_tree_span(&core->tree, &core->list);
    for (uint32_t index = 0; index < core->tree.forest.size; index++) {
        core->life[core->tree.forest.edges[index]] = FULL_LIFE;
    }
}

static void age_edges(edge_core *core) {
    uint32_t kept = 0;
    for (uint32_t index = 0; index < core->list.count; index++) {
        if (--core->life[core->list.items[index].edge] > 0) {
            core->list.items[kept++] = core->list.items[index];
        }
    }
    core->list.count = kept;
}

/* Without it, all vertices would choose the same few among equally near neighbours. */
static double tie_breaker(uint32_t edge) {
    uint32_t mixed = edge * UINT32_C(0x9e3779b1);
    mixed = (mixed ^ mixed >> 15) * UINT32_C(0x85ebca6b);
    return mixed * 0x1p-32;
}

static near_edge *farthest_near(const edge_core *core, uint32_t vertex) {
    return &core->near[(size_t)vertex * NEAR_COUNT + NEAR_COUNT - 1];
}

static void offer_near(edge_core *core, uint32_t vertex, near_edge offer) {
    near_edge *place = farthest_near(core, vertex);
    if (offer.surcharge >= place->surcharge) {
        return;
    }
    for (uint32_t rank = NEAR_COUNT - 1; rank > 0 && offer.surcharge < place[-1].surcharge;
         rank--) {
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
    int64_t dearest = INT64_MIN;
    for (uint32_t edge = 0; edge < core->instance->edge_count; edge++) {
        const int64_t cost = penalised_cost(prices, edge);
        dearest = cost > dearest ? cost : dearest;
    }
    return dearest + 1;
}

/* Fills the lists of near edges, and takes in the edges that would improve the tree. If those are
 * too many, or the tree does not span, only the near ones come in, and it is not `complete`. */
static spanset_status price_edges(edge_core *core, const penalties *prices, bool *complete,
                                  spanset_error *error) {
    const tree_instance *instance = core->instance;
    const size_t near_count = (size_t)instance->vertex_count * NEAR_COUNT;
    const int64_t ceiling = ceiling_of(core, prices);
    const uint32_t known_count = core->list.count;
    *complete = kruskal_spans(&core->tree.forest);
    for (size_t index = 0; index < near_count; index++) {
        core->near[index] = (near_edge){HUGE_VAL, {NO_INDEX, NO_INDEX}};
    }
    for (uint32_t edge = 0; edge < instance->edge_count; edge++) {
        const spanset_edge ends = instance->edges[edge];
        const int64_t cost = penalised_cost(prices, edge);
        const double at_least = (double)(cost - ceiling);
        if ((cost >= ceiling || !*complete) && at_least >= farthest_near(core, ends.u)->surcharge &&
            at_least >= farthest_near(core, ends.v)->surcharge) {
            continue;
        }
        const int64_t surcharge = cost - min_tree_bottleneck(&core->tree, ends, ceiling);
        const double rank = (double)surcharge + tie_breaker(edge);
        offer_near(core, ends.u, (near_edge){rank, {ends.v, edge}});
        offer_near(core, ends.v, (near_edge){rank, {ends.u, edge}});
        if (surcharge < 0 && *complete) {
            PASS(core_keep(core, edge, error));
            *complete = core->list.count - known_count < near_count;
        }
    }
    for (size_t index = 0; index < near_count; index++) {
        const near_edge near = core->near[index];
        PASS(near.surcharge < core->reach ? core_keep(core, near.link.edge, error) : SPANSET_OK);
    }
    return SPANSET_OK;
}

spanset_status core_refresh(edge_core *core, const penalties *prices, spanset_error *error) {
    core_span(core, prices);
    age_edges(core);
    for (bool complete = false; !complete;) {
        PASS(price_edges(core, prices, &complete, error));
        core_span(core, prices);
    }
    return SPANSET_OK;
}

spanset_status core_list_within(const edge_core *core, const penalties *prices, int64_t slack,
                                uint32_t most, edge_list *list, spanset_error *error) {
    const int64_t ceiling = ceiling_of(core, prices);
    list->count = 0;
    for (uint32_t edge = 0; edge < core->instance->edge_count && list->count <= most; edge++) {
        const int64_t cost = penalised_cost(prices, edge);
        if (cost - ceiling <= slack) {
            const int64_t surcharge =
                cost - min_tree_bottleneck(&core->tree, core->instance->edges[edge], ceiling);
            PASS(surcharge <= slack ? edge_list_add(list, surcharge, edge, error) : SPANSET_OK);
        }
    }
    return SPANSET_OK;
}
