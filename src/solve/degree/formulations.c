/* Sets up one formulation, and hands it to branch-and-cut. */
#include "solve/degree/solver.h"
#include "solve/degree/tuning.h"

static spanset_status separate(void *user, const lp_view *view, spanset_error *error) {
    degree_solver *solver = user;
    degree_model *model = &solver->model;
    pcg32 *random = &solver->swaps.random;
    if (model->form == COVERING) {
        const uint32_t known = model->program.row_count;
        for (uint32_t tries = view->integral ? COVER_CALLS_IF_INTEGRAL : 1;
             tries > 0 && model->program.row_count == known; tries--) {
            PASS(separate_covers(model, view->point, random, error));
        }
        return SPANSET_OK;
    }
    PASS(separate_stars(model, view->point, error));
    PASS(model->form == DIRECTED ? separate_cuts(model, view->point, &solver->run->limit, error)
                                 : separate_clusters(model, view->point, random, error));
    if (model->instance->task.problem != SPANSET_ML &&
        (view->depth == 0 || pcg32_below(random, COVER_NODE_PERIOD) == 0)) {
        PASS(separate_covers(model, view->point, random, error));
    }
    return SPANSET_OK;
}

/* The covers that the fixed columns leave open are cheap to find, and save the LP many rounds. */
static spanset_status add_first_covers(degree_solver *solver, spanset_error *error) {
    program *rows = &solver->model.program;
    const uint32_t known = rows->row_count;
    double *point = NULL;
    PASS(ALLOCATE(point, rows->column_count, error));
    for (uint32_t index = 0; index < rows->column_count; index++) {
        point[index] = rows->values[index] == 1 ? 1 : 0;
    }
    const spanset_status status =
        separate_covers(&solver->model, point, &solver->swaps.random, error);
    for (uint32_t index = known; index < rows->row_count; index++) {
        rows->rows[index].flags |= ROW_AT_START;
    }
    free(point);
    return status;
}

/* The lemma on leaves stays out. The LP nearly always finds that bound by itself, and its duals
 * then show which edges and leaves a tree that meets it cannot have. */
static spanset_status add_branch_lemma(degree_solver *solver, spanset_error *error) {
    degree_model *model = &solver->model;
    for (uint32_t vertex = 0; vertex < model->instance->vertex_count; vertex++) {
        if (model->branch_column[vertex] != NO_INDEX) {
            program_term(&model->program, 1, model->branch_column[vertex]);
        }
    }
    return program_add_given(&model->program, solver->least_branches, solver->branch_lemma, error);
}

static void perturb(degree_solver *solver, uint32_t column_index, bool wanted) {
    const double size = COST_PERTURBATION / solver->model.instance->edge_count *
                        (0.5 + pcg32_unit(&solver->swaps.random));
    solver->model.program.columns[column_index].perturbation = (float)(wanted ? -size : size);
}

static void perturb_towards_best_tree(degree_solver *solver) {
    const swap_search *swaps = &solver->swaps;
    const degree_model *model = &solver->model;
    for (uint32_t edge = 0; model->form != COVERING && edge < model->instance->edge_count; edge++) {
        perturb(solver, edge, swaps->in_tree[edge]);
    }
    for (uint32_t vertex = 0; vertex < model->instance->vertex_count; vertex++) {
        const swap_vertex *at = &swaps->vertices[vertex];
        if (model->form == DIRECTED && at->parent != NO_INDEX) {
            perturb(solver, arc_column(model, at->edge, at->parent), true);
        } else if (model->form == COVERING && model->branch_column[vertex] != NO_INDEX) {
            perturb(solver, model->branch_column[vertex], swaps->degrees[vertex] > 2);
        }
    }
}

static spanset_status open_formulation(degree_solver *solver, formulation form,
                                       spanset_error *error) {
    PASS(degree_model_open(&solver->model, solver->run->instance, form, error));
    swaps_resume(&solver->swaps);
    swaps_reroot(&solver->swaps, solver->model.root);
    perturb_towards_best_tree(solver);
    solver->work_at_start = solver->swaps.work;
    return SPANSET_OK;
}

static spanset_status run_search(degree_solver *solver, uint64_t work, int64_t *bound,
                                 proof_writer *proof, spanset_error *error) {
    int64_t best = solver->swaps.best;
    const search_problem problem = {.model = &solver->model.program,
                                    .user = solver,
                                    .separate = separate,
                                    .find_tree = find_tree_near,
                                    .limit = solver->run->limit,
                                    .work_limit = work,
                                    .known_bound = solver->run->lower_bound,
                                    .is_partial = solver->model.form == COVERING};
    PASS(branch_and_cut(&problem, &best, bound, proof, error));
    solver->is_full = solver->model.program.is_full;
    return SPANSET_OK;
}

spanset_status search_formulation(degree_solver *solver, formulation form, uint64_t work,
                                  spanset_error *error) {
    spanset_status status = SPANSET_OK;
    degree_model *model = &solver->model;
    proof_writer proof = proof_fork(&solver->opening);
    int64_t bound = 0;
    if (is_finished(solver)) {
        return SPANSET_OK;
    }
    TRY(open_formulation(solver, form, error));
    TRY(reduce_at_cut_vertices(model, error));
    TRY(model->instance->task.problem != SPANSET_ML ? add_first_covers(solver, error) : SPANSET_OK);
    TRY(solver->least_branches > 0 ? add_branch_lemma(solver, error) : SPANSET_OK);
    TRY(run_search(solver, work, &bound, &proof, error));
    offer_proof(solver, bound, &proof);
done:
    degree_model_free(model);
    proof_free(&proof);
    return status;
}

spanset_status search_around_branches(degree_solver *solver, uint64_t work, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    degree_model *model = &solver->model;
    int64_t bound = 0;
    if (is_finished(solver)) {
        return SPANSET_OK;
    }
    TRY(open_formulation(solver, UNDIRECTED, error));
    for (uint32_t vertex = 0; vertex < model->instance->vertex_count; vertex++) {
        if (model->branch_column[vertex] != NO_INDEX) {
            model->program.values[model->branch_column[vertex]] =
                solver->swaps.degrees[vertex] > 2 ? 1 : 0;
        }
    }
    TRY(run_search(solver, work, &bound, NULL, error));
done:
    degree_model_free(model);
    return status;
}
