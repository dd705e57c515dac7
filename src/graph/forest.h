/* The weight of a minimum spanning forest. */
#ifndef SPANSET_GRAPH_FOREST_H
#define SPANSET_GRAPH_FOREST_H

#include "base/exact_sum.h"

#include <spanset/graph.h>

/* Adds it to `weight`. The graph must be weighted. Implicit edges are never all stored. */
spanset_status forest_weight(const spanset_graph *graph, const spanset_context *context,
                             exact_sum *weight, spanset_error *error);

#endif
