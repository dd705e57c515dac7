/* The forms in which a flow can come back. */
#include "support/support.h"

#include "base/memory.h"
#include "base/random.h"
#include "base/text.h"

#include <spanset/solve.h>

#include <inttypes.h>

/* Its cheapest flow sends 3 along 1-2-3 and 1 along 1-3, for 11. */
static const spanset_graph triangle = {3,
                                       4,
                                       true,
                                       .edges = (spanset_edge[]){{1, 2}, {0, 1}, {0, 2}, {2, 0}},
                                       .weights = {(int64_t[]){1, 1, 5, 1}},
                                       .capacities = {(int64_t[]){3, 9, 9, 9}},
                                       .supplies = {(int64_t[]){4, 0, -4}}};

/* Its cheapest flow is 1, 5 and 0. */
static const spanset_graph parallel = {2,
                                       3,
                                       true,
                                       .edges = (spanset_edge[]){{0, 1}, {0, 1}, {0, 1}},
                                       .weights = {(int64_t[]){2, 1, 7}},
                                       .capacities = {(int64_t[]){3, 5, 2}},
                                       .supplies = {(int64_t[]){6, -6}}};

/* The amounts and the value, as in "3 3 1 0 = 11"; or "none", or a message. */
static const char *outcome_of(const spanset_graph *graph, const char *text) {
    spanset_error error = {0};
    spanset_flow flow;
    spanset_decimal value;
    spanset_task task = {0};
    bool found = false;
    char number[SPANSET_DECIMAL_TEXT_SIZE];
    const char *amounts = "";
    put_file("flow", text);
    assert_true(spanset_network_problem(graph, &task.problem));
    const spanset_status read = spanset_flow_read("flow", graph, &flow, &found, &error);
    if (!found) {
        assert_null(flow.amounts.integers);
        return read != SPANSET_OK ? formatted("%s", error.message) : "none";
    }
    for (size_t arc = 0; arc < flow.arc_count; arc++) {
        (void)spanset_decimal_format(spanset_numbers_get(&flow.amounts, arc), number);
        amounts = formatted("%s%s ", amounts, number);
    }
    const spanset_status status = spanset_check_flow(graph, task, &flow, &value, &error);
    spanset_flow_free(&flow);
    (void)spanset_decimal_format(value, number);
    return status == SPANSET_OK ? formatted("%s= %s", amounts, number)
                                : formatted("%s", error.message);
}

static void expect(const spanset_graph *graph, const char *text, const char *wanted) {
    const char *outcome = outcome_of(graph, text);
    if (strstr(outcome, wanted) == NULL) {
        fail_msg("'%s' and not '%s', from:\n%s", outcome, wanted, text);
    }
}

static void flows_are_read_however_they_are_written(void **state) {
    (void)state;
    static const char *const texts[] = {
        "c by hand (1 2 9)\ns 11\nf 2 3 3\nf 1 2 3\nf 1 3 1\nf 3 1 0\n",
        "phase 1: infeasible\n12 pivots\nf 1 3 1\nf 1 2 3\nf 2 3 3\ns 11",
        "\357\273\277f\t1\t3\t1.0\r\nf 1 2 3e0\r\nf 2 3 +3\r\n", "f 0 1 3\nf 1 2 3\nf 0 2 1\n",
        "1 2 3\n2 3 3\n1 3 1\n", "1 2 3\n0 1 3\n0 2 1\n", "11\n1 2 3\n2 3 3\n1 3 1\n",
        "tail,head,flow\n1,2,3\n2,3,3\n1,3,1\n", "[(1, 2, 3), (2, 3, 3), (1, 3, 1)]\n",
        "# total\ncost: 11\n1 -> 2: 3\n2 -> 3: 3\n1 -> 3: 1\n", "3\n3\n1\n0\n", "s 11\n3 3 1 0\n",
        "[3.0, 2.9999999, 1.0000000000000002, -1.1102230246251565e-16]",
        /* The model's variables go by the sorted arcs: 1-2, 1-3, 2-3 and 3-1. */
        "Optimal - objective value 11.0\n 0 f_1 3 0\n 1 f_2 0.99999999 0\n 2 f_3 3 -3\n",
        "# Objective value = 11\nf_1 3\nf_2 1\nf_3 3\nf_4 -0\n",
        ("{\"SolutionInfo\": {}, \"Vars\": [{\"VarName\": \"f_1\", \"X\": 3.0000000001},"
         "{\"VarName\": \"f_2\", \"X\": \"1\"}, {\"VarName\": \"f_3\", \"X\": 3}]}"),
        ("<CPLEXSolution><header primalFeasible=\"1\"/><variable name=\"f_1\" value=\"3\"/>"
         "<variable name=\"f_2\" value=\"1\"/><variable name=\"f_3\" "
         "value=\"3\"/></CPLEXSolution>"),
        "s bas 3 4 f f 11\nj 1 b 3 0\nj 2 b 1 0\nj 3 u 3 -3\nj 4 l 0 6\n",
        /* glpsol --mincost */
        "s bas 3 4 f f 11\nj 1 b 1 0\nj 2 b 3 0\nj 3 u 3 -3\nj 4 l 0 6\n",
        " 1 x[1,3] B 1 0 9\n 2 x[1,2] B 3 0 9\n 3 x[2,3] NU 3 0 3 -3\n"};
    for (size_t index = 0; index < COUNT_OF(texts); index++) {
        expect(&triangle, texts[index], "3 3 1 0 = 11");
    }
    expect(&triangle, "1 2 2.5\n2 3 2.5\n1 3 1.5\n", "2.5 2.5 1.5 0 = 12.5");
    expect(&triangle, "1 3 4", "0 0 4 0 = 20");
}

