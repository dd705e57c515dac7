#include "small_study.h"

#include "dataset/store/locks.h"

#define OTHER_SET "  - {family: random, params: {n: 12, density: 1.5, connect: attach}}\n"
#define TRIANGLE "c by hand\np edge 3 3\ne 1 2\ne 2 3\ne 1 3\n"

static void a_row_describes_its_file(void **state) {
    (void)state;
    make_study("d", false);
    const char *file = instance_file("d", FIRST_INSTANCE);
    const char *table = get_file("d/instances.csv");
    const char *info = run_ok("spanset info %s --json", file);
    assert_contains(table, "instance,family,parameters,seed,vertices,edges,file,sha256,fingerprint,"
                           "fidelity,format,kind,components,bridges,");
    assert_contains(table, "isohash\n" FIRST_INSTANCE ",type2,n=10,");
    assert_contains(table, formatted(",10,%s,%s,%.64s,%s,", json_field(info, "edges"), file + 2,
                                     run_ok("gzip -dc %s | sha256sum", file),
                                     json_field(info, "fingerprint")));
    assert_string_equal(get_file(file),
                        run_ok("spanset generate type2 n=10 seed=$(sed -n 2p d/instances.csv | "
                               "cut -d, -f4)"));
    assert_string_equal(run_ok("ls -A d"), "instances\ninstances.csv\nmanifest.yaml\n");
}

static void threads_and_shards_change_nothing(void **state) {
    (void)state;
    put_study("", SMALL_SET OTHER_SET);
    run_ok("spanset build study.yaml -o one -j 1 && spanset build study.yaml -o two -j 2");
    assert_same_datasets("one", "two");
    assert_contains(run_ok("spanset build study.yaml -o parts --shard 2/2"), "4 still to build");
    run_fails(2, "not fully built", "spanset certify parts");
    run_fails(1, "not fully built", "spanset verify parts");
    run_ok("spanset build study.yaml -o parts --shard 1/2");
    assert_same_datasets("one", "parts");
    assert_string_equal(run_ok("for i in 1 2 3 4 5 6 7 8 9; do spanset build study.yaml -o many "
                               "--shard $i/9 >/dev/null || echo failed & done; wait"),
                        "");
    assert_same_datasets("one", "many");
    run_fails(2, "from 1 to N", "spanset build study.yaml -o parts --shard 0/2");
}

static void a_second_build_makes_only_what_is_missing(void **state) {
    (void)state;
    make_study("d", true);
    run_ok("cp -r d before");
    assert_contains(run_ok("spanset build study.yaml -o d"), "0 instances built, 6 already there");
    run_ok("rm %s && echo > %s", instance_file("d", FIRST_INSTANCE),
           instance_file("d", "type2-n20-r1"));
    edit_file("d/instances.csv", "3s/,10,/,11,/; 4d");
    assert_string_equal(json_field(run_ok("spanset build study.yaml -o d --json"), "built"), "4");
    assert_same_datasets("before", "d");
    run_ok("rm d/instances.csv && spanset build d/manifest.yaml -o d");
    assert_same_datasets("before", "d");
}

static void a_row_cut_short_is_made_again(void **state) {
    (void)state;
    make_study("whole", false);
    run_ok("spanset build study.yaml -o d --shard 1/2 && truncate -s -9 d/.unfinished/1.csv");
    assert_contains(run_ok("spanset build study.yaml -o d"), "4 instances built, 2 already there");
    assert_same_datasets("whole", "d");
}

static void assert_ends_like_a_new_folder(const char *top, const char *sets, const char *solved) {
    put_study(top, sets);
    run_ok("spanset build study.yaml -o d && spanset verify d --regenerate");
    assert_string_equal(json_field(run_ok("spanset certify d --json"), "solved"), solved);
    run_ok("rm -rf new && spanset build study.yaml -o new && spanset certify new");
    assert_same_datasets("new", "d");
}

