/* What can be proved of any instance with no search. */
#ifndef SPANSET_SOLVE_PLAIN_BOUNDS_H
#define SPANSET_SOLVE_PLAIN_BOUNDS_H

#include "solve/method.h"

/* Replaces the run's proof by that of the bound which ignores all degrees: a minimum spanning
 * tree if the problem is weighted, and otherwise a path. A disconnected graph is proved infeasible.
 */
spanset_status prove_plain_bound(method_run *run, spanset_error *error);

spanset_status instance_is_connected(const tree_instance *instance, bool *connected,
                                     spanset_error *error);

/* Solves a connected graph of one or two vertices. */
spanset_status solve_tiny(method_run *run, spanset_error *error);

#endif
