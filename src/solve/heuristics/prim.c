/* The modified Prim of Wamiliana and Caccetta (2013): from a random vertex, add the lightest edge
 * that leaves the tree from a vertex below its bound. */
#include "solve/heuristics/heuristics.h"
#include "solve/heuristics/shared/bounded_prim.h"

static void grow(search_state *search) {
    bounded_prim prim = prim_new(search);
    if (prim_grow_greedily(&prim)) {
        (void)search_offer(search, prim.edges, prim.weight);
    }
}

const method prim_method = {
    .about = {.name = "prim",
              .summary = "Prim's algorithm, within the degree bounds",
              .source = WAMILIANA_2013,
              .problems = SOLVES(SPANSET_DCMST)},
    .search = grow,
};
