/* The solvers of flows beside plain methods, on seeded networks. */
#include "base/memory.h"
#include "support/graph_text.h"
#include "support/small_networks.h"
#include "support/solving.h"

#include <spanset/generate.h>

#include <string.h>

static spanset_solution solution_of(const spanset_graph *graph, spanset_problem problem) {
    return solution_by("exact", graph, (spanset_solve_options){.task = {problem}}, NULL, NULL);
}

static spanset_certificate certificate_of(const spanset_solution *solution) {
    return (spanset_certificate){"earlier", solution->certificate, solution->certificate_length};
}

static spanset_claims true_claims(const spanset_graph *graph, const spanset_solution *solution,
                                  plain_answer answer) {
    spanset_error error;
    spanset_claims claims = {.size = sizeof claims};
    assert_ok(spanset_solution_claims(solution, &claims, &error));
    if (!claims_are_true(&claims, answer)) {
        text_buffer text = {0};
        describe_graph(graph, &text);
        fail_msg("%s\nis %s at %g, unlike\n%s", text.bytes, spanset_outcome_name(answer.outcome),
                 spanset_decimal_to_double(answer.value), solution->certificate);
    }
    return claims;
}

static spanset_flow flow_of(const spanset_graph *graph, const spanset_solution *solution) {
    spanset_error error;
    spanset_claims claims = {.size = sizeof claims};
    spanset_flow flow;
    const spanset_certificate certificate = certificate_of(solution);
    assert_ok(spanset_check_claims(graph, &certificate, &claims, &flow, &error));
    return flow;
}

/* A caller gets the amounts in the order of its own arcs, and in its own units. */
static void assert_flow_fits(const plain_network *network, const spanset_flow *flow) {
    int64_t balances[PLAIN_MOST_VERTICES] = {0};
    assert_int_equal(flow->arc_count, network->arc_count);
    for (uint32_t index = 0; index < network->arc_count; index++) {
        const plain_arc arc = network->arcs[index];
        int64_t amount = 0;
        assert_true(spanset_decimal_scale(spanset_numbers_get(&flow->amounts, index),
                                          (uint32_t)-network->amount_exponent, &amount));
        assert_true(amount >= arc.lower && (arc.capacity == NO_LIMIT || amount <= arc.capacity));
        assert_true(amount < INT32_MAX); /* nothing goes round a cycle for its own sake */
        balances[arc.tail] += amount;
        balances[arc.head] -= amount;
    }
    for (uint32_t v = 0; v < network->vertex_count; v++) {
        assert_true(balances[v] == network->supplies[v] ||
                    (network->problem == SPANSET_MAXFLOW && network->supplies[v] != 0) ||
                    (network->problem == SPANSET_ASSIGNMENT && balances[v] == 0));
    }
}

/* Each outcome that a problem can have must make up at least a twentieth of its networks. */
static void compare_with_plain_methods(uint32_t count_of_each, uint32_t most_vertices) {
    uint32_t counts[SPANSET_ASSIGNMENT + 1][SPANSET_UNBOUNDED + 1] = {{0}};
    pcg32 random = pcg32_seeded(most_vertices, 0);
    for (uint32_t trial = 0; trial < FLOW_PROBLEM_COUNT * count_of_each; trial++) {
        const plain_network network =
            random_network(&random, flow_problem_at(trial), most_vertices);
        const plain_answer answer = plain_optimum(&network);
        spanset_graph graph = graph_of_network(&network);
        spanset_solution solution = solution_of(&graph, network.problem);
        assert_int_equal(true_claims(&graph, &solution, answer).result.outcome, answer.outcome);
        if (answer.outcome == SPANSET_OPTIMAL) {
            spanset_flow flow = flow_of(&graph, &solution);
            assert_flow_fits(&network, &flow);
            spanset_flow_free(&flow);
        }
        counts[network.problem][answer.outcome]++;
        spanset_solution_free(&solution);
        spanset_graph_free(&graph);
    }
    for (uint32_t index = 0; index < FLOW_PROBLEM_COUNT; index++) {
        const spanset_problem problem = flow_problem_at(index);
        const uint32_t *count = counts[problem];
        assert_true(count[SPANSET_OPTIMAL] >= count_of_each / 3);
        assert_true(count[SPANSET_INFEASIBLE] >= count_of_each / 20 || problem == SPANSET_MAXFLOW);
        assert_true(count[SPANSET_UNBOUNDED] >= count_of_each / 20 ||
                    problem == SPANSET_ASSIGNMENT);
    }
}

