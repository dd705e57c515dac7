#include "solve/dcmst/witness.h"

#include <assert.h>

/* Takes out the vertices that the tree leaves within their bounds. Returns whether any are left. */
static bool peel(const kruskal_forest *tree, penalties *set, uint32_t *degrees) {
    bool any = false;
    kruskal_degrees(tree, degrees);
    for (uint32_t vertex = 0; vertex < tree->instance->vertex_count; vertex++) {
        set->of_vertex[vertex] =
            degrees[vertex] > tree->instance->bounds[vertex] ? set->of_vertex[vertex] : 0;
        any = any || set->of_vertex[vertex] > 0;
    }
    return any;
}

/* The cheapest tree gives the set its least degree sum. A vertex that splits the graph into too
 * many parts has too many edges in every tree, so peeling never loses it. */
spanset_status find_witness(edge_core *core, penalties *set, uint32_t *degrees,
                            const deadline *limit, bool *found, spanset_error *error) {
    assert(set->scale == 0);
    *found = false;
    for (uint32_t round = 0; round < MOST_PEELINGS && !deadline_passed(limit); round++) {
        core_span(core, set);
        if (core->tree.total > penalties_offset(set)) {
            PASS(core_price(core, set, error));
        }
        *found = core->tree.total > penalties_offset(set);
        if (*found || !peel(&core->tree.forest, set, degrees)) {
            break;
        }
    }
    return SPANSET_OK;
}
