/* Lin and Kernighan's search (1973), carried over from tours to trees with degree bounds.
 * An ejection chain drops an edge, adds one at its far end, drops one at the end of that, and so
 * on, which changes no degree on the way. It closes at its start, or at any vertex with room for an
 * edge. A tree is better if it exceeds the bounds by less, and then if it is lighter. */
#ifndef SPANSET_SOLVE_DCMST_CHAINS_H
#define SPANSET_SOLVE_DCMST_CHAINS_H

#include "base/deadline.h"
#include "base/random.h"
#include "solve/dcmst/edge_core.h"
#include "solve/dcmst/preorder_tree.h"

typedef struct slot_change {
    uint32_t slot;
    uint32_t old_edge;
} slot_change;

typedef struct chain_search {
    preorder_tree tree;
    const penalties *prices;
    const candidate_edge *candidates;
    deadline limit;
    pcg32 random;
    uint64_t work; /* elementary steps so far: a clock that repeats exactly */

    uint32_t *active; /* a ring of the vertices from which a chain may gain */
    uint32_t active_first, active_count;
    uint8_t *is_active;
    slot_change *changes; /* since the last kick began, each slot once */
    uint32_t change_count;
    uint8_t *is_changed;
    uint8_t *is_on_trial; /* for each slot: whether the chain in hand has filled it */
} chain_search;

/* Reads the penalties and the core's candidate edges as they are at each later call. */
void chains_open(chain_search *search, const edge_core *core, const penalties *prices,
                 uint64_t seed, deadline limit, arena *memory);

/* Makes `edges` the tree, and improves it until no chain does, or for about `work` steps. */
void chains_start(chain_search *search, const uint32_t *edges, uint64_t work);

/* For about `work` steps: disturbs the tree in one place, improves it, and keeps it if no worse. */
void chains_kick(chain_search *search, uint64_t work);

#endif
