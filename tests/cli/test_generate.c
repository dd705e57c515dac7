#include "support/support.h"

#include "base/memory.h"

#include <spanset/generate.h>

#include <string.h>

static void every_example_works_and_every_key_is_documented(void **state) {
    (void)state;
    const char *manual = get_file(source_path("docs/families.md"));
    for (size_t index = 0; index < spanset_family_count(); index++) {
        const spanset_family *family = spanset_family_at(index);
        assert_contains(run_ok("spanset generate %s %s | head -1", family->name, family->example),
                        "p ");
        assert_contains(manual, formatted("`%s`", family->name));
        for (size_t key = 0; key < family->key_count; key++) {
            assert_contains(manual, formatted("`%s`", family->keys[key].name));
        }
    }
    assert_contains(run_ok("spanset generate netgen --help"), "tsources");
}

static void a_chosen_seed_is_reported_and_repeats_the_graph(void **state) {
    (void)state;
    const run_result first = run_shell("spanset generate type2 n=30");
    assert_contains(first.err, "seed=");
    assert_string_equal(first.out,
                        run_ok("spanset generate type2 n=30 %s", strstr(first.err, "seed=")));
}

static void the_files_name_picks_its_format(void **state) {
    (void)state;
    run_ok("spanset generate type1 n=20 seed=1 -o g.csv.gz && gzip -t g.csv.gz");
    assert_string_equal(get_file("g.csv.gz"),
                        run_ok("spanset generate type1 n=20 seed=1 --to csv"));
}

static void each_kind_of_network_has_its_problem_line(void **state) {
    (void)state;
    static const char *const rows[][2] = {
        {"", "p min 50 200\n"},          {"kind=max", "p max 50 200\n"},
        {"maxcost=1", "p max 50 200\n"}, {"kind=asn", "p asn 50 200\n"},
        {"output=graph", "p edge 50 "},  {"connect=attach", "p edge 50 "}};
    for (size_t row = 0; row < COUNT_OF(rows); row++) {
        assert_contains(run_ok("spanset generate netgen n=50 density=4 seed=1 %s", rows[row][0]),
                        rows[row][1]);
    }
}

static void glpk_finds_a_flow_in_netgens_networks(void **state) {
    (void)state;
    static const char *const rows[] = {
        "n=20 m=60", "n=300 density=1.5 sources=9 sinks=40 maxcap=3",
        "n=100 density=5 sources=50 sinks=50 supply=77",
        "n=200 density=3 sources=20 tsources=5 hicost=50 capacitated=40"};
    if (run_shell("command -v glpsol").status != 0) {
        print_message("skipped: glpsol is not installed\n");
        skip();
    }
    for (size_t seed = 0; seed < 2 * COUNT_OF(rows); seed++) {
        assert_contains(run_ok("spanset generate netgen %s seed=%zu >flow && glpsol --mincost flow "
                               "-o report && cat report",
                               rows[seed % COUNT_OF(rows)], seed),
                        "Status:     OPTIMAL");
    }
}

static void bad_settings_are_named_and_write_nothing(void **state) {
    (void)state;
    static const char *const rows[][2] = {{"tpye2 n=10", "type2"},
                                          {"type2 n=11", "n must be even"},
                                          {"type2 10", "="},
                                          {"de n=9 --to dimcas", "dimacs"}};
    for (size_t row = 0; row < COUNT_OF(rows); row++) {
        run_fails(2, rows[row][1], "spanset generate %s -o g.dimacs", rows[row][0]);
    }
    assert_string_equal(run_ok("ls -A"), "");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        scratch_test(every_example_works_and_every_key_is_documented),
        scratch_test(a_chosen_seed_is_reported_and_repeats_the_graph),
        scratch_test(the_files_name_picks_its_format),
        scratch_test(each_kind_of_network_has_its_problem_line),
        scratch_test(glpk_finds_a_flow_in_netgens_networks),
        scratch_test(bad_settings_are_named_and_write_nothing),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
