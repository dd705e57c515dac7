#include "solve/search/lp.h"

#include "base/memory.h"
#include "base/sort.h"
#include "solve/search/tuning.h"

#include <Clp_C_Interface.h>

#include <assert.h>
#include <float.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

enum {
    CLP_OPTIMAL = 0,
    CLP_INFEASIBLE = 1,
    CLP_ITERATION_LIMIT = 3,
    CLP_BASIC = 1,           /* a row's or column's status */
    CLP_OBJECTIVE_LIMIT = 1, /* the secondary status that qualifies CLP_INFEASIBLE */
    CLP_PERTURB_IF_STALLED = 100
};

static spanset_status note_new_rows(lp_relaxation *lp, spanset_error *error) {
    PASS(RESERVE(lp->holds_row, lp->holds_capacity, lp->model->row_count, error));
    for (; lp->known_rows < lp->model->row_count; lp->known_rows++) {
        lp->holds_row[lp->known_rows] = false;
    }
    return SPANSET_OK;
}

static uint32_t clp_columns(const lp_relaxation *lp) {
    return lp->column_count + lp->sparse.count;
}

typedef struct row_batch {
    double *lower;
    double *upper;
    CoinBigIndex *starts;
    int *columns;
    double *elements;
} row_batch;

static double pack_row(lp_relaxation *lp, uint32_t row_index, row_batch *batch, uint32_t slot) {
    const row *inequality = &lp->model->rows[row_index];
    int32_t largest = 1;
    for (uint32_t place = 0; place < inequality->term_count; place++) {
        const int32_t size = abs(inequality->terms[place].coefficient);
        largest = size > largest ? size : largest;
    }
    const double scale = largest > LARGEST_LP_ELEMENT ? ldexp(2, -ilogb(largest)) : 1;
    int64_t least = inequality->least;
    CoinBigIndex next = batch->starts[slot];
    for (uint32_t place = 0; place < inequality->term_count; place++) {
        const term entry = inequality->terms[place];
        if (lp->place_of_column[entry.column] == NO_INDEX) {
            assert(lp->model->values[entry.column] != COLUMN_FREE);
            least -= (int64_t)entry.coefficient * lp->model->values[entry.column];
        } else {
            batch->columns[next] = (int)lp->place_of_column[entry.column];
            batch->elements[next++] = scale * entry.coefficient;
        }
    }
    const uint32_t equation = equation_of_row(&lp->sparse, row_index);
    const CoinBigIndex start = batch->starts[slot];
    batch->lower[slot] = scale * (double)least;
    if (equation != NO_INDEX) {
        batch->columns[next] = (int)(lp->column_count + equation);
        batch->elements[next++] = -1;
    } else {
        next = start + (CoinBigIndex)sparsify_row(&lp->sparse, batch->columns + start,
                                                  batch->elements + start, (uint32_t)(next - start),
                                                  &batch->lower[slot]);
    }
    batch->starts[slot + 1] = next;
    batch->upper[slot] = (inequality->flags & ROW_EQUATION) != 0 || equation != NO_INDEX
                             ? batch->lower[slot]
                             : DBL_MAX;
    return scale;
}

static spanset_status add_rows(lp_relaxation *lp, const uint32_t *indices, uint32_t count,
                               spanset_error *error) {
    spanset_status status = SPANSET_OK;
    arena memory = {0};
    row_batch batch;
    uint64_t term_count = 0;
    for (uint32_t slot = 0; slot < count; slot++) {
        term_count += lp->model->rows[indices[slot]].term_count * SPARSIFY_GROWTH + 1;
    }
    ARENA_TAKE(&memory, batch.lower, count);
    ARENA_TAKE(&memory, batch.upper, count);
    ARENA_TAKE(&memory, batch.starts, count + 1);
    ARENA_TAKE(&memory, batch.columns, term_count);
    ARENA_TAKE(&memory, batch.elements, term_count);
    TRY(ARENA_STATUS(&memory, error));
    TRY(RESERVE(lp->rows, lp->row_capacity, lp->row_count + count, error));
    TRY(RESERVE(lp->duals, lp->dual_capacity, lp->row_count + count, error));
    for (uint32_t slot = 0; slot < count; slot++) {
        const double scale = pack_row(lp, indices[slot], &batch, slot);
        assert(!lp->holds_row[indices[slot]]);
        lp->holds_row[indices[slot]] = true;
        lp->duals[lp->row_count] = 0;
        lp->rows[lp->row_count++] = (lp_row){indices[slot], 0, scale};
    }
    if (count > 0) {
        Clp_addRows(lp->clp, (int)count, batch.lower, batch.upper, batch.starts, batch.columns,
                    batch.elements);
    }
done:
    arena_free(&memory);
    return status;
}

