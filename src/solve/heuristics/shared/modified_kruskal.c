#include "solve/heuristics/shared/modified_kruskal.h"

#include "solve/heuristics/shared/bounded_kruskal.h"
#include "solve/heuristics/shared/rooted_tree.h"
#include "solve/heuristics/shared/weights.h"

enum kruskal_rule {
    RULE_EXCHANGE,
    RULE_SKIP
};

typedef struct relief {
    uint32_t child; /* of the edge to remove */
    int amount;     /* by which the excess falls; 0 if no edge will do */
} relief;

static int count_overfull(const rooted_tree *tree, uint32_t u, uint32_t v) {
    const uint32_t *bounds = tree->search->instance->bounds;
    return (tree->degrees[u] > bounds[u]) + (tree->degrees[v] > bounds[v]);
}

/* The heaviest edge that a chord can replace so that the excess falls. */
static relief relief_by(rooted_tree *tree, spanset_edge chord) {
    const int64_t *weights = tree->search->instance->weights;
    relief best = {.child = NO_INDEX};
    int64_t heaviest = INT64_MIN;
    tree->degrees[chord.u]++;
    tree->degrees[chord.v]++;
    const int harm = count_overfull(tree, chord.u, chord.v);
    const uint32_t length = harm < 2 ? rooted_cycle(tree, chord.u, chord.v) : 0;
    for (uint32_t index = 0; index < length; index++) {
        const uint32_t child = tree->found[index];
        const int amount = count_overfull(tree, child, tree->parents[child]) - harm;
        if (amount > 0 && weights[tree->parent_edges[child]] > heaviest) {
            heaviest = weights[tree->parent_edges[child]];
            best = (relief){child, amount};
        }
    }
    tree->degrees[chord.u]--;
    tree->degrees[chord.v]--;
    return best;
}

/* One pass down the list. Returns the excess that is left. */
static int64_t relieve(rooted_tree *tree, const edge_order *order, int64_t excess) {
    for (uint32_t index = 0; index < order->count && excess > 0 && !must_stop(tree->search, 2);
         index++) {
        const uint32_t chord = order->edges[index];
        if (!rooted_has(tree, chord)) {
            const relief found = relief_by(tree, tree->search->instance->edges[chord]);
            if (found.amount > 0) {
                rooted_exchange(tree, found.child, chord);
                excess -= found.amount;
            }
        }
    }
    return excess;
}

static void mend_lightest_tree(const edge_order *order) {
    search_state *search = order->search;
    rooted_tree tree = rooted_new(search);
    if (!rooted_span(&tree, order)) {
        return;
    }
    int64_t excess = total_excess(search->instance, tree.degrees);
    for (int64_t former = NO_VALUE; excess > 0 && excess < former;) {
        former = excess;
        excess = relieve(&tree, order, excess);
    }
    if (excess == 0) {
        const uint32_t *edges = rooted_edges(&tree);
        (void)search_offer(search, edges, weight_of_tree(search->instance, edges));
    }
}

edge_order run_modified_kruskal(search_state *search) {
    bounded_forest bounded = bounded_new(search->instance, &search->memory);
    edge_order order = order_new(search);
    order_sort(&order, search->instance->weights);
    (void)span_within_bounds(&bounded, NULL, 0, &order);
    if (whole_setting(search, KRUSKAL_RULE) == RULE_EXCHANGE) {
        mend_lightest_tree(&order);
    }
    return order;
}
