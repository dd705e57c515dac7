#include "check/flow_certificate.h"

#include "base/digits.h"
#include "base/huge_pages.h"
#include "check/duals.h"
#include "check/flow.h"

#include <inttypes.h>
#include <stdlib.h>

/* A list goes on for as long as its lines start with a digit. */
static bool list_goes_on(reader *in) {
    return !line_is_over(in) && is_digit(*in->cursor);
}

static spanset_status read_keyword_line(reader *in, const char *word) {
    PASS(read_word(in, word));
    return next_line(in);
}

/* Numbers start from 1, and ascend so that none is repeated. `index` counts from 0. */
static spanset_status read_ascending(reader *in, uint32_t count, uint32_t *least, uint32_t *index) {
    PASS(read_vertex(in, count, index));
    if (*index < *least) {
        return REJECT(in, "the numbers of this list must ascend, and %" PRIu32 " does not",
                      *index + 1);
    }
    *least = *index + 1;
    return SPANSET_OK;
}

static spanset_status read_total(reader *in, const flow_network *network, spanset_decimal *stated,
                                 tally *scaled) {
    PASS(read_decimal(in, stated));
    if (!tally_of_decimal(*stated, network_value_places(network), scaled)) {
        return REJECT(in, "the number is too large, or has more decimal places than a value can");
    }
    return next_line(in);
}

/* `claim` is a reader that has stayed on the claim's line. */
static spanset_status reject_total(const reader *claim, const flow_network *network,
                                   const char *what, const tally *total) {
    char text[SPANSET_SUM_TEXT_SIZE];
    if (total->overflowed) {
        return REJECT(claim, "%s is too large to sum in 128 bits", what);
    }
    tally_format(total, network_value_places(network), text);
    return REJECT(claim, "%s is %.100s, not the one claimed", what, text);
}

static spanset_status read_flow(reader *in, const flow_network *network, flow_claims *claims) {
    const reader claim = *in;
    spanset_result *result = &claims->stated.result;
    tally value;
    PASS(read_total(in, network, &result->value, &claims->value));
    const uint64_t flow_line = in->line;
    PASS(read_keyword_line(in, "flow"));
    for (uint32_t least = 0, arc = 0; list_goes_on(in);) {
        spanset_decimal amount;
        int64_t scaled = 0;
        PASS(read_ascending(in, network->arc_count, &least, &arc));
        if (!take_mark(in, ' ') && !take_mark(in, '\t')) {
            return unexpected(in, "a blank and an amount");
        }
        PASS(read_decimal(in, &amount));
        if (!spanset_decimal_scale(amount, network->amount_places, &scaled)) {
            return REJECT(in, "the amount is too large, or has more decimal places than the "
                              "network's own");
        }
        PASS(flow_list_add(&claims->flow, arc, scaled, in->error));
        PASS(next_line(in));
    }
    const spanset_status status = check_flow(network, &claims->flow, &value, in->error);
    if (status == SPANSET_REJECTED) {
        error_locate(in->error, in->name, flow_line);
    }
    PASS(status);
    if (value.overflowed || tally_compare(&value, &claims->value) != 0) {
        return reject_total(&claim, network, "the flow's value", &value);
    }
    claims->has_flow = result->has_value = true;
    result->outcome = SPANSET_FEASIBLE;
    return SPANSET_OK;
}

static spanset_status reject_unlimited(const reader *claim, const flow_network *network,
                                       uint32_t arc, const char *fault) {
    return REJECT(claim, "arc %" PRIu32 "-%" PRIu32 " has no limit, and %s",
                  network_tail(network, arc) + 1, network->heads[arc] + 1, fault);
}

static spanset_status read_lower_bound(reader *in, const flow_network *network, arena *memory,
                                       flow_claims *claims) {
    const reader claim = *in;
    int64_t *potentials = NULL;
    tally proved = {0};
    PASS(read_total(in, network, &claims->stated.result.lower_bound, &claims->bound));
    PASS(read_keyword_line(in, "potentials"));
    if (ARENA_TAKE_LARGE(memory, potentials, network->vertex_count) == NULL) {
        return FAIL_MEMORY(in->error);
    }
    for (uint32_t vertex = 0; vertex < network->vertex_count; vertex++) {
        PASS(read_integer(in, -LARGEST_POTENTIAL, LARGEST_POTENTIAL, &potentials[vertex]));
        PASS(next_line(in));
    }
    const uint32_t arc = bound_of_potentials(network, potentials, &proved);
    if (arc != NO_INDEX) {
        return reject_unlimited(&claim, network, arc, "its reduced cost is negative");
    }
    if (proved.overflowed || tally_compare(&proved, &claims->bound) < 0) {
        return reject_total(&claim, network, "the bound of the potentials", &proved);
    }
    claims->has_bound = claims->stated.result.has_lower_bound = true;
    return SPANSET_OK;
}