static void small_networks_meet_plain_methods(void **state) {
    (void)state;
    compare_with_plain_methods(4000, 9);
}

/* Only here does the solver leave parts of a network aside, and take them up again. */
static void middling_networks_meet_plain_methods(void **state) {
    (void)state;
    compare_with_plain_methods(400, 60);
    compare_with_plain_methods(120, 300);
}

static bool count_poll(void *polls) {
    ++*(uint32_t *)polls;
    return false;
}

/* The solver asks whether to stop once in each round, and here at no other time. */
static void a_lone_sink_needs_no_round_for_each_of_its_arcs(void **state) {
    (void)state;
    pcg32 random = pcg32_seeded(4, 0);
    for (uint32_t trial = 0; trial < 10; trial++) {
        plain_network network = {SPANSET_MINCOST, .vertex_count = 300, .supplies = {200, -200}};
        for (uint32_t vertex = 2; vertex < network.vertex_count; vertex++) {
            const plain_arc arcs[] = {
                {0, vertex, pcg32_below(&random, 100), 0, 2},
                {vertex, 2 + pcg32_below(&random, 298), pcg32_below(&random, 5), 0, NO_LIMIT},
                {vertex, 1, pcg32_below(&random, 100), 0, 1}};
            memcpy(&network.arcs[network.arc_count], arcs, sizeof arcs);
            network.arc_count += COUNT_OF(arcs);
        }
        uint32_t polls = 0;
        const spanset_context context = {.user = &polls, .interrupted = count_poll};
        const spanset_solve_options options = {.task = {SPANSET_MINCOST}};
        spanset_graph graph = graph_of_network(&network);
        spanset_solution solution;
        spanset_error error;
        assert_ok(spanset_solve(&graph, &options, &context, &solution, &error));
        assert_int_equal(true_claims(&graph, &solution, plain_optimum(&network)).result.outcome,
                         SPANSET_OPTIMAL);
        assert_in_range(polls, 30, 60);
        spanset_solution_free(&solution);
        spanset_graph_free(&graph);
    }
}

static void the_order_of_arcs_does_not_matter(void **state) {
    (void)state;
    pcg32 random = pcg32_seeded(3, 0);
    for (uint32_t trial = 0; trial < 900; trial++) {
        const plain_network network =
            random_network(&random, flow_problem_at(trial), trial % 10 == 0 ? 200 : 5);
        plain_network shuffled = network;
        uint32_t order[PLAIN_MOST_ARCS];
        pcg32_permutation(&random, order, network.arc_count);
        for (uint32_t index = 0; index < network.arc_count; index++) {
            shuffled.arcs[index] = network.arcs[order[index]];
        }
        spanset_graph graphs[] = {graph_of_network(&network), graph_of_network(&shuffled)};
        spanset_solution solutions[] = {solution_of(&graphs[0], network.problem),
                                        solution_of(&graphs[1], network.problem)};
        assert_string_equal(solutions[0].certificate, solutions[1].certificate);
        for (size_t index = 0; index < COUNT_OF(graphs); index++) {
            spanset_solution_free(&solutions[index]);
            spanset_graph_free(&graphs[index]);
        }
    }
}

