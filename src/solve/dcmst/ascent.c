#include "solve/dcmst/ascent.h"

#include "solve/dcmst/witness.h"
#include "solve/search/sums.h"

#include <math.h>
#include <string.h>

enum {
    STEPS_IN_ROUND = 30,
    MOST_ROUNDS = 300
};

/* Of the last direction in the next. */
#define MOMENTUM 0.8
/* In steps: about how far a round moves the cost of an edge. */
#define REACH 10
/* As a part of the first. */
#define LAST_STEP 0.005

static const tree_instance *instance_of(const ascent *climb) {
    return climb->prices.instance;
}

static void copy_penalties(const ascent *climb, int64_t *to, const int64_t *from) {
    memcpy(to, from, instance_of(climb)->vertex_count * sizeof *to);
}

static int64_t value_of_tree(const ascent *climb) {
    return climb->core.tree.total - penalties_refund(&climb->prices);
}

int64_t ascent_bound(const ascent *climb) {
    return climb->impossible ? BOUND_INFEASIBLE : divide_up(climb->value, climb->prices.scale);
}

static double share_too_full(ascent *climb) {
    const tree_instance *instance = instance_of(climb);
    uint32_t count = 0;
    kruskal_degrees(&climb->core.tree.forest, climb->degrees);
    for (uint32_t vertex = 0; vertex < instance->vertex_count; vertex++) {
        count += climb->degrees[vertex] > instance->bounds[vertex] ? 1 : 0;
    }
    return (double)count / instance->vertex_count;
}

/* A penalty changes the tree once it reaches an edge's surcharge, so those give the scale. A few
 * may be huge, which rules out their mean. Loose bounds need only small penalties. */
static spanset_status choose_first_step(ascent *climb, spanset_error *error) {
    const size_t count = (size_t)instance_of(climb)->vertex_count * NEAR_COUNT;
    edge_list *sorted = &climb->preferred;
    for (const near_edge *near = climb->core.near; near < climb->core.near + count; near++) {
        if (near->link.edge != NO_INDEX && near->surcharge >= 1) {
            PASS(edge_list_add(sorted, (int64_t)near->surcharge, near->link.edge, error));
        }
    }
    edge_list_sort(sorted);
    const int64_t median =
        sorted->count > 0 ? sorted->items[sorted->count / 2].key : climb->prices.scale;
    climb->first_step = fmax(fmin(fmax(share_too_full(climb), 0.05), 0.2) * (double)median, 1);
    return SPANSET_OK;
}

spanset_status ascent_open(ascent *climb, const tree_instance *instance, spanset_error *error) {
    *climb = (ascent){0};
    penalties_open(&climb->prices, instance, &climb->memory);
    ARENA_TAKE(&climb->memory, climb->position, instance->vertex_count);
    ARENA_TAKE(&climb->memory, climb->direction, instance->vertex_count);
    ARENA_TAKE(&climb->memory, climb->degrees, instance->vertex_count);
    ARENA_TAKE(&climb->memory, climb->uses, instance->edge_count);
    ARENA_TAKE(&climb->memory, climb->best_of_round, instance->vertex_count);
    ARENA_TAKE(&climb->memory, climb->best, instance->vertex_count);
    PASS(ARENA_STATUS(&climb->memory, error));
    PASS(core_open(&climb->core, instance, error));
    PASS(core_refresh(&climb->core, &climb->prices, error));
    climb->value = value_of_tree(climb);
    return choose_first_step(climb, error);
}

void ascent_free(ascent *climb) {
    core_free(&climb->core);
    edge_list_free(&climb->preferred);
    arena_free(&climb->memory);
}

/* Moves each penalty with its vertex's excess in the core's tree, smoothed over recent trees. */
static void take_step(ascent *climb) {
    const tree_instance *instance = instance_of(climb);
    kruskal_degrees(&climb->core.tree.forest, climb->degrees);
    for (uint32_t vertex = 0; vertex < instance->vertex_count; vertex++) {
        const double excess = (double)climb->degrees[vertex] - instance->bounds[vertex];
        const double direction = MOMENTUM * climb->direction[vertex] + (1 - MOMENTUM) * excess;
        const double position = climb->position[vertex] + climb->step * direction;
        climb->direction[vertex] = position > 0 ? direction : 0;
        climb->position[vertex] = position > 0 ? fmin(position, (double)climb->prices.largest) : 0;
        climb->prices.of_vertex[vertex] = (int64_t)(climb->position[vertex] + 0.5);
    }
}

/* Leaves the best penalties that it met, and returns their bound on the core. */
static int64_t climb_on_core(ascent *climb, const tree_finder *finder) {
    const min_tree *tree = &climb->core.tree;
    int64_t best = INT64_MIN;
    for (uint32_t step = 0; step < STEPS_IN_ROUND; step++) {
        take_step(climb);
        core_span(&climb->core, &climb->prices);
        climb->work += climb->core.list.count + tree->forest.size;
        for (uint32_t index = 0; index < tree->forest.size; index++) {
            climb->uses[tree->forest.edges[index]]++;
        }
        const int64_t value = value_of_tree(climb);
        if (value > best) {
            best = value;
            copy_penalties(climb, climb->best_of_round, climb->prices.of_vertex);
        }
        if (divide_up(best, climb->prices.scale) >= finder_value(finder) ||
            deadline_passed(&finder->chains.limit)) {
            break;
        }
    }
    copy_penalties(climb, climb->prices.of_vertex, climb->best_of_round);
    return best;
}

