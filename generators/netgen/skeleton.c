/* Supplies, chains and demands. With the original stream every draw counts, even one whose result
 * is certain or unused. */
#include "base/huge_pages.h"
#include "generators/netgen/netgen.h"
#include "generators/parts/labels.h"

#include <stdlib.h>

static uint32_t draw_index(netgen_skeleton *skeleton, uint32_t count) {
    return (uint32_t)stream_below(&skeleton->stream, count);
}

static void share_supply(netgen_skeleton *skeleton) {
    const uint32_t source_count = skeleton->parameters->source_count;
    const int64_t supply = skeleton->parameters->supply;
    const int64_t share = supply / source_count;
    for (uint32_t source = 0; source < source_count; source++) {
        const int64_t kept = netgen_draw(skeleton, 1, share);
        skeleton->balances[source] += kept;
        skeleton->balances[draw_index(skeleton, source_count)] += share - kept;
    }
    skeleton->balances[draw_index(skeleton, source_count)] += supply % source_count;
}

/* The first six tenths of the middle nodes are dealt to the sources in turn, the rest at random. */
static uint32_t choose_owner(netgen_skeleton *skeleton, uint32_t step) {
    const netgen_parameters *parameters = skeleton->parameters;
    return step < 6 * (uint64_t)parameters->middle_count / 10
               ? step % parameters->source_count
               : draw_index(skeleton, parameters->source_count);
}

/* Puts the middle nodes in a random order, from malloc, and gives each an owner. `owners`
 * is NULL if there is only one source. */
static spanset_status deal_middle_nodes(netgen_skeleton *skeleton, const graph_request *request,
                                        uint32_t **nodes, uint32_t *owners, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    const uint32_t first = skeleton->parameters->source_count;
    const uint32_t count = skeleton->parameters->middle_count;
    netgen_pool pool = {0};
    if (request->original) {
        TRY(ALLOCATE_LARGE(*nodes, count, error));
        TRY(netgen_pool_make(&pool, first, count, error));
    } else {
        TRY(random_labels(request, count, nodes, error));
    }
    for (uint32_t step = 0; step < count; step++) {
        (*nodes)[step] = request->original
                             ? netgen_pool_take(&pool, draw_index(skeleton, count - step))
                             : first + (*nodes)[step];
        const uint32_t owner = choose_owner(skeleton, step);
        if (owners != NULL) {
            owners[step] = owner;
        }
    }
done:
    netgen_pool_free(&pool);
    return status;
}

static spanset_status lay_chains(netgen_skeleton *skeleton, const graph_request *request,
                                 spanset_error *error) {
    spanset_status status = SPANSET_OK;
    const uint32_t source_count = skeleton->parameters->source_count;
    const uint32_t count = skeleton->parameters->middle_count;
    uint32_t *nodes = NULL;
    uint32_t *owners = NULL;
    TRY(ALLOCATE_LARGE(skeleton->chain_starts, source_count + 1, error));
    if (source_count == 1) {
        skeleton->chain_starts[1] = count;
        return deal_middle_nodes(skeleton, request, &skeleton->chained, NULL, error);
    }
    TRY(ALLOCATE_LARGE(owners, count, error));
    TRY(ALLOCATE_LARGE(skeleton->chained, count, error));
    TRY(deal_middle_nodes(skeleton, request, &nodes, owners, error));
    uint32_t *starts = skeleton->chain_starts;
    for (uint32_t step = 0; step < count; step++) {
        starts[owners[step]]++;
    }
    for (uint32_t source = 0; source < source_count; source++) {
        starts[source + 1] += starts[source];
    }
    for (uint32_t step = count; step-- > 0;) {
        skeleton->chained[--starts[owners[step]]] = nodes[step];
    }
done:
    free(nodes);
    free(owners);
    return status;
}

