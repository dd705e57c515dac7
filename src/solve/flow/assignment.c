/* Assignment, as a minimum cost flow. Where the sides differ, a spare vertex joins the smaller one,
 * and is matched at no cost with all that the others leave over. */
#include "base/huge_pages.h"
#include "solve/flow/flow_run.h"

static void append_arc(flow_network *network, uint32_t head, int64_t cost, int64_t upper,
                       uint32_t origin) {
    const uint32_t arc = network->arc_count++;
    network->heads[arc] = head;
    network->costs[arc] = cost;
    network->uppers[arc] = upper;
    network->origins[arc] = origin;
}

/* The origins of `even` are the arcs of the network, and NO_INDEX at the spare vertex. */
static spanset_status add_spare_vertex(const flow_network *network, flow_network *even,
                                       spanset_error *error) {
    const uint32_t spare = network->vertex_count;
    const uint64_t most_arcs = (uint64_t)network->arc_count + spare;
    *even = (flow_network){.task = network->task,
                           .kind = SPANSET_NETWORK_MIN_COST,
                           .vertex_count = spare + 1,
                           .largest_cost = network->largest_cost};
    PASS(ALLOCATE(even->first, (uint64_t)spare + 2, error));
    PASS(ALLOCATE(even->supplies, (uint64_t)spare + 1, error));
    PASS(ALLOCATE_LARGE(even->heads, most_arcs, error));
    PASS(ALLOCATE_LARGE(even->costs, most_arcs, error));
    PASS(ALLOCATE_LARGE(even->uppers, most_arcs, error));
    PASS(ALLOCATE_LARGE(even->origins, most_arcs, error));
    for (uint32_t tail = 0; tail < spare; tail++) {
        even->supplies[tail] = network->supplies[tail];
        even->supplies[spare] -= network->supplies[tail];
        for (uint32_t arc = network->first[tail]; arc < network->first[tail + 1]; arc++) {
            append_arc(even, network->heads[arc], network->costs[arc], network->uppers[arc], arc);
        }
        if (network->larger_side > 0 && network->supplies[tail] > 0) {
            append_arc(even, spare, 0, NO_LIMIT, NO_INDEX);
        }
        even->first[tail + 1] = even->arc_count;
    }
    for (uint32_t head = 0; network->larger_side < 0 && head < spare; head++) {
        if (network->supplies[head] < 0) {
            append_arc(even, head, 0, NO_LIMIT, NO_INDEX);
        }
    }
    even->first[spare + 1] = even->arc_count;
    return SPANSET_OK;
}

/* The proofs must do without the spare vertex: it gets the potential 0, and lies outside the set.
 */
static void remove_spare_vertex(flow_run *run, const flow_network *even) {
    const uint32_t spare = even->vertex_count - 1;
    size_t count = 0;
    for (size_t index = 0; index < run->flow.count; index++) {
        const arc_flow entry = run->flow.entries[index];
        if (even->origins[entry.arc] != NO_INDEX) {
            run->flow.entries[count++] = (arc_flow){entry.amount, even->origins[entry.arc]};
        }
    }
    run->flow.count = count;
    for (uint32_t vertex = 0; run->potentials != NULL && vertex < spare; vertex++) {
        run->potentials[vertex] -= run->potentials[spare];
    }
    for (uint32_t vertex = 0; run->inside != NULL && vertex < spare; vertex++) {
        run->inside[vertex] = run->inside[vertex] != run->inside[spare];
    }
}

spanset_status solve_assignment(flow_run *run, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    const flow_network *network = run->network;
    flow_network even = {0};
    if (network->larger_side == 0) {
        return solve_min_cost(run, error);
    }
    TRY(add_spare_vertex(network, &even, error));
    run->network = &even;
    TRY(solve_min_cost(run, error));
    remove_spare_vertex(run, &even);
done:
    run->network = network;
    network_free(&even);
    return status;
}
