#include "present/draw/forces.h"

#include <string.h>

#define VERTEX_RANGE 2.0 /* vertices repel each other within this distance */
#define EDGE_RANGE 1.0   /* and edges repel vertices within this one */
#define EDGE_LENGTH 0.55
#define SPRING 2.0
#define STRAIGHTENING 1.5
#define CHORD_PULL 0.07
#define CHORD_PULL_ALONE 1.2 /* where there is no tree */
#define WALL 2.5
#define AREA_PER_VERTEX 1.15
#define ASPECT 1.55
#define SAFE_SHARE 0.45 /* of its room that a vertex may move: two such moves must not meet */
#define NEAREST 1e-6
#define PAIRS_PER_VERTEX 400 /* the work allowed for a step, several times the usual */

typedef struct cell_range {
    uint32_t first_column;
    uint32_t last_column;
    uint32_t first_row;
    uint32_t last_row;
} cell_range;

void forces_reserve(force_layout *tree, uint32_t capacity, arena *memory) {
    ARENA_TAKE(memory, tree->vertices, capacity);
    ARENA_TAKE(memory, tree->cell_starts, (uint64_t)capacity + 2);
    ARENA_TAKE(memory, tree->cell_members, capacity);
}

static uint32_t cell_of(const force_layout *tree, double offset, uint32_t cell_count) {
    return (uint32_t)lesser(greater(offset / tree->cell_size, 0), cell_count - 1);
}

static cell_range cells_near(const force_layout *tree, box bounds, double range) {
    const point least = point_minus(bounds.least, tree->corner);
    const point most = point_minus(bounds.most, tree->corner);
    return (cell_range){
        cell_of(tree, least.x - range, tree->columns), cell_of(tree, most.x + range, tree->columns),
        cell_of(tree, least.y - range, tree->rows), cell_of(tree, most.y + range, tree->rows)};
}

static uint32_t cell_holding(const force_layout *tree, uint32_t vertex) {
    const point offset = point_minus(tree->places[vertex], tree->corner);
    return cell_of(tree, offset.y, tree->rows) * tree->columns +
           cell_of(tree, offset.x, tree->columns);
}

static void fill_grid(force_layout *tree) {
    const box bounds = box_around(tree->places, tree->count);
    const point size = point_minus(bounds.most, bounds.least);
    tree->corner = bounds.least;
    tree->cell_size = 1.25;
    while ((size.x / tree->cell_size + 1) * (size.y / tree->cell_size + 1) > tree->count + 0.5) {
        tree->cell_size *= 1.25;
    }
    tree->columns = (uint32_t)(size.x / tree->cell_size) + 1;
    tree->rows = (uint32_t)(size.y / tree->cell_size) + 1;

    const size_t cell_count = (size_t)tree->columns * tree->rows;
    uint32_t *starts = tree->cell_starts;
    memset(starts, 0, (cell_count + 2) * sizeof *starts);
    for (uint32_t vertex = 0; vertex < tree->count; vertex++) {
        starts[cell_holding(tree, vertex) + 2]++;
    }
    for (size_t cell = 2; cell < cell_count + 2; cell++) {
        starts[cell] += starts[cell - 1];
    }
    for (uint32_t vertex = 0; vertex < tree->count; vertex++) {
        tree->cell_members[starts[cell_holding(tree, vertex) + 1]++] = vertex;
    }
}

static void push(pushed_vertex *vertex, point offset, double factor, double stiffness) {
    vertex->force = point_along(vertex->force, offset, factor);
    vertex->stiffness += stiffness;
}

static void repel_from_vertex(force_layout *tree, uint32_t vertex, uint32_t other) {
    const point offset = point_minus(tree->places[vertex], tree->places[other]);
    const double squared = greater(point_dot(offset, offset), NEAREST * NEAREST);
    if (squared < VERTEX_RANGE * VERTEX_RANGE) {
        const double factor = 1 / squared - 1 / (VERTEX_RANGE * VERTEX_RANGE);
        push(&tree->vertices[vertex], offset, factor, 1 / squared);
    }
}

static void repel_from_edge(force_layout *tree, uint32_t vertex, spanset_edge edge) {
    const point span = point_minus(tree->places[edge.v], tree->places[edge.u]);
    const point from_start = point_minus(tree->places[vertex], tree->places[edge.u]);
    const double projection = point_dot(from_start, span) / greater(point_dot(span, span), 1e-300);
    const double along = lesser(greater(projection, 0), 1);
    const point offset = point_along(from_start, span, -along);
    if (point_dot(offset, offset) >= EDGE_RANGE * EDGE_RANGE) {
        return;
    }
    const double distance = point_length(offset);
    const double squared = greater(distance * distance, NEAREST * NEAREST);
    const double factor = (1 / squared - 1 / (EDGE_RANGE * EDGE_RANGE)) / 2;
    const uint32_t touched[] = {vertex, edge.u, edge.v};
    const double shares[] = {1, along - 1, -along};
    for (size_t index = 0; index < COUNT_OF(touched); index++) {
        pushed_vertex *state = &tree->vertices[touched[index]];
        push(state, offset, factor * shares[index], fabs(shares[index]) / squared / 2);
        state->room = lesser(state->room, distance);
    }
}

/* Repels what is near a vertex, if both ends are the same, and otherwise what is near an edge.
 * Returns how many vertices it looked at. */
