/* A line "U V AMOUNT" does not say which of several parallel arcs it means. The lines have been
 * given to the arcs in the graph's order. That stands unless it could wrong an optimal flow, which
 * always fills a bundle's cheapest arcs first. */
#include "solve/answer/flow_reading.h"

#include <stdlib.h>

/* Each array has an entry for each arc, cheapest first, in the network's units. */
typedef struct bundle {
    const flow_network *network;
    uint32_t start;
    uint32_t size;
    int64_t *given;
    int64_t *cheapest; /* the same total */
    int64_t *sorted;   /* room to work in */
    int64_t *limits;
} bundle;

enum {
    BUNDLE_ARRAYS = 4
};

static int64_t lower_of(const bundle *arcs, uint32_t index) {
    return network_lower(arcs->network, arcs->start + index);
}

static int64_t upper_of(const bundle *arcs, uint32_t index) {
    const int64_t upper = arcs->network->uppers[arcs->start + index];
    return upper != NO_LIMIT ? upper : INT64_MAX;
}

static int64_t cost_of(const bundle *arcs, uint32_t index) {
    return arcs->network->costs != NULL ? arcs->network->costs[arcs->start + index] : 0;
}

static int64_t cheapest_of(const bundle *arcs, uint32_t index) {
    return arcs->cheapest[index];
}

static int compare_amounts(const void *left, const void *right) {
    const int64_t a = *(const int64_t *)left;
    const int64_t b = *(const int64_t *)right;
    return (a > b) - (a < b);
}

/* Returns false if the total is outside the bundle's capacities. */
static bool spread_cheaply(const bundle *arcs) {
    tally rest = {0};
    for (uint32_t index = 0; index < arcs->size; index++) {
        tally_add(&rest, arcs->given[index]);
        tally_add(&rest, -lower_of(arcs, index));
    }
    for (uint32_t index = 0; index < arcs->size; index++) {
        const int64_t lower = lower_of(arcs, index);
        const uint64_t room = (uint64_t)upper_of(arcs, index) - (uint64_t)lower;
        const int64_t more = tally_clamped(&rest, room < INT64_MAX ? (int64_t)room : INT64_MAX);
        arcs->cheapest[index] = lower + more;
        tally_add(&rest, -more);
    }
    return tally_sign(&rest) == 0;
}

static bool fits_as_given(const bundle *arcs) {
    for (uint32_t index = 0; index < arcs->size; index++) {
        if (arcs->given[index] < lower_of(arcs, index) ||
            arcs->given[index] > upper_of(arcs, index)) {
            return false;
        }
    }
    return true;
}

static bool is_dearer_as_given(const bundle *arcs) {
    tally excess = {0};
    for (uint32_t index = 0; index < arcs->size; index++) {
        tally_add_product(&excess, cost_of(arcs, index), arcs->given[index]);
        tally_add_product(&excess, -cost_of(arcs, index), arcs->cheapest[index]);
    }
    return tally_sign(&excess) > 0;
}

static bool has_equal_costs(const bundle *arcs) {
    for (uint32_t index = 1; index < arcs->size; index++) {
        if (cost_of(arcs, index - 1) == cost_of(arcs, index)) {
            return true;
        }
    }
    return false;
}

/* Whether some amount lies on this side (1 above, -1 below) of the limit of equal rank. If so, one
 * does in whichever order the arcs take them. */
static bool passes(const bundle *arcs, int64_t (*limit_of)(const bundle *, uint32_t), int side) {
    for (uint32_t index = 0; index < arcs->size; index++) {
        arcs->sorted[index] = arcs->given[index];
        arcs->limits[index] = limit_of(arcs, index);
    }
    qsort(arcs->sorted, arcs->size, sizeof *arcs->sorted, compare_amounts);
    qsort(arcs->limits, arcs->size, sizeof *arcs->limits, compare_amounts);
    for (uint32_t index = 0; index < arcs->size; index++) {
        if (compare_amounts(&arcs->sorted[index], &arcs->limits[index]) == side) {
            return true;
        }
    }
    return false;
}

static bool needs_respreading(const bundle *arcs, uint32_t line_count) {
    const bool fits = fits_as_given(arcs);
    if (!spread_cheaply(arcs) || (fits && !is_dearer_as_given(arcs))) {
        return false;
    }
    if (line_count <= 1) {
        return true; /* a total */
    }
    /* Without equal costs there is one cheapest spread, and other amounts are not it in any order.
     */
    return fits ? has_equal_costs(arcs) || !passes(arcs, cheapest_of, 1)
                : !passes(arcs, upper_of, 1) && !passes(arcs, lower_of, -1);
}

static spanset_status respread(const bundle *arcs, flow_reading *reading, spanset_error *error) {
    const flow_network *network = arcs->network;
    const uint32_t *origins = network->origins + arcs->start;
    spanset_numbers *amounts = &reading->file.flow.amounts;
    for (uint32_t index = 0; index < arcs->size; index++) {
        if (!spanset_decimal_scale(numbers_at(amounts, origins[index]), network->amount_places,
                                   &arcs->given[index])) {
            return SPANSET_OK; /* the checker will say so */
        }
    }
    if (!needs_respreading(arcs, reading->bundle_lines[arcs->start])) {
        return SPANSET_OK;
    }
    reading->file.respread = "the flow on parallel arcs was given to the cheapest first";
    for (uint32_t index = 0; index < arcs->size; index++) {
        PASS(numbers_set(amounts, network->arc_count, origins[index],
                         network_amount(network, arcs->cheapest[index]), error));
    }
    return SPANSET_OK;
}

static bool has_parallel_arcs(const edge_rows *rows) {
    for (uint32_t tail = 0; tail < rows->count; tail++) {
        for (uint32_t place = rows->first[tail] + 1; place < rows->first[tail + 1]; place++) {
            if (rows->others[place - 1] == rows->others[place]) {
                return true;
            }
        }
    }
    return false;
}

spanset_status respread_bundles(flow_reading *reading, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    const spanset_flow *flow = &reading->file.flow;
    flow_network network = {0};
    int64_t *room = NULL;
    size_t capacity = 0;
    if (!has_parallel_arcs(reading->rows)) {
        return SPANSET_OK;
    }
    TRY(reading_network(reading, numbers_places(&flow->amounts, (size_t)flow->arc_count), &network,
                        error));
    for (uint32_t tail = 0; tail < network.vertex_count; tail++) {
        const uint32_t stop = network.first[tail + 1];
        for (uint32_t start = network.first[tail], size = 1; start < stop; start += size) {
            size = bundle_size(network.heads, start, stop);
            if (size > 1) {
                const size_t step = size;
                TRY(RESERVE(room, capacity, BUNDLE_ARRAYS * step, error));
                const bundle arcs = {&network,    start,           size,           room,
                                     room + step, room + 2 * step, room + 3 * step};
                TRY(respread(&arcs, reading, error));
            }
        }
    }
done:
    free(room);
    network_free(&network);
    return status;
}
