/* Distances between the vertices of a graph given by coordinates, as TSPLIB95 defines them. */
#ifndef SPANSET_GRAPH_METRIC_H
#define SPANSET_GRAPH_METRIC_H

#include <spanset/graph.h>

/* The graph's coordinates as its metric reads them, `dimension` for each vertex, from malloc.
 * Refuses coordinates that do not suit the metric, or whose distances a double cannot hold. */
spanset_status metric_points(const spanset_graph *graph, double **points, spanset_error *error);

/* The distances from vertex `from` to the `count` vertices that start at `first`. */
void metric_distances(const spanset_graph *graph, const double *points, uint32_t from,
                      uint32_t first, size_t count, int64_t *distances);

#endif