static void the_fingerprint_hashes_the_documented_bytes(void **state) {
    (void)state;
    static const char dimacs[] = "p min 3 4\nn 1 300\nn 3 -0.25\n"
                                 "a 3 3 0 1e30 0\na 1 3 -2 -7 5\na 1 3 -2 0 5\na 1 2 0 8 -1.5\n";
    static const char hashed[] = "spanset network 1\n"
                                 "\3" /* vertices */
                                 "\xac\2\0"
                                 "\3" /* a supply of 300, and three arcs: */
                                 "\1"
                                 "\x0f\7\0\0\x08\0" /* to vertex 2, -1.5, 0, 8 */
                                 "\1"
                                 "\5\0\2\1\0\0" /* to the next, 5, -2, 0 */
                                 "\0"
                                 "\5\0\2\1\0\1" /* to the same, 5, -2, no limit */
                                 "\0\0"
                                 "\0" /* no supply, and no arc */
                                 "\x19\x0b"
                                 "\1" /* -0.25, and one arc: */
                                 "\2"
                                 "\0\0\0\0\1\x78"; /* to vertex 3, 0, 0, 1e30 */
    spanset_error error;
    char fingerprint[SPANSET_HASH_TEXT_SIZE];
    reading read = read_graph_text(dimacs, strlen(dimacs), "g.min", NULL);
    assert_ok(spanset_network_fingerprint(&read.graph, fingerprint, &error));
    put_bytes("hashed", hashed, sizeof hashed - 1);
    assert_string_equal(run_ok("sha256sum hashed"), formatted("%s  hashed\n", fingerprint));
    reading_free(&read);
}

static bool has_no_polls_left(void *user) {
    int64_t *polls_left = user;
    return (*polls_left)-- <= 0;
}

static spanset_solution stopped_solution(const spanset_graph *graph, spanset_problem problem,
                                         int64_t polls, const spanset_certificate *previous) {
    const spanset_solve_options options = {.task = {problem}, .previous = previous};
    return solution_by("exact", graph, options, has_no_polls_left, &polls);
}

static void assert_no_worse(const spanset_claims *later, const spanset_claims *earlier) {
    const int sign = later->result.task.problem == SPANSET_MAXFLOW ? -1 : 1;
    assert_true(!earlier->result.has_value ||
                (later->result.has_value &&
                 sign * spanset_decimal_compare(later->result.value, earlier->result.value) <= 0));
    assert_true(
        !earlier->result.has_lower_bound ||
        (later->result.has_lower_bound &&
         spanset_decimal_compare(later->result.lower_bound, earlier->result.lower_bound) >= 0));
    assert_true(!earlier->has_upper_bound ||
                (later->has_upper_bound &&
                 spanset_decimal_compare(later->upper_bound, earlier->upper_bound) <= 0));
}

/* Stops ever later, until the solver finishes. Gives the number of runs that did not. */
static uint32_t stop_ever_later(const spanset_graph *graph, spanset_problem problem,
                                plain_answer answer) {
    uint32_t unfinished = 0;
    for (int64_t polls = 0;; polls += 1 + polls / 2, unfinished++) {
        spanset_solution stopped = stopped_solution(graph, problem, polls, NULL);
        const spanset_certificate previous = certificate_of(&stopped);
        spanset_solution resumed = stopped_solution(graph, problem, 0, &previous);
        const spanset_claims earlier = true_claims(graph, &stopped, answer);
        const spanset_claims later = true_claims(graph, &resumed, answer);
        spanset_solution_free(&stopped);
        spanset_solution_free(&resumed);
        if (earlier.result.outcome == answer.outcome) {
            assert_int_equal(later.result.outcome, answer.outcome);
            return unfinished;
        }
        if (answer.outcome == SPANSET_OPTIMAL) {
            assert_no_worse(&later, &earlier);
        }
    }
}

