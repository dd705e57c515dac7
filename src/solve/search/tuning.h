/* The constants that steer branch-and-cut. None affects whether a proof is valid, but nearly all
 * affect which one is found: a change alters certificates. For this folder only. */
#ifndef SPANSET_SOLVE_SEARCH_TUNING_H
#define SPANSET_SOLVE_SEARCH_TUNING_H

// clang-format off

/* Resources. */
#define MOST_BYTES ((size_t)400 << 20) /* of rows and sums; more ends the search */
#define SECONDS_PER_BYTE 8e-9 /* to write and check a proof, which the deadline must cover */

/* Tolerances. */
#define INTEGRALITY_TOLERANCE 1e-6 /* above Clp's own, so that its noise is never branched on */
#define ROUNDOFF              1e-9 /* values snap to 0 or 1, to keep supports small */
#define CUTOFF_MARGIN         1e-4 /* past best - 1, so that rounded duals still prove `best` */
#define BOUND_MARGIN          5e-5 /* less than that, so that an LP at its cutoff rounds up */

/* The LP. Clp's tolerances are absolute and its scaling is off, so we scale large numbers. */
#define LARGEST_LP_COST    0x1p16 /* costs above this are scaled down to it */
#define LARGEST_LP_ELEMENT      8 /* a row with a larger coefficient is scaled to about 2 */
#define ELASTIC_PRICE         100 /* in largest costs: violating a row must be a last resort */
#define WORK_PER_BURST   15000000 /* between two looks at the deadline */
#define SHORTEST_BURST         20 /* iterations added to each, so that a huge LP still moves */
#define ITERATIONS_PER_START   40 /* the work charged for Clp's set-up and factorisation */
#define ELEMENTS_PER_SIZE       4 /* nonzeros that count like one row in an LP's size */
#define ITERATIONS_PER_SIZE   100 /* an LP that needs more is taken to be cycling */

/* Sparsifying rows. */
#define SHORTEST_SPARSIFIED   12 /* a shorter row has little to lose */
#define SPARSIFY_GROWTH        2 /* slacks are mostly nonbasic, so even a longer row can pay */
#define SPARSIFY_PASSES        2 /* each lets the multiples adjust to their neighbours */

/* Cutting. A round stalls unless it closes a share of the gap. */
#define STALLS_AT_ROOT         5 /* the root's cuts serve every node, so it waits longest */
#define STALLS_AFTER_FIXING    2 /* the smaller LP may admit new cuts */
#define STALLS_BELOW_ROOT      1 /* here branching soon gains more than cutting */
#define PROGRESS_SHARE      0.02 /* that share; less is tailing off */
#define WIDEST_RELATIVE_GAP 0.05 /* of the objective, lest a poor tree stall every round */
#define NARROWEST_GAP        0.5 /* lest tiny gains count as progress near the cutoff */
#define MOST_ROW_AGE           8 /* rounds that a slack cut stays; the pool can bring it back */
#define LEAST_CUT_VIOLATION 1e-4 /* also after dividing by the norm; less may be round-off */

/* Zero-half cuts. */
#define ZERO_HALF_PER_ROUND     50 /* the most violated for their length, so the LP grows slowly */
#define ZERO_HALF_MOST_LOSS    0.9 /* a cut is violated by (1 - loss) / 2, so by at least 0.05 */
#define ZERO_HALF_MOST_TERMS   100 /* longer cuts slow the LP by more than they gain */
#define ZERO_HALF_MOST_ROWS   8000 /* elimination takes memory quadratic in them */
#define ZERO_HALF_COEFFICIENT   64 /* rows with a larger one stay out, so that sums stay small */
#define ZERO_HALF_BIT_TERMS      4 /* the guess of a combination's terms, for each of its bits */

/* Exact bounds and fixing. Small scales keep certificates short, and are exact for the usual halves
 * and thirds. */
#define DUAL_SCALES {1, 2, 12, 120, 5040, 720720, 232792560, INT64_C(80313433200)}
#define FIXING_RELATIVE_LOSS 1.02 /* a scale serves if rounding widens the gap by this factor, */
#define FIXING_ABSOLUTE_LOSS 0.01 /* plus this, at most: a finer one would fix few more columns */
#define COLUMNS_PER_FIXED      25 /* fixing fewer than one in so many is not worth a new LP */
#define PROPAGATION_ROUNDS     40 /* a long chain of implications could take quadratic time */

/* Branching. */
#define STRONG_CANDIDATES    8 /* tried at a node, and passed without a better score */
#define STRONG_ITERATIONS   40 /* for each side: enough to rank, not to solve */
#define LEAST_GAIN        1e-4 /* so that one side's zero does not erase the product */
#define LEAST_MEAN_GAIN (10 * LEAST_GAIN) /* ranks untried columns above useless ones */
#define PRUNING_BONUS      0.2 /* at the cutoff, pruning a child is the only gain there is */
#define PRIOR_WEIGHT      0.25 /* of the mean pseudocost in a column's own, in observations */
#define LEAST_DISTANCE    1e-3 /* a gain over a shorter move would give a wild pseudocost */

/* Node selection. */
#define EQUAL_GAINS   1e-3 /* children this close are ordered by the column's value: */
#define UP_FIRST_FROM  0.3 /* below a half, since a 1 decides more of a tree than a 0 */
#define PLUNGE_SHARE   0.3 /* of the gap, within which a warm start is worth it */

/* Diving. */
#define DIVE_SHARE         0.15 /* of all LP work, as dives prove nothing */
#define DIVE_JITTER     0x1p-34 /* times 32 bits: up to a quarter, so that dives differ */
#define DIVE_MARGIN        1e-3 /* by which the objective may pass an integer unnoticed */
#define DIVE_SCORE_RANGE    0.5 /* a batch holds columns this near the best, of one priority, */
#define DIVE_LEAST_VALUE   0.49 /* that are at least at a half, */
#define DIVE_BATCH_DIVISOR    6 /* and one in so many of those, as they can clash */

// clang-format on

#endif
