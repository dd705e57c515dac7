/* The linear program of a flow problem. Its matrix is totally unimodular, so even an assignment
 * needs no integer variables. */
#include "solve/model/model.h"

#include <stdlib.h>

static const flow_network *network_of(const linear_model *linear) {
    return ((const flow_model *)linear)->network;
}

static model_column column_at(const linear_model *linear, uint32_t arc) {
    const flow_network *network = network_of(linear);
    if (network->arc_count == 0) {
        return (model_column){.name = {"nil", {0}}};
    }
    const bool is_unbounded = network->uppers[arc] == NO_LIMIT;
    const int64_t price = network_price(network, network_tail(network, arc), arc);
    return (model_column){
        .name = {"f", {arc + 1}},
        .cost = spanset_decimal_make(price, (int16_t) - (int32_t)network->cost_places),
        .lower = network_amount(network, network_lower(network, arc)),
        .upper = network_amount(network, is_unbounded ? 0 : network->uppers[arc]),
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

/* The other end of a range is 0, which the arcs of an assignment ensure. */
static model_sense sense_of(balance_range range) {
    if (range.least == range.most) {
        return MODEL_EQUAL;
    }
    return range.most > 0 ? MODEL_AT_MOST : MODEL_AT_LEAST;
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
                                     sense_of(network_balance(network, vertex)),
                                     network_amount(network, supply)});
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
