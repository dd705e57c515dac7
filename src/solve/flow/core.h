/* The core of a minimum cost problem: the few vertices and arcs that the simplex method sees.
 *
 * An optimal flow uses a small part of a large network, and the rest only makes pivots many and
 * slow. So the method runs on a core, and pricing.h finds paths through the rest that would improve
 * it. Flow outside the core is at its lower bound, and amounts here count from that. */
#ifndef SPANSET_SOLVE_FLOW_CORE_H
#define SPANSET_SOLVE_FLOW_CORE_H

#include "base/deadline.h"
#include "graph/network.h"
#include "solve/flow/basis.h"

/* The room of an arc that has more, or no limit. */
#define MOST_ROOM (INT64_C(1) << 62)

/* A zeroed one is empty. */
typedef struct flow_core {
    const flow_network *network;
    simplex_basis basis;
    arena memory;

    uint32_t *places; /* of the network's vertices in the basis, or 0 for one outside the core */
    uint64_t *listed; /* a bit for each of the network's arcs that is among the basis's own */

    /* At first the core is pruned, and takes only the best path into each vertex. After some rounds
     * it only grows, which ends them, and takes a path through every arc that would improve it. */
    bool is_frugal;
    uint32_t rounds;
    uint32_t pruned_count; /* of vertices, when it was last pruned */
} flow_core;

/* Starts with the vertices that have a supply or an arc of negative cost, each joined to the root
 * by an artificial arc that costs more than any path. Those with a surplus get negative labels.
 * Some arcs may start full, which changes `supplies`. */
spanset_status flow_core_start(flow_core *core, const flow_network *network, int64_t *supplies,
                               spanset_error *error);
void flow_core_free(flow_core *core);

static inline int64_t arc_room_of(const flow_network *network, uint32_t arc) {
    const int64_t upper = network->uppers[arc];
    const uint64_t room = (uint64_t)upper - (uint64_t)network_lower(network, arc);
    return upper == NO_LIMIT || room > MOST_ROOM ? MOST_ROOM : (int64_t)room;
}

/* Whether the basis has the arc outside its tree. */
static inline bool flow_core_lists(const flow_core *core, uint32_t arc) {
    return (core->listed[arc / 64] >> arc % 64 & 1) != 0;
}

/* Adds an arc that has room, from a vertex of the core. A head that is not yet in it hangs by it.
 */
spanset_status flow_core_add_arc(flow_core *core, uint32_t tail, uint32_t arc,
                                 spanset_error *error);

/* Runs the simplex method. A frugal core that has grown much then loses what carries no flow and
 * does not hold the tree together. */
spanset_status flow_core_optimize(flow_core *core, const deadline *limit, bool *is_optimal,
                                  spanset_error *error);

/* Whether no artificial arc carries flow. */
bool flow_core_is_feasible(const flow_core *core);

/* The flow in the network's own terms. An arc that is full only by MOST_ROOM is SPANSET_BAD_INPUT.
 */
spanset_status flow_core_list(const flow_core *core, flow_list *flow, spanset_error *error);

#endif
