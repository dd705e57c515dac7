#include "graph/network.h"

#include "base/huge_pages.h"

#include <inttypes.h>
#include <stdlib.h>

/* Returns false unless the entry, times 10^places, is at most `largest` from 0. */
static inline bool scale(const spanset_numbers *column, size_t index, uint64_t usual,
                         uint32_t places, int64_t largest, int64_t *scaled) {
    if (column->integers != NULL && places == 0) {
        *scaled = column->integers[index];
    } else if (!spanset_decimal_scale(numbers_at_or(column, index, usual), places, scaled)) {
        return false;
    }
    return *scaled <= largest && *scaled >= -largest;
}

static spanset_status refuse_number(const flow_network *network, uint32_t arc, const char *what,
                                    uint32_t places, int64_t largest, spanset_error *error) {
    return FAIL(error, SPANSET_BAD_INPUT,
                "the %s of arc %" PRIu32 "-%" PRIu32 " has too many digits to solve exactly: with "
                "%" PRIu32 " decimal places, the limit is %" PRId64 " units of the last",
                what, network_tail(network, arc) + 1, network->heads[arc] + 1, places, largest);
}

static spanset_status scale_costs(const spanset_graph *graph, flow_network *network,
                                  spanset_error *error) {
    const int64_t largest = NETWORK_MAX_PATH_COST / ((int64_t)network->vertex_count + 1);
    const uint32_t places = network->cost_places;
    int64_t largest_seen = 0;
    PASS(ALLOCATE_LARGE(network->costs, network->arc_count, error));
    for (uint32_t arc = 0; arc < network->arc_count; arc++) {
        int64_t cost = 0;
        if (!scale(&graph->weights, network->origins[arc], 1, places, largest, &cost)) {
            return refuse_number(network, arc, "cost", places, largest, error);
        }
        network->costs[arc] = cost;
        largest_seen = llabs(cost) > largest_seen ? llabs(cost) : largest_seen;
    }
    network->largest_cost = largest_seen;
    return SPANSET_OK;
}

static spanset_status scale_capacities(const spanset_graph *graph, flow_network *network,
                                       spanset_error *error) {
    const uint32_t places = network->amount_places;
    PASS(ALLOCATE_LARGE(network->uppers, network->arc_count, error));
    for (uint32_t arc = 0; arc < network->arc_count; arc++) {
        const uint32_t origin = network->origins[arc];
        if (arc_is_unlimited(graph, origin)) {
            network->uppers[arc] = NO_LIMIT;
        } else if (!scale(&graph->capacities, origin, 0, places, INT64_MAX,
                          &network->uppers[arc])) {
            return refuse_number(network, arc, "capacity", places, INT64_MAX, error);
        }
    }
    if (!numbers_any_nonzero(&graph->lower_capacities, network->arc_count)) {
        return SPANSET_OK;
    }
    PASS(ALLOCATE_LARGE(network->lowers, network->arc_count, error));
    for (uint32_t arc = 0; arc < network->arc_count; arc++) {
        if (!scale(&graph->lower_capacities, network->origins[arc], 0, places, INT64_MAX,
                   &network->lowers[arc])) {
            return refuse_number(network, arc, "lower capacity", places, INT64_MAX, error);
        }
    }
    return SPANSET_OK;
}

static spanset_status scale_supplies(const spanset_graph *graph, flow_network *network,
                                     spanset_error *error) {
    for (uint32_t vertex = 0; vertex < network->vertex_count; vertex++) {
        if (!scale(&graph->supplies, vertex, 0, network->amount_places, INT64_MAX,
                   &network->supplies[vertex])) {
            return FAIL(error, SPANSET_BAD_INPUT,
                        "the supply of vertex %" PRIu32 " has too many digits to solve exactly: "
                        "with %" PRIu32 " decimal places, the limit is %" PRId64
                        " units of the last",
                        vertex + 1, network->amount_places, INT64_MAX);
        }
    }
    return SPANSET_OK;
}

