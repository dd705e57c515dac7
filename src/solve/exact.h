/* The exact solvers, one for each kind of problem. */
#ifndef SPANSET_SOLVE_EXACT_H
#define SPANSET_SOLVE_EXACT_H

#include "solve/flow/flow_run.h"
#include "solve/method.h"

/* MBV, MDS and ML. */
spanset_status degree_solve(method_run *run, spanset_error *error);

spanset_status dcmst_solve(method_run *run, spanset_error *error);

/* Runs the solver that the row of the network's problem names. */
spanset_status solve_network(flow_run *run, spanset_error *error);

#endif
