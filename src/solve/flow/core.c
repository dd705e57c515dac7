#include "solve/flow/core.h"

#include "base/huge_pages.h"
#include "base/sort.h"

#include <inttypes.h>
#include <stdlib.h>

static spanset_status add_vertex(flow_core *core, uint32_t vertex, tree_vertex hook, int64_t label,
                                 spanset_error *error) {
    core->places[vertex] = core->basis.vertex_count;
    core->vertices[core->basis.vertex_count] = vertex;
    return basis_add_vertex(&core->basis, hook, label, error);
}

static spanset_status hang_from_root(flow_core *core, uint32_t vertex, int64_t supply,
                                     spanset_error *error) {
    const flow_network *network = core->network;
    const int64_t cost = ((int64_t)network->vertex_count + 1) * network->largest_cost + 1;
    if (core->places[vertex] != 0) {
        return SPANSET_OK;
    }
    const tree_vertex hook = supply > 0 ? (tree_vertex){supply, MOST_ROOM, 0, ARTIFICIAL_ARC ^ 1}
                                        : (tree_vertex){MOST_ROOM, -supply, 0, ARTIFICIAL_ARC};
    return add_vertex(core, vertex, hook, supply > 0 ? -cost : cost, error);
}

spanset_status flow_core_start(flow_core *core, const flow_network *network,
                               const int64_t *supplies, spanset_error *error) {
    *core = (flow_core){.network = network};
    ARENA_TAKE(&core->memory, core->vertices, (uint64_t)network->vertex_count + 1);
    ARENA_TAKE_LARGE(&core->memory, core->places, network->vertex_count);
    ARENA_TAKE(&core->memory, core->listed, network->arc_count / 64 + 1);
    PASS(ARENA_STATUS(&core->memory, error));
    PASS(basis_add_vertex(&core->basis, (tree_vertex){0}, 0, error));
    for (uint32_t tail = 0; tail < network->vertex_count; tail++) {
        if (supplies[tail] != 0) {
            PASS(hang_from_root(core, tail, supplies[tail], error));
        }
        for (uint32_t arc = network->first[tail]; arc < network->first[tail + 1]; arc++) {
            if (network->costs[arc] < 0) {
                PASS(hang_from_root(core, tail, supplies[tail], error));
                PASS(hang_from_root(core, network->heads[arc], supplies[network->heads[arc]],
                                    error));
            }
        }
    }
    core->fixed_count = core->basis.vertex_count;
    return SPANSET_OK;
}

void flow_core_free(flow_core *core) {
    basis_free(&core->basis);
    arena_free(&core->memory);
}

spanset_status flow_core_add_arc(flow_core *core, uint32_t tail, uint32_t arc,
                                 spanset_error *error) {
    const flow_network *network = core->network;
    const uint32_t head = network->heads[arc];
    const priced_arc priced = {network->costs[arc], core->places[tail], core->places[head]};
    const int64_t room = arc_room_of(network, arc);
    if (priced.head != 0) {
        return basis_add_arc(&core->basis, priced, (arc_room){room, 2 * arc}, error);
    }
    return add_vertex(core, head, (tree_vertex){room, 0, priced.tail, 2 * arc},
                      core->basis.labels[priced.tail] + priced.cost, error);
}

/* `places` has 0 for a vertex that is to go. */
static void keep_with_ancestors(const tree_vertex *tree, uint32_t vertex, uint32_t *places) {
    for (; vertex != 0 && places[vertex] == 0; vertex = tree[vertex].parent) {
        places[vertex] = 1;
    }
}

