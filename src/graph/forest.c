/* Prim's method on a metric. On stored edges, Kruskal's in batches of rising weight: most heavy
 * edges close a cycle by the time that their batch comes, and are never sorted. That filter needs
 * the flat sets of disjoint_sets.h, and kruskal.h would need a copy of the graph as an instance. */
#include "graph/forest.h"

#include "base/context.h"
#include "base/memory.h"
#include "base/numbers.h"
#include "base/sort.h"
#include "graph/disjoint_sets.h"
#include "graph/metric.h"
#include "graph/thinning.h"

#include <stdlib.h>
#include <string.h>

enum {
    SAMPLE_SIZE = 1024,
    BATCH_GROWTH = 4
};

static spanset_status prim(const spanset_graph *graph, const spanset_context *context,
                           exact_sum *weight, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    const size_t dimension = graph->dimension;
    double *points = NULL;
    int64_t *nearest = NULL;
    int64_t *distances = NULL;
    TRY(metric_points(graph, &points, error));
    TRY(ALLOCATE(nearest, graph->vertex_count, error));
    TRY(ALLOCATE(distances, graph->vertex_count, error));
    memset(nearest, 0x7F, graph->vertex_count * sizeof *nearest);

    /* The points outside the tree come first, and then the one that joined it last. */
    for (uint32_t outside = graph->vertex_count; outside-- > 1;) {
        TRY(context_poll(context, error));
        metric_distances(graph, points, outside, 0, outside, distances);
        size_t best = 0;
        int64_t least = INT64_MAX;
        for (size_t point = 0; point < outside; point++) {
            nearest[point] = distances[point] < nearest[point] ? distances[point] : nearest[point];
            if (nearest[point] < least) {
                least = nearest[point];
                best = point;
            }
        }
        exact_sum_add(weight, spanset_decimal_make(least, 0));
        nearest[best] = nearest[outside - 1];
        for (size_t axis = 0; axis < dimension; axis++) {
            const double joining = points[best * dimension + axis];
            points[best * dimension + axis] = points[(outside - 1) * dimension + axis];
            points[(outside - 1) * dimension + axis] = joining;
        }
    }
done:
    free(points);
    free(nearest);
    free(distances);
    return status;
}

typedef struct keyed_edge {
    int64_t key;
    size_t index;
} keyed_edge;

/* Weights are in the order of (part 1, part 0). For integers, part 1 is not needed. */
static inline int64_t key_part(const spanset_numbers *weights, size_t index, int part) {
    if (weights->integers != NULL) {
        return weights->integers[index];
    }
    spanset_decimal weight = weights->decimals[index];
    if (weight.magnitude == 0) {
        return 0;
    }
    for (; weight.magnitude <= UINT64_MAX / 10; weight.exponent--) {
        weight.magnitude *= 10;
    }
    const int64_t key =
        part == 0 ? (int64_t)(weight.magnitude ^ UINT64_C(1) << 63) : weight.exponent + 512;
    return weight.negative ? ~key : key;
}

static int64_t key_of(const void *edge, const void *context) {
    (void)context;
    return ((const keyed_edge *)edge)->key;
}

/* A stable sort by weight. */
static spanset_status sort_edges(const spanset_numbers *weights, keyed_edge *edges, size_t count,
                                 spanset_error *error) {
    if (count == 0) {
        return SPANSET_OK;
    }
    keyed_edge *spare = NULL;
    PASS(ALLOCATE(spare, count, error));
    for (int part = 0; part < (weights->integers != NULL ? 1 : 2); part++) {
        for (size_t entry = 0; entry < count; entry++) {
            edges[entry].key = key_part(weights, edges[entry].index, part);
        }
        if (radix_sort(edges, spare, count, (radix_order){sizeof *edges, key_of}) != edges) {
            memcpy(edges, spare, count * sizeof *edges);
        }
    }
    free(spare);
    return SPANSET_OK;
}

typedef struct kruskal {
    const spanset_graph *graph;
    const spanset_context *context;
    exact_sum *weight; /* gets the weight of each edge taken, unless it is NULL */
    bool *taken;       /* flags them, unless it is NULL */
    uint32_t *parents;
    uint32_t trees;
    keyed_edge *batch;
    size_t batch_capacity;
} kruskal;

