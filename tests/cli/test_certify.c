#include "small_study.h"

#include "dataset/dataset.h"

#include <signal.h>
#include <string.h>

#define FIRST_CERTIFICATE "d/certificates/" FIRST_INSTANCE ".ml.cert.gz"

static const char *count_of(const char *key, const char *arguments) {
    return json_field(run_ok("spanset certify %s --json", arguments), key);
}

static void results_are_what_the_checker_confirms(void **state) {
    (void)state;
    make_study("d", false);
    const char *printed = run_ok("spanset certify d");
    assert_contains(printed, "mbv  mds  ml\n" FIRST_INSTANCE);
    assert_contains(printed, "d: 18 of 18 proved");
    const char *checked =
        run_ok("spanset check %s " FIRST_CERTIFICATE " --json", instance_file("d", FIRST_INSTANCE));
    const char *table = get_file("d/results.csv");
    assert_contains(table, "instance,problem,bound,status,value,lower_bound,effort,credit\n");
    assert_contains(table, formatted(FIRST_INSTANCE ",ml,,optimal,%s,%s,",
                                     json_field(checked, "value"), json_field(checked, "value")));
    assert_string_equal(count_of("solved", "d"), "0");
}

static void problems_follow_from_the_kind_of_graph(void **state) {
    (void)state;
    put_study("", "  - {family: random, params: {n: 9, m: 3}, name: apart}\n"
                  "  - {family: netgen, params: {n: 20, density: 3}, name: network}\n"
                  "  - {family: andinst, params: {n: 12}, format: andinst, name: own}\n"
                  "  - {family: sym, params: {n: 8}, name: given, certify: {bounds: [3, 2, 3]}}\n");
    run_ok("spanset build study.yaml -o d && spanset certify d");
    assert_string_equal(run_ok("tail -n +2 d/results.csv | cut -d, -f1-4"),
                        "apart,mbv,,infeasible\napart,mds,,infeasible\napart,ml,,infeasible\n"
                        "network,mincost,,optimal\n"
                        "own,dcmst,,optimal\ngiven,dcmst,2,optimal\ngiven,dcmst,3,optimal\n");
}

static void a_selection_narrows_the_work(void **state) {
    (void)state;
    make_study("d", false);
    assert_string_equal(count_of("solved", "d --problem mbv --only '*-r1'"), "2");
    assert_string_equal(count_of("solved", "d --problem mbv --problem ml"), "10");
    assert_string_equal(count_of("solved", "d --bound 3"), "6");
    assert_contains(run_ok("spanset verify d"), "18 certificates; 6 still to certify");
    run_fails(2, "no instance matches 'x*'", "spanset certify d --only 'x*'");
    run_fails(2, "dcmst needs a degree bound", "spanset certify d --problem dcmst");
    run_fails(2, "only dcmst takes", "spanset certify d --problem ml --bound 3");
    run_fails(2, "no such dataset", "spanset certify nowhere");
}

static void shards_and_rivals_lose_and_double_nothing(void **state) {
    (void)state;
    make_study("whole", true);
    make_study("parts", false);
    make_study("rivals", false);
    assert_string_equal(run_ok("for i in 1 2 3; do spanset certify parts --shard $i/3 --json | "
                               "grep -c 'solved\": 6' & done; wait"),
                        "1\n1\n1\n");
    assert_same_datasets("whole", "parts");
    assert_string_equal(run_ok("for i in 1 2 3; do spanset certify rivals >/dev/null || echo "
                               "failed & done; wait"),
                        "");
    assert_same_datasets("whole", "rivals");
}

static void the_certificates_are_the_truth(void **state) {
    (void)state;
    make_study("d", true);
    run_ok("spanset certify d --bound 3 && cp -r d before && rm d/results.csv");
    assert_string_equal(count_of("solved", "d"), "0");
    assert_same_datasets("before", "d");

    edit_file("d/results.csv", "2s/optimal.*/optimal,77,77,4,/");
    run_ok("rm d/certificates/type2-n20-r1.mbv.cert.gz && echo false > " FIRST_CERTIFICATE);
    const run_result again = run_shell("spanset certify d --json");
    assert_string_equal(json_field(again.out, "solved"), "2");
    assert_contains(again.err, "(optimal, value 77, lower bound 77) is withdrawn");
    assert_same_datasets("before", "d");
}

static void a_damaged_instance_stops_only_itself(void **state) {
    (void)state;
    make_study("d", false);
    run_ok("cp %s %s", instance_file("d", "type2-n10-r2"), instance_file("d", FIRST_INSTANCE));
    run_fails(1, FIRST_INSTANCE, "spanset certify d");
    assert_string_equal(run_ok("grep -c optimal d/results.csv"), "15\n");
}

