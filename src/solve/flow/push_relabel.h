/* Goldberg and Tarjan's push-relabel method, highest label first, with Cherkassky and Goldberg's
 * gap and global relabelling. */
#ifndef SPANSET_SOLVE_FLOW_PUSH_RELABEL_H
#define SPANSET_SOLVE_FLOW_PUSH_RELABEL_H

#include "base/deadline.h"
#include "base/memory.h"

typedef struct residual_arc {
    int64_t room;
    uint32_t head;
    uint32_t opposite;
} residual_arc;

/* The arcs out of v are first[v] .. first[v + 1]. All excesses together fit in 64 bits. */
typedef struct preflow {
    uint32_t vertex_count;
    uint32_t *first;
    residual_arc *arcs;
    int64_t *excesses;
} preflow;

/* Sends `target` all the excess that can reach it without passing `barred`, which may be NO_INDEX.
 * `is_finished` is false if the deadline came first. */
spanset_status preflow_drain(preflow *flow, uint32_t target, uint32_t barred, const deadline *limit,
                             bool *is_finished, spanset_error *error);

/* Tells for each vertex whether it has no way to the target, in linear time. */
spanset_status preflow_find_cut_off(preflow *flow, uint32_t target, bool *cut_off,
                                    spanset_error *error);

#endif
