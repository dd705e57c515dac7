/* What the two exact methods share: a depth-first enumeration that writes its proof as it goes.
 * Its steps are checked against the last upper bound, which only makes them stronger. */
#ifndef SPANSET_SOLVE_HEURISTICS_ENUMERATION_H
#define SPANSET_SOLVE_HEURISTICS_ENUMERATION_H

#include "solve/heuristics/shared/search.h"
#include "solve/proof/proof.h"

typedef struct enumeration {
    search_state *search;
    proof_writer *proof;
    int64_t ceiling; /* more than any tree weighs */
    uint32_t nodes_left;
    proof_checkpoint root; /* the proof before its first branch */
} enumeration;

enumeration enumeration_new(search_state *search, uint32_t node_limit);

/* Only trees lighter than this are of interest. */
static inline int64_t upper_bound(const enumeration *nodes) {
    return nodes->search->run->has_tree ? nodes->search->best_value : nodes->ceiling;
}

/* Counts a node. Returns false if the time, the nodes or the room for the proof have run out. */
bool enumeration_enter(enumeration *nodes);

/* Every case has been refuted: the best tree is optimal, or there is none. */
void enumeration_complete(enumeration *nodes);

/* The search was cut short. Depth first, it has proved little more than the root's bound, so the
 * proof goes back to the root, and ends with the sum just cited, which gives that bound. */
void enumeration_abandon(enumeration *nodes, int64_t root_bound);

#endif
