/* The certificates that come with a build. */
#include "base/memory.h"
#include "cli/small_study.h"

#define PACK "data/datasets/study/certificates.tar.xz"
#define BUILD "SPANSET_DATA=data spanset build study.yaml -o d"
#define RENEW "/usr/bin/python3 -I '%s' source data/datasets/study"
#define LAST_CERTIFICATE "source/certificates/type2-n20-r3.ml.cert"

static const char *proofs_of(const char *arguments) {
    return json_field(run_ok("spanset build %s --json", arguments), "proofs");
}

static void a_bundled_set_is_proved_at_once(void **state) {
    (void)state;
    assert_string_equal(proofs_of("demo -o d"), "54");
    assert_string_equal(get_file("d/results.csv"),
                        get_file(source_path("datasets/demo/results.csv")));
    assert_contains(run_ok("spanset verify d"), "18 instances and 54 certificates\n");
    assert_string_equal(json_field(run_ok("spanset certify d --json"), "solved"), "0");
    assert_string_equal(proofs_of("demo -o d"), "0");

    run_ok("cp -r d before && rm d/results.csv d/certificates/type2-n50-r1.ml.cert.gz && "
           "echo false >d/certificates/type2-n50-r2.ml.cert.gz");
    assert_string_equal(proofs_of("demo -o d"), "2");
    assert_same_datasets("before", "d");

    assert_string_equal(proofs_of("demo --no-proofs -o bare"), "0");
    assert_false(path_exists("bare/certificates") || path_exists("bare/results.csv"));
    assert_string_equal(run_ok("for i in 1 2 3; do spanset build demo -o parts --shard $i/3 >&2 || "
                               "echo failed & done; wait"),
                        "");
    assert_same_datasets("before", "parts");
}

static void a_copy_gets_the_proofs_of_its_own_tasks(void **state) {
    (void)state;
    put_study("format: graphml\ncertify: {problems: [mds]}\n",
              "  - {family: type1, params: {n: 20, i: 1, rng: original}, seed: [211, 212]}\n");
    assert_string_equal(proofs_of("study.yaml -o d"), "1");
    assert_contains(run_ok("spanset verify d"), "1 certificate; 1 still to certify");
    assert_contains(run_ok("spanset import d/instances -o e >&2 && spanset verify e"),
                    "3 certificates");
}

static void renew(void) {
    run_ok(RENEW, source_path("tools/renew_records.py"));
}

static void assert_refused(const char *message) {
    run_ok("rm -rf d");
    run_fails(1, message, BUILD);
    assert_false(path_exists("d/certificates") || path_exists("d/results.csv"));
}

static void a_damaged_or_forged_pack_stores_nothing(void **state) {
    (void)state;
    make_study("source", true);
    run_ok("mkdir -p data/manifests && cp -r source sound");
    renew();
    assert_contains(run_ok(BUILD " && cp " PACK " pack"), "18 certificates checked and stored");

    size_t size = 0;
    const char *pack = get_bytes("pack", &size);
    for (size_t place = 0; place < size; place += place + 40 < size ? size / 9 : 8) {
        put_bytes(PACK, pack, place);
        assert_refused("certificates.tar.xz");
        run_ok("{ printf '\\%o'; tail -c +%zu pack; } >>" PACK, (unsigned char)pack[place] ^ 4U,
               place + 2);
        assert_refused("certificates.tar.xz");
    }
    static const char *const forgeries[][2] = {
        {"s/^value .*/value 1/", "type2-n20-r3.ml.cert.gz:4: the tree's value is"},
        {"/^lower-bound/,$c end", "it proves less"},
        {"s/^fingerprint [^0]/fingerprint 0/; t; s/^fingerprint 0/fingerprint 1/",
         "for another graph"}};
    for (size_t index = 0; index < COUNT_OF(forgeries); index++) {
        run_ok(
            "zcat sound/certificates/type2-n20-r3.ml.cert.gz | sed '%s' | gzip >" LAST_CERTIFICATE
            ".gz",
            forgeries[index][0]);
        renew();
        assert_refused(forgeries[index][1]);
    }
    run_ok("sed -i '$d' source/results.csv");
    run_fails(1, "source lacks 1 of the results", RENEW, source_path("tools/renew_records.py"));
    run_ok("rm data/datasets/study/results.csv");
    renew();
    run_ok("cp sound/results.csv data/datasets/study");
    assert_refused("the certificate is missing; the bundled proofs are refused");
    run_ok(BUILD " --no-proofs && rm " PACK);
    run_fails(0, "certificates.tar.xz: it is missing", BUILD);
}

int main(void) {
    const struct CMUnitTest tests[] = {scratch_test(a_bundled_set_is_proved_at_once),
                                       scratch_test(a_copy_gets_the_proofs_of_its_own_tasks),
                                       scratch_test(a_damaged_or_forged_pack_stores_nothing)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