static void a_contradiction_with_the_record_is_a_failure(void **state) {
    (void)state;
    make_study("data/datasets/study", true);
    make_study("d", false);
    run_ok("mkdir data/manifests");
    const char *certify = "SPANSET_DATA=data spanset certify d";
    edit_file("data/datasets/study/results.csv", "2s/optimal.*/feasible,77,0,4,/");
    assert_contains(run_ok("%s", certify), "18 agree with the record");
    edit_file("data/datasets/study/results.csv", "2s/feasible.*/optimal,77,77,4,/");
    run_fails(1, "contradicts the record (optimal, value 77", "%s", certify);
    edit_file("data/datasets/study/results.csv", "2s/optimal.*/infeasible,,,4,/");
    run_fails(1, "contradicts the record (infeasible)", "%s", certify);
    run_ok("%s --no-records", certify);
}

/* A tree with a needless branch but the whole proof, and then the best tree with no proof. */
static void an_offer_keeps_the_better_tree_and_the_better_proof(void **state) {
    (void)state;
    spanset_error error;
    dataset *data = NULL;
    spanset_graph graph;
    spanset_solution best;
    bool improved = false;
    const spanset_task task = {SPANSET_ML, 0};
    put_study("", "  - {family: random, params: {n: 4, m: 6}, name: k4}\n");
    run_ok("spanset build study.yaml -o d");
    assert_ok(dataset_open("d", DATASET_UPDATE, &data, &error));
    assert_ok(dataset_load_graph(data, 0, &graph, &error));
    assert_ok(spanset_solve(&graph, &(spanset_solve_options){.task = task}, NULL, &best, &error));
    put_file("d/certificates/k4.ml.cert.gz",
             formatted("spanset-certificate 1\nfingerprint %s\nproblem ml\n"
                       "value 3\ntree\n1 2\n1 3\n1 4\n%s",
                       data->instances[0].fingerprint, strstr(best.certificate, "lower-bound")));
    const spanset_tree star = {(spanset_edge[]){{1, 0}, {1, 2}, {1, 3}}, 3};
    assert_ok(dataset_offer_tree(data, 0, &graph, task, &star, &improved, &error));
    assert_false(improved);
    assert_ok(dataset_merge(data, &error));
    assert_contains(get_file("d/results.csv"), "k4,ml,,feasible,3,2,");
    assert_ok(dataset_offer_tree(data, 0, &graph, task, &best.tree, &improved, &error));
    assert_true(improved);
    assert_ok(dataset_merge(data, &error));
    assert_contains(get_file("d/results.csv"), "k4,ml,,optimal,2,2,");
    spanset_solution_free(&best);
    spanset_graph_free(&graph);
    dataset_close(data);
    run_ok("spanset verify d");
}

/* The signal comes once the small graph is done, and so while the large one is being solved.
 * It is not SIGINT, which the tests inherit as ignored when they run in the background. */
static void an_interruption_keeps_what_was_reached(void **state) {
    (void)state;
    put_study("certify: {problems: [mds], time_limit: 60}\n",
              "  - {family: type2, params: {n: [10, 6000]}, name: 'g{n}'}\n");
    run_ok("spanset build study.yaml -o d");
    const run_result stopped = run_shell(
        "(until [ -e d/certificates/g10.mds.cert.gz ] || ! kill -0 $$; do sleep 0.02; done; "
        "sleep 0.3; kill -TERM $$) & exec spanset certify d -j 2");
    assert_int_equal(stopped.status, 128 + SIGTERM);
    assert_contains(stopped.out, "1 of 2 proved");
    assert_contains(get_file("d/results.csv"), "g6000,mds,,feasible,");
    assert_contains(run_ok("spanset verify d"), "1 of them with a gap");
    assert_string_equal(count_of("solved", "d --time-limit 0.01"), "1");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        scratch_test(results_are_what_the_checker_confirms),
        scratch_test(problems_follow_from_the_kind_of_graph),
        scratch_test(a_selection_narrows_the_work),
        scratch_test(shards_and_rivals_lose_and_double_nothing),
        scratch_test(the_certificates_are_the_truth),
        scratch_test(a_damaged_instance_stops_only_itself),
        scratch_test(a_contradiction_with_the_record_is_a_failure),
        scratch_test(an_offer_keeps_the_better_tree_and_the_better_proof),
        scratch_test(an_interruption_keeps_what_was_reached),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
