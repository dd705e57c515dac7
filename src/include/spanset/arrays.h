/* Making a graph from a caller's arrays, as a binding to another language does. */
#ifndef SPANSET_ARRAYS_H
#define SPANSET_ARRAYS_H

#include <spanset/graph.h>

/* Numbers in one of three forms: set at most one, and none for an absent column. A double stands
 * for itself rounded to the fewest digits, from 15 to 17, that read back as it: 0.1 is one tenth.
 */
typedef struct spanset_column {
    const int64_t *integers;
    const double *reals;
    const spanset_decimal *decimals;
} spanset_column;

/* Set `size` to sizeof(spanset_graph_arrays), and zero what the graph lacks. The fields mean what
 * they do in spanset_graph. */
typedef struct spanset_graph_arrays {
    size_t size;
    uint64_t edge_count; /* of `ends`; 0 with a metric */
    uint32_t vertex_count;
    uint32_t dimension;
    spanset_network network;
    spanset_metric metric;
    bool directed;

    const uint32_t *ends; /* u and v of the first edge, then of the second, and so on */
    spanset_column weights;
    spanset_column capacities;
    spanset_column lower_capacities;

    const char *const *names;
    const uint32_t *degree_bounds;
    spanset_column supplies;
    spanset_column coordinates;
} spanset_graph_arrays;

/* Copies the arrays into a graph, which the caller frees with spanset_graph_free. Edges keep their
 * order, loops and parallel edges among them. A capacity of +infinity is no limit. Any other number
 * that is not finite, and whatever spanset_graph_validate refuses, is SPANSET_BAD_INPUT. */
SPANSET_API spanset_status spanset_graph_from_arrays(const spanset_graph_arrays *arrays,
                                                     spanset_graph *graph, spanset_error *error);

#endif
