/* A hash of a graph that renumbering leaves unchanged. docs/features.md defines it, for ever. */
#ifndef SPANSET_GRAPH_ISOHASH_H
#define SPANSET_GRAPH_ISOHASH_H

#include "graph/blocks.h"

#include <spanset/features.h>

/* Sets each vertex's seed: a hash of its degree bound, and of the sizes of its component and its
 * blocks. `block_sizes` is indexed by the blocks' heads, and `seeds` starts zeroed. */
void isohash_seed(const spanset_graph *graph, const block_forest *forest,
                  const uint32_t *block_sizes, uint64_t *seeds);

/* Of a simple graph, which holds the degree bounds too. */
spanset_status isohash_compute(const spanset_graph *simple, const uint64_t *seeds, bool is_forest,
                               const spanset_context *context,
                               char isohash[SPANSET_ISOHASH_TEXT_SIZE], spanset_error *error);

#endif
