/* `spanset check` with plain trees and --require, and `spanset solve -o`. */
#include "base/memory.h"
#include "support/support.h"

#define TWO_HUBS "p edge 6 8\ne 1 3\ne 1 4\ne 1 5\ne 1 6\ne 2 3\ne 2 4\ne 2 5\ne 2 6\n"
#define BROOM "1 3\n1 4\n1 5\n1 6\n2 6\n"

static void put_graphs(void) {
    put_file("hubs", TWO_HUBS);
    put_file("apart", "p edge 4 2\ne 1 2\ne 3 4\n");
    put_file("broom", BROOM);
}

static void a_right_tree_is_feasible_with_its_value(void **state) {
    (void)state;
    put_graphs();
    assert_string_equal(run_ok("spanset check hubs broom --problem mds"),
                        "problem      mds\nstatus       feasible\nvalue        4\n");
    const char *json = run_ok("gzip <broom | spanset check hubs - -p dcmst --bound 4 --json");
    assert_string_equal(json_field(json, "value"), "5");
    assert_string_equal(json_field(json, "bound"), "4");
    assert_string_equal(json_field(json, "lower_bound"), "null");
    run_ok("spanset convert broom broom.graphml && spanset check hubs broom.graphml -p ml");
    run_fails(0, "states the value 1", "(echo value 1; cat broom) | spanset check hubs - -p ml");
    run_fails(2, "give one with --problem", "spanset check hubs broom");
    run_fails(2, "give one with --bound", "spanset check hubs broom --problem dcmst");
    run_fails(2, "takes no degree bound", "spanset check hubs broom --problem ml --bound 2");
}

static void a_wrong_tree_is_rejected_with_the_reason(void **state) {
    (void)state;
    static const char *const cases[][2] = {
        {"1 3\n1 4\n", "bad: the tree has 2 edges"},
        {"1 2\n1 3\n1 4\n1 5\n1 6\n", "bad: the tree's edge 1-2 is not in the graph"},
        {"0 1\n0 2\n0 3\n0 4\n0 5\n",
         "1-2 is not in the graph (counting the graph's vertices from"},
        {"1 3\n1 4\n2 3\n2 4\n1 5\n", "closes a cycle"},
        {"1 3\n1 9\n", "bad:2: 9 is no vertex"},
        {"x_1_3 0.5\n", "neither 0 nor 1"},
        {"infeasible\n", "proves nothing"},
        {"hello\n", "there is no edge"}};
    put_graphs();
    for (size_t index = 0; index < COUNT_OF(cases); index++) {
        put_file("bad", cases[index][0]);
        run_fails(1, cases[index][1], "spanset check hubs bad --problem mbv");
    }
    run_fails(1, "this is no certificate", "spanset check hubs bad");
    run_fails(1, "above its bound of 3", "spanset check hubs broom --problem dcmst --bound 3");
}

static void a_certificate_must_be_for_the_task_given(void **state) {
    (void)state;
    put_graphs();
    run_ok("spanset solve hubs -p dcmst --bound 3 --certificate three");
    run_ok("spanset solve hubs -p ml --certificate leaves");
    run_ok("spanset check hubs three -p dcmst && spanset check hubs three --bound 3");
    run_fails(1, "is for dcmst, not for mbv", "spanset check hubs three -p mbv");
    run_fails(1, "degree bound 3, not for 4", "spanset check hubs three -p dcmst --bound 4");
    run_fails(1, "for ml with no degree bound", "spanset check hubs leaves --bound 4");
}

static void a_damaged_certificate_is_never_a_plain_tree(void **state) {
    (void)state;
    static const char *const damage[] = {"sed 1d",   "sed 1,3d",   "sed 1,5d", "sed 1s/s/S/",
                                         "head -10", "head -c 12", "head -c 0"};
    put_graphs();
    run_ok("spanset solve hubs -p mds --certificate proof");
    for (size_t index = 0; index < COUNT_OF(damage); index++) {
        run_fails(1, "certificate", "%s proof >bad; spanset check hubs bad -p mds", damage[index]);
    }
    run_ok("(echo '# mine'; cat proof) | spanset check hubs - -p mds --require optimal");
}

