/* Networks that release 1 imported, some of which it damaged. It built and certified the fixture
 * from that folder's own manifest. The optima are NetworkX's. */
#include "support/support.h"

#include "base/memory.h"

#define REMEDY ": the instance has lost capacities, costs or supplies"

static int copy_the_dataset(void **state) {
    const int status = scratch_enter(state);
    run_ok("cp -r '%s' old && cp -r old released", fixture_path("release-1-networks"));
    return status;
}

#define dataset_test(test) cmocka_unit_test_setup_teardown(test, copy_the_dataset, scratch_leave)

static void assert_names_the_damaged(run_result result) {
    static const char *const damaged[] = {"as-graphml", "own-costs", "as-dimacs"};
    assert_int_equal(result.status, 0);
    for (size_t index = 0; index < COUNT_OF(damaged); index++) {
        assert_contains(result.err, formatted("%s" REMEDY, damaged[index]));
    }
    assert_lacks(result.err, "own-limits" REMEDY);
    assert_lacks(result.err, "as-gml" REMEDY);
}

static const char *least_cost(const char *dataset, const char *instance) {
    return run_ok(
        "awk -F , 'NR == 1 {for (i = 1; i <= NF; i++) at[$i] = i} "
        "$1 == \"%s\" && $at[\"problem\"] == \"mincost\" {printf $at[\"value\"]}' %s/results.csv",
        instance, dataset);
}

static void the_dataset_verifies_and_keeps_its_bytes(void **state) {
    (void)state;
    assert_names_the_damaged(run_shell("spanset verify old --regenerate"));
    const run_result again = run_shell("spanset build old/manifest.yaml -o old --json");
    assert_names_the_damaged(again);
    assert_string_equal(json_field(again.out, "kept"), "5");
    run_ok("diff -r old/certificates released/certificates >&2");
    run_ok("spanset build released/manifest.yaml -o new");
    assert_string_equal(run_ok("cut -d , -f 1-9 new/instances.csv"),
                        run_ok("cut -d , -f 1-9 released/instances.csv"));
}

static void a_damaged_network_is_certified_only_once_it_is_mended(void **state) {
    (void)state;
    const run_result first = run_shell("spanset certify old");
    assert_contains(first.err, "as-graphml" REMEDY);
    assert_string_equal(least_cost("old", "as-graphml"), "");
    assert_string_equal(least_cost("old", "own-limits"), "28");
    assert_string_equal(least_cost("old", "as-gml"), "12");
    assert_contains(
        run_shell("cp -R old copy && spanset run copy --method exact --only as-graphml").err,
        "as-graphml" REMEDY);

    run_ok("sed -i 's/{path:/{directed: true, path:/' old/manifest.yaml");
    assert_lacks(run_shell("spanset build old/manifest.yaml -o old").err, REMEDY);
    run_ok("spanset certify old && spanset certify old -p mincost --only own-costs && spanset "
           "verify old");
    assert_string_equal(least_cost("old", "as-graphml"), "28");
    assert_string_equal(least_cost("old", "as-dimacs"), "28");
    assert_string_equal(least_cost("old", "own-costs"), "22");
}

static void a_new_import_keeps_its_network(void **state) {
    (void)state;
    run_ok("mkdir files && for f in old/instances/own-*; do cp $f files; done");
    static const char *const options[] = {"", "--format dimacs", "--directed"};
    for (size_t index = 0; index < COUNT_OF(options); index++) {
        run_ok("rm -rf new; spanset import files -o new %s && spanset certify new", options[index]);
        assert_string_equal(least_cost("new", "own-limits"), "28");
        assert_string_equal(least_cost("new", "own-costs"), "22");
        assert_string_equal(run_ok("grep -c 'directed: true' new/manifest.yaml"),
                            index == 0 ? "1\n" : "2\n");
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        dataset_test(the_dataset_verifies_and_keeps_its_bytes),
        dataset_test(a_damaged_network_is_certified_only_once_it_is_mended),
        dataset_test(a_new_import_keeps_its_network)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
