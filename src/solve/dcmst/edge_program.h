/* The 0/1 program whose columns are a subgraph's edges: its cuts, and the trees near its points. */
#ifndef SPANSET_SOLVE_DCMST_EDGE_PROGRAM_H
#define SPANSET_SOLVE_DCMST_EDGE_PROGRAM_H

#include "solve/dcmst/cuts.h"
#include "solve/dcmst/primal.h"
#include "solve/dcmst/subgraph.h"
#include "solve/dcmst/tight_sets.h"

typedef struct edge_program {
    program model;
    const subgraph *edges;
    primal_heuristic *primal;
    cut_list cuts;
    size_t *cut_of_row; /* for the rows that are facts */
    size_t row_capacity;

    edge_list by_cost;
    edge_list preferred;
    valued_edge *support;
    cut_row expanded;
    arena memory;
} edge_program;

/* The cuts that every LP has: the size, and the bounds. */
spanset_status list_degree_cuts(uint32_t vertex_count, cut_list *cuts, spanset_error *error);

/* The cuts to start from: those, an edge at each vertex, and the clusters that Kruskal's method
 * made on its way to `tree`. Those are the subtour rows behind the Lagrangian bound. */
spanset_status list_first_cuts(const min_tree *tree, int64_t least_gap, cut_list *cuts,
                               spanset_error *error);

/* An LP will start with every given cut. */
spanset_status edge_program_open(edge_program *ip, const subgraph *edges, const cut_list *given,
                                 primal_heuristic *primal, spanset_error *error);
void edge_program_free(edge_program *ip);

static inline const uint32_t *edge_program_cut(const edge_program *ip, uint32_t row_index) {
    return ip->cuts.words + ip->cut_of_row[row_index];
}

/* Adds subtour rows and combs that the point violates. */
spanset_status edge_program_separate(edge_program *ip, const double *point, spanset_error *error);

/* Has the heuristic build a tree from the edges that the point favours. */
spanset_status edge_program_round(edge_program *ip, const double *point, spanset_error *error);

#endif