/* An arc of an assignment carries 1 at most, so a greater capacity says nothing. */
static void part_sides(flow_network *network) {
    int64_t surplus = 0;
    for (uint32_t vertex = 0; vertex < network->vertex_count; vertex++) {
        surplus += network->supplies[vertex];
    }
    for (uint32_t arc = 0; arc < network->arc_count; arc++) {
        network->uppers[arc] = network->uppers[arc] != 0;
    }
    network->larger_side = (surplus > 0) - (surplus < 0);
}

static uint32_t greater(uint32_t a, uint32_t b) {
    return a > b ? a : b;
}

static spanset_status find_places(const spanset_graph *graph, uint32_t least_for_amounts,
                                  flow_network *network, spanset_error *error) {
    network->amount_places = capacity_places(graph);
    if (network->kind != SPANSET_NETWORK_MAX_FLOW) {
        network->cost_places = numbers_places(&graph->weights, network->arc_count);
        network->amount_places = greater(network->amount_places,
                                         numbers_places(&graph->supplies, network->vertex_count));
    }
    if (network->kind != SPANSET_NETWORK_ASSIGNMENT) {
        network->amount_places = greater(network->amount_places, least_for_amounts);
    }
    if (network_value_places(network) > SPANSET_DECIMAL_MAX_EXPONENT) {
        return FAIL(error, SPANSET_BAD_INPUT,
                    "the costs and the amounts have %" PRIu32
                    " decimal places between them, past the limit of %d",
                    network_value_places(network), SPANSET_DECIMAL_MAX_EXPONENT);
    }
    return SPANSET_OK;
}

spanset_status network_of_arcs(sorted_arcs *arcs, spanset_task task, uint32_t amount_places,
                               flow_network *network, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    const spanset_graph *graph = &arcs->graph;
    *network = (flow_network){.task = task,
                              .kind = problem_table[task.problem].network,
                              .vertex_count = graph->vertex_count,
                              .arc_count = (uint32_t)graph->edge_count,
                              .first = arcs->rows.first,
                              .heads = arcs->rows.others,
                              .origins = arcs->rows.origins};
    arcs->rows = (edge_rows){0};
    TRY(find_places(graph, amount_places, network, error));
    TRY(scale_capacities(graph, network, error));
    TRY(ALLOCATE(network->supplies, network->vertex_count, error));
    if (network->kind == SPANSET_NETWORK_MAX_FLOW) {
        for (uint32_t vertex = 0; vertex < network->vertex_count; vertex++) {
            network->supplies[vertex] = vertex_side(graph, vertex);
        }
    } else {
        TRY(scale_costs(graph, network, error));
        TRY(scale_supplies(graph, network, error));
    }
    if (network->kind == SPANSET_NETWORK_ASSIGNMENT) {
        part_sides(network);
    }
done:
    if (status != SPANSET_OK) {
        network_free(network);
    }
    return status;
}

spanset_status network_make(const spanset_graph *graph, spanset_task task, flow_network *network,
                            char fingerprint[SPANSET_HASH_TEXT_SIZE], spanset_error *error) {
    spanset_status status = SPANSET_OK;
    sorted_arcs arcs = {0};
    *network = (flow_network){0};
    TRY(network_check_task(graph, task, error));
    TRY(sorted_arcs_make(graph, &arcs, error));
    TRY(fingerprint != NULL ? sorted_arcs_fingerprint(&arcs, fingerprint, error) : SPANSET_OK);
    TRY(network_of_arcs(&arcs, task, 0, network, error));
done:
    sorted_arcs_free(&arcs);
    return status;
}

void network_free(flow_network *network) {
    free(network->first);
    free(network->heads);
    free(network->origins);
    free(network->costs);
    free(network->uppers);
    free(network->lowers);
    free(network->supplies);
    *network = (flow_network){0};
}

uint32_t network_tail(const flow_network *network, uint32_t arc) {
    uint32_t low = 0;
    uint32_t high = network->vertex_count;
    while (high - low > 1) {
        const uint32_t middle = low + (high - low) / 2;
        *(network->first[middle] <= arc ? &low : &high) = middle;
    }
    return low;
}
