/* Raising the Lagrangian bound by subgradient steps on the core, in rounds. Each round ends by
 * pricing all edges, so that its bound holds for the whole graph, and by building a tree. */
#ifndef SPANSET_SOLVE_DCMST_ASCENT_H
#define SPANSET_SOLVE_DCMST_ASCENT_H

#include "solve/dcmst/primal.h"

typedef struct step_schedule {
    double least_gain; /* for each vertex, in steps, that a round must make to keep its step */
    double decay;      /* of the step otherwise */
} step_schedule;

typedef struct ascent {
    penalties prices; /* between calls, the best so far */
    int64_t value;    /* their bound, times the scale */
    bool impossible;  /* they prove, at scale 0, that there is no tree */
    edge_core core;
    uint64_t work;
    uint64_t rounds;
    uint32_t attempts; /* to settle whether there is a tree */

    double first_step, step;
    double *unrounded; /* the penalties */
    double *direction;
    uint32_t *degrees;
    uint8_t *uses; /* for each edge: how many of the round's trees held it */
    int64_t *best_of_round;
    int64_t *best;
    edge_list preferred;
    arena memory;
} ascent;

/* Starts from the minimum spanning tree. */
spanset_status ascent_open(ascent *dual, const tree_instance *instance, spanset_error *error);
void ascent_free(ascent *dual);

int64_t ascent_bound(const ascent *dual);

/* Goes on until the steps die out, the bound meets the incumbent, or time is up. Unless
 * one of the last two happens, it leaves the core priced for the best penalties. */
spanset_status ascent_run(ascent *dual, primal_heuristic *primal, step_schedule schedule,
                          spanset_error *error);

#endif
