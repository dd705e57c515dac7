/* Each rule of certificates of flows, on both checkers: a certificate that keeps it, and forgeries
 * that break it and nothing else. */
#include "base/memory.h"
#include "support/second_checker.h"
#include "support/support.h"

#include <spanset/check.h>

#include <string.h>

#define TWO_TO_32 "4294967296"
#define TWO_TO_58 "288230376151711744"
#define TWO_TO_61 "2305843009213693952"
#define TWO_TO_62 "4611686018427387904"
#define LARGEST "9223372036854775807"

/* The verdict is the status that is confirmed, or a part of the message of rejection. */
typedef struct example {
    const char *body;
    const char *verdict;
} example;

static second_checker second;

static int start_second(void **state) {
    (void)state;
    second = second_checker_start();
    return 0;
}

static int finish_second(void **state) {
    (void)state;
    second_checker_finish(&second);
    return 0;
}

static void expect_of_text(const spanset_graph *graph, const text_buffer *text,
                           const char *verdict) {
    const spanset_certificate certificate = {"c", text->bytes, text->length};
    spanset_error error;
    spanset_result result;
    second_checker_compare(&second, graph, text);
    if (spanset_check(graph, &certificate, &result, NULL, &error) == SPANSET_OK) {
        if (strcmp(spanset_outcome_name(result.outcome), verdict) != 0) {
            fail_msg("%s\nis confirmed as %s\n", text->bytes, spanset_outcome_name(result.outcome));
        }
    } else if (error.status != SPANSET_REJECTED || strstr(error.message, verdict) == NULL) {
        fail_msg("%s\ngets status %d: %s", text->bytes, (int)error.status, error.message);
    }
}

static void expect(const char *dimacs, const example *examples, size_t count) {
    spanset_graph graph = graph_of_lines(dimacs);
    for (size_t index = 0; index < count; index++) {
        text_buffer text = certificate_of_lines(&graph, examples[index].body);
        expect_of_text(&graph, &text, examples[index].verdict);
        text_free(&text);
    }
    spanset_graph_free(&graph);
}

#define ON(dimacs, ...)                                                                            \
    expect(dimacs, (const example[]){__VA_ARGS__}, COUNT_OF(((const example[]){__VA_ARGS__})))

static const char *repeated(const char *part, int count) {
    const char *whole = "";
    for (int index = 0; index < count; index++) {
        whole = formatted("%s%s", whole, part);
    }
    return whole;
}

#define TRIANGLE "p min 3 3;n 1 2;n 3 -2;a 1 2 0 8 8;a 1 3 0 1 5;a 2 3 0 2 1"
#define BEST_FLOW "mincost;value 14;flow;1 1;2 1;3 1"
#define BEST_PROOF "lower-bound 14;potentials;9;1;0"

static void flows(void **state) {
    (void)state;
    ON(TRIANGLE, {"mincost", "unknown"}, {BEST_FLOW, "feasible"},
       {"mincost;value 18;flow;1 2;2 0;3 2", "feasible"},
       {"mincost;value 10;flow;2 2", "above its capacity"},
       {"mincost;value 22;flow;1 3;2 -1;3 3", "below its lower capacity"},
       {"mincost;value 13;flow;1 1;2 1", "less the flow into it"},
       {"mincost;value 5;flow;2 1", "less the flow into it"},
       {"mincost;value 0;flow", "less the flow into it"},
       {"mincost;value 13;flow;1 1;2 1;3 1", "flow's value is"},
       {"mincost;value 15;flow;1 1;2 1;3 1", "flow's value is"},
       {"mincost;value 14.1;flow;1 1;2 1;3 1", "decimal places"},
       {"mincost;value 16;flow;1 1.5;2 0.5;3 1.5", "decimal places"},
       {"mincost;value 14;flow;1 1;3 1;2 1", "must ascend"},
       {"mincost;value 14;flow;1 1;2 1;2 1;3 1", "must ascend"},
       {"mincost;value 14;flow;0 0;1 1;2 1;3 1", "outside the range"},
       {BEST_FLOW ";4 0", "outside the range"},
       {"mincost;value 1.4e1;flow;01 +1.;2\t 10E-1;3 1 # one", "feasible"},
       {"mincost;value 14;flow;1+1;2 1;3 1", "expected a blank"},
       {"mincost;value 14;flow;1 1 2 1;3 1", "end of the line"},
       {"mincost;flow;1 1;2 1;3 1", "expected end"},
       {"mincost;value 14;tree;1 2;1 3", "expected flow"}, {"mincost bound 2", "end of the line"},
       {BEST_FLOW ";end;3 1", "nothing after"});
    ON("p min 2 2;a 1 2 2 5 1;a 2 1 -1 5 1", {"mincost;value 4;flow;2 2", "feasible"},
       {"mincost;value 2;flow;1 1;2 1", "below its lower capacity"},
       {"mincost;value 0;flow;1 0;2 0", "below its lower capacity"},
       {"mincost;value 1;flow", "less the flow into it"});
    ON("p min 2 1;n 1 0.25;n 2 -0.25;a 1 2 0 -0.001 0.5",
       {"mincost;value 0.125;flow;1 0.25;lower-bound 0.125;potentials;5;0", "optimal"},
       {"mincost;value 125;flow;1 25", "less the flow into it"},
       {"mincost;lower-bound 0.1249;potentials;5;0", "decimal places"},
       {"mincost;lower-bound 0.126;potentials;5;0", "bound of the potentials is"});
}

