#include "small_study.h"

#define CERTIFICATE(name) "certificates/" name ".cert.gz"
#define FIRST_CERTIFICATE CERTIFICATE(FIRST_INSTANCE ".ml")

static void a_sound_dataset_verifies_and_is_not_touched(void **state) {
    (void)state;
    make_study("d", false);
    assert_contains(run_ok("spanset verify d"), "0 certificates; 18 still to certify");
    run_ok("spanset certify d && cp -r d before");
    const char *json = run_ok("spanset verify d/ --regenerate --json");
    assert_string_equal(json_field(json, "closed"), "18");
    assert_string_equal(json_field(json, "faults"), "[]");
    assert_same_datasets("before", "d");
    run_ok("chmod -R a-w d && spanset verify d; status=$?; chmod -R u+w d; exit $status");
    run_fails(2, "no such dataset", "spanset verify nowhere");
    run_fails(2, "this is no dataset", "spanset verify d/instances");
}

static void every_damage_is_named(void **state) {
    (void)state;
    make_study("sound", true);
    const char *instance = instance_file("sound", FIRST_INSTANCE) + sizeof "sound";
    const char *const cases[][2] = {
        {formatted("rm %s", instance), formatted("%s: the instance is missing", instance)},
        {formatted("truncate -s -5 %s", instance), instance},
        {formatted("echo c | gzip >> %s", instance), "differ in sha256"},
        {formatted("cp %s instances/extra.col.gz", instance), "extra.col.gz: this file is no part"},
        {"rm " FIRST_CERTIFICATE, FIRST_CERTIFICATE ": the certificate is missing"},
        {"truncate -s -5 " FIRST_CERTIFICATE, FIRST_CERTIFICATE},
        {"cp " CERTIFICATE("type2-n20-r1.ml") " " FIRST_CERTIFICATE, FIRST_CERTIFICATE},
        {"cp " CERTIFICATE(FIRST_INSTANCE ".mbv") " " FIRST_CERTIFICATE, "certificate is for mbv"},
        {"cp " FIRST_CERTIFICATE " " CERTIFICATE("gone.ml"), "gone.ml.cert.gz: this file is no"},
        {"sed -i '2s/optimal.*/optimal,77,77,4,/' results.csv",
         FIRST_INSTANCE " for mbv (optimal, "},
        {"sed -i '2s/optimal/feasible/' results.csv", FIRST_INSTANCE " for mbv contradicts itself"},
        {"sed -i 2d results.csv", FIRST_INSTANCE " for mbv (missing)"},
        {"sed -i 2p results.csv", "results.csv:3: " FIRST_INSTANCE " has a second row"},
        {"echo gone,ml,,optimal,2,2,6, >> results.csv",
         "results.csv:20: there is no instance 'gone'"},
        {"echo cut,short >> results.csv", "results.csv:20: "},
        {"sed -i 2d instances.csv", "the row of " FIRST_INSTANCE " is missing"},
        {"sed -i 2p instances.csv", "instances.csv:3: " FIRST_INSTANCE " has a second row"},
        {"sed -i '2s/,10,/,11,/' instances.csv", "differ in vertices"},
        {"sed -i '2s/,,/,identical,/' instances.csv", "another value of fidelity"},
        {"sed -i '2s|,instances/|,../|' instances.csv", "instances.csv:2: the file of"},
        {"rm instances.csv", "instances.csv: it is missing"},
        {"echo 'seed: 5' >> manifest.yaml", FIRST_INSTANCE " another value of seed"},
        {"echo nonsense >> manifest.yaml", "manifest.yaml:"},
        {"rm manifest.yaml", "manifest.yaml: it is missing"},
    };
    for (size_t index = 0; index < sizeof cases / sizeof cases[0]; index++) {
        run_fails(1, cases[index][1],
                  "rm -rf d && cp -r sound d && (cd d && %s) && spanset verify d", cases[index][0]);
    }
}

static void all_faults_are_named_in_a_fixed_order(void **state) {
    (void)state;
    make_study("d", true);
    run_ok("rm d/certificates/*.ml.cert.gz");
    const run_result one = run_shell("spanset verify d -j 1");
    assert_contains(one.err, "does not verify: 6 faults");
    assert_string_equal(one.err, run_shell("spanset verify d -j 3").err);
    assert_contains(json_field(run_shell("spanset verify d --json").out, "faults"), "n20-r3.ml");
}

/* The forged file agrees with its row, and the row with the manifest. */
static void only_regenerating_shows_a_thorough_forgery(void **state) {
    (void)state;
    make_study("d", false);
    const char *file = instance_file("d", FIRST_INSTANCE);
    run_ok("echo c forged | gzip >> %s", file);
    edit_file("d/instances.csv",
              formatted("2s/gz,[0-9a-f]+/gz,%.64s/", run_ok("gzip -dc %s | sha256sum", file)));
    run_ok("spanset verify d");
    run_fails(1, "the manifest makes other bytes", "spanset verify d --regenerate");
}

static void tables_saved_by_a_spreadsheet_still_verify(void **state) {
    (void)state;
    make_study("d", true);
    run_ok("sed -i 's/,/;/g; s/$/\\r/; 1s/^/\\xef\\xbb\\xbf/' d/instances.csv d/results.csv");
    assert_contains(run_ok("spanset verify d"), "6 instances and 18 certificates");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        scratch_test(a_sound_dataset_verifies_and_is_not_touched),
        scratch_test(every_damage_is_named),
        scratch_test(all_faults_are_named_in_a_fixed_order),
        scratch_test(only_regenerating_shows_a_thorough_forgery),
        scratch_test(tables_saved_by_a_spreadsheet_still_verify),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
