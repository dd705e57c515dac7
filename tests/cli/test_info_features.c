/* `spanset info --features`. */
#include "base/memory.h"
#include "support/support.h"

#include <string.h>

/* A triangle with two leaves at one corner, and a path of two edges at another. */
#define KITE "1 2 1.5\n2 3 2\n1 3 4\n1 4 1\n1 5 1\n2 6 1\n6 7 1\n"

static void features_are_added_to_what_info_prints(void **state) {
    (void)state;
    static const char *const fields[][2] = {
        {"bridges", "4"},
        {"cut_vertices", "3"},
        {"blocks", "5"},
        {"largest_block", "3"},
        {"end_blocks", "3"},
        {"forced_branches", "1"},
        {"forced_degree", "3"},
        {"vertices", "7"},
        {"trivial_bounds", "{\"mbv\":1,\"mds\":3,\"ml\":3,\"dcmst\":7.5}"}};
    put_file("kite.edges", KITE);
    const char *json = run_ok("spanset info kite.edges --features --json");
    for (size_t index = 0; index < COUNT_OF(fields); index++) {
        assert_string_equal(json_field(json, fields[index][0]), fields[index][1]);
    }
    assert_string_equal(
        run_ok("spanset info kite.edges --features"),
        formatted("%sisohash      %s\n"
                  "blocks       5, the largest of size 3; bridges: 4, end blocks: 3\n"
                  "cut vertices 3; forced branches: 1, forced degree: 3\n"
                  "lower bounds mbv 1, mds 3, ml 3, dcmst 7.5 (trivial)\n",
                  run_ok("spanset info kite.edges"), json_field(json, "isohash")));
    assert_lacks(run_ok("spanset info kite.edges --json"), "isohash");
}

static void a_disconnected_graph_has_no_trivial_bound(void **state) {
    (void)state;
    put_file("apart", "p edge 3 1\ne 1 2\n");
    assert_contains(run_ok("spanset info apart --features"), "lower bounds none");
    assert_contains(run_ok("spanset info apart --features --json"), "\"mbv\": null");
}

static const char *isohash_after(const char *command) {
    return json_field(run_ok("%s | spanset info - --features --json", command), "isohash");
}

static void the_isohash_outlasts_formats_and_renumbering(void **state) {
    (void)state;
    put_file("kite.edges", KITE);
    const char *isohash = isohash_after("cat kite.edges");
    assert_int_equal(strlen(isohash), 16);
    assert_string_equal(isohash_after("spanset convert kite.edges - --to graphml"), isohash);
    assert_string_equal(isohash_after("awk '{print 8 - $2, 8 - $1, $3}' kite.edges"), isohash);
    assert_string_equal(isohash_after("sed 's/1\\.5/15.0e-1/' kite.edges"), isohash);
    assert_string_not_equal(isohash_after("sed 's/3 4$/3 5/' kite.edges"), isohash);
    assert_string_equal(isohash_after("spanset generate crd n=80 seed=1 --to tsplib"),
                        isohash_after("spanset generate crd n=80 seed=1 --to gml"));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        scratch_test(features_are_added_to_what_info_prints),
        scratch_test(a_disconnected_graph_has_no_trivial_bound),
        scratch_test(the_isohash_outlasts_formats_and_renumbering),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