/* Starts a new Clp model, with the free columns and no rows. */
static spanset_status load_columns(lp_relaxation *lp, spanset_error *error) {
    const program *model = lp->model;
    double largest = 1;
    lp->column_count = lp->row_count = 0;
    lp->most_perturbation = 0;
    lp->fixed_cost = (double)model->constant;
    for (uint32_t index = 0; index < model->column_count; index++) {
        lp->place_of_column[index] = NO_INDEX;
        if (model->values[index] == COLUMN_FREE) {
            largest = fmax(largest, fabs((double)model->columns[index].cost));
            lp->place_of_column[index] = lp->column_count;
            lp->columns[lp->column_count++] = index;
        } else {
            lp->fixed_cost += (double)(model->columns[index].cost * model->values[index]);
            lp->point[index] = model->values[index];
        }
    }
    lp->cost_scale = largest > LARGEST_LP_COST ? ldexp(LARGEST_LP_COST, -ilogb(largest)) : 1;
    lp->largest_cost = largest * lp->cost_scale;
    CoinBigIndex *starts = NULL;
    sparsifier_free(&lp->sparse);
    PASS(sparsifier_open(&lp->sparse, model, lp->place_of_column, lp->column_count, error));
    PASS(ALLOCATE(starts, clp_columns(lp) + 1, error));
    memset(lp->range, 0, clp_columns(lp) * sizeof *lp->range);
    for (uint32_t place = 0; place < lp->column_count; place++) {
        const column *entry = &model->columns[lp->columns[place]];
        lp->range[place] = lp->cost_scale * ((double)entry->cost + entry->perturbation);
        lp->most_perturbation += fmax(0, entry->perturbation);
    }
    if (lp->clp != NULL) {
        Clp_deleteModel(lp->clp);
    }
    lp->clp = Clp_newModel();
    Clp_setLogLevel(lp->clp, 0);
    Clp_loadProblem(lp->clp, (int)clp_columns(lp), 0, starts, NULL, NULL, NULL, NULL, lp->range,
                    NULL, NULL);
    Clp_scaling(lp->clp, 0);
    free(starts);
    lp_set_values(lp, model->values);
    return SPANSET_OK;
}

spanset_status lp_open(lp_relaxation *lp, const program *model, deadline limit,
                       spanset_error *error) {
    spanset_status status = SPANSET_OK;
    uint32_t *permanent = NULL;
    uint32_t count = 0;
    *lp = (lp_relaxation){.model = model, .limit = limit};
    TRY(ALLOCATE(lp->columns, model->column_count, error));
    TRY(ALLOCATE(lp->place_of_column, model->column_count, error));
    TRY(ALLOCATE(lp->point, model->column_count, error));
    TRY(ALLOCATE(lp->range, (uint64_t)model->column_count + model->row_count, error));
    TRY(ALLOCATE(permanent, model->row_count, error));
    TRY(note_new_rows(lp, error));
    TRY(load_columns(lp, error));
    for (uint32_t index = 0; index < model->row_count; index++) {
        if ((model->rows[index].flags & (ROW_PERMANENT | ROW_AT_START)) != 0 &&
            row_can_fail(model, &model->rows[index])) {
            permanent[count++] = index;
        }
    }
    TRY(add_rows(lp, permanent, count, error));
done:
    free(permanent);
    return status;
}

