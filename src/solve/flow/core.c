#include "solve/flow/core.h"

#include "base/huge_pages.h"
#include "base/sort.h"
#include "solve/flow/simplex.h"
#include "solve/flow/tuning.h"

#include <inttypes.h>
#include <stdlib.h>

static void list_arc(flow_core *core, uint32_t arc) {
    core->listed[arc / 64] |= UINT64_C(1) << arc % 64;
}

static spanset_status add_vertex(flow_core *core, uint32_t vertex, tree_vertex hook, int64_t label,
                                 spanset_error *error) {
    core->places[vertex] = core->basis.vertex_count;
    return basis_add_vertex(&core->basis, hook, (vertex_record){label, vertex, hook.parent == 0},
                            error);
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

/* Of those that stay within the core. */
static spanset_status add_cheapest_arcs(flow_core *core, uint32_t tail, spanset_error *error) {
    const flow_network *network = core->network;
    uint32_t cheapest[FIRST_ARCS_PER_VERTEX + 1];
    uint32_t count = 0;
    for (uint32_t arc = network->first[tail]; arc < network->first[tail + 1]; arc++) {
        if (core->places[network->heads[arc]] == 0 || arc_room_of(network, arc) == 0 ||
            flow_core_lists(core, arc)) {
            continue;
        }
        uint32_t hole = count;
        for (; hole > 0 && network->costs[arc] < network->costs[cheapest[hole - 1]]; hole--) {
            cheapest[hole] = cheapest[hole - 1];
        }
        cheapest[hole] = arc;
        count += count < FIRST_ARCS_PER_VERTEX;
    }
    for (uint32_t index = 0; index < count; index++) {
        PASS(flow_core_add_arc(core, tail, cheapest[index], error));
    }
    return SPANSET_OK;
}

/* What an arc carries if those of negative cost start full. No sum of these can overflow. */
static int64_t filling_of(const flow_network *network, uint32_t arc) {
    return network->costs[arc] < 0 && arc_room_of(network, arc) < 1 << 30
               ? arc_room_of(network, arc)
               : 0;
}

/* Sends `times` the filling along every arc, and returns its sum. */
static int64_t fill(const flow_network *network, int64_t times, int64_t *supplies) {
    int64_t sum = 0;
    for (uint32_t tail = 0; tail < network->vertex_count; tail++) {
        for (uint32_t arc = network->first[tail]; arc < network->first[tail + 1]; arc++) {
            const int64_t amount = times * filling_of(network, arc);
            if (amount != 0) {
                supplies[tail] -= amount;
                supplies[network->heads[arc]] += amount;
                sum += amount;
            }
        }
    }
    return sum;
}

/* Where arcs of negative cost mostly balance each other, most are full in the optimum too. Where
 * they all lead one way, as from sources to sinks, few are. */
static bool fill_if_it_pays(const flow_network *network, int64_t *supplies) {
    const int64_t filled = fill(network, 1, supplies);
    int64_t surplus = 0;
    for (uint32_t vertex = 0; vertex < network->vertex_count; vertex++) {
        surplus += supplies[vertex] > 0 ? supplies[vertex] : 0;
    }
    if (filled > 0 && surplus > filled / 2) {
        fill(network, -1, supplies);
        return false;
    }
    return filled > 0;
}

static spanset_status add_negative_arc(flow_core *core, uint32_t tail, uint32_t arc, bool fills,
                                       const int64_t *supplies, spanset_error *error) {
    const flow_network *network = core->network;
    const uint32_t head = network->heads[arc];
    PASS(hang_from_root(core, tail, supplies[tail], error));
    PASS(hang_from_root(core, head, supplies[head], error));
    if (!fills || filling_of(network, arc) == 0) {
        return SPANSET_OK;
    }
    list_arc(core, arc);
    return basis_add_arc(&core->basis,
                         (priced_arc){-network->costs[arc], core->places[head], core->places[tail]},
                         (arc_record){filling_of(network, arc), 2 * arc + 1}, error);
}

spanset_status flow_core_start(flow_core *core, const flow_network *network, int64_t *supplies,
                               spanset_error *error) {
    *core = (flow_core){.network = network};
    ARENA_TAKE_LARGE(&core->memory, core->places, network->vertex_count);
    ARENA_TAKE(&core->memory, core->listed, network->arc_count / 64 + 1);
    PASS(ARENA_STATUS(&core->memory, error));
    PASS(basis_add_vertex(&core->basis, (tree_vertex){0}, (vertex_record){0}, error));
    const bool fills = fill_if_it_pays(network, supplies);
    for (uint32_t tail = 0; tail < network->vertex_count; tail++) {
        if (supplies[tail] != 0) {
            PASS(hang_from_root(core, tail, supplies[tail], error));
        }
        for (uint32_t arc = network->first[tail]; arc < network->first[tail + 1]; arc++) {
            if (network->costs[arc] < 0) {
                PASS(add_negative_arc(core, tail, arc, fills, supplies, error));
            }
        }
    }
    const bool is_most = core->basis.vertex_count > network->vertex_count / 2;
    for (uint32_t place = 1; is_most && place < core->basis.vertex_count; place++) {
        PASS(add_cheapest_arcs(core, core->basis.vertices[place].name, error));
    }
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
        list_arc(core, arc);
        return basis_add_arc(&core->basis, priced, (arc_record){room, 2 * arc}, error);
    }
    return add_vertex(core, head, (tree_vertex){room, 0, priced.tail, 2 * arc},
                      core->basis.vertices[priced.tail].label + priced.cost, error);
}

/* Enters the basis in `places` and `listed`, or strikes it out. */
static void index_basis(flow_core *core, bool is_present) {
    const simplex_basis *basis = &core->basis;
    for (uint32_t place = 1; place < basis->vertex_count; place++) {
        core->places[basis->vertices[place].name] = is_present ? place : 0;
    }
    for (uint32_t index = 0; index < basis->arc_count; index++) {
        const uint32_t arc = basis->arcs[index].arc / 2;
        if (is_present) {
            list_arc(core, arc);
        } else {
            core->listed[arc / 64] = 0;
        }
    }
}

spanset_status flow_core_optimize(flow_core *core, const deadline *limit, bool *is_optimal,
                                  spanset_error *error) {
    index_basis(core, false);
    PASS(simplex_optimize(&core->basis, limit, is_optimal, error));
    core->is_frugal = ++core->rounds <= FRUGAL_ROUNDS;
    if (core->is_frugal && core->basis.vertex_count > GROWTH_BEFORE_PRUNING * core->pruned_count) {
        PASS(basis_arrange(&core->basis, true, error));
        core->pruned_count = core->basis.vertex_count;
    }
    index_basis(core, true);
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

static spanset_status add_to_flow(const flow_network *network, uint32_t arc, int64_t above_lower,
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
            PASS(add_to_flow(core->network, hook->arc / 2, flow_of(hook), flow, error));
        }
    }
    for (uint32_t index = 0; index < basis->arc_count; index++) {
        const arc_record full = basis->arcs[index];
        if (is_backward(full.arc)) {
            PASS(add_to_flow(core->network, full.arc / 2, full.room, flow, error));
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