static void arcs_are_numbered_in_sorted_order(void **state) {
    (void)state;
    ON("p min 2 6;a 2 1 0 99 0;a 1 2 1 0 3;a 1 2 1 9 3;a 1 2 1 4 3;a 1 2 0 2 3;a 1 2 5 6 -3",
       {"mincost;value 177;flow;1 6;2 2;3 4;4 9;5 50;6 71", "feasible"},
       {"mincost;value 177;flow;1 6;2 2;3 4;4 50;5 9;6 71", "above its capacity"});
}

static void potentials(void **state) {
    (void)state;
    ON(TRIANGLE, {BEST_FLOW ";" BEST_PROOF, "optimal"}, {"mincost;" BEST_PROOF, "unknown"},
       {BEST_FLOW ";lower-bound 13;potentials;9;1;0", "feasible"},
       {BEST_FLOW ";lower-bound 14;potentials;0;-8;-9", "optimal"},
       {"mincost;lower-bound 15;potentials;9;1;0", "bound of the potentials is"},
       {"mincost;lower-bound 14;potentials;10;1;0", "bound of the potentials is"},
       {"mincost;lower-bound 14;potentials;9;2;0", "bound of the potentials is"},
       {"mincost;lower-bound 14;potentials;9;1;1", "bound of the potentials is"},
       {"mincost;lower-bound 14;potentials;9;1", "expected a whole number"},
       {"mincost;" BEST_PROOF ";0", "expected end"},
       {"mincost;lower-bound 14;potentials;9 1 0", "end of the line"},
       {"mincost;lower-bound 14;potentials;9.0;1;0", "end of the line"},
       {"mincost;" BEST_PROOF ";" BEST_PROOF, "expected end"},
       {"mincost;upper-bound 14;potentials;9;1;0", "expected end"},
       {"mincost;upper-bound 9;set;1", "expected end"});
    ON("p min 2 1;n 1 1;n 2 -1;a 1 2 0 -1 5", {"mincost;lower-bound 5;potentials;5;0", "unknown"},
       {"mincost;lower-bound 6;potentials;6;0", "reduced cost is negative"},
       {"mincost;lower-bound -99;potentials;6;0", "reduced cost is negative"});
    ON("p min 1 2;a 1 1 -3 -4 2;a 1 1 4 5 7", {"mincost;lower-bound 22;potentials;0", "unknown"},
       {"mincost;lower-bound 23;potentials;0", "bound of the potentials is"});
    ON("p min 1 0", {"mincost;lower-bound 0;potentials;" TWO_TO_61, "unknown"},
       {"mincost;lower-bound 0;potentials;-" TWO_TO_61, "unknown"},
       {"mincost;lower-bound 0;potentials;2305843009213693953", "outside the range"},
       {"mincost;lower-bound 0;potentials;-2305843009213693953", "outside the range"},
       {"mincost;lower-bound -1701411834604692317e20;potentials;0", "unknown"},
       {"mincost;lower-bound -1701411834604692318e20;potentials;0", "too large"},
       {"mincost;lower-bound -18446744073709551615;potentials;0", "unknown"},
       {"mincost;lower-bound -18446744073709551616;potentials;0", "expected a number"});
    ON("p min 0 0", {"mincost;value 0;flow;lower-bound 0;potentials", "optimal"});
}

