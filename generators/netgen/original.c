/* The arcs of the DIMACS C edition of NETGEN (Schlenker 1989, with the "bcjl" corrections), draw
 * for draw and with its quirks. */
#include "base/context.h"
#include "base/huge_pages.h"
#include "base/numbers.h"
#include "generators/netgen/netgen.h"
#include "generators/parts/network.h"

#include <inttypes.h>

typedef struct arc_maker {
    netgen_skeleton *skeleton;
    const netgen_parameters *parameters;
    spanset_graph *graph;
    size_t arc_capacity;
    netgen_pool heads;
    /* What the original takes for the size of `heads`: it counts strikes that missed, too. */
    int64_t nominal_size;
    int64_t waiting_tails; /* those that have yet to get their extra arcs */
} arc_maker;

/* The arcs made are seldom more than a few beyond those asked for. */
static spanset_status start_arcs(arc_maker *maker, uint64_t wanted, spanset_error *error) {
    spanset_graph *graph = maker->graph;
    const uint64_t capacity = wanted + wanted / 32;
    PASS(ALLOCATE_LARGE(graph->edges, capacity, error));
    maker->arc_capacity = (size_t)capacity;
    if (netgen_has_costs(maker->parameters)) {
        PASS(ALLOCATE_LARGE(graph->weights.integers, capacity, error));
    }
    return netgen_has_capacities(maker->parameters)
               ? ALLOCATE_LARGE(graph->capacities.integers, capacity, error)
               : SPANSET_OK;
}

static spanset_status reserve_arcs(arc_maker *maker, uint64_t needed, spanset_error *error) {
    spanset_graph *graph = maker->graph;
    PASS(RESERVE(graph->edges, maker->arc_capacity, needed, error));
    if (netgen_has_costs(maker->parameters)) {
        PASS(numbers_resize(&graph->weights, maker->arc_capacity, error));
    }
    return netgen_has_capacities(maker->parameters)
               ? numbers_resize(&graph->capacities, maker->arc_capacity, error)
               : SPANSET_OK;
}

static spanset_status emit(arc_maker *maker, spanset_edge arc, int64_t capacity, int64_t cost,
                           spanset_error *error) {
    spanset_graph *graph = maker->graph;
    const size_t index = (size_t)graph->edge_count;
    if (index == maker->arc_capacity) {
        PASS(reserve_arcs(maker, index + 1, error));
    }
    graph->edges[index] = arc;
    if (graph->weights.integers != NULL) {
        graph->weights.integers[index] = cost;
    }
    if (graph->capacities.integers != NULL) {
        graph->capacities.integers[index] = capacity;
    }
    graph->edge_count++;
    return SPANSET_OK;
}

static bool happens(arc_maker *maker, int64_t percent) {
    return netgen_draw(maker->skeleton, 1, 100) <= percent;
}

static int64_t draw_cost(arc_maker *maker) {
    return netgen_draw(maker->skeleton, maker->parameters->least_cost,
                       maker->parameters->greatest_cost);
}

static void strike_head(arc_maker *maker, uint32_t node) {
    netgen_pool_strike(&maker->heads, node);
    maker->nominal_size--;
}

static void refill_heads_but(arc_maker *maker, uint32_t node) {
    netgen_pool_refill(&maker->heads);
    maker->nominal_size = maker->heads.count;
    strike_head(maker, node);
}

/* Aims at an even share of the arcs still wanted, but leaves no more than later tails can hold. */
static spanset_status count_attempts(arc_maker *maker, int64_t *attempts, spanset_error *error) {
    const netgen_parameters *parameters = maker->parameters;
    const int64_t waiting = --maker->waiting_tails;
    const int64_t wanted = parameters->arc_target - (int64_t)maker->graph->edge_count;
    const int64_t head_count = parameters->space.head_count;
    *attempts = 0;
    if (wanted <= 2 * waiting) {
        return SPANSET_OK;
    }
    if ((wanted + head_count - maker->nominal_size - 1) / (waiting + 1) >= head_count - 1) {
        *attempts = head_count;
        return SPANSET_OK;
    }
    const int64_t most = 2 * (wanted / (waiting + 1) - 1);
    const int64_t later_room = waiting * (head_count - 1);
    if (waiting > 0 && wanted - most > later_room) {
        return FAIL(error, SPANSET_BAD_INPUT,
                    "the original NETGEN never ends with n=%" PRIu32 " sources=%" PRIu32
                    " sinks=%" PRIu32 " and m=%" PRId64 " arcs, because no draw can place its "
                    "last arcs; change m, or use rng=pcg",
                    parameters->node_count, parameters->source_count, parameters->sink_count,
                    parameters->arc_target);
    }
    do {
        const int64_t drawn = netgen_draw(maker->skeleton, 1, most);
        *attempts = waiting > 0 ? drawn : wanted;
    } while (wanted - *attempts > later_room);
    return SPANSET_OK;
}

