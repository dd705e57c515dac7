/* The cycles that would make a minimum cost flow unbounded. */
#ifndef SPANSET_SOLVE_FLOW_NEGATIVE_CYCLE_H
#define SPANSET_SOLVE_FLOW_NEGATIVE_CYCLE_H

#include "solve/flow/flow_run.h"

/* Sets the run's walk to a cycle of negative cost whose arcs have no limit, if there is one and the
 * deadline allows. */
spanset_status find_negative_cycle(flow_run *run, spanset_error *error);

#endif
