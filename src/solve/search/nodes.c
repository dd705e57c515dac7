#include "solve/search/nodes.h"

#include "base/memory.h"

#include <assert.h>
#include <stdlib.h>
#include <string.h>

static spanset_status add_node(node_tree *tree, node fresh, spanset_error *error) {
    PASS(RESERVE(tree->nodes, tree->capacity, tree->count + 1, error));
    PASS(RESERVE(tree->open.entries, tree->open_capacity, tree->count + 1, error));
    tree->nodes[tree->count++] = fresh;
    tree->bytes += sizeof fresh;
    return SPANSET_OK;
}

spanset_status nodes_open(node_tree *tree, spanset_error *error) {
    *tree = (node_tree){0};
    return add_node(tree, (node){.parent = NO_INDEX, .first_child = NO_INDEX, .bound = INT64_MIN},
                    error);
}

void nodes_free(node_tree *tree) {
    for (uint32_t index = 0; index < tree->count; index++) {
        free(tree->nodes[index].sum.multiples);
    }
    free(tree->nodes);
    free(tree->open.entries);
    *tree = (node_tree){0};
}

spanset_status nodes_split(node_tree *tree, uint32_t index, uint32_t column_index,
                           spanset_error *error) {
    assert(tree->nodes[index].first_child == NO_INDEX);
    const node child = {.parent = index,
                        .first_child = NO_INDEX,
                        .depth = tree->nodes[index].depth + 1,
                        .bound = tree->nodes[index].bound};
    PASS(add_node(tree, child, error));
    PASS(add_node(tree, child, error));
    tree->nodes[index].first_child = tree->count - 2;
    tree->nodes[index].column = column_index;
    return SPANSET_OK;
}

void nodes_prove(node_tree *tree, uint32_t index, row_sum sum, int64_t bound) {
    node *proved = &tree->nodes[index];
    if (bound <= proved->bound) {
        free(sum.multiples);
        return;
    }
    tree->bytes += sum.count * sizeof *sum.multiples;
    tree->bytes -= proved->sum.count * sizeof *sum.multiples;
    free(proved->sum.multiples);
    proved->sum = sum;
    proved->bound = bound;
}

/* The entries' keys are not used: a double cannot hold every bound. */
static bool comes_first(heap_entry a, heap_entry b, const void *context) {
    const node *nodes = context;
    const int64_t bound_a = nodes[a.vertex].bound;
    const int64_t bound_b = nodes[b.vertex].bound;
    return bound_a != bound_b ? bound_a < bound_b : a.vertex > b.vertex;
}

void nodes_push(node_tree *tree, uint32_t index) {
    assert(tree->open.size < tree->count && tree->nodes[index].first_child == NO_INDEX);
    heap_push_by(&tree->open, (heap_entry){.vertex = index}, comes_first, tree->nodes);
}

uint32_t nodes_pop(node_tree *tree) {
    return heap_pop_by(&tree->open, comes_first, tree->nodes).vertex;
}

int64_t nodes_least_bound(const node_tree *tree, int64_t otherwise) {
    const int64_t least =
        tree->open.size > 0 ? tree->nodes[tree->open.entries[0].vertex].bound : otherwise;
    return least < otherwise ? least : otherwise;
}

void nodes_values(const node_tree *tree, uint32_t index, const program *model, int8_t *values) {
    memcpy(values, model->values, model->column_count);
    for (; index != 0; index = tree->nodes[index].parent) {
        const node *parent = &tree->nodes[tree->nodes[index].parent];
        values[parent->column] = index == parent->first_child ? 0 : 1;
    }
}