static void what_is_not_a_flow_is_told_so(void **state) {
    (void)state;
    static const char *const cases[][2] = {
        {"", "none"},
        {"s infeasible\n", "none"},
        {"c the problem is UNBOUNDED\n", "none"},
        {"Infeasible - objective value 0\n 0 f_1 3 0\n", "none"},
        {"s bas 3 4 u u 0\nj 1 b 0 0\n", "none"},
        {"hello\n", "there is no flow in it"},
        {"s 11\n", "a value but no flow"},
        {"s 20\nf 1 3 4\ns 11\n", "flow:3: a second value"},
        {"f 1 2 3\nf 2 1 3\n", "flow:2: the network has no arc from 2 to 1"},
        {"f 1 3 2\nf 1 3 2\n", "flow:2: the network has no further arc from 1 to 3"},
        {"f 1 3 4\nf 99999999999 1 0\n", "no arc from 99999999999 to 1"},
        {"f 1 3 4\nf 1 2\n", "flow:2: expected two vertices and an amount"},
        {"f 1 3 4\nf 1 2 nan\n", "flow:2: expected an amount"},
        {"f 1 3 4\n1 2 0\n", "flow:2: this arc's line lacks the 'f'"},
        {"1 3 4\n1 2\n", "flow:2: expected two vertices and an amount"},
        {"1 3 4\n1\n", "flow:2: expected two vertices and an amount"},
        {"1 3 4\n1 b 0\n", "flow:2: 'b' is no vertex"},
        {"1 3 4 5\n1 2 0 1\n", "flow:1: expected two vertices and an amount"},
        {"0 2 4\n1 0 0\n", "flow:2: the network has no arc from 1 to 0"},
        {"3\n3\n1\n", "it lists 3 amounts, but the network has 4 arcs"},
        {"f_5 1\n", "a value for arc 5"},
        {"f 1 2 4\nf 2 3 4\n", "above its capacity of 3"},
        {"f 1 3 3.9999\n", "is 3.9999, and not 4"}};
    for (size_t index = 0; index < COUNT_OF(cases); index++) {
        expect(&triangle, cases[index][0], cases[index][1]);
    }
}

static void names_count_for_more_than_keywords_and_numbers(void **state) {
    (void)state;
    spanset_graph named = triangle;
    named.names = (char *[]){(char[]){"s"}, (char[]){"c"}, (char[]){"f"}};
    expect(&named, "s c 3\nc f 3\ns f 1\nf s 0\n", "3 3 1 0 = 11");
    expect(&named, "c s f 9\ns 11\nf s c 3\nf c f 3\nf s f 1\n", "3 3 1 0 = 11");
    expect(&named, "1 2 3\n2 3 3\n1 3 1\n", "3 3 1 0 = 11");
    expect(&named, "s f 4\ns x 1\n", "flow:2: no vertex is called 'x'");
    named.names = (char *[]){(char[]){"3"}, (char[]){"f_1"}, (char[]){"1"}};
    expect(&named, "3 f_1 3\nf_1 1 3\n3 1 1\n", "3 3 1 0 = 11");
    expect(&named, "f 3 1 4\n", "0 0 4 0 = 20");
    expect(&named, "f 1 3 4\n", "0 0 4 0 = 20");
}