static void a_changed_manifest_keeps_just_what_still_holds(void **state) {
    (void)state;
    make_study("d", true);
    assert_ends_like_a_new_folder("", OTHER_SET SMALL_SET, "3");
    assert_ends_like_a_new_folder("format: edgelist\nfidelity: fitted\n", SMALL_SET, "0");
    assert_ends_like_a_new_folder("seed: 2\n", SMALL_SET, "18");
}

static void a_manifest_may_be_edited_in_its_dataset(void **state) {
    (void)state;
    make_study("d", true);
    edit_file("d/manifest.yaml", "s/replicates: 3/replicates: 2/");
    run_fails(2, "'spanset build' brings", "spanset certify d");
    run_ok("spanset build d/manifest.yaml -o d");
    assert_contains(run_ok("spanset verify d"), "4 instances and 12 certificates");
}

static void a_change_that_is_taken_back_costs_no_certificate(void **state) {
    (void)state;
    make_study("d", true);
    run_ok("cp -r d before");
    put_study("seed: 2\n", SMALL_SET);
    run_ok("spanset build study.yaml -o d --shard 1/2");
    assert_false(path_exists("d/results.csv"));
    make_study("d", false);
    assert_same_datasets("before", "d");
}

static void files_of_others_are_left_alone(void **state) {
    (void)state;
    static const char *const names[] = {"manifest.yaml", "instances.csv", "results.csv"};
    make_study("d", false);
    const char *instance = instance_file("d", FIRST_INSTANCE) + 2;
    for (size_t index = 0; index <= 3; index++) {
        const char *path = formatted("taken%zu/%s", index, index < 3 ? names[index] : instance);
        put_file(path, "mine\n");
        run_fails(2, path, "spanset build study.yaml -o taken%zu", index);
        run_fails(2, path, "spanset build study.yaml -o taken%zu", index);
        assert_string_equal(get_file(path), "mine\n");
    }
    put_file("d/instances/notes.txt", "mine\n");
    put_study("", OTHER_SET);
    run_ok("spanset build study.yaml -o d && spanset verify d");
    assert_string_equal(get_file("d/instances/notes.txt"), "mine\n");
    run_fails(2, "holds the dataset 'study'", "spanset build demo -o d");
}

static void a_loss_is_told_once_for_each_set(void **state) {
    (void)state;
    put_study("", "  - {family: crd, params: {n: 8}, format: triangle}\n"
                  "  - {family: sym, params: {n: 8}, replicates: 3, format: carrabs}\n");
    assert_string_equal(
        run_shell("spanset build study.yaml -o d -j 1 -q").err,
        "spanset: warning: sym-n8-r1: carrabs cannot hold the weights of 28 edges\n");
}

static void a_bad_manifest_writes_nothing(void **state) {
    (void)state;
    put_study("", SMALL_SET "  - {family: type2, params: {n: 11}}\n");
    run_fails(2, "study.yaml:5: ", "spanset build study.yaml -o d");
    run_fails(2, "did you mean 'demo'?", "spanset build demmo -o d");
    assert_contains(run_ok("spanset build demo -o d --dry-run"), "\ntype2-n50-r1,type2,n=50,");
    assert_false(path_exists("d"));
}

static void a_folder_in_use_is_refused(void **state) {
    (void)state;
    spanset_error error;
    folder_lock lock;
    make_study("d", false);
    assert_ok(folder_lock_enter("d", ROLE_UPDATE, &lock, &error));
    run_ok("spanset certify d");
    run_fails(2, "another spanset is solving it", "spanset build study.yaml -o d");
    folder_lock_leave(&lock);
    assert_string_equal(run_ok("find d -name '.*'"), "");
}

