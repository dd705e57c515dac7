#include "solve/dcmst/penalties.h"

#include "solve/dcmst/tuning.h"

#include <stdlib.h>

void penalties_open(penalties *prices, const tree_instance *instance, arena *memory) {
    int64_t heaviest = 1;
    for (uint32_t edge = 0; edge < instance->edge_count; edge++) {
        const int64_t size = llabs(instance->weights[edge]);
        heaviest = size > heaviest ? size : heaviest;
    }
    /* How often a penalty is counted: at the ends of a tree's edges, and in the offset. */
    uint64_t uses = 2 * (uint64_t)instance->vertex_count + 1;
    for (uint32_t vertex = 0; vertex < instance->vertex_count; vertex++) {
        uses += can_exceed_bound(instance, vertex) ? instance->bounds[vertex] : 0;
    }
    *prices =
        (penalties){.instance = instance, .scale = 1, .largest = LARGEST_TOTAL / (int64_t)uses};
    while ((prices->scale < LEAST_SCALE || prices->scale * heaviest < WANTED_HEAVIEST) &&
           prices->scale * instance->vertex_count <= LARGEST_TOTAL / 10 / heaviest) {
        prices->scale *= 10;
    }
    ARENA_TAKE(memory, prices->of_vertex, instance->vertex_count);
}

int64_t penalties_offset(const penalties *prices) {
    int64_t offset = 0;
    for (uint32_t vertex = 0; vertex < prices->instance->vertex_count; vertex++) {
        offset += prices->of_vertex[vertex] * prices->instance->bounds[vertex];
    }
    return offset;
}

void penalties_cite(const penalties *prices, proof_writer *proof) {
    proof_cite(proof, prices->scale, proof->supposition);
    for (uint32_t vertex = 0; vertex < prices->instance->vertex_count; vertex++) {
        if (prices->of_vertex[vertex] > 0) {
            proof_cite(proof, prices->of_vertex[vertex],
                       proof_state(proof, FACT_BOUND, &vertex, 1));
        }
    }
}
