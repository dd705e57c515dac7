#include "support/support.h"

#include "base/hash.h"
#include "dataset/manifest/manifest.h"

#include <spanset/problem.h>

#include <stdlib.h>
#include <string.h>

#define HEAD "spanset: 1\nname: study\n"
#define ONE_SET HEAD "sets:\n  - "
#define HASH "0123456789abcdef0123456789abcdef0123456789abcdef0123456789abcdef"

static spanset_manifest *parse(const char *text) {
    spanset_error error;
    spanset_manifest *manifest = NULL;
    assert_ok(manifest_parse(text, strlen(text), "m.yaml", &manifest, &error));
    return manifest;
}

static void assert_refused(const char *text, const char *message) {
    spanset_error error;
    spanset_manifest *manifest = NULL;
    assert_fails(manifest_parse(text, strlen(text), "m.yaml", &manifest, &error), SPANSET_BAD_INPUT,
                 message);
    assert_null(manifest);
}

static void assert_names(const char *set, const char *expected) {
    spanset_manifest *manifest = parse(formatted(ONE_SET "%s\n", set));
    const char *names = manifest->instances[0].recipe.name;
    for (size_t index = 1; index < manifest->instance_count; index++) {
        names = formatted("%s %s", names, manifest->instances[index].recipe.name);
    }
    assert_string_equal(names, expected);
    spanset_manifest_free(manifest);
}

static int64_t seed_of(const char *text, const char *name) {
    spanset_manifest *manifest = parse(text);
    const size_t index = name_index_find(&manifest->names, name);
    assert_true(index != NAME_NOT_FOUND);
    const int64_t seed = manifest->instances[index].recipe.seed;
    spanset_manifest_free(manifest);
    return seed;
}

static void grids_multiply_out_in_the_order_written(void **state) {
    (void)state;
    assert_names("{family: random, params: {n: [9, 8], density: [1.50, 2]}}",
                 "random-n9-density1.5-r1 random-n9-density2-r1 random-n8-density1.5-r1 "
                 "random-n8-density2-r1");
    assert_names("{family: random, params: {n: 9, m: 9, connect: attach}, replicates: 2}",
                 "random-n9-m9-attach-r1 random-n9-m9-attach-r2");
    assert_names("{family: type2, params: {n: 8}, seed: [7, 9]}", "type2-n8-s7 type2-n8-s9");
}

static void ranges_are_exact_and_include_both_ends(void **state) {
    (void)state;
    assert_names("{family: type2, params: {n: [10..14 by 2, 20]}, name: 'g{n}'}",
                 "g10 g12 g14 g20");
    assert_names("{family: type2, params: {n: {from: 10, to: 25, step: 10}}, name: 'g{n:3}'}",
                 "g010 g020");
    assert_names("{family: random, params: {n: 50, density: 0.1..0.3 by 0.1}, name: 'd{density}'}",
                 "d0.1 d0.2 d0.3");
}

static void formulas_are_exact(void **state) {
    (void)state;
    static const char *const cases[][2] = {{"1 + 2 * 3 - 4", "3"},
                                           {"10 - 4 - 3", "3"},
                                           {"(1/3) * 3", "1"},
                                           {"0.1 + 0.2", "0.3"},
                                           {"-7 % 3", "2"},
                                           {"-2^2 * 3", "-12"},
                                           {"2^3^2", "512"},
                                           {"n^-1", "0.1"},
                                           {"(-1)^999999999999", "-1"},
                                           {"floor(-1/2)", "-1"},
                                           {"ceil(sqrt(n))", "4"},
                                           {"floor(sqrt(n + 6))", "4"},
                                           {"min(n, 3, 5)", "3"},
                                           {"max(2*n, vertices)", "20"}};
    for (size_t index = 0; index < COUNT_OF(cases); index++) {
        assert_names(formatted("{family: type2, params: {n: 10}, name: 'g{%s}'}", cases[index][0]),
                     formatted("g%s", cases[index][1]));
    }
    assert_names("{family: random, vars: {k: 1..2}, params: {m: n + k, n: 10*k}, seed: m + 1}",
                 "random-n10-m11-s12 random-n20-m22-s23");
}

static void explicit_instances_override_their_set(void **state) {
    (void)state;
    assert_names("{family: type2, params: {n: 8}, instances: [{name: a}, {n: [10, 12], seed: 3}]}",
                 "a type2-n10-s3 type2-n12-s3");
    assert_names("{family: type2, params: {n: 8}, columns: [name, n, seed],"
                 " instances: [[a, 10, 1], [~, 12], [~, ~, 5]]}",
                 "a type2-n12-r1 type2-n8-s5");
}

static void exclusions_may_cover_impossible_cells(void **state) {
    (void)state;
    assert_names("{family: random, params: {n: [5, 40], density: [1, 10, 15]},"
                 " exclude: [{n: 5, density: 10..15}], name: 'g{n}-{density}'}",
                 "g5-1 g40-1 g40-10 g40-15");
}

