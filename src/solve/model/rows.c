/* The constraints of Cerrone, Cerulli and Raiconi (2014), section 3, whose equation numbers stand
 * in the comments. The root is vertex 1. DCMST takes their tree, with a bound on each degree. */
#include "solve/model/model.h"

#include "base/memory.h"

#include <stdlib.h>

typedef struct row_maker {
    const tree_model *model;
    const tree_instance *instance;
    model_visitor visit;
    void *user;
    model_term *terms; /* of the row being made */
    size_t term_count;
} row_maker;

static void add(row_maker *maker, uint32_t column, int64_t coefficient) {
    if (coefficient != 0) {
        maker->terms[maker->term_count++] = (model_term){column, (int32_t)coefficient};
    }
}

/* Adds the columns of the arcs at a vertex, in the block of columns that starts at `first`. */
static void add_arcs(row_maker *maker, uint32_t first, uint32_t vertex, int leaving, int entering) {
    const tree_instance *instance = maker->instance;
    for (uint32_t at = instance->first[vertex]; at < instance->first[vertex + 1]; at++) {
        const incidence link = instance->incident[at];
        const uint32_t arc = 2 * link.edge + (vertex < link.neighbor ? 0 : 1);
        add(maker, first + arc, leaving);
        add(maker, first + (arc ^ 1), entering);
    }
}

static void finish(row_maker *maker, model_name name, model_sense sense, int64_t right_side) {
    maker->visit(maker->user, &(model_row){name, maker->terms, maker->term_count, sense,
                                           spanset_decimal_make(right_side, 0)});
    maker->term_count = 0;
}

/* (17), (18) */
static void one_parent_each(row_maker *maker) {
    for (uint32_t vertex = 1; vertex < maker->instance->vertex_count; vertex++) {
        add_arcs(maker, 0, vertex, 0, 1);
        finish(maker, (model_name){"in", {vertex + 1}}, MODEL_EQUAL, 1);
    }
    for (uint32_t arc = 0; arc < maker->model->arc_count; arc++) {
        add(maker, arc, 1);
    }
    finish(maker, (model_name){"all", {0}}, MODEL_EQUAL, maker->instance->vertex_count - 1);
}

/* (19), (20), (22) */
static void single_commodity(row_maker *maker) {
    const uint32_t flows = maker->model->first_link;
    const int64_t supply = maker->instance->vertex_count - 1;
    for (uint32_t vertex = 0; vertex < maker->instance->vertex_count; vertex++) {
        add_arcs(maker, flows, vertex, 1, -1);
        finish(maker, (model_name){"bal", {vertex + 1}}, MODEL_EQUAL, vertex == 0 ? supply : -1);
    }
    for (uint32_t arc = 0; arc < maker->model->arc_count; arc++) {
        const spanset_edge ends = model_arc(maker->instance->edges, arc);
        add(maker, flows + arc, 1);
        add(maker, arc, -1);
        finish(maker, (model_name){"lo", {ends.u + 1, ends.v + 1}}, MODEL_AT_LEAST, 0);
        add(maker, flows + arc, 1);
        add(maker, arc, -supply);
        finish(maker, (model_name){"up", {ends.u + 1, ends.v + 1}}, MODEL_AT_MOST, 0);
    }
}

/* (27) to (30), for the unit of flow that goes to `target` */
static void commodity(row_maker *maker, uint32_t target) {
    const uint32_t flows = maker->model->first_link + (target - 1) * maker->model->arc_count;
    for (uint32_t vertex = 0; vertex < maker->instance->vertex_count; vertex++) {
        add_arcs(maker, flows, vertex, 1, -1);
        finish(maker, (model_name){"bal", {vertex + 1, target + 1}}, MODEL_EQUAL,
               (vertex == 0 ? 1 : 0) - (vertex == target ? 1 : 0));
    }
    for (uint32_t arc = 0; arc < maker->model->arc_count; arc++) {
        const spanset_edge ends = model_arc(maker->instance->edges, arc);
        add(maker, flows + arc, 1);
        add(maker, arc, -1);
        finish(maker, (model_name){"up", {ends.u + 1, ends.v + 1, target + 1}}, MODEL_AT_MOST, 0);
    }
}

