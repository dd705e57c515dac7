/* Points in the plane. Layouts keep to arithmetic and square roots, which IEEE 754 defines
 * exactly, so that a drawing does not depend on the mathematics library. */
#ifndef SPANSET_PRESENT_DRAW_POINT_H
#define SPANSET_PRESENT_DRAW_POINT_H

#include <math.h>
#include <stdint.h>

typedef struct point {
    double x;
    double y;
} point;

typedef struct box {
    point least;
    point most;
} box;

static inline double lesser(double a, double b) {
    return a < b ? a : b;
}

static inline double greater(double a, double b) {
    return a > b ? a : b;
}

static inline point point_minus(point a, point b) {
    return (point){a.x - b.x, a.y - b.y};
}

static inline point point_times(point a, double factor) {
    return (point){a.x * factor, a.y * factor};
}

/* `start`, moved by `factor` times `step`. */
static inline point point_along(point start, point step, double factor) {
    return (point){start.x + step.x * factor, start.y + step.y * factor};
}

static inline double point_dot(point a, point b) {
    return a.x * b.x + a.y * b.y;
}

static inline double point_length(point a) {
    return sqrt(point_dot(a, a));
}

/* The direction of `a`; any direction if it has none. */
static inline point point_unit(point a) {
    const double length = point_length(a);
    return length > 0 ? point_times(a, 1 / length) : (point){1, 0};
}

static inline box box_including(box bounds, point place) {
    return (box){{lesser(bounds.least.x, place.x), lesser(bounds.least.y, place.y)},
                 {greater(bounds.most.x, place.x), greater(bounds.most.y, place.y)}};
}

/* For a count of at least 1. */
static inline box box_around(const point *places, uint32_t count) {
    box bounds = {places[0], places[0]};
    for (uint32_t index = 1; index < count; index++) {
        bounds = box_including(bounds, places[index]);
    }
    return bounds;
}

#endif