static void sets_share_keys_through_anchors(void **state) {
    (void)state;
    assert_names("&first {family: type2, params: {n: 8}}\n  - {<<: *first, params: {n: 10}}",
                 "type2-n8-r1 type2-n10-r1");
}

static void seeds_follow_the_documented_rule(void **state) {
    (void)state;
    static const char rule[] = "spanset 1|2014|random|n=100 density=1.5 connect=attach|2";
    spanset_error error;
    char hash[SPANSET_HASH_TEXT_SIZE];
    assert_ok(hash_bytes(rule, strlen(rule), hash, &error));
    hash[16] = '\0';
    assert_int_equal(seed_of(HEAD "seed: 2014\nsets: [{family: random, replicates: 2, params:"
                                  " {connect: attach, density: 1.50, n: 1e2, rng: pcg}}]",
                             "random-n100-density1.5-attach-r2"),
                     1 + strtoull(hash, NULL, 16) % (UINT64_C(1) << 48));
}

static void other_sets_and_values_change_no_seed(void **state) {
    (void)state;
    assert_int_equal(
        seed_of(ONE_SET "{family: type2, params: {n: 50}, replicates: 2}", "type2-n50-r2"),
        seed_of(ONE_SET "{family: type1, params: {n: 20}}\n"
                        "  - {family: type2, params: {n: [8, 50]}, replicates: 5, format: csv}",
                "type2-n50-r2"));
}

static void a_set_overrides_what_to_certify_key_by_key(void **state) {
    (void)state;
    spanset_manifest *manifest =
        parse(ONE_SET "{family: sym, params: {n: 8}, certify: {time_limit: 2m}}\n"
                      "certify: {problems: [ml, dcmst], bounds: [own, 3..4]}");
    const certify_plan *plan = &manifest->sets[0].certify;
    assert_int_equal(plan->problems, 1U << SPANSET_ML | 1U << SPANSET_DCMST);
    assert_int_equal(plan->bound_count, 3);
    assert_int_equal(plan->bounds[2], 4);
    assert_true(plan->time_limit == 120);
    spanset_manifest_free(manifest);
}

static void identifiers_are_stored_bare(void **state) {
    (void)state;
    spanset_manifest *manifest =
        parse(ONE_SET "import: {path: a/b.tsp.gz, sha256: " HASH "}\n"
                      "doi: https://doi.org/10.1000/182\n"
                      "authors: [A, {name: B, orcid: 'https://orcid.org/0000-0002-1825-0097'}]");
    assert_string_equal(manifest->doi, "10.1000/182");
    assert_string_equal(manifest->authors[1].orcid, "0000-0002-1825-0097");
    assert_string_equal(manifest->instances[0].recipe.name, "b");
    spanset_manifest_free(manifest);
}

static void any_editor_may_have_saved_it(void **state) {
    (void)state;
    static const char *const texts[] = {
        "\xEF\xBB\xBFspanset: 1\r\nname: a\r\nsets:\r\n- family: type2\r\n  params: {n: 8}\r\n",
        "spanset: 1\rname: a\rtitle: caf\xE9\rsets:\r- family: type2\r  params: {n: 8}",
        "spanset: 1\nname: a\nsets:\n\t- family: type2\n\t  params:\n\t\t\tn: 8\n",
        "---\nSpanset: '1'\nName: a\nSets: [{Family: Type2, Params: {N: \"8\"}}]\n---\n",
        "{\"spanset\": 1.0, \"name\": \"a\", \"sets\": {family: type2, params: {\"n\":8}}}"};
    const int64_t seed = seed_of(ONE_SET "{family: type2, params: {n: 8}}", "type2-n8-r1");
    for (size_t index = 0; index < COUNT_OF(texts); index++) {
        assert_int_equal(seed_of(texts[index], "type2-n8-r1"), seed);
    }
}

