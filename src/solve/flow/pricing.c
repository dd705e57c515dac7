#include "solve/flow/pricing.h"

#include "base/huge_pages.h"
#include "solve/flow/tuning.h"

#include <stdlib.h>

#define UNLABELLED INT64_MAX

/* The queue's grain is below the cheapest arc of three vertices in four, so that few get a lower
 * label from their own batch and are scanned twice. */
static void survey_arcs(path_pricing *pricing) {
    const flow_network *network = pricing->core->network;
    uint32_t counts[64] = {0}; /* of vertices, by the bits of their least cost */
    for (uint32_t tail = 0; tail < network->vertex_count; tail++) {
        int64_t least = network->largest_cost;
        for (uint32_t arc = network->first[tail]; arc < network->first[tail + 1]; arc++) {
            least = network->costs[arc] < least ? network->costs[arc] : least;
            pricing->has_closed_arcs |= arc_room_of(network, arc) == 0;
        }
        counts[least < 0 ? 0 : bit_length((uint64_t)least)]++;
    }
    unsigned bits = 0;
    for (uint32_t seen = counts[0]; seen < network->vertex_count / 4; seen += counts[bits]) {
        bits++;
    }
    pricing->queue.grain_bits = bits > 0 ? bits - 1 : 0;
}

spanset_status pricing_start(path_pricing *pricing, flow_core *core, spanset_error *error) {
    const uint32_t count = core->network->vertex_count;
    pricing->core = core;
    ARENA_TAKE_LARGE(&pricing->memory, pricing->labels, count);
    ARENA_TAKE_LARGE(&pricing->memory, pricing->via, count);
    ARENA_TAKE(&pricing->memory, pricing->stack, count);
    PASS(ARENA_STATUS(&pricing->memory, error));
    for (uint32_t vertex = 0; vertex < count; vertex++) {
        pricing->via[vertex].tail = NO_INDEX;
    }
    survey_arcs(pricing);
    return SPANSET_OK;
}

void pricing_free(path_pricing *pricing) {
    free(pricing->returns);
    arena_free(&pricing->queue.memory);
    arena_free(&pricing->memory);
}

/* Labels each vertex by the path that it had in the last round. Those paths may have come to form
 * cycles, which a vertex that holds the ceiling while it is on the stack breaks. */
static void follow_old_paths(path_pricing *pricing, int64_t ceiling) {
    int64_t *labels = pricing->labels;
    const last_arc *via = pricing->via;
    for (uint32_t start = 0; start < pricing->core->network->vertex_count; start++) {
        uint32_t depth = 0;
        uint32_t vertex = start;
        for (; vertex != NO_INDEX && labels[vertex] == UNLABELLED; vertex = via[vertex].tail) {
            labels[vertex] = ceiling;
            pricing->stack[depth++] = vertex;
        }
        for (int64_t label = vertex != NO_INDEX ? labels[vertex] : ceiling; depth > 0;) {
            vertex = pricing->stack[--depth];
            label = via[vertex].cost < ceiling - label ? label + via[vertex].cost : ceiling;
            labels[vertex] = label;
        }
    }
}

/* Returns the ceiling, the core's greatest label: no path that has reached it can improve the core.
 */
static int64_t start_labels(path_pricing *pricing) {
    const simplex_basis *basis = &pricing->core->basis;
    int64_t ceiling = 0;
    for (uint32_t place = 1; place < basis->vertex_count; place++) {
        ceiling = basis->vertices[place].label > ceiling ? basis->vertices[place].label : ceiling;
    }
    const int64_t outside = pricing->is_warm ? UNLABELLED : ceiling;
    for (uint32_t vertex = 0; vertex < pricing->core->network->vertex_count; vertex++) {
        pricing->labels[vertex] = outside;
    }
    for (uint32_t place = 1; place < basis->vertex_count; place++) {
        pricing->labels[basis->vertices[place].name] = basis->vertices[place].label;
    }
    if (pricing->is_warm) {
        follow_old_paths(pricing, ceiling);
    }
    return ceiling;
}

static spanset_status note_return(path_pricing *pricing, last_arc via, spanset_error *error) {
    PASS(RESERVE(pricing->returns, pricing->return_capacity, pricing->return_count + 1, error));
    pricing->returns[pricing->return_count++] = via;
    return SPANSET_OK;
}

static inline spanset_status reach(path_pricing *pricing, queued_vertex head, last_arc via,
                                   spanset_error *error) {
    if (!pricing->core->is_frugal && pricing->core->places[head.vertex] != 0) {
        return note_return(pricing, via, error);
    }
    pricing->labels[head.vertex] = head.label;
    pricing->via[head.vertex] = via;
    return queue_push(&pricing->queue, head, error);
}

/* Only a wary scan asks whether an arc is full or closed, since that costs two reads from afar. */
static inline spanset_status scan(path_pricing *pricing, queued_vertex tail, bool is_wary,
                                  spanset_error *error) {
    const flow_core *core = pricing->core;
    const uint32_t *heads = core->network->heads;
    const int64_t *costs = core->network->costs;
    const uint32_t end = core->network->first[tail.vertex + 1];
    const int64_t *labels = pricing->labels;
    for (uint32_t arc = core->network->first[tail.vertex]; arc < end; arc++) {
        const queued_vertex head = {tail.label + costs[arc], heads[arc]};
        if (head.label < labels[head.vertex] &&
            (!is_wary || (!flow_core_lists(core, arc) && arc_room_of(core->network, arc) > 0))) {
            PASS(reach(pricing, head, (last_arc){costs[arc], tail.vertex, arc}, error));
        }
    }
    return SPANSET_OK;
}

