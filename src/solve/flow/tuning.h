/* The constants that steer the flow solvers. None affects an optimum, but most affect which optimal
 * flow is found: a change alters certificates. For this folder only. */
#ifndef SPANSET_SOLVE_FLOW_TUNING_H
#define SPANSET_SOLVE_FLOW_TUNING_H

// clang-format off

#define STEPS_PER_CLOCK       1024 /* pivots, or scans of a vertex, between looks at the deadline */
#define SCAN_LOOK_AHEAD          6 /* vertices between asking for a cache line and needing it, */
#define ARC_LOOK_AHEAD          16 /* and arcs */

/* The core. */
#define FIRST_ARCS_PER_VERTEX   16 /* where most vertices are fixed, fewer would cost more rounds */
#define GROWTH_BEFORE_PRUNING  1.5 /* sooner, and the same paths would be found again */
#define FRUGAL_ROUNDS           32 /* more mean long paths, or many into one vertex, as a lone sink */

/* Pricing. */
#define CORE_PER_WARM_PATH       5 /* with fewer paths than the core over this, few labels change */

/* The network simplex method. */
#define BLOCK_PER_ROOT         1.5 /* arcs searched for a pivot, over the root of their number */
#define LEAST_BLOCK             16
#define LEAST_PIVOTS_PER_TURN 4096 /* a turn ends in arranging the basis, which pays after this, */
#define VERTICES_PER_PIVOT      10 /* and a pivot more for so many vertices, */
#define ARCS_PER_PIVOT         200 /* and for so many arcs */
#define STRETCHES_PER_ROOT       3 /* new ones before the tour is laid anew, over its length's root */

/* Push-relabel. Labels are renewed once relabelling has scanned this share of the network. */
#define RELABEL_WORK_PER_ARC   0.5
#define RELABEL_WORK_PER_VERTEX  6
#define GRACE_SECONDS          0.5 /* past the deadline, to make a flow of what has been sent */

// clang-format on

#endif
