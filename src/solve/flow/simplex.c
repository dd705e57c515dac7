#include "solve/flow/simplex.h"

#include "solve/flow/tour.h"
#include "solve/flow/tuning.h"

#include <math.h>
#include <stdlib.h>

spanset_status basis_add_vertex(simplex_basis *basis, tree_vertex vertex, int64_t label,
                                spanset_error *error) {
    PASS(RESERVE(basis->tree, basis->tree_capacity, (size_t)basis->vertex_count + 1, error));
    PASS(RESERVE(basis->labels, basis->label_capacity, (size_t)basis->vertex_count + 1, error));
    basis->tree[basis->vertex_count] = vertex;
    basis->labels[basis->vertex_count++] = label;
    return SPANSET_OK;
}

spanset_status basis_add_arc(simplex_basis *basis, priced_arc arc, arc_room room,
                             spanset_error *error) {
    PASS(RESERVE(basis->arcs, basis->arc_capacity, (size_t)basis->arc_count + 1, error));
    PASS(RESERVE(basis->rooms, basis->room_capacity, (size_t)basis->arc_count + 1, error));
    basis->arcs[basis->arc_count] = arc;
    basis->rooms[basis->arc_count++] = room;
    return SPANSET_OK;
}

void basis_free(simplex_basis *basis) {
    free(basis->tree);
    free(basis->labels);
    free(basis->arcs);
    free(basis->rooms);
    *basis = (simplex_basis){0};
}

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
    uint32_t next_arc; /* where pricing goes on */
    uint32_t block;
} simplex;

/* Sets the sizes and writes the tour, from the leaves up and then from the root down. */
static void start_tour(simplex *method) {
    const simplex_basis *basis = method->basis;
    tree_vertex *tree = basis->tree;
    euler_tour *tour = &method->tour;
    uint32_t *order = method->ways[0];
    uint32_t *waiting = method->ways[1]; /* children not yet in the order */
    uint32_t *next_position = method->ways[1];
    for (uint32_t vertex = 0; vertex < basis->vertex_count; vertex++) {
        tree[vertex].size = 1;
        tree[vertex].opening = tour->first_arc_mark + 2 * vertex;
        tour->marks[vertex].base = basis->labels[vertex];
        waiting[tree[vertex].parent]++;
    }
    uint32_t count = 0;
    for (uint32_t start = 1; start < basis->vertex_count; start++) {
        for (uint32_t vertex = start; vertex <= start && waiting[vertex] == 0;
             vertex = tree[vertex].parent) {
            order[count++] = vertex;
            tree[tree[vertex].parent].size += tree[vertex].size;
            waiting[tree[vertex].parent]--;
        }
    }
    tour->sequence[0] = 0;
    next_position[0] = 1;
    while (count > 0) {
        const uint32_t vertex = order[--count];
        const uint32_t start = next_position[tree[vertex].parent];
        const uint32_t end = next_position[tree[vertex].parent] += 3 * tree[vertex].size;
        tour->sequence[start] = tree[vertex].opening;
        tour->sequence[start + 1] = vertex;
        tour->sequence[end - 1] = tree[vertex].opening ^ 1;
        next_position[vertex] = start + 2;
    }
    tour_start(tour);
}

/* Block search: the arc of least reduced cost in the next block that has a negative one. */
static uint32_t find_entering(simplex *method, int64_t *reduced_cost) {
    const priced_arc *arcs = method->basis->arcs;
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
        basis->arcs[place] = basis->arcs[basis->arc_count];
        basis->rooms[place] = basis->rooms[basis->arc_count];
    } else if (leaving.up == 0) {
        basis->arcs[place] = (priced_arc){cost, leaving.parent, vertex};
        basis->rooms[place] = (arc_room){leaving.down, leaving.arc};
    } else {
        basis->arcs[place] = (priced_arc){-cost, vertex, leaving.parent};
        basis->rooms[place] = (arc_room){leaving.up, leaving.arc ^ 1};
    }
}

static void pivot(simplex *method, uint32_t place, int64_t reduced_cost) {
    simplex_basis *basis = method->basis;
    tree_vertex *tree = basis->tree;
    const priced_arc entering = basis->arcs[place];
    const arc_room own = basis->rooms[place];
    cycle_side down = {method->ways[0], .room = INT64_MAX};
    cycle_side up = {method->ways[1], .room = INT64_MAX};
    trace_cycle(tree, entering, &down, &up);

    const bool is_cut_down = down.room <= own.room && down.room <= up.room;
    const bool is_cut_up = !is_cut_down && up.room < own.room;
    const int64_t amount = is_cut_down ? down.room : is_cut_up ? up.room : own.room;
    if (amount > 0) {
        send_down(tree, &down, amount);
        send_down(tree, &up, -amount);
        basis->has_gained = true;
    }
    if (!is_cut_down && !is_cut_up) {
        basis->arcs[place] = (priced_arc){-entering.cost, entering.head, entering.tail};
        basis->rooms[place].arc ^= 1;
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

spanset_status simplex_optimize(simplex_basis *basis, const deadline *limit, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    arena memory = {0};
    simplex method = {basis,
                      .block = LEAST_BLOCK + (uint32_t)(BLOCK_PER_ROOT * sqrt(basis->arc_count))};
    tour_reserve(&method.tour, basis->vertex_count, &memory);
    ARENA_TAKE(&memory, method.ways[0], basis->vertex_count);
    ARENA_TAKE(&memory, method.ways[1], basis->vertex_count);
    TRY(ARENA_STATUS(&memory, error));
    start_tour(&method);
    while (++basis->pivots % STEPS_PER_CLOCK != 0 || !deadline_passed(limit)) {
        int64_t reduced_cost = 0;
        const uint32_t entering = find_entering(&method, &reduced_cost);
        if (entering == NO_INDEX) {
            break;
        }
        pivot(&method, entering, reduced_cost);
    }
    for (uint32_t vertex = 0; vertex < basis->vertex_count; vertex++) {
        basis->labels[vertex] = tour_label(&method.tour, vertex);
    }
done:
    arena_free(&memory);
    return status;
}
