/* The constants that steer the flow solvers. None affects an optimum, but most affect which optimal
 * flow is found: a change alters certificates. For this folder only. */
#ifndef SPANSET_SOLVE_FLOW_TUNING_H
#define SPANSET_SOLVE_FLOW_TUNING_H

// clang-format off

#define STEPS_PER_CLOCK       1024 /* pivots, or scans of a vertex, between looks at the deadline */

/* The network simplex method. */
#define BLOCK_PER_ROOT         0.5 /* arcs priced for a pivot, over the root of their number */
#define LEAST_BLOCK             16
#define STRETCH_PER_ROOT         2 /* a fresh stretch's length, over the root of the tour's */
#define STRETCHES_PER_ROOT       6 /* and how many there may be before the tour is laid anew */

/* Push-relabel. Labels are renewed once relabelling has scanned this share of the network. */
#define RELABEL_WORK_PER_ARC   0.5
#define RELABEL_WORK_PER_VERTEX  6
#define GRACE_SECONDS          0.5 /* past the deadline, to make a flow of what has been sent */

// clang-format on

#endif
