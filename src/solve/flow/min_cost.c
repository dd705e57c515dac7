/* Minimum cost flow: the simplex method on a core, and pricing to extend it, in turns. */
#include "base/huge_pages.h"
#include "check/duals.h"
#include "solve/flow/negative_cycle.h"
#include "solve/flow/pricing.h"

#include <stdlib.h>
#include <string.h>

/* What each vertex has left to send once every arc carries its lower bound. */
static spanset_status shift_supplies(const flow_network *network, int64_t *supplies,
                                     spanset_error *error) {
    bool overflowed = false;
    tally size = {0};
    memcpy(supplies, network->supplies, network->vertex_count * sizeof *supplies);
    for (uint32_t tail = 0; network->lowers != NULL && tail < network->vertex_count; tail++) {
        for (uint32_t arc = network->first[tail]; arc < network->first[tail + 1]; arc++) {
            int64_t *head = &supplies[network->heads[arc]];
            overflowed |=
                __builtin_sub_overflow(supplies[tail], network->lowers[arc], &supplies[tail]);
            overflowed |= __builtin_add_overflow(*head, network->lowers[arc], head);
        }
    }
    for (uint32_t vertex = 0; vertex < network->vertex_count; vertex++) {
        tally_add_product(&size, supplies[vertex], supplies[vertex] < 0 ? -1 : 1);
    }
    if (overflowed || tally_clamped(&size, MOST_ROOM) == MOST_ROOM) {
        return FAIL(error, SPANSET_BAD_INPUT,
                    "the supplies and lower capacities are too large to solve exactly: the limit "
                    "for their sum is 2^62 units of their last place");
    }
    return SPANSET_OK;
}

static bool sum_to_zero(const int64_t *supplies, uint32_t count) {
    int64_t sum = 0;
    for (uint32_t vertex = 0; vertex < count; vertex++) {
        sum += supplies[vertex];
    }
    return sum == 0;
}

/* No arc with room leaves the vertices that have negative labels, yet they have a surplus. Without
 * labels the set is that of all vertices. */
static spanset_status prove_infeasible(flow_run *run, const int64_t *labels, spanset_error *error) {
    PASS(ALLOCATE(run->inside, run->network->vertex_count, error));
    for (uint32_t vertex = 0; vertex < run->network->vertex_count; vertex++) {
        run->inside[vertex] = labels == NULL || labels[vertex] < 0;
    }
    run->proof = PROOF_INFEASIBLE;
    return SPANSET_OK;
}

/* Potentials count down from the greatest label, which most vertices have. */
static spanset_status prove_bound(flow_run *run, const int64_t *labels, spanset_error *error) {
    const uint32_t count = run->network->vertex_count;
    int64_t greatest = INT64_MIN;
    tally plain = {0};
    tally reached = {0};
    PASS(ALLOCATE_LARGE(run->potentials, count, error));
    const bool has_plain =
        !run->is_optimal && bound_of_potentials(run->network, run->potentials, &plain) == NO_INDEX;
    for (uint32_t vertex = 0; vertex < count; vertex++) {
        greatest = labels[vertex] > greatest ? labels[vertex] : greatest;
    }
    for (uint32_t vertex = 0; vertex < count; vertex++) {
        run->potentials[vertex] = greatest - labels[vertex];
    }
    if (has_plain && (bound_of_potentials(run->network, run->potentials, &reached) != NO_INDEX ||
                      reached.overflowed || tally_compare(&reached, &plain) < 0)) {
        memset(run->potentials, 0, count * sizeof *run->potentials);
    }
    run->proof = PROOF_POTENTIALS;
    return SPANSET_OK;
}

static spanset_status optimize(path_pricing *pricing, const deadline *limit, bool *is_finished,
                               spanset_error *error) {
    pricing_outcome outcome = PRICING_EXTENDED;
    while (outcome == PRICING_EXTENDED && !deadline_passed(limit)) {
        bool is_optimal = false;
        PASS(flow_core_optimize(pricing->core, limit, &is_optimal, error));
        if (!is_optimal) {
            break;
        }
        PASS(pricing_extend(pricing, limit, &outcome, error));
    }
    *is_finished = outcome == PRICING_OPTIMAL;
    return SPANSET_OK;
}

/* For a network without a negative cycle of unlimited arcs. */
static spanset_status solve_bounded(flow_run *run, const flow_network *network,
                                    spanset_error *error) {
    spanset_status status = SPANSET_OK;
    int64_t *supplies = NULL;
    flow_core core = {0};
    path_pricing pricing = {0};
    bool is_finished = false;
    TRY(ALLOCATE(supplies, network->vertex_count, error));
    TRY(shift_supplies(network, supplies, error));
    if (!sum_to_zero(supplies, network->vertex_count)) {
        status = prove_infeasible(run, NULL, error);
        goto done;
    }
    TRY(flow_core_start(&core, network, supplies, error));
    TRY(pricing_start(&pricing, &core, error));
    TRY(optimize(&pricing, &run->limit, &is_finished, error));
    run->has_flow = flow_core_is_feasible(&core);
    run->is_optimal = is_finished && run->has_flow;
    TRY(is_finished && !run->has_flow ? prove_infeasible(run, pricing.labels, error)
                                      : prove_bound(run, pricing.labels, error));
    /* A set fails only where an arc needed more than MOST_ROOM, which listing the flow refuses. */
    if (run->has_flow || (is_finished && !set_cannot_balance(network, run->inside))) {
        TRY(flow_core_list(&core, &run->flow, error));
    }
done:
    pricing_free(&pricing);
    flow_core_free(&core);
    free(supplies);
    return status;
}

spanset_status solve_min_cost(flow_run *run, spanset_error *error) {
    PASS(find_negative_cycle(run, error));
    if (run->walk == NULL) {
        return solve_bounded(run, run->network, error);
    }
    /* Any flow now shows that the cost is unbounded. */
    flow_network costless = *run->network;
    costless.largest_cost = 0;
    PASS(ALLOCATE(costless.costs, costless.arc_count, error));
    const spanset_status status = solve_bounded(run, &costless, error);
    if (run->proof != PROOF_INFEASIBLE) {
        run->proof = run->has_flow ? PROOF_UNBOUNDED : PROOF_NONE;
    }
    free(costless.costs);
    return status;
}