spanset_status netgen_skeleton_start(netgen_skeleton *skeleton, const graph_request *request,
                                     const netgen_parameters *parameters, spanset_graph *graph,
                                     spanset_error *error) {
    *skeleton = (netgen_skeleton){.parameters = parameters, .stream = request_stream(request)};
    PASS(ALLOCATE_LARGE(graph->supplies.integers, parameters->node_count, error));
    skeleton->balances = graph->supplies.integers;
    PASS(netgen_pool_make(&skeleton->sinks, parameters->node_count - parameters->sink_count,
                          parameters->sink_count, error));
    if (parameters->kind == SPANSET_NETWORK_ASSIGNMENT) {
        for (uint32_t node = 0; node < parameters->node_count; node++) {
            skeleton->balances[node] = node < parameters->source_count ? 1 : -1;
        }
        return SPANSET_OK;
    }
    PASS(ALLOCATE_LARGE(skeleton->targets, parameters->sink_count + 1, error));
    if (!request->original) { /* all sources' arcs will be held, and are about this many */
        skeleton->arc_capacity =
            (size_t)parameters->node_count + parameters->source_count + parameters->sink_count;
        PASS(ALLOCATE_LARGE(skeleton->arcs, skeleton->arc_capacity, error));
    }
    share_supply(skeleton);
    return lay_chains(skeleton, request, error);
}

/* How many sinks a chain feeds. The original insists on two even where there is only one. */
static uint32_t count_targets(const netgen_skeleton *skeleton, uint32_t chain_length) {
    const netgen_parameters *parameters = skeleton->parameters;
    const uint64_t sink_count = parameters->sink_count;
    const uint64_t least = sink_count > 1 || skeleton->stream.kind != STREAM_PCG ? 2 : 1;
    uint64_t count = parameters->middle_count > 0
                         ? 2 * sink_count * chain_length / parameters->middle_count
                         : sink_count / parameters->source_count + 1;
    count = count > sink_count ? sink_count : count;
    return (uint32_t)(count < least ? least : count);
}

static uint32_t choose_targets(netgen_skeleton *skeleton, uint32_t source, uint32_t chain_length) {
    netgen_pool *sinks = &skeleton->sinks;
    uint32_t count = count_targets(skeleton, chain_length);
    netgen_pool_refill(sinks);
    for (uint32_t target = 0; target < count; target++) {
        const int64_t rank = netgen_draw(skeleton, 1, netgen_pool_size(sinks));
        /* The original's second target, when there is one sink, is its first node. */
        skeleton->targets[target] = rank > 0 ? netgen_pool_take(sinks, (uint32_t)rank - 1) : 0;
    }
    if (source + 1 == skeleton->parameters->source_count) { /* it feeds the sinks left empty */
        for (uint32_t sink = sinks->first; sink < skeleton->parameters->node_count; sink++) {
            if (skeleton->balances[sink] == 0 && netgen_pool_has(sinks, sink)) {
                skeleton->targets[count++] = sink;
            }
        }
    }
    return count;
}

spanset_status netgen_skeleton_add_source(netgen_skeleton *skeleton, uint32_t source,
                                          spanset_error *error) {
    const uint32_t *chain = skeleton->chained + skeleton->chain_starts[source];
    const uint32_t length = skeleton->chain_starts[source + 1] - skeleton->chain_starts[source];
    const uint32_t target_count = choose_targets(skeleton, source, length);
    const uint32_t *targets = skeleton->targets;
    int64_t *balances = skeleton->balances;
    PASS(RESERVE(skeleton->arcs, skeleton->arc_capacity,
                 (uint64_t)skeleton->arc_count + length + target_count, error));
    for (uint32_t link = length; link-- > 0;) {
        skeleton->arcs[skeleton->arc_count++] =
            (spanset_edge){link > 0 ? chain[link - 1] : source, chain[link]};
    }
    const int64_t share = balances[source] / target_count;
    uint32_t attachment = length > 0 ? chain[length - 1] : source;
    for (uint32_t target = 0; target < target_count; target++) {
        const int64_t demand = netgen_draw(skeleton, 1, share);
        balances[targets[target]] -= demand;
        balances[targets[draw_index(skeleton, target_count)]] -= share - demand;
        skeleton->arcs[skeleton->arc_count++] = (spanset_edge){attachment, targets[target]};
        const int64_t from_end = netgen_draw(skeleton, 1, length);
        attachment = length > 0 ? chain[length - from_end] : source;
    }
    balances[targets[0]] -= balances[source] % target_count;
    return SPANSET_OK;
}

void netgen_skeleton_free(netgen_skeleton *skeleton) {
    free(skeleton->chained);
    free(skeleton->chain_starts);
    free(skeleton->targets);
    free(skeleton->arcs);
    netgen_pool_free(&skeleton->sinks);
    *skeleton = (netgen_skeleton){0};
}
