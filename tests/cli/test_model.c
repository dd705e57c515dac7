/* The exported models, solved by CBC and GLPK. `make test-models` tries more graphs. */
#include "support/support.h"

#include "base/memory.h"
#include "base/random.h"
#include "base/text.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#define INFEASIBLE HUGE_VAL
#define UNBOUNDED (-HUGE_VAL)
#define TOLERANCE 1e-5
#define ARCLESS_NETWORKS 3
#define THOROUGH_GRAPHS 8 /* the others take the solvers and formats in turn */

static const char *const formulations[] = {"sc", "mc", "mtz"};
static const char *const formats[] = {"lp", "mps"};

typedef struct mip_solver {
    double (*solve)(const char *format); /* model.FORMAT, into model.sol */
    const char *name;
} mip_solver;

static double number_after(const char *text, const char *label) {
    assert_contains(text, label);
    return strtod(strstr(text, label) + strlen(label), NULL);
}

static double solve_by_cbc(const char *format) {
    run_ok("rm -f model.sol; cbc model.%s solve solu model.sol", format);
    const char *solution = get_file("model.sol");
    if (strstr(solution, "nbounded") != NULL) {
        return UNBOUNDED;
    }
    if (strstr(solution, "nfeasible") != NULL) {
        return INFEASIBLE;
    }
    return number_after(solution, "Optimal - objective value");
}

static double solve_by_glpk(const char *format) {
    const char *log =
        run_ok("glpsol --%s model.%s -o model.sol", format[0] == 'l' ? "lp" : "freemps", format);
    if (strstr(log, "UNBOUNDED") != NULL || strstr(log, "NO DUAL FEASIBLE") != NULL) {
        return UNBOUNDED;
    }
    if (strstr(log, "HAS NO ") != NULL) {
        return INFEASIBLE;
    }
    assert_contains(get_file("model.sol"), "OPTIMAL");
    return number_after(get_file("model.sol"), "obj =");
}

static const mip_solver solvers[] = {{solve_by_cbc, "cbc"}, {solve_by_glpk, "glpsol"}};

static double certified_optimum(const char *task) {
    const char *result = run_ok("spanset solve graph %s --json", task);
    if (strcmp(json_field(result, "status"), "infeasible") == 0) {
        return INFEASIBLE;
    }
    if (strcmp(json_field(result, "status"), "unbounded") == 0) {
        return UNBOUNDED;
    }
    assert_string_equal(json_field(result, "status"), "optimal");
    return strtod(json_field(result, "value"), NULL);
}

static void expect_answer(const char *task, double optimum) {
    const run_result back = run_shell("spanset model graph %s --solution model.sol", task);
    if (isinf(optimum)) {
        assert_int_equal(back.status, 1);
        assert_contains(back.err, "the solver found no");
    } else {
        assert_true(fabs(number_after(back.err, "value is") - optimum) < TOLERANCE);
    }
}

/* Gives the value, on which both solvers and both formats must agree. With `turn` at 0 or more,
 * only one of those four is tried. */
static double solve_model(const char *task, const char *formulation, const char *relax, int turn) {
    double agreed = (double)NAN;
    for (int way = 0; way < 4; way++) {
        const char *format = formats[way / 2];
        if (turn >= 0 && turn % 4 != way) {
            continue;
        }
        run_ok("spanset model graph %s --formulation %s --relax %s -o model.%s", task, formulation,
               relax, format);
        const double value = solvers[way % 2].solve(format);
        if (fabs(value - agreed) > TOLERANCE * fmax(1, fmin(fabs(value), fabs(agreed)))) {
            fail_msg("%s %s %s: %s finds %f in %s, not %f", task, formulation, relax,
                     solvers[way % 2].name, value, format, agreed);
        }
        agreed = value;
        if (strcmp(relax, "none") == 0) {
            expect_answer(task, value);
        }
    }
    return agreed;
}

static void check_model(const char *task, double optimum, const char *formulation, bool thorough) {
    static int turn;
    const double exact = solve_model(task, formulation, "none", thorough ? -1 : turn++);
    const double mixed = solve_model(task, formulation, "mixed", thorough ? -1 : turn++);
    const double linear = solve_model(task, formulation, "lp", thorough ? -1 : turn++);
    if (fabs(exact - optimum) > TOLERANCE || mixed > optimum + TOLERANCE ||
        linear > mixed + TOLERANCE) {
        fail_msg("%s %s: %f, mixed %f, LP %f; the optimum is %f of\n%s", task, formulation, exact,
                 mixed, linear, optimum, get_file("graph"));
    }
}

static void check_every_model(const char *task, bool thorough) {
    const double optimum = certified_optimum(task);
    for (size_t index = 0; index < COUNT_OF(formulations); index++) {
        check_model(task, optimum, formulations[index], thorough);
    }
}

