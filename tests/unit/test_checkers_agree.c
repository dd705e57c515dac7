/* Both checkers on the solver's certificates, on misprints of them, and at the format's corners. */
#include "base/memory.h"
#include "base/random.h"
#include "support/second_checker.h"
#include "support/small_networks.h"
#include "support/solving.h"

#include <string.h>

static const char *const rules[] = {
    "\nroot ",   "\nsize",   "\nsubtour ", "\ntouch ",   "\nedge ",      "\nparent ", "\ncut ",
    "\ndegree ", "\nleaves", "\nstar ",    "\nout-star", "\ncover ",     "\nbound ",  "\nhalf ",
    "\nassume ", "\nfix ",   "\nrefute ",  "\nfix tree", "\nrefute tree"};

/* Among them are all that Python's int(), split() and splitlines() take, and the format does not.
 */
static const char *const misprints[] = {
    "",     " ",    "\t",   "\n",       "#",        "-",        "+",    "*",
    "_",    "0",    "1",    "7",        ".",        "e",        "x",    "y",
    "\x0b", "\x0c", "\x1c", "\xc2\x85", "\xc2\xa0", "\xd9\xa3", "\xff", " and "};

static void compare_with_misprints(second_checker *second, pcg32 *random,
                                   const spanset_graph *graph, const char *genuine) {
    text_buffer text = {0};
    text_add(&text, genuine);
    second_checker_compare(second, graph, &text);
    for (int trial = 0; trial < 20; trial++) {
        const size_t at = pcg32_below(random, (uint32_t)strlen(genuine));
        text_truncate(&text, 0);
        text_append(&text, genuine, at);
        text_add(&text, misprints[pcg32_below(random, COUNT_OF(misprints))]);
        text_add(&text, genuine + at + pcg32_below(random, 2));
        second_checker_compare(second, graph, &text);
    }
    text_free(&text);
}

static void on_solved_instances_that_use_every_rule(void **state) {
    (void)state;
    static const struct {
        const char *recipe;
        spanset_task task;
        uint32_t first_seed;
        uint32_t count;
    } samples[] = {{"type1 n=60 i=2", {SPANSET_MBV, 0}, 1, 10},
                   {"type2 n=50", {SPANSET_MDS, 0}, 1, 10},
                   {"type2 n=50", {SPANSET_ML, 0}, 1, 10},
                   {"random n=50 density=1.5 connect=attach", {SPANSET_MDS, 0}, 1, 10},
                   {"random n=20 density=2 connect=attach", {SPANSET_ML, 0}, 1, 10},
                   {"random n=12 density=1.5", {SPANSET_DCMST, 2}, 1, 10},
                   {"crd n=50", {SPANSET_DCMST, 2}, 1, 10},
                   {"de n=30", {SPANSET_DCMST, 0}, 1, 10},
                   /* Only hard graphs make the solver direct the tree. */
                   {"type1 n=500 i=5 rng=original", {SPANSET_MBV, 0}, 5179, 1}};
    second_checker second = second_checker_start();
    pcg32 random = pcg32_seeded(23, 0);
    bool is_used[COUNT_OF(rules)] = {false};
    for (size_t index = 0; index < COUNT_OF(samples); index++) {
        const spanset_solve_options options = {.task = samples[index].task};
        for (uint32_t trial = 0; trial < samples[index].count; trial++) {
            spanset_graph graph = graph_of(
                formatted("%s seed=%u", samples[index].recipe, samples[index].first_seed + trial));
            spanset_solution solution = solution_by("exact", &graph, options, NULL, NULL);
            for (size_t rule = 0; rule < COUNT_OF(rules); rule++) {
                is_used[rule] = is_used[rule] || strstr(solution.certificate, rules[rule]) != NULL;
            }
            compare_with_misprints(&second, &random, &graph, solution.certificate);
            spanset_solution_free(&solution);
            spanset_graph_free(&graph);
        }
    }
    second_checker_finish(&second);
    for (size_t rule = 0; rule < COUNT_OF(rules); rule++) {
        if (!is_used[rule]) {
            fail_msg("no certificate has a line '%s'", rules[rule] + 1);
        }
    }
}

static void on_solved_networks(void **state) {
    (void)state;
    second_checker second = second_checker_start();
    pcg32 random = pcg32_seeded(29, 0);
    for (uint32_t trial = 0; trial < 600; trial++) {
        const plain_network network = random_network(&random, flow_problem_at(trial), 9);
        const spanset_solve_options options = {.task = {network.problem}};
        spanset_graph graph = graph_of_network(&network);
        spanset_solution solution = solution_by("exact", &graph, options, NULL, NULL);
        compare_with_misprints(&second, &random, &graph, solution.certificate);
        spanset_solution_free(&solution);
        spanset_graph_free(&graph);
    }
    second_checker_finish(&second);
}

