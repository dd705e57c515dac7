/* The few edges that matter under the present penalties, and the pricing of all the others.
 * An edge's reduced cost is what the cheapest tree that holds it costs above the cheapest of all:
 * the alpha-nearness of Helsgaun (2000). */
#ifndef SPANSET_SOLVE_DCMST_EDGE_CORE_H
#define SPANSET_SOLVE_DCMST_EDGE_CORE_H

#include "solve/dcmst/min_tree.h"
#include "solve/dcmst/penalties.h"
#include "solve/dcmst/tuning.h"

typedef struct candidate_edge {
    double reduced_cost; /* plus a random fraction, for ties; infinite in an empty place */
    incidence link;
} candidate_edge;

typedef struct edge_core {
    const tree_instance *instance;
    edge_list list; /* keyed by penalised cost */
    uint8_t *life;  /* for each edge of the graph: the pricings until it leaves the list */
    /* For each vertex, its CANDIDATE_COUNT edges of least reduced cost, the least first. */
    candidate_edge *candidates;
    double entry_limit; /* a candidate comes in only if its reduced cost is below this */
    min_tree tree;
    arena memory;
} edge_core;

spanset_status core_open(edge_core *core, const tree_instance *instance, spanset_error *error);
void core_free(edge_core *core);

/* Puts an edge in the core, or renews its stay. */
spanset_status core_keep(edge_core *core, uint32_t edge, spanset_error *error);

/* Finds the cheapest tree within the core. */
void core_span(edge_core *core, const penalties *prices);

/* Prices every edge, takes in the candidates and lets idle edges go. The tree is then the cheapest
 * of the whole graph. */
spanset_status core_price(edge_core *core, const penalties *prices, spanset_error *error);

/* After a pricing: lists the edges whose reduced cost is at most `slack`, in the graph's order and
 * keyed by it. Stops once it has more than `most`. */
spanset_status core_list_within(const edge_core *core, const penalties *prices, int64_t slack,
                                uint32_t most, edge_list *list, spanset_error *error);

#endif
