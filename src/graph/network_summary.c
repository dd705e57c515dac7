#include "graph/network_summary.h"

#include "base/error.h"
#include "base/exact_sum.h"
#include "base/sized.h"
#include "graph/sorted_arcs.h"

#include <string.h>

#define NO_ARC SIZE_MAX

/* The arcs at which a column is least and greatest. */
typedef struct extremes {
    size_t least;
    size_t greatest;
} extremes;

static inline void extremes_include(extremes *ends, const spanset_numbers *column, size_t arc) {
    if (ends->least == NO_ARC) {
        *ends = (extremes){arc, arc};
    } else if (numbers_compare(column, arc, ends->least) < 0) {
        ends->least = arc;
    } else if (numbers_compare(column, arc, ends->greatest) > 0) {
        ends->greatest = arc;
    }
}

static spanset_range range_between(extremes ends, const spanset_numbers *column, uint64_t usual) {
    if (ends.least == NO_ARC) {
        return (spanset_range){0};
    }
    return (spanset_range){numbers_at_or(column, ends.least, usual),
                           numbers_at_or(column, ends.greatest, usual)};
}

static spanset_range range_of(const spanset_numbers *column, size_t count, uint64_t usual) {
    extremes ends = count > 0 ? (extremes){0, 0} : (extremes){NO_ARC, NO_ARC};
    for (size_t arc = 1; numbers_present(column) && arc < count; arc++) {
        extremes_include(&ends, column, arc);
    }
    return range_between(ends, column, usual);
}

static void summarize_capacities(const spanset_graph *graph, spanset_network_summary *summary) {
    extremes ends = {NO_ARC, NO_ARC};
    uint64_t unlimited_count = 0;
    for (size_t arc = 0; arc < graph->edge_count; arc++) {
        if (arc_is_unlimited(graph, arc)) {
            unlimited_count++;
        } else {
            extremes_include(&ends, &graph->capacities, arc);
        }
    }
    summary->capacities = range_between(ends, &graph->capacities, 0);
    summary->unlimited_count = unlimited_count;
}

/* Sums the sizes of the supplies of one sign, and returns how many there are. */
static uint32_t sum_supplies(const spanset_graph *graph, bool negative,
                             char total[SPANSET_SUM_TEXT_SIZE]) {
    exact_sum sum = {0};
    uint32_t count = 0;
    for (uint32_t vertex = 0; vertex < graph->vertex_count; vertex++) {
        const spanset_decimal supply = numbers_at_or(&graph->supplies, vertex, 0);
        if (supply.magnitude != 0 && supply.negative == negative) {
            exact_sum_add(&sum, (spanset_decimal){supply.magnitude, supply.exponent, false});
            count++;
        }
    }
    exact_sum_format(&sum, total);
    return count;
}

void network_summarize_numbers(const spanset_graph *graph, spanset_network_summary *summary) {
    summary->source_count = sum_supplies(graph, false, summary->total_supply);
    summary->sink_count = sum_supplies(graph, true, summary->total_demand);
    summary->costs = range_of(&graph->weights, (size_t)graph->edge_count, 1);
    summary->lower_capacities = range_of(&graph->lower_capacities, (size_t)graph->edge_count, 0);
    summarize_capacities(graph, summary);
}

static void count_loops_and_parallels(const edge_rows *rows, spanset_network_summary *summary) {
    for (uint32_t tail = 0; tail < rows->count; tail++) {
        for (uint32_t arc = rows->first[tail]; arc < rows->first[tail + 1]; arc++) {
            summary->loop_count += rows->others[arc] == tail;
            summary->parallel_count +=
                arc > rows->first[tail] && rows->others[arc] == rows->others[arc - 1];
        }
    }
}

spanset_status spanset_network_summarize(const spanset_graph *graph,
                                         spanset_network_summary *summary, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    spanset_network_summary found;
    sorted_arcs arcs = {0};
    if (summary == NULL) {
        return FAIL(error, SPANSET_BAD_INPUT, "the structure for the summary is NULL");
    }
    PASS(sized_copy(&found, sizeof found, summary, error));
    memset(&found, 0, sizeof found);
    sized_give(summary, &found, sizeof found);
    PASS(spanset_graph_validate(graph, error));
    if (!graph->directed) {
        return FAIL(error, SPANSET_BAD_INPUT, "the graph is undirected, and so is no network");
    }
    TRY(sorted_arcs_make(graph, &arcs, error));
    TRY(sorted_arcs_fingerprint(&arcs, found.fingerprint, error));
    count_loops_and_parallels(&arcs.rows, &found);
    network_summarize_numbers(&arcs.graph, &found);
    sized_give(summary, &found, sizeof found);
done:
    sorted_arcs_free(&arcs);
    return status;
}
