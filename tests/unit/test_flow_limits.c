/* Networks with extreme numbers get the exact answer or a refusal, and never a wrong total. */
#include "base/memory.h"
#include "support/second_checker.h"
#include "support/small_networks.h"
#include "support/solving.h"

#include <string.h>

#define BELOW_2_TO_62 "4611686018427387903"
#define TWO_TO_62 "4611686018427387904"
#define LARGEST "9223372036854775807"

/* Returns false for a refusal. Python's integers, which cannot wrap, confirm anything else. */
static bool is_solved(second_checker *second, const spanset_graph *graph, spanset_problem problem,
                      spanset_claims *claims, spanset_error *error) {
    spanset_solution solution;
    text_buffer text = {0};
    const spanset_status status =
        spanset_solve(graph, &(spanset_solve_options){.task = {problem}}, NULL, &solution, error);
    if (status == SPANSET_OK) {
        *claims = (spanset_claims){.size = sizeof *claims};
        assert_int_equal(spanset_solution_claims(&solution, claims, error), SPANSET_OK);
        assert_in_range(claims->result.outcome, SPANSET_OPTIMAL, SPANSET_UNBOUNDED);
        text_add(&text, solution.certificate);
    } else { /* the checkers must still agree on whether the network is within their limits */
        check_status(status, SPANSET_BAD_INPUT, "", error, __FILE__, __LINE__);
        text = certificate_of_lines(graph, spanset_problem_name(problem));
    }
    second_checker_compare(second, graph, &text);
    text_free(&text);
    spanset_solution_free(&solution);
    return status == SPANSET_OK;
}

