/* Seeded small graphs, and their optima by listing every spanning tree. */
#ifndef SPANSET_TESTS_SMALL_GRAPHS_H
#define SPANSET_TESTS_SMALL_GRAPHS_H

#include "base/random.h"
#include "graph/instance.h"

#define NO_TREE INT64_MAX

/* Up to `most_vertices` vertices: paths, stars, disconnected graphs and random ones among them.
 * If `weighted`, with small weights of either sign and a degree bound for each vertex. */
spanset_graph small_graph(pcg32 *random, uint32_t most_vertices, bool weighted);

/* Adds a random edge, unless it draws one that is there. There is always room for it. */
void small_graph_add_edge(pcg32 *random, spanset_graph *graph);

/* Shows every spanning tree within the degree bounds, as a set of edge numbers, with its value. */
typedef void (*tree_visitor)(void *user, uint64_t edges, int64_t value);
void for_each_tree(const tree_instance *instance, tree_visitor visit, void *user);

/* The least value of a tree, or NO_TREE. */
int64_t brute_force_optimum(const spanset_graph *graph, spanset_task task);

#endif
