/* What every method is given, and what it gives back. */
#ifndef SPANSET_SOLVE_METHOD_H
#define SPANSET_SOLVE_METHOD_H

#include "base/deadline.h"
#include "base/keys.h"
#include "graph/instance.h"
#include "solve/proof/sections.h"

#include <spanset/solve.h>

#define METHOD_MAX_KEYS 16
#define SOLVES(problem) PROBLEM_BIT(problem)

/* A method claims nothing: its tree and proof go to the checker. */
typedef struct method_run {
    const tree_instance *instance; /* connected, with at least three vertices */
    const key_value *values;       /* one for each of the method's keys */
    uint64_t seed;
    deadline limit;

    /* The best tree as vertex_count - 1 edge numbers. The exact solver may be handed one. */
    uint32_t *tree;
    bool has_tree;

    /* A method that proves a bound writes the proof here. */
    proof_writer proof;
    int64_t lower_bound; /* scaled like the weights, or BOUND_INFEASIBLE */
} method_run;

struct search_state;

/* It has one of the two functions. A `search` runs within heuristics/shared/search.h. */
typedef struct method {
    spanset_method about;
    spanset_status (*solve)(method_run *run, spanset_error *error);
    void (*search)(struct search_state *search);
} method;

extern const method exact_method;

/* The registry. A NULL name finds the exact solver; an unknown one is SPANSET_BAD_INPUT. */
spanset_status method_find(const char *name, const method **found, spanset_error *error);

#endif