static void each_limit_is_where_the_docs_put_it(void **state) {
    (void)state;
    static const struct {
        const char *dimacs;
        const char *answer;  /* a value or an outcome */
        const char *refusal; /* or else a part of the message */
    } cases[] = {
        {"p min 2 1;n 1 1;n 2 -1;a 1 2 0 1 192153584101141162", "192153584101141162"},
        {"p min 2 1;n 1 1;n 2 -1;a 1 2 0 1 192153584101141163", NULL, "cost of arc 1-2"},
        {"p asn 2 1;n 1;a 1 2 -1921535841011411.62", "-1921535841011411.62"},
        {"p asn 2 1;n 1;a 1 2 -1921535841011411.63", NULL, "cost of arc 1-2"},
        {"p asn 2 2;n 1;a 1 2 1e9;a 1 2 1e-9", NULL, "cost of arc 1-2"},
        {"p min 2 1;n 1 3;n 2 -3;a 1 2 0 " LARGEST " 2", "6"},
        {"p min 2 1;n 1 3;n 2 -3;a 1 2 0 9223372036854775808 2", NULL, "capacity of arc 1-2"},
        {"p min 2 1;n 1 0.5;n 2 -0.5;a 1 2 0 " LARGEST " 2", NULL, "capacity of arc 1-2"},
        {"p min 2 1;n 1 3;n 2 -3;a 1 2 0 -1e30 2", "6"},
        {"p min 2 1;n 1 1;n 2 -1;a 1 2 0 1e30 2", NULL, "capacity of arc 1-2"},
        {"p min 1 1;a 1 1 -9223372036854775808 0 0", NULL, "lower capacity of arc 1-1"},
        {"p min 1 0;n 1 -9223372036854775808", NULL, "supply of vertex 1"},
        {"p min 2 1;n 1 1e-200;n 2 -1e-200;a 1 2 0 -1 3e-200", "3.0e-400"},
        {"p min 2 1;n 1 1e-200;n 2 -1e-200;a 1 2 0 -1 3e-201", NULL, "decimal places"},
        {"p min 2 1;n 1 2305843009213693951;n 2 -2305843009213693951;a 1 2 0 -1 8",
         "18446744073709551608"},
        {"p min 2 1;n 1 2305843009213693952;n 2 -2305843009213693952;a 1 2 0 -1 1", NULL, "suppl"},
        {"p min 2 2;a 1 2 0 " BELOW_2_TO_62 " -1;a 2 1 0 -1 0", "-" BELOW_2_TO_62},
        {"p min 2 1;n 1 1;n 2 -1;a 1 1 0 " LARGEST " -1", "infeasible"},
        {"p min 2 2;a 1 2 0 " LARGEST " -1;a 2 1 0 -1 0", NULL, "too large to solve"},
        {"p min 2 2;a 1 2 0 " TWO_TO_62 " -1;a 2 1 0 -1 0", NULL, "too large to solve"},
        {"p min 2 2;a 1 2 " LARGEST " " LARGEST " 1;a 2 1 " LARGEST " " LARGEST " 1",
         "18446744073709551614"},
        {"p max 2 1;n 1 s;n 2 t;a 1 2 9223372036854775806", "9223372036854775806"},
        {"p max 2 1;n 1 s;n 2 t;a 1 2 " LARGEST, NULL, "too large to solve"},
        {"p max 2 4;n 1 s;n 2 t;a 1 2 " LARGEST ";a 1 2 " LARGEST ";a 1 2 2;a 1 2 5", NULL,
         "too large to solve"},
        {"p max 3 4;n 1 s;n 3 t;a 1 2 " LARGEST ";a 1 2 " LARGEST ";a 1 2 -1;a 2 3 5", "5"},
        {"p max 3 3;n 1 s;n 3 t;a 1 2 -1;a 2 3 -1;a 1 3 " LARGEST, "unbounded"},
        {"p min 2 1;n 1 1e18;n 2 -1e18;a 1 2 0 -1 1234567e10",
         "12345670000000000000000000000000000"},
        {"p min 2 1;n 1 4294967296;n 2 -4294967296;a 1 2 0 -1 4294967296", NULL,
         "18446744073709551616"}};
    second_checker second = second_checker_start();
    for (size_t index = 0; index < COUNT_OF(cases); index++) {
        spanset_graph graph = graph_of_lines(cases[index].dimacs);
        spanset_problem problem = SPANSET_ML;
        spanset_claims claims;
        spanset_error error;
        char value[SPANSET_DECIMAL_TEXT_SIZE];
        assert_true(spanset_network_problem(&graph, &problem));
        if (is_solved(&second, &graph, problem, &claims, &error)) {
            spanset_decimal_format(claims.result.value, value);
            const char *answer =
                claims.result.has_value ? value : spanset_outcome_name(claims.result.outcome);
            if (cases[index].answer == NULL || strcmp(answer, cases[index].answer) != 0) {
                fail_msg("%s\ngives %s", cases[index].dimacs, answer);
            }
        } else if (cases[index].refusal == NULL || !strstr(error.message, cases[index].refusal)) {
            fail_msg("%s\nis refused: %s", cases[index].dimacs, error.message);
        }
        spanset_graph_free(&graph);
    }
    second_checker_finish(&second);
}

static void the_largest_capacity_serves_as_infinity(void **state) {
    (void)state;
    pcg32 random = pcg32_seeded(31, 0);
    for (uint32_t trial = 0; trial < 3000; trial++) {
        plain_network network =
            random_network(&random, flow_problem_at(trial), trial % 20 == 0 ? 80 : 8);
        network.amount_exponent = 0;
        const plain_answer answer = plain_optimum(&network);
        if (answer.outcome == SPANSET_UNBOUNDED) {
            continue;
        }
        for (uint32_t index = 0; index < network.arc_count; index++) {
            plain_arc *arc = &network.arcs[index];
            arc->capacity = arc->capacity == NO_LIMIT ? INT64_MAX : arc->capacity;
        }
        spanset_graph graph = graph_of_network(&network);
        spanset_claims claims;
        spanset_error error;
        if (is_solved(&(second_checker){0}, &graph, network.problem, &claims, &error)) {
            assert_true(claims_are_true(&claims, answer));
        } else { /* only a network without a flow can have hidden a cycle that fills such arcs */
            assert_int_equal(answer.outcome, SPANSET_INFEASIBLE);
        }
        spanset_graph_free(&graph);
    }
}

