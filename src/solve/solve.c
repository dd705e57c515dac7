/* Runs a method, and lets nothing out that the checker has not accepted. */
#include "base/context.h"
#include "base/memory.h"
#include "base/sort.h"
#include "graph/validate.h"
#include "solve/flow/flow_case.h"
#include "solve/heuristics/shared/search.h"
#include "solve/plain_bounds.h"
#include "solve/solution.h"

#include <stdlib.h>

static spanset_status refuse_problem(const method *chosen, spanset_problem problem,
                                     spanset_error *error) {
    text_buffer others = {0};
    const spanset_method *other = NULL;
    for (size_t index = 0; (other = spanset_method_at(index)) != NULL; index++) {
        if ((other->problems & SOLVES(problem)) != 0) {
            text_printf(&others, "%s%s", others.length > 0 ? ", " : "", other->name);
        }
    }
    spanset_status status = text_status(&others, error);
    if (status == SPANSET_OK) {
        status = FAIL(error, SPANSET_BAD_INPUT, "method %s does not solve %s; these do: %s",
                      chosen->about.name, spanset_problem_name(problem), text_string(&others));
    }
    text_free(&others);
    return status;
}

static spanset_status read_options(const spanset_solve_options *options, const method **chosen,
                                   key_value *values, spanset_error *error) {
    if (options == NULL) {
        return FAIL(error, SPANSET_BAD_INPUT, "solving needs options, which name the task");
    }
    PASS(spanset_task_validate(options->task, error));
    if (!(options->time_limit >= 0)) {
        return FAIL(error, SPANSET_BAD_INPUT, "the time limit must be 0, for none, or more");
    }
    PASS(method_find(options->method, chosen, error));
    const spanset_method *about = &(*chosen)->about;
    if ((about->problems & SOLVES(options->task.problem)) == 0) {
        return refuse_problem(*chosen, options->task.problem, error);
    }
    return keys_read(about->name, about->keys, about->key_count, options->settings,
                     options->setting_count, values, error);
}

spanset_status spanset_solve_validate(const spanset_solve_options *options, spanset_error *error) {
    const method *chosen = NULL;
    key_value values[METHOD_MAX_KEYS];
    return read_options(options, &chosen, values, error);
}

static spanset_status run_method(const method *chosen, const case_file *file, method_run *run,
                                 spanset_error *error) {
    const tree_instance *instance = &file->instance;
    const confirmed_claims *earlier = &file->earlier;
    bool connected = false;
    PASS(instance_is_connected(instance, &connected, error));
    if (!connected) {
        return prove_plain_bound(run, error);
    }
    if (instance->vertex_count <= 2) {
        return solve_tiny(run, error);
    }
    if (chosen == &exact_method) {
        if (earlier->result.outcome == SPANSET_OPTIMAL ||
            earlier->result.outcome == SPANSET_INFEASIBLE) {
            return SPANSET_OK;
        }
        run->has_tree = earlier->result.has_value;
        for (size_t index = 0; index < earlier->tree.edge_count; index++) {
            const spanset_edge ends = earlier->tree.edges[index];
            run->tree[index] = instance_find_edge(instance, ends.u, ends.v);
        }
    }
    return chosen->solve != NULL ? chosen->solve(run, error)
                                 : search_run(run, chosen->search, error);
}

static spanset_status tree_of_run(method_run *run, spanset_tree *tree, spanset_error *error) {
    const size_t count = run->has_tree ? run->instance->vertex_count - 1 : 0;
    PASS(ALLOCATE(tree->edges, count, error));
    sort_ascending(run->tree, count);
    for (; tree->edge_count < count; tree->edge_count++) {
        tree->edges[tree->edge_count] = run->instance->edges[run->tree[tree->edge_count]];
    }
    return SPANSET_OK;
}

/* A proof that the checker refuses is a fault of ours, but the tree is still worth keeping. */
static spanset_status conclude_run(const case_file *file, const spanset_tree *tree, method_run *run,
                                   spanset_solution *solution, spanset_error *error) {
    if (proof_bytes(&run->proof) > 0) {
        const spanset_status status = case_conclude(file, tree, run, solution, error);
        if (status != SPANSET_REJECTED) {
            return status;
        }
        context_warn(run->limit.context, "%s; this is a fault in spanset, and the proof is dropped",
                     error->message);
    }
    PASS(prove_plain_bound(run, error));
    return case_conclude(file, tree, run, solution, error);
}

spanset_status spanset_solve(const spanset_graph *graph, const spanset_solve_options *options,
                             const spanset_context *context, spanset_solution *solution,
                             spanset_error *error) {
    spanset_status status = SPANSET_OK;
    const method *chosen = NULL;
    key_value values[METHOD_MAX_KEYS];
    case_file file = {0};
    spanset_tree tree = {0};
    *solution = (spanset_solution){0};
    PASS(read_options(options, &chosen, values, error));
    if (problem_is_of_flows(options->task.problem)) {
        return flow_solve(graph, options, context, solution, error);
    }
    method_run run = {.instance = &file.instance,
                      .values = values,
                      .seed = options->seed,
                      .limit = deadline_after(options->time_limit, context)};
    TRY(case_open(&file, graph, options->task, options->previous, error));
    TRY(ALLOCATE(run.tree, file.instance.vertex_count, error));

    const double start = thread_seconds();
    TRY(run_method(chosen, &file, &run, error));
    const double seconds = thread_seconds() - start;
    TRY(proof_status(&run.proof, error));
    TRY(tree_of_run(&run, &tree, error));
    TRY(conclude_run(&file, run.has_tree ? &tree : NULL, &run, solution, error));
    solution->solve_seconds = seconds;
done:
    spanset_tree_free(&tree);
    proof_free(&run.proof);
    free(run.tree);
    case_free(&file);
    return status;
}

spanset_status spanset_adopt_tree(const spanset_graph *graph, spanset_task task,
                                  const spanset_tree *tree, const spanset_certificate *previous,
                                  spanset_solution *solution, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    case_file file = {0};
    method_run run = {.instance = &file.instance};
    *solution = (spanset_solution){0};
    TRY(tree_validate(tree, error));
    TRY(case_open(&file, graph, task, previous, error));
    TRY(prove_plain_bound(&run, error));
    TRY(case_conclude(&file, tree, &run, solution, error));
done:
    proof_free(&run.proof);
    case_free(&file);
    return status;
}
