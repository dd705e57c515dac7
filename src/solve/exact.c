#include "solve/exact.h"

static spanset_status solve_exactly(method_run *run, spanset_error *error) {
    const spanset_problem problem = run->instance->task.problem;
    switch (problem_table[problem].solver) {
    case SOLVER_DEGREE_COSTS:
        return degree_solve(run, error);
    case SOLVER_DEGREE_BOUNDS:
        return dcmst_solve(run, error);
    case SOLVER_NONE:
        break;
    }
    return FAIL(error, SPANSET_BAD_INPUT, "%s has no exact solver", spanset_problem_name(problem));
}

const method exact_method = {.about = {.name = "exact",
                                       .summary = "branch-and-cut, ending in a proof of its bound",
                                       .problems = ALL_PROBLEMS},
                             .solve = solve_exactly};
