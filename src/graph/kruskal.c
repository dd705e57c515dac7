#include "graph/kruskal.h"

#include <string.h>

kruskal_forest kruskal_new(const tree_instance *instance, arena *memory) {
    kruskal_forest forest = {.instance = instance};
    ARENA_TAKE(memory, forest.edges, instance->vertex_count);
    ARENA_TAKE(memory, forest.links, instance->vertex_count);
    ARENA_TAKE(memory, forest.component_sizes, instance->vertex_count);
    return forest;
}

void kruskal_reset(kruskal_forest *forest) {
    const uint32_t vertex_count = forest->instance->vertex_count;
    forest->size = 0;
    memset(forest->links, 0xff, vertex_count * sizeof *forest->links);
    for (uint32_t vertex = 0; vertex < vertex_count; vertex++) {
        forest->component_sizes[vertex] = 1;
    }
}

void kruskal_degrees(const kruskal_forest *forest, uint32_t *degrees) {
    memset(degrees, 0, forest->instance->vertex_count * sizeof *degrees);
    for (const uint32_t *edge = forest->edges; edge < forest->edges + forest->size; edge++) {
        const spanset_edge ends = forest->instance->edges[*edge];
        degrees[ends.u]++;
        degrees[ends.v]++;
    }
}

bounded_forest bounded_new(const tree_instance *instance, arena *memory) {
    bounded_forest bounded = {.forest = kruskal_new(instance, memory)};
    ARENA_TAKE(memory, bounded.room, instance->vertex_count);
    ARENA_TAKE(memory, bounded.component_room, instance->vertex_count);
    return bounded;
}

void bounded_reset(bounded_forest *bounded, const uint32_t *limits) {
    kruskal_reset(&bounded->forest);
    for (uint32_t vertex = 0; vertex < bounded->forest.instance->vertex_count; vertex++) {
        bounded->component_room[vertex] = bounded->room[vertex] = limits[vertex];
    }
}