static void an_assignment_may_be_pairs(void **state) {
    (void)state;
    const spanset_graph sides = {4,
                                 4,
                                 true,
                                 .network = SPANSET_NETWORK_ASSIGNMENT,
                                 .edges = (spanset_edge[]){{0, 2}, {0, 3}, {1, 3}, {0, 2}},
                                 .weights = {(int64_t[]){5, 1, 2, 4}},
                                 .supplies = {(int64_t[]){1, 1, -1, -1}}};
    expect(&sides, "1 3\n2 4\n", "0 0 1 1 = 6");
    expect(&sides, "s 6\nf 1 3\nf 2 4\n", "0 0 1 1 = 6");
    expect(&sides, "[(0, 2), (1, 3)]", "0 0 1 1 = 6");
    expect(&sides, "1 4\n2 4\n", "vertex 3");
}

static void parallel_arcs_are_told_apart(void **state) {
    (void)state;
    expect(&parallel, "1 2 1\n1 2 5\n1 2 0\n", "1 5 0 = 7");
    expect(&parallel, "1 2 5\n1 2 1\n", "1 5 0 = 7");
    expect(&parallel, "1 2 0\n1 2 5\n1 2 1\n", "1 5 0 = 7");
    expect(&parallel, "1 2 6\n", "1 5 0 = 7");
    expect(&parallel, "s 12\nf 1 2 0\nf 1 2 5\nf 1 2 1\n", "0 5 1 = 12");
    expect(&parallel, "1 2 2\n1 2 2\n1 2 2\n", "2 2 2 = 20");
    expect(&parallel, "0\n5\n1\n", "0 5 1 = 12");
    expect(&parallel, "1 2 6\n1 2 0\n1 2 0\n", "above its capacity");
    expect(&parallel, "1 2 -1\n1 2 5\n1 2 2\n", "below its lower capacity");
}

static void an_arc_without_a_line_carries_nothing(void **state) {
    (void)state;
    spanset_graph bounded = triangle;
    bounded.lower_capacities.integers = (int64_t[]){0, 0, 0, -2};
    expect(&bounded, "f 1 3 4\n", "0 0 4 0 = 20");
    expect(&bounded, "f 1 3 2\nf 3 1 -2\n", "0 0 2 -2 = 8");
    bounded.lower_capacities.integers[3] = 2;
    expect(&bounded, "f 1 3 4\n", "is 0, below its lower capacity of 2");
}

enum {
    VERTICES = 4,
    ARCS = 14,
    TRIALS = 400
};

/* It is built around a flow, so that it has one. */
typedef struct random_network {
    spanset_edge arcs[ARCS];
    int64_t costs[ARCS], lowers[ARCS], uppers[ARCS], amounts[ARCS];
    int64_t supplies[VERTICES];
} random_network;

static spanset_graph make_network(pcg32 *random, random_network *made) {
    *made = (random_network){0};
    for (size_t arc = 0; arc < ARCS; arc++) {
        const spanset_edge ends = {(uint32_t)pcg32_between(random, 0, VERTICES - 1),
                                   (uint32_t)pcg32_between(random, 0, VERTICES - 1)};
        const bool has_limit = pcg32_between(random, 0, 3) > 0;
        made->arcs[arc] = ends;
        made->costs[arc] = pcg32_between(random, has_limit ? -2 : 0, 4);
        made->lowers[arc] = pcg32_between(random, 0, 2) == 0 ? pcg32_between(random, -2, 2) : 0;
        made->amounts[arc] = made->lowers[arc] + pcg32_between(random, 0, 3);
        made->uppers[arc] = has_limit ? made->amounts[arc] + pcg32_between(random, 0, 3) : -9;
        made->supplies[ends.u] += made->amounts[arc];
        made->supplies[ends.v] -= made->amounts[arc];
    }
    return (spanset_graph){VERTICES,
                           ARCS,
                           true,
                           .numbered_from_zero = pcg32_between(random, 0, 1) == 0,
                           .edges = made->arcs,
                           .weights = {made->costs},
                           .capacities = {made->uppers},
                           .lower_capacities = {made->lowers},
                           .supplies = {made->supplies}};
}

