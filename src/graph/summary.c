#include "base/huge_pages.h"
#include "base/numbers.h"
#include "graph/disjoint_sets.h"
#include "graph/fingerprint.h"
#include "graph/forest.h"

#include <spanset/summary.h>

#include <stdlib.h>
#include <string.h>

/* What is gathered while the fingerprint goes through the simple graph. */
typedef struct tally {
    const spanset_graph *graph;
    spanset_summary *summary;
    uint32_t *degrees;
    uint32_t *parents;
    bool has_weights;
    exact_sum total;
    exact_sum forest;
} tally;

static void see_weight(tally *counts, spanset_decimal weight) {
    spanset_summary *summary = counts->summary;
    if (!counts->has_weights || spanset_decimal_compare(weight, summary->least_weight) < 0) {
        summary->least_weight = weight;
    }
    if (!counts->has_weights || spanset_decimal_compare(weight, summary->greatest_weight) > 0) {
        summary->greatest_weight = weight;
    }
    counts->has_weights = true;
}

/* Takes at most EDGE_BLOCK_SIZE at a time, so that the sums of their halves cannot overflow. */
static void see_integers(tally *counts, const int64_t *weights, size_t count) {
    int64_t least = INT64_MAX;
    int64_t greatest = INT64_MIN;
    int64_t billions = 0;
    int64_t units = 0;
    for (size_t index = 0; index < count; index++) {
        const int64_t weight = weights[index];
        least = weight < least ? weight : least;
        greatest = weight > greatest ? weight : greatest;
        if (weight == (int32_t)weight) {
            units += weight;
        } else {
            billions += weight / 1000000000;
            units += weight % 1000000000;
        }
    }
    see_weight(counts, spanset_decimal_make(least, 0));
    see_weight(counts, spanset_decimal_make(greatest, 0));
    exact_sum_add(&counts->total, spanset_decimal_make(billions, 9));
    exact_sum_add(&counts->total, spanset_decimal_make(units, 0));
}

static spanset_status see_stored_weights(tally *counts, spanset_error *error) {
    const spanset_numbers *weights = &counts->graph->weights;
    const size_t count = (size_t)counts->graph->edge_count;
    for (size_t first = 0; weights->integers != NULL && first < count; first += EDGE_BLOCK_SIZE) {
        see_integers(counts, weights->integers + first,
                     count - first < EDGE_BLOCK_SIZE ? count - first : EDGE_BLOCK_SIZE);
    }
    for (size_t index = 0; weights->decimals != NULL && index < count; index++) {
        if (abs(weights->decimals[index].exponent) > SPANSET_DECIMAL_MAX_EXPONENT) {
            return FAIL(error, SPANSET_BAD_INPUT, "a weight's exponent passes the limit of %d",
                        SPANSET_DECIMAL_MAX_EXPONENT);
        }
        see_weight(counts, weights->decimals[index]);
        exact_sum_add(&counts->total, weights->decimals[index]);
    }
    return SPANSET_OK;
}

static void see_block(void *state, const edge_block *block) {
    tally *counts = state;
    counts->summary->simple_edge_count += block->count;
    if (counts->graph->metric != SPANSET_METRIC_NONE) {
        see_integers(counts, block->weights.integers, block->count);
        return;
    }
    uint32_t *degrees = counts->degrees;
    for (size_t index = 0; index < block->count; index++) {
        const spanset_edge edge = block->edges[index];
        degrees[edge.u]++;
        degrees[edge.v]++;
    }
    sets_join_edges(counts->parents, block->edges, block->count);
}

static void sum_up_vertices(tally *counts) {
    const uint32_t vertex_count = counts->graph->vertex_count;
    const bool complete = counts->graph->metric != SPANSET_METRIC_NONE;
    spanset_summary *summary = counts->summary;
    /* Of components, each taking over its least vertex's entry. */
    uint32_t *sizes = counts->degrees;
    for (uint32_t vertex = 0; vertex < vertex_count; vertex++) {
        const uint32_t degree = complete ? vertex_count - 1 : counts->degrees[vertex];
        const uint32_t root = complete ? 0 : sets_find(counts->parents, vertex);
        if (vertex == 0 || degree < summary->least_degree) {
            summary->least_degree = degree;
        }
        if (degree > summary->greatest_degree) {
            summary->greatest_degree = degree;
        }
        summary->isolated_count += degree == 0;
        summary->leaf_count += degree == 1;
        summary->component_count += root == vertex;
        sizes[root] = root == vertex ? 1 : sizes[root] + 1;
        if (sizes[root] > summary->largest_component) {
            summary->largest_component = sizes[root];
        }
    }
}

spanset_status spanset_graph_summarize(const spanset_graph *graph, const spanset_context *context,
                                       spanset_summary *summary, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    spanset_graph stored = {0};
    tally counts = {.graph = graph, .summary = summary};
    *summary = (spanset_summary){0};
    PASS(spanset_graph_validate(graph, error));
    if (graph->source != NULL) {
        TRY(graph_copy_edges(graph, &stored, error));
    }
    if (spanset_graph_is_weighted(graph)) {
        counts.graph = graph->source != NULL ? &stored : graph;
        TRY(see_stored_weights(&counts, error));
        TRY(forest_weight(counts.graph, NULL, &counts.forest, error));
    }
    TRY(ALLOCATE_LARGE(counts.degrees, graph->vertex_count, error));
    TRY(ALLOCATE_LARGE(counts.parents, graph->vertex_count, error));
    sets_reset(counts.parents, graph->vertex_count);
    TRY(graph_fingerprint(graph, context, &(block_observer){see_block, &counts},
                          summary->fingerprint, error));
    sum_up_vertices(&counts);
    if (spanset_graph_is_weighted(graph)) {
        exact_sum_format(&counts.total, summary->total_weight);
        exact_sum_format(&counts.forest, summary->mst_weight);
    }
done:
    free(counts.degrees);
    free(counts.parents);
    spanset_graph_free(&stored);
    if (status != SPANSET_OK) {
        *summary = (spanset_summary){0};
    }
    return status;
}
