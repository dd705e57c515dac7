/* What release 1 wrote still opens, and what scripts used of it is still there.
 * tests/interface/record made the fixtures, and `make test-interface` checks the library. */
#include "support/support.h"

static const char *released(const char *name) {
    return fixture_path(formatted("release-1/%s", name));
}

static int copy_the_dataset(void **state) {
    const int status = scratch_enter(state);
    run_ok("cp -r '%s' old", released("dataset"));
    return status;
}

#define dataset_test(test) cmocka_unit_test_setup_teardown(test, copy_the_dataset, scratch_leave)

/* Later releases may add columns, so those of the released table are found by their headings. */
static void assert_keeps_table(const char *released_table, const char *table) {
    static const char pick[] = "NR == FNR {if (FNR == 1) count = split($0, wanted); next}"
                               "FNR == 1 {for (i = 1; i <= NF; i++) at[$i] = i}"
                               "{for (i = 1; i <= count; i++)"
                               "  printf \"%s%s\", $at[wanted[i]], i < count ? FS : RS}";
    const char *path = released(released_table);
    assert_string_equal(run_ok("awk -F , '%s' '%s' %s", pick, path, table), get_file(path));
}

static void the_folder_and_the_archive_verify(void **state) {
    (void)state;
    const char *const paths[] = {"old", released("dataset.tar.gz")};
    for (size_t i = 0; i < 4; i++) {
        const char *json =
            run_ok("spanset verify '%s' --json %s", paths[i / 2], i % 2 ? "--regenerate" : "");
        assert_string_equal(json_field(json, "instances"), "8");
        assert_string_equal(json_field(json, "closed"), "12");
        assert_string_equal(json_field(json, "open"), "1");
    }
}

static void the_report_is_the_same(void **state) {
    (void)state;
    run_ok("spanset report old --to csv | grep -v ^mincost, >report.csv"); /* that task is new */
    assert_keeps_table("report.csv", "report.csv");
    assert_contains(run_ok("spanset report old --to html"), "left-open");
}

static void building_gives_the_same_hashes(void **state) {
    (void)state;
    const char *json = run_ok("spanset build old/manifest.yaml -o old --json");
    assert_string_equal(json_field(json, "kept"), "8");
    assert_keeps_table("dataset/results.csv", "old/results.csv");

    run_ok("mkdir new; cp -r old/manifest.yaml old/imports new");
    json = run_ok("spanset build new/manifest.yaml -o new --json");
    assert_string_equal(json_field(json, "built"), "8");
    assert_keeps_table("dataset/instances.csv", "new/instances.csv");
}

static void certifying_resumes(void **state) {
    (void)state;
    const char *json = run_ok("spanset certify old --json");
    assert_string_equal(json_field(json, "solved"), "2");
    assert_string_equal(json_field(json, "closed"), "14");
    run_ok("diff -r -x 'left-open.*' -x 'network.*' old/certificates '%s' >&2",
           released("dataset/certificates"));
    run_ok("spanset publish old -o new.tar.gz && spanset verify new.tar.gz --regenerate");
}

static void assert_run_resumes(const char *arguments, const char *kept, const char *runs) {
    const char *json = run_ok("spanset run old %s --json", arguments);
    assert_string_equal(json_field(json, "kept"), kept);
    assert_string_equal(json_field(json, "runs"), runs);
    assert_string_equal(json_field(json_field(json, "statuses"), "feasible"), runs);
}

static void running_resumes(void **state) {
    (void)state;
    assert_run_resumes("--method sundar --repeats 3", "10", "15");
    assert_run_resumes("--name outside --only 'sparse-*' --repeats 2 "
                       "--solver 'spanset solve {instance} -p {problem} --certificate {tree}'",
                       "6", "12");
}

static void every_flag_key_and_name_is_still_there(void **state) {
    (void)state;
    run_ok("python3 '%s' old >today", source_path("tests/interface/describe_commands.py"));
    assert_string_equal(run_ok("LC_ALL=C comm -23 '%s' today", released("commands.txt")), "");
}

int main(void) {
    const struct CMUnitTest tests[] = {dataset_test(the_folder_and_the_archive_verify),
                                       dataset_test(the_report_is_the_same),
                                       dataset_test(building_gives_the_same_hashes),
                                       dataset_test(certifying_resumes),
                                       dataset_test(running_resumes),
                                       dataset_test(every_flag_key_and_name_is_still_there)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
