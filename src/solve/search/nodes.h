/* The branch-and-bound tree, and the queue of its open nodes. */
#ifndef SPANSET_SOLVE_SEARCH_NODES_H
#define SPANSET_SOLVE_SEARCH_NODES_H

#include "base/heap.h"
#include "solve/search/program.h"

typedef struct node {
    uint32_t parent;      /* NO_INDEX at the root, which is node 0 */
    uint32_t first_child; /* where `column` is 0; the next node has it at 1. NO_INDEX at a leaf */
    uint32_t column;
    uint32_t depth;
    int64_t bound; /* proved by `sum` if the node has one, and otherwise inherited */
    row_sum sum;
} node;

typedef struct node_tree {
    node *nodes;
    uint32_t count;
    min_heap open; /* the lowest bound first, and of equal ones the newest */
    size_t bytes;
    size_t capacity, open_capacity;
} node_tree;

spanset_status nodes_open(node_tree *tree, spanset_error *error);
void nodes_free(node_tree *tree);

/* Gives the node two children, which are not queued. */
spanset_status nodes_split(node_tree *tree, uint32_t index, uint32_t column_index,
                           spanset_error *error);

/* Takes over the sum, and keeps it if it raises the node's bound. */
void nodes_prove(node_tree *tree, uint32_t index, row_sum sum, int64_t bound);

/* There is always room for a node that is not in the queue. */
void nodes_push(node_tree *tree, uint32_t index);
uint32_t nodes_pop(node_tree *tree);

/* The lowest bound in the queue, or `otherwise` if that is lower or the queue is empty. */
int64_t nodes_least_bound(const node_tree *tree, int64_t otherwise);

/* The program's fixed values, and over them those that the node assumes. */
void nodes_values(const node_tree *tree, uint32_t index, const program *model, int8_t *values);

#endif
