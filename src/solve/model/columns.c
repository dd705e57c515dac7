/* The variables of the tree models, and how large a model is. */
#include "solve/model/model.h"

#include <string.h>

static uint64_t capped_product(uint64_t a, uint64_t b) {
    uint64_t product = 0;
    return __builtin_mul_overflow(a, b, &product) ? UINT64_MAX : product;
}

static uint64_t capped_sum(uint64_t a, uint64_t b) {
    return a > UINT64_MAX - b ? UINT64_MAX : a + b;
}

static uint64_t link_count(spanset_formulation formulation, uint32_t vertex_count, uint64_t arcs) {
    if (formulation == SPANSET_MTZ) {
        return vertex_count;
    }
    return formulation == SPANSET_MULTICOMMODITY ? capped_product(arcs, vertex_count - 1) : arcs;
}

model_size model_measure(const spanset_model_options *options, uint32_t vertex_count,
                         uint64_t edge_count) {
    static const uint64_t columns_per_vertex[] = {[MODEL_BRANCHES] = 1,
                                                  [MODEL_BRANCH_DEGREES] = 2,
                                                  [MODEL_LEAVES] = 1,
                                                  [MODEL_DEGREE_BOUNDS] = 0};
    static const uint64_t terms_per_vertex[] = {[MODEL_BRANCHES] = 1,
                                                [MODEL_BRANCH_DEGREES] = 3,
                                                [MODEL_LEAVES] = 1,
                                                [MODEL_DEGREE_BOUNDS] = 0};
    const problem_model kind = problem_table[options->task.problem].model;
    const uint64_t arcs = capped_product(edge_count, 2);
    const uint64_t links = link_count(options->formulation, vertex_count, arcs);

    /* An arc is in its head's row, the count of arcs, and the degree rows of both its ends. */
    uint64_t terms_per_arc = kind == MODEL_BRANCH_DEGREES ? 6 : 4;
    terms_per_arc += options->relaxation != SPANSET_RELAX_NONE ? 1 : 0;
    uint64_t link_terms = capped_product(arcs, options->formulation == SPANSET_MTZ ? 4 : 6);
    if (options->formulation == SPANSET_MULTICOMMODITY) {
        link_terms = capped_product(links, 4);
    }
    return (model_size){
        .columns = capped_sum(capped_sum(arcs, links), columns_per_vertex[kind] * vertex_count),
        .nonzeros = capped_sum(capped_sum(capped_product(arcs, terms_per_arc), link_terms),
                               terms_per_vertex[kind] * vertex_count)};
}

static model_column arc_column(const tree_model *model, uint32_t arc) {
    const tree_instance *instance = model->instance;
    const spanset_edge ends = model_arc(instance->edges, arc);
    const int64_t weight = instance->weights != NULL ? instance->weights[arc / 2] : 0;
    return (model_column){.name = {"x", {ends.u + 1, ends.v + 1}},
                          .cost = instance_value(instance, weight),
                          .upper = {1},
                          .integer = model->options.relaxation == SPANSET_RELAX_NONE};
}

static model_column link_column(const tree_model *model, uint32_t link) {
    if (model->options.formulation == SPANSET_MTZ) {
        const bool is_root = link == 0;
        return (model_column){.name = {"t", {link + 1}},
                              .lower = {is_root ? 0 : 1},
                              .upper = {is_root ? 0 : model->instance->vertex_count - 1},
                              .integer = model->options.relaxation != SPANSET_RELAX_LP};
    }
    if (model->arc_count == 0) {
        return (model_column){.name = {"nil", {0}}};
    }
    const spanset_edge ends = model_arc(model->instance->edges, link % model->arc_count);
    model_column flow = {.name = {"f", {ends.u + 1, ends.v + 1}}, .is_unbounded = true};
    if (model->options.formulation == SPANSET_MULTICOMMODITY) {
        flow.name.vertices[2] = link / model->arc_count + 2;
    }
    return flow;
}

static model_column column_at(const linear_model *linear, uint32_t column) {
    const tree_model *model = (const tree_model *)linear;
    if (column < model->first_indicator) {
        return arc_column(model, column);
    }
    if (column < model->first_degree) {
        return (model_column){.name = {"y", {column - model->first_indicator + 1}},
                              .cost = {.magnitude = model->kind == MODEL_BRANCH_DEGREES ? 0 : 1},
                              .upper = {1},
                              .integer = model->options.relaxation != SPANSET_RELAX_LP};
    }
    if (column < model->first_link) {
        return (model_column){.name = {"z", {column - model->first_degree + 1}},
                              .cost = {.magnitude = 1},
                              .is_unbounded = true};
    }
    return link_column(model, column - model->first_link);
}

tree_model model_lay_out(const tree_instance *instance, const spanset_model_options *options) {
    const problem_model kind = problem_table[instance->task.problem].model;
    const uint32_t vertex_count = instance->vertex_count;
    tree_model model = {.instance = instance, .options = *options, .kind = kind};
    model.arc_count = 2 * instance->edge_count;
    model.first_indicator = model.arc_count;
    model.first_degree = model.first_indicator + (kind != MODEL_DEGREE_BOUNDS ? vertex_count : 0);
    model.first_link = model.first_degree + (kind == MODEL_BRANCH_DEGREES ? vertex_count : 0);
    const uint32_t count = model.first_link + (uint32_t)link_count(options->formulation,
                                                                   vertex_count, model.arc_count);
    /* No file format can state a model without variables. */
    model.linear = (linear_model){.column_count = count > 0 ? count : 1,
                                  .priced_count = model.first_link,
                                  .column_at = column_at,
                                  .visit_rows = model_visit_tree_rows};
    return model;
}

size_t model_name_text(const model_name *name, char text[MODEL_NAME_SIZE]) {
    size_t length = strlen(name->stem);
    memcpy(text, name->stem, length + 1);
    for (size_t place = 0; place < 3 && name->vertices[place] != 0; place++) {
        text[length++] = '_';
        for (uint32_t rest = name->vertices[place]; rest > 0; rest /= 10) {
            length++;
        }
        size_t position = length;
        for (uint32_t rest = name->vertices[place]; rest > 0; rest /= 10) {
            text[--position] = (char)('0' + rest % 10);
        }
    }
    text[length] = '\0';
    return length;
}
