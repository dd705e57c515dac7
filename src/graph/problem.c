#include "base/error.h"

#include <spanset/problem.h>

#include <stdlib.h>
#include <strings.h>

static const char *const problem_names[SPANSET_PROBLEM_COUNT] = {"mbv", "mds", "ml", "dcmst"};
static const char *const outcome_names[] = {"unknown", "feasible", "optimal", "infeasible"};

void spanset_tree_free(spanset_tree *tree) {
    free(tree->edges);
    *tree = (spanset_tree){0};
}

const char *spanset_problem_name(spanset_problem problem) {
    return problem_names[problem];
}

spanset_status spanset_problem_parse(const char *name, spanset_problem *problem,
                                     spanset_error *error) {
    for (uint32_t index = 0; index < SPANSET_PROBLEM_COUNT; index++) {
        if (strcasecmp(name, problem_names[index]) == 0) {
            *problem = (spanset_problem)index;
            return SPANSET_OK;
        }
    }
    return FAIL(error, SPANSET_BAD_INPUT,
                "there is no problem '%.60s'; choose from mbv, mds, ml, dcmst", name);
}

const char *spanset_outcome_name(spanset_outcome outcome) {
    return outcome_names[outcome];
}
