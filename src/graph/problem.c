#include "graph/problem.h"

#include "base/ascii.h"
#include "base/error.h"
#include "base/memory.h"
#include "base/numbers.h"

#include <spanset/flow.h>

#include <stdio.h>
#include <stdlib.h>

const problem_row problem_table[] = {
    [SPANSET_MBV] = {.about = {.name = "mbv",
                               .label = "MBV",
                               .title = "minimum branch vertices spanning tree",
                               .objective = "number of branch vertices",
                               .quantity = "branch vertices",
                               .sense = SPANSET_MINIMIZE,
                               .solution = SPANSET_SOLUTION_TREE},
                     .posed_by = KIND_UNDIRECTED,
                     .costs = {.branch = 1},
                     .solver = SOLVER_DEGREE_COSTS,
                     .model = MODEL_BRANCHES},
    [SPANSET_MDS] = {.about = {.name = "mds",
                               .label = "MDS",
                               .title = "minimum degree sum spanning tree",
                               .objective = "degree sum of the branch vertices",
                               .quantity = "degree sum of the branch vertices",
                               .sense = SPANSET_MINIMIZE,
                               .solution = SPANSET_SOLUTION_TREE},
                     .posed_by = KIND_UNDIRECTED,
                     .costs = {.branch_degree = 1},
                     .solver = SOLVER_DEGREE_COSTS,
                     .model = MODEL_BRANCH_DEGREES},
    [SPANSET_ML] = {.about = {.name = "ml",
                              .label = "ML",
                              .title = "minimum leaf spanning tree",
                              .objective = "number of leaves",
                              .quantity = "leaves",
                              .sense = SPANSET_MINIMIZE,
                              .solution = SPANSET_SOLUTION_TREE},
                    .posed_by = KIND_UNDIRECTED,
                    .costs = {.leaf = 1},
                    .solver = SOLVER_DEGREE_COSTS,
                    .model = MODEL_LEAVES},
    [SPANSET_DCMST] = {.about = {.name = "dcmst",
                                 .label = "DCMST",
                                 .title = "degree-constrained minimum spanning tree",
                                 .objective = "weight within the degree bounds",
                                 .quantity = "weight",
                                 .sense = SPANSET_MINIMIZE,
                                 .solution = SPANSET_SOLUTION_TREE,
                                 .bound = SPANSET_BOUND_GIVEN_OR_OWN,
                                 .weighted = true},
                       .posed_by = KIND_BOUNDED,
                       .solver = SOLVER_DEGREE_BOUNDS,
                       .model = MODEL_DEGREE_BOUNDS},
    [SPANSET_MINCOST] = {.about = {.name = "mincost",
                                   .label = "MINCOST",
                                   .title = "minimum cost flow",
                                   .objective = "cost of meeting the supplies",
                                   .quantity = "cost",
                                   .sense = SPANSET_MINIMIZE,
                                   .solution = SPANSET_SOLUTION_FLOW,
                                   .weighted = true},
                         .posed_by = KIND_DIRECTED,
                         .network = SPANSET_NETWORK_MIN_COST,
                         .solver = SOLVER_MIN_COST,
                         .model = MODEL_FLOW},
    [SPANSET_MAXFLOW] = {.about = {.name = "maxflow",
                                   .label = "MAXFLOW",
                                   .title = "maximum flow",
                                   .objective = "flow from the sources to the sinks",
                                   .quantity = "flow",
                                   .sense = SPANSET_MAXIMIZE,
                                   .solution = SPANSET_SOLUTION_FLOW,
                                   .weighted = true},
                         .posed_by = KIND_DIRECTED,
                         .network = SPANSET_NETWORK_MAX_FLOW,
                         .solver = SOLVER_MAX_FLOW,
                         .model = MODEL_FLOW},
    [SPANSET_ASSIGNMENT] = {.about = {.name = "assignment",
                                      .label = "ASSIGNMENT",
                                      .title = "minimum cost assignment",
                                      .objective = "cost of matching the smaller side",
                                      .quantity = "cost",
                                      .sense = SPANSET_MINIMIZE,
                                      .solution = SPANSET_SOLUTION_FLOW,
                                      .weighted = true},
                            .posed_by = KIND_DIRECTED,
                            .network = SPANSET_NETWORK_ASSIGNMENT,
                            .solver = SOLVER_ASSIGNMENT,
                            .model = MODEL_FLOW},
};

_Static_assert(COUNT_OF(problem_table) == PROBLEM_COUNT, "PROBLEM_COUNT must follow the table");

