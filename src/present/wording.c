#include "present/wording.h"

static const wording of_trees = {.graph = "graph",
                                 .graphs = "graphs",
                                 .edges = "edges",
                                 .edges_heading = "Edges",
                                 .solution = "tree",
                                 .solutions = "trees",
                                 .bound = "lower bound",
                                 .results = "each result's status, value and lower bound",
                                 .problems = "degree-dependent spanning tree problems",
                                 .site_title = "Spanning tree benchmark datasets"};

static const wording of_flows = {.graph = "network",
                                 .graphs = "networks",
                                 .edges = "arcs",
                                 .edges_heading = "Arcs",
                                 .solution = "flow",
                                 .solutions = "flows",
                                 .bound = "bound",
                                 .results = "each result's status, value and bounds",
                                 .problems = "network flow problems",
                                 .site_title = "Network flow benchmark datasets"};

static const wording of_both = {.graph = "graph",
                                .graphs = "graphs",
                                .edges = "edges",
                                .edges_heading = "Edges",
                                .solution = "solution",
                                .solutions = "solutions",
                                .bound = "bound",
                                .results = "each result's status, value and bounds",
                                .problems =
                                    "degree-dependent spanning tree and network flow problems",
                                .site_title = "Spanning tree and network flow benchmark datasets"};

const wording *wording_of(unsigned subjects) {
    if (subjects == OF_BOTH) {
        return &of_both;
    }
    return subjects == OF_FLOWS ? &of_flows : &of_trees;
}
