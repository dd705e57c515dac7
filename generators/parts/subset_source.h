/* Implicit edges that stand for the members of a uniform subset, with a block for each batch. */
#ifndef SPANSET_GENERATORS_SUBSET_SOURCE_H
#define SPANSET_GENERATORS_SUBSET_SOURCE_H

#include "generators/parts/subset.h"
#include "graph/edge_blocks.h"

typedef struct subset_source subset_source;

/* A family embeds this at the start of its own state, which comes from malloc. */
struct subset_source {
    spanset_edge_source base;
    /* Writes a part's edges after the `count` that the block has, and adds to that. */
    void (*add_part)(const subset_source *source, size_t part, const uint64_t *members,
                     size_t count, edge_block *block);
    subset chosen;
};

/* Gives the source to the graph, even on failure. Set `add_part` and the base's flags first, and
 * its `destroy` if the state owns more. */
spanset_status subset_source_start(subset_source *source, uint64_t universe, uint64_t size,
                                   uint64_t seed, spanset_graph *graph, spanset_error *error);
void subset_source_destroy(spanset_edge_source *base);

/* Gives each of a part's edges a uniform amount from 1 to `greatest`. */
void subset_source_draw(const subset_source *source, size_t part, int64_t greatest,
                        int64_t *amounts, size_t count);

#endif
