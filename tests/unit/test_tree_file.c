/* The forms in which a tree can come back. */
#include "support/support.h"

#include "base/memory.h"
#include "base/random.h"

#include <spanset/check.h>
#include <spanset/run.h>
#include <spanset/solve.h>

#include <stdlib.h>
#include <string.h>

/* Its spanning tree 1-2, 2-3, 3-4 weighs 6, and every other one more. */
static spanset_edge edges[] = {{0, 1}, {1, 2}, {2, 3}, {0, 2}, {0, 3}};
static int64_t weights[] = {1, 2, 3, 10, 20};
static const spanset_graph graph = {
    .vertex_count = 4, .edge_count = 5, .edges = edges, .weights = {.integers = weights}};

static void expect_the_path(const spanset_graph *source, const char *text) {
    spanset_error error;
    spanset_tree tree;
    spanset_decimal value;
    bool found = false;
    put_file("tree", text);
    if (spanset_tree_read("tree", source, &tree, &found, &error) != SPANSET_OK || !found ||
        spanset_check_tree(source, (spanset_task){SPANSET_DCMST, 3}, &tree, &value, &error) !=
            SPANSET_OK) {
        fail_msg("%s, in:\n%s", found || tree.edges == NULL ? error.message : "none", text);
        return;
    }
    assert_int_equal(value.magnitude, 6);
    spanset_tree_free(&tree);
}

static void edges_are_read_however_they_are_written(void **state) {
    (void)state;
    static const char *const texts[] = {
        "1 2\n2 3\n3 4\n",
        "0 1\n1 2\n2 3",
        "\357\273\2771\t2\r\n\r\n3\t2\r\n4\t3\r\n",
        "u,v,weight\n1,2,1\n2,3,2\n3,4,3\n",
        "4 3\n1 2\n2 3\n3 4\n",
        "VALUE 6\n1 2\n2 3\n3 4\n",
        "6\n1 2 1.0\n2 3 2e-1\n3 4 -3\n",
        "c a tree\np edge 4 3\ne 1 2\ne 2 3\ne 3 4\n",
        "[(0, 1), (1, 2), (2, 3)]\n",
        "{\"edges\": [\n [\n  1,\n  2\n ],\n [\n  2,\n  3\n ],\n [\n  3,\n  4\n ]\n]}\n",
        "0 1 {}\n1 2 {'weight': 2}\n2 3 {}\n",
        "1-2\n2-3\n3-4\n",
        "graph {\n 1 -- 2;\n 2 -- 3;\n 3 -- 4;\n}\n",
        "1 2 2 3 3 4\n",
        "# done\n12 trees tried\n1 2\n2 3\n3 4\n",
        ("graph [ node [ id 0 ] node [ id 1 ] node [ id 2 ] node [ id 3 ]\n"
         "edge [ source 0 target 1 ] edge [ source 1 target 2 ] edge [ source 2 target 3 ] ]\n")};
    for (size_t index = 0; index < COUNT_OF(texts); index++) {
        expect_the_path(&graph, texts[index]);
    }
}

static void vertices_may_go_by_name(void **state) {
    (void)state;
    char *names[] = {(char[]){"Rome"}, (char[]){"La Paz"}, (char[]){"7"}, (char[]){"a-b"}};
    spanset_graph named = graph;
    named.names = names;
    expect_the_path(&named, "Rome,\"La Paz\"\n'La Paz' 7\n7 a-b\n");
    expect_the_path(&named, "1 2\n2 3\n3 4\n");
}

static void solutions_of_mip_solvers_are_read(void **state) {
    (void)state;
    static const char *const texts[] = {
        /* Gurobi */
        "# Objective value = 6\nx_1_2 1\nx_2_1 -0\nx_2_3 9.9999999999e-01\nx_3_4 1\nt_2 1\n",
        "{\"SolutionInfo\": {\"Status\": 2}, \"Vars\": [{\"VarName\": \"x_1_2\", \"X\": 1},"
        "{\"VarName\": \"x_2_3\", \"X\": \"1\"}, {\"VarName\": \"x_3_4\", \"X\": 1.0}]}",
        /* SCIP */
        "solution status: optimal solution found\nobjective value: 6\nx_1_2   1 \t(obj:1)\n"
        "x_2_3   1 \t(obj:2)\nx_3_4   1 \t(obj:3)\n",
        /* HiGHS */
        "Model status\nOptimal\n\n# Primal solution values\nFeasible\nObjective 6\n# Columns 4\n"
        "x_1_2 1\nx_2_3 1\nx_3_4 1\nx_1_3 1.1102230246251565e-16\n# Rows 1\nin_2 1\n\n"
        "# Dual solution values\nFeasible\n# Columns 1\nx_1_3 7.5\n",
        /* CPLEX */
        "<?xml version = \"1.0\" encoding=\"UTF-8\"?>\n<CPLEXSolution version=\"1.2\">\n"
        "<header primalFeasible=\"1\"/><variables><variable name=\"x_1_2\" index=\"0\" "
        "value=\"1\"/>"
        "<variable name=\"x_2_3\" value=\"1\"/><variable name=\"x_3_4\" value=\"1\"/>"
        "<variable name=\"x_1_4\" value=\"-0\"/></variables></CPLEXSolution>\n",
        /* CBC */
        "Stopped on time - objective value 6.00000000\n      0 x_1_2   1   1\n      6 x_2_3   1   "
        "2\n"
        "      8 x_3_4   1   3\n"};
    for (size_t index = 0; index < COUNT_OF(texts); index++) {
        expect_the_path(&graph, texts[index]);
    }
}