/* If no tree keeps the bounds, the penalties grow for ever where those are too tight. */
static spanset_status suspect_no_tree(ascent *climb, double share, const deadline *limit,
                                      spanset_error *error) {
    const tree_instance *instance = instance_of(climb);
    penalties set = {.instance = instance, .of_vertex = climb->best_of_round};
    double largest = 0;
    for (uint32_t vertex = 0; vertex < instance->vertex_count; vertex++) {
        largest = fmax(largest, climb->position[vertex]);
    }
    for (uint32_t vertex = 0; vertex < instance->vertex_count; vertex++) {
        set.of_vertex[vertex] =
            can_exceed_bound(instance, vertex) && climb->position[vertex] >= share * largest;
    }
    PASS(find_witness(&climb->core, &set, climb->degrees, limit, &climb->impossible, error));
    if (climb->impossible) {
        climb->prices.scale = 0;
        copy_penalties(climb, climb->prices.of_vertex, set.of_vertex);
    }
    return climb->impossible || deadline_passed(limit)
               ? SPANSET_OK
               : core_refresh(&climb->core, &climb->prices, error);
}

/* The edges that most of the round's trees held go first: on average, those trees keep the bounds.
 * By cost alone, a full vertex would lose its dearest edge, which may be hard to replace. */
static spanset_status look_for_tree(ascent *climb, tree_finder *finder, uint64_t work,
                                    spanset_error *error) {
    const edge_list *list = &climb->core.list;
    climb->preferred.count = 0;
    for (const keyed_edge *item = list->items; item < list->items + list->count; item++) {
        PASS(edge_list_add(&climb->preferred, -climb->uses[item->edge], item->edge, error));
        climb->uses[item->edge] /= 2;
    }
    edge_list_sort(&climb->preferred);
    PASS(finder_build(finder, &climb->preferred, work, error));
    /* With a tree that keeps the bounds in it, the core's bound cannot grow for ever. */
    for (uint32_t index = 0; index + 1 < instance_of(climb)->vertex_count; index++) {
        PASS(core_keep(&climb->core, finder->best[index], error));
    }
    return SPANSET_OK;
}

static void return_to_best(ascent *climb) {
    copy_penalties(climb, climb->prices.of_vertex, climb->best);
    for (uint32_t vertex = 0; vertex < instance_of(climb)->vertex_count; vertex++) {
        climb->position[vertex] = (double)climb->best[vertex];
        climb->direction[vertex] = 0;
    }
    core_span(&climb->core, &climb->prices);
}

static spanset_status run_round(ascent *climb, tree_finder *finder, ascent_pace pace,
                                spanset_error *error) {
    const uint64_t work_before = climb->work;
    const int64_t on_core = climb_on_core(climb, finder);
    climb->core.reach = REACH * climb->step;
    PASS(core_refresh(&climb->core, &climb->prices, error));
    const int64_t value = value_of_tree(climb);
    /* Gains that are small beside the step are noise, which only a shorter step removes. */
    const double noise = climb->step * instance_of(climb)->vertex_count * pace.least_gain;
    const double gain = (double)(value - climb->value);
    const double hoped = (double)(on_core - climb->value);
    climb->step *= gain > 10 * noise && gain > hoped / 2 ? 1.5 : gain > noise ? 1 : pace.decay;
    if (value > climb->value) {
        climb->value = value;
        copy_penalties(climb, climb->best, climb->prices.of_vertex);
    }
    PASS(look_for_tree(climb, finder, (climb->work - work_before) / 4, error));
    if (hoped < -noise) {
        return_to_best(climb);
    }
    return SPANSET_OK;
}

static bool is_open(const ascent *climb, const tree_finder *finder) {
    return ascent_bound(climb) < finder_value(finder) && !deadline_passed(&finder->chains.limit);
}

/* While there is no tree within the bounds: tries to prove that there is none, and to find one. */
static spanset_status settle_existence(ascent *climb, tree_finder *finder, uint32_t attempt,
                                       spanset_error *error) {
    PASS(suspect_no_tree(climb, attempt % 2 == 0 ? 0.2 : 0.5, &finder->chains.limit, error));
    if (is_open(climb, finder) && attempt >= 2) {
        finder_polish(finder, BOUND_INFEASIBLE - 1, 4 * climb->work);
    }
    return SPANSET_OK;
}

spanset_status ascent_run(ascent *climb, tree_finder *finder, ascent_pace pace,
                          spanset_error *error) {
    const double last_step = fmax(LAST_STEP * climb->first_step, 0.2);
    const uint64_t work_before = climb->work;
    climb->step = climb->first_step;
    return_to_best(climb);
    PASS(look_for_tree(climb, finder, 4 * (uint64_t)climb->core.list.count, error));
    for (uint32_t round = 0;
         round < MOST_ROUNDS && climb->step >= last_step && is_open(climb, finder); round++) {
        /* After 0, 1, 2, 4, 8 ... rounds. */
        if (finder->best_excess > 0 && climb->rounds >= (UINT64_C(1) << climb->attempts) / 2) {
            PASS(settle_existence(climb, finder, climb->attempts++, error));
        }
        PASS(is_open(climb, finder) ? run_round(climb, finder, pace, error) : SPANSET_OK);
        climb->rounds++;
    }
    if (!climb->impossible) {
        copy_penalties(climb, climb->prices.of_vertex, climb->best);
    }
    if (!is_open(climb, finder)) {
        return SPANSET_OK;
    }
    PASS(core_refresh(&climb->core, &climb->prices, error));
    return look_for_tree(climb, finder, climb->work - work_before, error);
}
