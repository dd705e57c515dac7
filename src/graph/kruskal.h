/* Kruskal's algorithm, with or without degree bounds. The caller offers edges in its own order and
 * stops when it likes; the forest takes those that fit. */
#ifndef SPANSET_GRAPH_KRUSKAL_H
#define SPANSET_GRAPH_KRUSKAL_H

#include "base/memory.h"
#include "graph/instance.h"

/* Union by size, with no path compression: so the links tell when two vertices were joined. */
typedef struct kruskal_link {
    uint32_t parent;
    uint32_t step; /* the place of the edge that made the link; NO_INDEX at a root */
} kruskal_link;

typedef struct kruskal_forest {
    const tree_instance *instance;
    uint32_t *edges; /* in the order taken */
    uint32_t size;
    kruskal_link *links;
    uint32_t *component_sizes; /* at each root */
} kruskal_forest;

/* Once the arena is known to be sound, kruskal_reset must follow. */
kruskal_forest kruskal_new(const tree_instance *instance, arena *memory);
void kruskal_reset(kruskal_forest *forest);

static inline bool kruskal_spans(const kruskal_forest *forest) {
    return forest->size + 1 == forest->instance->vertex_count;
}

static inline uint32_t kruskal_root(const kruskal_forest *forest, uint32_t vertex) {
    while (forest->links[vertex].step != NO_INDEX) {
        vertex = forest->links[vertex].parent;
    }
    return vertex;
}

/* Takes an edge between the components of two roots, and returns the one that is still a root. */
static inline uint32_t kruskal_join(kruskal_forest *forest, uint32_t edge, uint32_t a, uint32_t b) {
    const uint32_t larger = forest->component_sizes[a] >= forest->component_sizes[b] ? a : b;
    const uint32_t smaller = a ^ b ^ larger;
    forest->links[smaller] = (kruskal_link){larger, forest->size};
    forest->component_sizes[larger] += forest->component_sizes[smaller];
    forest->edges[forest->size++] = edge;
    return larger;
}

/* Takes the edge unless it closes a cycle. */
static inline bool kruskal_take(kruskal_forest *forest, uint32_t edge) {
    const uint32_t a = kruskal_root(forest, forest->instance->edges[edge].u);
    const uint32_t b = kruskal_root(forest, forest->instance->edges[edge].v);
    if (a != b) {
        (void)kruskal_join(forest, edge, a, b);
    }
    return a != b;
}

/* The place of the last edge taken on the path between two vertices, or NO_INDEX if there is no
 * path. Takes logarithmic time. */
static inline uint32_t kruskal_bottleneck(const kruskal_forest *forest, spanset_edge ends) {
    uint32_t step = NO_INDEX;
    while (ends.u != ends.v) {
        const kruskal_link a = forest->links[ends.u];
        const kruskal_link b = forest->links[ends.v];
        step = a.step < b.step ? a.step : b.step;
        if (step == NO_INDEX) {
            break;
        }
        ends =
            a.step < b.step ? (spanset_edge){a.parent, ends.v} : (spanset_edge){ends.u, b.parent};
    }
    return step;
}

/* Sets each vertex's degree in the forest. */
void kruskal_degrees(const kruskal_forest *forest, uint32_t *degrees);

/* A forest whose degrees are limited. If it takes only edges with NO_FAULT, no component is left
 * without room for another edge. So on a complete graph it comes to span whenever the limits allow
 * a tree, even if some are 1. */
typedef struct bounded_forest {
    kruskal_forest forest;
    uint32_t *room;           /* for each vertex: how many more edges it may take */
    uint64_t *component_room; /* the sum of that, at each root */
} bounded_forest;

/* What is wrong with taking an edge, from nothing to the worst. */
typedef enum edge_fault {
    NO_FAULT,
    FILLS_COMPONENT,
    ONE_END_FULL,
    BOTH_ENDS_FULL,
    CLOSES_CYCLE
} edge_fault;

bounded_forest bounded_new(const tree_instance *instance, arena *memory);
void bounded_reset(bounded_forest *bounded, const uint32_t *limits);

static inline edge_fault bounded_fault(const bounded_forest *bounded, uint32_t u, uint32_t v) {
    const kruskal_forest *forest = &bounded->forest;
    const uint32_t a = kruskal_root(forest, u);
    const uint32_t b = kruskal_root(forest, v);
    if (a == b) {
        return CLOSES_CYCLE;
    }
    if (bounded->room[u] == 0 || bounded->room[v] == 0) {
        return bounded->room[u] == bounded->room[v] ? BOTH_ENDS_FULL : ONE_END_FULL;
    }
    const bool is_last = forest->size + 2 == forest->instance->vertex_count;
    return bounded->component_room[a] + bounded->component_room[b] > 2 || is_last ? NO_FAULT
                                                                                  : FILLS_COMPONENT;
}

/* Takes the edge if its fault is at most `allowed`, and returns the root of its component; or else
 * returns NO_INDEX. */
static inline uint32_t bounded_take(bounded_forest *bounded, uint32_t edge, edge_fault allowed) {
    const spanset_edge ends = bounded->forest.instance->edges[edge];
    const uint32_t used_u = bounded->room[ends.u] > 0 ? 1 : 0;
    const uint32_t used_v = bounded->room[ends.v] > 0 ? 1 : 0;
    /* Most edges fail the first test, which needs no root. */
    if ((used_u + used_v < 2 && allowed < ONE_END_FULL) ||
        bounded_fault(bounded, ends.u, ends.v) > allowed) {
        return NO_INDEX;
    }
    const uint32_t a = kruskal_root(&bounded->forest, ends.u);
    const uint32_t b = kruskal_root(&bounded->forest, ends.v);
    const uint32_t root = kruskal_join(&bounded->forest, edge, a, b);
    bounded->room[ends.u] -= used_u;
    bounded->room[ends.v] -= used_v;
    bounded->component_room[root] =
        bounded->component_room[a] + bounded->component_room[b] - used_u - used_v;
    return root;
}

#endif