/* (35) */
static void miller_tucker_zemlin(row_maker *maker) {
    const uint32_t depths = maker->model->first_link;
    const int64_t vertex_count = maker->instance->vertex_count;
    for (uint32_t arc = 0; arc < maker->model->arc_count; arc++) {
        const spanset_edge ends = model_arc(maker->instance->edges, arc);
        add(maker, arc, vertex_count);
        add(maker, arc ^ 1, vertex_count - 2);
        add(maker, depths + ends.u, 1);
        add(maker, depths + ends.v, -1);
        finish(maker, (model_name){"or", {ends.u + 1, ends.v + 1}}, MODEL_AT_MOST,
               vertex_count - 1);
    }
}

static void connect_to_root(row_maker *maker) {
    switch (maker->model->options.formulation) {
    case SPANSET_SINGLE_COMMODITY:
        single_commodity(maker);
        break;
    case SPANSET_MULTICOMMODITY:
        for (uint32_t target = 1; target < maker->instance->vertex_count; target++) {
            commodity(maker, target);
        }
        break;
    case SPANSET_MTZ:
        miller_tucker_zemlin(maker);
        break;
    }
}

/* (21), (38), (43) */
static void degree_rows(row_maker *maker, uint32_t vertex) {
    const tree_instance *instance = maker->instance;
    const problem_model kind = maker->model->kind;
    const uint32_t indicator = maker->model->first_indicator + vertex;
    add_arcs(maker, 0, vertex, 1, 1);
    if (kind == MODEL_DEGREE_BOUNDS) {
        finish(maker, (model_name){"deg", {vertex + 1}}, MODEL_AT_MOST, instance->bounds[vertex]);
    } else if (kind == MODEL_LEAVES) {
        /* The vertex of a one-vertex tree has degree 0, and is no leaf. */
        add(maker, indicator, 1);
        finish(maker, (model_name){"lf", {vertex + 1}}, MODEL_AT_LEAST,
               instance->vertex_count > 1 ? 2 : 0);
    } else {
        add(maker, indicator, -(int64_t)instance_degree(instance, vertex));
        finish(maker, (model_name){"br", {vertex + 1}}, MODEL_AT_MOST, 2);
    }
    if (kind == MODEL_BRANCH_DEGREES) {
        add_arcs(maker, 0, vertex, 1, 1);
        add(maker, indicator, 2);
        add(maker, maker->model->first_degree + vertex, -1);
        finish(maker, (model_name){"deg", {vertex + 1}}, MODEL_AT_MOST, 2);
    }
}

/* (46), which the paper adds to the relaxations only */
static void one_direction_each(row_maker *maker) {
    for (uint32_t edge = 0; edge < maker->instance->edge_count; edge++) {
        const spanset_edge ends = maker->instance->edges[edge];
        add(maker, 2 * edge, 1);
        add(maker, 2 * edge + 1, 1);
        finish(maker, (model_name){"uv", {ends.u + 1, ends.v + 1}}, MODEL_AT_MOST, 1);
    }
}

spanset_status model_visit_tree_rows(const linear_model *linear, model_visitor visit, void *user,
                                     spanset_error *error) {
    const tree_model *model = (const tree_model *)linear;
    row_maker maker = {.model = model, .instance = model->instance, .visit = visit, .user = user};
    PASS(ALLOCATE(maker.terms, (uint64_t)model->arc_count + 2, error));
    one_parent_each(&maker);
    connect_to_root(&maker);
    for (uint32_t vertex = 0; vertex < model->instance->vertex_count; vertex++) {
        degree_rows(&maker, vertex);
    }
    if (model->options.relaxation != SPANSET_RELAX_NONE) {
        one_direction_each(&maker);
    }
    free(maker.terms);
    return SPANSET_OK;
}
