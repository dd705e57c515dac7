#include "check/duals.h"

uint32_t bound_of_potentials(const flow_network *network, const int64_t *potentials, tally *bound) {
    tally sum = {0};
    for (uint32_t tail = 0; tail < network->vertex_count; tail++) {
        const int64_t potential = potentials[tail];
        const balance_range range = network_balance(network, tail);
        tally_add_product(&sum, potential < 0 ? range.most : range.least, potential);
        for (uint32_t arc = network->first[tail]; arc < network->first[tail + 1]; arc++) {
            const int64_t reduced =
                network->costs[arc] - potential + potentials[network->heads[arc]];
            if (reduced < 0 && network->uppers[arc] == NO_LIMIT) {
                return arc;
            }
            if (reduced < 0) {
                tally_add_product(&sum, network->uppers[arc], reduced);
            } else if (network->lowers != NULL) {
                tally_add_product(&sum, network->lowers[arc], reduced);
            }
        }
    }
    *bound = sum;
    return NO_INDEX;
}

uint32_t capacity_of_cut(const flow_network *network, const bool *inside, tally *capacity) {
    *capacity = (tally){0};
    for (uint32_t tail = 0; tail < network->vertex_count; tail++) {
        for (uint32_t arc = network->first[tail]; inside[tail] && arc < network->first[tail + 1];
             arc++) {
            if (inside[network->heads[arc]]) {
                continue;
            }
            if (network->uppers[arc] == NO_LIMIT) {
                return arc;
            }
            tally_add(capacity, network->uppers[arc]);
        }
    }
    return NO_INDEX;
}

/* With a `sign` of 1, whether the set must send out more than it can; with -1, take in. */
static bool is_overloaded(const flow_network *network, const bool *inside, int64_t sign) {
    tally load = {0};
    for (uint32_t tail = 0; tail < network->vertex_count; tail++) {
        const balance_range range = network_balance(network, tail);
        if (inside[tail]) {
            tally_add_product(&load, sign, sign > 0 ? range.least : range.most);
        }
        for (uint32_t arc = network->first[tail]; arc < network->first[tail + 1]; arc++) {
            const int64_t relief = sign * ((int)inside[tail] - (int)inside[network->heads[arc]]);
            if (relief > 0 && network->uppers[arc] == NO_LIMIT) {
                return false;
            }
            if (relief != 0) {
                tally_add_product(&load, -relief,
                                  relief > 0 ? network->uppers[arc] : network_lower(network, arc));
            }
        }
    }
    return tally_sign(&load) > 0;
}

bool set_cannot_balance(const flow_network *network, const bool *inside) {
    return is_overloaded(network, inside, 1) || is_overloaded(network, inside, -1);
}
