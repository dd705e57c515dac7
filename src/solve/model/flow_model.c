/* The linear program of a flow problem. Its matrix is totally unimodular, so even an assignment
 * needs no integer variables. */
#include "solve/model/model.h"

#include <stdlib.h>

static const flow_network *network_of(const linear_model *linear) {
    return ((const flow_model *)linear)->network;
}

static spanset_decimal unscaled(int64_t number, uint32_t places) {
    return spanset_decimal_make(number, (int16_t) - (int32_t)places);
}

/* A maximum flow is what leaves the sources less what enters them. */
static spanset_decimal arc_price(const flow_network *network, uint32_t arc) {
    if (network->costs != NULL) {
        return unscaled(network->costs[arc], network->cost_places);
    }
    return unscaled((network->supplies[network_tail(network, arc)] > 0) -
                        (network->supplies[network->heads[arc]] > 0),
                    0);
}

static model_column column_at(const linear_model *linear, uint32_t arc) {
    const flow_network *network = network_of(linear);
    if (network->arc_count == 0) {
        return (model_column){.name = {"nil", {0}}};
    }
    const bool is_unbounded = network->uppers[arc] == NO_LIMIT;
    return (model_column){
        .name = {"f", {arc + 1}},
        .cost = arc_price(network, arc),
        .lower =
            unscaled(network->lowers != NULL ? network->lowers[arc] : 0, network->amount_places),
        .upper = unscaled(is_unbounded ? 0 : network->uppers[arc], network->amount_places),
        .is_unbounded = is_unbounded};
}

/* Gives each vertex the terms of its balance, which end at ends[vertex]. A loop has none. */
static void gather_terms(const flow_network *network, uint32_t *ends, model_term *terms) {
    for (int pass = 0; pass < 2; pass++) {
        for (uint32_t tail = 0; tail < network->vertex_count; tail++) {
            for (uint32_t arc = network->first[tail]; arc < network->first[tail + 1]; arc++) {
                const uint32_t head = network->heads[arc];
                if (head != tail && pass == 0) {
                    ends[tail + 1]++;
                    ends[head + 1]++;
                } else if (head != tail) {
                    terms[ends[tail]++] = (model_term){arc, 1};
                    terms[ends[head]++] = (model_term){arc, -1};
                }
            }
        }
        for (uint32_t vertex = 0; pass == 0 && vertex < network->vertex_count; vertex++) {
            ends[vertex + 1] += ends[vertex];
        }
    }
}

static model_sense sense_of(const flow_network *network, int64_t supply) {
    if (network->larger_side == 0 || supply != network->larger_side) {
        return MODEL_EQUAL;
    }
    return supply > 0 ? MODEL_AT_MOST : MODEL_AT_LEAST;
}

static spanset_status visit_rows(const linear_model *linear, model_visitor visit, void *user,
                                 spanset_error *error) {
    spanset_status status = SPANSET_OK;
    const flow_network *network = network_of(linear);
    uint32_t *ends = NULL;
    model_term *terms = NULL;
    bool has_rows = false;
    TRY(ALLOCATE(ends, (uint64_t)network->vertex_count + 1, error));
    TRY(ALLOCATE(terms, 2 * (uint64_t)network->arc_count, error));
    gather_terms(network, ends, terms);
    for (uint32_t vertex = 0; vertex < network->vertex_count; vertex++) {
        const int64_t supply = network->supplies[vertex];
        const uint32_t start = vertex > 0 ? ends[vertex - 1] : 0;
        if (network->kind != SPANSET_NETWORK_MAX_FLOW || supply == 0) {
            visit(user, &(model_row){{"bal", {vertex + 1}},
                                     terms + start,
                                     ends[vertex] - start,
                                     sense_of(network, supply),
                                     unscaled(supply, network->amount_places)});
            has_rows = true;
        }
    }
    /* The LP format cannot state a model without rows. */
    if (!has_rows) {
        visit(user, &(model_row){.name = {"nil", {0}}, .sense = MODEL_EQUAL});
    }
done:
    free(ends);
    free(terms);
    return status;
}

flow_model model_of_flow(const flow_network *network) {
    return (flow_model){{.column_count = network->arc_count > 0 ? network->arc_count : 1,
                         .priced_count = network->arc_count,
                         .maximizes = problem_maximizes(network->task.problem),
                         .column_at = column_at,
                         .visit_rows = visit_rows},
                        network};
}