static void a_stopped_solver_claims_only_what_is_true(void **state) {
    (void)state;
    pcg32 random = pcg32_seeded(5, 0);
    uint32_t unfinished = 0;
    for (uint32_t trial = 0; trial < 600; trial++) {
        const plain_network network =
            random_network(&random, flow_problem_at(trial), trial % 10 == 0 ? 200 : 9);
        spanset_graph graph = graph_of_network(&network);
        unfinished += stop_ever_later(&graph, network.problem, plain_optimum(&network));
        spanset_graph_free(&graph);
    }
    assert_true(unfinished > 100);
}

static void large_networks_can_be_stopped_midway(void **state) {
    (void)state;
    static const char *const recipes[] = {"netgen n=4000 m=32000 seed=1",
                                          "netgen n=4000 m=32000 kind=asn seed=1",
                                          "genmax n=20000 m=200000 seed=1"};
    for (size_t index = 0; index < COUNT_OF(recipes); index++) {
        spanset_graph graph = graph_of(recipes[index]);
        spanset_problem problem = SPANSET_ML;
        assert_true(spanset_network_problem(&graph, &problem));
        spanset_solution whole = solution_of(&graph, problem);
        assert_int_equal(whole.result.outcome, SPANSET_OPTIMAL);
        const plain_answer answer = {SPANSET_OPTIMAL, whole.result.value};
        assert_true(stop_ever_later(&graph, problem, answer) >= 2);
        spanset_solution_free(&whole);
        spanset_graph_free(&graph);
    }
}

/* A flow that is best under other costs, or within half of each capacity. */
static spanset_flow poor_flow(plain_network network) {
    for (uint32_t index = 0; index < network.arc_count; index++) {
        plain_arc *arc = &network.arcs[index];
        arc->cost = index % 5;
        if (network.problem == SPANSET_MAXFLOW) {
            arc->capacity = arc->capacity == NO_LIMIT ? 1 : arc->capacity / 2;
        }
    }
    spanset_graph graph = graph_of_network(&network);
    spanset_solution solution = solution_of(&graph, network.problem);
    const spanset_flow flow = flow_of(&graph, &solution);
    spanset_solution_free(&solution);
    spanset_graph_free(&graph);
    return flow;
}

static spanset_solution adopted(const spanset_graph *graph, spanset_problem problem,
                                const spanset_flow *flow, const spanset_solution *earlier) {
    spanset_error error;
    spanset_solution solution;
    const spanset_certificate previous =
        earlier != NULL ? certificate_of(earlier) : (spanset_certificate){0};
    assert_ok(spanset_adopt_flow(graph, (spanset_task){problem}, flow,
                                 earlier != NULL ? &previous : NULL, &solution, &error));
    return solution;
}

/* The certificate's flow gives way to that of `other`, and its proof stays. */
static spanset_solution with_flow_of(const spanset_solution *proved,
                                     const spanset_solution *other) {
    spanset_error error;
    spanset_solution spliced = {0};
    text_buffer text = {0};
    text_append(&text, other->certificate, other->certificate_length - strlen("end\n"));
    text_add(&text, strstr(proved->certificate, "er-bound ") - strlen("low"));
    assert_ok(text_release(&text, &spliced.certificate, &spliced.certificate_length, &error));
    return spliced;
}

