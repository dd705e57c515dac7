// lemon IN OUT [plain]: reads a network with LEMON, writes it again and prints its least cost,
// or only counts a graph.
#include <fstream>
#include <iostream>
#include <lemon/lgf_reader.h>
#include <lemon/lgf_writer.h>
#include <lemon/network_simplex.h>
#include <lemon/smart_graph.h>

int main(int count, char **arguments) {
    using Graph = lemon::SmartDigraph;
    Graph graph;
    if (count > 3) {
        lemon::digraphReader(graph, arguments[1]).run();
        std::ofstream(arguments[2]) << graph.nodeNum() << ' ' << graph.arcNum() << '\n';
        return 0;
    }
    Graph::NodeMap<long> supply(graph);
    Graph::ArcMap<long> cost(graph), capacity(graph);
    lemon::digraphReader(graph, arguments[1])
        .nodeMap("supply", supply)
        .arcMap("weight", cost)
        .arcMap("capacity", capacity)
        .run();
    lemon::digraphWriter(graph, arguments[2])
        .nodeMap("supply", supply)
        .arcMap("cost", cost)
        .arcMap("capacity", capacity)
        .run();
    lemon::NetworkSimplex<Graph, long> simplex(graph);
    simplex.supplyMap(supply).costMap(cost).upperMap(capacity).run();
    std::cout << simplex.totalCost() << '\n';
}
