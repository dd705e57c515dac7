#include "solve/flow/simplex.h"

#include "solve/flow/tour.h"
#include "solve/flow/tuning.h"

#include <math.h>

/* The way up from one end of the entering arc to the apex of its cycle. */
typedef struct cycle_side {
    uint32_t *vertices; /* each stands for the arc to its parent */
    uint32_t length;
    uint32_t tightest; /* an index into them */
    int64_t room;      /* of that arc */
} cycle_side;

typedef struct simplex {
    simplex_basis *basis;
    euler_tour tour;
    uint32_t *ways[2];
    uint32_t next_arc; /* where the search for an entering arc goes on */
    uint32_t block;
    bool is_optimal;
} simplex;

/* For a basis that has just been arranged. */
static void start_tour(simplex *method) {
    const simplex_basis *basis = method->basis;
    euler_tour *tour = &method->tour;
    uint32_t *next_position = method->ways[0];
    tour->sequence[0] = 0;
    tour->marks[0].base = 0;
    next_position[0] = 1;
    for (uint32_t vertex = 1; vertex < basis->vertex_count; vertex++) {
        tree_vertex *hook = &basis->tree[vertex];
        const uint32_t start = next_position[hook->parent];
        const uint32_t end = next_position[hook->parent] += 3 * hook->size;
        hook->opening = tour->first_arc_mark + 2 * vertex;
        tour->sequence[start] = hook->opening;
        tour->sequence[start + 1] = vertex;
        tour->sequence[end - 1] = hook->opening ^ 1;
        tour->marks[vertex].base = basis->vertices[vertex].label;
        next_position[vertex] = start + 2;
    }
    tour_start(tour);
}

/* Block search: the arc of least reduced cost in the next block that has a negative one. */
static uint32_t find_entering(simplex *method, int64_t *reduced_cost) {
    const priced_arc *arcs = method->basis->priced;
    const uint32_t count = method->basis->arc_count;
    uint32_t best = NO_INDEX;
    int64_t least = 0;
    uint32_t index = method->next_arc;
    for (uint32_t seen = 0; seen < count && best == NO_INDEX;) {
        index = index < count ? index : 0;
        const uint32_t end = count - index > method->block ? index + method->block : count;
        for (seen += end - index; index < end; index++) {
            const int64_t reduced = arcs[index].cost + tour_label(&method->tour, arcs[index].tail) -
                                    tour_label(&method->tour, arcs[index].head);
            best = reduced < least ? index : best;
            least = reduced < least ? reduced : least;
        }
    }
    method->next_arc = index;
    *reduced_cost = least;
    return best;
}

/* Flow will go down from the apex to the tail, along the entering arc, and up from its head. Of the
 * tightest arcs, each side keeps the one that the flow meets first. */
static void trace_cycle(const tree_vertex *tree, priced_arc entering, cycle_side *down,
                        cycle_side *up) {
    for (uint32_t tail = entering.tail, head = entering.head; tail != head;) {
        if (tree[tail].size < tree[head].size) {
            if (tree[tail].down <= down->room) {
                down->room = tree[tail].down;
                down->tightest = down->length;
            }
            down->vertices[down->length++] = tail;
            tail = tree[tail].parent;
        } else {
            if (tree[head].up < up->room) {
                up->room = tree[head].up;
                up->tightest = up->length;
            }
            up->vertices[up->length++] = head;
            head = tree[head].parent;
        }
    }
}

static void send_down(tree_vertex *tree, const cycle_side *side, int64_t amount) {
    for (uint32_t step = 0; step < side->length; step++) {
        tree[side->vertices[step]].down -= amount;
        tree[side->vertices[step]].up += amount;
    }
}

/* The subtree below the tightest arc of `cut` moves to the other side, where it hangs by `hook`.
 * The arcs between its old top and its new one turn upside down. */
static void rehang(tree_vertex *tree, const cycle_side *cut, const cycle_side *other,
                   tree_vertex hook) {
    const uint32_t moved = hook.size;
    for (uint32_t step = 0; step <= cut->tightest; step++) {
        const uint32_t vertex = cut->vertices[step];
        const tree_vertex old = tree[vertex];
        tree[vertex] = hook;
        hook =
            (tree_vertex){old.up, old.down, vertex, old.arc ^ 1, moved - old.size, old.opening ^ 1};
    }
    for (uint32_t step = cut->tightest + 1; step < cut->length; step++) {
        tree[cut->vertices[step]].size -= moved;
    }
    for (uint32_t step = 0; step < other->length; step++) {
        tree[other->vertices[step]].size += moved;
    }
}