static void cuts(void **state) {
    (void)state;
    ON("p max 5 5;n 1 s;n 2 s;n 4 t;n 5 t;a 1 3 2;a 2 3 3;a 3 4 -1;a 3 5 1;a 4 1 7",
       {"maxflow;value 5;flow;1 2;2 3;3 5;upper-bound 5;set;1;2", "optimal"},
       {"maxflow;value 5;flow;1 2;2 3;3 5;upper-bound 6;set;1;2", "feasible"},
       {"maxflow;value -2;flow;1 2;2 3;3 5;5 7", "feasible"},
       {"maxflow;value 5;flow;1 2;2 3;3 5;5 7", "flow's value is"},
       {"maxflow;value 5;flow;1 2;2 3;3 4", "less the flow into it"},
       {"maxflow;value 6;flow;1 3;2 3;3 6", "above its capacity"},
       {"maxflow;upper-bound 5;set;1;2", "unknown"},
       {"maxflow;upper-bound 4;set;1;2", "capacity of the cut"},
       {"maxflow;upper-bound 5.5;set;1;2", "decimal places"},
       {"maxflow;upper-bound 2;set;1", "leaves out the source"},
       {"maxflow;upper-bound 0;set", "leaves out the source"},
       {"maxflow;upper-bound 1;set;1;2;3;4", "holds the sink"},
       {"maxflow;upper-bound 99;set;1;2;3", "has no limit"},
       {"maxflow;upper-bound 5;set;2;1", "must ascend"},
       {"maxflow;upper-bound 5;set;1;2;2", "must ascend"},
       {"maxflow;upper-bound 5;set;1;2;6", "outside the range"},
       {"maxflow;upper-bound 5;set;1 2", "end of the line"},
       {"maxflow;lower-bound 0;potentials;0;0;0;0;0", "expected end"},
       {"maxflow;infeasible;set;1;2;3;4;5", "expected end"});
    ON("p min 2 1;n 1 0.5;n 2 -1e30;a 1 2 0 3 1e-30",
       {"maxflow;value 3;flow;1 3;upper-bound 3;set;1", "optimal"},
       {"maxflow;value 0.5;flow;1 0.5", "decimal places"});
}

static void sets_that_prove_infeasibility(void **state) {
    (void)state;
    ON(TRIANGLE, {"mincost;infeasible;set", "can carry"}, {"mincost;infeasible;set;1", "can carry"},
       {"mincost;infeasible;set;3", "can carry"}, {"mincost;infeasible;set;1;2;3", "can carry"});
    ON("p min 3 2;n 1 4;n 2 -4;a 1 2 0 5 1;a 2 1 2 9 1", {"mincost;infeasible;set;1", "infeasible"},
       {"mincost;infeasible;set;2;3", "infeasible"}, {"mincost;infeasible;set;3", "can carry"},
       {"mincost;infeasible;set;3;2", "must ascend"},
       {"mincost;infeasible;set;1;1", "must ascend"});
    ON("p min 2 2;n 1 4;n 2 -4;a 1 2 0 5 1;a 2 1 1 9 1", {"mincost;infeasible;set;1", "can carry"},
       {"mincost;infeasible;set;2", "can carry"});
    ON("p min 2 2;n 1 4;n 2 -4;a 1 2 0 1 1;a 2 1 -3 0 1", {"mincost;infeasible;set;1", "can carry"},
       {"mincost;infeasible;set;2", "can carry"});
    ON("p min 2 1;n 1 4;n 2 -4;a 1 2 0 -1 1", {"mincost;infeasible;set;1", "can carry"},
       {"mincost;infeasible;set;2", "can carry"},
       {"mincost;value 4;flow;1 4;infeasible;set;1", "expected end"});
    ON("p min 2 1;n 1 4;n 2 -4;a 2 1 0 -1 1", {"mincost;infeasible;set;1", "infeasible"});
    ON("p min 2 1;n 1 3;n 2 -4;a 1 2 0 9 1", {"mincost;infeasible;set;1;2", "infeasible"});
}

#define NO_FLOW_THEN_WALK "value 0;flow;unbounded;walk"

