/* A network and a flow problem, laid out for algorithms: sorted arcs, with whole numbers. */
#ifndef SPANSET_GRAPH_NETWORK_H
#define SPANSET_GRAPH_NETWORK_H

#include "base/memory.h"
#include "base/tally.h"
#include "graph/problem.h"
#include "graph/sorted_arcs.h"

#define NETWORK_MAX_ARCS 1000000000
/* No path's scaled cost is further from 0, so that sums of a few fit in 64 bits. */
#define NETWORK_MAX_PATH_COST (INT64_C(1) << 59)
#define NO_LIMIT INT64_MIN

/* A zeroed one is empty. */
typedef struct flow_network {
    spanset_task task;
    spanset_network kind; /* the task's */
    uint32_t vertex_count;
    uint32_t arc_count;

    /* Arcs are in the order of sorted_arcs.h. Those out of v are first[v] .. first[v + 1]. */
    uint32_t *first;
    uint32_t *heads;
    uint32_t *origins; /* each one's index in the graph */

    int64_t *costs;       /* times 10^cost_places; NULL for a maximum flow */
    int64_t largest_cost; /* in magnitude */
    uint32_t cost_places;

    /* Amounts, times 10^amount_places. */
    int64_t *uppers;   /* or NO_LIMIT; 0 or 1 in an assignment */
    int64_t *lowers;   /* NULL if all are 0 */
    int64_t *supplies; /* 1, 0 or -1, and not scaled, unless the problem is minimum cost */
    uint32_t amount_places;

    int64_t larger_side; /* of an assignment: its vertices' supply, or 0 if the sides are equal */
} flow_network;

/* The graph and the task may be a caller's. A faulty one, a graph that cannot pose the problem, and
 * numbers that do not fit are SPANSET_BAD_INPUT. `fingerprint` may be NULL. */
spanset_status network_make(const spanset_graph *graph, spanset_task task, flow_network *network,
                            char fingerprint[SPANSET_HASH_TEXT_SIZE], spanset_error *error);

/* The same for a task that has passed network_check_task, from arcs that are sorted already, of
 * which it takes the rows. Amounts get at least `amount_places`, unless the problem is assignment.
 */
spanset_status network_of_arcs(sorted_arcs *arcs, spanset_task task, uint32_t amount_places,
                               flow_network *network, spanset_error *error);

/* Whether the graph and the task are sound, and the graph can pose the problem. */
spanset_status network_check_task(const spanset_graph *graph, spanset_task task,
                                  spanset_error *error);

void network_free(flow_network *network);

static inline int64_t network_lower(const flow_network *network, uint32_t arc) {
    return network->lowers != NULL ? network->lowers[arc] : 0;
}

/* Takes time logarithmic in the number of vertices. */
uint32_t network_tail(const flow_network *network, uint32_t arc);

/* What a unit on the arc adds to the objective value, times 10^cost_places. A maximum flow is what
 * leaves the sources less what enters them. */
static inline int64_t network_price(const flow_network *network, uint32_t tail, uint32_t arc) {
    return network->costs != NULL
               ? network->costs[arc]
               : (network->supplies[tail] > 0) - (network->supplies[network->heads[arc]] > 0);
}

/* The range in which a vertex's outflow less its inflow must lie. */
typedef struct balance_range {
    int64_t least;
    int64_t most;
} balance_range;

/* The sources and sinks of a maximum flow have no such range. */
static inline balance_range network_balance(const flow_network *network, uint32_t vertex) {
    const int64_t supply = network->supplies[vertex];
    if (supply != network->larger_side) {
        return (balance_range){supply, supply};
    }
    return supply > 0 ? (balance_range){0, supply} : (balance_range){supply, 0};
}

/* Those of an objective value. */
static inline uint32_t network_value_places(const flow_network *network) {
    return network->cost_places + network->amount_places;
}

/* An amount in the graph's own units. */
static inline spanset_decimal network_amount(const flow_network *network, int64_t scaled) {
    return spanset_decimal_make(scaled, (int16_t) - (int32_t)network->amount_places);
}

typedef struct arc_flow {
    int64_t amount;
    uint32_t arc;
} arc_flow;

/* A flow, by ascending arc. Each arc that it leaves out has its lower bound. A zeroed one is empty.
 */
typedef struct flow_list {
    arc_flow *entries; /* from malloc */
    size_t count;
    size_t capacity;
} flow_list;

static inline spanset_status flow_list_add(flow_list *flow, uint32_t arc, int64_t amount,
                                           spanset_error *error) {
    PASS(RESERVE(flow->entries, flow->capacity, flow->count + 1, error));
    flow->entries[flow->count++] = (arc_flow){amount, arc};
    return SPANSET_OK;
}

#endif
