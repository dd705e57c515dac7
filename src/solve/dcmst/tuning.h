/* The constants that steer the DCMST solver; docs/dcmst.md explains the terms. None affects whether
 * a proof is valid, but nearly all affect which one is found: a change alters certificates. Effort
 * is counted in elementary steps of work, not in seconds, so that a run repeats exactly. */
#ifndef SPANSET_SOLVE_DCMST_TUNING_H
#define SPANSET_SOLVE_DCMST_TUNING_H

// clang-format off

/* Stages. */
#define MOST_VERTICES_IN_LP     20000   /* a larger graph's time is better spent on the ascent */
#define MOST_REDUCED_EDGES      1000000 /* every pass of cut-and-price prices them all */
#define NARROW_EDGES_PER_VERTEX 5       /* so few go straight to branch-and-cut, without pricing */
#define FIRST_COLUMNS           25000   /* of branch-and-cut; a narrow search often suffices */
#define MOST_COLUMNS            200000  /* the width doubles up to this, which bounds memory */
#define CUTOFF_QUARTERS_KEPT    3       /* of the gap, per try: small cuts waste little width */
#define UNTIMED_RETURNS         2       /* to the ascent, so that a run with no limit ends */
#define CHECK_SECONDS_PER_EDGE   2.5e-7 /* what checking a proof takes, which the time limit */
#define CHECK_SECONDS_PER_VERTEX 2e-6   /* must cover too */

/* Penalties are whole numbers, so weights are scaled up to make them fine enough. */
#define WANTED_HEAVIEST         100000  /* the heaviest weight then has five digits to tune */
#define LEAST_SCALE             100     /* and a unit of weight has two, if the sums still fit */

/* The core. */
#define CANDIDATE_COUNT         6       /* for each vertex; a chain's search branches on each */
#define CORE_LIFETIME           3       /* pricings that an idle edge stays, lest it come and go */
#define ENTRY_STEPS             10      /* about how far a round moves a cost; dearer edges wait */

/* The ascent. A round's gain is noise below: the step * the vertices * the schedule's figure. */
#define STEPS_IN_ROUND          30      /* on the core, to pay for one pricing of all edges */
#define MOST_ASCENT_ROUNDS      300     /* ends an ascent whose step never dies out */
#define MOMENTUM                0.8     /* of the last direction in the next, to damp zigzags */
#define LEAST_FIRST_STEP        0.05    /* of the median reduced cost: for loose degree bounds */
#define MOST_FIRST_STEP         0.2     /* and for tight ones, which need larger penalties */
#define LAST_STEP_SHARE         0.005   /* of the first step; by then the bound has levelled off */
#define LEAST_STEP              0.2     /* a shorter one hardly moves a whole penalty */
#define COARSE_NOISE            0.05    /* the first schedule gives up early, */
#define COARSE_DECAY            0.5     /* as loose bounds are settled at once */
#define FINE_NOISE              0.002   /* the second persists, */
#define FINE_DECAY              0.7     /* as tight bounds have long, flat ridges */
#define CLEAR_GAIN              10      /* times the noise: the step is then too cautious */
#define STEP_GROWTH             1.5     /* after such a gain, if pricing left half of it */

/* Infeasibility. Suspects are the vertices whose penalty is at least a share of the largest. */
#define WIDE_SUSPECT_SHARE      0.2     /* attempts alternate between the two, */
#define NARROW_SUSPECT_SHARE    0.5     /* as the size of a witness is unknown */
#define MOST_PEELINGS           12      /* of the suspects; each costs a spanning tree */
#define ATTEMPTS_BEFORE_REPAIR  2       /* the ascent's own trees are cheaper, and usually do */
#define REPAIR_WORK             4       /* times the ascent's: without a tree nothing is fixed */

/* The primal heuristic's share of the effort. */
#define FIRST_TREE_WORK         4       /* for each core edge: a first incumbent should come soon */
#define ASCENT_WORK_PER_STEP    4       /* within a round, the bound comes first */
#define CORE_LP_WORK_PER_STEP   30      /* of an LP's work, whose units are cheaper */
#define SEARCH_LP_WORK_PER_STEP 60      /* more, as the incumbent is good by then */
#define ROUNDING_WORK           5000    /* for each vertex, on a tree from an LP's point */
#define ROUNDING_LEVELS         100     /* LP values that round alike are ordered by cost */
#define POLISH_GAP_PARTS        10      /* polishing goes on while it closes one part of so many */
#define KICKS_WORK              200000  /* between two looks at the gap, each of which copies */
#define KICKS_WORK_PER_VERTEX   100     /* the tree */
#define FEWEST_TO_REGROW        5000    /* vertices; below, chains repair a greedy tree better */
#define REGROW_FAULT_PARTS      8       /* regrowing goes on while it mends one part of so many */

/* Lin-Kernighan chains. */
#define MOST_EXCHANGED          5       /* edges in one stage, as in Helsgaun's 5-opt moves */
#define MOST_STAGES             10      /* each must be undone if the chain fails */
#define CHAIN_WORK              20000   /* most chains fail, so each is cut short */
#define FAR_WORK                20      /* more for each vertex, where a chain is likely to gain */
#define STAGE_WORK              4       /* for each vertex: left over, or no stage is applied */
#define SHORTEST_KICK           3       /* edges; the search would undo a shorter one at once */
#define CHAINS_IN_KICK          2       /* side by side, so that no single chain undoes them */
#define KICK_WORK               2000    /* a kick takes any way to close, so it needs little */
#define SWAP_WORK               20      /* charged for walking round a cycle */
#define MOST_IN_CACHE           30000   /* vertices; renumbering more is charged for its misses */

/* Cut-and-price. */
#define ROUNDS_IN_PASS          8       /* of cutting between pricings, lest the core go stale */
#define CORE_ROW_AGE            3       /* rounds that a slack cut stays, to keep the LP small */
#define WORTHWHILE_SHARE        0.1     /* of the gap; a pass that closes less is tailing off */
#define LEAST_WORTHWHILE        0.1     /* in weight, lest tiny gains count when the gap is small */
#define MOST_IDLE_PASSES        4       /* that tail off; branching then gains more */
#define CLOSED_GAP              0.9     /* an LP this near the incumbent rounds up to it */
#define CLUSTER_GAP_PARTS       10      /* of a unit: a cluster with a smaller dual starts no row */

/* Separation. */
#define SUPPORT_TOLERANCE       1e-6    /* LP values this near 0 or 1 are round-off */
#define PEBBLE_TOLERANCE        1e-7    /* finer, so that no edge of the support is lost */
#define LEAST_VIOLATION         1e-3    /* a shallower cut would hardly move the LP */
#define MOST_SUBTOUR_MEMBERS    4000000 /* in one batch: nested sets can take quadratic room */
#define MOST_BATCH_BYTES        50000000 /* of rows, for the same reason */
#define MOST_BLOSSOM_LOSS       0.98    /* the violation is (1 - loss) / 2, so at least 0.01 */
#define MOST_SHRINKINGS         12      /* by then hardly an edge of value 1 is left */
#define SHRUNK_PERCENT          35      /* of those edges each time, so that teeth grow gradually */
#define SEEN_HANDLES            (1 << 14) /* slots; a collision only lets a repeat through */
#define COMBS_PER_ROUND         20      /* the deepest only: long rows slow every later solve */
#define VERTICES_PER_COMB       20      /* one more for so many, as large graphs have more faults */

// clang-format on

#endif
