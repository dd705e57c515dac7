#include "solve/heuristics/shared/lagrangian_subproblem.h"

#include "solve/heuristics/shared/weights.h"

enum {
    FINEST_SCALE = 1000,
    PENALTY_HEADROOM = 16
};

lagrangian_subproblem subproblem_new(search_state *search) {
    const tree_instance *instance = search->instance;
    const weight_summary weights = summarize_weights(search);
    const int64_t largest = 1 + (weights.most > -weights.least ? weights.most : -weights.least);
    lagrangian_subproblem relaxed = {
        .search = search,
        .scale = FINEST_SCALE,
        .top_penalty =
            (INT64_C(1) << 59) / ((int64_t)instance->edge_count + instance->vertex_count),
        .free_edges = order_new(search),
        .tree = kruskal_new(instance, &search->memory),
    };
    while (relaxed.scale > 1 && largest > relaxed.top_penalty / PENALTY_HEADROOM / relaxed.scale) {
        relaxed.scale /= 10;
    }
    TAKE(search, relaxed.penalties, instance->vertex_count);
    TAKE(search, relaxed.forced, search->tree_size);
    TAKE(search, relaxed.costs, instance->edge_count);
    TAKE(search, relaxed.degrees, instance->vertex_count);
    return relaxed;
}

void subproblem_solve(lagrangian_subproblem *relaxed) {
    search_state *search = relaxed->search;
    const tree_instance *instance = search->instance;
    edge_order *order = &relaxed->free_edges;
    for (uint32_t index = 0; index < order->count && !must_stop(search, 4); index++) {
        const uint32_t edge = order->edges[index];
        relaxed->costs[edge] = relaxed->scale * instance->weights[edge] +
                               relaxed->penalties[instance->edges[edge].u] +
                               relaxed->penalties[instance->edges[edge].v];
    }
    order_sort(order, relaxed->costs);
    kruskal_reset(&relaxed->tree);
    (void)extend_forest(search, &relaxed->tree, relaxed->forced, relaxed->forced_count);
    if (search->stopped || !extend_forest(search, &relaxed->tree, order->edges, order->count)) {
        relaxed->value = NO_VALUE;
        return;
    }
    kruskal_degrees(&relaxed->tree, relaxed->degrees);
    relaxed->value = relaxed->scale * weight_of_tree(instance, relaxed->tree.edges);
    for (uint32_t vertex = 0; vertex < instance->vertex_count; vertex++) {
        relaxed->value += relaxed->penalties[vertex] *
                          ((int64_t)relaxed->degrees[vertex] - instance->bounds[vertex]);
    }
}

int64_t subproblem_round(const lagrangian_subproblem *relaxed, int64_t value) {
    return value / relaxed->scale + (value % relaxed->scale > 0 ? 1 : 0);
}

void subproblem_withdraw(lagrangian_subproblem *relaxed, uint32_t index) {
    edge_order *order = &relaxed->free_edges;
    const uint32_t edge = order->edges[index];
    order->edges[index] = order->edges[--order->count];
    order->edges[order->count] = edge;
}

uint32_t subproblem_eliminate(lagrangian_subproblem *relaxed, int64_t limit) {
    const edge_order *order = &relaxed->free_edges;
    const int64_t slack = relaxed->scale * (limit - 1) - relaxed->value;
    const uint32_t former_count = order->count;
    for (uint32_t index = former_count; index-- > 0 && !must_stop(relaxed->search, 4);) {
        const uint32_t edge = order->edges[index];
        const uint32_t step =
            kruskal_bottleneck(&relaxed->tree, relaxed->search->instance->edges[edge]);
        if (step < relaxed->forced_count ||
            relaxed->costs[edge] - relaxed->costs[relaxed->tree.edges[step]] > slack) {
            subproblem_withdraw(relaxed, index);
        }
    }
    return former_count - order->count;
}
