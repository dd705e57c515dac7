/* Cerulli, Gentili and Iossa (2005), Section 3.3: take the lightest edge, as edge weighting does,
 * and break ties by the number of blue ends and then by degree. */
#include "solve/heuristics/heuristics.h"
#include "solve/heuristics/shared/ranked_edges.h"

static uint32_t rank(uint32_t degree_u, uint32_t degree_v) {
    return edge_weight(degree_u, degree_v) * COLOR_RANKS + ends_colored(BLUE, degree_u, degree_v);
}

static void weigh_and_color(search_state *search) {
    span_by_rank(search, rank, TIES_BY_DEGREE);
}

const method combined_method = {
    .about = {.name = "combined",
              .summary = "edge weighting, with ties broken by node coloring",
              .source = CERULLI_2005,
              .problems = SOLVES_MBV_AND_MDS},
    .search = weigh_and_color,
};