static void mistakes_are_named_with_their_line(void **state) {
    (void)state;
    static const char *const cases[][2] = {
        {"", "m.yaml:1: the manifest is empty"},
        {"spanset: 2\nnovelty: 1", "m.yaml:1: this release reads manifests of version 1"},
        {HEAD "sedd: 1", "m.yaml:3: unknown key 'sedd' in the manifest; did you mean 'seed'?"},
        {HEAD "name: again", "m.yaml:3: 'name' was already given on line 2"},
        {HEAD "seed: many", "m.yaml:3: "},
        {HEAD "sets: [", "m.yaml:4: "},
        {"```yaml\n" HEAD, "m.yaml:1: this is a Markdown fence"},
        {"spanset:\xC2\xA0"
         "1\nname: a",
         "m.yaml:1: this line holds a no-break space"},
        {HEAD "title: a\xC2\xA0z\nsets:\n\xC2\xA0 - family: type2",
         "m.yaml:5: this line holds a no-"},
        {HEAD "sets: []", "m.yaml:3: 'sets' is empty"},
        {HEAD "date: 2023-02-29", "m.yaml:3: '2023-02-29' is no date"},
        {HEAD "authors: [{name: A, orcid: 0000-0002-1825-0098}]", "is no ORCID iD"},
        {HEAD "format: dimcas", "did you mean 'dimacs'?"},
        {HEAD "certify: {problems: [mbv], bounds: 3}", "only dcmst takes bounds"},
        {HEAD "certify: {time_limit: -1}", "m.yaml:3: time_limit must be"},
        {"spanset: 1\nname: ../up", "m.yaml:2: the name '../up' is not safe"},
        {ONE_SET "family: randm", "did you mean 'random'?"},
        {ONE_SET "{family: type2, n: 8}", "move it into 'params"},
        {ONE_SET "{family: random, params: {n: 9, densty: 1}}", "did you mean 'density'?"},
        {ONE_SET "family: type2\n    params: {n: [8, 9]}", "m.yaml:5: "},
        {ONE_SET "{family: random, params: {n: 5, m: 11}}", "(in random n=5 m=11)"},
        {ONE_SET "{family: type2, params: {n: 9..8}}", "a range must run upwards"},
        {ONE_SET "{family: type2, params: {n: 1...8}}", "is no range"},
        {ONE_SET "{family: type2, params: {n: [8, 8]}}", "two instances are named"},
        {ONE_SET "{family: type2, params: {n: 8}, instances: [{name: a}, {name: A}]}", "named 'A'"},
        {ONE_SET "{family: type2, params: {n: 8}, name: a/b}", "not safe as a file name"},
        {ONE_SET "{family: type2, params: {n: 8}, seed: 1, replicates: 2}", "all be one graph"},
        {ONE_SET "{family: type2, params: {n: 8}, exclude: {n: 10}}", "matches no instance"},
        {ONE_SET "{family: random, params: {n: m, m: n}}", "depends on itself"},
        {ONE_SET "{family: type2, params: {n: 8/0}}", "divides by zero"},
        {ONE_SET "{family: type2, params: {n: 8/3}}", "gives no exact decimal"},
        {ONE_SET "{family: type2, params: {n: 9999999999*9999999999}}", "beyond 64 bits"},
        {ONE_SET "family: random\n    params:\n      n: 9\n      density: 1,5", "m.yaml:7: '1,5'"},
        {ONE_SET "import: {path: a.tsp, sha256: abc}", "sha256 must be the 64 digits"},
    };
    for (size_t index = 0; index < COUNT_OF(cases); index++) {
        assert_refused(cases[index][0], cases[index][1]);
    }
}

static void limits_are_named(void **state) {
    (void)state;
    const char *bomb = HEAD "a0: &a0 [x, x, x, x, x, x, x, x, x, x]\n";
    for (int level = 1; level < 10; level++) {
        bomb = formatted("%sa%d: &a%d [", bomb, level, level);
        for (int copy = 0; copy < 10; copy++) {
            bomb = formatted("%s*a%d%s", bomb, level - 1, copy < 9 ? ", " : "]\n");
        }
    }
    assert_refused(bomb, "limit of 1000000 values");
    const char *echoes = formatted(HEAD "title: &text %0100000d\nkeywords: [", 0);
    assert_refused(formatted("%s%s]", echoes, run_ok("yes '*text,' | head -n 400 | tr -d '\\n'")),
                   "limit of 1000000 values");
    assert_refused(HEAD "sets: &self [*self]", "has no finished anchor");
    assert_refused(HEAD "sets: [[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[", "nesting limit of 32");
    assert_refused(ONE_SET "{family: random, params: {n: 1..100000, m: 1..100000}}",
                   "limit of 1000000 instances");
    assert_refused(ONE_SET "{family: type2, params: {n: 8}, replicates: 9000000000000000000}",
                   "limit of 1000000 instances");
    assert_refused(ONE_SET "{family: type2, params: {n: 2..4000000000}}", "limit of 1000000");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(grids_multiply_out_in_the_order_written),
        cmocka_unit_test(ranges_are_exact_and_include_both_ends),
        cmocka_unit_test(formulas_are_exact),
        cmocka_unit_test(explicit_instances_override_their_set),
        cmocka_unit_test(exclusions_may_cover_impossible_cells),
        cmocka_unit_test(sets_share_keys_through_anchors),
        cmocka_unit_test(seeds_follow_the_documented_rule),
        cmocka_unit_test(other_sets_and_values_change_no_seed),
        cmocka_unit_test(a_set_overrides_what_to_certify_key_by_key),
        cmocka_unit_test(identifiers_are_stored_bare),
        cmocka_unit_test(any_editor_may_have_saved_it),
        cmocka_unit_test(mistakes_are_named_with_their_line),
        cmocka_unit_test(limits_are_named),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
