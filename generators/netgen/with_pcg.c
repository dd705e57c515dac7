/* NETGEN as its paper describes it: the skeleton, and a uniform choice among all other possible
 * arcs that brings their number to m. The arcs come out sorted, so the file does not give the
 * skeleton away. Only the skeleton is held: the other arcs are made as they are written. */
#include "base/context.h"
#include "base/huge_pages.h"
#include "generators/netgen/netgen.h"
#include "generators/parts/edge_sort.h"
#include "generators/parts/labels.h"
#include "generators/parts/network.h"
#include "generators/parts/subset_source.h"

#include <inttypes.h>
#include <stdlib.h>

typedef struct netgen_source {
    subset_source extra; /* of the arcs outside the skeleton */
    netgen_parameters parameters;
    spanset_edge *skeleton; /* sorted */
    size_t skeleton_size;
    uint32_t *owners;           /* the source that each node's skeleton arcs serve */
    int64_t *owners_capacities; /* for each source */
} netgen_source;

static spanset_status add_matching(const graph_request *request, netgen_skeleton *skeleton,
                                   spanset_error *error) {
    const uint32_t source_count = skeleton->parameters->source_count;
    uint32_t *partners = NULL;
    PASS(RESERVE(skeleton->arcs, skeleton->arc_capacity, source_count, error));
    PASS(random_labels(request, source_count, &partners, error));
    for (uint32_t source = 0; source < source_count; source++) {
        skeleton->arcs[source] = (spanset_edge){source, source_count + partners[source]};
    }
    skeleton->arc_count = source_count;
    free(partners);
    return SPANSET_OK;
}

static spanset_status complete_skeleton(const graph_request *request, netgen_skeleton *skeleton,
                                        uint32_t *owners, spanset_error *error) {
    const netgen_parameters *parameters = skeleton->parameters;
    if (parameters->kind == SPANSET_NETWORK_ASSIGNMENT) {
        return add_matching(request, skeleton, error);
    }
    for (uint32_t source = 0; source < parameters->source_count; source++) {
        const size_t first = skeleton->arc_count;
        PASS(netgen_skeleton_add_source(skeleton, source, error));
        for (size_t index = first; source > 0 && index < skeleton->arc_count; index++) {
            owners[skeleton->arcs[index].u] = source;
        }
    }
    return edges_sort(skeleton->arcs, skeleton->arc_count, parameters->node_count, request->context,
                      error);
}

/* How many arcs outside the skeleton come before skeleton arc `index`. */
static uint64_t others_before(const netgen_source *source, size_t index) {
    return index < source->skeleton_size
               ? arc_position(source->parameters.space, source->skeleton[index]) - index
               : UINT64_MAX;
}

