/* Ruling out edges. A sieve holds those that the ascent's penalties have left. An LP with cuts, on
 * a core of them, then gives multipliers with a higher bound, and those rule out most. */
#ifndef SPANSET_SOLVE_DCMST_SIEVE_H
#define SPANSET_SOLVE_DCMST_SIEVE_H

#include "solve/dcmst/ascent.h"
#include "solve/dcmst/cuts.h"
#include "solve/dcmst/subgraph.h"

/* The multipliers' rows are the places of the cuts in their list, counted from 0. */
typedef struct weighted_cuts {
    cut_list cuts;
    row_multiple *multiples;
    uint32_t count;
} weighted_cuts;

typedef struct sieve {
    const ascent *climb;
    subgraph edges;
    int64_t goal; /* a tree lighter than this has no other edges */

    /* On those edges: the ascent's penalties, or else the charges of `best`. */
    penalties prices;
    edge_core core;
    int64_t value; /* their bound, times the scale */
    weighted_cuts best;

    cut_list cuts; /* to start an LP from */
    arena memory;
} sieve;

/* `chosen` lists the edges that the ascent leaves for the goal, in ascending order. */
spanset_status sieve_open(sieve *kept, const ascent *climb, const edge_list *chosen, int64_t goal,
                          spanset_error *error);
void sieve_free(sieve *kept);

/* Cuts and prices for as long as that pays, and builds trees for the finder on the way. */
spanset_status sieve_tighten(sieve *kept, tree_finder *finder, spanset_error *error);

int64_t sieve_bound(const sieve *kept);

/* As penalties_cite, for the sieve's multipliers. */
spanset_status sieve_cite(const sieve *kept, proof_writer *proof, spanset_error *error);

#endif
