/* The report's figures and marks, from made-up runs. */
#include "cli/small_dataset.h"

#include "io/csv.h"

#include <string.h>

/* Ends each row with an empty detail and its instance's fingerprint. */
static void put_runs(const char *name, const char *rows) {
    spanset_error error;
    csv_table instances;
    const char *table =
        "instance,problem,bound,seed,status,value,seconds,cpu_seconds,detail,fingerprint\n";
    assert_ok(csv_read_file("set/instances.csv", &instances, &error));
    for (const char *row = rows; *row != '\0'; row = strchr(row, '\n') + 1) {
        const size_t instance = strncmp(row, "kite", 4) == 0 ? 0 : 1;
        table =
            formatted("%s%.*s,,%s\n", table, (int)strcspn(row, "\n"), row,
                      csv_cell(&instances, instance, csv_find_column(&instances, "fingerprint")));
    }
    csv_free(&instances);
    put_file(formatted("set/runs/%s/command.txt", name), "--solver x\n");
    put_file(formatted("set/runs/%s/runs.csv", name), table);
}

static void optima_stand_side_by_side(void **state) {
    (void)state;
    build_small_dataset("{problems: [mbv, ml, dcmst], bounds: [1, 2]}");
    run_ok("spanset certify set");
    assert_string_equal(run_ok("spanset report set"),
                        "small: mean optima\n\n"
                        "                                      ---- DCMST -----\n"
                        "family  instance  graphs   MBV    ML         d=1   d=2  proved\n"
                        "--------------------------------------------------------------\n"
                        "import  kite           1     0     2  infeasible     3     4/4\n"
                        "import  fan            1     0     2  infeasible     3     4/4\n"
                        "--------------------------------------------------------------\n"
                        "all                    2  0.00  2.00  infeasible  3.00     8/8\n");
}

static void repeats_are_averaged_before_instances(void **state) {
    (void)state;
    build_small_dataset("{problems: [ml]}");
    run_ok("spanset certify set");
    put_runs("a", "kite,ml,,0,feasible,2,1,0.5\nkite,ml,,1,feasible,3,2,0.5\n"
                  "kite,ml,,2,feasible,3,3,0.5\nkite,ml,,3,feasible,2,6,0.5\n"
                  "fan,ml,,0,feasible,3,1,1.5\n");
    assert_string_equal(run_ok("spanset report set --by family --to csv | tail -n 1"),
                        "ml,,import,,,2,0,0,2,a,5,0,0,2.75,37.5,1,2\n");
    assert_string_equal(run_ok("spanset report set --by family --cpu --digits 3"),
                        "small: ML, mean leaves\n\n"
                        "                         ---------- a -----------\n"
                        "family  graphs  optimum  value  gap %  opt  cpu s\n"
                        "-------------------------------------------------\n"
                        "import       2    2.000  2.750  37.50    1  1.000\n");
}

static void failed_and_missing_runs_are_marked(void **state) {
    (void)state;
    build_small_dataset("{problems: [mbv]}");
    run_ok("spanset certify set");
    put_runs("crashed", "kite,mbv,,0,feasible,1,1,1\nfan,mbv,,0,crash,,1,1\n");
    put_runs("partial", "kite,mbv,,0,feasible,0,1,1\n");
    put_runs("whole", "kite,mbv,,0,feasible,0,1,1\nfan,mbv,,0,feasible,0,1,1\n");
    const char *table = run_ok("spanset report set --by family --to markdown");
    assert_contains(table,
                    "| 1.00† | inf† | 0 | 1.000 | 0.00† | 0.00† | 1 | 1.000 | 0.00 | 0.00 | 2 ");
    assert_contains(table, "† Some runs failed");
    assert_lacks(run_ok("spanset report set --name whole"), "!");
}

static void open_instances_are_marked(void **state) {
    (void)state;
    build_small_dataset("{problems: [ml]}");
    run_ok("spanset certify set --only kite");
    const char *table = run_ok("spanset report set --by family");
    assert_contains(table, "2*     1/2");
    assert_contains(table, "* Includes open instances");
}

static void rows_follow_the_parameters(void **state) {
    (void)state;
    put_file("set.yaml", "spanset: 1\nname: grid\nsets:\n  - family: random\n    replicates: 2\n"
                         "    params: {n: [8, 9], m: [10, 12], connect: attach}\n");
    run_ok("spanset build set.yaml -o set");
    assert_contains(run_ok("spanset report set -p ml"), "family  n   m  graphs");
    assert_contains(run_ok("spanset report set -p ml --by m"), "random  12       4");
    assert_string_equal(run_ok("spanset report set --by instance --to csv | wc -l"), "25\n");
    run_fails(2, "no instance has a parameter 'size'", "spanset report set --by size");
    run_fails(2, "no runs named 'aco'", "spanset report set --name aco");
    run_fails(2, "no result or run", "spanset report set --bound 3");
}

static void names_stay_text(void **state) {
    (void)state;
    build_small_dataset("{problems: [ml]}");
    put_runs("=a_b|50% & <c>", "kite,ml,,0,feasible,2,1,1\n");
    run_ok("for to in tex md csv html; do spanset report set -o table.$to; done");
    assert_contains(get_file("table.tex"), "=a\\_b\\textbar{}50\\% \\& $<$c$>$");
    assert_contains(get_file("table.md"), "=a\\_b\\|50% \\& \\<c\\> value");
    assert_contains(get_file("table.csv"), ",'=a_b|50% & <c>,");
    assert_lacks(get_file("table.html"), "<c>");
}

static void a_damaged_row_is_named(void **state) {
    (void)state;
    build_small_dataset("{problems: [ml]}");
    put_runs("a", "kite,ml,,0,feasible,2,1,1\nfan,ml,,0,feasable,2,1,1\n");
    run_fails(2, "runs.csv:3: unknown status 'feasable'", "spanset report set -o table.md");
    assert_false(path_exists("table.md"));
}

int main(void) {
    const struct CMUnitTest tests[] = {scratch_test(optima_stand_side_by_side),
                                       scratch_test(repeats_are_averaged_before_instances),
                                       scratch_test(failed_and_missing_runs_are_marked),
                                       scratch_test(open_instances_are_marked),
                                       scratch_test(rows_follow_the_parameters),
                                       scratch_test(names_stay_text),
                                       scratch_test(a_damaged_row_is_named)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