/* A part writes the skeleton arcs that lie among its extra arcs. This is the first of them. */
static size_t first_skeleton_arc(const netgen_source *source, size_t part) {
    const subset *extra = &source->extra.chosen;
    size_t low = part < extra->part_count ? 0 : source->skeleton_size;
    size_t high = source->skeleton_size;
    while (low < high) {
        const size_t middle = low + (high - low) / 2;
        if (others_before(source, middle) >> extra->shift < part) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low;
}

static inline bool happens(pcg32 *random, int64_t percent) {
    return percent == 100 || (percent > 0 && pcg32_below(random, 100) < percent);
}

static inline void add_arc(const netgen_source *source, pcg32 *random, spanset_edge arc,
                           bool in_skeleton, edge_block *block) {
    const netgen_parameters *parameters = &source->parameters;
    const size_t place = block->count++;
    block->edge_room[place] = arc;
    if (source->extra.base.capacitated) {
        int64_t capacity = parameters->supply;
        if (happens(random, parameters->capacitated_percent)) {
            capacity = in_skeleton ? source->owners_capacities[source->owners[arc.u]]
                                   : pcg32_between(random, parameters->least_capacity,
                                                   parameters->greatest_capacity);
        }
        block->capacity_room[place] = capacity;
    }
    if (source->extra.base.weighted) {
        const bool costly = in_skeleton && parameters->kind == SPANSET_NETWORK_MIN_COST &&
                            happens(random, parameters->costly_percent);
        block->weight_room[place] =
            costly ? parameters->greatest_cost
                   : pcg32_between(random, parameters->least_cost, parameters->greatest_cost);
    }
}

/* Works on copies, which the compiler knows that no store into the block can change. */
static void merge_part(const subset_source *extra, size_t part, const uint64_t *ranks, size_t count,
                       edge_block *block) {
    const netgen_source source = *(const netgen_source *)extra;
    edge_block filled = *block;
    const size_t end = first_skeleton_arc(&source, part + 1);
    pcg32 random = pcg32_derived(extra->chosen.seed, DRAW_WEIGHTS, part);
    size_t next = first_skeleton_arc(&source, part);
    for (size_t index = 0; index < count || next < end; next++) {
        const uint64_t limit = others_before(&source, next);
        for (; index < count && ranks[index] < limit; index++) {
            add_arc(&source, &random, arc_at(source.parameters.space, ranks[index] + next), false,
                    &filled);
        }
        if (next < end) {
            add_arc(&source, &random, source.skeleton[next], true, &filled);
        }
    }
    block->count = filled.count;
}

static size_t most_skeleton_arcs_in_a_block(const netgen_source *source) {
    size_t most = 0;
    for (size_t part = 0; part < source->extra.chosen.part_count; part += SUBSET_BATCH_PARTS) {
        const size_t count = first_skeleton_arc(source, part + SUBSET_BATCH_PARTS) -
                             first_skeleton_arc(source, part);
        most = count > most ? count : most;
    }
    return most;
}

static void destroy_source(spanset_edge_source *base) {
    netgen_source *source = (netgen_source *)base;
    free(source->skeleton);
    free(source->owners);
    free(source->owners_capacities);
    subset_source_destroy(base);
}

spanset_status netgen_with_pcg(const graph_request *request, netgen_skeleton *skeleton,
                               spanset_graph *graph, spanset_error *error) {
    const netgen_parameters *parameters = skeleton->parameters;
    const bool whole = network_is_wanted(request);
    netgen_source *source = NULL;
    PASS(ALLOCATE(source, 1, error));
    *source = (netgen_source){
        .extra = {.base = {.weighted = whole && netgen_has_costs(parameters),
                           .capacitated = whole && netgen_has_capacities(parameters),
                           .destroy = destroy_source},
                  .add_part = merge_part},
        .parameters = *parameters};
    graph->source = &source->extra.base;
    PASS(ALLOCATE_LARGE(source->owners, parameters->node_count, error));
    PASS(ALLOCATE(source->owners_capacities, parameters->source_count, error));
    PASS(complete_skeleton(request, skeleton, source->owners, error));
    for (uint32_t owner = 0; owner < parameters->source_count; owner++) {
        source->owners_capacities[owner] = netgen_skeleton_capacity(skeleton, owner);
    }
    source->skeleton = skeleton->arcs;
    source->skeleton_size = skeleton->arc_count;
    skeleton->arcs = NULL;
    graph->edge_count = request->edge_count;
    if (graph->edge_count < source->skeleton_size) {
        graph->edge_count = source->skeleton_size;
        context_note(request->context,
                     "NETGEN's skeleton alone has %" PRIu64 " arcs, more than m=%" PRIu64,
                     graph->edge_count, request->edge_count);
    }
    PASS(subset_source_start(&source->extra, arc_count(parameters->space) - source->skeleton_size,
                             graph->edge_count - source->skeleton_size, request->seed, graph,
                             error));
    source->extra.base.block_capacity += most_skeleton_arcs_in_a_block(source);
    return SPANSET_OK;
}
