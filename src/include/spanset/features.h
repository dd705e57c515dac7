/* What a graph's structure says of its spanning trees. docs/features.md defines each feature. */
#ifndef SPANSET_FEATURES_H
#define SPANSET_FEATURES_H

#include <spanset/problem.h>

#define SPANSET_ISOHASH_TEXT_SIZE 17

/* Of the simple undirected graph under a graph. Later releases may add fields at the end. */
typedef struct spanset_features {
    size_t size; /* the caller zeroes the structure, and sets this to its sizeof */
    uint32_t bridges;
    uint32_t cut_vertices;
    uint32_t blocks;          /* bridges among them; an isolated vertex is none */
    uint32_t largest_block;   /* its vertex count */
    uint32_t forced_branches; /* vertices whose deletion leaves 3 or more parts of a component */
    uint32_t forced_degree;   /* the sum of those vertices' numbers of parts */
    uint32_t end_blocks;      /* those with exactly one cut vertex: each has a leaf of every tree */
    uint32_t components;
    bool has_mst_weight;        /* false only if the weight has too many digits for a decimal */
    spanset_decimal mst_weight; /* of a minimum spanning forest; without weights, each edge is 1 */
    /* Sees what the fingerprint sees, but not the vertices' numbers. Graphs with different ones are
     * not isomorphic, and graphs with the same one very probably are. It never changes. */
    char isohash[SPANSET_ISOHASH_TEXT_SIZE];
} spanset_features;

/* Time is near-linear in the graph's size. A metric's edges are never stored, and a generator's
 * only if they are arcs or are few. An interruption is SPANSET_SYSTEM. */
SPANSET_API spanset_status spanset_graph_features(const spanset_graph *graph,
                                                  const spanset_context *context,
                                                  spanset_features *features, spanset_error *error);

/* Sets `bound` to a value that no tree of the task is below, from the features alone. Returns
 * false if they give none, as for a disconnected graph, or if the task or `size` is faulty. */
SPANSET_API bool spanset_trivial_bound(const spanset_features *features, spanset_task task,
                                       spanset_decimal *bound);

#endif
