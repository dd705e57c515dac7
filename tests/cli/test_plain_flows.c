/* `solve`, `check`, `run` and `report` on networks, with flows that are no certificates. */
#include "support/support.h"

#include "base/memory.h"

#include <string.h>

/* Its cheapest flow sends 3 along 1-2-3 and 1 along 1-3, for 11. */
#define TRIANGLE "p min 3 3\nn 1 4\nn 3 -4\na 2 3 0 3 1\na 1 2 0 9 1\na 1 3 0 9 5\n"
#define PIPE "p max 3 2\nn 1 s\nn 3 t\na 1 2 8\na 2 3 9\n"
#define UNBOUNDED "p min 2 2\na 1 2 0 -1 -1\na 2 1 0 -1 0\n"
#define INFEASIBLE "p min 2 1\nn 1 4\nn 2 -4\na 1 2 0 3 1\n"
#define NEGATIVE "p min 2 2\na 1 2 0 4 -3\na 2 1 0 9 1\n"

static void solve_writes_a_flow_that_check_takes(void **state) {
    (void)state;
    put_file("a.min", TRIANGLE);
    assert_string_equal(run_ok("spanset solve a.min -o -"), "s 11\nf 2 3 3\nf 1 2 3\nf 1 3 1\n");
    run_ok("spanset solve a.min -o flow.gz && gzip -t flow.gz");
    assert_string_equal(run_ok("spanset check a.min flow.gz"),
                        "problem      mincost\nstatus       feasible\nvalue        11\n");
    assert_lacks(run_ok("spanset check a.min flow.gz --json"), "upper_bound");
    run_fails(1, "asks for a proved optimum", "spanset check a.min flow.gz --require optimal");
    const char *other =
        run_ok("spanset solve a.min -p maxflow -o - | spanset check a.min - --json");
    assert_string_equal(json_field(other, "problem"), "maxflow");
    assert_string_equal(json_field(other, "value"), "12");
    assert_string_equal(json_field(other, "upper_bound"), "null");
    run_fails(2, "the flow would replace the graph", "spanset solve a.min -o a.min");
}

static void a_maximum_flow_has_an_upper_bound(void **state) {
    (void)state;
    put_file("a.max", PIPE);
    const char *solved = run_ok("spanset solve a.max --certificate proof --json");
    assert_string_equal(json_field(solved, "lower_bound"), "8");
    assert_string_equal(json_field(solved, "upper_bound"), "8");
    assert_contains(run_ok("spanset check a.max proof --require optimal"), "upper bound  8\n");
    run_fails(1, "another network", "sed 's/2 3 9/2 3 10/' a.max | spanset check - proof");
    run_fails(1, "is for maxflow, not for mincost", "spanset check a.max proof -p mincost");
    assert_contains(run_ok("echo s 0 | spanset check a.max -"), "value        0\n");
}

static void a_network_without_an_optimum_gets_no_flow(void **state) {
    (void)state;
    put_file("a.min", UNBOUNDED);
    put_file("flow", "s 0\n");
    run_fails(0, "there is no best flow, so the earlier flow is removed",
              "spanset solve a.min -o flow --certificate proof");
    assert_false(path_exists("flow"));
    assert_contains(run_ok("spanset check a.min proof --require proved"), "unbounded");
    run_fails(1, "the status is unbounded", "spanset check a.min proof --require optimal");
    put_file("b.min", INFEASIBLE);
    assert_string_equal(run_ok("spanset solve b.min -o -"), "# no flow\ninfeasible\n");
    run_fails(1, "proves nothing", "spanset solve b.min -o - | spanset check b.min -");
}

static void check_says_what_is_wrong_and_what_it_assumed(void **state) {
    (void)state;
    put_file("a.min", TRIANGLE);
    put_file("plain", "p edge 2 1\ne 1 2\n");
    run_fails(1, "above its capacity of 3", "printf '1 2 4\\n2 3 4' | spanset check a.min -");
    run_fails(1, "no arc from 3 to 1", "echo f 3 1 4 | spanset check a.min -");
    run_fails(0, "numbered from 0", "echo f 0 2 4 | spanset check a.min -");
    run_fails(0, "rounded", "echo f 1 3 3.9999999 | spanset check a.min -");
    run_fails(0, "claimed the value 11", "printf 's 11\\nf 1 3 4' | spanset check a.min -");
    run_fails(2, "bound", "echo f 1 3 4 | spanset check a.min - --bound 2");
    run_fails(2, "undirected", "echo f 1 2 4 | spanset check plain - -p mincost");
    run_fails(2, "choose from mbv, mds, ml, dcmst, mincost", "spanset solve plain");
    run_fails(2, "mincost", "spanset solve a.min --method memetic");
}

/* However far the search got, what it leaves must pass the checker. */
static void a_stopped_search_leaves_what_it_proved(void **state) {
    (void)state;
    static const char *const families[] = {"netgen n=3000 m=30000", "genmax n=3000 m=30000"};
    for (size_t index = 0; index < COUNT_OF(families); index++) {
        run_ok("rm -f pipe && spanset generate %s seed=1 -o network --to dimacs", families[index]);
        /* The pipe opens only once the command is there to hear the signal. */
        const char *const stopped[] = {
            "spanset solve network --time-limit 0.000001 --certificate proof --json",
            "mkfifo pipe; (exec 3>pipe; kill -INT $(cat pid); cat network >&3) & "
            "sh -c 'echo $$ >pid; exec spanset solve pipe --certificate proof --json'"};
        for (size_t way = 0; way < COUNT_OF(stopped); way++) {
            const run_result solved = run_shell("rm -f proof; %s", stopped[way]);
            assert_int_equal(solved.status, way == 0 ? 0 : 130);
            const char *checked = run_shell("spanset check network proof --json").out;
            assert_string_equal(json_field(checked, "status"), json_field(solved.out, "status"));
            assert_string_equal(json_field(checked, "lower_bound"),
                                json_field(solved.out, "lower_bound"));
        }
    }
}

