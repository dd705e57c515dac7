/* Grows a tree on the page. The tree is first shrunk to a point, by passes that remove leaves and
 * splice out vertices of degree 2 (Miller and Reif's rake and compress). The vertices then come
 * back in batches, each in a place where it causes no crossing, with forces evening out the
 * drawing in between. Long paths buckle as they lengthen, and so fill the page. */
#include "present/draw/layout.h"

#include "base/random.h"
#include "present/draw/forces.h"

#include <string.h>

#define DIRECTIONS_TRIED 12
#define SIBLINGS_AVOIDED 24
#define STEP_BUDGET 60000 /* steps times vertices, for each batch */
#define LEAST_STEPS 8
#define MOST_STEPS 40
#define HUB_DEGREE 6
#define STUNTED_LENGTH 0.5
#define RAY_BUDGET 30000000 /* rays times edges */

/* What shrinking records of a vertex, to bring it back. */
typedef struct removal {
    uint32_t vertex;
    uint32_t parent;
    uint32_t child; /* NO_INDEX for a leaf */
    uint32_t pass;
} removal;

/* Here a vertex goes by its rank: the root is 0, and the first removed is the last. */
typedef struct growth {
    uint32_t count;
    removal *removals; /* by rank */
    uint32_t *ranks;   /* by vertex */
    pcg32 random;
    force_layout drawn; /* the ranks below drawn.count */
    uint32_t *hosts;    /* for each rank, the drawn one from which it will grow */
    uint32_t *first_child;
    uint32_t *next_sibling;
    uint64_t ray_work;
} growth;

/* A vertex of the shrinking tree. */
typedef struct shrinking {
    uint32_t degree;    /* 0 once it is removed */
    uint32_t neighbors; /* their exclusive or, which names a last one with no list */
    uint32_t parent;
    uint32_t kept_in_pass; /* a neighbour has gone in this pass, so it stays */
} shrinking;

/* Finds each vertex's parent under vertex 0, by peeling leaves. */
static void root_tree(const spanset_tree *tree, uint32_t count, shrinking *vertices) {
    for (int round = 0; round < 2; round++) {
        for (size_t index = 0; index < tree->edge_count; index++) {
            const spanset_edge edge = tree->edges[index];
            vertices[edge.u].degree++;
            vertices[edge.v].degree++;
            vertices[edge.u].neighbors ^= edge.v;
            vertices[edge.v].neighbors ^= edge.u;
        }
        /* Peeling uses up the degrees and neighbours, which the second round restores. */
        for (uint32_t start = 1; round == 0 && start < count; start++) {
            for (uint32_t leaf = start; leaf != 0 && vertices[leaf].degree == 1;) {
                const uint32_t parent = vertices[leaf].neighbors;
                vertices[leaf] = (shrinking){.parent = parent};
                vertices[parent].degree--;
                vertices[parent].neighbors ^= leaf;
                leaf = parent;
            }
        }
    }
}

static removal remove_vertex(shrinking *vertices, uint32_t vertex, uint32_t pass) {
    const uint32_t parent = vertices[vertex].parent;
    const uint32_t child =
        vertices[vertex].degree == 2 ? vertices[vertex].neighbors ^ parent : NO_INDEX;
    vertices[vertex].degree = 0;
    vertices[parent].neighbors ^= vertex;
    vertices[parent].kept_in_pass = pass;
    if (child == NO_INDEX) {
        vertices[parent].degree--;
    } else {
        vertices[parent].neighbors ^= child;
        vertices[child].neighbors ^= vertex ^ parent;
        vertices[child].parent = parent;
        vertices[child].kept_in_pass = pass;
    }
    return (removal){vertex, parent, child, pass};
}

