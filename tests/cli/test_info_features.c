/* `spanset info` with --features, and on networks. */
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

/* With a loop, an arc opposed to two parallel ones, and a capacity that stands for no limit. */
#define NETWORK                                                                                    \
    "p min 4 6\nn 1 4\nn 2 0.5\nn 4 -3\na 1 2 0 5 2\na 1 2 1 7.5 -3\na 2 1 0 -1 9\n"               \
    "a 3 3 -2 0 1\na 2 4 0 4 0.25\na 1 3 3 2 1\n"

static void a_network_is_described_as_one(void **state) {
    (void)state;
    static const char *const fields[][2] = {{"problem", "mincost"},
                                            {"sources", "2"},
                                            {"sinks", "1"},
                                            {"total_supply", "4.5"},
                                            {"total_demand", "3"},
                                            {"min_cost", "-3"},
                                            {"max_cost", "9"},
                                            {"min_capacity", "0"},
                                            {"max_capacity", "7.5"},
                                            {"min_lower_capacity", "-2"},
                                            {"max_lower_capacity", "3"},
                                            {"unlimited_arcs", "2"},
                                            {"loops", "1"},
                                            {"parallel_arcs", "1"},
                                            {"edges", "6"},
                                            {"leaves", "2"},
                                            {"mst_weight", "-1.75"}};
    put_file("n.min", NETWORK);
    const char *json = run_ok("spanset info n.min --json");
    for (size_t index = 0; index < COUNT_OF(fields); index++) {
        assert_string_equal(json_field(json, fields[index][0]), fields[index][1]);
    }
    assert_string_equal(run_ok("spanset info n.min"),
                        formatted("format       dimacs\n"
                                  "vertices     4\n"
                                  "arcs         6; loops: 1, parallel: 1\n"
                                  "problem      mincost (minimum cost flow)\n"
                                  "sources      2, with a total supply of 4.5\n"
                                  "sinks        1, with a total demand of 3\n"
                                  "costs        -3 to 9\n"
                                  "capacities   0 to 7.5; arcs without a limit: 2\n"
                                  "lower limits -2 to 3\n"
                                  "fingerprint  %s\n"
                                  "network fingerprint  %s\n",
                                  json_field(json, "fingerprint"),
                                  json_field(json, "network_fingerprint")));
    assert_contains(run_ok("spanset solve n.min --certificate c >out; cat c"),
                    json_field(json, "network_fingerprint"));
    const char *features = run_ok("spanset info n.min --features");
    assert_contains(features, "MST weight   -1.75\n");
    assert_contains(features, "lower bounds mbv 0, mds 0, ml 2, dcmst -1.75 (trivial)\n");
}

static void a_network_shows_only_the_numbers_that_it_has(void **state) {
    (void)state;
    put_file("n.max", "p max 3 2\nn 1 s\nn 3 t\na 1 2 4\na 2 3 6\n");
    assert_contains(run_ok("spanset info n.max"),
                    "sources      1\nsinks        1\n"
                    "costs        none\ncapacities   4 to 6; arcs without a limit: 0\nfingerprint");
    assert_string_equal(json_field(run_ok("spanset info n.max --json"), "total_supply"), "null");
    put_file("n.asn", "p asn 3 2\nn 1\na 1 2 4\na 1 3 6\n");
    assert_contains(run_ok("spanset info n.asn"), "sinks        2, with a total demand of 2\n");
    put_file("huge.min", "p min 3 0\nn 1 18446744073709551615\nn 2 2\n");
    const char *json = run_ok("spanset info huge.min --json");
    assert_contains(json, "\"total_supply\": 18446744073709551617,");
    assert_contains(json, "\"min_capacity\": null,");
    put_file("paths.gr", "p sp 2 1\na 1 2 4\n");
    assert_lacks(run_ok("spanset info paths.gr"), "network");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        scratch_test(features_are_added_to_what_info_prints),
        scratch_test(a_disconnected_graph_has_no_trivial_bound),
        scratch_test(the_isohash_outlasts_formats_and_renumbering),
        scratch_test(a_network_is_described_as_one),
        scratch_test(a_network_shows_only_the_numbers_that_it_has),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
