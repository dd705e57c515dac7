/* MBV, MDS and ML: local search for the tree, and ever more costly LPs for the bound. */
#include "solve/degree/solver.h"
#include "solve/degree/tuning.h"
#include "solve/exact.h"

#include <assert.h>
#include <math.h>
#include <string.h>

void offer_proof(degree_solver *solver, int64_t bound, proof_writer *proof) {
    method_run *run = solver->run;
    if (proof_bytes(&run->proof) == 0 || bound > run->lower_bound) {
        proof_replace(&run->proof, proof);
        run->lower_bound = bound;
    }
    proof_free(proof);
}

static uint64_t first_swap_work(const tree_instance *instance) {
    const double cycles = instance->edge_count - instance->vertex_count + 1;
    return (uint64_t)fmin(SWAP_WORK_PER_CYCLE * cycles * sqrt(instance->edge_count),
                          MOST_FIRST_SWAP_WORK);
}

static uint64_t first_lp_work(const tree_instance *instance) {
    return LEAST_LP_WORK +
           LP_WORK_PER_M_SQUARED * (uint64_t)instance->edge_count * instance->edge_count;
}

/* If the graph has a Hamiltonian path, the greedy tree is seldom far from one. */
static bool has_few_leaves(const swap_search *swaps) {
    uint32_t leaves = 0;
    for (uint32_t vertex = 0; vertex < swaps->instance->vertex_count; vertex++) {
        leaves += swaps->degrees[vertex] == 1 ? 1 : 0;
    }
    return leaves <= FEW_LEAVES + swaps->instance->vertex_count / VERTICES_PER_LEAF;
}

/* Where there may be a Hamiltonian path, which is best for all three problems, fewest leaves comes
 * first: it has the smoothest cost. */
static spanset_status start(degree_solver *solver, spanset_error *error) {
    const tree_instance *instance = solver->run->instance;
    const bool counts_leaves = instance->task.problem == SPANSET_ML;
    const uint64_t work = first_swap_work(instance);
    PASS(swaps_open(&solver->swaps, solver->run, error));
    PASS(prove_pendant_bound(solver, error));
    PASS(make_first_tree(solver, error));
    const bool may_have_path = solver->run->lower_bound <= (counts_leaves ? 2 : 0) &&
                               !solver->proves_lemma && has_few_leaves(&solver->swaps);
    reduce_leaves(solver, may_have_path ? PATH_WORK_FACTOR * work : counts_leaves ? work : 0);
    if (!counts_leaves && !is_finished(solver)) {
        reduce_objective(solver, work);
    }
    return SPANSET_OK;
}

/* Covers alone settle MBV where a few vertices of high degree decide it, and at a tiny fraction of
 * the cost. */
static spanset_status try_covering(degree_solver *solver, spanset_error *error) {
    const tree_instance *instance = solver->run->instance;
    if (instance->task.problem != SPANSET_MBV ||
        instance->edge_count < COVERING_DENSITY * instance->vertex_count) {
        return SPANSET_OK;
    }
    for (uint32_t round = 0; round < COVERING_ROUNDS; round++) {
        PASS(search_formulation(solver, COVERING, first_lp_work(instance) / COVERING_WORK_DIVISOR,
                                error));
        if (solver->swaps.best >
            solver->run->lower_bound + 1 + solver->run->lower_bound / COVERING_GAP_DIVISOR) {
            break;
        }
    }
    return SPANSET_OK;
}

/* Arcs give the better bound for the better price where the graph is nearly a tree. */
static double share_for_directed(const tree_instance *instance) {
    const double surplus = (double)instance->edge_count / instance->vertex_count - 1;
    return fmin(MOST_DIRECTED_SHARE, 1 / (1 + DIRECTED_DECAY * surplus * surplus));
}

/* Neither formulation is better on all graphs, and a search that restarts from a better tree often
 * ends at once. So they take turns, with ever more work. */
static spanset_status search_in_turns(degree_solver *solver, spanset_error *error) {
    const double least_work = (double)first_lp_work(solver->run->instance);
    const double directed_share = share_for_directed(solver->run->instance);
    double round_work = FIRST_ROUND_FACTOR * least_work;
    for (uint32_t turn = 0; !is_finished(solver) && !solver->is_full; turn++) {
        const bool is_directed = turn % 2 == 1;
        const double work = round_work * (is_directed ? directed_share : 1 - directed_share);
        if (turn > 0) {
            reduce_objective(solver,
                             (uint64_t)(round_work * (1 - directed_share) / LP_WORK_PER_SWAP_WORK));
        }
        /* A search finishes its root whatever that costs, so a small share waits until it grows. */
        if (work >= least_work) {
            PASS(search_formulation(solver, is_directed ? DIRECTED : UNDIRECTED, (uint64_t)work,
                                    error));
        }
        round_work = fmin(is_directed ? ROUND_GROWTH * round_work : round_work, MOST_ROUND_WORK);
    }
    return SPANSET_OK;
}

