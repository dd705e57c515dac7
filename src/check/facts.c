/* Rows that every spanning tree satisfies. A certificate names one, and it is built here. */
#include "check/rules.h"
#include "graph/disjoint_sets.h"

#include <inttypes.h>
#include <stdlib.h>

static spanset_status read_one_vertex(knowledge *known, uint32_t *vertex) {
    return read_vertex(known->in, known->instance->vertex_count, vertex);
}

/* Reads distinct vertices into known->set, up to the end of the line or a word such as "and". */
static spanset_status read_set(knowledge *known) {
    while (!line_is_over(known->in) && *known->in->cursor < 'a') {
        uint32_t vertex = 0;
        PASS(read_one_vertex(known, &vertex));
        if (known->in_set[vertex]) {
            return REJECT(known->in, "vertex %" PRIu32 " is listed twice", vertex + 1);
        }
        known->in_set[vertex] = true;
        known->set[known->set_size++] = vertex;
    }
    return SPANSET_OK;
}

typedef enum far_end {
    ANYWHERE,
    IN_SET,
    OUTSIDE_SET,
    LATER_IN_SET
} far_end;

typedef enum edge_part {
    EDGE,
    ARC_OUT,
    ARC_IN
} edge_part;

/* Adds a term for each edge at the vertex whose other end lies as asked. */
static spanset_status add_around(knowledge *known, int64_t coefficient, edge_part part,
                                 uint32_t vertex, far_end where) {
    const tree_instance *instance = known->instance;
    for (uint32_t index = instance->first[vertex]; index < instance->first[vertex + 1]; index++) {
        const incidence link = instance->incident[index];
        const bool inside = known->in_set[link.neighbor];
        if (where == ANYWHERE || (where == OUTSIDE_SET && !inside) || (where == IN_SET && inside) ||
            (where == LATER_IN_SET && inside && link.neighbor > vertex)) {
            const uint32_t tail = part == ARC_OUT ? vertex : link.neighbor;
            PASS(add_term(known, coefficient,
                          part == EDGE ? link.edge : z_variable(known, link.edge, tail)));
        }
    }
    return SPANSET_OK;
}

static spanset_status add_around_set(knowledge *known, int64_t coefficient, edge_part part,
                                     far_end where) {
    for (uint32_t index = 0; index < known->set_size; index++) {
        PASS(add_around(known, coefficient, part, known->set[index], where));
    }
    return SPANSET_OK;
}

/* x(E) = n - 1 */
static spanset_status size_fact(knowledge *known) {
    for (uint32_t index = 0; index < known->live_count; index++) {
        PASS(add_term(known, 1, known->live_edges[index]));
    }
    return close_row(known, known->instance->vertex_count - 1, true);
}

/* x(E(S)) <= |S| - 1 */
static spanset_status subtour_fact(knowledge *known) {
    PASS(read_set(known));
    if (known->set_size == 0) {
        return unexpected(known->in, "a vertex");
    }
    PASS(add_around_set(known, -1, EDGE, LATER_IN_SET));
    return close_row(known, 1 - (int64_t)known->set_size, false);
}

/* x(edges with an end in S) >= |S| */
static spanset_status touch_fact(knowledge *known) {
    PASS(read_set(known));
    if (known->set_size == known->instance->vertex_count) {
        return REJECT(known->in, "'touch' needs a vertex outside its set");
    }
    PASS(add_around_set(known, 1, EDGE, LATER_IN_SET));
    PASS(add_around_set(known, 1, EDGE, OUTSIDE_SET));
    return close_row(known, known->set_size, false);
}

/* x(u, v) = z(u, v) + z(v, u) */
static spanset_status edge_fact(knowledge *known) {
    uint32_t edge = 0;
    uint32_t tail = 0;
    PASS(read_edge(known, &edge, &tail));
    PASS(add_term(known, 1, edge));
    PASS(add_term(known, -1, z_variable(known, edge, known->instance->edges[edge].u)));
    PASS(add_term(known, -1, z_variable(known, edge, known->instance->edges[edge].v)));
    return close_row(known, 0, true);
}

/* z(into v) = 1, or 0 at the root */
static spanset_status parent_fact(knowledge *known) {
    uint32_t vertex = 0;
    PASS(read_one_vertex(known, &vertex));
    PASS(add_around(known, 1, ARC_IN, vertex, ANYWHERE));
    return close_row(known, vertex == known->root ? 0 : 1, true);
}

/* z(across the boundary of S, away from the root) >= 1 */
static spanset_status cut_fact(knowledge *known) {
    PASS(read_set(known));
    if (known->set_size == 0 || known->set_size == known->instance->vertex_count) {
        return REJECT(known->in, "a cut needs a vertex on each side");
    }
    PASS(add_around_set(known, 1, known->in_set[known->root] ? ARC_OUT : ARC_IN, OUTSIDE_SET));
    return close_row(known, 1, false);
}

/* x(at v) >= 2 - l + y */
static spanset_status degree_fact(knowledge *known) {
    uint32_t vertex = 0;
    PASS(read_one_vertex(known, &vertex));
    PASS(add_around(known, 1, EDGE, vertex, ANYWHERE));
    PASS(add_term(known, 1, l_variable(known, vertex)));
    PASS(add_term(known, -1, y_variable(known, vertex)));
    return close_row(known, 2, false);
}