static void walks(void **state) {
    (void)state;
    ON("p min 3 7;a 1 1 0 -1 0;a 1 2 0 9 -5;a 1 2 0 -1 -2;a 2 1 0 -1 1;a 2 1 0 -1 2;a 2 3 0 -1 "
       "-1;a 3 3 0 -1 -1",
       {"mincost;" NO_FLOW_THEN_WALK ";3;4", "unbounded"},
       {"mincost;" NO_FLOW_THEN_WALK ";4;1;3;5;3", "unbounded"},
       {"mincost;" NO_FLOW_THEN_WALK ";7", "unbounded"},
       {"mincost;unbounded;walk;3;4", "expected end"},
       {"mincost;" NO_FLOW_THEN_WALK, "expected a whole number"},
       {"mincost;" NO_FLOW_THEN_WALK ";2;4", "has a limit"},
       {"mincost;" NO_FLOW_THEN_WALK ";3;7;4", "does not start where"},
       {"mincost;" NO_FLOW_THEN_WALK ";3;6", "no cycle"},
       {"mincost;" NO_FLOW_THEN_WALK ";3;5", "of negative cost"},
       {"mincost;" NO_FLOW_THEN_WALK ";1", "of negative cost"},
       {"mincost;" NO_FLOW_THEN_WALK ";8", "outside the range"},
       {"mincost;value 1;flow;unbounded;walk;7", "flow's value is"});
    ON("p max 4 5;n 1 s;n 4 t;a 1 2 -1;a 1 4 9;a 2 1 -1;a 2 4 -1;a 3 4 -1",
       {"maxflow;" NO_FLOW_THEN_WALK ";1;4", "unbounded"},
       {"maxflow;" NO_FLOW_THEN_WALK ";1;3;1;4", "unbounded"},
       {"maxflow;unbounded;walk;1;4", "expected end"},
       {"maxflow;" NO_FLOW_THEN_WALK ";2", "has a limit"},
       {"maxflow;" NO_FLOW_THEN_WALK ";1;5", "does not start where"},
       {"maxflow;" NO_FLOW_THEN_WALK ";4", "from a source to a sink"},
       {"maxflow;" NO_FLOW_THEN_WALK ";1", "from a source to a sink"},
       {"maxflow;" NO_FLOW_THEN_WALK ";1;3", "from a source to a sink"});
}

static void assignments(void **state) {
    (void)state;
    ON("p asn 5 4;n 1;n 2;a 1 3 1;a 1 4 -4;a 2 4 2;a 2 5 7",
       {"assignment;value 3;flow;1 1;3 1;lower-bound 3;potentials;1;7;0;5;0", "optimal"},
       {"assignment;value -2;flow;2 1;3 1", "less the flow into it"},
       {"assignment;value 4;flow;1 1;2 1;4 1", "less the flow into it"},
       {"assignment;value -4;flow;2 1", "less the flow into it"},
       {"assignment;value 3;flow;1 0.5;2 0.5;3 0.5;4 0.5", "decimal places"},
       {"assignment;lower-bound 4;potentials;0;6;-1;4;-1", "bound of the potentials is"},
       {"assignment;infeasible;set;1;2;3;4;5", "can carry"},
       {"assignment;infeasible;set;2;5", "can carry"},
       {"mincost;infeasible;set;1;2;3;4;5", "infeasible"});
    ON("p asn 3 2;n 1;n 2;a 1 3 4;a 2 3 6",
       {"assignment;value 4;flow;1 1;lower-bound 4;potentials;0;0;-4", "optimal"},
       {"assignment;value 10;flow;1 1;2 1", "less the flow into it"},
       {"assignment;value 0;flow", "less the flow into it"},
       {"assignment;lower-bound 5;potentials;4;4;0", "bound of the potentials is"},
       {"assignment;infeasible;set;1;2;3", "can carry"});
    ON("p asn 4 2;n 1;n 2;a 1 3 1;a 2 3 1", {"assignment;infeasible;set;1;2;3", "infeasible"},
       {"assignment;infeasible;set;4", "infeasible"},
       {"assignment;value 1;flow;1 1", "less the flow into it"});
    ON("p min 2 3;n 1 1;n 2 -1;a 1 2 0 0 1;a 1 2 0 7 2;a 1 2 0 -1 3",
       {"assignment;value 2;flow;2 1;lower-bound 2;potentials;2;0", "optimal"},
       {"assignment;lower-bound 1;potentials;4;0", "unknown"},
       {"assignment;value 1;flow;1 1", "above its capacity"},
       {"assignment;value 2;flow;2 1;unbounded;walk;3", "has a limit"});
}

