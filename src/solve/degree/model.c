#include "solve/degree/model.h"

#include "base/memory.h"

#include <assert.h>
#include <stdlib.h>

/* The root has no out-star. That loses nothing at a pendant vertex, and least at a small degree. */
uint32_t choose_root(const tree_instance *instance) {
    uint32_t root = 0;
    for (uint32_t vertex = 1; vertex < instance->vertex_count; vertex++) {
        root = instance_degree(instance, vertex) < instance_degree(instance, root) ? vertex : root;
    }
    return root;
}

static uint32_t number_columns(degree_model *model) {
    const tree_instance *instance = model->instance;
    const spanset_problem problem = instance->task.problem;
    const uint32_t per_edge = model->form == DIRECTED ? 3 : model->form == UNDIRECTED ? 1 : 0;
    uint32_t next = per_edge * instance->edge_count;
    for (uint32_t vertex = 0; vertex < instance->vertex_count; vertex++) {
        const bool can_branch = problem != SPANSET_ML && instance_degree(instance, vertex) > 2;
        model->leaf_column[vertex] = problem != SPANSET_MBV ? next++ : NO_INDEX;
        model->branch_column[vertex] = can_branch ? next++ : NO_INDEX;
    }
    return next;
}

static void describe_columns(degree_model *model) {
    const tree_instance *instance = model->instance;
    const bool sums_degrees = instance->task.problem == SPANSET_MDS;
    column *columns = model->program.columns;
    for (uint32_t edge = 0; model->form != COVERING && edge < instance->edge_count; edge++) {
        const spanset_edge ends = instance->edges[edge];
        columns[edge].variable = edge_variable(ends);
        if (model->form == DIRECTED) {
            columns[arc_column(model, edge, ends.u)].variable = arc_variable(ends.u, ends.v);
            columns[arc_column(model, edge, ends.v)].variable = arc_variable(ends.v, ends.u);
        }
    }
    for (uint32_t vertex = 0; vertex < instance->vertex_count; vertex++) {
        if (model->leaf_column[vertex] != NO_INDEX) {
            columns[model->leaf_column[vertex]] = (column){leaf_variable(vertex), .cost = 1};
        }
        if (model->branch_column[vertex] != NO_INDEX) {
            columns[model->branch_column[vertex]] =
                (column){branch_variable(vertex), .cost = sums_degrees ? 2 : 1, .priority = 1};
        }
    }
    model->program.constant = sums_degrees ? -2 : 0;
}

static void add_indicator(degree_model *model, int32_t coefficient, uint32_t indicator) {
    if (indicator != NO_INDEX) {
        program_term(&model->program, coefficient, indicator);
    }
}

static spanset_status add_edge_row(degree_model *model, uint32_t edge, spanset_error *error) {
    const spanset_edge ends = model->instance->edges[edge];
    program_term(&model->program, 1, edge);
    program_term(&model->program, -1, arc_column(model, edge, ends.u));
    program_term(&model->program, -1, arc_column(model, edge, ends.v));
    fact_spell(&model->program.fact, FACT_EDGE, (const uint32_t[]){ends.u, ends.v}, 2);
    return program_add_fact(&model->program, 0, ROW_EQUATION | ROW_PERMANENT, error);
}

static spanset_status add_parent_row(degree_model *model, uint32_t vertex, spanset_error *error) {
    const incidence *links = &model->instance->incident[model->instance->first[vertex]];
    const uint32_t degree = instance_degree(model->instance, vertex);
    for (uint32_t index = 0; index < degree; index++) {
        program_term(&model->program, 1,
                     arc_column(model, links[index].edge, links[index].neighbor));
    }
    fact_spell(&model->program.fact, FACT_PARENT, &vertex, 1);
    return program_add_fact(&model->program, vertex == model->root ? 0 : 1,
                            ROW_EQUATION | ROW_PERMANENT, error);
}

static spanset_status add_size_row(degree_model *model, spanset_error *error) {
    for (uint32_t edge = 0; edge < model->instance->edge_count; edge++) {
        program_term(&model->program, 1, edge);
    }
    fact_spell(&model->program.fact, FACT_SIZE, NULL, 0);
    return program_add_fact(&model->program, model->instance->vertex_count - 1,
                            ROW_EQUATION | ROW_PERMANENT, error);
}

static spanset_status add_linking_rows(degree_model *model, uint32_t vertex, spanset_error *error) {
    const incidence *links = &model->instance->incident[model->instance->first[vertex]];
    const uint32_t degree = instance_degree(model->instance, vertex);
    if (model->leaf_column[vertex] != NO_INDEX) {
        for (uint32_t index = 0; index < degree; index++) {
            program_term(&model->program, 1, links[index].edge);
        }
        add_indicator(model, 1, model->leaf_column[vertex]);
        add_indicator(model, -1, model->branch_column[vertex]);
        fact_spell(&model->program.fact, FACT_DEGREE, &vertex, 1);
        PASS(program_add_fact(&model->program, 2, ROW_PERMANENT, error));
    }
    if (model->branch_column[vertex] != NO_INDEX) {
        PASS(add_star(model, vertex, false, links, degree, ROW_PERMANENT, error));
    }
    return SPANSET_OK;
}

