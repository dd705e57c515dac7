/* How the local search is started, and which surrogate cost it follows. */
#include "solve/degree/solver.h"
#include "solve/degree/tuning.h"

#include <math.h>

static void set_penalties(swap_search *swaps, float penalty) {
    for (uint32_t vertex = 0; vertex < swaps->instance->vertex_count; vertex++) {
        swaps->surrogate.penalties[vertex] = penalty;
    }
}

static void follow_objective(swap_search *swaps) {
    const spanset_problem problem = swaps->instance->task.problem;
    swaps->surrogate.slope = problem == SPANSET_MBV ? MBV_SLOPE : 1;
    swaps->surrogate.shape = problem == SPANSET_MBV ? PENALTY_CONCAVE : PENALTY_STEP;
    set_penalties(swaps, problem == SPANSET_MBV   ? MBV_PENALTY
                         : problem == SPANSET_MDS ? MDS_PENALTY
                                                  : 0);
}

static void anneal_while_it_pays(degree_solver *solver, double hot, uint64_t work) {
    swaps_anneal(&solver->swaps, COLD, COLD,
                 work > LONGEST_FIRST_PASS ? work / COLD_PASS_DIVISOR : 0,
                 solver->run->lower_bound);
    int64_t before = 0;
    do {
        before = solver->swaps.best;
        swaps_anneal(&solver->swaps, hot, COLD, work, solver->run->lower_bound);
    } while (solver->swaps.best < before && !is_finished(solver));
}

spanset_status make_first_tree(degree_solver *solver, spanset_error *error) {
    swap_search *swaps = &solver->swaps;
    const tree_instance *instance = swaps->instance;
    if (solver->run->has_tree) {
        swaps_resume(swaps);
        return SPANSET_OK;
    }
    /* Vertices with few edges have the least choice, so theirs go first. */
    for (uint32_t edge = 0; edge < instance->edge_count; edge++) {
        const double u = instance_degree(instance, instance->edges[edge].u);
        const double v = instance_degree(instance, instance->edges[edge].v);
        swaps->edge_order[edge] = (ranked){1 / u + 1 / v, edge};
    }
    PASS(favour_long_paths(swaps, error));
    if (instance->task.problem != SPANSET_ML) {
        favour_hubs(swaps);
    }
    follow_objective(swaps);
    swaps_build(swaps, NULL);
    return SPANSET_OK;
}

void reduce_leaves(degree_solver *solver, uint64_t work) {
    solver->swaps.surrogate.slope = 1;
    set_penalties(&solver->swaps, 0);
    swaps_resume(&solver->swaps);
    anneal_while_it_pays(solver, FROZEN, work);
}

void reduce_leaves_around_branches(degree_solver *solver, uint64_t work) {
    swap_search *swaps = &solver->swaps;
    swaps->surrogate.slope = 1;
    swaps->surrogate.shape = PENALTY_LINEAR;
    for (uint32_t vertex = 0; vertex < swaps->instance->vertex_count; vertex++) {
        swaps->surrogate.penalties[vertex] = swaps->degrees[vertex] > 2 ? 0 : 1;
    }
    anneal_while_it_pays(solver, MILD, work);
}

void reduce_objective(degree_solver *solver, uint64_t work) {
    follow_objective(&solver->swaps);
    swaps_resume(&solver->swaps);
    anneal_while_it_pays(solver, solver->swaps.instance->task.problem == SPANSET_ML ? MILD : WARM,
                         work);
}

/* A penalty linear in the degree, and scaled by 1 - y. It has far fewer local optima than the
 * objective, since the point has as good as chosen the branch vertices. */
static void follow_point(degree_solver *solver, const double *point) {
    swap_search *swaps = &solver->swaps;
    follow_objective(swaps);
    swaps->surrogate.shape = PENALTY_LINEAR;
    swaps->surrogate.slope = swaps->instance->task.problem == SPANSET_MBV ? 0 : 1;
    for (uint32_t vertex = 0; vertex < swaps->instance->vertex_count; vertex++) {
        const uint32_t branch = solver->model.branch_column[vertex];
        swaps->surrogate.penalties[vertex] *= branch != NO_INDEX ? (float)(1 - point[branch]) : 1;
    }
}

static spanset_status build_from_point(swap_search *swaps, const lp_view *view,
                                       spanset_error *error) {
    const tree_instance *instance = swaps->instance;
    uint32_t *degree_caps = NULL;
    PASS(ALLOCATE(degree_caps, instance->vertex_count, error));
    for (uint32_t edge = 0; edge < instance->edge_count; edge++) {
        swaps->edge_order[edge] =
            (ranked){view->point[edge] * (1 + ROUNDING_NOISE * pcg32_unit(&swaps->random)), edge};
    }
    for (uint32_t vertex = 0; vertex < instance->vertex_count; vertex++) {
        double degree = 0;
        for (uint32_t at = instance->first[vertex]; at < instance->first[vertex + 1]; at++) {
            degree += view->point[instance->incident[at].edge];
        }
        degree_caps[vertex] = (uint32_t)fmax(2, degree + DEGREE_ROUNDING);
    }
    swaps_build(swaps, degree_caps);
    free(degree_caps);
    return SPANSET_OK;
}

static spanset_status anneal_near(degree_solver *solver, const lp_view *view, uint64_t work,
                                  spanset_error *error) {
    swap_search *swaps = &solver->swaps;
    const int64_t goal =
        view->bound > solver->run->lower_bound ? view->bound : solver->run->lower_bound;
    follow_point(solver, view->point);
    if (solver->model.form == COVERING) {
        swaps_resume(swaps);
    } else {
        PASS(build_from_point(swaps, view, error));
    }
    if (!view->integral || (double)swaps->value > view->objective + 0.5) {
        solver->attempts++;
        swaps_anneal(swaps, solver->model.form == COVERING ? COVERING_WARMTH : MILD, COLD, work / 2,
                     goal);
        follow_objective(swaps);
        swaps_anneal(swaps, MILD, COLD, work / 2, goal);
    }
    return SPANSET_OK;
}

/* Attempts grow longer, and together keep to a share of the work that the LP has done. */
spanset_status find_tree_near(void *user, const lp_view *view, int64_t *best,
                              spanset_error *error) {
    degree_solver *solver = user;
    swap_search *swaps = &solver->swaps;
    const double spare =
        HEURISTIC_SHARE * (double)view->work - (double)(swaps->work - solver->work_at_start);
    const double usual =
        ATTEMPT_WORK_PER_EDGE * swaps->instance->edge_count * (1 + sqrt(solver->attempts));
    const bool is_due = view->stalled && (view->integral || view->depth == 0);
    if (is_due || spare >= usual) {
        const double share = is_due && solver->model.form == COVERING ? COVERING_ATTEMPT_SCALE : 1;
        PASS(anneal_near(solver, view, (uint64_t)(usual * share), error));
    }
    *best = swaps->best;
    return SPANSET_OK;
}
