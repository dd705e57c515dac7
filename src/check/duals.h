/* What potentials, a set of vertices, or a walk proves of a network. docs/certificates.md says why.
 * Each takes linear time. */
#ifndef SPANSET_CHECK_DUALS_H
#define SPANSET_CHECK_DUALS_H

#include "graph/network.h"

/* So that a reduced cost fits in 64 bits. */
#define LARGEST_POTENTIAL (INT64_C(1) << 61)

/* Sets `bound` to a cost that no flow is below. If the potentials give none, that is for an arc
 * without a limit whose reduced cost is negative: it returns the first, and otherwise NO_INDEX. */
uint32_t bound_of_potentials(const flow_network *network, const int64_t *potentials, tally *bound);

/* Sets `capacity` to that of the arcs which leave the set. Returns the first of them that has no
 * limit, or NO_INDEX. */
uint32_t capacity_of_cut(const flow_network *network, const bool *inside, tally *capacity);

/* Whether the set must send out more, or less, than the arcs across its boundary can carry. */
bool set_cannot_balance(const flow_network *network, const bool *inside);

#endif
