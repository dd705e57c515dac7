/* A preflow: a flow in which a vertex may take in more than it passes on. */
#ifndef SPANSET_SOLVE_FLOW_PREFLOW_H
#define SPANSET_SOLVE_FLOW_PREFLOW_H

#include "base/deadline.h"
#include "base/memory.h"

typedef struct residual_arc {
    int64_t room;
    uint32_t head;
    uint32_t opposite;
} residual_arc;

/* The residual arcs out of v are first[v] .. first[v + 1]. Those from first_back[v] on lead back
 * along an arc into v, so that their room is its flow. All excesses together fit in 64 bits. */
typedef struct preflow {
    uint32_t vertex_count;
    uint32_t *first;
    uint32_t *first_back;
    residual_arc *arcs;
    int64_t *excesses;
} preflow;

static inline void preflow_send(preflow *flow, uint32_t arc, int64_t amount) {
    flow->arcs[arc].room -= amount;
    flow->arcs[flow->arcs[arc].opposite].room += amount;
}

/* Sends the sink all the excess that can reach it. `is_finished` is false if the deadline came
 * first.
 */
spanset_status preflow_drain(preflow *flow, uint32_t sink, const deadline *limit, bool *is_finished,
                             spanset_error *error);

/* Tells for each vertex whether it has no way to the sink, in linear time. */
spanset_status preflow_find_cut_off(preflow *flow, uint32_t sink, bool *cut_off,
                                    spanset_error *error);

/* Makes it a flow without cycles, by giving back all excess but the sink's. This may go on for a
 * moment past the deadline. If that is not enough, `is_flow` is false. */
spanset_status preflow_settle(preflow *flow, uint32_t sink, const deadline *limit, bool *is_flow,
                              spanset_error *error);

#endif