/* Fills the removals and ranks. `order` is scratch space. */
static void shrink(growth *tree, shrinking *vertices, uint32_t *order) {
    uint32_t left = tree->count;
    pcg32_permutation(&tree->random, order, left);
    for (uint32_t pass = 1; left > 1; pass++) {
        const uint32_t candidates = left;
        uint32_t kept = 0;
        for (uint32_t turn = 0; turn < candidates; turn++) {
            const uint32_t vertex = order[turn];
            const shrinking *state = &vertices[vertex];
            if (vertex == 0 || state->degree > 2 || state->kept_in_pass == pass) {
                order[kept++] = vertex;
            } else {
                tree->ranks[vertex] = --left;
                tree->removals[left] = remove_vertex(vertices, vertex, pass);
            }
        }
        pcg32_shuffle(&tree->random, order, left);
    }
    for (uint32_t rank = 1; rank < tree->count; rank++) {
        removal *step = &tree->removals[rank];
        step->parent = tree->ranks[step->parent];
        step->child = step->child == NO_INDEX ? NO_INDEX : tree->ranks[step->child];
    }
}

static void link_child(growth *tree, uint32_t child) {
    const uint32_t parent = tree->drawn.parents[child];
    tree->next_sibling[child] = tree->first_child[parent];
    tree->first_child[parent] = child;
}

/* The cosine of the least angle between `direction` and an edge at `vertex`. */
static double crowding(const growth *tree, uint32_t vertex, point direction) {
    const point *places = tree->drawn.places;
    double cosine = -1;
    if (vertex != 0) {
        const point up = point_minus(places[tree->drawn.parents[vertex]], places[vertex]);
        cosine = point_dot(direction, point_unit(up));
    }
    uint32_t child = tree->first_child[vertex];
    for (int seen = 0; child != 0 && seen < SIBLINGS_AVOIDED; seen++) {
        const point down = point_minus(places[child], places[vertex]);
        cosine = greater(cosine, point_dot(direction, point_unit(down)));
        child = tree->next_sibling[child];
    }
    return cosine;
}

/* A leaf sprouts into a wide gap, too short to reach any edge or any other new leaf. */
static point sprout(growth *tree, uint32_t parent) {
    point best = {1, 0};
    double least_crowding = 2;
    for (int attempt = 0; attempt < DIRECTIONS_TRIED; attempt++) {
        const double x = pcg32_unit(&tree->random) - 0.5;
        const point direction = point_unit((point){x, pcg32_unit(&tree->random) - 0.5});
        const double cosine = crowding(tree, parent, direction);
        if (cosine < least_crowding) {
            least_crowding = cosine;
            best = direction;
        }
    }
    return point_along(tree->drawn.places[parent], best, 0.45 * tree->drawn.vertices[parent].room);
}

/* Brings back up to a quarter more vertices, all of one pass, so that their parents are old. */
static void add_batch(growth *tree) {
    force_layout *drawn = &tree->drawn;
    const uint32_t first = drawn->count;
    memset(tree->first_child, 0, first * sizeof *tree->first_child);
    for (uint32_t rank = 1; rank < first; rank++) {
        link_child(tree, rank);
    }
    for (; drawn->count < tree->count && drawn->count <= first + first / 4 &&
           tree->removals[drawn->count].pass == tree->removals[first].pass;
         drawn->count++) {
        const uint32_t rank = drawn->count;
        const removal step = tree->removals[rank];
        drawn->parents[rank] = step.parent;
        if (step.child == NO_INDEX) {
            drawn->places[rank] = sprout(tree, step.parent);
            link_child(tree, rank);
        } else {
            const point sum = point_along(drawn->places[step.parent], drawn->places[step.child], 1);
            drawn->places[rank] = point_times(sum, 0.5);
            drawn->parents[step.child] = rank;
        }
    }
    const double enlargement = sqrt((double)drawn->count / first);
    for (uint32_t rank = 0; rank < drawn->count; rank++) {
        drawn->places[rank] = point_times(drawn->places[rank], enlargement);
    }
}

/* A chord pulls on the drawn vertices from which its ends will grow. */
static void attach_chords(growth *tree, const spanset_edge *chords, size_t chord_count) {
    force_layout *drawn = &tree->drawn;
    for (uint32_t rank = 0; rank < tree->count; rank++) {
        tree->hosts[rank] = rank < drawn->count ? rank : tree->hosts[tree->removals[rank].parent];
    }
    drawn->chord_count = 0;
    for (size_t index = 0; index < chord_count; index++) {
        const spanset_edge chord = {tree->hosts[tree->ranks[chords[index].u]],
                                    tree->hosts[tree->ranks[chords[index].v]]};
        if (chord.u != chord.v) {
            drawn->chords[drawn->chord_count++] = chord;
        }
    }
}