static void what_is_written_reads_back_the_same(void **state) {
    (void)state;
    char *pool[] = {(char[]){"1"},   (char[]){"2"},    (char[]){"3"},   (char[]){"f"},
                    (char[]){"a b"}, (char[]){"a\nb"}, (char[]){"\"'"}, (char[]){""},
                    (char[]){"->"},  (char[]){"f_1"},  (char[]){"s"},   (char[]){"#"}};
    pcg32 random = pcg32_seeded(1, 0);
    for (int trial = 0; trial < TRIALS; trial++) {
        spanset_error error;
        random_network made;
        spanset_graph graph = make_network(&random, &made);
        char *names[VERTICES];
        for (size_t vertex = 0; vertex < VERTICES; vertex++) {
            names[vertex] = pool[pcg32_below(&random, COUNT_OF(pool))];
        }
        graph.names = trial % 2 == 0 ? names : NULL;
        spanset_flow back;
        bool found = false;
        assert_ok(spanset_flow_write("flow", &graph, (spanset_task){SPANSET_MINCOST},
                                     &(spanset_flow){{made.amounts}, ARCS}, &error));
        assert_ok(spanset_flow_read("flow", &graph, &back, &found, &error));
        assert_true(found);
        assert_memory_equal(back.amounts.integers, made.amounts, sizeof made.amounts);
        spanset_flow_free(&back);
    }
}

/* In a random order, and with the empty arcs left out or not. */
static void list_arcs(pcg32 *random, const spanset_graph *graph, const int64_t *amounts,
                      bool as_totals, text_buffer *text) {
    const int first = graph->numbered_from_zero ? 0 : 1;
    const bool lists_all = pcg32_between(random, 0, 1) == 0;
    bool listed[ARCS] = {0};
    for (size_t left = ARCS; left > 0;) {
        const size_t arc = (size_t)pcg32_between(random, 0, ARCS - 1);
        const spanset_edge ends = graph->edges[arc];
        int64_t amount = 0;
        if (listed[arc]) {
            continue;
        }
        for (size_t other = 0; other < ARCS; other++) {
            if (other == arc ||
                (as_totals && memcmp(&ends, &graph->edges[other], sizeof ends) == 0)) {
                amount += amounts[other];
                listed[other] = true;
                left--;
            }
        }
        if (amount != 0 || lists_all) {
            text_printf(text, "f %d %d %" PRId64 "\n", (int)ends.u + first, (int)ends.v + first,
                        amount);
        }
    }
}

static void an_optimal_flow_is_optimal_however_it_is_listed(void **state) {
    (void)state;
    pcg32 random = pcg32_seeded(2, 0);
    for (int trial = 0; trial < TRIALS; trial++) {
        spanset_error error;
        random_network made;
        const spanset_graph graph = make_network(&random, &made);
        spanset_solution best;
        spanset_flow flow;
        text_buffer text = {0};
        char optimum[SPANSET_DECIMAL_TEXT_SIZE];
        assert_ok(spanset_solve(&graph, &(spanset_solve_options){.task = {SPANSET_MINCOST}}, NULL,
                                &best, &error));
        const spanset_certificate proof = {"proof", best.certificate, best.certificate_length};
        assert_ok(spanset_check_claims(&graph, &proof, NULL, &flow, &error));
        (void)spanset_decimal_format(best.result.value, optimum);
        text_printf(&text, "%c %s\n", trial % 2 == 0 ? 's' : 'c', optimum);
        list_arcs(&random, &graph, flow.amounts.integers, trial % 3 == 0, &text);
        assert_contains(formatted("%s.", outcome_of(&graph, text.bytes)),
                        formatted("= %s.", optimum));
        text_free(&text);
        spanset_flow_free(&flow);
        spanset_solution_free(&best);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        scratch_test(flows_are_read_however_they_are_written),
        scratch_test(what_is_not_a_flow_is_told_so),
        scratch_test(names_count_for_more_than_keywords_and_numbers),
        scratch_test(an_assignment_may_be_pairs),
        scratch_test(parallel_arcs_are_told_apart),
        scratch_test(an_arc_without_a_line_carries_nothing),
        scratch_test(what_is_written_reads_back_the_same),
        scratch_test(an_optimal_flow_is_optimal_however_it_is_listed),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