spanset_status degree_model_open(degree_model *model, const tree_instance *instance,
                                 formulation form, spanset_error *error) {
    *model = (degree_model){.form = form, .instance = instance, .root = choose_root(instance)};
    PASS(ALLOCATE(model->leaf_column, instance->vertex_count, error));
    PASS(ALLOCATE(model->branch_column, instance->vertex_count, error));
    PASS(program_open(&model->program, number_columns(model), error));
    describe_columns(model);
    if (form == COVERING) {
        return SPANSET_OK;
    }
    PASS(form == UNDIRECTED ? add_size_row(model, error) : SPANSET_OK);
    for (uint32_t edge = 0; form == DIRECTED && edge < instance->edge_count; edge++) {
        PASS(add_edge_row(model, edge, error));
    }
    for (uint32_t vertex = 0; vertex < instance->vertex_count; vertex++) {
        PASS(form == DIRECTED ? add_parent_row(model, vertex, error) : SPANSET_OK);
        PASS(add_linking_rows(model, vertex, error));
    }
    return SPANSET_OK;
}

void degree_model_free(degree_model *model) {
    program_free(&model->program);
    free(model->leaf_column);
    free(model->branch_column);
    *model = (degree_model){0};
}

spanset_status add_star(degree_model *model, uint32_t vertex, bool outward,
                        const incidence *members, uint32_t count, uint32_t flags,
                        spanset_error *error) {
    assert(!outward || vertex != model->root);
    const int32_t usual = outward ? 1 : 2;
    fact_spell(&model->program.fact, outward ? FACT_OUT_STAR : FACT_STAR, &vertex, 1);
    for (uint32_t index = 0; index < count; index++) {
        const uint32_t edge = members[index].edge;
        program_term(&model->program, -1, outward ? arc_column(model, edge, vertex) : edge);
        fact_add_vertex(&model->program.fact, members[index].neighbor);
    }
    add_indicator(model, -1, model->leaf_column[vertex]);
    add_indicator(model, (int32_t)count - usual, model->branch_column[vertex]);
    return program_add_fact(&model->program, -usual, flags, error);
}

spanset_status add_cut(degree_model *model, const uint32_t *members, uint32_t count,
                       const uint8_t *inside, uint32_t flags, spanset_error *error) {
    const tree_instance *instance = model->instance;
    assert(count > 0 && !inside[model->root]);
    for (uint32_t member = 0; member < count; member++) {
        const uint32_t vertex = members[member];
        for (uint32_t at = instance->first[vertex]; at < instance->first[vertex + 1]; at++) {
            const incidence link = instance->incident[at];
            if (!inside[link.neighbor]) {
                program_term(&model->program, 1, arc_column(model, link.edge, link.neighbor));
            }
        }
    }
    /* Either side names the cut, so the shorter list does. */
    const bool is_shorter = count <= instance->vertex_count / 2;
    fact_spell(&model->program.fact, FACT_CUT, members, is_shorter ? count : 0);
    for (uint32_t vertex = 0; !is_shorter && vertex < instance->vertex_count; vertex++) {
        if (!inside[vertex]) {
            fact_add_vertex(&model->program.fact, vertex);
        }
    }
    return program_add_fact(&model->program, 1, flags, error);
}

spanset_status add_subtour(degree_model *model, const uint32_t *members, uint32_t count,
                           const uint8_t *inside, bool touching, spanset_error *error) {
    const tree_instance *instance = model->instance;
    for (uint32_t member = 0; member < count; member++) {
        const uint32_t vertex = members[member];
        for (uint32_t at = instance->first[vertex]; at < instance->first[vertex + 1]; at++) {
            const incidence link = instance->incident[at];
            if (inside[link.neighbor] ? link.neighbor > vertex : touching) {
                program_term(&model->program, touching ? 1 : -1, link.edge);
            }
        }
    }
    fact_spell(&model->program.fact, touching ? FACT_TOUCH : FACT_SUBTOUR, members, count);
    return program_add_fact(&model->program, touching ? count : 1 - (int64_t)count, 0, error);
}

spanset_status add_cover(degree_model *model, const uint32_t *members, uint32_t count,
                         spanset_error *error) {
    for (uint32_t index = 0; index < count; index++) {
        program_term(&model->program, 1, model->branch_column[members[index]]);
    }
    fact_spell(&model->program.fact, FACT_COVER, members, count);
    return program_add_fact(&model->program, 1, 0, error);
}