const spanset_problem_info *spanset_problem_at(size_t index) {
    return index < PROBLEM_COUNT ? &problem_table[index].about : NULL;
}

const char *spanset_problem_name(spanset_problem problem) {
    return (size_t)problem < PROBLEM_COUNT ? problem_about(problem)->name : "invalid";
}

spanset_status spanset_problem_parse(const char *name, spanset_problem *problem,
                                     spanset_error *error) {
    for (*problem = 0; *problem < PROBLEM_COUNT; ++*problem) {
        if (ascii_equal_ignoring_case(name, problem_about(*problem)->name)) {
            return SPANSET_OK;
        }
    }
    char names[PROBLEM_LIST_SIZE];
    *problem = 0;
    return FAIL(error, SPANSET_BAD_INPUT, "there is no problem '%.60s'; choose %s", name,
                problems_named(ALL_PROBLEMS, names));
}

spanset_status spanset_task_validate(spanset_task task, spanset_error *error) {
    char names[PROBLEM_LIST_SIZE];
    if ((size_t)task.problem >= PROBLEM_COUNT) {
        return FAIL(error, SPANSET_BAD_INPUT, "there is no problem number %u; the last is %d",
                    (unsigned)task.problem, PROBLEM_COUNT - 1);
    }
    if (task.bound != 0 && !problem_takes_bound(task.problem)) {
        return FAIL(error, SPANSET_BAD_INPUT, "%s takes no degree bound; only %s does",
                    problem_about(task.problem)->name,
                    problems_named(problems_with_bound(), names));
    }
    return SPANSET_OK;
}

graph_kind graph_kind_of(const spanset_graph *graph) {
    if (graph->degree_bounds != NULL) {
        return KIND_BOUNDED;
    }
    return graph->directed ? KIND_DIRECTED : KIND_UNDIRECTED;
}

spanset_network network_kind_of(const spanset_graph *graph) {
    if (!graph->directed) {
        return SPANSET_NETWORK_NONE;
    }
    return graph->network == SPANSET_NETWORK_NONE && numbers_present(&graph->supplies) &&
                   spanset_graph_is_weighted(graph)
               ? SPANSET_NETWORK_MIN_COST
               : graph->network;
}

bool problem_of_network(spanset_network kind, spanset_problem *problem) {
    for (spanset_problem row = 0; kind != SPANSET_NETWORK_NONE && row < PROBLEM_COUNT; row++) {
        if (problem_table[row].network == kind) {
            *problem = row;
            return true;
        }
    }
    return false;
}

bool spanset_network_problem(const spanset_graph *graph, spanset_problem *problem) {
    return graph != NULL && problem_of_network(network_kind_of(graph), problem);
}

uint32_t problems_posed_by(graph_kind kind) {
    uint32_t problems = 0;
    for (spanset_problem problem = 0; problem < PROBLEM_COUNT; problem++) {
        const problem_row *row = &problem_table[problem];
        const bool is_posed = row->posed_by == kind && row->network == SPANSET_NETWORK_NONE;
        problems |= is_posed ? PROBLEM_BIT(problem) : 0;
    }
    return problems;
}

uint32_t problems_with_bound(void) {
    uint32_t problems = 0;
    for (spanset_problem problem = 0; problem < PROBLEM_COUNT; problem++) {
        problems |= problem_takes_bound(problem) ? PROBLEM_BIT(problem) : 0;
    }
    return problems;
}

const char *problems_named(uint32_t problems, char text[PROBLEM_LIST_SIZE]) {
    size_t length = 0;
    text[0] = '\0';
    for (spanset_problem problem = 0; problem < PROBLEM_COUNT; problem++) {
        if ((problems & PROBLEM_BIT(problem)) != 0 && length < PROBLEM_LIST_SIZE) {
            const char *joint = problems >> problem == 1 ? " or " : ", ";
            length += (size_t)snprintf(text + length, PROBLEM_LIST_SIZE - length, "%s%s",
                                       length > 0 ? joint : "", problem_about(problem)->name);
        }
    }
    return text;
}

const char *spanset_outcome_name(spanset_outcome outcome) {
    static const char *const names[] = {"unknown", "feasible", "optimal", "infeasible",
                                        "unbounded"};
    return (size_t)outcome < COUNT_OF(names) ? names[outcome] : "invalid";
}

void spanset_tree_free(spanset_tree *tree) {
    free(tree->edges);
    *tree = (spanset_tree){0};
}

void spanset_flow_free(spanset_flow *flow) {
    numbers_free(&flow->amounts);
    *flow = (spanset_flow){0};
}
