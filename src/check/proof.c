/* A proof supposes a tree better than the claimed bound, and must refute that. */
#include "check/rules.h"

/* Small enough that negating a row, and adding 1, cannot overflow. */
#define LARGEST_NUMBER (INT64_C(1) << 62)

/* Row 0: objective <= lower_bound - 1. Every objective takes whole values. */
static spanset_status suppose_better_tree(knowledge *known, const int64_t *lower_bound) {
    const tree_instance *instance = known->instance;
    const vertex_costs *costs = &problem_table[instance->task.problem].costs;
    if (lower_bound == NULL) {
        return close_row(known, 0, false);
    }
    if (*lower_bound > LARGEST_NUMBER || *lower_bound < -LARGEST_NUMBER) {
        return REJECT(known->in, "the lower bound is out of range");
    }
    for (uint32_t edge = 0; instance->weights != NULL && edge < instance->edge_count; edge++) {
        PASS(add_term(known, -instance->weights[edge], edge));
    }
    /* The degree sum of the branch vertices is leaves + 2 branches - 2, given an edge. */
    const int64_t per_leaf = cost_per_leaf(costs);
    const int64_t per_branch = costs->branch + 2 * costs->branch_degree;
    const int64_t constant = instance->vertex_count > 1 ? -2 * costs->branch_degree : 0;
    for (uint32_t vertex = 0; vertex < instance->vertex_count; vertex++) {
        PASS(add_term(known, -per_leaf, l_variable(known, vertex)));
        PASS(add_term(known, -per_branch, y_variable(known, vertex)));
    }
    return close_row(known, constant + 1 - *lower_bound, false);
}

static spanset_status read_variable(knowledge *known, uint32_t *variable) {
    reader *in = known->in;
    const bool is_arc = take_mark(in, 'z');
    uint32_t vertex = 0;
    if (is_arc || take_mark(in, 'x')) {
        uint32_t edge = 0;
        PASS(read_edge(known, &edge, &vertex));
        *variable = is_arc ? z_variable(known, edge, vertex) : edge;
        return SPANSET_OK;
    }
    const bool is_leaf = take_mark(in, 'l');
    if (!is_leaf && !take_mark(in, 'y')) {
        return unexpected(in, "a variable, such as x1-2, z2-1, l3 or y3");
    }
    PASS(read_vertex(in, known->instance->vertex_count, &vertex));
    *variable = is_leaf ? l_variable(known, vertex) : y_variable(known, vertex);
    return SPANSET_OK;
}

/* "assume 2y5 -1x3-4 >= 1" */
static spanset_status read_assumption(knowledge *known) {
    int64_t number = 0;
    while (!take_word(known->in, ">=")) {
        uint32_t variable = 0;
        PASS(read_integer(known->in, -LARGEST_NUMBER, LARGEST_NUMBER, &number));
        PASS(read_variable(known, &variable));
        PASS(add_term(known, number, variable));
    }
    PASS(read_integer(known->in, -LARGEST_NUMBER, LARGEST_NUMBER, &number));
    PASS(close_row(known, number, false));
    return open_scope(known);
}

spanset_status read_statement(knowledge *known) {
    if (take_word(known->in, "assume")) {
        return read_assumption(known);
    }
    if (take_word(known->in, "refute")) {
        return read_refutation(known);
    }
    return take_word(known->in, "fix") ? read_fixing(known) : read_fact(known);
}

spanset_status read_proof(const tree_instance *instance, const int64_t *lower_bound, reader *in) {
    spanset_status status = SPANSET_OK;
    knowledge known;
    TRY(knowledge_open(&known, instance, in));
    TRY(suppose_better_tree(&known, lower_bound));
    TRY(open_scope(&known));
    TRY(next_line(in));
    if (take_word(in, "root")) {
        TRY(read_vertex(in, instance->vertex_count, &known.root));
        TRY(next_line(in));
    }
    while (known.scope_count > 0) {
        TRY(read_statement(&known));
        TRY(next_line(in));
    }
done:
    knowledge_free(&known);
    return status;
}