static void a_network_must_pose_the_problem(void **state) {
    (void)state;
    ON(TRIANGLE, {"maxflow", "unknown"});
    ON("p max 2 1;n 1 s;n 2 t;a 1 2 1", {"mincost", "needs costs"}, {"assignment", "needs costs"});
    ON("p min 2 1;c network max;n 1 1;n 2 -1;a 1 2 0 1 1", {"maxflow", "unknown"},
       {"mincost", "needs costs"}, {"assignment", "needs costs"});
    ON("p min 2 1;c network asn;c unweighted;n 1 1;n 2 -1;a 1 2 0 1 1", {"assignment", "unknown"},
       {"mincost", "needs costs"});
    ON("p sp 2 1;a 1 2 1", {"mincost", "needs supplies"});
    ON("p min 2 1;n 1 1;n 2 -1;a 1 2 0 -0.5 1", {"assignment", "unknown"},
       {"assignments", "assignments"});
    ON("p min 2 1;c unweighted;n 1 1;n 2 -1;a 1 2 0 1 1", {"mincost", "unknown"},
       {"assignment", "needs costs"});
    ON("p asn 2 1;c unweighted;n 1;a 1 2 1", {"assignment", "unknown"}, {"mincost", "needs costs"});
}

static void no_total_wraps(void **state) {
    (void)state;
    const char *wide = repeated(";a 1 2 0 " TWO_TO_62 " 0", 4);
    const char *full = "flow;1 " TWO_TO_62 ";2 " TWO_TO_62 ";3 " TWO_TO_62 ";4 " TWO_TO_62;
    ON(formatted("p min 2 4%s", wide),
       {formatted("mincost;value 0;%s", full), "less the flow into it"});
    ON(formatted("p min 2 4;n 1 1;n 2 -1%s", wide), {"mincost;infeasible;set;1", "can carry"},
       {"mincost;infeasible;set;2", "can carry"},
       {"maxflow;upper-bound 0;set;1", "capacity of the cut"},
       {"maxflow;upper-bound 2e19;set;1", "unknown"},
       {formatted("maxflow;value 0;%s", full), "flow's value is"});
    ON("p min 3 0;n 1 " LARGEST ";n 2 " LARGEST ";n 3 2",
       {"mincost;infeasible;set;1;2;3", "infeasible"});
    ON("p min 1 1;a 1 1 0 " TWO_TO_32 " -" TWO_TO_32,
       {"mincost;value 0;flow;1 " TWO_TO_32, "flow's value is"},
       {"mincost;lower-bound 0;potentials;0", "bound of the potentials is"},
       {"mincost;lower-bound -2e19;potentials;0", "unknown"});
    ON("p min 1 1;a 1 1 0 -1 0", {"mincost;value 0;flow;1 " LARGEST, "feasible"},
       {"mincost;value 0;flow;1 9223372036854775808", "too large"});
    ON("p min 1 1;a 1 1 0 -1 " TWO_TO_58,
       {formatted("mincost;" NO_FLOW_THEN_WALK "%s", repeated(";1", 32)), "of negative cost"});

    /* Each of these loops costs 2^120, or gains as much. */
    const char *dear = ";a 1 1 " TWO_TO_62 " " TWO_TO_62 " " TWO_TO_58;
    const char *cheap = ";a 1 1 " TWO_TO_62 " " TWO_TO_62 " -" TWO_TO_58;
    ON(formatted("p min 1 254%s%s", repeated(dear, 127), repeated(cheap, 127)),
       {"mincost;value 0;flow;lower-bound 0;potentials;0", "optimal"});
    ON(formatted("p min 1 256%s%s", repeated(dear, 128), repeated(cheap, 128)),
       {"mincost;value 0;flow", "128 bits"}, {"mincost;lower-bound 0;potentials;0", "128 bits"});
    ON(formatted("p min 1 256%s", repeated(cheap, 256)), {"mincost;value 0;flow", "128 bits"},
       {"mincost;lower-bound 0;potentials;0", "128 bits"});
    ON(formatted("p min 2 16%s", repeated(wide, 4)),
       {"mincost;lower-bound 0;potentials;" TWO_TO_61 ";-" TWO_TO_61, "128 bits"});
}

