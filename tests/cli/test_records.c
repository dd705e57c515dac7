/* The recorded results: beside the published values, and beside what the solver finds today. */
#include "base/memory.h"
#include "support/support.h"

static const char *results_of(const char *manifest) {
    return source_path(formatted("datasets/%s/results.csv", manifest));
}

static void the_stored_demo_verifies_and_is_proved_again(void **state) {
    (void)state;
    run_ok("cp -R '%s' stored && spanset verify stored --regenerate", source_path("datasets/demo"));
    run_ok("spanset build demo --no-proofs -o demo && spanset certify demo --time-limit 0");
    assert_string_equal(run_ok("cut -d, -f1-6 demo/results.csv"),
                        run_ok("cut -d, -f1-6 stored/results.csv"));
    assert_string_equal(run_ok("grep -c ,optimal, demo/results.csv"), "54\n");
}

static void every_instance_has_a_tree_and_a_bound_on_record(void **state) {
    (void)state;
    static const char *const manifests[] = {"andrade-2006", "carrabs-2013", "cerrone-2014",
                                            "cerulli-2005", "cunha-2007",   "krishnamoorthy-2001",
                                            "or-library",   "sundar-2012",  "wamiliana-2013"};
    for (size_t index = 0; index < COUNT_OF(manifests); index++) {
        assert_string_equal(
            run_ok("awk -F, 'NR == FNR {seen[$1]; if ($5 == \"\" || $6 == \"\") print; next} !($1 "
                   "in seen)' '%s' '%s'",
                   results_of(manifests[index]),
                   source_path(formatted("datasets/%s/instances.csv", manifests[index]))),
            "");
    }
}

/* Cerrone, Cerulli and Raiconi (2014), Tables 1 to 3, wherever they solved all 25 graphs. */
static void type1_means_are_the_published_ones(void **state) {
    (void)state;
    static const char *const means[] = {
        "mbv 150 22.80",  "mbv 160 25.04",  "mbv 180 29.08",  "mbv 190 32.12",  "mbv 250 44.60",
        "mbv 300 57.36",  "mbv 400 81.84",  "mds 150 96.92",  "mds 160 106.52", "mds 180 124.56",
        "mds 190 135.60", "mds 200 140.32", "mds 250 190.12", "mds 400 343.96", "ml 150 50.40",
        "ml 160 55.12",   "ml 170 58.20",   "ml 180 64.60",   "ml 190 70.36",   "ml 200 72.80",
        "ml 250 97.68",   "ml 300 123.36",  "ml 350 146.00",  "ml 400 174.52",  "ml 450 197.64",
        "ml 500 226.44",  "ml 1000 595.00"};
    const char *ours =
        run_ok("LC_ALL=C awk -F '[,_]' '/^Spd.*optimal/ {sum[$6 \" \" $3] += $9} "
               "END {for (cell in sum) printf \"%%s %%.2f\\n\", cell, sum[cell] / 25}' '%s'",
               results_of("cerrone-2014"));
    for (size_t index = 0; index < COUNT_OF(means); index++) {
        assert_contains(ours, means[index]);
    }
}

static void type1_optima_are_the_published_ones(void **state) {
    (void)state;
    assert_string_equal(run_ok("awk -F '[,\\t]' 'NR == FNR {known[$1] = $2; next} "
                               "$2 == \"mbv\" && $4 == \"optimal\" && $5 == known[$1] {equal++} "
                               "END {print equal}' '%s' '%s'",
                               shared_path_or_skip("reference/carrabs-mbv.tsv"),
                               results_of("carrabs-2013")),
                        "400\n");
}

/* The files' own values that were proved are confirmed, and those from heuristics never beaten. */
static void or_library_records_settle_the_published_values(void **state) {
    (void)state;
    assert_string_equal(
        run_ok("awk -F '[,\\t]' 'NR == FNR {value[$1, $2] = $3; proven[$1, $2] = $4; next} "
               "$4 == \"optimal\" {if ($5 == value[$1, $3]) equal++; "
               "else if ($5 < value[$1, $3] && proven[$1, $3] == \"no\") better++} "
               "END {print equal, better}' '%s' '%s'",
               shared_path_or_skip("reference/dcmst/orlib-published.tsv"),
               results_of("or-library")),
        "467 33\n");
}

static void published_files_are_looked_up_and_checked(void **state) {
    (void)state;
    const char *graph = shared_path_or_skip("reference/carrabs/Spd_RF2_1000_1191_6147.txt");
    const char *folder = shared_path_or_skip("reference/dcmst/orlib");
    assert_string_equal(
        run_ok("spanset convert '%s' g.graphml && for file in '%s' g.graphml; do "
               "spanset query $file -p mbv --columns status,value --to csv --limit 1;"
               " done",
               graph, graph),
        "status,value\noptimal,250\nstatus,value\noptimal,250\n");
    run_ok("cp -R '%s' files && spanset query files/crd105 --bound 2 --certificate c", folder);
    assert_string_equal(json_field(run_ok("spanset check files/crd105 c --json"), "value"), "7075");
    assert_contains(run_ok("cp '%s' files && spanset build files/manifest.yaml -o d && "
                           "spanset verify d && spanset diff or-library d",
                           source_path("datasets/or-library/manifest.yaml")),
                    "125 instances and 500 certificates\n");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        scratch_test(the_stored_demo_verifies_and_is_proved_again),
        scratch_test(every_instance_has_a_tree_and_a_bound_on_record),
        scratch_test(type1_means_are_the_published_ones),
        scratch_test(type1_optima_are_the_published_ones),
        scratch_test(or_library_records_settle_the_published_values),
        scratch_test(published_files_are_looked_up_and_checked),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
