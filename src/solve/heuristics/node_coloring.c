/* Cerulli, Gentili and Iossa (2005), Section 3.2: take the edge with the fewest yellow ends, which
 * would become branch vertices, and then with the fewest blue ones, which would become yellow. */
#include "solve/heuristics/heuristics.h"
#include "solve/heuristics/shared/ranked_edges.h"

static uint32_t rank(uint32_t degree_u, uint32_t degree_v) {
    return ends_colored(YELLOW, degree_u, degree_v) * COLOR_RANKS +
           ends_colored(BLUE, degree_u, degree_v);
}

static void color_nodes(search_state *search) {
    span_by_rank(search, rank, TIES_AT_RANDOM);
}

const method node_coloring_method = {
    .about = {.name = "node-coloring",
              .summary = "greedy: the edge that makes the fewest branch vertices",
              .source = CERULLI_2005,
              .problems = SOLVES_MBV_AND_MDS},
    .search = color_nodes,
};
