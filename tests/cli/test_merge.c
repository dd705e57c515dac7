/* spanset merge and spanset diff. */
#include "base/memory.h"
#include "cli/small_study.h"

#define METADATA "title: T\nauthors: [A]\nlicense: MIT\n"
#define PATH_TREE "1 2\n2 3\n3 4\n4 5\n5 6\n"
#define STAR_TREE "1 2\n1 3\n1 4\n1 5\n1 6\n"

static const char *rows_of(const char *arguments) {
    return run_ok("spanset query %s --columns status,value,lower_bound,credit --to csv | sed 1d",
                  arguments);
}

static void two_copies_merge_alike_in_either_order(void **state) {
    (void)state;
    put_study(METADATA, SMALL_SET);
    run_ok(
        "spanset build study.yaml -o a && cp -r a b && cp -r a whole && spanset certify whole && "
        "spanset certify a -p mbv && spanset certify b -p mds -p ml && "
        "spanset run b --method edge-weighting -p mbv && rm -r b/runs && spanset publish a -o "
        "a.tgz");
    const run_result differences = run_shell("spanset diff a b");
    assert_int_equal(differences.status, 1);
    assert_contains(differences.out,
                    FIRST_INSTANCE " ml: no result in a; optimal, value 2, lower bound 2 in b\n");
    assert_contains(run_ok("spanset merge a b"),
                    "type2-n20-r3 ml: optimal, value 4, lower bound 4 (was unknown)\na: 18 results "
                    "checked, 12 improved\n");
    run_ok("spanset merge b a.tgz && spanset verify a && spanset verify b");
    assert_string_equal(run_ok("spanset diff a b && spanset diff a whole"), "");
    assert_string_equal(json_field(run_ok("spanset merge a b --json"), "improved"), "0");
    assert_same_datasets("a", "whole");
}

/* Bo proves that the graph of docs/certificates.md needs three leaves, and has only a poor tree. */
static void the_tree_and_the_bound_keep_their_own_credit(void **state) {
    (void)state;
    put_file("g.edges", "1 3\n1 4\n1 5\n1 6\n2 3\n2 4\n2 5\n2 6\n");
    put_file("ada.tree", "1 3\n1 4\n1 5\n2 5\n2 6\n");
    run_ok("spanset import g.edges -o d -p ml && cp -r d e && cp -r d f && "
           "spanset solve g.edges -p ml --certificate best");
    run_ok("{ sed 3q best; printf 'value 4\\ntree\\n1 3\\n1 4\\n1 5\\n1 6\\n2 6\\n'; "
           "sed -n '/^lower-bound/,$p' best; } >bo.cert");
    const char *ada = "ada.tree --credit ' =Ada \"É\", <b> '";
    run_ok("spanset merge d %s", ada);
    assert_string_equal(rows_of("d"), "feasible,3,2,\"'=Ada \"\"É\"\", <b>\"\n");
    run_ok("spanset merge d bo.cert --credit Bo && spanset merge d best --credit Late");
    const char *joint = "optimal,3,3,\"'=Ada \"\"É\"\", <b> (tree); Bo (bound)\"\n";
    assert_string_equal(rows_of("d"), joint);
    assert_string_equal(json_field(run_ok("spanset query d --json | sed -n 2p"), "credit"),
                        "=Ada \"É\", <b> (tree); Bo (bound)");

    run_ok("spanset merge e bo.cert --credit Bo && spanset merge e %s && spanset merge f e", ada);
    assert_string_equal(rows_of("e"), joint);
    assert_string_equal(rows_of("f"), joint);
    run_ok("rm f/results.csv && spanset certify f && spanset verify f");
    assert_string_equal(rows_of("f"), joint);
    edit_file("f/results.csv", "s/Bo/Cy/");
    run_fails(1, "the credit of g for ml is not its certificate's", "spanset verify f");
    run_fails(2, "a credit is one line", "spanset merge d best --credit 'A\nend'");
    run_fails(2, "a credit is one line", "spanset merge d best --credit \"$(printf '\\377')\"");
}

static void a_plain_tree_finds_its_tasks(void **state) {
    (void)state;
    put_study("certify: {problems: [mbv, dcmst], bounds: [2, 5]}\n",
              "  - {family: random, params: {n: 6, m: 15}, name: 'k6.{replicate}', replicates: 2}\n"
              "  - {family: random, params: {n: 7, m: 21}, name: k7}\n");
    put_file("t", STAR_TREE);
    put_file("trees/k6.1.dcmst-2.txt", PATH_TREE);
    run_ok("spanset build study.yaml -o d");
    run_fails(2, "give --instance", "spanset merge d t");
    run_fails(2, "did you mean 'k7'?", "spanset merge d t --instance K7");
    run_fails(1, "t: ", "spanset merge d t --instance k6.1 --bound 2");
    run_ok("spanset merge d t --instance k6.1");
    assert_string_equal(rows_of("d --only k6.1"), "feasible,1,0,\nunknown,,,\noptimal,5,5,\n");
    /* The two are one graph. */
    assert_contains(run_ok("spanset merge d trees"), "k6.2 dcmst-2: optimal, value 5");
    run_ok("mv trees/* k6.2.tree && spanset merge d k6.2.tree -p ml && spanset verify d");
    assert_string_equal(rows_of("d -p ml"), "optimal,2,2,\noptimal,2,2,\n");
}

