/* Some of a graph's edges, as a graph of their own. */
#ifndef SPANSET_SOLVE_DCMST_SUBGRAPH_H
#define SPANSET_SOLVE_DCMST_SUBGRAPH_H

#include "solve/dcmst/min_tree.h"
#include "solve/dcmst/penalties.h"

typedef struct subgraph {
    tree_instance graph;
    uint32_t *original_edges; /* each edge's number in the graph being solved */
    int64_t *costs;           /* each edge's penalised cost */
} subgraph;

/* `chosen` lists edges of the penalties' graph in ascending order. `original_edges` is that
 * graph's, or NULL if it is the one being solved. */
spanset_status subgraph_open(subgraph *part, const penalties *prices,
                             const uint32_t *original_edges, const edge_list *chosen,
                             spanset_error *error);
void subgraph_free(subgraph *part);

#endif
