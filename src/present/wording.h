/* The words that tables, pages and metadata use, which depend on what the problems ask for. */
#ifndef SPANSET_PRESENT_WORDING_H
#define SPANSET_PRESENT_WORDING_H

#include "graph/problem.h"

/* A set of these is their bitwise or. */
typedef enum subject {
    OF_TREES = 1,
    OF_FLOWS = 2,
    OF_BOTH = OF_TREES | OF_FLOWS
} subject;

typedef struct wording {
    const char *graph;
    const char *graphs;
    const char *edges;
    const char *edges_heading;
    const char *solution;
    const char *solutions;
    const char *bound; /* the one that takes a proof */
    const char *problems;
    const char *results; /* what their table holds */
    const char *site_title;
} wording;

static inline subject subject_of_problem(spanset_problem problem) {
    return problem_is_of_flows(problem) ? OF_FLOWS : OF_TREES;
}

/* The empty set gets the words of trees. */
const wording *wording_of(unsigned subjects);

#endif