static uint64_t repel_around(force_layout *tree, spanset_edge edge) {
    const point start = tree->places[edge.u];
    const box bounds = box_including((box){start, start}, tree->places[edge.v]);
    const cell_range cells = cells_near(tree, bounds, edge.u == edge.v ? VERTEX_RANGE : EDGE_RANGE);
    uint64_t looked_at = 0;
    for (size_t row = cells.first_row; row <= cells.last_row; row++) {
        const uint32_t first = tree->cell_starts[row * tree->columns + cells.first_column];
        const uint32_t end = tree->cell_starts[row * tree->columns + cells.last_column + 1];
        for (uint32_t at = first; at < end; at++) {
            const uint32_t other = tree->cell_members[at];
            if (other == edge.u || other == edge.v) {
                continue;
            }
            if (edge.u == edge.v) {
                repel_from_vertex(tree, edge.u, other);
            } else {
                repel_from_edge(tree, other, edge);
            }
        }
        looked_at += end - first;
    }
    return looked_at;
}

/* A hub's edges are longer, so that its neighbours fit around it. */
static void pull_edge(force_layout *tree, spanset_edge edge) {
    pushed_vertex *start = &tree->vertices[edge.u];
    pushed_vertex *end = &tree->vertices[edge.v];
    const double crowd = greater(start->degree, end->degree);
    const double wanted = EDGE_LENGTH * greater(1, lesser(crowd / 4, sqrt(crowd)));
    const point span = point_minus(tree->places[edge.v], tree->places[edge.u]);
    const double tension = SPRING * (point_length(span) - wanted);
    push(start, point_unit(span), tension, SPRING);
    push(end, point_unit(span), -tension, SPRING);
}

/* Draws a vertex of degree 2 towards the middle of its neighbours, so that paths curve gently. */
static void straighten(force_layout *tree, uint32_t child) {
    const uint32_t vertex = tree->parents[child];
    if (vertex == 0 || tree->vertices[vertex].degree != 2) {
        return;
    }
    const uint32_t parent = tree->parents[vertex];
    const point ends = point_along(tree->places[child], tree->places[parent], 1);
    const point bend = point_along(ends, tree->places[vertex], -2);
    push(&tree->vertices[vertex], bend, STRAIGHTENING, 3 * STRAIGHTENING);
    push(&tree->vertices[child], bend, -STRAIGHTENING / 2, STRAIGHTENING);
    push(&tree->vertices[parent], bend, -STRAIGHTENING / 2, STRAIGHTENING);
}

/* However many chords there are, together they pull no harder than a few would. */
static void pull_chords(force_layout *tree) {
    const double pull = (tree->parents != NULL ? CHORD_PULL : CHORD_PULL_ALONE) *
                        lesser(1, tree->count / (3.0 * (double)tree->chord_count + 1));
    for (size_t index = 0; index < tree->chord_count; index++) {
        const spanset_edge chord = tree->chords[index];
        const point span = point_minus(tree->places[chord.v], tree->places[chord.u]);
        const double factor = pull * lesser(1, 4 / greater(point_length(span), NEAREST));
        push(&tree->vertices[chord.u], span, factor, factor);
        push(&tree->vertices[chord.v], span, -factor, factor);
    }
}

/* The page is a rounded rectangle, x^4 + y^4 = 1 stretched, whose area is 3.7 times its radii's
 * product. A small tree gets a loose one, and keeps its natural shape. */
static void confine(force_layout *tree) {
    const double half_height = sqrt(AREA_PER_VERTEX * tree->count / (3.7 * ASPECT)) + 0.25;
    for (uint32_t vertex = 0; vertex < tree->count; vertex++) {
        const point place = {tree->places[vertex].x / ASPECT, tree->places[vertex].y};
        const point squares = {place.x * place.x, place.y * place.y};
        const double excess = sqrt(point_length(squares)) - half_height;
        if (excess > 0) {
            const point outward = {squares.x * place.x / ASPECT, squares.y * place.y};
            push(&tree->vertices[vertex], point_unit(outward), -WALL * excess, WALL);
        }
    }
}

static uint64_t measure_tree(force_layout *tree) {
    for (uint32_t vertex = 1; vertex < tree->count; vertex++) {
        tree->vertices[vertex].degree++;
        tree->vertices[tree->parents[vertex]].degree++;
    }
    uint64_t work = 0;
    for (uint32_t vertex = 1; vertex < tree->count; vertex++) {
        const spanset_edge edge = {vertex, tree->parents[vertex]};
        work += repel_around(tree, edge);
        pull_edge(tree, edge);
        straighten(tree, vertex);
    }
    confine(tree);
    return work;
}

/* Finds every force and room. Returns the work that it took. */
static uint64_t measure(force_layout *tree) {
    fill_grid(tree);
    uint64_t work = tree->chord_count;
    for (uint32_t vertex = 0; vertex < tree->count; vertex++) {
        tree->vertices[vertex] = (pushed_vertex){.stiffness = 1, .room = EDGE_RANGE};
        work += repel_around(tree, (spanset_edge){vertex, vertex});
    }
    pull_chords(tree);
    return work + (tree->parents != NULL ? measure_tree(tree) : 0);
}

void forces_apply(force_layout *tree, uint32_t steps) {
    const uint64_t allowed = (uint64_t)steps * tree->count * PAIRS_PER_VERTEX;
    uint64_t work = measure(tree);
    for (uint32_t step = 0; step < steps && work < allowed; step++) {
        for (uint32_t vertex = 0; vertex < tree->count; vertex++) {
            const pushed_vertex *state = &tree->vertices[vertex];
            const double length = point_length(state->force) / state->stiffness * 1.5;
            tree->places[vertex] = point_along(tree->places[vertex], point_unit(state->force),
                                               lesser(length, SAFE_SHARE * state->room));
        }
        work += measure(tree);
    }
}
