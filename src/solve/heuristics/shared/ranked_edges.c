#include "solve/heuristics/shared/ranked_edges.h"

#include "base/heap.h"
#include "graph/disjoint_sets.h"
#include "solve/heuristics/shared/edge_order.h"

typedef struct ranked_forest {
    search_state *search;
    edge_ranking *rank;
    edge_order waiting;  /* the paper's set A, in the order that breaks ties */
    uint32_t level;      /* the rank that this pass over it takes */
    uint32_t next_level; /* no edge that the pass has left has a lower rank */
    min_heap urgent;     /* edges that go before the rest of the pass */
    uint32_t *degrees;
    uint32_t *sets;
    uint32_t *edges;
    uint32_t size;
} ranked_forest;

static void order_by_degree(edge_order *order) {
    const tree_instance *instance = order->search->instance;
    const int64_t sign = instance->task.problem == SPANSET_MBV ? -1 : 1;
    int64_t *keys = NULL;
    TAKE(order->search, keys, order->count);
    for (uint32_t edge = 0; edge < order->count && !must_stop(order->search, 1); edge++) {
        const spanset_edge ends = instance->edges[edge];
        keys[edge] = sign * (instance_degree(instance, ends.u) + instance_degree(instance, ends.v));
    }
    order_sort(order, keys);
}

/* Queues an edge whose rank is due, and says whether a later pass must look at it instead. */
static bool defer_or_queue(ranked_forest *forest, uint32_t edge) {
    const spanset_edge ends = forest->search->instance->edges[edge];
    if (sets_find(forest->sets, ends.u) == sets_find(forest->sets, ends.v)) {
        return false;
    }
    const uint32_t rank = forest->rank(forest->degrees[ends.u], forest->degrees[ends.v]);
    if (rank <= forest->level) {
        heap_push(&forest->urgent, (heap_entry){rank, NO_INDEX, edge});
        return false;
    }
    forest->next_level = rank < forest->next_level ? rank : forest->next_level;
    return true;
}

static bool add_if_acyclic(ranked_forest *forest, uint32_t edge) {
    const spanset_edge ends = forest->search->instance->edges[edge];
    if (!sets_join(forest->sets, ends.u, ends.v)) {
        return false;
    }
    forest->edges[forest->size++] = edge;
    forest->degrees[ends.u]++;
    forest->degrees[ends.v]++;
    return true;
}

/* For MBV, the paper's `cover`: a new branch vertex takes every edge that makes no other. The ranks
 * of its remaining edges may have fallen. */
static void greet_branch_vertex(ranked_forest *forest, uint32_t vertex) {
    const tree_instance *instance = forest->search->instance;
    for (uint32_t slot = instance->first[vertex];
         slot < instance->first[vertex + 1] && !must_stop(forest->search, 1); slot++) {
        const incidence next = instance->incident[slot];
        if (instance->task.problem == SPANSET_MBV && forest->degrees[next.neighbor] != YELLOW) {
            (void)add_if_acyclic(forest, next.edge);
        } else {
            (void)defer_or_queue(forest, next.edge);
        }
    }
}

static void take_urgent_edge(ranked_forest *forest) {
    const heap_entry entry = heap_pop(&forest->urgent);
    const spanset_edge ends = forest->search->instance->edges[entry.edge];
    const uint32_t degree_u = forest->degrees[ends.u];
    const uint32_t degree_v = forest->degrees[ends.v];
    if (forest->rank(degree_u, degree_v) > entry.key) {
        (void)defer_or_queue(forest, entry.edge);
    } else if (add_if_acyclic(forest, entry.edge)) {
        if (degree_u == YELLOW) {
            greet_branch_vertex(forest, ends.u);
        }
        if (degree_v == YELLOW) {
            greet_branch_vertex(forest, ends.v);
        }
    }
}

static void take_level(ranked_forest *forest) {
    search_state *search = forest->search;
    edge_order *waiting = &forest->waiting;
    uint32_t kept = 0;
    forest->next_level = UINT32_MAX;
    for (uint32_t index = 0;
         index < waiting->count && forest->size < search->tree_size && !must_stop(search, 2);
         index++) {
        waiting->edges[kept] = waiting->edges[index];
        kept += defer_or_queue(forest, waiting->edges[index]) ? 1 : 0;
        while (forest->urgent.size > 0 && !must_stop(search, 2)) {
            take_urgent_edge(forest);
        }
    }
    waiting->count = kept;
    forest->level = forest->next_level;
}

void span_by_rank(search_state *search, edge_ranking *rank, tie_rule ties) {
    const tree_instance *instance = search->instance;
    ranked_forest forest = {
        .search = search, .rank = rank, .waiting = order_new(search), .level = rank(0, 0)};
    TAKE(search, forest.urgent.entries, 2 * (uint64_t)instance->edge_count);
    TAKE(search, forest.degrees, instance->vertex_count);
    TAKE(search, forest.sets, instance->vertex_count);
    TAKE(search, forest.edges, search->tree_size);
    order_shuffle(&forest.waiting);
    if (ties == TIES_BY_DEGREE) {
        order_by_degree(&forest.waiting);
    }
    if (search->stopped) {
        return;
    }
    sets_reset(forest.sets, instance->vertex_count);
    while (forest.size < search->tree_size && !search->stopped) {
        take_level(&forest);
    }
    if (forest.size == search->tree_size) {
        (void)search_offer(search, forest.edges, value_of_degrees(instance, forest.degrees));
    }
}