static spanset_status read_set(reader *in, const flow_network *network, arena *memory,
                               bool **inside) {
    PASS(read_keyword_line(in, "set"));
    if (ARENA_TAKE(memory, *inside, network->vertex_count) == NULL) {
        return FAIL_MEMORY(in->error);
    }
    for (uint32_t least = 0, vertex = 0; list_goes_on(in);) {
        PASS(read_ascending(in, network->vertex_count, &least, &vertex));
        (*inside)[vertex] = true;
        PASS(next_line(in));
    }
    return SPANSET_OK;
}

static spanset_status read_upper_bound(reader *in, const flow_network *network, arena *memory,
                                       flow_claims *claims) {
    const reader claim = *in;
    bool *inside = NULL;
    tally capacity;
    PASS(read_total(in, network, &claims->stated.upper_bound, &claims->bound));
    PASS(read_set(in, network, memory, &inside));
    for (uint32_t vertex = 0; vertex < network->vertex_count; vertex++) {
        if (network->supplies[vertex] == (inside[vertex] ? -1 : 1)) {
            return REJECT(&claim, "the set %s %" PRIu32 ", so it is no cut",
                          inside[vertex] ? "holds the sink" : "leaves out the source", vertex + 1);
        }
    }
    const uint32_t arc = capacity_of_cut(network, inside, &capacity);
    if (arc != NO_INDEX) {
        return reject_unlimited(&claim, network, arc, "it leaves the set");
    }
    if (tally_compare(&capacity, &claims->bound) > 0) {
        return reject_total(&claim, network, "the capacity of the cut", &capacity);
    }
    claims->has_bound = claims->stated.has_upper_bound = true;
    return SPANSET_OK;
}

static spanset_status read_infeasibility(reader *in, const flow_network *network, arena *memory,
                                         flow_claims *claims) {
    const reader claim = *in;
    bool *inside = NULL;
    PASS(next_line(in));
    PASS(read_set(in, network, memory, &inside));
    if (!set_cannot_balance(network, inside)) {
        return REJECT(&claim, "the arcs across the set's boundary can carry its supply");
    }
    claims->stated.result.outcome = SPANSET_INFEASIBLE;
    return SPANSET_OK;
}

static spanset_status read_unboundedness(reader *in, const flow_network *network,
                                         flow_claims *claims) {
    const reader claim = *in;
    uint32_t start = NO_INDEX;
    uint32_t end = NO_INDEX;
    tally cost = {0};
    PASS(next_line(in));
    PASS(read_keyword_line(in, "walk"));
    do {
        uint32_t arc = 0;
        PASS(read_vertex(in, network->arc_count, &arc));
        if (start == NO_INDEX) {
            start = end = network_tail(network, arc);
        }
        if (arc < network->first[end] || arc >= network->first[end + 1]) {
            return REJECT(in, "the arc does not start where the one before it ends");
        }
        if (network->uppers[arc] != NO_LIMIT) {
            return REJECT(in, "the arc has a limit");
        }
        tally_add(&cost, network->costs != NULL ? network->costs[arc] : 0);
        end = network->heads[arc];
        PASS(next_line(in));
    } while (list_goes_on(in));
    if (network->kind != SPANSET_NETWORK_MAX_FLOW && (start != end || tally_sign(&cost) >= 0)) {
        return REJECT(&claim, "the walk is no cycle of negative cost");
    }
    if (network->kind == SPANSET_NETWORK_MAX_FLOW &&
        (network->supplies[start] <= 0 || network->supplies[end] >= 0)) {
        return REJECT(&claim, "the walk does not lead from a source to a sink");
    }
    claims->stated.result = (spanset_result){network->task, SPANSET_UNBOUNDED};
    return SPANSET_OK;
}

static spanset_status read_proof(reader *in, const flow_network *network, arena *memory,
                                 flow_claims *claims) {
    if (claims->has_flow && take_word(in, "unbounded")) {
        return read_unboundedness(in, network, claims);
    }
    if (network->kind == SPANSET_NETWORK_MAX_FLOW) {
        return take_word(in, "upper-bound") ? read_upper_bound(in, network, memory, claims)
                                            : SPANSET_OK;
    }
    if (!claims->has_flow && take_word(in, "infeasible")) {
        return read_infeasibility(in, network, memory, claims);
    }
    return take_word(in, "lower-bound") ? read_lower_bound(in, network, memory, claims)
                                        : SPANSET_OK;
}

spanset_status read_flow_sections(reader *in, const char *start, const flow_network *network,
                                  flow_claims *claims) {
    spanset_status status = SPANSET_OK;
    spanset_result *result = &claims->stated.result;
    arena memory = {0};
    *claims = (flow_claims){.stated = {sizeof claims->stated, {network->task}}};
    TRY(take_word(in, "value") ? read_flow(in, network, claims) : SPANSET_OK);
    claims->proof_offset = (size_t)(in->cursor - start);
    TRY(read_proof(in, network, &memory, claims));
    if (problem_maximizes(network->task.problem)) {
        result->has_lower_bound = result->has_value;
        result->lower_bound = result->value;
    }
    if (claims->has_flow && claims->has_bound &&
        tally_compare(&claims->value, &claims->bound) == 0) {
        result->outcome = SPANSET_OPTIMAL;
    }
done:
    arena_free(&memory);
    return status;
}
