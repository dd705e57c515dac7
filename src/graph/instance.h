/* A graph and a task, laid out for algorithms: simple, sorted, with adjacency and whole weights. */
#ifndef SPANSET_GRAPH_INSTANCE_H
#define SPANSET_GRAPH_INSTANCE_H

#include "base/memory.h"
#include "graph/problem.h"

#define INSTANCE_MAX_EDGES 50000000
/* No tree's scaled weight is further from 0, so it is exact in a double and safe to multiply. */
#define INSTANCE_MAX_TREE_WEIGHT (INT64_C(1) << 53)

typedef struct incidence {
    uint32_t neighbor;
    uint32_t edge;
} incidence;

typedef struct tree_instance {
    spanset_task task;
    uint32_t vertex_count; /* at least 1 */
    uint32_t edge_count;
    spanset_edge *edges; /* u < v, ascending */
    /* Vertex v's incidences, by ascending neighbour, are incident[first[v] .. first[v + 1]). */
    uint32_t *first;
    incidence *incident;

    /* NULL unless the problem is weighted. An unweighted graph's edges then weigh 1. */
    int64_t *weights; /* times 10^weight_places */
    uint32_t weight_places;
    uint32_t *bounds; /* NULL unless the problem takes them */
} tree_instance;

/* The graph and the task may be a caller's: a faulty one is SPANSET_BAD_INPUT. */
spanset_status instance_make(const spanset_graph *graph, spanset_task task, tree_instance *instance,
                             spanset_error *error);

/* For work that needs the edges alone. Every tree problem sees the same ones. */
static inline spanset_status instance_of_edges(const spanset_graph *graph, tree_instance *instance,
                                               spanset_error *error) {
    return instance_make(graph, (spanset_task){0}, instance, error);
}

void instance_free(tree_instance *instance);

/* Builds `first` and `incident` for an instance whose counts and edges were filled by hand. */
spanset_status instance_link(tree_instance *instance, spanset_error *error);

static inline uint32_t instance_degree(const tree_instance *instance, uint32_t vertex) {
    return instance->first[vertex + 1] - instance->first[vertex];
}

/* Whether the vertex has more edges than its degree bound allows a tree. */
static inline bool can_exceed_bound(const tree_instance *instance, uint32_t vertex) {
    return instance->bounds[vertex] < instance_degree(instance, vertex);
}

/* The edge between two vertices, or NO_INDEX. Takes time logarithmic in the degree. */
uint32_t instance_find_edge(const tree_instance *instance, uint32_t u, uint32_t v);

/* An objective value in the graph's own units. */
spanset_decimal instance_value(const tree_instance *instance, int64_t scaled);

#endif
