/* Maximum flow. The sources become one vertex, and so do the sinks. The first starts with an excess
 * of the most that could flow. What can reach the sink is pushed there, and the rest is given back.
 */
#include "base/huge_pages.h"
#include "check/duals.h"
#include "solve/flow/flow_run.h"
#include "solve/flow/preflow.h"
#include "solve/flow/tuning.h"

enum {
    SOURCE,
    SINK,
    TERMINAL_COUNT
};

typedef struct merged_network {
    const flow_network *network;
    arena memory;
    uint32_t *places; /* of each of the network's vertices */
    uint32_t *next;   /* for each place: where its next arc goes */
    preflow flow;
    int64_t budget; /* the source's first excess */
} merged_network;

/* A breadth-first search from the sources, along the arcs without a limit. */
static spanset_status find_unlimited_path(flow_run *run, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    const flow_network *network = run->network;
    arena memory = {0};
    uint32_t *queue = arena_array(&memory, network->vertex_count, sizeof *queue);
    uint32_t *parents = arena_array(&memory, network->vertex_count, sizeof *parents);
    uint32_t *arcs = arena_array(&memory, network->vertex_count, sizeof *arcs);
    uint32_t count = 0;
    TRY(ARENA_STATUS(&memory, error));
    for (uint32_t vertex = 0; vertex < network->vertex_count; vertex++) {
        parents[vertex] = NO_INDEX;
        if (network->supplies[vertex] > 0) {
            queue[count++] = vertex;
        }
    }
    for (uint32_t next = 0; next < count; next++) {
        const uint32_t tail = queue[next];
        if (network->supplies[tail] < 0) {
            status = run_trace_walk(run, parents, arcs, tail, error);
            break;
        }
        for (uint32_t arc = network->first[tail]; arc < network->first[tail + 1]; arc++) {
            const uint32_t head = network->heads[arc];
            if (network->uppers[arc] == NO_LIMIT && parents[head] == NO_INDEX &&
                network->supplies[head] <= 0) {
                parents[head] = tail;
                arcs[head] = arc;
                queue[count++] = head;
            }
        }
    }
done:
    arena_free(&memory);
    return status;
}

static inline int64_t room_of(const flow_network *network, uint32_t arc) {
    return network->uppers[arc] == NO_LIMIT ? INT64_MAX : network->uppers[arc];
}

static inline bool is_of_use(uint32_t tail, uint32_t head) {
    return tail != head && tail != SINK && head != SOURCE;
}

/* Counts each place's arcs, out and in; and finds what could leave the source and enter the sink.
 */
static void count_arcs(merged_network *merged) {
    const flow_network *network = merged->network;
    uint32_t *counts = merged->flow.first + 1;
    tally leaving = {0};
    tally entering = {0};
    for (uint32_t vertex = 0; vertex < network->vertex_count; vertex++) {
        const uint32_t tail = merged->places[vertex];
        for (uint32_t arc = network->first[vertex]; arc < network->first[vertex + 1]; arc++) {
            const uint32_t head = merged->places[network->heads[arc]];
            if (is_of_use(tail, head)) {
                counts[tail]++;
                counts[head]++;
                if (tail == SOURCE) {
                    tally_add(&leaving, room_of(network, arc));
                }
                if (head == SINK) {
                    tally_add(&entering, room_of(network, arc));
                }
            }
        }
    }
    for (uint32_t place = 1; place < merged->flow.vertex_count; place++) {
        counts[place] += counts[place - 1];
    }
    merged->budget = tally_clamped(&leaving, tally_clamped(&entering, INT64_MAX));
}

/* Each place's row starts with its arcs out, in the network's order, and ends with those in. */
static void place_arcs(merged_network *merged) {
    const flow_network *network = merged->network;
    preflow *flow = &merged->flow;
    uint32_t *ends = flow->first_back;
    for (uint32_t place = 0; place < flow->vertex_count; place++) {
        merged->next[place] = flow->first[place];
        ends[place] = flow->first[place + 1];
    }
    for (uint32_t vertex = 0; vertex < network->vertex_count; vertex++) {
        const uint32_t tail = merged->places[vertex];
        for (uint32_t arc = network->first[vertex]; arc < network->first[vertex + 1]; arc++) {
            const uint32_t head = merged->places[network->heads[arc]];
            if (arc + 2 * ARC_LOOK_AHEAD < network->arc_count) {
                const uint32_t *soon = &network->heads[arc + ARC_LOOK_AHEAD];
                __builtin_prefetch(&ends[merged->places[soon[ARC_LOOK_AHEAD]]], 1);
                __builtin_prefetch(&flow->arcs[ends[merged->places[*soon]]], 1);
            }
            if (is_of_use(tail, head)) {
                const uint32_t forward = merged->next[tail]++;
                const uint32_t backward = --ends[head];
                flow->arcs[forward] = (residual_arc){room_of(network, arc), head, backward};
                flow->arcs[backward] = (residual_arc){0, tail, forward};
            }
        }
    }
}

