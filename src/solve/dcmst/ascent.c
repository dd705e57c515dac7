#include "solve/dcmst/ascent.h"

#include "solve/dcmst/witness.h"
#include "solve/search/sums.h"

#include <assert.h>
#include <math.h>
#include <string.h>

static const tree_instance *instance_of(const ascent *dual) {
    return dual->prices.instance;
}

static void copy_penalties(const ascent *dual, int64_t *to, const int64_t *from) {
    memcpy(to, from, instance_of(dual)->vertex_count * sizeof *to);
}

static int64_t value_of_tree(const ascent *dual) {
    return dual->core.tree.total - penalties_offset(&dual->prices);
}

int64_t ascent_bound(const ascent *dual) {
    return dual->impossible ? BOUND_INFEASIBLE : divide_up(dual->value, dual->prices.scale);
}

static double share_violated(ascent *dual) {
    const tree_instance *instance = instance_of(dual);
    uint32_t count = 0;
    kruskal_degrees(&dual->core.tree.forest, dual->degrees);
    for (uint32_t vertex = 0; vertex < instance->vertex_count; vertex++) {
        count += dual->degrees[vertex] > instance->bounds[vertex] ? 1 : 0;
    }
    return (double)count / instance->vertex_count;
}

/* A penalty changes the tree once it reaches an edge's reduced cost, so those give the scale. A few
 * may be huge, which rules out their mean. Loose bounds need only small penalties. */
static spanset_status choose_first_step(ascent *dual, spanset_error *error) {
    const size_t count = (size_t)instance_of(dual)->vertex_count * CANDIDATE_COUNT;
    edge_list *sorted = &dual->preferred;
    for (const candidate_edge *candidates = dual->core.candidates;
         candidates < dual->core.candidates + count; candidates++) {
        if (candidates->link.edge != NO_INDEX && candidates->reduced_cost >= 1) {
            PASS(edge_list_add(sorted, (int64_t)candidates->reduced_cost, candidates->link.edge,
                               error));
        }
    }
    edge_list_sort(sorted);
    const int64_t median =
        sorted->count > 0 ? sorted->items[sorted->count / 2].key : dual->prices.scale;
    const double share = fmin(fmax(share_violated(dual), LEAST_FIRST_STEP), MOST_FIRST_STEP);
    dual->first_step = fmax(share * (double)median, 1);
    return SPANSET_OK;
}

spanset_status ascent_open(ascent *dual, const tree_instance *instance, spanset_error *error) {
    *dual = (ascent){0};
    penalties_open(&dual->prices, instance, &dual->memory);
    ARENA_TAKE(&dual->memory, dual->unrounded, instance->vertex_count);
    ARENA_TAKE(&dual->memory, dual->direction, instance->vertex_count);
    ARENA_TAKE(&dual->memory, dual->degrees, instance->vertex_count);
    ARENA_TAKE(&dual->memory, dual->uses, instance->edge_count);
    ARENA_TAKE(&dual->memory, dual->best_of_round, instance->vertex_count);
    ARENA_TAKE(&dual->memory, dual->best, instance->vertex_count);
    PASS(ARENA_STATUS(&dual->memory, error));
    PASS(core_open(&dual->core, instance, error));
    PASS(core_price(&dual->core, &dual->prices, error));
    dual->value = value_of_tree(dual);
    return choose_first_step(dual, error);
}

void ascent_free(ascent *dual) {
    core_free(&dual->core);
    edge_list_free(&dual->preferred);
    arena_free(&dual->memory);
}

/* Moves each penalty with its vertex's excess in the core's tree, smoothed over recent trees. */
static void take_step(ascent *dual) {
    const tree_instance *instance = instance_of(dual);
    kruskal_degrees(&dual->core.tree.forest, dual->degrees);
    for (uint32_t vertex = 0; vertex < instance->vertex_count; vertex++) {
        const double excess = (double)dual->degrees[vertex] - instance->bounds[vertex];
        const double direction = MOMENTUM * dual->direction[vertex] + (1 - MOMENTUM) * excess;
        const double unrounded = dual->unrounded[vertex] + dual->step * direction;
        dual->direction[vertex] = unrounded > 0 ? direction : 0;
        dual->unrounded[vertex] = unrounded > 0 ? fmin(unrounded, (double)dual->prices.largest) : 0;
        dual->prices.of_vertex[vertex] = (int64_t)(dual->unrounded[vertex] + 0.5);
        assert(dual->prices.of_vertex[vertex] >= 0);
    }
}

/* Leaves the best penalties that it met, and returns their bound on the core. */
static int64_t ascend_on_core(ascent *dual, const primal_heuristic *primal) {
    const min_tree *tree = &dual->core.tree;
    int64_t best = INT64_MIN;
    for (uint32_t step = 0; step < STEPS_IN_ROUND; step++) {
        take_step(dual);
        core_span(&dual->core, &dual->prices);
        dual->work += dual->core.list.count + tree->forest.size;
        for (uint32_t index = 0; index < tree->forest.size; index++) {
            dual->uses[tree->forest.edges[index]]++;
        }
        const int64_t value = value_of_tree(dual);
        if (value > best) {
            best = value;
            copy_penalties(dual, dual->best_of_round, dual->prices.of_vertex);
        }
        if (divide_up(best, dual->prices.scale) >= primal_bound(primal) ||
            deadline_passed(&primal->chains.limit)) {
            break;
        }
    }
    copy_penalties(dual, dual->prices.of_vertex, dual->best_of_round);
    return best;
}