static void check_every_problem(uint32_t bound, bool thorough) {
    check_every_model("--problem mbv", thorough);
    check_every_model("--problem mds", thorough);
    check_every_model("--problem ml", thorough);
    check_every_model(formatted("--problem dcmst --bound %u", bound), thorough);
}

static void models_reach_the_optimum(void **state) {
    (void)state;
    put_file("graph",
             "1 2 4.5\n1 3 -2\n1 4 1\n1 5 0.25\n2 3 7\n4 6 3\n4 7 0\n4 8 2\n7 8 9\n2 5 8\n");
    static const char *const tasks[] = {"-p mbv", "-p mds", "-p ml", "-p dcmst --bound 3"};
    for (size_t index = 0; index < COUNT_OF(tasks); index++) {
        check_model(tasks[index], certified_optimum(tasks[index]),
                    formulations[(index + 2) % COUNT_OF(formulations)], false);
    }
}

static void models_of_many_graphs_reach_the_optimum(void **state) {
    (void)state;
    static const char *const odd_graphs[] = {
        "p edge 1 0\n", "p edge 2 1\ne 1 2\n", "p edge 4 3\ne 1 2\ne 2 3\ne 1 3\n",
        "p edge 5 4\ne 2 1\ne 2 3\ne 2 4\ne 2 5\n", "p edge 5 4\ne 1 2\ne 3 4\ne 4 5\ne 3 5\n"};
    const char *wanted = getenv("SPANSET_MODEL_GRAPHS");
    const uint32_t count = wanted != NULL ? (uint32_t)strtoul(wanted, NULL, 10) : 0;
    for (uint32_t number = 0; number < count; number++) {
        const uint32_t vertices = 6 + number % 5;
        if (number < COUNT_OF(odd_graphs)) {
            put_file("graph", odd_graphs[number]);
        } else {
            run_ok("spanset generate random n=%u m=%u maxcost=99 connect=attach seed=%u >graph",
                   vertices, vertices + number % 4, number);
        }
        check_every_problem(2 + number % 2, number < THOROUGH_GRAPHS);
    }
}

static int between(pcg32 *random, int least, int most) {
    return least + (int)pcg32_below(random, (uint32_t)(most - least + 1));
}

static void add_arc(pcg32 *random, const char *kind, int vertices, int sources, text_buffer *text) {
    if (strcmp(kind, "asn") == 0) {
        text_printf(text, "a %d", between(random, 1, sources));
        text_printf(text, " %d", between(random, sources + 1, vertices));
    } else {
        const int lower =
            strcmp(kind, "min") == 0 && between(random, 0, 3) == 0 ? between(random, -3, 1) : 0;
        text_printf(text, "a %d", between(random, 1, vertices));
        text_printf(text, " %d", between(random, 1, vertices));
        text_add(text, strcmp(kind, "min") == 0 ? formatted(" %d", lower) : "");
        text_printf(text, " %g",
                    lower + (between(random, 0, 4) == 0 ? -1 : between(random, 0, 24) / 4.0));
    }
    text_add(text,
             strcmp(kind, "max") != 0 ? formatted(" %g\n", between(random, -20, 90) / 10.0) : "\n");
}

/* Few arcs leave rows empty, and many make loops and parallel arcs. */
static void put_network(uint32_t seed, const char *kind) {
    pcg32 random = pcg32_derived(seed, 0, 0);
    const int vertices = between(&random, 2, 6);
    const int sources = between(&random, 1, vertices - 1);
    const int arcs = seed < ARCLESS_NETWORKS ? 0 : between(&random, 1, 4 * vertices);
    text_buffer text = {0};
    text_printf(&text, "p %s %d %d\n", kind, vertices, arcs);
    if (strcmp(kind, "min") == 0) {
        const double supply = between(&random, 0, 4) / 2.0;
        text_printf(&text, "n 1 %g\nn %d %g\n", supply, vertices, -supply);
    } else if (strcmp(kind, "max") == 0) {
        text_printf(&text, "n 1 s\nn %d t\n%s", vertices, sources > 2 ? "n 2 s\n" : "");
    }
    for (int source = 1; strcmp(kind, "asn") == 0 && source <= sources; source++) {
        text_printf(&text, "n %d\n", source);
    }
    for (int arc = 0; arc < arcs; arc++) {
        add_arc(&random, kind, vertices, sources, &text);
    }
    put_file("graph", text_string(&text));
    text_free(&text);
}

static void check_flow_models(uint32_t count) {
    static const char *const kinds[] = {"min", "max", "asn"};
    for (uint32_t seed = 0; seed < count; seed++) {
        put_network(seed, kinds[seed % 3]);
        const double optimum = certified_optimum("");
        for (size_t way = 0; way < 4; way++) {
            const char *format = formats[way / 2];
            const bool is_negated = seed % 3 == 1 && strcmp(format, "mps") == 0;
            run_ok("spanset model graph -o model.%s", format);
            const double value = solvers[way % 2].solve(format);
            if (seed >= ARCLESS_NETWORKS && optimum > UNBOUNDED) {
                expect_answer("", optimum);
            }
            /* A solver need not say which of the two a program without an optimum is. */
            if (isinf(optimum) ? !isinf(value)
                               : fabs((is_negated ? -value : value) - optimum) > TOLERANCE) {
                fail_msg("%s finds %f in %s, not %f, for\n%s", solvers[way % 2].name, value, format,
                         optimum, get_file("graph"));
            }
        }
    }
}

