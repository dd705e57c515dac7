/* MCW1 of Wamiliana and Caccetta (2013): CW1 from the better of the modified Kruskal and the
 * modified Prim, and then from the other. Each start gets all of CW1's iterations. */
#include "solve/heuristics/heuristics.h"
#include "solve/heuristics/shared/bounded_prim.h"
#include "solve/heuristics/shared/leaf_tabu.h"

#include <string.h>

static void search_from_both(search_state *search) {
    const edge_order order = run_modified_kruskal(search);
    const bool has_kruskal = search->run->has_tree;
    bounded_prim prim = prim_new(search);
    uint32_t *kruskal_edges = NULL;
    TAKE(search, kruskal_edges, search->tree_size);
    if (search->stopped) {
        return;
    }
    memcpy(kruskal_edges, search->run->tree, search->tree_size * sizeof *kruskal_edges);
    const bool has_prim = prim_grow_greedily(&prim);
    const bool prim_is_better = has_prim && search_offer(search, prim.edges, prim.weight);

    leaf_tabu tabu = tabu_new(&order);
    if (prim_is_better) {
        tabu_improve(&tabu, prim.edges);
    }
    if (has_kruskal) {
        tabu_improve(&tabu, kruskal_edges);
    }
    if (has_prim && !prim_is_better) {
        tabu_improve(&tabu, prim.edges);
    }
}

const method mcw1_method = {
    .about = {.name = "mcw1",
              .summary = "tabu search from the trees of kruskal and prim",
              .source = WAMILIANA_2013,
              .problems = SOLVES(SPANSET_DCMST),
              .keys = tabu_keys,
              .key_count = TABU_KEY_COUNT},
    .search = search_from_both,
};
