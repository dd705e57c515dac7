/* The weight of a minimum spanning forest. */
#ifndef SPANSET_GRAPH_FOREST_H
#define SPANSET_GRAPH_FOREST_H

#include "base/exact_sum.h"

#include <spanset/graph.h>

/* Adds it to `weight`. The graph must be weighted, and have stored edges or a metric. */
spanset_status forest_weight(const spanset_graph *graph, exact_sum *weight, spanset_error *error);

#endif
