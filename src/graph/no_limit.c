#include "graph/no_limit.h"

#include "base/error.h"
#include "graph/edge_blocks.h"

spanset_status arc_lift_limit(spanset_graph *graph, size_t room, size_t arc, spanset_error *error) {
    const spanset_decimal lower = arc_lower_capacity(graph, arc);
    spanset_decimal below = spanset_decimal_make(-1, 0);
    for (int16_t exponent = 1; spanset_decimal_compare(below, lower) >= 0; exponent++) {
        if (exponent > SPANSET_DECIMAL_MAX_EXPONENT) {
            return FAIL(error, SPANSET_BAD_INPUT,
                        "an arc without a limit needs a lower capacity above -1e%d",
                        SPANSET_DECIMAL_MAX_EXPONENT);
        }
        below = spanset_decimal_make(-1, exponent);
    }
    return numbers_set(&graph->capacities, room, arc, below, error);
}

uint64_t graph_count_unlimited(const spanset_graph *graph) {
    if (!numbers_present(&graph->capacities)) {
        return graph_has_capacities(graph) ? 0 : graph->edge_count;
    }
    uint64_t count = 0;
    for (size_t arc = 0; arc < graph->edge_count; arc++) {
        count += arc_is_unlimited(graph, arc);
    }
    return count;
}

bool graph_is_network(const spanset_graph *graph) {
    return graph->directed &&
           (graph->network != SPANSET_NETWORK_NONE || numbers_present(&graph->supplies) ||
            graph_has_capacities(graph) || numbers_present(&graph->lower_capacities));
}