static void scaling_a_network_scales_its_optimum(void **state) {
    (void)state;
    pcg32 random = pcg32_seeded(37, 0);
    second_checker second = second_checker_start();
    uint32_t solved = 0;
    for (uint32_t trial = 0; trial < 1500; trial++) {
        plain_network network = random_network(&random, flow_problem_at(trial), 8);
        network.cost_exponent = (int16_t)pcg32_between(&random, 13, 16);
        if (network.problem != SPANSET_ASSIGNMENT) {
            network.amount_exponent = (int16_t)pcg32_between(&random, 15, 18);
        }
        spanset_graph graph = graph_of_network(&network);
        spanset_claims claims;
        spanset_error error;
        if (is_solved(&second, &graph, network.problem, &claims, &error)) {
            assert_true(claims_are_true(&claims, plain_optimum(&network)));
            solved++;
        }
        spanset_graph_free(&graph);
    }
    second_checker_finish(&second);
    assert_in_range(solved, 750, 1400);
}

static int64_t extreme_amount(pcg32 *random) {
    static const int64_t amounts[] = {0,
                                      1,
                                      3,
                                      INT32_MAX,
                                      INT64_C(1) << 32,
                                      INT64_C(1) << 59,
                                      INT64_C(1) << 60,
                                      INT64_MAX / 4,
                                      INT64_MAX / 2,
                                      INT64_C(1) << 62,
                                      INT64_MAX - 1,
                                      INT64_MAX};
    return amounts[pcg32_below(random, COUNT_OF(amounts))];
}

static void make_extreme(pcg32 *random, plain_network *network) {
    const int64_t greatest_cost = (INT64_C(1) << 59) / (network->vertex_count + 1);
    const bool has_dear_arcs =
        network->problem == SPANSET_ASSIGNMENT || pcg32_below(random, 2) == 0;
    network->cost_exponent = network->amount_exponent = 0;
    for (uint32_t index = 0; index < network->arc_count; index++) {
        plain_arc *arc = &network->arcs[index];
        if (has_dear_arcs && pcg32_below(random, 2) == 0) {
            arc->cost = (arc->cost % 2 == 0 ? 1 : -1) * (greatest_cost - pcg32_below(random, 3));
        }
        if (pcg32_below(random, 2) == 0) {
            arc->capacity = extreme_amount(random);
        }
        if (network->problem == SPANSET_MINCOST && pcg32_below(random, 12) == 0) {
            arc->lower = (pcg32_below(random, 2) == 0 ? 1 : -1) * extreme_amount(random);
        }
    }
    if (network->problem == SPANSET_MINCOST && pcg32_below(random, 3) == 0) {
        network->supplies[0] = extreme_amount(random);
        network->supplies[network->vertex_count - 1] = -network->supplies[0];
    }
}

static void extreme_numbers_are_certified_or_refused(void **state) {
    (void)state;
    pcg32 random = pcg32_seeded(41, 0);
    second_checker second = second_checker_start();
    uint32_t solved = 0;
    for (uint32_t trial = 0; trial < 3000; trial++) {
        plain_network network =
            random_network(&random, flow_problem_at(trial), trial % 20 == 0 ? 40 : 5);
        make_extreme(&random, &network);
        spanset_graph graph = graph_of_network(&network);
        spanset_claims claims;
        spanset_error error;
        solved += is_solved(&second, &graph, network.problem, &claims, &error);
        spanset_graph_free(&graph);
    }
    second_checker_finish(&second);
    assert_in_range(solved, 1500, 2900);
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(each_limit_is_where_the_docs_put_it),
                                       cmocka_unit_test(the_largest_capacity_serves_as_infinity),
                                       cmocka_unit_test(scaling_a_network_scales_its_optimum),
                                       cmocka_unit_test(extreme_numbers_are_certified_or_refused)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
