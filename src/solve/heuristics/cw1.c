/* CW1, as Wamiliana and Caccetta (2013) describe it: a tabu search from the modified Kruskal. */
#include "solve/heuristics/heuristics.h"
#include "solve/heuristics/shared/leaf_tabu.h"

static void search_from_kruskal(search_state *search) {
    const edge_order order = run_modified_kruskal(search);
    if (search->run->has_tree) {
        leaf_tabu tabu = tabu_new(&order);
        tabu_improve(&tabu, search->run->tree);
    }
}

const method cw1_method = {
    .about = {.name = "cw1",
              .summary = "tabu search from the tree of kruskal",
              .source = WAMILIANA_2013,
              .problems = SOLVES(SPANSET_DCMST),
              .keys = tabu_keys,
              .key_count = TABU_KEY_COUNT},
    .search = search_from_kruskal,
};