/* If no tree keeps the bounds, the penalties grow for ever where those are too tight. */
static spanset_status suspect_no_tree(ascent *dual, double share, const deadline *limit,
                                      spanset_error *error) {
    const tree_instance *instance = instance_of(dual);
    penalties set = {.instance = instance, .of_vertex = dual->best_of_round};
    double largest = 0;
    for (uint32_t vertex = 0; vertex < instance->vertex_count; vertex++) {
        largest = fmax(largest, dual->unrounded[vertex]);
    }
    for (uint32_t vertex = 0; vertex < instance->vertex_count; vertex++) {
        set.of_vertex[vertex] =
            can_exceed_bound(instance, vertex) && dual->unrounded[vertex] >= share * largest;
    }
    PASS(find_witness(&dual->core, &set, dual->degrees, limit, &dual->impossible, error));
    if (dual->impossible) {
        dual->prices.scale = 0;
        copy_penalties(dual, dual->prices.of_vertex, set.of_vertex);
    }
    return dual->impossible || deadline_passed(limit)
               ? SPANSET_OK
               : core_price(&dual->core, &dual->prices, error);
}

/* The edges that most of the round's trees held go first: on average, those trees keep the bounds.
 * By cost alone, a full vertex would lose its costliest edge, which may be hard to replace. */
static spanset_status look_for_tree(ascent *dual, primal_heuristic *primal, uint64_t work,
                                    spanset_error *error) {
    const edge_list *list = &dual->core.list;
    dual->preferred.count = 0;
    for (const keyed_edge *item = list->items; item < list->items + list->count; item++) {
        PASS(edge_list_add(&dual->preferred, -dual->uses[item->edge], item->edge, error));
        dual->uses[item->edge] /= 2;
    }
    edge_list_sort(&dual->preferred);
    PASS(primal_build(primal, &dual->preferred, work, error));
    /* With a tree that keeps the bounds in it, the core's bound cannot grow for ever. */
    for (uint32_t index = 0; index + 1 < instance_of(dual)->vertex_count; index++) {
        PASS(core_keep(&dual->core, primal->best[index], error));
    }
    return SPANSET_OK;
}

static void return_to_best(ascent *dual) {
    copy_penalties(dual, dual->prices.of_vertex, dual->best);
    for (uint32_t vertex = 0; vertex < instance_of(dual)->vertex_count; vertex++) {
        dual->unrounded[vertex] = (double)dual->best[vertex];
        dual->direction[vertex] = 0;
    }
    core_span(&dual->core, &dual->prices);
}

static spanset_status run_round(ascent *dual, primal_heuristic *primal, step_schedule schedule,
                                spanset_error *error) {
    const uint64_t work_before = dual->work;
    const int64_t on_core = ascend_on_core(dual, primal);
    dual->core.entry_limit = ENTRY_STEPS * dual->step;
    PASS(core_price(&dual->core, &dual->prices, error));
    const int64_t value = value_of_tree(dual);
    assert(value <= on_core); /* pricing can only find a cheaper tree */
    /* Gains that are small beside the step are noise, which only a shorter step removes. */
    const double noise = dual->step * instance_of(dual)->vertex_count * schedule.least_gain;
    const double gain = (double)(value - dual->value);
    const double core_gain = (double)(on_core - dual->value);
    dual->step *= gain > CLEAR_GAIN * noise && gain > core_gain / 2 ? STEP_GROWTH
                  : gain > noise                                    ? 1
                                                                    : schedule.decay;
    if (value > dual->value) {
        dual->value = value;
        copy_penalties(dual, dual->best, dual->prices.of_vertex);
    }
    PASS(look_for_tree(dual, primal, (dual->work - work_before) / ASCENT_WORK_PER_STEP, error));
    if (core_gain < -noise) {
        return_to_best(dual);
    }
    return SPANSET_OK;
}

static bool is_open(const ascent *dual, const primal_heuristic *primal) {
    return ascent_bound(dual) < primal_bound(primal) && !deadline_passed(&primal->chains.limit);
}

/* While there is no tree within the bounds: tries to prove that there is none, and to find one. */
static spanset_status settle_existence(ascent *dual, primal_heuristic *primal, uint32_t attempt,
                                       spanset_error *error) {
    const double share = attempt % 2 == 0 ? WIDE_SUSPECT_SHARE : NARROW_SUSPECT_SHARE;
    PASS(suspect_no_tree(dual, share, &primal->chains.limit, error));
    if (is_open(dual, primal) && attempt >= ATTEMPTS_BEFORE_REPAIR) {
        primal_polish(primal, BOUND_INFEASIBLE - 1, REPAIR_WORK * dual->work);
    }
    return SPANSET_OK;
}

spanset_status ascent_run(ascent *dual, primal_heuristic *primal, step_schedule schedule,
                          spanset_error *error) {
    const double last_step = fmax(LAST_STEP_SHARE * dual->first_step, LEAST_STEP);
    const uint64_t work_before = dual->work;
    dual->step = dual->first_step;
    return_to_best(dual);
    PASS(look_for_tree(dual, primal, FIRST_TREE_WORK * (uint64_t)dual->core.list.count, error));
    for (uint32_t round = 0;
         round < MOST_ASCENT_ROUNDS && dual->step >= last_step && is_open(dual, primal); round++) {
        /* After 0, 1, 2, 4, 8 ... rounds. */
        if (primal->best_excess > 0 && dual->rounds >= (UINT64_C(1) << dual->attempts) / 2) {
            PASS(settle_existence(dual, primal, dual->attempts++, error));
        }
        PASS(is_open(dual, primal) ? run_round(dual, primal, schedule, error) : SPANSET_OK);
        dual->rounds++;
    }
    if (!dual->impossible) {
        copy_penalties(dual, dual->prices.of_vertex, dual->best);
    }
    if (!is_open(dual, primal)) {
        return SPANSET_OK;
    }
    PASS(core_price(&dual->core, &dual->prices, error));
    return look_for_tree(dual, primal, dual->work - work_before, error);
}
