/* The two-phase construction of Sundar, Singh and Rossi (Sections 2 and 4): grow a path as far as
 * it goes, then make a branch vertex and grow paths from it, until the tree spans the graph. */
#ifndef SPANSET_SOLVE_HEURISTICS_PATH_BUILDER_H
#define SPANSET_SOLVE_HEURISTICS_PATH_BUILDER_H

#include "base/heap.h"
#include "solve/heuristics/shared/search.h"

#include <math.h>

typedef struct path_builder {
    search_state *search;

    /* What guides an ant; positive. Where one is NULL, that choice is the greedy one. */
    double *step_appeals;   /* for each incidence: the numerator of equation (1) */
    double *branch_appeals; /* for each vertex: the pheromone's factor in equation (2) */
    double reach_exponent;  /* beta_v */

    uint32_t *edges; /* the tree */
    uint32_t *degrees;
    uint32_t size;

    /* Candidates for a branch vertex: a complete binary tree whose leaves hold the scores of the
     * vertices in `arrivals`, and whose other nodes hold the sum, or the greater, of two. */
    uint32_t *arrivals;
    uint32_t scored_count;
    double *scores;
    uint32_t first_leaf;

    uint32_t *open_slots;
    min_heap sprouts; /* the paper's set S */
} path_builder;

path_builder builder_new(search_state *search);

/* Returns false if the search stopped first. */
bool builder_build(path_builder *builder);

/* pow, but quick for the paper's exponents. */
static inline double raise_to(double base, double exponent) {
    if (exponent == 1) {
        return base;
    }
    return exponent == 2 ? base * base : pow(base, exponent);
}

#endif
