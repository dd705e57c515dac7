#include "check/tree.h"

#include "base/memory.h"
#include "graph/disjoint_sets.h"
#include "graph/validate.h"

#include <spanset/check.h>

#include <inttypes.h>

static spanset_status add_edges(const tree_instance *instance, const spanset_tree *tree,
                                uint32_t *parents, uint32_t *degrees, int64_t *value,
                                spanset_error *error) {
    const uint32_t vertex_count = instance->vertex_count;
    sets_reset(parents, vertex_count);
    for (size_t index = 0; index < tree->edge_count; index++) {
        const spanset_edge ends = tree->edges[index];
        const uint32_t edge =
            ends.u < vertex_count ? instance_find_edge(instance, ends.u, ends.v) : NO_INDEX;
        if (edge == NO_INDEX || !sets_join(parents, ends.u, ends.v)) {
            return FAIL(error, SPANSET_REJECTED, "the tree's edge %" PRIu64 "-%" PRIu64 " %s",
                        (uint64_t)ends.u + 1, (uint64_t)ends.v + 1,
                        edge == NO_INDEX ? "is not in the graph" : "is repeated or closes a cycle");
        }
        degrees[ends.u]++;
        degrees[ends.v]++;
        *value += instance->weights != NULL ? instance->weights[edge] : 0;
    }
    return SPANSET_OK;
}

spanset_status check_tree(const tree_instance *instance, const spanset_tree *tree, int64_t *value,
                          spanset_error *error) {
    *value = 0;
    PASS(tree_validate(tree, error));
    if (tree->edge_count != instance->vertex_count - 1) {
        return FAIL(error, SPANSET_REJECTED,
                    "the tree has %zu edges, but spanning the graph takes %" PRIu32,
                    tree->edge_count, instance->vertex_count - 1);
    }
    spanset_status status = SPANSET_OK;
    arena memory = {0};
    uint32_t *parents = arena_array(&memory, instance->vertex_count, sizeof *parents);
    uint32_t *degrees = arena_array(&memory, instance->vertex_count, sizeof *degrees);
    TRY(ARENA_STATUS(&memory, error));
    TRY(add_edges(instance, tree, parents, degrees, value, error));
    for (uint32_t vertex = 0; vertex < instance->vertex_count; vertex++) {
        if (instance->bounds != NULL && degrees[vertex] > instance->bounds[vertex]) {
            TRY(FAIL(error, SPANSET_REJECTED,
                     "the tree gives vertex %" PRIu32 " degree %" PRIu32
                     ", above its bound of %" PRIu32,
                     vertex + 1, degrees[vertex], instance->bounds[vertex]));
        }
        *value += degree_cost(instance->task.problem, degrees[vertex]);
    }
done:
    arena_free(&memory);
    return status;
}

spanset_status spanset_check_tree(const spanset_graph *graph, spanset_task task,
                                  const spanset_tree *tree, spanset_decimal *value,
                                  spanset_error *error) {
    tree_instance instance;
    int64_t scaled = 0;
    *value = (spanset_decimal){0};
    PASS(instance_make(graph, task, &instance, error));
    const spanset_status status = check_tree(&instance, tree, &scaled, error);
    if (status == SPANSET_OK) {
        *value = instance_value(&instance, scaled);
    }
    instance_free(&instance);
    return status;
}

spanset_status spanset_check_spanning(const spanset_graph *graph, const spanset_tree *tree,
                                      spanset_error *error) {
    spanset_decimal ignored;
    return spanset_check_tree(graph, (spanset_task){.problem = SPANSET_MBV}, tree, &ignored, error);
}
