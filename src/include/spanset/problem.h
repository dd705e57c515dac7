/* The spanning tree and flow problems, and what can be known of an instance of one. */
#ifndef SPANSET_PROBLEM_H
#define SPANSET_PROBLEM_H

#include <spanset/decimal.h>
#include <spanset/error.h>
#include <spanset/graph.h>

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef enum spanset_problem {
    /* These minimise over the spanning trees of the simple undirected graph under any graph. */
    SPANSET_MBV,   /* the number of branch vertices, those of degree above 2 */
    SPANSET_MDS,   /* the degree sum of the branch vertices */
    SPANSET_ML,    /* the number of leaves, the vertices of degree 1 */
    SPANSET_DCMST, /* the weight, with each vertex's degree at most its bound */

    /* These ask for a flow in a network. See flow.h. */
    SPANSET_MINCOST,   /* the cheapest that meets the supplies */
    SPANSET_MAXFLOW,   /* the greatest from the sources to the sinks */
    SPANSET_ASSIGNMENT /* the cheapest matching that covers the smaller side */
} spanset_problem;

/* The first four. Later releases add problems and leave this number, so that a program's arrays
 * and loops keep their meaning. spanset_problem_at goes through all that the library has. */
#define SPANSET_PROBLEM_COUNT 4

typedef enum spanset_sense {
    SPANSET_MINIMIZE,
    SPANSET_MAXIMIZE
} spanset_sense;

typedef enum spanset_solution_kind {
    SPANSET_SOLUTION_TREE, /* of the simple undirected graph under any graph */
    SPANSET_SOLUTION_FLOW  /* on the arcs of a network */
} spanset_solution_kind;

typedef enum spanset_bound_use {
    SPANSET_BOUND_NONE,
    SPANSET_BOUND_GIVEN_OR_OWN /* a task's bound of 0 stands for the graph's own degree bounds */
} spanset_bound_use;

/* A row of the table of problems. It belongs to the library, which may add fields at its end. */
typedef struct spanset_problem_info {
    const char *name;      /* "ml" */
    const char *label;     /* "ML" */
    const char *title;     /* "minimum leaf spanning tree" */
    const char *objective; /* "number of leaves" */
    const char *quantity;  /* "leaves", for a heading */
    spanset_sense sense;
    spanset_solution_kind solution;
    spanset_bound_use bound;
    bool weighted; /* its values are in the graph's own units, and do not count vertices */
} spanset_problem_info;

/* The row of the spanset_problem with this value; NULL past the last. */
SPANSET_API const spanset_problem_info *spanset_problem_at(size_t index);

typedef struct spanset_task {
    spanset_problem problem;
    uint32_t bound; /* one degree bound for every vertex, if the problem takes one; or 0 */
} spanset_task;

/* Fails with SPANSET_BAD_INPUT if there is no such problem, or it takes no such bound. Every
 * function that takes a task asks this first. */
SPANSET_API spanset_status spanset_task_validate(spanset_task task, spanset_error *error);

/* A solution is a tree or a flow. */
typedef enum spanset_outcome {
    SPANSET_UNKNOWN,    /* no solution, and no proof that there is none */
    SPANSET_FEASIBLE,   /* a solution, which may not be the best */
    SPANSET_OPTIMAL,    /* a solution that meets the proved bound */
    SPANSET_INFEASIBLE, /* a proof that there is no solution */
    SPANSET_UNBOUNDED   /* of flows only: a proof that every solution has a better one */
} spanset_outcome;

typedef struct spanset_result {
    spanset_task task;
    spanset_outcome outcome;
    bool has_value;       /* true when the outcome is feasible or optimal */
    bool has_lower_bound; /* false when there is no optimum, or when nothing is proved */
    spanset_decimal value;
    spanset_decimal lower_bound; /* of the optimum: the value, if the problem maximises */
} spanset_result;

/* A result, with what that structure has no room for. Later releases may add fields at the end. */
typedef struct spanset_claims {
    size_t size; /* the caller zeroes the structure, and sets this to its sizeof */
    spanset_result result;
    bool has_upper_bound; /* only if the problem maximises */
    spanset_decimal upper_bound;
} spanset_claims;

typedef struct spanset_tree {
    spanset_edge *edges; /* from malloc */
    size_t edge_count;
} spanset_tree;

SPANSET_API void spanset_tree_free(spanset_tree *tree);

/* As in "mbv"; "invalid" for a value that is no problem. */
SPANSET_API const char *spanset_problem_name(spanset_problem problem);

/* Fails with SPANSET_BAD_INPUT, naming the problems, if `name` is none of them. */
SPANSET_API spanset_status spanset_problem_parse(const char *name, spanset_problem *problem,
                                                 spanset_error *error);

/* As in "optimal"; "invalid" for a value that is no outcome. */
SPANSET_API const char *spanset_outcome_name(spanset_outcome outcome);

#endif