static void each_level_of_require_accepts_its_statuses(void **state) {
    (void)state;
    static const char *const levels[] = {"", "--require feasible", "--require proved",
                                         "--require optimal"};
    static const struct {
        const char *files;
        const char *outcome;
        int statuses[4];
    } cases[] = {{"hubs optimum", "optimal", {0, 0, 0, 0}},
                 {"hubs broom -p ml", "feasible", {0, 0, 1, 1}},
                 {"apart none", "infeasible", {0, 1, 0, 1}},
                 {"hubs bound", "unknown", {0, 1, 1, 1}},
                 {"hubs hollow", "unknown", {1, 1, 1, 1}}};
    put_graphs();
    run_ok("spanset solve hubs -p ml --certificate optimum && sed 4,10d optimum >bound &&"
           "(head -3 optimum; echo end) >hollow && spanset solve apart -p ml --certificate none");
    for (size_t index = 0; index < COUNT_OF(cases); index++) {
        for (size_t level = 0; level < COUNT_OF(levels); level++) {
            const run_result result =
                run_shell("spanset check %s %s --json", cases[index].files, levels[level]);
            assert_int_equal(result.status, cases[index].statuses[level]);
            assert_string_equal(json_field(result.out, "status"), cases[index].outcome);
        }
    }
    run_fails(1, "no tree and no proof", "spanset check hubs hollow");
    run_fails(1, "the status is infeasible", "spanset check apart none --require optimal");
}

static void solve_writes_the_tree_as_the_graph_names_its_vertices(void **state) {
    (void)state;
    static const char *const cases[][2] = {
        {"p edge 3 2\ne 1 2\ne 2 3\n", "1 2\n2 3\n"},
        {"0 1\n1 2\n", "0 1\n1 2\n"},
        {"p edge 1 0\n", "# one vertex and no edge\n1 0\n"},
        {"source,target\nRome,La Paz\nLa Paz,\"#1, \"\"b\"\"\"\n",
         "Rome \"La Paz\"\n\"La Paz\" '#1, \"b\"'\n"},
        {"source,target\nx_1_2,1\n1,2\n",
         "# vertices by their places in the graph, from 1, and not by name\n1-2\n2-3\n"}};
    for (size_t index = 0; index < COUNT_OF(cases); index++) {
        put_file("graph", cases[index][0]);
        assert_string_equal(run_ok("spanset solve graph -p ml -o - --json"), cases[index][1]);
        assert_contains(run_ok("spanset solve graph -p ml -o tree.gz"), "optimal");
        assert_string_equal(run_ok("gzip -dc tree.gz"), cases[index][1]);
        assert_contains(run_ok("spanset check graph tree.gz -p ml"), "feasible");
    }
    put_graphs();
    run_ok("mkfifo pipe; timeout 20 cat pipe >got & timeout 20 spanset solve hubs -p ml -o pipe; "
           "wait");
    assert_string_equal(json_field(run_ok("spanset check hubs got -p ml --json"), "value"), "3");
}

static void the_tree_replaces_neither_graph_nor_certificate(void **state) {
    (void)state;
    put_file("hubs", TWO_HUBS);
    run_fails(2, "would replace the graph", "spanset solve hubs -p ml -o ./hubs");
    run_fails(2, "would replace the graph", "spanset solve - -p ml -o hubs <hubs");
    run_fails(2, "cannot both", "spanset solve hubs -p ml -o ./same --certificate same");
    run_fails(2, "cannot both", "spanset solve hubs -p ml -o - --certificate -");
    run_fails(2, "absent/tree", "spanset solve hubs -p ml -o absent/tree --certificate proof");
    run_fails(2, "needs degree bounds", "spanset solve hubs -p dcmst -o tree");
    assert_string_equal(run_ok("ls -A"), "hubs\n");
    assert_string_equal(get_file("hubs"), TWO_HUBS);
    run_fails(2, "cannot both",
              "ln -s proof link; spanset solve hubs -p ml -o link --certificate proof");
    run_ok("spanset check hubs proof --require optimal");
}

static void without_a_tree_nothing_is_left_that_looks_like_one(void **state) {
    (void)state;
    put_graphs();
    run_fails(0, "there is no tree, so none is written", "spanset solve apart -p ml -o tree");
    assert_false(path_exists("tree"));
    run_fails(0, "the earlier tree is removed", "cp broom tree; spanset solve apart -p ml -o tree");
    assert_false(path_exists("tree"));
    run_ok("ln -s broom link && spanset solve apart -p ml -o link");
    run_fails(1, "there is no tree", "spanset check apart broom -p ml");
    assert_string_equal(run_ok("spanset solve apart -p ml -o -"), "# no tree\ninfeasible\n");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        scratch_test(a_right_tree_is_feasible_with_its_value),
        scratch_test(a_wrong_tree_is_rejected_with_the_reason),
        scratch_test(a_certificate_must_be_for_the_task_given),
        scratch_test(a_damaged_certificate_is_never_a_plain_tree),
        scratch_test(each_level_of_require_accepts_its_statuses),
        scratch_test(solve_writes_the_tree_as_the_graph_names_its_vertices),
        scratch_test(the_tree_replaces_neither_graph_nor_certificate),
        scratch_test(without_a_tree_nothing_is_left_that_looks_like_one),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
