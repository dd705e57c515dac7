#include "graph/instance.h"

#include "base/memory.h"
#include "base/numbers.h"
#include "graph/simple.h"

#include <inttypes.h>
#include <stdlib.h>

static spanset_status check_task(const spanset_graph *graph, spanset_task task,
                                 spanset_error *error) {
    PASS(spanset_task_validate(task, error));
    PASS(spanset_graph_validate(graph, error));
    if (problem_is_of_flows(task.problem)) {
        return FAIL(error, SPANSET_BAD_INPUT, "%s asks for a flow, and not for a tree",
                    spanset_problem_name(task.problem));
    }
    if (graph->vertex_count == 0) {
        return FAIL(error, SPANSET_BAD_INPUT, "the graph has no vertex for a tree to span");
    }
    if (graph->edge_count > INSTANCE_MAX_EDGES || graph->vertex_count > INSTANCE_MAX_EDGES) {
        return FAIL(error, SPANSET_BAD_INPUT,
                    "the graph has %" PRIu32 " vertices and %" PRIu64
                    " edges, but the limit for solving and checking is %d of each",
                    graph->vertex_count, graph->edge_count, INSTANCE_MAX_EDGES);
    }
    if (task_uses_own_bounds(task) && graph->degree_bounds == NULL) {
        return FAIL(error, SPANSET_BAD_INPUT,
                    "%s needs degree bounds and the graph has none; give one with --bound",
                    spanset_problem_name(task.problem));
    }
    return SPANSET_OK;
}

spanset_status instance_link(tree_instance *instance, spanset_error *error) {
    PASS(ALLOCATE(instance->first, (uint64_t)instance->vertex_count + 2, error));
    PASS(ALLOCATE(instance->incident, (uint64_t)instance->edge_count * 2, error));
    /* Counted two places on, so that filling leaves each start where it belongs. */
    uint32_t *next = instance->first + 1;
    for (uint32_t edge = 0; edge < instance->edge_count; edge++) {
        next[instance->edges[edge].u + 1]++;
        next[instance->edges[edge].v + 1]++;
    }
    for (uint32_t vertex = 0; vertex < instance->vertex_count; vertex++) {
        next[vertex + 1] += next[vertex];
    }
    for (uint32_t edge = 0; edge < instance->edge_count; edge++) {
        const spanset_edge ends = instance->edges[edge];
        instance->incident[next[ends.u]++] = (incidence){ends.v, edge};
        instance->incident[next[ends.v]++] = (incidence){ends.u, edge};
    }
    return SPANSET_OK;
}

static spanset_status scale_weights(const spanset_numbers *weights, tree_instance *instance,
                                    spanset_error *error) {
    PASS(ALLOCATE(instance->weights, instance->edge_count, error));
    instance->weight_places = numbers_places(weights, instance->edge_count);
    const int64_t largest = INSTANCE_MAX_TREE_WEIGHT / instance->vertex_count;
    for (uint32_t edge = 0; edge < instance->edge_count; edge++) {
        int64_t scaled = weights->integers != NULL ? weights->integers[edge] : 1;
        if ((weights->decimals != NULL &&
             !spanset_decimal_scale(weights->decimals[edge], instance->weight_places, &scaled)) ||
            scaled > largest || scaled < -largest) {
            return FAIL(error, SPANSET_BAD_INPUT,
                        "the weight of edge %" PRIu32 "-%" PRIu32 " has too many digits to solve "
                        "exactly: with %" PRIu32 " decimal places, the limit for this many "
                        "vertices is %" PRId64 " units of the last; round the weights",
                        instance->edges[edge].u + 1, instance->edges[edge].v + 1,
                        instance->weight_places, largest);
        }
        instance->weights[edge] = scaled;
    }
    return SPANSET_OK;
}

spanset_status instance_make(const spanset_graph *graph, spanset_task task, tree_instance *instance,
                             spanset_error *error) {
    spanset_status status = SPANSET_OK;
    spanset_graph simple = {0};
    *instance = (tree_instance){0};
    PASS(check_task(graph, task, error));
    *instance = (tree_instance){.task = task, .vertex_count = graph->vertex_count};
    TRY(graph_sorted_simple(graph, &simple, error));
    instance->edge_count = (uint32_t)simple.edge_count;
    instance->edges = simple.edges;
    simple.edges = NULL;
    TRY(instance_link(instance, error));
    if (problem_about(task.problem)->weighted) {
        TRY(scale_weights(&simple.weights, instance, error));
    }
    if (problem_takes_bound(task.problem)) {
        TRY(ALLOCATE(instance->bounds, instance->vertex_count, error));
        for (uint32_t vertex = 0; vertex < instance->vertex_count; vertex++) {
            instance->bounds[vertex] = task.bound != 0 ? task.bound : graph->degree_bounds[vertex];
        }
    }
done:
    spanset_graph_free(&simple);
    if (status != SPANSET_OK) {
        instance_free(instance);
    }
    return status;
}

void instance_free(tree_instance *instance) {
    free(instance->edges);
    free(instance->first);
    free(instance->incident);
    free(instance->weights);
    free(instance->bounds);
    *instance = (tree_instance){0};
}

uint32_t instance_find_edge(const tree_instance *instance, uint32_t u, uint32_t v) {
    uint32_t low = instance->first[u];
    uint32_t high = instance->first[u + 1];
    while (low < high) {
        const uint32_t middle = low + (high - low) / 2;
        if (instance->incident[middle].neighbor == v) {
            return instance->incident[middle].edge;
        }
        if (instance->incident[middle].neighbor < v) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return NO_INDEX;
}

spanset_decimal instance_value(const tree_instance *instance, int64_t scaled) {
    return spanset_decimal_make(scaled, (int16_t) - (int32_t)instance->weight_places);
}
