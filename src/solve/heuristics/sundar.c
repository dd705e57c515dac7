/* Heu_MBV and Heu_MDS of Sundar, Singh and Rossi (2012), Sections 2 and 4: one tree, whose paths
 * step to the neighbour of least degree, and branch at the vertex of most unselected neighbours. */
#include "solve/heuristics/heuristics.h"
#include "solve/heuristics/shared/path_builder.h"

static void build_greedily(search_state *search) {
    path_builder builder = builder_new(search);
    if (!search->stopped && builder_build(&builder)) {
        (void)search_offer(search, builder.edges,
                           value_of_degrees(search->instance, builder.degrees));
    }
}

const method sundar_method = {
    .about = {.name = "sundar",
              .summary = "greedy: long paths, from as few branch vertices as it can",
              .source = SUNDAR_2012,
              .problems = SOLVES_MBV_AND_MDS},
    .search = build_greedily,
};
