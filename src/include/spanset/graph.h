/* The one graph type that generators make, formats read and write, and solvers take. */
#ifndef SPANSET_GRAPH_H
#define SPANSET_GRAPH_H

#include <spanset/context.h>
#include <spanset/decimal.h>
#include <spanset/error.h>
#include <spanset/hash.h>

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* Vertices are numbered from 0 in memory. In a directed graph the arc runs from u to v. */
typedef struct spanset_edge {
    uint32_t u;
    uint32_t v;
} spanset_edge;

/* How a complete graph's weights follow from its coordinates. All give whole numbers. */
typedef enum spanset_metric {
    SPANSET_METRIC_NONE = 0, /* coordinates, if there are any, only place the vertices */
    SPANSET_METRIC_ROUND,    /* Euclidean, halves rounded up: TSPLIB's EUC_2D and EUC_3D */
    SPANSET_METRIC_FLOOR,    /* Euclidean, rounded down */
    SPANSET_METRIC_CEIL,     /* Euclidean, rounded up: CEIL_2D */
    SPANSET_METRIC_MANHATTAN,
    SPANSET_METRIC_MAXIMUM,
    SPANSET_METRIC_ATT,
    SPANSET_METRIC_GEO,
    SPANSET_METRIC_XRAY1,
    SPANSET_METRIC_XRAY2
} spanset_metric;

/* Which flow problem a directed graph poses, and so what its supplies mean. */
typedef enum spanset_network {
    SPANSET_NETWORK_NONE = 0,
    SPANSET_NETWORK_MIN_COST,  /* supplies are amounts, negative for demand */
    SPANSET_NETWORK_MAX_FLOW,  /* supplies are 1 at a source and -1 at a sink */
    SPANSET_NETWORK_ASSIGNMENT /* supplies are 1 on the source side and -1 on the other */
} spanset_network;

typedef struct spanset_edge_source spanset_edge_source;

/* A zeroed graph is empty. A graph owns its arrays, which come from malloc; an absent attribute
 * is NULL. Any number of threads may read one graph.
 *
 * The edges are either stored in `edges`, in the order that they were read or made, or implicit:
 * the complete graph under a `metric`, or the output of a generator's `source`. While they are
 * implicit, `edges` and the columns for each edge are NULL. */
typedef struct spanset_graph {
    uint32_t vertex_count;
    uint64_t edge_count;
    bool directed;
    bool numbered_from_zero; /* in its file; formats that have the choice write it so again */
    spanset_network network;

    /* For each edge. */
    spanset_edge *edges;
    spanset_numbers weights;    /* a network's costs */
    spanset_numbers capacities; /* one that is below the lower capacity stands for no limit */
    spanset_numbers lower_capacities;

    /* For each vertex. */
    char **names;            /* UTF-8, each allocated on its own */
    uint32_t *degree_bounds; /* the greatest degree that a tree may give it */
    spanset_numbers supplies;
    spanset_numbers coordinates; /* `dimension` numbers for each vertex */
    uint32_t dimension;

    spanset_metric metric;
    spanset_edge_source *source;
} spanset_graph;

#define SPANSET_MAX_VERTICES 2000000000
#define SPANSET_MAX_DIMENSION 1024

/* Fails with SPANSET_BAD_INPUT, naming the field, unless the graph is as described above: every
 * edge between two of its vertices, every decimal in its one form, and counts that agree with its
 * kind of edges. It cannot know how long an array is. Every function that takes a graph and can
 * fail asks this first, which costs one pass over the stored edges. */
SPANSET_API spanset_status spanset_graph_validate(const spanset_graph *graph, spanset_error *error);

/* Frees what the graph owns and leaves it empty. */
SPANSET_API void spanset_graph_free(spanset_graph *graph);

/* Whether the edges have weights, stored or implicit. */
SPANSET_API bool spanset_graph_is_weighted(const spanset_graph *graph);

/* Turns implicit edges into stored ones. Coordinates stay, and the metric becomes NONE. */
SPANSET_API spanset_status spanset_graph_store_edges(spanset_graph *graph, spanset_error *error);

/* The SHA-256 of what a spanning tree problem sees: the vertex count, the degree bounds, and the
 * sorted undirected edges with their weights, without loops and with the lightest of parallel
 * edges. It does not depend on a file's format or order. Time is linear in the graph's size. */
SPANSET_API spanset_status spanset_graph_fingerprint(const spanset_graph *graph,
                                                     char fingerprint[SPANSET_HASH_TEXT_SIZE],
                                                     spanset_error *error);

#endif