/* l(V) >= 2 + y(V) */
static spanset_status leaves_fact(knowledge *known) {
    for (uint32_t vertex = 0; vertex < known->instance->vertex_count; vertex++) {
        PASS(add_term(known, 1, l_variable(known, vertex)));
        PASS(add_term(known, -1, y_variable(known, vertex)));
    }
    return close_row(known, 2, false);
}

/* part(v, S) <= usual - l + (|S| - usual) y, where `usual` is what a vertex of degree 2 has. */
static spanset_status star_row(knowledge *known, edge_part part, int64_t usual) {
    uint32_t vertex = 0;
    PASS(read_one_vertex(known, &vertex));
    if (part == ARC_OUT && vertex == known->root) {
        return REJECT(known->in, "the root has no out-star");
    }
    PASS(read_set(known));
    PASS(add_around(known, -1, part, vertex, IN_SET));
    PASS(add_term(known, -1, l_variable(known, vertex)));
    PASS(add_term(known, known->set_size - usual, y_variable(known, vertex)));
    return close_row(known, -usual, false);
}

static spanset_status star_fact(knowledge *known) {
    return star_row(known, EDGE, 2);
}

static spanset_status out_star_fact(knowledge *known) {
    return star_row(known, ARC_OUT, 1);
}

/* y(S) >= 1, if deleting S and the absent edges leaves more than |S| + 1 components */
static spanset_status cover_fact(knowledge *known) {
    const tree_instance *instance = known->instance;
    uint32_t *parents = NULL;
    PASS(read_set(known));
    PASS(ALLOCATE(parents, instance->vertex_count, known->in->error));
    sets_reset(parents, instance->vertex_count);
    uint32_t components = instance->vertex_count - known->set_size;
    for (uint32_t edge = 0; edge < instance->edge_count; edge++) {
        const spanset_edge ends = instance->edges[edge];
        if (known->values[edge] != ZERO && !known->in_set[ends.u] && !known->in_set[ends.v] &&
            sets_join(parents, ends.u, ends.v)) {
            components--;
        }
    }
    free(parents);
    if (components <= known->set_size + 1) {
        return REJECT(known->in,
                      "deleting these %" PRIu32 " vertices leaves only %" PRIu32 " components",
                      known->set_size, components);
    }
    for (uint32_t index = 0; index < known->set_size; index++) {
        PASS(add_term(known, 1, y_variable(known, known->set[index])));
    }
    return close_row(known, 1, false);
}

/* The sum over S of x(at v) <= bound(v) */
static spanset_status bound_fact(knowledge *known) {
    int64_t total = 0;
    PASS(read_set(known));
    for (uint32_t index = 0; index < known->set_size; index++) {
        total += known->instance->bounds[known->set[index]];
    }
    PASS(add_around_set(known, -2, EDGE, LATER_IN_SET));
    PASS(add_around_set(known, -1, EDGE, OUTSIDE_SET));
    return close_row(known, -total, false);
}

static const struct {
    const char *name;
    spanset_status (*read)(knowledge *known);
    bool needs_bounds;
} facts[] = {
    {"edge", edge_fact, false},       {"parent", parent_fact, false},
    {"star", star_fact, false},       {"out-star", out_star_fact, false},
    {"degree", degree_fact, false},   {"cut", cut_fact, false},
    {"cover", cover_fact, false},     {"leaves", leaves_fact, false},
    {"subtour", subtour_fact, false}, {"size", size_fact, false},
    {"bound", bound_fact, true},      {"touch", touch_fact, false},
};

static spanset_status read_named_fact(knowledge *known) {
    for (size_t index = 0; index < COUNT_OF(facts); index++) {
        if (!take_word(known->in, facts[index].name)) {
            continue;
        }
        if (known->instance->vertex_count < 2) {
            return REJECT(known->in, "facts are about graphs of two or more vertices");
        }
        if (facts[index].needs_bounds && known->instance->bounds == NULL) {
            return REJECT(known->in, "'%s' holds only for a problem with degree bounds",
                          facts[index].name);
        }
        PASS(facts[index].read(known));
        while (known->set_size > 0) {
            known->in_set[known->set[--known->set_size]] = false;
        }
        return SPANSET_OK;
    }
    return unexpected(known->in, "a statement of the unfinished proof");
}

static int64_t half_up(int64_t number) {
    return number / 2 + (number % 2 > 0 ? 1 : 0);
}

/* Half the sum of some facts, with every number rounded up. No variable is negative, so the left
 * side does not fall; and it is then whole. */
static spanset_status half_fact(knowledge *known) {
    const size_t first = known->term_count;
    int64_t least = 0;
    do {
        PASS(read_named_fact(known));
        PASS(add_product(known, &least, 1, known->rows[--known->row_count].least));
        while (known->term_count > first) {
            PASS(add_to_sum(known, 1, known->terms[--known->term_count]));
        }
    } while (take_word(known->in, "and"));
    while (known->summed_count > 0) {
        const known_term term = take_from_sum(known);
        PASS(add_term(known, half_up(term.coefficient), term.variable));
    }
    return close_row(known, half_up(least), false);
}

spanset_status read_fact(knowledge *known) {
    return take_word(known->in, "half") ? half_fact(known) : read_named_fact(known);
}
