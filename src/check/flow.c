#include "check/flow.h"

#include "graph/validate.h"

#include <spanset/check.h>

#include <inttypes.h>
#include <stdlib.h>

typedef struct ledger {
    const flow_network *network;
    wide *balances; /* each vertex's outflow less its inflow, in two's complement */
    tally *value;
} ledger;

/* A maximum flow's value is what leaves the sources less what enters them. */
static void enter(const ledger *book, uint32_t tail, uint32_t arc, int64_t amount) {
    const flow_network *network = book->network;
    const uint32_t head = network->heads[arc];
    book->balances[tail] = wide_add(book->balances[tail], wide_of(amount));
    book->balances[head] = wide_add(book->balances[head], wide_of(-amount));
    tally_add_product(book->value, amount, network_price(network, tail, arc));
}

static spanset_status check_amount(const flow_network *network, uint32_t tail, arc_flow entry,
                                   spanset_error *error) {
    const int64_t lower = network_lower(network, entry.arc);
    const int64_t upper = network->uppers[entry.arc];
    if (entry.amount >= lower && (upper == NO_LIMIT || entry.amount <= upper)) {
        return SPANSET_OK;
    }
    char amount[SPANSET_DECIMAL_TEXT_SIZE];
    char limit[SPANSET_DECIMAL_TEXT_SIZE];
    const bool is_short = entry.amount < lower;
    (void)spanset_decimal_format(network_amount(network, entry.amount), amount);
    (void)spanset_decimal_format(network_amount(network, is_short ? lower : upper), limit);
    return FAIL(error, SPANSET_REJECTED,
                "the flow on arc %" PRIu32 "-%" PRIu32 " is %s, %s capacity of %s", tail + 1,
                network->heads[entry.arc] + 1, amount, is_short ? "below its lower" : "above its",
                limit);
}

static spanset_status enter_arcs(const ledger *book, const flow_list *flow, spanset_error *error) {
    const flow_network *network = book->network;
    size_t next = 0;
    for (uint32_t tail = 0; tail < network->vertex_count; tail++) {
        const uint32_t stop = network->first[tail + 1];
        for (uint32_t arc = network->first[tail]; arc < stop; arc++) {
            const uint32_t listed = next < flow->count ? flow->entries[next].arc : NO_INDEX;
            if (listed == arc) {
                PASS(check_amount(network, tail, flow->entries[next], error));
                enter(book, tail, arc, flow->entries[next++].amount);
            } else if (network->lowers != NULL) {
                enter(book, tail, arc, network->lowers[arc]);
            } else if (listed >= stop) {
                break;
            }
        }
    }
    return SPANSET_OK;
}

static spanset_status check_balance(const flow_network *network, uint32_t vertex, wide balance,
                                    spanset_error *error) {
    const balance_range range = network_balance(network, vertex);
    const int64_t narrow = (int64_t)balance.low;
    if ((network->kind == SPANSET_NETWORK_MAX_FLOW && network->supplies[vertex] != 0) ||
        (balance.high == wide_of(narrow).high && narrow >= range.least && narrow <= range.most)) {
        return SPANSET_OK;
    }
    char found[SPANSET_SUM_TEXT_SIZE];
    char supply[SPANSET_DECIMAL_TEXT_SIZE];
    const tally exact = balance.high > INT64_MAX
                            ? (tally){.losses = wide_multiply(balance, wide_of(-1))}
                            : (tally){.gains = balance};
    tally_format(&exact, network->amount_places, found);
    (void)spanset_decimal_format(network_amount(network, network->supplies[vertex]), supply);
    return FAIL(error, SPANSET_REJECTED,
                "the flow out of vertex %" PRIu32 " less the flow into it is %s, and not %s%s",
                vertex + 1, found, range.least != range.most ? "0 or " : "", supply);
}

