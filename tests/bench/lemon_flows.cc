// lemon_flows simplex|scaling|preflow FILE: reads a DIMACS network, and prints its optimum.
// Numbers are ints, which suit the benchmark's networks and are LEMON's fastest.
#include <fstream>
#include <iostream>
#include <lemon/cost_scaling.h>
#include <lemon/dimacs.h>
#include <lemon/network_simplex.h>
#include <lemon/preflow.h>
#include <lemon/smart_graph.h>
#include <string>

using Graph = lemon::SmartDigraph;

template <typename Method> static int solve_min_cost(std::istream &file) {
    Graph graph;
    Graph::ArcMap<int> lower(graph), capacity(graph), cost(graph);
    Graph::NodeMap<int> supply(graph);
    lemon::readDimacsMin(file, graph, lower, capacity, cost, supply);
    Method method(graph);
    if (method.upperMap(capacity).costMap(cost).supplyMap(supply).run() != Method::OPTIMAL) {
        return 1;
    }
    std::cout << method.template totalCost<long long>() << '\n';
    return 0;
}

static int solve_max_flow(std::istream &file) {
    Graph graph;
    Graph::ArcMap<int> capacity(graph);
    Graph::Node source, sink;
    lemon::readDimacsMax(file, graph, capacity, source, sink);
    lemon::Preflow<Graph> method(graph, capacity, source, sink);
    method.run();
    std::cout << method.flowValue() << '\n';
    return 0;
}

int main(int count, char **arguments) {
    if (count != 3) {
        return 2;
    }
    const std::string method = arguments[1];
    std::ifstream file(arguments[2]);
    return method == "simplex"   ? solve_min_cost<lemon::NetworkSimplex<Graph>>(file)
           : method == "scaling" ? solve_min_cost<lemon::CostScaling<Graph>>(file)
                                 : solve_max_flow(file);
}
