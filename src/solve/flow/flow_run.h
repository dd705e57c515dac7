/* What a flow solver is given, and what it gives back. It claims nothing that the checker will not
 * see. */
#ifndef SPANSET_SOLVE_FLOW_FLOW_RUN_H
#define SPANSET_SOLVE_FLOW_FLOW_RUN_H

#include "base/deadline.h"
#include "graph/network.h"

typedef enum flow_proof {
    PROOF_NONE,
    PROOF_POTENTIALS, /* a lower bound */
    PROOF_CUT,        /* an upper bound */
    PROOF_INFEASIBLE,
    PROOF_UNBOUNDED
} flow_proof;

/* Its arrays come from malloc. */
typedef struct flow_run {
    const flow_network *network;
    deadline limit;

    bool has_flow;
    flow_list flow;

    flow_proof proof;
    bool is_optimal;     /* so the proof's bound is the flow's value */
    int64_t *potentials; /* for each vertex */
    bool *inside;        /* for each vertex: the set of a cut, or that which cannot balance */
    uint32_t *walk;      /* arcs without a limit */
    uint32_t walk_length;
} flow_run;

void flow_run_free(flow_run *run);

/* Sets the walk to the one that ends at a vertex. It goes back, by the arc from each vertex's
 * parent, until it is there again or a parent is NO_INDEX. */
spanset_status run_trace_walk(flow_run *run, const uint32_t *parents, const uint32_t *arcs,
                              uint32_t end, spanset_error *error);

spanset_status solve_min_cost(flow_run *run, spanset_error *error);
spanset_status solve_assignment(flow_run *run, spanset_error *error);
spanset_status solve_max_flow(flow_run *run, spanset_error *error);

#endif
