#include "check/tree_certificate.h"

#include "check/rules.h"
#include "check/tree.h"

static spanset_status read_tree(reader *in, const tree_instance *instance,
                                confirmed_claims *claims) {
    const uint64_t claim_line = in->line;
    spanset_tree *tree = &claims->tree;
    PASS(read_decimal(in, &claims->result.value));
    PASS(next_line(in));
    PASS(read_word(in, "tree"));
    PASS(next_line(in));
    PASS(ALLOCATE(tree->edges, instance->vertex_count, in->error));
    for (; tree->edge_count < instance->vertex_count - 1; tree->edge_count++) {
        PASS(read_vertex(in, instance->vertex_count, &tree->edges[tree->edge_count].u));
        PASS(read_vertex(in, instance->vertex_count, &tree->edges[tree->edge_count].v));
        PASS(next_line(in));
    }
    if (check_tree(instance, tree, &claims->value, in->error) != SPANSET_OK) {
        error_locate(in->error, in->name, claim_line + 1);
        return in->error->status;
    }
    const spanset_decimal value = instance_value(instance, claims->value);
    if (spanset_decimal_compare(value, claims->result.value) != 0) {
        char text[SPANSET_DECIMAL_TEXT_SIZE];
        (void)spanset_decimal_format(value, text);
        return FAIL_AT(in->error, SPANSET_REJECTED, in->name, claim_line,
                       "the tree's value is %s, not the one claimed", text);
    }
    claims->result.has_value = true;
    claims->result.outcome = SPANSET_FEASIBLE;
    return SPANSET_OK;
}

static spanset_status read_lower_bound(reader *in, const tree_instance *instance,
                                       confirmed_claims *claims) {
    spanset_result *result = &claims->result;
    PASS(read_decimal(in, &result->lower_bound));
    if (!spanset_decimal_scale(result->lower_bound, instance->weight_places,
                               &claims->lower_bound)) {
        return REJECT(in,
                      "the lower bound is too large, or has more decimal places than the weights");
    }
    if (result->has_value && claims->lower_bound > claims->value) {
        return REJECT(in, "the lower bound is above the value of the certificate's own tree");
    }
    PASS(read_proof(instance, &claims->lower_bound, in));
    result->has_lower_bound = true;
    if (result->has_value && claims->lower_bound == claims->value) {
        result->outcome = SPANSET_OPTIMAL;
    }
    return SPANSET_OK;
}

spanset_status read_tree_sections(reader *in, const char *start, const tree_instance *instance,
                                  confirmed_claims *claims) {
    claims->result.task = instance->task;
    if (take_word(in, "value")) {
        PASS(read_tree(in, instance, claims));
    }
    claims->proof_offset = (size_t)(in->cursor - start);
    if (take_word(in, "lower-bound")) {
        PASS(read_lower_bound(in, instance, claims));
    } else if (!claims->result.has_value && take_word(in, "infeasible")) {
        PASS(read_proof(instance, NULL, in));
        claims->result.outcome = SPANSET_INFEASIBLE;
    }
    return SPANSET_OK;
}