static spanset_status add_extra_arcs(arc_maker *maker, uint32_t tail, spanset_error *error) {
    const netgen_parameters *parameters = maker->parameters;
    int64_t attempts = 0;
    PASS(count_attempts(maker, &attempts, error));
    for (; attempts > 0; attempts--) {
        const int64_t rank = netgen_draw(maker->skeleton, 1, maker->nominal_size);
        const int64_t capacity = happens(maker, parameters->capacitated_percent)
                                     ? netgen_draw(maker->skeleton, parameters->least_capacity,
                                                   parameters->greatest_capacity)
                                     : parameters->supply;
        if (rank > 0) {
            const uint32_t head = netgen_pool_take(&maker->heads, (uint32_t)rank - 1);
            maker->nominal_size--;
            PASS(emit(maker, (spanset_edge){tail, head}, capacity, draw_cost(maker), error));
        }
    }
    return SPANSET_OK;
}

/* Each tail's skeleton arcs, and then its extra ones. */
static spanset_status add_source_arcs(arc_maker *maker, uint32_t source, spanset_error *error) {
    const netgen_parameters *parameters = maker->parameters;
    const netgen_skeleton *skeleton = maker->skeleton;
    for (size_t index = 0; index < skeleton->arc_count;) {
        const uint32_t tail = skeleton->arcs[index].u;
        refill_heads_but(maker, tail);
        for (; index < skeleton->arc_count && skeleton->arcs[index].u == tail; index++) {
            strike_head(maker, skeleton->arcs[index].v);
            const int64_t capacity = happens(maker, parameters->capacitated_percent)
                                         ? netgen_skeleton_capacity(skeleton, source)
                                         : parameters->supply;
            const int64_t cost = happens(maker, parameters->costly_percent)
                                     ? parameters->greatest_cost
                                     : draw_cost(maker);
            PASS(emit(maker, skeleton->arcs[index], capacity, cost, error));
        }
        PASS(add_extra_arcs(maker, tail, error));
    }
    return SPANSET_OK;
}

static void warn_of_imbalance(const arc_maker *maker, const spanset_context *context) {
    int64_t total = 0;
    for (uint32_t node = 0; node < maker->parameters->node_count; node++) {
        total += maker->skeleton->balances[node];
    }
    if (total != 0 && maker->parameters->kind == SPANSET_NETWORK_MIN_COST) {
        context_warn(context,
                     "with sinks=1 the original NETGEN leaves these supplies %" PRId64
                     " out of balance, so no flow is feasible; use more sinks, or rng=pcg",
                     total);
    }
}

static spanset_status add_flow_arcs(arc_maker *maker, const graph_request *request,
                                    spanset_error *error) {
    const netgen_parameters *parameters = maker->parameters;
    netgen_skeleton *skeleton = maker->skeleton;
    for (uint32_t source = 0; source < parameters->source_count; source++) {
        skeleton->arc_count = 0;
        PASS(netgen_skeleton_add_source(skeleton, source, error));
        PASS(netgen_order_arcs(skeleton->arcs, skeleton->arc_count, parameters->node_count,
                               request->context, error));
        PASS(add_source_arcs(maker, source, error));
    }
    for (uint32_t sink = skeleton->sinks.first; sink < parameters->space.tail_count; sink++) {
        refill_heads_but(maker, sink);
        PASS(add_extra_arcs(maker, sink, error));
    }
    if (network_is_wanted(request)) {
        warn_of_imbalance(maker, request->context);
    }
    return SPANSET_OK;
}

static spanset_status add_assignment_arcs(arc_maker *maker, spanset_error *error) {
    netgen_pool *unmatched = &maker->skeleton->sinks;
    for (uint32_t source = 0; source < maker->parameters->source_count; source++) {
        const int64_t rank = netgen_draw(maker->skeleton, 1, netgen_pool_size(unmatched));
        const uint32_t sink = netgen_pool_take(unmatched, (uint32_t)rank - 1);
        PASS(emit(maker, (spanset_edge){source, sink}, 0, draw_cost(maker), error));
        refill_heads_but(maker, sink);
        PASS(add_extra_arcs(maker, source, error));
    }
    return SPANSET_OK;
}

spanset_status netgen_original(const graph_request *request, netgen_skeleton *skeleton,
                               spanset_graph *graph, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    const netgen_parameters *parameters = skeleton->parameters;
    const arc_space space = parameters->space;
    const uint64_t possible = arc_count(space);
    arc_maker maker = {.skeleton = skeleton,
                       .parameters = parameters,
                       .graph = graph,
                       .waiting_tails = space.tail_count};
    TRY(start_arcs(&maker, request->edge_count < possible ? request->edge_count : possible, error));
    TRY(netgen_pool_make(&maker.heads, space.first_head, space.head_count, error));
    TRY(parameters->kind == SPANSET_NETWORK_ASSIGNMENT ? add_assignment_arcs(&maker, error)
                                                       : add_flow_arcs(&maker, request, error));
done:
    netgen_pool_free(&maker.heads);
    return status;
}
