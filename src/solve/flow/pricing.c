#include "solve/flow/pricing.h"

#include "base/huge_pages.h"
#include "solve/flow/tuning.h"

#include <stdlib.h>

spanset_status pricing_start(path_pricing *pricing, const flow_network *network,
                             spanset_error *error) {
    ARENA_TAKE_LARGE(&pricing->memory, pricing->labels, network->vertex_count);
    ARENA_TAKE_LARGE(&pricing->memory, pricing->via, network->vertex_count);
    ARENA_TAKE(&pricing->memory, pricing->stack, network->vertex_count);
    return ARENA_STATUS(&pricing->memory, error);
}

void pricing_free(path_pricing *pricing) {
    for (size_t index = 0; index < COUNT_OF(pricing->buckets); index++) {
        free(pricing->buckets[index].entries);
    }
    arena_free(&pricing->memory);
}

static inline spanset_status push(path_pricing *pricing, queued entry, spanset_error *error) {
    bucket *into = &pricing->buckets[bit_length((uint64_t)entry.label ^ (uint64_t)pricing->last)];
    PASS(RESERVE(into->entries, into->capacity, into->count + 1, error));
    into->entries[into->count++] = entry;
    return SPANSET_OK;
}

static inline spanset_status scan(path_pricing *pricing, const flow_core *core, uint32_t tail,
                                  int64_t label, spanset_error *error) {
    const flow_network *network = core->network;
    int64_t *labels = pricing->labels;
    pricing->scans++;
    for (uint32_t arc = network->first[tail], end = network->first[tail + 1]; arc < end; arc++) {
        const uint32_t head = network->heads[arc];
        const int64_t reached = label + network->costs[arc];
        if (reached < labels[head] && arc_room_of(network, arc) > 0 &&
            !flow_core_lists(core, arc)) {
            labels[head] = reached;
            pricing->via[head] = (last_arc){tail, arc};
            if (core->places[head] == 0) {
                PASS(push(pricing, (queued){reached, head}, error));
            }
        }
    }
    return SPANSET_OK;
}

spanset_status pricing_extend(path_pricing *pricing, flow_core *core, const deadline *limit,
                              uint32_t *path_count, spanset_error *error) {
    const simplex_basis *basis = &core->basis;
    const uint32_t count = basis->vertex_count;
    int64_t ceiling = count > 1 ? INT64_MIN : 0;
    (void)limit;
    for (uint32_t place = 1; place < count; place++) {
        ceiling = basis->labels[place] > ceiling ? basis->labels[place] : ceiling;
    }
    for (uint32_t vertex = 0; vertex < core->network->vertex_count; vertex++) {
        pricing->labels[vertex] =
            core->places[vertex] != 0 ? basis->labels[core->places[vertex]] : ceiling;
    }
    pricing->last = -(INT64_C(1) << 62);
    for (uint32_t place = 1; place < count; place++) {
        PASS(scan(pricing, core, core->vertices[place], basis->labels[place], error));
    }
    for (;;) {
        size_t level = 0;
        while (level < 65 && pricing->buckets[level].count == 0)
            level++;
        if (level == 65)
            break;
        bucket *from = &pricing->buckets[level];
        if (level == 0) {
            const queued entry = from->entries[--from->count];
            if (entry.label == pricing->labels[entry.vertex])
                PASS(scan(pricing, core, entry.vertex, entry.label, error));
            continue;
        }
        pricing->last = INT64_MAX;
        for (size_t index = 0; index < from->count; index++)
            pricing->last = from->entries[index].label < pricing->last ? from->entries[index].label
                                                                       : pricing->last;
        for (size_t index = 0; index < from->count; index++)
            PASS(push(pricing, from->entries[index], error));
        from->count = 0;
    }
    *path_count = 0;
    for (uint32_t place = 1; place < count; place++) {
        uint32_t vertex = core->vertices[place];
        if (pricing->labels[vertex] < basis->labels[place]) {
            uint32_t depth = 0;
            do {
                pricing->stack[depth++] = vertex;
                vertex = pricing->via[vertex].tail;
            } while (core->places[vertex] == 0);
            while (depth > 0) {
                const last_arc via = pricing->via[pricing->stack[--depth]];
                PASS(flow_core_add_arc(core, via.tail, via.arc, error));
            }
            ++*path_count;
        }
    }
    return SPANSET_OK;
}
