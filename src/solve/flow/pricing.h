/* Finds the paths, from the core through the rest of the network and back, that would improve it.
 *
 * No arc outside the core has a negative cost, so Dijkstra's method can carry the core's labels to
 * all other vertices. A path that reaches the core below its label is one with a negative reduced
 * cost. If there is none, the labels prove the core's flow optimal in the whole network. */
#ifndef SPANSET_SOLVE_FLOW_PRICING_H
#define SPANSET_SOLVE_FLOW_PRICING_H

#include "solve/flow/core.h"
#include "solve/flow/label_queue.h"

/* The arc by which a vertex last got a label. */
typedef struct last_arc {
    int64_t cost;
    uint32_t tail; /* NO_INDEX if it never has */
    uint32_t arc;
} last_arc;

/* A zeroed one is empty. */
typedef struct path_pricing {
    flow_core *core;
    arena memory;
    int64_t *labels; /* for each of the network's vertices; none is above the core's greatest */
    last_arc *via;
    uint32_t *stack;
    label_queue queue;
    last_arc *returns; /* the arcs by which improving paths come back to the core */
    size_t return_count, return_capacity;
    bool has_closed_arcs; /* with no room */
    bool is_warm;         /* the last round's paths are still nearly the shortest */
} path_pricing;

typedef enum pricing_outcome {
    PRICING_EXTENDED,
    PRICING_OPTIMAL,
    PRICING_STOPPED
} pricing_outcome;

spanset_status pricing_start(path_pricing *pricing, flow_core *core, spanset_error *error);
void pricing_free(path_pricing *pricing);

/* Adds to the core, which must be optimal, the paths that it takes. */
spanset_status pricing_extend(path_pricing *pricing, const deadline *limit,
                              pricing_outcome *outcome, spanset_error *error);

#endif