/* Takes the edges up to `heaviest` in the order of (weight, index), or all if that is SIZE_MAX.
 * Those of earlier batches now lie within one tree, and so drop out. */
static spanset_status take_batch(kruskal *work, size_t heaviest, spanset_error *error) {
    const spanset_graph *graph = work->graph;
    uint32_t *roots = work->parents;
    PASS(context_poll(work->context, error));
    for (uint32_t vertex = 0; vertex < graph->vertex_count; vertex++) {
        roots[vertex] = roots[roots[vertex]]; /* a parent is never greater than its child */
    }
    size_t count = 0;
    for (size_t index = 0; index < graph->edge_count; index++) {
        const int order =
            heaviest == SIZE_MAX ? -1 : numbers_compare(&graph->weights, index, heaviest);
        if (order < (index <= heaviest ? 1 : 0) &&
            roots[graph->edges[index].u] != roots[graph->edges[index].v]) {
            PASS(RESERVE(work->batch, work->batch_capacity, (uint64_t)count + 1, error));
            work->batch[count++].index = index;
        }
    }
    PASS(sort_edges(&graph->weights, work->batch, count, error));
    for (size_t entry = 0; entry < count; entry++) {
        const size_t index = work->batch[entry].index;
        if (!sets_join(work->parents, graph->edges[index].u, graph->edges[index].v)) {
            continue;
        }
        work->trees--;
        if (work->weight != NULL) {
            exact_sum_add(work->weight, numbers_at(&graph->weights, index));
        }
        if (work->taken != NULL) {
            work->taken[index] = true;
        }
    }
    return SPANSET_OK;
}

/* `work` has only the caller's four fields. */
static spanset_status kruskal_in_batches(kruskal work, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    const spanset_graph *graph = work.graph;
    work.trees = graph->vertex_count;
    TRY(ALLOCATE(work.parents, graph->vertex_count, error));
    sets_reset(work.parents, graph->vertex_count);
    if (graph->edge_count >= SAMPLE_SIZE) {
        keyed_edge sample[SAMPLE_SIZE];
        for (size_t entry = 0; entry < SAMPLE_SIZE; entry++) {
            sample[entry].index = (size_t)(entry * graph->edge_count / SAMPLE_SIZE);
        }
        TRY(sort_edges(&graph->weights, sample, SAMPLE_SIZE, error));
        const uint64_t first_rank = (uint64_t)SAMPLE_SIZE * graph->vertex_count / graph->edge_count;
        for (uint64_t rank = first_rank + 1; rank < SAMPLE_SIZE && work.trees > 1;
             rank *= BATCH_GROWTH) {
            TRY(take_batch(&work, sample[rank].index, error));
        }
    }
    if (work.trees > 1) {
        TRY(take_batch(&work, SIZE_MAX, error));
    }
done:
    free(work.parents);
    free(work.batch);
    return status;
}

/* An edge that the forest of some edges does without, the forest of all can do without too. */
static spanset_status keep_forest(spanset_graph *kept, const spanset_context *context,
                                  bool *settled, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    bool *taken = NULL;
    *settled = false;
    TRY(ALLOCATE(taken, kept->edge_count, error));
    TRY(kruskal_in_batches((kruskal){.graph = kept, .context = context, .taken = taken}, error));
    size_t count = 0;
    for (size_t index = 0; index < kept->edge_count; index++) {
        if (taken[index]) {
            kept->edges[count] = kept->edges[index];
            numbers_move(&kept->weights, count++, index);
        }
    }
    kept->edge_count = count;
done:
    free(taken);
    return status;
}

spanset_status forest_weight(const spanset_graph *graph, const spanset_context *context,
                             exact_sum *weight, spanset_error *error) {
    if (graph->metric != SPANSET_METRIC_NONE) {
        return prim(graph, context, weight, error);
    }
    spanset_status status = SPANSET_OK;
    spanset_graph kept = {0};
    kruskal work = {.graph = graph, .context = context, .weight = weight};
    if (graph->source != NULL) {
        TRY(graph_thin(graph, keep_forest, context, &kept, error));
        work.graph = &kept;
    }
    TRY(kruskal_in_batches(work, error));
done:
    spanset_graph_free(&kept);
    return status;
}
