/* Separation of blossoms by minimum cuts (Letchford, Reinelt and Theis 2008).
 *
 * A handle and some edges that leave it, its teeth, give a violated row if the handle's bounds and
 * the number of teeth have an odd sum, and their *loss* is below 1: the slacks of those bounds
 * and of x <= 1 on the teeth, plus the values of the other edges that leave. */
#ifndef SPANSET_SOLVE_DCMST_BLOSSOMS_H
#define SPANSET_SOLVE_DCMST_BLOSSOMS_H

#include "solve/dcmst/tight_sets.h"

/* Its nodes may stand for sets of vertices. */
typedef struct support_graph {
    uint32_t node_count;
    valued_edge *edges;
    uint32_t edge_count;
    double *slack;   /* of each node's bound */
    uint8_t *is_odd; /* whether that bound is */
} support_graph;

typedef struct blossom {
    const uint32_t *handle;
    uint32_t handle_size;
    const uint32_t *teeth; /* places in the graph's edges */
    uint32_t tooth_count;
    double loss;
} blossom;

typedef spanset_status blossom_taker(void *user, const blossom *found, spanset_error *error);

spanset_status find_blossoms(const support_graph *graph, blossom_taker *take, void *user,
                             spanset_error *error);

#endif