static void a_certificate_is_about_one_network(void **state) {
    (void)state;
    static const char *const others[] = {
        "p min 3 3;n 1 2;n 3 -2;a 1 2 0 9 8;a 1 3 0 1 5;a 2 3 0 2 1",
        "p min 3 3;n 1 2;n 3 -2;a 1 2 0 -1 8;a 1 3 0 1 5;a 2 3 0 2 1",
        "p min 3 3;n 1 2;n 3 -2;a 1 2 1 8 8;a 1 3 0 1 5;a 2 3 0 2 1",
        "p min 3 3;n 1 2;n 3 -2;a 1 2 0 8 -8;a 1 3 0 1 5;a 2 3 0 2 1",
        "p min 3 3;n 1 2;n 3 -2;a 2 1 0 8 8;a 1 3 0 1 5;a 2 3 0 2 1",
        "p min 3 3;n 1 0.2;n 3 -2;a 1 2 0 8 8;a 1 3 0 1 5;a 2 3 0 2 1",
        "p min 3 3;n 2 2;n 3 -2;a 1 2 0 8 8;a 1 3 0 1 5;a 2 3 0 2 1",
        "p min 4 3;n 1 2;n 3 -2;a 1 2 0 8 8;a 1 3 0 1 5;a 2 3 0 2 1",
        "p min 3 4;n 1 2;n 3 -2;a 1 2 0 8 8;a 1 3 0 1 5;a 2 3 0 2 1;a 3 3 0 0 0"};
    spanset_graph graph = graph_of_lines(TRIANGLE);
    text_buffer text = certificate_of_lines(&graph, "mincost");
    for (size_t index = 0; index < COUNT_OF(others); index++) {
        spanset_graph other = graph_of_lines(others[index]);
        expect_of_text(&other, &text, "another network");
        spanset_graph_free(&other);
    }
    spanset_graph_free(&graph);
    graph = graph_of_lines("p edge 3 3;e 1 2 8;e 1 3 5;e 2 3 1");
    expect_of_text(&graph, &text, "undirected");
    spanset_graph_free(&graph);
    text_free(&text);
}

static void the_version_must_suit_the_problem(void **state) {
    (void)state;
    static const struct {
        const char *hashed_as;
        char version;
        const char *problem;
        const char *verdict;
    } cases[] = {{"mincost", '1', "mincost", "version 1"},
                 {"mincost", '3', "mincost", "version 3"},
                 {"mincost", '2', "ml", "version 2"},
                 {"ml", '1', "mincost", "version 1"},
                 {"ml", '2', "mincost", "another network"},
                 {"ml", '2', "ml", "version 2"},
                 {"ml", '3', "ml", "version 3"},
                 {"ml", '1', "ml", "unknown"}};
    spanset_graph graph = graph_of_lines(TRIANGLE);
    for (size_t index = 0; index < COUNT_OF(cases); index++) {
        text_buffer text = {0};
        certificate_start(&text, &graph, cases[index].hashed_as);
        text.bytes[strlen("spanset-certificate ")] = cases[index].version;
        text_truncate(&text, text.length - strlen(cases[index].hashed_as) - 1);
        text_printf(&text, "%s\nend\n", cases[index].problem);
        expect_of_text(&graph, &text, cases[index].verdict);
        text_free(&text);
    }
    spanset_graph_free(&graph);
}

#define on_both_checkers(test) cmocka_unit_test_setup_teardown(test, start_second, finish_second)

int main(void) {
    const struct CMUnitTest tests[] = {on_both_checkers(flows),
                                       on_both_checkers(arcs_are_numbered_in_sorted_order),
                                       on_both_checkers(potentials),
                                       on_both_checkers(cuts),
                                       on_both_checkers(sets_that_prove_infeasibility),
                                       on_both_checkers(walks),
                                       on_both_checkers(assignments),
                                       on_both_checkers(a_network_must_pose_the_problem),
                                       on_both_checkers(no_total_wraps),
                                       on_both_checkers(a_certificate_is_about_one_network),
                                       on_both_checkers(the_version_must_suit_the_problem)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
