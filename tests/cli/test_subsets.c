/* build --where: a part of a set, as a dataset in its own right. */
#include "base/memory.h"
#include "cli/small_study.h"

static const char *instances_of(const char *arguments) {
    return run_ok("spanset build %s --dry-run | tail -n +2 | cut -d, -f1 | xargs", arguments);
}

static void a_subset_verifies_regenerates_and_publishes(void **state) {
    (void)state;
    const char *built =
        run_ok("spanset build sundar-2012 --where 'n <= 30 and family = genmax' --json");
    assert_string_equal(json_field(built, "built"), "50");
    assert_string_equal(json_field(built, "proofs"), "100");
    assert_string_equal(json_field(built, "subset_of"), "sundar-2012");
    run_ok(
        "spanset publish sundar-2012 -o part.tar.gz && spanset verify part.tar.gz --regenerate && "
        "spanset build sundar-2012/manifest.yaml -o again");
    assert_same_datasets("sundar-2012", "again");
    assert_contains(run_ok("tar -xOzf part.tar.gz sundar-2012/README.md"),
                    "This is a subset of sundar-2012: 50 of its 585 instances");
    assert_contains(run_ok("spanset report again"), "(a subset)");
}

static void it_does_not_take_the_doi_of_the_whole(void **state) {
    (void)state;
    put_study("title: T\nauthors: [A]\nlicense: MIT\ndoi: 10.1000/182\n", SMALL_SET);
    const char *citation = "spanset publish d -o d.tgz && tar -xOzf d.tgz study/CITATION.cff";
    assert_lacks(run_ok("spanset build study.yaml --limit 2 -o d && %s", citation), "\ndoi:");
    edit_file("d/manifest.yaml", "s|^doi: .*|doi: 10.1000/183|");
    assert_contains(run_ok("%s", citation), "10.1000/183");
}

static void it_is_chosen_by_results_and_features(void **state) {
    (void)state;
    const char *hardest = run_ok("spanset query demo --where 'n <= 100' --sort -effort --to csv "
                                 "--columns instance | awk '!seen[$0]++' | sed -n 2,4p | sort");
    const char *choice = "--where 'n <= 100 and status = optimal' --sort -effort --limit 3";
    run_ok("sed 's/^name: demo/name: mine/' '%s' >mine.yaml", source_path("manifests/demo.yaml"));
    assert_string_equal(run_ok("spanset build demo %s --dry-run | sed '1d;s/,.*//' | sort", choice),
                        hardest);
    assert_string_equal(instances_of(formatted("mine.yaml %s", choice)),
                        instances_of(formatted("demo %s", choice)));

    make_study("d", false);
    run_ok("spanset certify d --only '*r[12]'");
    assert_string_equal(instances_of("d/manifest.yaml --where 'status = unknown'"),
                        "type2-n10-r3 type2-n20-r3\n");
    assert_string_equal(instances_of("study.yaml --where 'edges > 49'"),
                        "type2-n20-r2 type2-n20-r3\n");
}

/* The second graph cannot be made, and must not be tried. */
static void a_graph_is_made_only_if_the_choice_needs_it(void **state) {
    (void)state;
    put_study("certify: {problems: [dcmst]}\n",
              "  - {family: andinst, params: {n: 12}, format: andinst, name: small}\n"
              "  - {family: random, params: {n: 400, m: 399, connect: retry}, name: hopeless}\n");
    assert_string_equal(
        instances_of("study.yaml --where 'n < 99 and problem = dcmst and blocks = 1'"), "small\n");
    assert_string_equal(instances_of("study.yaml --where 'n > 99'"), "hopeless\n");
}

static void any_layout_of_a_manifest_can_be_narrowed_again(void **state) {
    (void)state;
    static const char *const layouts[] = {
        "{\"spanset\": 1, \"name\": \"s\", \"sets\": [{\"family\": \"type2\", \"params\": {\"n\": "
        "[8, 10, 12]}}]}",
        "---\n  spanset: 1\n  name: s\n  sets: {family: type2, params: {n: 8..12 by 2}}\n...\n",
        "spanset: 1\nname: s\nsets: {family: type2, params: {n: 8..12 by 2}}\ndescription: |\n  No "
        "end"};
    for (size_t index = 0; index < COUNT_OF(layouts); index++) {
        put_file("m.yaml", layouts[index]);
        run_ok(
            "rm -rf a b && spanset build m.yaml --where \"n > 8 and family != 'a: #b'\" -o a && "
            "spanset build a/manifest.yaml --where 'n < 12' -o b && spanset verify b --regenerate");
        assert_string_equal(run_ok("ls b/instances"), "type2-n10-r1.dimacs.gz\n");
        assert_contains(get_file("b/manifest.yaml"), "'a: #b'; then n < 12");
    }
}

static void a_subset_never_shrinks_a_folder(void **state) {
    (void)state;
    run_ok(
        "spanset build demo --where 'n = 20' -o d && spanset build demo --where 'n <= 50' -o d && "
        "spanset build demo -o d && cp -r d before");
    run_fails(2, "instances that the subset leaves out",
              "spanset build demo --where 'n = 20' -o d");
    run_fails(2, "leaves out", "spanset build d/manifest.yaml --where 'n = 20' -o d");
    assert_same_datasets("before", "d");
    run_fails(2, "this is a subset of demo",
              "spanset build demo --limit 1 -o one && spanset import d/instances -o one");
    run_fails(2, "no instance of demo meets the condition",
              "spanset build demo --where 'n < 0' -o e");
    run_fails(2, "needs a limit", "spanset build demo --sort n -o e");
    assert_false(path_exists("e"));
    put_study("subset: {instances: [type2-n10-r9]}\n", SMALL_SET);
    run_fails(2, "study.yaml:3: 'type2-n10-r9' is no instance", "spanset build study.yaml -o e");
}

int main(void) {
    const struct CMUnitTest tests[] = {scratch_test(a_subset_verifies_regenerates_and_publishes),
                                       scratch_test(it_does_not_take_the_doi_of_the_whole),
                                       scratch_test(it_is_chosen_by_results_and_features),
                                       scratch_test(a_graph_is_made_only_if_the_choice_needs_it),
                                       scratch_test(any_layout_of_a_manifest_can_be_narrowed_again),
                                       scratch_test(a_subset_never_shrinks_a_folder)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