/* The part's proof refutes the assumption that its objective is below its bound. */
static proof_row write_lemma(const method_run *part, proof_writer *proof) {
    proof_begin_assumption(proof);
    for (uint32_t vertex = 0; vertex < part->instance->vertex_count; vertex++) {
        if (part->instance->task.problem == SPANSET_ML) {
            proof_add_term(proof, -1, leaf_variable(vertex));
        } else if (instance_degree(part->instance, vertex) > 2) {
            proof_add_term(proof, -1, branch_variable(vertex));
        }
    }
    const proof_row lemma = proof_end_assumption(proof, 1 - part->lower_bound);
    proof_join(proof, &part->proof);
    return lemma;
}

/* Solves ML or MBV for a while, from `tree` and into it, and adds its bound to the opening. */
static spanset_status prove_lemma(degree_solver *whole, spanset_problem problem, uint32_t *tree,
                                  int64_t *bound, proof_row *lemma, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    tree_instance instance = *whole->run->instance;
    instance.task.problem = problem;
    method_run part = {.instance = &instance,
                       .seed = whole->run->seed,
                       .limit = whole->run->limit,
                       .tree = tree,
                       .has_tree = true};
    degree_solver solver = {
        .run = &part, .opening = proof_fork_lemma(&whole->opening), .proves_lemma = true};
    TRY(start(&solver, error));
    TRY(try_covering(&solver, error));
    TRY(search_formulation(&solver, UNDIRECTED, first_lp_work(&instance), error));
    swaps_load(&whole->swaps, tree);
    if (problem == SPANSET_MBV) {
        reduce_leaves_around_branches(whole, first_swap_work(&instance));
        /* If this part's gap is all that is left, it is best closed here. */
        if (whole->swaps.best == whole->least_leaves + 2 * solver.swaps.best - 2) {
            TRY(search_in_turns(&solver, error));
        }
    }
    *lemma = write_lemma(&part, &whole->opening);
    *bound = part.lower_bound;
done:
    swaps_free(&solver.swaps);
    proof_free(&part.proof);
    return status;
}

static spanset_status add_up_lemmas(degree_solver *solver, proof_row leaf_lemma,
                                    spanset_error *error) {
    proof_writer proof = proof_fork(&solver->opening);
    proof_cite(&proof, 1, proof.supposition);
    proof_cite(&proof, 1, leaf_lemma);
    proof_cite(&proof, 2, solver->branch_lemma);
    proof_refute(&proof, OVER_BOX);
    const spanset_status status = proof_status(&proof, error);
    offer_proof(solver, solver->least_leaves + 2 * solver->least_branches - 2, &proof);
    return status;
}

/* MDS is leaves + 2 branches - 2, and both parts are easier than the sum. Their bounds, each
 * rounded up by itself, often add up to the optimum, which then branches where the tree of MBV
 * does. */
static spanset_status solve_parts(degree_solver *solver, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    const tree_instance *instance = solver->run->instance;
    proof_row leaf_lemma = {0};
    uint32_t *tree = NULL;
    TRY(ALLOCATE(tree, instance->vertex_count, error));
    memcpy(tree, solver->run->tree, (instance->vertex_count - 1) * sizeof *tree);
    TRY(prove_lemma(solver, SPANSET_ML, tree, &solver->least_leaves, &leaf_lemma, error));
    TRY(prove_lemma(solver, SPANSET_MBV, tree, &solver->least_branches, &solver->branch_lemma,
                    error));

    proof_free(&solver->run->proof); /* it was forked before the lemmas */
    TRY(prove_pendant_bound(solver, error));
    TRY(add_up_lemmas(solver, leaf_lemma, error));
    TRY(search_around_branches(solver, first_lp_work(instance), error));
done:
    free(tree);
    return status;
}

spanset_status degree_solve(method_run *run, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    const tree_instance *instance = run->instance;
    degree_solver solver = {.run = run};
    proof_set_root(&solver.opening, choose_root(instance));
    TRY(start(&solver, error));
    if (instance->edge_count <= MOST_EDGES_FOR_LP && !is_finished(&solver)) {
        TRY(instance->task.problem == SPANSET_MDS ? solve_parts(&solver, error) : SPANSET_OK);
        TRY(try_covering(&solver, error));
        TRY(search_in_turns(&solver, error));
    }
    assert(run->has_tree && run->lower_bound <= solver.swaps.best);
    proof_join(&solver.opening, &run->proof);
    proof_replace(&run->proof, &solver.opening);
done:
    proof_free(&solver.opening);
    swaps_free(&solver.swaps);
    return status;
}