static spanset_status merge_terminals(merged_network *merged, spanset_error *error) {
    const flow_network *network = merged->network;
    arena *memory = &merged->memory;
    preflow *flow = &merged->flow;
    ARENA_TAKE_LARGE(memory, merged->places, network->vertex_count);
    ARENA_TAKE(memory, merged->next, network->vertex_count);
    ARENA_TAKE_LARGE(memory, flow->first_back, network->vertex_count);
    ARENA_TAKE_LARGE(memory, flow->first, (uint64_t)network->vertex_count + 1);
    ARENA_TAKE_LARGE(memory, flow->excesses, network->vertex_count);
    ARENA_TAKE_LARGE(memory, flow->arcs, (uint64_t)2 * network->arc_count);
    PASS(ARENA_STATUS(memory, error));
    flow->vertex_count = TERMINAL_COUNT;
    for (uint32_t vertex = 0; vertex < network->vertex_count; vertex++) {
        const int64_t supply = network->supplies[vertex];
        merged->places[vertex] = supply > 0 ? SOURCE : supply < 0 ? SINK : flow->vertex_count++;
    }
    count_arcs(merged);
    place_arcs(merged);
    flow->excesses[SOURCE] = merged->budget;
    return SPANSET_OK;
}

static spanset_status list_flow(merged_network *merged, flow_list *list, spanset_error *error) {
    const flow_network *network = merged->network;
    const preflow *flow = &merged->flow;
    for (uint32_t place = 0; place < flow->vertex_count; place++) {
        merged->next[place] = flow->first[place];
    }
    for (uint32_t vertex = 0; vertex < network->vertex_count; vertex++) {
        const uint32_t tail = merged->places[vertex];
        for (uint32_t arc = network->first[vertex]; arc < network->first[vertex + 1]; arc++) {
            if (is_of_use(tail, merged->places[network->heads[arc]])) {
                const int64_t amount =
                    room_of(network, arc) - flow->arcs[merged->next[tail]++].room;
                PASS(amount > 0 ? flow_list_add(list, arc, amount, error) : SPANSET_OK);
            }
        }
    }
    return SPANSET_OK;
}

/* The smaller of the cuts around the sources and around the sinks. */
static void cut_at_terminals(flow_run *run) {
    const flow_network *network = run->network;
    tally capacities[2];
    bool is_finite[2];
    for (int64_t least_inside = 0; least_inside < 2; least_inside++) {
        for (uint32_t vertex = 0; vertex < network->vertex_count; vertex++) {
            run->inside[vertex] = network->supplies[vertex] >= least_inside;
        }
        is_finite[least_inside] =
            capacity_of_cut(network, run->inside, &capacities[least_inside]) == NO_INDEX;
    }
    if (is_finite[0] && (!is_finite[1] || tally_compare(&capacities[0], &capacities[1]) < 0)) {
        for (uint32_t vertex = 0; vertex < network->vertex_count; vertex++) {
            run->inside[vertex] = network->supplies[vertex] >= 0;
        }
    }
}

/* If all has arrived, a cut around the terminals is full, and no search need find one. */
static spanset_status push_to_sink(flow_run *run, merged_network *merged, bool *is_cut,
                                   spanset_error *error) {
    const flow_network *network = run->network;
    bool *cut_off = NULL;
    PASS(preflow_drain(&merged->flow, SINK, &run->limit, is_cut, error));
    const int64_t arrived = merged->flow.excesses[SINK];
    if (arrived == INT64_MAX) {
        return FAIL(error, SPANSET_BAD_INPUT,
                    "the flow is too large to solve exactly: it must be below 2^63 - 1 units of "
                    "the capacities' last place");
    }
    PASS(ALLOCATE(run->inside, network->vertex_count, error));
    run->proof = PROOF_CUT;
    if (!*is_cut || arrived == merged->budget) {
        cut_at_terminals(run);
        return SPANSET_OK;
    }
    if (ARENA_TAKE(&merged->memory, cut_off, network->vertex_count) == NULL) {
        return FAIL_MEMORY(error);
    }
    PASS(preflow_find_cut_off(&merged->flow, SINK, cut_off, error));
    for (uint32_t vertex = 0; vertex < network->vertex_count; vertex++) {
        run->inside[vertex] = cut_off[merged->places[vertex]];
    }
    return SPANSET_OK;
}

spanset_status solve_max_flow(flow_run *run, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    merged_network merged = {.network = run->network};
    bool is_cut = false;
    bool is_flow = false;
    run->has_flow = true; /* if only that of 0 */
    PASS(find_unlimited_path(run, error));
    if (run->walk != NULL) {
        run->proof = PROOF_UNBOUNDED;
        return SPANSET_OK;
    }
    TRY(merge_terminals(&merged, error));
    TRY(push_to_sink(run, &merged, &is_cut, error));
    TRY(preflow_settle(&merged.flow, SINK, &run->limit, &is_flow, error));
    TRY(is_flow ? list_flow(&merged, &run->flow, error) : SPANSET_OK);
    run->is_optimal = is_cut && is_flow;
done:
    arena_free(&merged.memory);
    return status;
}