static void import(const char *network) {
    put_file("g.dimacs", network);
    run_ok("rm -rf d && spanset import g.dimacs -o d");
}

/* The row of a solver that prints this. */
static const char *row_of(const char *answer) {
    put_file("answer", answer);
    run_ok("spanset run d --name a --fresh --solver 'cp answer {solution}'");
    return strchr(get_file("d/runs/a/runs.csv"), '\n') + 1;
}

static void run_judges_flows_and_keeps_the_best(void **state) {
    (void)state;
    import(TRIANGLE);
    assert_contains(row_of("f 1 3 3\n"), "g,mincost,,0,wrong-flow,,");
    assert_string_equal(get_file("d/runs/a/logs/g.mincost.0.flow"), "f 1 3 3\n");
    const char *counts = run_ok("spanset run d --name a --solver 'cp answer {solution}' --json");
    assert_string_equal(json_field(json_field(counts, "statuses"), "wrong-flow"), "1");
    assert_contains(row_of("s infeasible\n"), ",unknown,,");
    assert_contains(row_of("s 1\nf 1 3 4\n"), "claimed the value 1");
    assert_contains(get_file("d/results.csv"), "feasible,20,");
    assert_contains(row_of("3\n3\n1\n"), ",feasible,11,");
    assert_contains(get_file("d/results.csv"), "feasible,11,");
    run_ok("spanset verify d");

    import(PIPE);
    assert_contains(row_of("1 2 5\n2 3 5\n"), "g,maxflow,,0,feasible,5,");
    assert_contains(row_of("1 2 2\n2 3 2\n"), "g,maxflow,,0,feasible,2,");
    assert_contains(get_file("d/results.csv"), "feasible,5,");
    run_fails(2, "cannot hold all of this network", "spanset run d --solver true --format carrabs");
}

static void runs_are_tied_to_the_capacities(void **state) {
    (void)state;
    import(PIPE);
    run_ok("spanset run d --method exact && mv d/runs .");
    import("p max 3 2\nn 1 s\nn 3 t\na 1 2 7\na 2 3 9\n");
    const char *counts = run_ok("mv runs d && spanset run d --method exact --json");
    assert_string_equal(json_field(counts, "kept"), "0");
    assert_contains(get_file("d/runs/exact/runs.csv"), "optimal,7,");
}

static void outside_solvers_reach_the_optimum(void **state) {
    (void)state;
    static const char *const solvers[] = {"'glpsol --{problem} {instance} -w {solution}'",
                                          "'glpsol --{problem} {instance} -o {tree}'",
                                          "'glpsol --lp {model} -w {solution}'",
                                          "'glpsol --lp {model} -o {solution}'",
                                          "'cbc {model} solve solu {solution}'",
                                          "'spanset solve {instance} -o -' --format graphml"};
    run_ok("mkdir f && cp %s/[dfnz]*.min %s/*.max f && spanset generate netgen n=30 m=200 seed=1 "
           "-o f/n.min && "
           "spanset import f -o d && spanset certify d",
           fixture_path("flows"), fixture_path("flows"));
    for (size_t index = 0; index < COUNT_OF(solvers); index++) {
        const char *counts = run_ok("spanset run d --json --solver %s", solvers[index]);
        assert_string_equal(json_field(counts, "at_optimum"), "7");
    }
}

static void gaps_follow_the_sense_and_the_sign(void **state) {
    (void)state;
    static const char *const cases[][3] = {
        {PIPE, "1 2 6\n2 3 6\n", ",1,0,0,8,a,1,0,0,6,25,0,"},
        {NEGATIVE, "1 2 1\n2 1 1\n", ",1,0,0,-8,a,1,0,0,-2,75,0,"},
        {"p max 3 1\nn 1 s\nn 3 t\na 1 2 8\n", "s 0\n", ",1,0,0,0,a,1,0,0,0,0,1,"},
        {"p min 2 2\na 1 2 0 4 3\na 2 1 0 9 1\n", "1 2 1\n2 1 1\n", ",1,0,0,0,a,1,0,0,4,inf,0,"},
        {INFEASIBLE, "infeasible\n", ",1,0,1,,a,1,0,0,,,0,"},
        {UNBOUNDED, "s 0\n", ",1,0,0,,a,1,0,0,,,0,"},
        {UNBOUNDED, "unbounded\n", ",1,0,0,,a,1,0,0,,,0,"}};
    for (size_t index = 0; index < COUNT_OF(cases); index++) {
        import(cases[index][0]);
        run_ok("spanset certify d");
        (void)row_of(cases[index][1]);
        assert_contains(run_ok("spanset report d --to csv"), cases[index][2]);
    }
    assert_contains(run_ok("spanset run d --method exact"), "1 run: 1 unbounded");
    assert_contains(run_ok("spanset report d"), "unbounded");
    (void)row_of("f 1 2 1\n");
    assert_contains(run_ok("spanset report d --to latex"), "only solutions count");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        scratch_test(solve_writes_a_flow_that_check_takes),
        scratch_test(a_maximum_flow_has_an_upper_bound),
        scratch_test(a_network_without_an_optimum_gets_no_flow),
        scratch_test(check_says_what_is_wrong_and_what_it_assumed),
        scratch_test(a_stopped_search_leaves_what_it_proved),
        scratch_test(run_judges_flows_and_keeps_the_best),
        scratch_test(runs_are_tied_to_the_capacities),
        scratch_test(outside_solvers_reach_the_optimum),
        scratch_test(gaps_follow_the_sense_and_the_sign),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