void lp_free(lp_relaxation *lp) {
    if (lp->clp != NULL) {
        Clp_deleteModel(lp->clp);
    }
    sparsifier_free(&lp->sparse);
    free(lp->rows);
    free(lp->columns);
    free(lp->point);
    free(lp->duals);
    free(lp->range);
    free(lp->place_of_column);
    free(lp->holds_row);
    free(lp->saved_basis);
    *lp = (lp_relaxation){0};
}

void lp_set_values(lp_relaxation *lp, const int8_t *values) {
    for (uint32_t place = 0; place < lp->column_count; place++) {
        lp->range[place] = values[lp->columns[place]] == 1 ? 1 : 0;
    }
    memset(lp->range + lp->column_count, 0, lp->sparse.count * sizeof *lp->range);
    Clp_chgColumnLower(lp->clp, lp->range);
    for (uint32_t place = 0; place < lp->column_count; place++) {
        lp->range[place] = values[lp->columns[place]] == 0 ? 0 : 1;
    }
    for (uint32_t index = 0; index < lp->sparse.count; index++) {
        lp->range[lp->column_count + index] = lp->sparse.equations[index].capacity;
    }
    Clp_chgColumnUpper(lp->clp, lp->range);
}

/* Clp's own time limit counts the whole process, so the deadline is kept by running it in bursts
 * whose length depends on the LP's size alone. */
static int run_bursts(lp_relaxation *lp, uint32_t iteration_limit) {
    const uint32_t size = lp->row_count + lp->column_count +
                          (uint32_t)Clp_getNumElements(lp->clp) / ELEMENTS_PER_SIZE + 1;
    const uint32_t burst = SHORTEST_BURST + WORK_PER_BURST / size;
    uint64_t left = iteration_limit > 0 ? iteration_limit : ITERATIONS_PER_SIZE * (uint64_t)size;
    int status = CLP_ITERATION_LIMIT;
    while (status == CLP_ITERATION_LIMIT && left > 0) {
        const uint32_t allowed = left < burst ? (uint32_t)left : burst;
        Clp_setMaximumIterations(lp->clp, (int)allowed);
        Clp_setPerturbation(lp->clp, CLP_PERTURB_IF_STALLED);
        (void)Clp_dual(lp->clp, 0);
        status = Clp_status(lp->clp);
        lp->work += ((uint64_t)Clp_numberIterations(lp->clp) + ITERATIONS_PER_START) * size;
        left = deadline_passed(&lp->limit) ? 0 : left - allowed;
    }
    return status;
}

/* A degree row's multiplier includes what other rows took of it, which its slack's column shows. */
static double original_multiplier(const lp_relaxation *lp, const double *multipliers,
                                  uint32_t place) {
    const uint32_t equation = equation_of_row(&lp->sparse, lp->rows[place].row);
    if (equation == NO_INDEX) {
        return multipliers[place] * lp->rows[place].scale;
    }
    const CoinBigIndex start = Clp_getVectorStarts(lp->clp)[lp->column_count + equation];
    const int length = Clp_getVectorLengths(lp->clp)[lp->column_count + equation];
    const int *rows = Clp_getIndices(lp->clp) + start;
    const double *elements = Clp_getElements(lp->clp) + start;
    double total = 0;
    for (int index = 0; index < length; index++) {
        total -= multipliers[rows[index]] * elements[index];
    }
    return total;
}

