/* The constants that steer the solver for MBV, MDS and ML. None affects whether a proof is valid,
 * but nearly all affect which tree and proof are found: a change alters certificates. Effort is
 * counted in steps and not in seconds, so that a run repeats exactly. For this folder only. */
#ifndef SPANSET_SOLVE_DEGREE_TUNING_H
#define SPANSET_SOLVE_DEGREE_TUNING_H

// clang-format off

/* The schedule. m is the number of edges, and a cycle is an edge beyond the n - 1 of a tree. */
#define MOST_EDGES_FOR_LP   250000 /* a larger LP would be too slow, and pass 1 GiB */
#define SWAP_WORK_PER_CYCLE     20 /* times sqrt(m), to follow what an LP would cost */
#define MOST_FIRST_SWAP_WORK   5e8 /* so that on a large graph the LP still gets its turn */
#define LEAST_LP_WORK     30000000 /* so that a small graph ends in its first search */
#define LP_WORK_PER_M_SQUARED    5 /* both the iterations and their cost grow with m */
#define FEW_LEAVES              10 /* a greedy tree with at most so many leaves, */
#define VERTICES_PER_LEAF       16 /* plus n / this, hints at a Hamiltonian path */
#define PATH_WORK_FACTOR         4 /* that search gets more, as success ends the whole solve */
#define COVERING_DENSITY       1.5 /* m / n below which covers alone are weak */
#define COVERING_ROUNDS          3 /* another may choose other branch vertices, equally many, */
#define COVERING_GAP_DIVISOR    16 /* which pays while the gap is at most 1 + bound / this */
#define COVERING_WORK_DIVISOR   10 /* of the first LP work: it succeeds soon or not at all */
#define FIRST_ROUND_FACTOR      17 /* of that work, so that even a share of 1/16 is enough */
#define ROUND_GROWTH             3 /* geometric, so that restarts waste a bounded share */
#define MOST_ROUND_WORK       1e18 /* fits in 64 bits */
#define MOST_DIRECTED_SHARE (15.0 / 16) /* the undirected formulation always keeps a turn */
#define DIRECTED_DECAY        0.35 /* share = 1 / (1 + this (m/n - 1)^2): arcs cost more */
#define LP_WORK_PER_SWAP_WORK   10 /* between searches, of the undirected formulation's turn */

/* Temperatures, in units of one leaf. */
#define FROZEN          0.05 /* for leaves alone, where level moves suffice */
#define COLD            0.08 /* where each annealing ends, with hardly a move uphill */
#define MILD            0.12 /* keeps the shape of a good start */
#define WARM            0.35 /* lets branch vertices move */
#define COVERING_WARMTH (WARM * 0.7) /* a point without edges gives no good start to keep */

/* The surrogate cost. MBV charges nothing for a branch vertex's further edges. Charging a little,
 * and less for each, gives a gradient from a high degree down to 2. */
#define MBV_SLOPE       0.05F /* small, since leaves are free */
#define MBV_PENALTY      3.5F /* for a branch vertex: high against the temperatures */
#define MDS_PENALTY         2 /* with a slope of 1, the objective itself */
#define THIRD_EDGE_SHARE 0.4F /* of a concave penalty, due at once at degree 3 */
#define SPREAD_SHARE     0.6F /* the rest, of which degree d adds 1 / ((d - 2)(d - 1)) */
#define CHEAP_PENALTY   0.25F /* up to this, a greedy tree treats a vertex as branching */

/* Annealing. */
#define UNIFORM_PROPOSAL_EVERY    8 /* so that edges between vertices of degree 2 enter too */
#define REJECTION_WEIGHT        0.3 /* of the new edge: below 1, to favour moving on a plateau */
#define COOLING_STAGES           32 /* at least; each recomputes every vertex's weight */
#define LONGEST_STAGE        200000 /* so that the deadline is seen soon */
#define STAGE_WORK_PER_VERTEX     4 /* added to a stage, to pay for that recomputation */
#define LONGEST_FIRST_PASS 20000000 /* a longer annealing is preceded by a cold one, */
#define COLD_PASS_DIVISOR         8 /* this much shorter, lest the deadline find it still hot */
#define WORK_PER_PROPOSAL        10 /* these three price other work in steps along the tree */
#define REROOT_WORK_PER_EDGE   20
#define EDGES_COPIED_PER_WORK  4

/* The first tree. An edge's own score is at most 2. */
#define PATH_BONUS            4 /* puts the paths' edges before all others */
#define HUB_BONUS             2 /* and then those that join the paths */
#define URGENCIES             4 /* a vertex with so many spare edges can wait for its turn */
#define MOST_PARTS_COUNTED    6 /* bounds the passes of the greedy cover over the graph */

/* Trees from LP points. */
#define HEURISTIC_SHARE         0.3 /* of the LP's work, so the bound keeps most time */
#define ATTEMPT_WORK_PER_EDGE 200.0 /* times 1 + sqrt(attempts), as short ones have failed */
#define COVERING_ATTEMPT_SCALE   20 /* with no edge values, annealing has more to do */
#define ROUNDING_NOISE          0.2 /* on edge values, so that attempts at one point differ */
#define DEGREE_ROUNDING        0.49 /* a degree in the point goes to the nearest, halves down */
#define COST_PERTURBATION      0.07 /* over m: in all a fraction of a leaf, so harmless */

/* Separation. */
#define STAR_VIOLATION        1e-4 /* the LP would not take a weaker row */
#define STAR_TIE              1e-9 /* a member that only ties would just lengthen the row */
#define SUBTOUR_VIOLATION     0.05 /* above that of a cluster's parts, lest nested sets flood */
#define SUPPORT_THRESHOLD     1e-6 /* a smaller edge value is round-off */
#define CLUSTER_TIE_BREAK     1e-3 /* small, to reorder only edges of about equal value */
#define LEAST_RESIDUAL        1e-7 /* a smaller residual capacity is round-off */
#define ENOUGH_FLOW          0.999 /* a cut this near 1 would hardly move the LP */
#define CUT_MEMBERS_PER_EDGE    20 /* for the cuts at cut vertices, which when nested are */
#define LEAST_CUT_MEMBERS   100000 /* quadratic in size; a small graph gets them all */
#define CUT_VERTEX_CHECK_WORK 20000000 /* covers times m, as each takes O(m) to check */

/* Covers. They are separated at random, so that repeated trials find different ones. */
#define COVER_TRIALS               4 /* partitions for each call */
#define COVER_CALLS_IF_INTEGRAL   10 /* finding none there ends the covering formulation */
#define COVER_NODE_PERIOD          4 /* below the root few are new, and they are slow to find */
#define COVER_MOST_VALUE        0.98 /* of y(S); nearer 1 the row would hardly move the LP */
#define COVER_LEAST_THRESHOLD    0.3 /* a vertex with y above a threshold stays out of S; */
#define COVER_THRESHOLD_RANGE   0.69 /* it is drawn up to just below 1, */
#define COVER_THRESHOLD_NOISE    0.1 /* and blurred for each vertex, to split equal values */
#define COVER_DEGREE_NOISE       2.5 /* mixes vertices whose degrees differ by up to 2 */
#define COVER_MERGE_PERCENT       31 /* bounds the chance to merge components, for variety */
#define COVER_SIZE_COST          0.2 /* for each neighbour of a component, to favour short rows */
#define COVER_ORDER_NOISE        0.3 /* varies which component is left unmatched */

// clang-format on

#endif
