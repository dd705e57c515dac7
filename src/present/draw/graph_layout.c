/* Stress minimisation by stochastic gradient descent (Zheng, Pawar and Goodman, 2019). Each vertex
 * is drawn towards its graph distance from every pivot. A small graph's vertices are all pivots;
 * a large one's are a sample, with the edges added to keep the detail. */
#include "present/draw/layout.h"

#include "base/memory.h"
#include "base/random.h"
#include "present/draw/forces.h"

#define ROUNDS 40
#define LEAST_PIVOTS 8
#define MOST_DISTANCES 1000000     /* pivots times vertices */
#define MOST_SEARCH_STEPS 50000000 /* pivots times edges */
#define SPREADING_STEPS 60
#define LAST_RATE 0.05

typedef struct stress {
    const tree_instance *graph;
    point *places;
    pcg32 random;
    uint32_t pivot_count;
    uint32_t *pivots;    /* the first of a permutation of the vertices */
    uint32_t *distances; /* a row for each pivot */
    uint32_t diameter;
} stress;

static uint32_t count_pivots(const tree_instance *graph) {
    const uint32_t by_memory = MOST_DISTANCES / graph->vertex_count;
    const uint32_t by_time = MOST_SEARCH_STEPS / (graph->edge_count + 1);
    uint32_t count = by_memory < by_time ? by_memory : by_time;
    count = count > LEAST_PIVOTS ? count : LEAST_PIVOTS;
    return count < graph->vertex_count ? count : graph->vertex_count;
}

/* Breadth-first search. Returns the greatest distance; a vertex out of reach gets NO_INDEX. */
static uint32_t measure_from(const tree_instance *graph, uint32_t source, uint32_t *distances,
                             uint32_t *queue) {
    for (uint32_t vertex = 0; vertex < graph->vertex_count; vertex++) {
        distances[vertex] = NO_INDEX;
    }
    distances[source] = 0;
    queue[0] = source;
    uint32_t reached = 1;
    for (uint32_t next = 0; next < reached; next++) {
        const uint32_t vertex = queue[next];
        for (uint32_t at = graph->first[vertex]; at < graph->first[vertex + 1]; at++) {
            const uint32_t neighbor = graph->incident[at].neighbor;
            if (distances[neighbor] == NO_INDEX) {
                distances[neighbor] = distances[vertex] + 1;
                queue[reached++] = neighbor;
            }
        }
    }
    return distances[queue[reached - 1]];
}

/* Moves `vertex` part of the way to lying at `distance` from `anchor`. */
static void approach(point *vertex, point anchor, double distance, double rate) {
    const point offset = point_minus(*vertex, anchor);
    const double share = lesser(rate / (distance * distance), 1) / 2;
    *vertex = point_along(*vertex, point_unit(offset), share * (distance - point_length(offset)));
}

static void descend(stress *model, double rate, uint32_t *order) {
    const tree_instance *graph = model->graph;
    point *places = model->places;
    pcg32_permutation(&model->random, order, model->pivot_count);
    for (uint32_t turn = 0; turn < model->pivot_count; turn++) {
        const uint32_t pivot = model->pivots[order[turn]];
        const uint32_t *distances = model->distances + (size_t)order[turn] * graph->vertex_count;
        for (uint32_t vertex = 0; vertex < graph->vertex_count; vertex++) {
            /* Other components are kept just beyond the diameter. */
            const double distance =
                distances[vertex] == NO_INDEX ? model->diameter + 1.0 : distances[vertex];
            if (vertex != pivot) {
                approach(&places[vertex], places[pivot], distance, rate);
            }
        }
    }
    if (model->pivot_count < graph->vertex_count) {
        const size_t stride = graph->edge_count / MOST_DISTANCES + 1;
        for (size_t index = 0; index < graph->edge_count; index += stride) {
            const spanset_edge edge = graph->edges[index];
            approach(&places[edge.u], places[edge.v], 1, rate);
            approach(&places[edge.v], places[edge.u], 1, rate);
        }
    }
}

/* Stress crowds the middle of the page, and piles up the leaves of one vertex. Forces mend that. */
static void spread(force_layout *drawing) {
    const box bounds = box_around(drawing->places, drawing->count);
    const point size = point_minus(bounds.most, bounds.least);
    const double scale = sqrt(2.0 * drawing->count / ((size.x + 1) * (size.y + 1)));
    for (uint32_t vertex = 0; vertex < drawing->count; vertex++) {
        drawing->places[vertex] = point_times(drawing->places[vertex], scale);
    }
    forces_apply(drawing, SPREADING_STEPS);
}

/* Turns the layout so that its principal axis lies across the page. */
static void lay_flat(point *places, uint32_t count) {
    point centre = {0, 0};
    for (uint32_t vertex = 0; vertex < count; vertex++) {
        centre = point_along(centre, places[vertex], 1.0 / count);
    }
    /* The sum of the offsets' complex squares points at twice the axis's angle. */
    point doubled = {0, 0};
    for (uint32_t vertex = 0; vertex < count; vertex++) {
        const point offset = point_minus(places[vertex], centre);
        doubled.x += offset.x * offset.x - offset.y * offset.y;
        doubled.y += 2 * offset.x * offset.y;
    }
    const point axis = point_unit(point_along((point){1, 0}, point_unit(doubled), 1));
    const point normal = {-axis.y, axis.x};
    for (uint32_t vertex = 0; vertex < count; vertex++) {
        const point offset = point_minus(places[vertex], centre);
        places[vertex] = (point){point_dot(offset, axis), point_dot(offset, normal)};
    }
}

spanset_status layout_graph(const tree_instance *graph, point *places, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    const uint32_t count = graph->vertex_count;
    stress model = {.graph = graph,
                    .places = places,
                    .random = pcg32_seeded(1, 1),
                    .pivot_count = count_pivots(graph),
                    .diameter = 1};
    force_layout drawing = {
        .count = count, .places = places, .chords = graph->edges, .chord_count = graph->edge_count};
    arena memory = {0};
    uint32_t *scratch = NULL;
    ARENA_TAKE(&memory, scratch, count);
    ARENA_TAKE(&memory, model.pivots, count);
    ARENA_TAKE(&memory, model.distances, (uint64_t)model.pivot_count * count);
    forces_reserve(&drawing, count, &memory);
    TRY(ARENA_STATUS(&memory, error));

    pcg32_permutation(&model.random, model.pivots, count);
    for (uint32_t row = 0; row < model.pivot_count; row++) {
        const uint32_t reach =
            measure_from(graph, model.pivots[row], model.distances + (size_t)row * count, scratch);
        model.diameter = reach > model.diameter ? reach : model.diameter;
    }
    for (uint32_t vertex = 0; vertex < count; vertex++) {
        places[vertex].x = pcg32_unit(&model.random);
        places[vertex].y = pcg32_unit(&model.random);
    }
    /* The rate falls geometrically: five square roots give the ratio for 32 rounds. */
    double rate = (double)model.diameter * model.diameter;
    const double decay = sqrt(sqrt(sqrt(sqrt(sqrt(LAST_RATE / rate)))));
    for (int round = 0; round < ROUNDS; round++) {
        descend(&model, rate, scratch);
        rate *= decay;
    }
    lay_flat(places, count);
    spread(&drawing);
done:
    arena_free(&memory);
    return status;
}