lp_outcome lp_solve(lp_relaxation *lp, double cutoff, uint32_t iteration_limit) {
    Clp_setDualObjectiveLimit(
        lp->clp, fmin(DBL_MAX, (cutoff + lp->most_perturbation - lp->fixed_cost) * lp->cost_scale));
    const int status = run_bursts(lp, iteration_limit);
    const double *solution = Clp_getColSolution(lp->clp);
    const double *prices = Clp_getRowPrice(lp->clp);
    for (uint32_t place = 0; place < lp->column_count; place++) {
        lp->point[lp->columns[place]] = solution[place] < ROUNDOFF       ? 0
                                        : solution[place] > 1 - ROUNDOFF ? 1
                                                                         : solution[place];
    }
    for (uint32_t place = 0; place < lp->row_count; place++) {
        lp->duals[place] = original_multiplier(lp, prices, place) / lp->cost_scale;
    }
    lp->objective = Clp_objectiveValue(lp->clp) / lp->cost_scale + lp->fixed_cost;
    for (uint32_t place = 0; place < lp->column_count; place++) {
        lp->objective -= lp->model->columns[lp->columns[place]].perturbation * solution[place];
    }
    if (status == CLP_OPTIMAL) {
        lp->outcome = lp->objective > cutoff ? LP_CUT_OFF : LP_OPTIMAL;
    } else if (status == CLP_INFEASIBLE) {
        const bool limited =
            Clp_secondaryStatus(lp->clp) == CLP_OBJECTIVE_LIMIT && lp->objective > cutoff;
        lp->outcome = limited ? LP_CUT_OFF : LP_INFEASIBLE;
    } else {
        lp->outcome = LP_STOPPED;
    }
    return lp->outcome;
}

spanset_status lp_solve_elastic(lp_relaxation *lp, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    const uint32_t count = 2 * lp->row_count;
    arena memory = {0};
    CoinBigIndex *starts = arena_array(&memory, count + 1, sizeof *starts);
    int *indices = arena_array(&memory, count, sizeof *indices);
    double *signs = arena_array(&memory, count, sizeof *signs);
    double *prices = arena_array(&memory, count, sizeof *prices);
    TRY(ARENA_STATUS(&memory, error));
    for (uint32_t slot = 0; slot < count; slot++) {
        starts[slot + 1] = (CoinBigIndex)slot + 1;
        indices[slot] = (int)slot / 2;
        signs[slot] = slot % 2 == 0 ? 1 : -1;
        prices[slot] = ELASTIC_PRICE * lp->largest_cost;
    }
    Clp_addColumns(lp->clp, (int)count, NULL, NULL, prices, starts, indices, signs);
    lp_solve(lp, HUGE_VAL, 0);
    for (uint32_t slot = 0; slot < count; slot++) {
        indices[slot] = (int)(clp_columns(lp) + slot);
        if (lp->outcome == LP_OPTIMAL &&
            Clp_getColSolution(lp->clp)[indices[slot]] > INTEGRALITY_TOLERANCE) {
            lp->outcome = LP_CUT_OFF;
        }
    }
    Clp_deleteColumns(lp->clp, (int)count, indices);
done:
    arena_free(&memory);
    return status;
}

const double *lp_duals(const lp_relaxation *lp) {
    return lp->duals;
}

bool lp_ray(const lp_relaxation *lp, double *ray) {
    double *found = Clp_infeasibilityRay(lp->clp);
    if (found == NULL) {
        return false;
    }
    for (uint32_t place = 0; place < lp->row_count; place++) {
        ray[place] = original_multiplier(lp, found, place);
    }
    Clp_freeRay(lp->clp, found);
    return true;
}

/* The distance by which the row cuts off the point, or 0 if it hardly does. */
static double efficacy(const row *inequality, const double *point) {
    const double slack = row_slack(inequality, point);
    const double violation = (inequality->flags & ROW_EQUATION) != 0 ? fabs(slack) : -slack;
    if (violation < LEAST_CUT_VIOLATION) {
        return 0;
    }
    double norm = 1e-9;
    for (uint32_t place = 0; place < inequality->term_count; place++) {
        norm += (double)inequality->terms[place].coefficient * inequality->terms[place].coefficient;
    }
    const double distance = violation / sqrt(norm);
    return distance > LEAST_CUT_VIOLATION ? distance : 0;
}