static void imports_are_pinned_by_their_hash(void **state) {
    (void)state;
    put_file("in/a.col", TRIANGLE);
    run_ok("gzip -c in/a.col > in/b.col.gz");
    const char *hash = formatted("%.64s", run_ok("sha256sum in/a.col"));
    put_study(
        "", formatted("  - import: [{path: in/a.col, sha256: %s},\n"
                      "      {path: in/b.col.gz, sha256: %.64s}]\n"
                      "  - {format: edgelist, import: {path: in/b.col.gz, sha256: %s, name: c}}\n",
                      hash, run_ok("sha256sum in/b.col.gz"), hash));
    run_ok("spanset build study.yaml -o d && spanset certify d");
    assert_string_equal(get_file(instance_file("d", "a")), TRIANGLE);
    assert_string_equal(get_file(instance_file("d", "b")), TRIANGLE);
    assert_string_equal(get_file(instance_file("d", "c")), "1 2\n2 3\n1 3\n");

    put_file("in/a.col", TRIANGLE "c changed\n");
    run_fails(2, "study.yaml:4: ./in/a.col has the sha256", "spanset build study.yaml -o e");
    run_ok("rm -r in");
    run_fails(2, "no file ./in/a.col", "spanset build study.yaml -o e");
    assert_false(path_exists("e"));
    run_ok("spanset verify d --regenerate && spanset build d/manifest.yaml -o e");
    run_ok("cmp d/instances.csv e/instances.csv && echo >> e/imports/%s", hash);
    run_fails(1, "this copy of in/a.col is changed", "spanset verify e");

    put_study("", SMALL_SET);
    assert_string_equal(run_ok("spanset build study.yaml -o d >&2 && ls d/imports"), "");
}

static void an_import_keeps_the_metric_that_it_is_given(void **state) {
    (void)state;
    put_file("p.txt", "0 0\n1.9 0\n1.9 2.9\n");
    put_study("certify: {bounds: 2}\n",
              formatted("  - import: {path: p.txt, sha256: %.64s, from: points, metric: floor}\n",
                        run_ok("sha256sum p.txt")));
    run_ok("spanset build study.yaml -o d && spanset certify d && spanset verify d");
    assert_contains(get_file("d/results.csv"), "p,dcmst,2,optimal,3,3,");
}

static void a_bundled_manifest_must_match_its_record(void **state) {
    (void)state;
    make_study("data/datasets/study", false);
    run_ok("mkdir data/manifests && mv study.yaml data/manifests");
    const char *build = "SPANSET_DATA=data spanset build study";
    assert_contains(run_ok("%s", build), "study: 6 instances built; 6 compared with the record");
    edit_file("data/datasets/study/instances.csv", "2s/gz,[^0]/gz,0/; t; 2s/gz,0/gz,1/");
    run_fails(1, FIRST_INSTANCE " came out with another sha256", "%s -o d", build);
    run_fails(1, FIRST_INSTANCE " came out with another sha256", "%s", build);
    run_ok("%s -o d --no-records", build);
}

static void list_names_every_registry(void **state) {
    (void)state;
    assert_contains(run_ok("spanset list families"), "type2");
    assert_contains(run_ok("spanset list formats"), "carrabs");
    assert_contains(run_ok("spanset list methods"), "memetic");
    assert_contains(json_field(run_ok("spanset list --json"), "manifests"), "\"instances\":525");
    assert_contains(
        json_field(run_ok("spanset list methods --json"), "methods"),
        "\"problems\":[\"mbv\",\"mds\",\"ml\",\"dcmst\",\"mincost\",\"maxflow\",\"assignment\"]");
    run_fails(2, "did you mean 'families'?", "spanset list familes");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        scratch_test(a_row_describes_its_file),
        scratch_test(threads_and_shards_change_nothing),
        scratch_test(a_second_build_makes_only_what_is_missing),
        scratch_test(a_row_cut_short_is_made_again),
        scratch_test(a_changed_manifest_keeps_just_what_still_holds),
        scratch_test(a_manifest_may_be_edited_in_its_dataset),
        scratch_test(a_change_that_is_taken_back_costs_no_certificate),
        scratch_test(files_of_others_are_left_alone),
        scratch_test(a_loss_is_told_once_for_each_set),
        scratch_test(a_bad_manifest_writes_nothing),
        scratch_test(a_folder_in_use_is_refused),
        scratch_test(imports_are_pinned_by_their_hash),
        scratch_test(an_import_keeps_the_metric_that_it_is_given),
        scratch_test(a_bundled_manifest_must_match_its_record),
        scratch_test(list_names_every_registry),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