/* How far a ray from a vertex runs before it meets an edge that is not at that vertex. */
static double clear_run(const force_layout *drawn, uint32_t from, point direction) {
    const point normal = {-direction.y, direction.x};
    double run = INFINITY;
    for (uint32_t child = 1; child < drawn->count; child++) {
        const uint32_t parent = drawn->parents[child];
        const point a = point_minus(drawn->places[child], drawn->places[from]);
        const point b = point_minus(drawn->places[parent], drawn->places[from]);
        const double side_a = point_dot(a, normal);
        const double side_b = point_dot(b, normal);
        if (child != from && parent != from && side_a * side_b <= 0 && side_a != side_b) {
            const point meeting = point_along(a, point_minus(b, a), side_a / (side_a - side_b));
            const double distance = point_dot(meeting, direction);
            run = distance > 0 ? lesser(run, distance) : run;
        }
    }
    return run;
}

/* At a hub, an edge that sprouts into a narrow wedge has too little room for the forces to lengthen
 * it. Such a leaf is moved straight outwards, most of the way to whatever is in front of it. */
static void lengthen_stunted_leaves(growth *tree) {
    force_layout *drawn = &tree->drawn;
    for (uint32_t leaf = 1; leaf < drawn->count && tree->ray_work < RAY_BUDGET; leaf++) {
        const uint32_t parent = drawn->parents[leaf];
        const point span = point_minus(drawn->places[leaf], drawn->places[parent]);
        const double wanted = STUNTED_LENGTH * sqrt(drawn->vertices[parent].degree);
        if (drawn->vertices[leaf].degree == 1 && drawn->vertices[parent].degree > HUB_DEGREE &&
            point_length(span) < wanted) {
            const double run = clear_run(drawn, parent, point_unit(span));
            const double length = greater(point_length(span), lesser(wanted, 0.7 * run));
            drawn->places[leaf] = point_along(drawn->places[parent], point_unit(span), length);
            tree->ray_work += drawn->count;
        }
    }
}

static uint32_t steps_for(uint32_t count) {
    const uint32_t affordable = STEP_BUDGET / count;
    return affordable < LEAST_STEPS ? LEAST_STEPS
                                    : (affordable > MOST_STEPS ? MOST_STEPS : affordable);
}

spanset_status layout_tree(const spanset_tree *tree, const spanset_edge *chords, size_t chord_count,
                           point *places, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    const uint32_t count = (uint32_t)tree->edge_count + 1;
    growth grown = {.count = count, .random = pcg32_seeded(1, 1), .drawn = {.count = 1}};
    arena memory = {0};
    shrinking *vertices = NULL;
    ARENA_TAKE(&memory, vertices, count);
    ARENA_TAKE(&memory, grown.removals, count);
    ARENA_TAKE(&memory, grown.ranks, count);
    ARENA_TAKE(&memory, grown.hosts, count);
    ARENA_TAKE(&memory, grown.first_child, count);
    ARENA_TAKE(&memory, grown.next_sibling, count);
    ARENA_TAKE(&memory, grown.drawn.places, count);
    ARENA_TAKE(&memory, grown.drawn.parents, count);
    ARENA_TAKE(&memory, grown.drawn.chords, chord_count);
    forces_reserve(&grown.drawn, count, &memory);
    TRY(ARENA_STATUS(&memory, error));

    root_tree(tree, count, vertices);
    shrink(&grown, vertices, grown.hosts);
    forces_apply(&grown.drawn, 0);
    while (grown.drawn.count < count) {
        add_batch(&grown);
        attach_chords(&grown, chords, chord_count);
        forces_apply(&grown.drawn, 0);
        lengthen_stunted_leaves(&grown);
        forces_apply(&grown.drawn, steps_for(grown.drawn.count));
    }
    forces_apply(&grown.drawn, 3 * steps_for(count));
    for (uint32_t vertex = 0; vertex < count; vertex++) {
        places[vertex] = grown.drawn.places[grown.ranks[vertex]];
    }
done:
    arena_free(&memory);
    return status;
}
