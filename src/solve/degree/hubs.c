/* Joins paths at few vertices, by the greedy rule for set cover: those that reach the most other
 * parts go first. */
#include "graph/disjoint_sets.h"
#include "solve/degree/solver.h"
#include "solve/degree/tuning.h"

/* An edge to a leaf or a branch vertex makes no new branch vertex there. */
static bool is_free_end(const swap_search *swaps, uint32_t vertex) {
    return swaps->degrees[vertex] != 2;
}

static bool reaches_parts(swap_search *swaps, uint32_t hub, uint32_t wanted) {
    const tree_instance *instance = swaps->instance;
    uint32_t parts[MOST_PARTS_COUNTED + 1] = {sets_find(swaps->scratch, hub)};
    uint32_t count = 1;
    for (uint32_t at = instance->first[hub]; at < instance->first[hub + 1] && count <= wanted;
         at++) {
        const uint32_t neighbor = instance->incident[at].neighbor;
        if (is_free_end(swaps, neighbor)) {
            uint32_t place = 0;
            parts[count] = sets_find(swaps->scratch, neighbor);
            while (parts[place] != parts[count]) {
                place++;
            }
            count += place == count ? 1 : 0;
        }
    }
    return count > wanted;
}

static bool take_edge(swap_search *swaps, uint32_t edge) {
    const spanset_edge ends = swaps->instance->edges[edge];
    if (!sets_join(swaps->scratch, ends.u, ends.v)) {
        return false;
    }
    swaps->degrees[ends.u]++;
    swaps->degrees[ends.v]++;
    return true;
}

static void make_hub(swap_search *swaps, uint32_t hub) {
    const tree_instance *instance = swaps->instance;
    for (uint32_t at = instance->first[hub]; at < instance->first[hub + 1]; at++) {
        const incidence link = instance->incident[at];
        if (is_free_end(swaps, link.neighbor) && take_edge(swaps, link.edge)) {
            swaps->edge_order[link.edge].score += HUB_BONUS;
        }
    }
}

void favour_hubs(swap_search *swaps) {
    const tree_instance *instance = swaps->instance;
    sets_reset(swaps->scratch, instance->vertex_count);
    for (uint32_t edge = 0; edge < instance->edge_count; edge++) {
        if (swaps->in_tree[edge]) {
            take_edge(swaps, edge);
        }
    }
    for (uint32_t wanted = MOST_PARTS_COUNTED; wanted > 0; wanted--) {
        for (uint32_t hub = 0; hub < instance->vertex_count; hub++) {
            /* A vertex that branches already takes further edges for nothing. */
            if (instance_degree(instance, hub) > wanted &&
                (swaps->degrees[hub] > 2 || (wanted > 1 && reaches_parts(swaps, hub, wanted)))) {
                make_hub(swaps, hub);
            }
        }
    }
}