static void flow_models_reach_the_optimum(void **state) {
    (void)state;
    check_flow_models(getenv("SPANSET_MODEL_GRAPHS") != NULL ? 300 : 24);
}

static void a_flow_model_is_exact_and_follows_the_sorted_arcs(void **state) {
    (void)state;
    put_file("graph", "p min 3 3\nn 1 0.5\nn 2 -0.5\na 2 2 0 4 -1\na 1 2 -2 -3 "
                      "9007199254740.993\na 1 2 0.25 7 3\n");
    const char *model = run_ok("spanset model graph");
    assert_string_equal(
        strstr(model, "Minimize"),
        "Minimize\n obj: + 3 f_1 + 9007199254740.993 f_2 - f_3\nSubject To\n"
        " bal_1: + f_1 + f_2 = 0.5\n bal_2: - f_1 - f_2 = -0.5\n bal_3: + 0 f_1 = 0\n"
        "Bounds\n 0.25 <= f_1 <= 7\n -2 <= f_2 <= +inf\n 0 <= f_3 <= 4\nEnd\n");
    assert_string_equal(run_ok("(sed 3q graph; sed 1,3d graph | sort) | spanset convert - - --to "
                               "gml | spanset model -"),
                        model);
    run_fails(2, "--relax is for trees", "spanset model graph --relax lp");
    run_fails(2, "--problem", "echo 1 2 | spanset model -");
    run_fails(2, "undirected", "echo 1 2 | spanset model - -p maxflow");
}

static void a_solution_becomes_a_certificate(void **state) {
    (void)state;
    put_file("graph", "a b\na c\na d\nc d\n");
    run_ok("spanset model graph -p ml | gzip | gunzip >m.lp && glpsol --lp m.lp -w m.sol");
    assert_contains(run_ok("spanset model graph -p ml --solution m.sol --certificate t.cert"),
                    "a b\n");
    assert_string_equal(json_field(run_ok("spanset check graph t.cert --json"), "value"), "2");
}

static void a_flow_finer_than_its_network_has_a_value_but_no_certificate(void **state) {
    (void)state;
    put_file("net", "p min 3 3\nn 1 1\nn 3 -1\na 1 2 0 1 3\na 2 3 0 1 4\na 1 3 0 1 2\n");
    put_file("halves.sol", "f 1 2 0.5\nf 2 3 0.5\nf 1 3 0.5\n");
    assert_contains(run_ok("spanset model net --solution halves.sol 2>&1"), "mincost value is 4.5");
    run_fails(2, "halves.sol: the flow is right, but has more decimal places",
              "spanset model net --solution halves.sol -o out.flow --certificate out.cert");
    assert_false(path_exists("out.flow") || path_exists("out.cert"));
}

static void mistakes_are_named(void **state) {
    (void)state;
    put_file("graph", "1 2\n1 3\n1 4\n3 4\n");
    put_file("half.sol", "x_1_2 1\nx_1_3 0.5\n");
    put_file("cycle.sol", "x_1_3 1\nx_3_4 1\nx_4_1 1\n");
    run_fails(1, "half.sol:2: x_1_3 is neither", "spanset model graph -p ml --solution half.sol");
    run_fails(1, "cycle.sol", "spanset model graph -p ml --solution cycle.sol");
    run_fails(2, ".lp or .mps", "spanset model graph -p ml -o model.txt");
    run_fails(2, "also an input", "spanset model graph -p ml --to lp -o graph");
    run_fails(2, "bound", "spanset model graph -p dcmst -o model.lp");
    run_fails(2, "nonzeros",
              "spanset generate random n=3000 m=9000 | spanset model - -p ml --formulation mc -o "
              "model.lp");
    assert_false(path_exists("model.lp"));
}

int main(void) {
    const struct CMUnitTest usual[] = {
        scratch_test(models_reach_the_optimum),
        scratch_test(a_solution_becomes_a_certificate),
        scratch_test(flow_models_reach_the_optimum),
        scratch_test(a_flow_model_is_exact_and_follows_the_sorted_arcs),
        scratch_test(a_flow_finer_than_its_network_has_a_value_but_no_certificate),
        scratch_test(mistakes_are_named)};
    const struct CMUnitTest thorough[] = {scratch_test(models_of_many_graphs_reach_the_optimum),
                                          scratch_test(flow_models_reach_the_optimum)};
    return getenv("SPANSET_MODEL_GRAPHS") != NULL ? cmocka_run_group_tests(thorough, NULL, NULL)
                                                  : cmocka_run_group_tests(usual, NULL, NULL);
}
