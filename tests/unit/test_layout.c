/* Layouts of trees of every shape are free of crossings, and keep their vertices apart. */
#include "support/support.h"

#include "base/random.h"
#include "present/draw/layout.h"

#include <stdlib.h>

typedef enum shape {
    SHAPE_PATH,
    SHAPE_STAR,
    SHAPE_BINARY,
    SHAPE_RANDOM,
    SHAPE_HUBS,
    SHAPE_LONG_BRANCHES,
    SHAPE_COUNT
} shape;

static uint32_t below(pcg32 *random, uint32_t count) {
    return (uint32_t)(pcg32_unit(random) * count);
}

static uint32_t parent_of(shape kind, uint32_t vertex, pcg32 *random) {
    switch (kind) {
    case SHAPE_PATH:
        return vertex - 1;
    case SHAPE_STAR:
        return 0;
    case SHAPE_BINARY:
        return (vertex - 1) / 2;
    case SHAPE_RANDOM:
        return below(random, vertex);
    case SHAPE_HUBS:
        return below(random, below(random, 2) == 0 && vertex > 4 ? 4 : vertex);
    default:
        return below(random, 8) == 0 ? below(random, vertex) : vertex - 1;
    }
}

static double side_of(point start, point end, point place) {
    const point span = point_minus(end, start);
    return point_dot((point){-span.y, span.x}, point_minus(place, start));
}

static bool straddles(const point *places, spanset_edge line, spanset_edge edge) {
    return side_of(places[line.u], places[line.v], places[edge.u]) *
               side_of(places[line.u], places[line.v], places[edge.v]) <
           -1e-18;
}

/* The least distance between two vertices, in pixels of a drawing that is 900 across. */
static double closest_pair(const point *places, uint32_t count) {
    const box bounds = box_around(places, count);
    const point size = point_minus(bounds.most, bounds.least);
    double least = INFINITY;
    for (uint32_t u = 0; u < count; u++) {
        for (uint32_t v = 0; v < u; v++) {
            least = lesser(least, point_length(point_minus(places[u], places[v])));
        }
    }
    return 900 * least / greater(size.x, size.y);
}

static void check_layout(shape kind, uint32_t count, pcg32 *random) {
    spanset_error error;
    spanset_edge edges[500];
    spanset_edge chords[100] = {{0}};
    point places[500];
    for (uint32_t vertex = 1; vertex < count; vertex++) {
        edges[vertex - 1] = (spanset_edge){parent_of(kind, vertex, random), vertex};
    }
    for (uint32_t index = 0; index < count / 5; index++) {
        chords[index].u = below(random, count);
        chords[index].v = below(random, count);
    }
    assert_ok(layout_tree(&(spanset_tree){edges, count - 1}, chords, count / 5, places, &error));
    for (uint32_t a = 0; a < count - 1; a++) {
        for (uint32_t b = 0; b < a; b++) {
            if (straddles(places, edges[a], edges[b]) && straddles(places, edges[b], edges[a])) {
                fail_msg("shape %d of %u vertices has a crossing", (int)kind, count);
            }
        }
    }
    /* No page has room around one vertex for 499 leaves. */
    const double apart = closest_pair(places, count);
    if (!(apart > (kind == SHAPE_STAR && count > 100 ? 0 : 6))) {
        fail_msg("shape %d of %u vertices has two %.2f pixels apart", (int)kind, count, apart);
    }
}

static void trees_are_drawn_legibly(void **state) {
    (void)state;
    static const uint32_t sizes[] = {2, 3, 4, 7, 20, 90, 500};
    pcg32 random = pcg32_seeded(7, 7);
    for (int kind = 0; kind < SHAPE_COUNT; kind++) {
        for (size_t index = 0; index < sizeof sizes / sizeof *sizes; index++) {
            check_layout((shape)kind, sizes[index], &random);
        }
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(trees_are_drawn_legibly)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
