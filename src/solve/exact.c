#include "solve/exact.h"

static spanset_status refuse(spanset_task task, spanset_error *error) {
    return FAIL(error, SPANSET_BAD_INPUT, "%s has no exact solver",
                spanset_problem_name(task.problem));
}

static spanset_status solve_exactly(method_run *run, spanset_error *error) {
    switch (problem_table[run->instance->task.problem].solver) {
    case SOLVER_DEGREE_COSTS:
        return degree_solve(run, error);
    case SOLVER_DEGREE_BOUNDS:
        return dcmst_solve(run, error);
    default:
        return refuse(run->instance->task, error);
    }
}

spanset_status solve_network(flow_run *run, spanset_error *error) {
    switch (problem_table[run->network->task.problem].solver) {
    case SOLVER_MIN_COST:
        return solve_min_cost(run, error);
    case SOLVER_MAX_FLOW:
        return solve_max_flow(run, error);
    case SOLVER_ASSIGNMENT:
        return solve_assignment(run, error);
    default:
        return refuse(run->network->task, error);
    }
}

const method exact_method = {
    .about = {.name = "exact",
              .summary = "branch-and-cut, or a flow algorithm, ending in a proof",
              .problems = ALL_PROBLEMS},
    .solve = solve_exactly};
