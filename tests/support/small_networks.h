/* Seeded networks, and their optima by plain methods that share nothing with the solvers. */
#ifndef SPANSET_TESTS_SMALL_NETWORKS_H
#define SPANSET_TESTS_SMALL_NETWORKS_H

#include "base/random.h"

#include <spanset/problem.h>

#define NO_LIMIT INT64_MIN

enum {
    FLOW_PROBLEM_COUNT = 3,
    PLAIN_MOST_VERTICES = 320,
    PLAIN_MOST_ARCS = 8 * PLAIN_MOST_VERTICES
};

typedef struct plain_arc {
    uint32_t tail;
    uint32_t head;
    int64_t cost;
    int64_t lower;
    int64_t capacity; /* or NO_LIMIT */
} plain_arc;

typedef struct plain_network {
    spanset_problem problem;
    int16_t cost_exponent;   /* every cost stands for itself times this power of ten */
    int16_t amount_exponent; /* and so does every supply and capacity */
    uint32_t vertex_count;
    uint32_t arc_count;
    int64_t supplies[PLAIN_MOST_VERTICES];
    plain_arc arcs[PLAIN_MOST_ARCS];
} plain_network;

typedef struct plain_answer {
    spanset_outcome outcome; /* optimal, infeasible or unbounded */
    spanset_decimal value;
} plain_answer;

/* The three problems in turn. */
spanset_problem flow_problem_at(uint32_t index);

/* Loops, parallel and opposed arcs, ties and every sign of cost and lower capacity occur. A network
 * of more than a few vertices is sparse, and has few sources unless it is an assignment. */
plain_network random_network(pcg32 *random, spanset_problem problem, uint32_t most_vertices);

/* It lacks the columns that would say nothing. */
spanset_graph graph_of_network(const plain_network *network);

plain_answer plain_optimum(const plain_network *network);

/* Whether all that is claimed is so. It need not be all that there is to know. */
bool claims_are_true(const spanset_claims *claims, plain_answer answer);

#endif