static void a_wrong_contribution_changes_nothing(void **state) {
    (void)state;
    put_study(METADATA, SMALL_SET);
    run_ok("spanset build study.yaml -o d && cp -r d good && spanset certify good && "
           "spanset certify d -p ml && cp -r d before && spanset publish good -o good.tgz && "
           "zcat good/certificates/type2-n20-r3.ml.cert.gz >c");
    static const char *const cases[][2] = {
        {"sed 's/^value .*/value 1/' c >bad", "bad:4: the tree's value is"},
        {"sed '$d' c >bad", "bad:"},
        {": >bad", "bad"},
        {"sed 's/^fingerprint .../fingerprint 000/' c >bad", "a graph that d does not have"},
        {"head -c 2000 good.tgz >bad", "bad"},
        {"cp -r good bad && rm bad/certificates/*20-r3.ml.*", "the certificate is missing"},
        {"cp -r good bad && sed -i '$s/optimal,4,4/optimal,5,5/' bad/results.csv",
         "it proves less"},
        {"cp -r good bad && echo nonsense >>bad/results.csv", "bad/results.csv:20"},
        {"spanset build demo --limit 1 -o bad", "shares no graph with d"},
        {"mkdir bad && echo 1 2 >bad/" FIRST_INSTANCE ".tree", "bad/" FIRST_INSTANCE ".tree"}};
    for (size_t index = 0; index < COUNT_OF(cases); index++) {
        run_ok("rm -rf bad && %s", cases[index][0]);
        run_fails(1, cases[index][1], "spanset merge d good bad good.tgz");
        assert_same_datasets("before", "d");
    }
    run_fails(1, "for ml of type2-n20-r3, which is not what", "spanset merge d c -p mbv");
    run_fails(2, "nowhere.cert", "spanset merge d good nowhere.cert");
    assert_same_datasets("before", "d");
}

static void graphs_are_matched_whatever_they_are_called(void **state) {
    (void)state;
    make_study("d", false);
    put_study("format: gml\n", "  - {family: type2, params: {n: [10, 12]}, name: 'g{n}'}\n"
                               "  - {family: type2, params: {n: 22}, name: type2-n20-r1}\n");
    run_ok("spanset build study.yaml -o e && spanset certify e -p ml");
    const char *listed = run_shell("spanset diff d e").out;
    assert_contains(listed,
                    FIRST_INSTANCE ": it is called g10 in e\n" FIRST_INSTANCE ": the files differ");
    assert_contains(listed, "type2-n10-r2: only in d\n");
    assert_contains(listed, "type2-n20-r1: the graphs differ\n");
    assert_contains(listed, "g12: only in e\n");
    assert_contains(
        json_field(run_shell("spanset diff d e --json").out, "differences"),
        "{\"instance\":\"g12\",\"kind\":\"only-in-second\",\"first\":null,\"second\":null}");
    run_fails(0, "2 of its 3 graphs are not in d", "spanset merge d e");
    assert_string_equal(rows_of("d --where 'status = optimal'"), "optimal,2,2,\n");
    run_ok("spanset build demo --no-proofs -o f && spanset merge f demo && spanset diff f demo");
    run_fails(2, "is no file, dataset or bundled set", "spanset diff d nowhere");
}

static void merges_and_solvers_may_work_at_once(void **state) {
    (void)state;
    make_study("whole", true);
    make_study("d", false);
    run_ok("cp -r d poor && spanset run poor --method edge-weighting");
    assert_string_equal(
        run_ok("for work in 'merge d poor' 'certify d' 'merge d whole' 'merge d poor'; do "
               "spanset $work >&2 || echo failed & done; wait"),
        "");
    run_ok("spanset verify d && spanset diff d whole");
}

int main(void) {
    const struct CMUnitTest tests[] = {scratch_test(two_copies_merge_alike_in_either_order),
                                       scratch_test(the_tree_and_the_bound_keep_their_own_credit),
                                       scratch_test(a_plain_tree_finds_its_tasks),
                                       scratch_test(a_wrong_contribution_changes_nothing),
                                       scratch_test(graphs_are_matched_whatever_they_are_called),
                                       scratch_test(merges_and_solvers_may_work_at_once)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
