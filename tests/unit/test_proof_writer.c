#include "check/certificate.h"
#include "solve/proof/sections.h"
#include "support/support.h"

static void expect_text(proof_writer *proof, const char *expected) {
    assert_false(proof_has_failed(proof));
    assert_string_equal(text_string(&proof->text), expected);
    proof_free(proof);
}

static void refute_by(proof_writer *proof, proof_row row) {
    proof_cite(proof, 1, row);
    proof_refute(proof, OVER_BOX);
}

static void facts_count_vertices_from_one(void **state) {
    (void)state;
    const uint32_t vertices[] = {3, 0, 9};
    proof_writer proof = {0};
    text_buffer fact = {0};
    proof_set_root(&proof, 4);
    proof_state(&proof, FACT_SIZE, NULL, 0);
    proof_state(&proof, FACT_EDGE, vertices, 2);
    fact_spell(&fact, FACT_OUT_STAR, vertices, 1);
    fact_add_vertex(&fact, 6);
    proof_state_spelled(&proof, text_string(&fact));
    text_free(&fact);
    fact_spell_in_half(&fact, FACT_BOUND, vertices, 3);
    fact_spell_in_half(&fact, FACT_SUBTOUR, vertices, 2);
    refute_by(&proof, proof_state_spelled(&proof, text_string(&fact)));
    text_free(&fact);
    expect_text(&proof, "root 5\nsize\nedge 4-1\nout-star 4 7\n"
                        "half bound 4 1 10 and subtour 4 1\nrefute 4\n");
}

static void a_sum_groups_rows_by_multiplier_and_is_used_once(void **state) {
    (void)state;
    const int64_t multipliers[] = {3, 1, 0, -2, 3};
    proof_writer proof = {0};
    for (uint32_t vertex = 0; vertex < 5; vertex++) {
        proof_cite(&proof, multipliers[vertex], proof_state(&proof, FACT_PARENT, &vertex, 1));
    }
    proof_cite(&proof, 3, proof.supposition);
    proof_fix(&proof, OVER_BOX);
    proof_refute(&proof, OVER_TREES);
    expect_text(&proof, "parent 1\nparent 2\nparent 3\nparent 4\nparent 5\n"
                        "fix -2* 4 1* 2 3* 0 1 5\nrefute tree\n");
}

static void a_refutation_keeps_its_assumption_and_frees_later_numbers(void **state) {
    (void)state;
    proof_writer proof = {0};
    const proof_row outer = proof_assume_value(&proof, arc_variable(1, 0), true);
    proof_state(&proof, FACT_SIZE, NULL, 0);
    const proof_row inner = proof_assume_value(&proof, edge_variable((spanset_edge){0, 2}), false);
    refute_by(&proof, proof_state(&proof, FACT_LEAVES, NULL, 0));
    refute_by(&proof, inner);
    proof_cite(&proof, 1, outer);
    refute_by(&proof, proof_state(&proof, FACT_LEAVES, NULL, 0));
    expect_text(&proof, "assume 1z2-1 >= 1\nsize\nassume -1x1-3 >= 0\nleaves\nrefute 4\n"
                        "refute 3\nleaves\nrefute 1 2\n");
}

static void rewinding_closes_assumptions_and_keeps_the_cited_rows(void **state) {
    (void)state;
    proof_writer proof = {0};
    const proof_row size = proof_state(&proof, FACT_SIZE, NULL, 0);
    const proof_checkpoint root = proof_save(&proof);
    proof_assume_value(&proof, leaf_variable(0), true);
    proof_cite(&proof, 1, size);
    proof_rewind(&proof, root);
    refute_by(&proof, proof_state(&proof, FACT_LEAVES, NULL, 0));
    assert_true(proof.is_complete);
    expect_text(&proof, "size\nleaves\nrefute 1 2\n");
}

static void a_part_that_ran_out_of_memory_fails_the_whole(void **state) {
    (void)state;
    spanset_error error;
    proof_writer proof = {0};
    proof_writer part = proof_fork(&proof);
    part.text.failed = true;
    proof_join(&proof, &part);
    assert_int_equal(proof_status(&proof, &error), SPANSET_SYSTEM);
    proof_free(&proof);
}

/* On the example of docs/certificates.md: vertex 0 or 1 branches, so there are three leaves. */
static void prove_three_leaves(proof_writer *proof) {
    const uint32_t hubs[] = {0, 1};
    const proof_row leaves = proof_state(proof, FACT_LEAVES, NULL, 0);
    proof_writer part = proof_fork_lemma(proof);
    proof_cite(&part, 1, part.supposition);
    refute_by(&part, proof_state(&part, FACT_COVER, hubs, 2));

    proof_begin_assumption(proof);
    proof_add_term(proof, -1, branch_variable(0));
    proof_add_term(proof, -1, branch_variable(1));
    const proof_row lemma = proof_end_assumption(proof, 0);
    proof_join(proof, &part);

    proof_writer ending = proof_fork(proof);
    proof_cite(&ending, 1, ending.supposition);
    proof_cite(&ending, 1, leaves);
    refute_by(&ending, lemma);
    proof_replace(&part, &ending);
    proof_join(proof, &part);
    proof_free(&part);
}

static void the_checker_accepts_parts_written_apart(void **state) {
    (void)state;
    spanset_edge edges[] = {{0, 2}, {0, 3}, {0, 4}, {1, 4}, {1, 5}, {0, 5}, {1, 2}, {1, 3}};
    const spanset_graph graph = {.vertex_count = 6, .edge_count = 8, .edges = edges};
    const spanset_tree tree = {.edges = edges, .edge_count = 5};
    const spanset_task task = {.problem = SPANSET_ML};
    spanset_error error;
    tree_instance instance;
    char fingerprint[SPANSET_HASH_TEXT_SIZE];
    assert_int_equal(instance_make(&graph, task, &instance, &error), SPANSET_OK);
    assert_int_equal(spanset_graph_fingerprint(&graph, fingerprint, &error), SPANSET_OK);

    proof_writer proof = {0};
    text_buffer text = {0};
    prove_three_leaves(&proof);
    write_heading_section(&text, task, fingerprint);
    write_tree_section(&text, &instance, &tree, 3);
    write_proof_section(&text, &instance, &proof, 3);
    expect_text(&proof, "leaves\nassume -1y1 -1y2 >= 0\ncover 1 2\nrefute 2 3\nrefute 0 1 2\n");

    const spanset_certificate certificate = {"test", text.bytes, text.length};
    confirmed_claims claims = {0};
    assert_int_equal(check_certificate(&instance, fingerprint, &certificate, &claims, &error),
                     SPANSET_OK);
    assert_int_equal(claims.result.outcome, SPANSET_OPTIMAL);
    spanset_tree_free(&claims.tree);
    text_free(&text);
    instance_free(&instance);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(facts_count_vertices_from_one),
        cmocka_unit_test(a_sum_groups_rows_by_multiplier_and_is_used_once),
        cmocka_unit_test(a_refutation_keeps_its_assumption_and_frees_later_numbers),
        cmocka_unit_test(rewinding_closes_assumptions_and_keeps_the_cited_rows),
        cmocka_unit_test(a_part_that_ran_out_of_memory_fails_the_whole),
        cmocka_unit_test(the_checker_accepts_parts_written_apart),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
