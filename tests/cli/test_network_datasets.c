/* Datasets of networks: certifying, matching by the network fingerprint, and partial packs. */
#include "base/memory.h"
#include "cli/small_study.h"

#include <spanset/contents.h>
#include <spanset/dataset.h>

#include <stdlib.h>

/* One undirected graph, with the optima 14 and 10. */
#define TRIANGLE(capacity)                                                                         \
    "p min 3 3\nn 1 2\nn 3 -2\na 1 2 0 8 8\na 1 3 0 " capacity " 5\na 2 3 0 2 1\n"
#define RENEW "/usr/bin/python3 -I '%s' %s data/datasets/study %s"
#define BUNDLED "export SPANSET_DATA=data; "

static const char *rows_of(const char *arguments, const char *columns) {
    return run_ok("spanset query %s --columns %s --to csv | sed 1d", arguments, columns);
}

static void put_triangles(void) {
    put_file("narrow.min", TRIANGLE("1"));
    put_file("wide.min", TRIANGLE("2"));
}

static void each_network_gets_its_own_problem(void **state) {
    (void)state;
    put_file("endless.max", "p max 2 1\nn 1 s\nn 2 t\na 1 2 -1\n");
    put_file("severed.max", "p max 2 1\nn 1 s\nn 2 t\na 2 1 5\n");
    run_ok("spanset import '%s' *.max --exclude '*.tsv' -o d", fixture_path("flows"));
    const char *text = run_ok("spanset certify d");
    assert_contains(text, "12 of 12 proved optimal, infeasible or unbounded");
    assert_contains(text, "3 of 12 networks trivial");
    assert_string_equal(json_field(run_ok("spanset certify d --json"), "trivial"), "3");
    assert_contains(run_ok("spanset verify d"), "12 instances and 12 certificates\n");
    assert_string_equal(rows_of("d --where 'status = unbounded'", "instance,network,value,gap"),
                        "endless,maxflow,,\n");
    run_ok("spanset query d --columns instance,problem,value,status --to csv >found");
    assert_string_equal(
        run_ok("awk -F '[,\\t]' 'NR == FNR {got[$1] = $2 ($3 != \"\" ? $3 : $4); next}"
               "{sub(/[.].*/, \"\", $1); equal += got[$1] == $2 $3} END {print equal}' found '%s'",
               fixture_path("flows/expected.tsv")),
        "10\n");
}

static const char *tasks_of(const char *arguments) {
    return json_field(run_ok("spanset certify d %s --json", arguments), "closed");
}

static void a_problem_passes_over_those_that_cannot_pose_it(void **state) {
    (void)state;
    const char *sets = "  - {family: type2, params: {n: 10}, name: graph}\n"
                       "  - {family: genmax, params: {n: 10, m: 40}, name: max}\n"
                       "  - {family: netgen, params: {n: 20, m: 60}, name: min}\n"
                       "  - {family: netgen, params: {n: 10, m: 20, kind: asn}, name: asn}\n";
    put_study("", sets);
    run_ok("spanset build study.yaml -o d");
    assert_string_equal(tasks_of("-p assignment"), "1");
    assert_string_equal(tasks_of("-p mincost"), "2");
    assert_string_equal(tasks_of("-p maxflow"), "3");
    run_fails(2, "assignment needs a network that poses it, and min is one for mincost",
              "spanset certify d -p assignment --only min");

    put_study("certify: {problems: [maxflow]}\n", sets);
    run_fails(2, "and graph is undirected", "spanset build study.yaml -o d && spanset certify d");
    put_study("certify: {problems: [mbv]}\n", sets);
    run_ok("spanset build study.yaml -o d");
    assert_string_equal(tasks_of(""), "4");
}

