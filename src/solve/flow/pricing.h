/* Finds the paths, from the core through the rest of the network and back, that would improve it.
 */
#ifndef SPANSET_SOLVE_FLOW_PRICING_H
#define SPANSET_SOLVE_FLOW_PRICING_H

#include "solve/flow/core.h"

typedef struct last_arc {
    uint32_t tail;
    uint32_t arc;
} last_arc;

typedef struct queued {
    int64_t label;
    uint32_t vertex;
} queued;
typedef struct bucket {
    queued *entries;
    size_t count, capacity;
} bucket;

/* A zeroed one is empty. */
typedef struct path_pricing {
    arena memory;
    int64_t *labels; /* for each of the network's vertices */
    last_arc *via;
    uint32_t *stack;
    bucket buckets[65];
    int64_t last;
    uint64_t scans;
} path_pricing;

spanset_status pricing_start(path_pricing *pricing, const flow_network *network,
                             spanset_error *error);
void pricing_free(path_pricing *pricing);

spanset_status pricing_extend(path_pricing *pricing, flow_core *core, const deadline *limit,
                              uint32_t *path_count, spanset_error *error);

#endif
