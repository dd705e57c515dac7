/* The table of problems. Code outside the solvers, the checker and the models asks a problem's row,
 * and never names the problem. docs/contributing.md says how to add one. */
#ifndef SPANSET_GRAPH_PROBLEM_H
#define SPANSET_GRAPH_PROBLEM_H

#include <spanset/problem.h>

#define PROBLEM_COUNT (SPANSET_ASSIGNMENT + 1)
#define PROBLEM_BIT(problem) (UINT32_C(1) << (problem))
#define ALL_PROBLEMS (PROBLEM_BIT(PROBLEM_COUNT) - 1)
#define PROBLEM_LIST_SIZE 128

typedef enum graph_kind {
    KIND_UNDIRECTED,
    KIND_BOUNDED, /* undirected, with degree bounds of its own */
    KIND_DIRECTED
} graph_kind;

/* What each vertex adds to a tree's value. The edges' weights count too if the row is `weighted`.
 */
typedef struct vertex_costs {
    int64_t leaf;
    int64_t branch;
    int64_t branch_degree; /* for each edge at a branch vertex */
} vertex_costs;

/* The solvers and the models lie above this folder, so a row gives them by name. A row that leaves
 * one out gets a refusal, and not another problem's. */
typedef enum problem_solver {
    SOLVER_NONE,
    SOLVER_DEGREE_COSTS,
    SOLVER_DEGREE_BOUNDS,
    SOLVER_MIN_COST,
    SOLVER_MAX_FLOW,
    SOLVER_ASSIGNMENT
} problem_solver;

typedef enum problem_model {
    MODEL_NONE,
    MODEL_BRANCHES,
    MODEL_BRANCH_DEGREES,
    MODEL_LEAVES,
    MODEL_DEGREE_BOUNDS,
    MODEL_FLOW
} problem_model;

typedef struct problem_row {
    spanset_problem_info about;
    graph_kind posed_by;     /* the graphs that get it where nobody chooses their problems */
    spanset_network network; /* for a flow: which of those graphs, and what their supplies mean */
    vertex_costs costs;
    problem_solver solver;
    problem_model model;
} problem_row;

extern const problem_row problem_table[];

/* These take only a problem that spanset_task_validate accepts. */
static inline const spanset_problem_info *problem_about(spanset_problem problem) {
    return &problem_table[problem].about;
}

static inline bool problem_takes_bound(spanset_problem problem) {
    return problem_about(problem)->bound != SPANSET_BOUND_NONE;
}

static inline bool problem_is_of_flows(spanset_problem problem) {
    return problem_about(problem)->solution == SPANSET_SOLUTION_FLOW;
}

static inline bool problem_maximizes(spanset_problem problem) {
    return problem_about(problem)->sense == SPANSET_MAXIMIZE;
}

static inline int64_t degree_cost(spanset_problem problem, uint32_t degree) {
    const vertex_costs *costs = &problem_table[problem].costs;
    if (degree > 2) {
        return costs->branch + costs->branch_degree * degree;
    }
    return degree == 1 ? costs->leaf : 0;
}

/* A leaf's coefficient once the degree sum of the branch vertices is written as
 * leaves + 2 branches - 2. */
static inline int64_t cost_per_leaf(const vertex_costs *costs) {
    return costs->leaf + costs->branch_degree;
}

/* Whether the task takes its degree bounds from the graph. */
static inline bool task_uses_own_bounds(spanset_task task) {
    return task.bound == 0 && problem_about(task.problem)->bound == SPANSET_BOUND_GIVEN_OR_OWN;
}

graph_kind graph_kind_of(const spanset_graph *graph);

/* As spanset_network_problem, in two steps. */
spanset_network network_kind_of(const spanset_graph *graph);
bool problem_of_network(spanset_network kind, spanset_problem *problem);

/* Sets of problems, with a PROBLEM_BIT for each. */
uint32_t problems_posed_by(graph_kind kind); /* a network's own is not among them */
uint32_t problems_with_bound(void);

/* As in "mbv, mds or ml". Returns `text`. */
const char *problems_named(uint32_t problems, char text[PROBLEM_LIST_SIZE]);

#endif
