/* The functions of flows are given faulty flows, tasks of trees, and graphs that are no networks.
 * test_faulty_input.c gives them the faults that all functions must refuse. */
#include "base/memory.h"
#include "support/support.h"

#include <spanset/solve.h>

static spanset_edge path[] = {{0, 1}, {1, 2}};
static const spanset_graph network = {
    3, 2, true, .edges = path, .weights = {(int64_t[]){5, 6}}, .supplies = {(int64_t[]){1, 0, -1}}};
static const spanset_flow unit_flow = {{(int64_t[]){1, 1}}, 2};
static const spanset_task mincost = {SPANSET_MINCOST};

static void flow_is_refused(const spanset_graph *graph, spanset_task task, const spanset_flow *flow,
                            spanset_status status, const char *message) {
    spanset_error error;
    spanset_decimal value;
    spanset_solution solution;
    assert_fails(spanset_check_flow(graph, task, flow, &value, &error), status, message);
    assert_fails(spanset_adopt_flow(graph, task, flow, NULL, &solution, &error), status, message);
    spanset_solution_free(&solution);
}

static void faulty_flows_are_refused(void **state) {
    (void)state;
    int64_t integers[] = {1, 1, 1};
    spanset_decimal decimals[] = {{1}, {10, -1}};
    const spanset_flow faulty[] = {{{0}, 2}, {{integers, decimals}, 2}, {{NULL, decimals}, 2}};
    flow_is_refused(&network, mincost, NULL, SPANSET_BAD_INPUT, "");
    for (size_t index = 0; index < COUNT_OF(faulty); index++) {
        flow_is_refused(&network, mincost, &faulty[index], SPANSET_BAD_INPUT, "");
    }
    flow_is_refused(&network, mincost, &(spanset_flow){{integers}, 1}, SPANSET_REJECTED, "has 2");
    flow_is_refused(&network, mincost, &(spanset_flow){{integers}, 3}, SPANSET_REJECTED, "has 2");
}

static void trees_and_flows_do_not_mix(void **state) {
    (void)state;
    spanset_error error;
    spanset_decimal value;
    spanset_solution solution;
    const spanset_tree tree = {path, 2};
    flow_is_refused(&network, (spanset_task){SPANSET_ML}, &unit_flow, SPANSET_BAD_INPUT, "ml");
    flow_is_refused(&network, (spanset_task){SPANSET_MINCOST, 2}, &unit_flow, SPANSET_BAD_INPUT,
                    "takes no degree bound");
    assert_fails(spanset_check_tree(&network, mincost, &tree, &value, &error), SPANSET_BAD_INPUT,
                 "mincost");
    assert_fails(spanset_adopt_tree(&network, mincost, &tree, NULL, &solution, &error),
                 SPANSET_BAD_INPUT, "mincost");
}

static void other_graphs_are_no_networks(void **state) {
    (void)state;
    spanset_error error;
    spanset_problem problem = SPANSET_ML;
    char fingerprint[SPANSET_HASH_TEXT_SIZE];
    spanset_graph others[] = {network, network, network, network};
    others[0].directed = false;
    others[1].supplies.integers = NULL;
    others[2].weights.integers = NULL;
    others[3].network = 77;
    for (size_t index = 0; index < COUNT_OF(others); index++) {
        assert_false(spanset_network_problem(&others[index], &problem));
        flow_is_refused(&others[index], mincost, &unit_flow, SPANSET_BAD_INPUT, "");
    }
    assert_false(spanset_network_problem(NULL, &problem));
    assert_fails(spanset_network_fingerprint(&others[0], fingerprint, &error), SPANSET_BAD_INPUT,
                 "directed");
    assert_true(spanset_network_problem(&network, &problem));
    assert_int_equal(problem, SPANSET_MINCOST);
}

static void claims_are_filled_only_up_to_their_size(void **state) {
    (void)state;
    spanset_error error;
    spanset_solution solution;
    spanset_claims claims = {offsetof(spanset_claims, has_upper_bound), .has_upper_bound = true};
    assert_ok(spanset_adopt_flow(&network, mincost, &unit_flow, NULL, &solution, &error));
    const spanset_certificate certificate = {"c", solution.certificate,
                                             solution.certificate_length};
    assert_ok(spanset_solution_claims(&solution, &claims, &error));
    assert_ok(spanset_check_claims(&network, &certificate, &claims, NULL, &error));
    assert_int_equal(claims.result.value.magnitude, 11);
    assert_true(claims.has_upper_bound);
    spanset_solution_free(&solution);
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(faulty_flows_are_refused),
                                       cmocka_unit_test(trees_and_flows_do_not_mix),
                                       cmocka_unit_test(other_graphs_are_no_networks),
                                       cmocka_unit_test(claims_are_filled_only_up_to_their_size)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