static void networks_on_one_graph_are_told_apart(void **state) {
    (void)state;
    put_triangles();
    assert_string_equal(json_field(run_ok("spanset import *.min -o both --json"), "duplicates"),
                        "0");
    run_ok("mkdir n w; cp narrow.min n/g.min; cp wide.min w/g.min; for name in n w; do "
           "spanset import $name -o $name.set && spanset certify $name.set || exit 1; done");
    run_fails(1, "shares no graph", "spanset merge w.set n.set");
    run_fails(1, "for a network that", "spanset merge w.set n.set/certificates");
    run_ok("spanset certify n.set -p mbv && spanset merge both n.set");
    assert_string_equal(
        rows_of("both", "instance,problem,value,certificate"),
        "narrow,mbv,0,yes\nnarrow,mincost,14,yes\nwide,mbv,0,yes\nwide,mincost,,\n");
    assert_string_equal(rows_of("both wide.min", "instance,problem"),
                        "narrow,mbv\nwide,mbv\nwide,mincost\n");
    run_fails(0, "has the same undirected graph", "spanset query w.set narrow.min");
    assert_string_equal(run_shell("spanset diff n.set w.set").out,
                        "g: the graphs are the same, but the networks differ\n"
                        "g mbv: optimal, value 0, lower bound 0 in n.set; no result in w.set\n");
}

static void a_changed_capacity_drops_only_the_flow(void **state) {
    (void)state;
    put_study("certify: {problems: [mbv, maxflow]}\n",
              "  - {family: genmax, params: {n: 10, m: 40, maxcap: 9}, name: g, seed: 1}\n");
    run_ok("spanset build study.yaml -o d && spanset certify d");
    const char *fingerprint = rows_of("d -p mbv", "fingerprint");
    edit_file("study.yaml", "s/maxcap: 9/maxcap: 99/");
    run_ok("spanset build study.yaml -o d");
    assert_string_equal(rows_of("d -p mbv", "fingerprint"), fingerprint);
    assert_contains(run_ok("spanset verify d"), "1 certificate; 1 still to certify");
    assert_true(path_exists("d/certificates/g.mbv.cert.gz"));
}

static void merge_claims(const char *claims, const char *credit, const char *row) {
    const char *fingerprint = rows_of("d", "network_fingerprint");
    put_file("c", formatted("spanset-certificate 2\nfingerprint %sproblem maxflow\n%send\n",
                            fingerprint, claims));
    run_ok("spanset merge d c --credit %s && spanset verify d", credit);
    assert_string_equal(rows_of("d", "status,value,lower_bound,upper_bound,gap,effort,credit"),
                        row);
}

static void the_greater_flow_is_joined_with_the_lesser_cut(void **state) {
    (void)state;
    run_ok("cp '%s' g.max && spanset import g.max -o d",
           fixture_path("flows/cut_behind_full_arc.max"));
    merge_claims("upper-bound 21\nset\n1\n", "A", "unknown,,,21,,2,A\n");
    merge_claims("value 2\nflow\n2 2\n4 2\n5 2\nupper-bound 50\nset\n1\n2\n", "B",
                 "feasible,2,2,21,19,2,\"B (flow); A (bound)\"\n");
    merge_claims("value 1\nflow\n2 1\n4 1\n5 1\nupper-bound 9\nset\n1\n2\n3\n4\n", "C",
                 "feasible,2,2,9,7,5,\"B (flow); C (bound)\"\n");

    spanset_error error;
    spanset_dataset *set = NULL;
    spanset_claims claims = {.size = sizeof claims};
    assert_ok(spanset_dataset_open("d", NULL, &set, &error));
    assert_int_equal(spanset_dataset_instance_at(set, 0)->network, SPANSET_NETWORK_MAX_FLOW);
    assert_contains(get_file("c"), spanset_dataset_instance_at(set, 0)->network_fingerprint);
    assert_true(spanset_dataset_claims_at(set, 0, 0, &claims) && claims.has_upper_bound);
    assert_int_equal(claims.upper_bound.magnitude, 9);
    assert_false(spanset_dataset_claims_at(set, 0, 1, &claims));
    spanset_dataset_close(set);

    put_file("g.sol", "s 10\nf 1 3 10\nf 3 4 10\nf 4 5 10\n");
    run_fails(1, "nothing is merged", "spanset merge d g.sol");
    put_file("g.sol", "s 2.5\nf 1 3 2.5\nf 3 4 2.5\nf 4 5 2.5\n");
    run_fails(2, "a certificate cannot hold it", "spanset merge d g.sol");
    put_file("g.sol", "s 9\nf 1 3 9\nf 3 4 9\nf 4 5 9\n");
    assert_contains(
        json_field(run_shell("cp -r d e; spanset merge e g.sol --json").out, "improvements"),
        "\"upper_bound\":9");
    assert_contains(run_ok("spanset merge d g.sol"),
                    "optimal, value 9, upper bound 9 (was feasible, value 2, upper bound 9)");
    edit_file("d/results.csv", "2s/9$/8/");
    run_fails(1, "contradicts itself", "spanset verify d");
}

