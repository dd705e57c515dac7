#include "graph/metric.h"

#include "base/memory.h"

#include <math.h>
#include <stdlib.h>

/* Keeps every distance below 2^53, where doubles still hold each whole number. */
#define LARGEST_COORDINATE 1e14

/* TSPLIB writes angles as degrees.minutes, and uses this value of pi. */
static double geo_radians(double angle) {
    const double degrees = trunc(angle);
    return 3.141592 * (degrees + 5.0 * (angle - degrees) / 3.0) / 180.0;
}

spanset_status metric_points(const spanset_graph *graph, double **points, spanset_error *error) {
    const spanset_metric metric = graph->metric;
    const bool planar = metric == SPANSET_METRIC_GEO || metric == SPANSET_METRIC_ATT;
    const bool spatial = metric == SPANSET_METRIC_XRAY1 || metric == SPANSET_METRIC_XRAY2;
    if (graph->dimension == 0 || (planar && graph->dimension != 2) ||
        (spatial && graph->dimension != 3)) {
        return FAIL(error, SPANSET_BAD_INPUT, "this metric cannot measure points in %u dimensions",
                    graph->dimension);
    }
    const uint64_t count = (uint64_t)graph->vertex_count * graph->dimension;
    PASS(ALLOCATE(*points, count, error));
    for (size_t index = 0; index < count; index++) {
        const double value =
            spanset_decimal_to_double(spanset_numbers_get(&graph->coordinates, index));
        if (fabs(value) > LARGEST_COORDINATE) {
            free(*points);
            *points = NULL;
            return FAIL(error, SPANSET_BAD_INPUT,
                        "vertex %zu has a coordinate beyond the limit of 10^14",
                        index / graph->dimension + 1);
        }
        (*points)[index] = metric == SPANSET_METRIC_GEO ? geo_radians(value) : value;
    }
    return SPANSET_OK;
}

static double squared_distance(const double *a, const double *b, uint32_t dimension) {
    double sum = 0;
    for (uint32_t axis = 0; axis < dimension; axis++) {
        sum += (a[axis] - b[axis]) * (a[axis] - b[axis]);
    }
    return sum;
}

static double axis_distance(const double *a, const double *b, uint32_t dimension, bool summed) {
    double total = 0;
    for (uint32_t axis = 0; axis < dimension; axis++) {
        const double gap = fabs(a[axis] - b[axis]);
        total = summed ? total + gap : fmax(total, gap);
    }
    return total;
}

static double geo_distance(const double *a, const double *b) {
    const double earth_radius = 6378.388;
    const double q1 = cos(a[1] - b[1]);
    const double q2 = cos(a[0] - b[0]);
    const double q3 = cos(a[0] + b[0]);
    return earth_radius * acos(fmax(-1, fmin(1, 0.5 * ((1.0 + q1) * q2 - (1.0 - q1) * q3))));
}

/* The slowest of a diffractometer's three motors, in hundredths. */
static double xray_distance(const double *a, const double *b, const double speeds[3]) {
    const double turn = fabs(a[0] - b[0]);
    const double phi = fmin(turn, fabs(turn - 360)) / speeds[0];
    return 100 * fmax(phi, fmax(fabs(a[1] - b[1]) / speeds[1], fabs(a[2] - b[2]) / speeds[2]));
}

static int64_t round_up(double distance) {
    const int64_t whole = (int64_t)distance;
    return (double)whole < distance ? whole + 1 : whole;
}

static inline int64_t distance(spanset_metric metric, const double *a, const double *b,
                               uint32_t dimension) {
    switch (metric) {
    case SPANSET_METRIC_FLOOR:
        return (int64_t)sqrt(squared_distance(a, b, dimension));
    case SPANSET_METRIC_CEIL:
        return round_up(sqrt(squared_distance(a, b, dimension)));
    case SPANSET_METRIC_ATT:
        return round_up(sqrt(squared_distance(a, b, dimension) / 10.0));
    case SPANSET_METRIC_MANHATTAN:
    case SPANSET_METRIC_MAXIMUM:
        return (int64_t)(axis_distance(a, b, dimension, metric == SPANSET_METRIC_MANHATTAN) + 0.5);
    case SPANSET_METRIC_GEO:
        return (int64_t)(geo_distance(a, b) + 1.0);
    case SPANSET_METRIC_XRAY1:
        return (int64_t)(xray_distance(a, b, (const double[]){1, 1, 1}) + 0.5);
    case SPANSET_METRIC_XRAY2:
        return (int64_t)(xray_distance(a, b, (const double[]){1.25, 1.5, 1.15}) + 0.5);
    default:
        return (int64_t)(sqrt(squared_distance(a, b, dimension)) + 0.5);
    }
}

void metric_distances(const spanset_graph *graph, const double *points, uint32_t from,
                      uint32_t first, size_t count, int64_t *distances) {
    const spanset_metric metric = graph->metric;
    const uint32_t dimension = graph->dimension;
    const double *origin = points + (size_t)from * dimension;
    for (size_t step = 0; step < count; step++) {
        distances[step] = distance(metric, origin, points + (first + step) * dimension, dimension);
    }
}