static void a_file_may_say_that_there_is_no_tree(void **state) {
    (void)state;
    static const char *const texts[] = {
        "", "\n", "infeasible\n", "solution status: infeasible\nno solution available\n",
        "Stopped on time (no integer solution - continuous used)\n0 x_1_2 0.5 0\n"};
    for (size_t index = 0; index < COUNT_OF(texts); index++) {
        spanset_error error;
        spanset_tree tree;
        bool found = true;
        put_file("tree", texts[index]);
        assert_ok(spanset_tree_read("tree", &graph, &tree, &found, &error));
        assert_false(found);
    }
}

static void faults_are_named_with_their_line(void **state) {
    (void)state;
    static const char *const cases[][2] = {
        {"1 2\n2 9\n3 4\n", "tree:2: 9 is no vertex"},
        {"1 2\n2 3.5\n3 4\n", "tree:2: 3.5 is no vertex"},
        {"0 1\n1 2\n2 4\n", "both vertex 0 and vertex 4"},
        {"0\n1\n2\n3\n", "tree:3: a number stands alone"},
        {"hello\n", "there is no edge"},
        {"x_1_2 one\n", "tree:1: x_1_2 has no number"},
        {"<!DOCTYPE a [<!ENTITY b \"c\">]><CPLEXSolution/>", "DOCTYPE"},
        {"<CPLEXSolution><variable", "broken XML"},
        {"{\"SolutionInfo\": ", "broken JSON"}};
    for (size_t index = 0; index < COUNT_OF(cases); index++) {
        spanset_error error;
        spanset_tree tree;
        bool found = true;
        put_file("tree", cases[index][0]);
        assert_fails(spanset_tree_read("tree", &graph, &tree, &found, &error), SPANSET_BAD_INPUT,
                     cases[index][1]);
    }
}

static void expect_round_trip(const spanset_graph *source, const char *path) {
    spanset_error error;
    const spanset_tree written = {source->edges, source->vertex_count - 1};
    const spanset_check_options options = {sizeof options, true, SPANSET_ML};
    spanset_tree trees[2];
    spanset_result result;
    bool found = false;
    assert_ok(spanset_tree_write(path, source, &written, &error));
    assert_ok(spanset_tree_read(path, source, &trees[0], &found, &error));
    assert_true(found);
    assert_ok(spanset_check_file(path, source, &options, NULL, &result, &trees[1], &error));
    for (size_t index = 0; index < COUNT_OF(trees); index++) {
        assert_int_equal(trees[index].edge_count, written.edge_count);
        assert_memory_equal(trees[index].edges, written.edges, written.edge_count * sizeof *edges);
        spanset_tree_free(&trees[index]);
    }
}

static void a_written_tree_reads_back_whatever_the_names(void **state) {
    (void)state;
    static const char *const words[] = {"0",
                                        "1",
                                        "2",
                                        "3",
                                        "4",
                                        "1-2",
                                        "2.0",
                                        "n1",
                                        "Rome",
                                        "La Paz",
                                        "a,b",
                                        "#c",
                                        "%",
                                        "it's",
                                        "\"q\"",
                                        "'\"",
                                        "",
                                        " ",
                                        "x\ny",
                                        "\r",
                                        "Zoë",
                                        "\xff",
                                        "--",
                                        "->",
                                        "x_1_2",
                                        "value",
                                        "end",
                                        "(",
                                        "infeasible",
                                        "\357\273\277",
                                        "\x1f\x8b",
                                        "spanset-certificate",
                                        "<CPLEXSolution"};
    pcg32 random = pcg32_seeded(5, 0);
    for (int round = 0; round < 1500; round++) {
        char *names[5];
        spanset_edge links[4];
        const uint32_t count = 1 + pcg32_below(&random, COUNT_OF(names));
        const uint32_t choice = round % 3 == 0 ? 8 : COUNT_OF(words);
        for (uint32_t vertex = 0; vertex < count; vertex++) {
            names[vertex] = strdup(words[pcg32_below(&random, choice)]);
            if (vertex > 0) {
                const uint32_t parent = pcg32_below(&random, vertex);
                links[vertex - 1] =
                    round % 2 ? (spanset_edge){parent, vertex} : (spanset_edge){vertex, parent};
            }
        }
        expect_round_trip(&(spanset_graph){count, count - 1, .edges = links,
                                           .numbered_from_zero = round % 20 < 10,
                                           .names = round % 5 > 0 ? names : NULL},
                          round % 7 == 0 ? "tree.gz" : "tree");
        for (uint32_t vertex = 0; vertex < count; vertex++) {
            free(names[vertex]);
        }
    }
}

static void a_wrong_tree_is_not_written(void **state) {
    (void)state;
    spanset_error error;
    assert_fails(spanset_tree_write("tree", &graph, &(spanset_tree){edges, 2}, &error),
                 SPANSET_REJECTED, "has 2 edges");
    assert_false(path_exists("tree"));
}

int main(void) {
    const struct CMUnitTest tests[] = {scratch_test(edges_are_read_however_they_are_written),
                                       scratch_test(vertices_may_go_by_name),
                                       scratch_test(solutions_of_mip_solvers_are_read),
                                       scratch_test(a_file_may_say_that_there_is_no_tree),
                                       scratch_test(faults_are_named_with_their_line),
                                       scratch_test(a_written_tree_reads_back_whatever_the_names),
                                       scratch_test(a_wrong_tree_is_not_written)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