/* Release 1 built and published this from the manifest that it holds. */
static void networks_of_release_1_are_taken_up(void **state) {
    (void)state;
    const char *const optima = "narrow,mincost,14\nwide,mincost,10\n";
    run_ok("cp '%s' old.tar.gz && tar xzf old.tar.gz && mv networks old && cp -r old other",
           fixture_path("release-1-networks.tar.gz"));
    assert_contains(run_ok("spanset verify old.tar.gz --regenerate"), "4 still to certify");
    assert_contains(run_ok("spanset verify old --regenerate"), "4 still to certify");
    assert_string_equal(rows_of("old.tar.gz", "problem"),
                        "maxflow\nassignment\nmincost\nmincost\n");
    run_ok("spanset certify old && spanset merge other old && spanset diff other old && "
           "spanset publish other -o new.tar.gz && spanset verify new.tar.gz");
    assert_string_equal(rows_of("other -p mincost", "instance,problem,value"), optima);

    run_ok("for i in 1 2; do spanset build old/manifest.yaml -o old --shard $i/2 || exit 1; done");
    assert_contains(run_ok("spanset verify old"), "4 certificates\n");
    assert_string_equal(run_ok("grep -cE '[a-z],[0-9a-f]{64}$' old/instances.csv"), "4\n");
    run_fails(1, "max.dimacs.gz: the instance is missing",
              "cd other; rm -r instances/max.* certificates results.csv; spanset certify .");
}

static void renew(const char *dataset, const char *options) {
    run_ok(RENEW, source_path("tools/renew_records.py"), dataset, options);
}

static void a_pack_may_hold_only_the_smallest_certificates(void **state) {
    (void)state;
    const char *const shipped = "g10,yes\ng20,yes\ng900,no\n";
    put_study("", "  - {family: netgen, params: {n: [10, 20, 900], density: 3}, name: 'g{n}'}\n");
    run_ok("spanset build study.yaml -o whole && spanset certify whole && mkdir -p data/manifests "
           "&& cp study.yaml data/manifests");
    renew("whole", "--ship 2000");
    run_ok("cp -r data sound");
    assert_string_equal(
        run_ok(BUNDLED "spanset query study --columns instance,certificate --to csv | sed 1d"),
        shipped);
    assert_contains(run_ok(BUNDLED "spanset query study"), "certificate");
    run_fails(2, "do not ship", BUNDLED "spanset query study --only g900 --certificate c");
    run_fails(0, "do not ship: 1", BUNDLED "spanset build study -o d");
    run_fails(0, "1 of its results ship no certificate", BUNDLED "spanset merge d study");
    assert_contains(run_ok("spanset verify d"), "2 certificates; 1 still to certify");

    run_ok(BUNDLED "spanset build study --where 'n = 10' -o part");
    const char *const datasets[] = {"d", "part", "whole"};
    for (size_t index = 0; index < COUNT_OF(datasets); index++) {
        renew(datasets[index], "");
        run_ok("diff -r data sound >&2");
    }
    assert_contains(run_ok(BUNDLED "spanset certify d"), "(1 worked on now); 3 agree with");
    edit_file("data/datasets/study/results.csv", "/^g900/s/optimal,[0-9]+,[0-9]+/optimal,1,1/");
    run_fails(1, "contradicts the record", BUNDLED "spanset certify d");
    edit_file("data/datasets/study/results.csv", "s/,no$/,yes/");
    run_fails(1, "the certificate is missing", BUNDLED "spanset build study -o e");
}

