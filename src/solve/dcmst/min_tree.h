/* Kruskal's method on a list of edges, and the dearest edge on any path of its tree. */
#ifndef SPANSET_SOLVE_DCMST_MIN_TREE_H
#define SPANSET_SOLVE_DCMST_MIN_TREE_H

#include "base/memory.h"
#include "graph/instance.h"

typedef struct keyed_edge {
    int64_t key;
    uint32_t edge;
} keyed_edge;

/* A zeroed list is empty. */
typedef struct edge_list {
    keyed_edge *items;
    uint32_t count;
    keyed_edge *room; /* for sorting */
    size_t capacity, room_capacity;
} edge_list;

spanset_status edge_list_add(edge_list *list, int64_t key, uint32_t edge, spanset_error *error);

/* By ascending key, in linear time. Equal keys keep their order. */
void edge_list_sort(edge_list *list);
void edge_list_free(edge_list *list);

/* A union-find set hangs below a larger one, and is never moved again. */
typedef struct joined_set {
    uint32_t above;
    uint32_t step; /* at which it was hung there, or NO_INDEX */
} joined_set;

typedef struct min_tree {
    const tree_instance *instance;
    keyed_edge *edges; /* by ascending key; fewer than n - 1 if the list does not connect */
    uint32_t count;
    int64_t total;
    joined_set *sets;
    uint32_t *sizes;
} min_tree;

void min_tree_open(min_tree *tree, const tree_instance *instance, arena *memory);

/* Sorts the list, and takes the tree from it. */
void min_tree_span(min_tree *tree, edge_list *list);
void min_tree_degrees(const min_tree *tree, uint32_t *degrees);

/* The largest key on the path between an edge's ends, or `otherwise` if there is no path. */
static inline int64_t min_tree_bottleneck(const min_tree *tree, spanset_edge ends,
                                          int64_t otherwise) {
    uint32_t step = NO_INDEX;
    while (ends.u != ends.v) {
        const joined_set a = tree->sets[ends.u];
        const joined_set b = tree->sets[ends.v];
        step = a.step < b.step ? a.step : b.step;
        if (step == NO_INDEX) {
            return otherwise;
        }
        ends = a.step < b.step ? (spanset_edge){a.above, ends.v} : (spanset_edge){ends.u, b.above};
    }
    return tree->edges[step].key;
}

#endif