static void compare_on(second_checker *second, const char *dimacs, const char *body) {
    spanset_graph graph = graph_of_lines(dimacs);
    text_buffer text = certificate_of_lines(&graph, body);
    second_checker_compare(second, &graph, &text);
    text_free(&text);
    spanset_graph_free(&graph);
}

#define HALF_RANGE "4611686018427387904"
#define NO_TREE_OF "ml;infeasible;"

static void at_the_corners_of_the_format(void **state) {
    (void)state;
    static const char *const graphs[] = {
        "p edge 1 0\n", "p edge 2 1\ne 1 2\n", "p edge 2 1\ne 1 2 1e17\n",
        "p edge 3 3\ne 1 2 0.5\ne 2 3 1.25\ne 1 3 -0\n",
        "p edge 3 3\nc degree-bound 2 0\ne 1 2 -5\ne 2 3 100\ne 1 3 100\n"};
    static const char *const bodies[] = {
        "dcmst",
        "dcmst bound 0",
        "dcmst bound 4294967295",
        "dcmst bound 4294967296",
        "mds;value 0;tree",
        "mds;lower-bound 0;refute 0",
        "dcmst;infeasible;bound 2 3;refute tree 1",
        "dcmst bound 1;lower-bound 1;size;refute 1",
        "dcmst bound 2;value +.175E1;tree;2 1;2 3",
        "dcmst bound 2;value 175;tree;2 1;2 3",
        "dcmst bound 2;lower-bound 50e-2;refute tree 0",
        "dcmst bound 2;lower-bound 0.499;refute tree 0",
        "ml;lower-bound 0e21474836469;refute",
        "ml;lower-bound 0e21474836470;refute",
        "ml;lower-bound -" HALF_RANGE ";refute 0",
        "ml;lower-bound -4611686018427387905;refute 0",
        "ml;lower-bound 0;refute 9223372036854775807*0000000000000000000000000",
        "ml;lower-bound 0;refute 0 -9223372036854775808*",
        "ml;value 2;tree;1 2;infeasible;refute",
        NO_TREE_OF "assume 1x1-2 >= 2;assume -1x1-2 >= 0;cover",
        NO_TREE_OF "assume >= -1;refute 9223372036854775807* 1",
        NO_TREE_OF "assume 1y 1-1x1- 2>= -0;refute 1",
        NO_TREE_OF "assume 4611686018427387905y1 >= 0;refute 1",
        NO_TREE_OF "assume 0y2 1y1 >= 1;assume -1y1 >= 0;refute;refute",
        NO_TREE_OF "assume 1y1 1y1 >= 1;assume -1y1 >= 0;refute;refute",
        NO_TREE_OF "assume -2y1 -1y2 >= 0;refute " HALF_RANGE "* 1",
        NO_TREE_OF "assume -2y1 -1y2 >= 0;assume -1y1 >= 0;refute " HALF_RANGE "* 1",
        NO_TREE_OF "assume 1y1 >= 1;assume -1y1 1y2 1l2 >= 0;refute " HALF_RANGE "* 2",
        NO_TREE_OF "assume 1x1-2 1x2-3 -1x1-3 >= 0;refute tree " HALF_RANGE "* 1",
        NO_TREE_OF "assume 1y1 1y2 -1x1-2 -1x2-3 -1x1-3 >= 1;refute tree " HALF_RANGE "* 1",
        NO_TREE_OF "assume 1y1 >= 1;assume 1y2 1l2 -1y1 >= 0;refute " HALF_RANGE "* 2"};
    second_checker second = second_checker_start();
    for (size_t graph = 0; graph < COUNT_OF(graphs); graph++) {
        for (size_t body = 0; body < COUNT_OF(bodies); body++) {
            compare_on(&second, graphs[graph], bodies[body]);
        }
    }
    second_checker_finish(&second);
}

/* The last line but one fills the rows to their limit, and the last goes past it. */
static void at_the_limit_on_terms(void **state) {
    (void)state;
    const size_t n = 64;
    const size_t m = n * (n - 1) / 2;
    const size_t limit = ((size_t)1 << 23) + 12 * m + 8 * n;
    second_checker second = second_checker_start();
    spanset_graph graph = graph_of("table n=64 seed=1");
    text_buffer text = {0};
    certificate_start(&text, &graph, "ml");
    text_add(&text, "infeasible\n");
    for (size_t row = 0; row < limit / m + limit % m; row++) {
        text_add(&text, row < limit / m ? "size\n" : "subtour 1 2\n");
    }
    text_add(&text, "subtour 1 2\nend\n");
    second_checker_compare(&second, &graph, &text);
    second_checker_finish(&second);
    text_free(&text);
    spanset_graph_free(&graph);
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(on_solved_instances_that_use_every_rule),
                                       cmocka_unit_test(on_solved_networks),
                                       cmocka_unit_test(at_the_corners_of_the_format),
                                       cmocka_unit_test(at_the_limit_on_terms)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