/* The arc above `vertex`, which is full in one direction, takes the entering arc's place. */
static void set_aside(simplex *method, uint32_t vertex, uint32_t place) {
    simplex_basis *basis = method->basis;
    const tree_vertex leaving = basis->tree[vertex];
    const int64_t cost =
        tour_label(&method->tour, vertex) - tour_label(&method->tour, leaving.parent);
    if (is_artificial(leaving.arc)) {
        basis->arc_count--;
        basis->priced[place] = basis->priced[basis->arc_count];
        basis->arcs[place] = basis->arcs[basis->arc_count];
    } else if (leaving.up == 0) {
        basis->priced[place] = (priced_arc){cost, leaving.parent, vertex};
        basis->arcs[place] = (arc_record){leaving.down, leaving.arc};
    } else {
        basis->priced[place] = (priced_arc){-cost, vertex, leaving.parent};
        basis->arcs[place] = (arc_record){leaving.up, leaving.arc ^ 1};
    }
}

static void pivot(simplex *method, uint32_t place, int64_t reduced_cost) {
    simplex_basis *basis = method->basis;
    tree_vertex *tree = basis->tree;
    const priced_arc entering = basis->priced[place];
    const arc_record own = basis->arcs[place];
    cycle_side down = {method->ways[0], .room = INT64_MAX};
    cycle_side up = {method->ways[1], .room = INT64_MAX};
    trace_cycle(tree, entering, &down, &up);

    const bool is_cut_down = down.room <= own.room && down.room <= up.room;
    const bool is_cut_up = !is_cut_down && up.room < own.room;
    const int64_t amount = is_cut_down ? down.room : is_cut_up ? up.room : own.room;
    if (amount > 0) {
        send_down(tree, &down, amount);
        send_down(tree, &up, -amount);
    }
    if (!is_cut_down && !is_cut_up) {
        basis->priced[place] = (priced_arc){-entering.cost, entering.head, entering.tail};
        basis->arcs[place].arc ^= 1;
        return;
    }
    const cycle_side *cut = is_cut_down ? &down : &up;
    const uint32_t old_top = cut->vertices[cut->tightest];
    tree_vertex hook = is_cut_down
                           ? (tree_vertex){amount, own.room - amount, entering.head, own.arc ^ 1}
                           : (tree_vertex){own.room - amount, amount, entering.tail, own.arc};
    hook.size = tree[old_top].size;
    hook.opening = tree[old_top].opening;
    set_aside(method, old_top, place);
    tour_move(&method->tour, hook.opening, cut->vertices[0], hook.parent,
              is_cut_down ? -reduced_cost : reduced_cost);
    rehang(tree, cut, is_cut_down ? &up : &down, hook);
}

/* Pivots until the numbering of the vertices is stale. Returns whether to go on. */
static bool take_turn(simplex *method, const deadline *limit) {
    simplex_basis *basis = method->basis;
    const uint32_t most = LEAST_PIVOTS_PER_TURN + basis->vertex_count / VERTICES_PER_PIVOT +
                          basis->arc_count / ARCS_PER_PIVOT;
    uint32_t count = 1;
    start_tour(method);
    for (; count <= most && (count % STEPS_PER_CLOCK != 0 || !deadline_passed(limit)); count++) {
        int64_t reduced_cost = 0;
        const uint32_t entering = find_entering(method, &reduced_cost);
        if (entering == NO_INDEX) {
            method->is_optimal = true;
            break;
        }
        pivot(method, entering, reduced_cost);
    }
    for (uint32_t vertex = 0; vertex < basis->vertex_count; vertex++) {
        basis->vertices[vertex].label = tour_label(&method->tour, vertex);
    }
    return count > most;
}

spanset_status simplex_optimize(simplex_basis *basis, const deadline *limit, bool *is_optimal,
                                spanset_error *error) {
    spanset_status status = SPANSET_OK;
    arena memory = {0};
    simplex method = {basis,
                      .block = LEAST_BLOCK + (uint32_t)(BLOCK_PER_ROOT * sqrt(basis->arc_count))};
    tour_reserve(&method.tour, basis->vertex_count, &memory);
    ARENA_TAKE(&memory, method.ways[0], basis->vertex_count);
    ARENA_TAKE(&memory, method.ways[1], basis->vertex_count);
    TRY(ARENA_STATUS(&memory, error));
    do {
        TRY(basis_arrange(basis, false, error));
    } while (take_turn(&method, limit));
done:
    *is_optimal = method.is_optimal;
    arena_free(&memory);
    return status;
}
