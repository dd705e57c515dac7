/* Lists of edges with keys, and their minimum spanning trees. */
#ifndef SPANSET_SOLVE_DCMST_MIN_TREE_H
#define SPANSET_SOLVE_DCMST_MIN_TREE_H

#include "graph/kruskal.h"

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

typedef struct min_tree {
    kruskal_forest forest; /* it does not span if the list does not connect */
    int64_t *keys;         /* of its edges, ascending */
    int64_t total;
} min_tree;

void min_tree_open(min_tree *tree, const tree_instance *instance, arena *memory);

/* Sorts the list, and takes the tree from it. */
void min_tree_span(min_tree *tree, edge_list *list);

/* The largest key on the path between an edge's ends, or `otherwise` if there is no path. */
static inline int64_t min_tree_bottleneck(const min_tree *tree, spanset_edge ends,
                                          int64_t otherwise) {
    const uint32_t step = kruskal_bottleneck(&tree->forest, ends);
    return step != NO_INDEX ? tree->keys[step] : otherwise;
}

#endif