spanset_status lp_add_violated(lp_relaxation *lp, uint32_t most, uint32_t *added,
                               spanset_error *error) {
    spanset_status status = SPANSET_OK;
    arena memory = {0};
    const program *model = lp->model;
    ranked *candidates = arena_array(&memory, model->row_count, sizeof *candidates);
    uint32_t *chosen = arena_array(&memory, model->row_count, sizeof *chosen);
    uint32_t count = 0;
    *added = 0;
    TRY(ARENA_STATUS(&memory, error));
    TRY(note_new_rows(lp, error));
    for (uint32_t index = 0; index < model->row_count; index++) {
        const double distance = lp->holds_row[index] ? 0 : efficacy(&model->rows[index], lp->point);
        if (distance > 0) {
            candidates[count++] = (ranked){distance, index};
        }
    }
    rank_descending(candidates, count);
    for (; *added < count && *added < most; ++*added) {
        chosen[*added] = candidates[*added].index;
    }
    TRY(add_rows(lp, chosen, *added, error));
done:
    arena_free(&memory);
    return status;
}

spanset_status lp_drop_idle(lp_relaxation *lp, uint32_t patience, spanset_error *error) {
    int *dropped = NULL;
    int count = 0;
    uint32_t kept = 0;
    PASS(ALLOCATE(dropped, lp->row_count, error));
    for (uint32_t place = 0; place < lp->row_count; place++) {
        lp_row entry = lp->rows[place];
        entry.idle_solves =
            Clp_getRowStatus(lp->clp, (int)place) == CLP_BASIC ? entry.idle_solves + 1 : 0;
        if (entry.idle_solves > patience &&
            (lp->model->rows[entry.row].flags & ROW_PERMANENT) == 0) {
            lp->holds_row[entry.row] = false;
            dropped[count++] = (int)place;
        } else {
            lp->duals[kept] = lp->duals[place];
            lp->rows[kept++] = entry;
        }
    }
    lp->row_count = kept;
    if (count > 0) {
        Clp_deleteRows(lp->clp, count, dropped);
    }
    free(dropped);
    return SPANSET_OK;
}

spanset_status lp_save_basis(lp_relaxation *lp, spanset_error *error) {
    const size_t size = (size_t)clp_columns(lp) + lp->row_count;
    PASS(RESERVE(lp->saved_basis, lp->saved_capacity, size, error));
    memcpy(lp->saved_basis, Clp_statusArray(lp->clp), size);
    return SPANSET_OK;
}

void lp_restore_basis(lp_relaxation *lp) {
    assert(lp->saved_capacity >= (size_t)clp_columns(lp) + lp->row_count);
    Clp_copyinStatus(lp->clp, lp->saved_basis);
}

spanset_status lp_drop_fixed(lp_relaxation *lp, spanset_error *error) {
    uint32_t *rows = NULL;
    uint32_t row_count = 0;
    size_t kept = 0;
    PASS(lp_save_basis(lp, error));
    PASS(ALLOCATE(rows, lp->row_count, error));
    /* The basis may lose members here; Clp fills it up with slacks. */
    for (uint32_t place = 0; place < lp->column_count; place++) {
        if (lp->model->values[lp->columns[place]] == COLUMN_FREE) {
            lp->saved_basis[kept++] = lp->saved_basis[place];
        }
    }
    for (uint32_t index = 0; index < lp->sparse.count; index++) {
        if (row_can_fail(lp->model, &lp->model->rows[lp->sparse.equations[index].row])) {
            lp->saved_basis[kept++] = lp->saved_basis[lp->column_count + index];
        }
    }
    for (uint32_t place = 0; place < lp->row_count; place++) {
        const uint32_t index = lp->rows[place].row;
        lp->holds_row[index] = false;
        if (row_can_fail(lp->model, &lp->model->rows[index])) {
            lp->saved_basis[kept++] = lp->saved_basis[clp_columns(lp) + place];
            rows[row_count++] = index;
        }
    }
    spanset_status status = SPANSET_OK;
    TRY(load_columns(lp, error));
    TRY(add_rows(lp, rows, row_count, error));
    lp_restore_basis(lp);
done:
    free(rows);
    return status;
}
