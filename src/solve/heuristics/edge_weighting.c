/* Cerulli, Gentili and Iossa (2005), Section 3.1: take the lightest edge, where an edge gains
 * weight with each tree edge that touches it. */
#include "solve/heuristics/heuristics.h"
#include "solve/heuristics/shared/ranked_edges.h"

static void weigh_edges(search_state *search) {
    span_by_rank(search, edge_weight, TIES_BY_DEGREE);
}

const method edge_weighting_method = {
    .about = {.name = "edge-weighting",
              .summary = "greedy: the edge that touches the fewest tree edges",
              .source = CERULLI_2005,
              .problems = SOLVES_MBV_AND_MDS},
    .search = weigh_edges,
};
