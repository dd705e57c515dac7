/* Local search for MBV, MDS and ML: add an edge to the tree, and drop an edge of the cycle
 * that it closes. Most such swaps change nothing, and wandering among them does the work. */
#ifndef SPANSET_SOLVE_DEGREE_SWAPS_H
#define SPANSET_SOLVE_DEGREE_SWAPS_H

#include "base/memory.h"
#include "base/random.h"
#include "base/sort.h"
#include "solve/method.h"

typedef struct swap_vertex {
    uint32_t parent; /* NO_INDEX at the root, which moves about */
    uint32_t edge;   /* to the parent */
    uint32_t visit;
    float boltzmann; /* exp(what the surrogate saves if its degree falls / temperature) */
} swap_vertex;

typedef struct cycle_edge {
    double total; /* of the Boltzmann weights up to this edge */
    uint32_t below;
} cycle_edge;

typedef enum penalty_shape {
    PENALTY_STEP,    /* 1 */
    PENALTY_CONCAVE, /* rising towards 1 in ever smaller steps */
    PENALTY_LINEAR   /* d - 2 */
} penalty_shape;

/* What the search minimises in place of the objective. A vertex of degree d > 2 costs
 * slope * (d - 2), and its penalty times a function of d that the shape gives. */
typedef struct surrogate_cost {
    float slope;
    penalty_shape shape;
    float *penalties;
} surrogate_cost;

typedef struct swap_search {
    method_run *run; /* whose tree is kept the best one seen */
    const tree_instance *instance;
    arena memory;
    pcg32 random;
    surrogate_cost surrogate;
    int64_t best;
    uint64_t work; /* steps along the tree so far */

    swap_vertex *vertices;
    uint32_t *degrees;
    uint8_t *in_tree;
    int64_t value;
    float inverse_temperature;
    cycle_edge *cycle;
    uint32_t visit;
    bool unsaved; /* the tree is the best one seen, and not yet copied to the run */

    /* The vertices that are leaves or branch, and have an edge outside the tree. */
    uint32_t *candidates;
    uint32_t *place_of_candidate;
    uint32_t candidate_count;

    ranked *edge_order; /* for the caller to fill before swaps_build */
    uint32_t *scratch;
} swap_search;

spanset_status swaps_open(swap_search *search, method_run *run, spanset_error *error);
void swaps_free(swap_search *search);

/* Starts afresh from a tree made greedily, of the edges by their scores in `edge_order`. Those
 * with a positive score go first while they keep within the `degree_caps`, which may be
 * NULL. Then edges that add to the surrogate cost wait for those that do not. */
void swaps_build(swap_search *search, const uint32_t *degree_caps);

/* Starts afresh from this tree, or from the best one. */
void swaps_load(swap_search *search, const uint32_t *tree);
void swaps_resume(swap_search *search);

/* Makes the parents lead to this vertex, and records the tree if it is the best. */
void swaps_reroot(swap_search *search, uint32_t root);

/* Cools from one temperature to another in the course of `work` steps. Stops early at the deadline,
 * or with a tree of value `goal`. */
void swaps_anneal(swap_search *search, double hot, double cold, uint64_t work, int64_t goal);

#endif