static void a_large_set_says_its_size_and_is_built_in_part(void **state) {
    (void)state;
    assert_contains(run_shell("spanset build kovacs-2015 --dry-run").err, " GB; --where builds");
    assert_lacks(run_shell("spanset build kovacs-2015 --where 'n <= 1024' --dry-run").err, "about");
    assert_contains(run_ok("'%s' spanset kovacs-2015 -o d", source_path("tools/build-bundled")),
                    "30 instances built");
    assert_contains(run_ok("spanset build kovacs-2015 --where 'n = 2^8 and bridges >= 0' -o e"),
                    "20 instances built");
}

static void the_size_is_estimated_within_a_third(void **state) {
    (void)state;
    static const char *const recipes[] = {
        "netgen, params: {n: 8192, m: 65536}", "netgen, params: {n: 9000, m: 30000, output: graph}",
        "crd, params: {n: 300}", "euclidean, params: {n: 900}, format: tsplib"};
    for (size_t index = 0; index < COUNT_OF(recipes); index++) {
        put_study("", formatted("  - {family: %s}\n", recipes[index]));
        const double real = strtod(
            run_ok("rm -rf d; spanset build study.yaml -o d >&2; cat d/instances/* | wc -c"), NULL);
        put_study("", formatted("  - {family: %s, replicates: 100}\n", recipes[index]));
        spanset_error error;
        spanset_manifest *manifest = NULL;
        uint64_t bytes = 0;
        assert_ok(spanset_manifest_read("study.yaml", &manifest, &error));
        assert_ok(spanset_build_estimate(manifest, &bytes, &error));
        assert_in_range(bytes, (uint64_t)(real * 67), (uint64_t)(real * 133));
        spanset_manifest_free(manifest);
    }
}

static void the_klingman_records_are_the_reference_optima(void **state) {
    (void)state;
    const char *optima = shared_path_or_skip("reference/flows/optima.tsv");
    assert_string_equal(
        run_ok(
            "spanset query klingman-1974 klingman-mote --where 'status = optimal and certificate "
            "= yes' --columns dataset,instance,value --to csv | tr , '\\t' | grep -cxFf '%s'",
            optima),
        "90\n");
}

static void a_bundled_network_gets_its_own_proof(void **state) {
    (void)state;
    assert_contains(run_ok("spanset build klingman-1974 -o d"), "40 certificates checked");
    assert_string_equal(run_ok("for file in d/instances/*; do spanset query klingman-1974 $file "
                               "--columns instance --to csv | sed 1d; done"),
                        rows_of("d", "instance"));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        scratch_test(each_network_gets_its_own_problem),
        scratch_test(a_problem_passes_over_those_that_cannot_pose_it),
        scratch_test(networks_on_one_graph_are_told_apart),
        scratch_test(a_changed_capacity_drops_only_the_flow),
        scratch_test(the_greater_flow_is_joined_with_the_lesser_cut),
        scratch_test(networks_of_release_1_are_taken_up),
        scratch_test(a_pack_may_hold_only_the_smallest_certificates),
        scratch_test(a_large_set_says_its_size_and_is_built_in_part),
        scratch_test(the_size_is_estimated_within_a_third),
        scratch_test(the_klingman_records_are_the_reference_optima),
        scratch_test(a_bundled_network_gets_its_own_proof)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
