/* The problem left by reduced-cost fixing under the ascent's penalties. Cut-and-price on a core of
 * its edges then gives multipliers with a higher bound, and those fix most of the rest. */
#ifndef SPANSET_SOLVE_DCMST_REDUCTION_H
#define SPANSET_SOLVE_DCMST_REDUCTION_H

#include "solve/dcmst/ascent.h"
#include "solve/dcmst/cuts.h"
#include "solve/dcmst/subgraph.h"

/* The multipliers' rows are the places of the cuts in their list, counted from 0. */
typedef struct weighted_cuts {
    cut_list cuts;
    row_multiple *multiples;
    uint32_t count;
} weighted_cuts;

typedef struct reduced_problem {
    const ascent *dual;
    subgraph edges;
    int64_t cutoff; /* a tree lighter than this has no other edges */

    /* On those edges: the ascent's penalties, or else those that `best` puts on edges. */
    penalties prices;
    edge_core core;
    int64_t value; /* their bound, times the scale */
    weighted_cuts best;

    cut_list cuts; /* to start an LP from */
    arena memory;
} reduced_problem;

/* `chosen` lists the edges that the ascent leaves for the cutoff, in ascending order. */
spanset_status reduction_open(reduced_problem *reduced, const ascent *dual, const edge_list *chosen,
                              int64_t cutoff, spanset_error *error);
void reduction_free(reduced_problem *reduced);

/* Cuts and prices for as long as that pays, and runs the primal heuristic on the way. */
spanset_status reduction_cut_and_price(reduced_problem *reduced, primal_heuristic *primal,
                                       spanset_error *error);

int64_t reduction_bound(const reduced_problem *reduced);

/* As penalties_cite, for the best multipliers. */
spanset_status reduction_cite(const reduced_problem *reduced, proof_writer *proof,
                              spanset_error *error);

#endif