spanset_status check_flow(const flow_network *network, const flow_list *flow, tally *value,
                          spanset_error *error) {
    spanset_status status = SPANSET_OK;
    ledger book = {.network = network, .value = value};
    *value = (tally){0};
    TRY(ALLOCATE(book.balances, network->vertex_count, error));
    TRY(enter_arcs(&book, flow, error));
    for (uint32_t vertex = 0; vertex < network->vertex_count; vertex++) {
        TRY(check_balance(network, vertex, book.balances[vertex], error));
    }
done:
    free(book.balances);
    return status;
}

spanset_status flow_value(const flow_network *network, const tally *scaled, spanset_decimal *value,
                          spanset_error *error) {
    char text[SPANSET_SUM_TEXT_SIZE];
    if (tally_to_decimal(scaled, network_value_places(network), value)) {
        return SPANSET_OK;
    }
    if (scaled->overflowed) {
        return FAIL(error, SPANSET_BAD_INPUT, "the flow's value is too large to sum in 128 bits");
    }
    tally_format(scaled, network_value_places(network), text);
    return FAIL(error, SPANSET_BAD_INPUT,
                "the flow's value, %.100s, is too large for a result, whose digits must fit in 64 "
                "bits",
                text);
}

spanset_status flow_list_make(const flow_network *network, const spanset_flow *given,
                              flow_list *flow, spanset_error *error) {
    if (given->arc_count != network->arc_count) {
        return FAIL(error, SPANSET_REJECTED,
                    "the flow is on %" PRIu64 " arcs, but the network has %" PRIu32,
                    given->arc_count, network->arc_count);
    }
    for (uint32_t arc = 0; arc < network->arc_count; arc++) {
        int64_t amount = 0;
        if (!spanset_decimal_scale(numbers_at(&given->amounts, network->origins[arc]),
                                   network->amount_places, &amount)) {
            return FAIL(error, SPANSET_REJECTED,
                        "the flow on arc %" PRIu32 "-%" PRIu32
                        " is too large, or has more than %" PRIu32 " decimal places",
                        network_tail(network, arc) + 1, network->heads[arc] + 1,
                        network->amount_places);
        }
        if (amount != network_lower(network, arc)) {
            PASS(flow_list_add(flow, arc, amount, error));
        }
    }
    return SPANSET_OK;
}

spanset_status flow_list_spread(const flow_network *network, const flow_list *flow,
                                spanset_flow *spread, spanset_error *error) {
    size_t next = 0;
    spread->arc_count = network->arc_count;
    PASS(ALLOCATE(spread->amounts.integers, network->arc_count, error));
    for (uint32_t arc = 0; arc < network->arc_count; arc++) {
        const bool is_listed = next < flow->count && flow->entries[next].arc == arc;
        const int64_t amount =
            is_listed ? flow->entries[next++].amount : network_lower(network, arc);
        if (amount != 0) {
            PASS(numbers_set(&spread->amounts, network->arc_count, network->origins[arc],
                             network_amount(network, amount), error));
        }
    }
    return SPANSET_OK;
}

spanset_status spanset_check_flow(const spanset_graph *graph, spanset_task task,
                                  const spanset_flow *flow, spanset_decimal *value,
                                  spanset_error *error) {
    spanset_status status = SPANSET_OK;
    sorted_arcs arcs = {0};
    flow_network network = {0};
    flow_list list = {0};
    tally scaled;
    *value = (spanset_decimal){0};
    TRY(network_check_task(graph, task, error));
    TRY(flow_validate(flow, error));
    TRY(sorted_arcs_make(graph, &arcs, error));
    TRY(network_of_arcs(&arcs, task, numbers_places(&flow->amounts, (size_t)flow->arc_count),
                        &network, error));
    TRY(flow_list_make(&network, flow, &list, error));
    TRY(check_flow(&network, &list, &scaled, error));
    TRY(flow_value(&network, &scaled, value, error));
done:
    free(list.entries);
    network_free(&network);
    sorted_arcs_free(&arcs);
    return status;
}