/* Returns whether the poor flow was worse than the best. */
static bool combine_flows_and_proofs(const plain_network *network, plain_answer answer) {
    const spanset_problem problem = network->problem;
    spanset_graph graph = graph_of_network(network);
    spanset_solution best = solution_of(&graph, problem);
    spanset_flow flows[] = {poor_flow(*network), flow_of(&graph, &best)};
    spanset_solution poor = adopted(&graph, problem, &flows[0], NULL);
    spanset_solution bare = adopted(&graph, problem, &flows[1], NULL);
    spanset_solution gapped = with_flow_of(&best, &poor);
    assert_int_equal(true_claims(&graph, &poor, answer).result.outcome, SPANSET_FEASIBLE);
    const bool is_worse = spanset_decimal_compare(poor.result.value, answer.value) != 0;

    const spanset_certificate previous[] = {certificate_of(&poor), certificate_of(&bare)};
    const spanset_solve_options options = {.task = {problem}, .previous = &previous[0]};
    spanset_solution combined[] = {adopted(&graph, problem, &flows[0], &best),
                                   adopted(&graph, problem, &flows[1], &gapped),
                                   solution_by("exact", &graph, options, NULL, NULL),
                                   adopted(&graph, problem, &flows[0], &bare),
                                   adopted(&graph, problem, &flows[1], &poor),
                                   stopped_solution(&graph, problem, 0, &previous[1])};
    for (size_t index = 0; index < COUNT_OF(combined); index++) {
        const spanset_result result = true_claims(&graph, &combined[index], answer).result;
        assert_true(result.has_value && spanset_decimal_compare(result.value, answer.value) == 0);
        assert_true(result.outcome == SPANSET_OPTIMAL || index >= 3); /* which have no proof */
        spanset_solution_free(&combined[index]);
    }
    spanset_flow_free(&flows[0]);
    spanset_flow_free(&flows[1]);
    spanset_solution_free(&gapped);
    spanset_solution_free(&bare);
    spanset_solution_free(&poor);
    spanset_solution_free(&best);
    spanset_graph_free(&graph);
    return is_worse;
}

static void the_better_flow_and_the_better_proof_are_kept(void **state) {
    (void)state;
    pcg32 random = pcg32_seeded(7, 0);
    uint32_t worse = 0;
    for (uint32_t trial = 0; trial < 900; trial++) {
        const plain_network network = random_network(&random, flow_problem_at(trial), 9);
        const plain_answer answer = plain_optimum(&network);
        worse += answer.outcome == SPANSET_OPTIMAL && combine_flows_and_proofs(&network, answer);
    }
    assert_true(worse > 200);
}

static void implicit_arcs_give_the_certificate_of_stored_ones(void **state) {
    (void)state;
    static const char *const families[] = {"netgen", "genmax"};
    const spanset_setting settings[] = {{"n", "200"}, {"m", "1500"}, {"seed", "4"}};
    for (size_t index = 0; index < COUNT_OF(families); index++) {
        spanset_error error;
        const spanset_family *family = NULL;
        spanset_graph graph;
        spanset_problem problem = SPANSET_ML;
        assert_ok(spanset_family_find(families[index], &family, &error));
        assert_ok(spanset_generate(family, settings, COUNT_OF(settings), NULL, &graph, &error));
        assert_non_null(graph.source);
        assert_true(spanset_network_problem(&graph, &problem));
        spanset_solution implicit = solution_of(&graph, problem);
        spanset_flow flow = flow_of(&graph, &implicit);
        assert_int_equal(implicit.result.outcome, SPANSET_OPTIMAL);

        assert_ok(spanset_graph_store_edges(&graph, &error));
        spanset_solution stored = solution_of(&graph, problem);
        spanset_decimal value;
        assert_string_equal(implicit.certificate, stored.certificate);
        assert_ok(spanset_check_flow(&graph, stored.result.task, &flow, &value, &error));
        assert_int_equal(spanset_decimal_compare(value, stored.result.value), 0);
        spanset_flow_free(&flow);
        spanset_solution_free(&implicit);
        spanset_solution_free(&stored);
        spanset_graph_free(&graph);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(small_networks_meet_plain_methods),
        cmocka_unit_test(middling_networks_meet_plain_methods),
        cmocka_unit_test(a_lone_sink_needs_no_round_for_each_of_its_arcs),
        cmocka_unit_test(the_order_of_arcs_does_not_matter),
        scratch_test(the_fingerprint_hashes_the_documented_bytes),
        cmocka_unit_test(a_stopped_solver_claims_only_what_is_true),
        cmocka_unit_test(large_networks_can_be_stopped_midway),
        cmocka_unit_test(the_better_flow_and_the_better_proof_are_kept),
        cmocka_unit_test(implicit_arcs_give_the_certificate_of_stored_ones)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