/* Scans the vertices that start with a label, in the order of memory. */
static spanset_status sweep(path_pricing *pricing, int64_t ceiling, const deadline *limit,
                            bool *is_stopped, spanset_error *error) {
    const flow_core *core = pricing->core;
    for (uint32_t vertex = 0; vertex < core->network->vertex_count && !*is_stopped; vertex++) {
        const uint32_t place = core->places[vertex];
        if (place != 0) {
            const queued_vertex tail = {core->basis.vertices[place].label, vertex};
            PASS(scan(pricing, tail, true, error));
        } else if (pricing->is_warm && pricing->labels[vertex] < ceiling) {
            const queued_vertex tail = {pricing->labels[vertex], vertex};
            PASS(scan(pricing, tail, pricing->has_closed_arcs, error));
        }
        *is_stopped = (vertex + 1) % STEPS_PER_CLOCK == 0 && deadline_passed(limit);
    }
    return SPANSET_OK;
}

/* Paths end at the core, and an entry is stale once its vertex has a lower label. */
static void drop_dead_ends(const path_pricing *pricing, vertex_batch *batch) {
    size_t count = 0;
    for (size_t index = 0; index < batch->count; index++) {
        const queued_vertex entry = batch->entries[index];
        const size_t is_current = pricing->labels[entry.vertex] == entry.label;
        batch->entries[count] = entry;
        count += is_current & (pricing->core->places[entry.vertex] == 0);
    }
    batch->count = count;
}

/* So that the rows come from memory side by side, and not one after another. */
static void prefetch_rows(const flow_network *network, const vertex_batch *batch) {
    for (size_t index = 0; index < batch->count; index++) {
        const uint32_t *first = &network->first[batch->entries[index].vertex];
        __builtin_prefetch(&network->heads[first[0]]);
        __builtin_prefetch(&network->costs[first[0]]);
        __builtin_prefetch(&network->costs[first[1]]);
    }
}

static spanset_status settle(path_pricing *pricing, const deadline *limit, bool *is_stopped,
                             spanset_error *error) {
    for (size_t scans = 0; !*is_stopped;) {
        vertex_batch *batch = NULL;
        PASS(queue_take(&pricing->queue, &batch, error));
        if (batch == NULL) {
            break;
        }
        drop_dead_ends(pricing, batch);
        prefetch_rows(pricing->core->network, batch);
        for (size_t index = 0; index < batch->count; index++) {
            PASS(scan(pricing, batch->entries[index], pricing->has_closed_arcs, error));
        }
        scans += batch->count;
        queue_give_back(&pricing->queue, batch);
        if (scans >= STEPS_PER_CLOCK) {
            scans = 0;
            *is_stopped = deadline_passed(limit);
        }
    }
    return SPANSET_OK;
}

/* From where it leaves the core, which may be on a path that was added just before. */
static spanset_status add_path(path_pricing *pricing, last_arc last, spanset_error *error) {
    flow_core *core = pricing->core;
    uint32_t depth = 0;
    for (uint32_t vertex = last.tail; core->places[vertex] == 0;
         vertex = pricing->via[vertex].tail) {
        pricing->stack[depth++] = vertex;
    }
    while (depth > 0) {
        const last_arc via = pricing->via[pricing->stack[--depth]];
        PASS(flow_core_add_arc(core, via.tail, via.arc, error));
    }
    /* A vertex that was scanned twice has noted its arcs twice. */
    return flow_core_lists(core, last.arc) ? SPANSET_OK
                                           : flow_core_add_arc(core, last.tail, last.arc, error);
}

spanset_status pricing_extend(path_pricing *pricing, const deadline *limit,
                              pricing_outcome *outcome, spanset_error *error) {
    const simplex_basis *basis = &pricing->core->basis;
    bool is_stopped = false;
    *outcome = PRICING_STOPPED;
    pricing->return_count = 0;
    PASS(sweep(pricing, start_labels(pricing), limit, &is_stopped, error));
    PASS(settle(pricing, limit, &is_stopped, error));
    if (is_stopped) {
        return SPANSET_OK;
    }
    for (uint32_t place = 1; place < basis->vertex_count; place++) {
        const vertex_record vertex = basis->vertices[place];
        if (pricing->labels[vertex.name] < vertex.label) {
            PASS(note_return(pricing, pricing->via[vertex.name], error));
        }
    }
    pricing->is_warm = pricing->return_count < basis->vertex_count / CORE_PER_WARM_PATH;
    for (size_t index = 0; index < pricing->return_count; index++) {
        PASS(add_path(pricing, pricing->returns[index], error));
    }
    *outcome = pricing->return_count > 0 ? PRICING_EXTENDED : PRICING_OPTIMAL;
    return SPANSET_OK;
}