spanset_status flow_core_prune(flow_core *core, spanset_error *error) {
    simplex_basis *basis = &core->basis;
    uint32_t *places = NULL;
    PASS(ALLOCATE(places, basis->vertex_count, error));
    for (uint32_t vertex = 1; vertex < basis->vertex_count; vertex++) {
        const tree_vertex *hook = &basis->tree[vertex];
        if (!basis->has_gained || vertex < core->fixed_count || hook->up > 0 ||
            is_backward(hook->arc)) {
            keep_with_ancestors(basis->tree, vertex, places);
        }
    }
    for (uint32_t index = 0; index < basis->arc_count; index++) {
        if (is_backward(basis->rooms[index].arc)) {
            keep_with_ancestors(basis->tree, basis->arcs[index].tail, places);
            keep_with_ancestors(basis->tree, basis->arcs[index].head, places);
        }
    }
    uint32_t count = 1;
    for (uint32_t vertex = 1; vertex < basis->vertex_count; vertex++) {
        places[vertex] = places[vertex] != 0 ? count++ : 0;
        core->places[core->vertices[vertex]] = places[vertex];
    }
    for (uint32_t vertex = 1; vertex < basis->vertex_count; vertex++) {
        const uint32_t place = places[vertex];
        if (place != 0) {
            basis->tree[place] = basis->tree[vertex];
            basis->tree[place].parent = places[basis->tree[vertex].parent];
            basis->labels[place] = basis->labels[vertex];
            core->vertices[place] = core->vertices[vertex];
        }
    }
    basis->vertex_count = count;
    count = 0;
    memset(core->listed, 0, (core->network->arc_count / 64 + 1) * sizeof *core->listed);
    for (uint32_t index = 0; index < basis->arc_count; index++) {
        const priced_arc old = basis->arcs[index];
        const uint32_t arc = basis->rooms[index].arc / 2;
        if (places[old.tail] != 0 && places[old.head] != 0) {
            basis->arcs[count] = (priced_arc){old.cost, places[old.tail], places[old.head]};
            basis->rooms[count++] = basis->rooms[index];
            core->listed[arc / 64] |= UINT64_C(1) << arc % 64;
        }
    }
    basis->arc_count = count;
    basis->has_gained = false;
    free(places);
    return SPANSET_OK;
}

static int64_t flow_of(const tree_vertex *hook) {
    return is_backward(hook->arc) ? hook->down : hook->up;
}

bool flow_core_is_feasible(const flow_core *core) {
    for (uint32_t vertex = 1; vertex < core->basis.vertex_count; vertex++) {
        const tree_vertex *hook = &core->basis.tree[vertex];
        if (is_artificial(hook->arc) && flow_of(hook) > 0) {
            return false;
        }
    }
    return true;
}

static spanset_status list_arc(const flow_network *network, uint32_t arc, int64_t above_lower,
                               flow_list *flow, spanset_error *error) {
    int64_t amount = 0;
    if (above_lower == MOST_ROOM ||
        __builtin_add_overflow(network_lower(network, arc), above_lower, &amount)) {
        return FAIL(error, SPANSET_BAD_INPUT,
                    "the flow on arc %" PRIu32 "-%" PRIu32
                    " is too large to solve exactly: the limit is 2^62 units of its last place",
                    network_tail(network, arc) + 1, network->heads[arc] + 1);
    }
    return above_lower > 0 ? flow_list_add(flow, arc, amount, error) : SPANSET_OK;
}

static int64_t arc_of_entry(const void *entry, const void *context) {
    (void)context;
    return ((const arc_flow *)entry)->arc;
}

spanset_status flow_core_list(const flow_core *core, flow_list *flow, spanset_error *error) {
    const simplex_basis *basis = &core->basis;
    for (uint32_t vertex = 1; vertex < basis->vertex_count; vertex++) {
        const tree_vertex *hook = &basis->tree[vertex];
        if (!is_artificial(hook->arc)) {
            PASS(list_arc(core->network, hook->arc / 2, flow_of(hook), flow, error));
        }
    }
    for (uint32_t index = 0; index < basis->arc_count; index++) {
        const arc_room full = basis->rooms[index];
        if (is_backward(full.arc)) {
            PASS(list_arc(core->network, full.arc / 2, full.room, flow, error));
        }
    }
    arc_flow *spare = NULL;
    PASS(ALLOCATE(spare, flow->count, error));
    arc_flow *sorted =
        radix_sort(flow->entries, spare, flow->count, (radix_order){sizeof *spare, arc_of_entry});
    free(sorted == spare ? flow->entries : spare);
    *flow = (flow_list){sorted, flow->count, flow->count};
    return SPANSET_OK;
}
