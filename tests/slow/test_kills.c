/* Kills each long command with SIGKILL at random moments, runs it again, and compares the outcome,
 * hidden files included, with that of an undisturbed run. KILLS sets how often, 200 by default. */
#include "support/support.h"

#include "base/deadline.h"

#include <signal.h>
#include <stdlib.h>

#define METADATA "spanset: 1\nname: study\ntitle: Study\nauthors: [Nobody]\nlicense: CC0-1.0\n"
#define BUILD "spanset build ../study.yaml -o d"
#define CERTIFY "spanset certify d"

enum {
    MOST_KILLS_IN_A_ROW = 3
};

/* Multiples of the golden ratio cover the unit interval evenly, however many are taken. */
static double spread(long number) {
    const double multiple = (double)number * 0.6180339887498949;
    return multiple - (double)(long)multiple;
}

static void put_manifests(void) {
    put_file("path.col", "p edge 3 2\ne 1 2\ne 2 3\n");
    const char *hash = run_ok("sha256sum path.col");
    put_file("study.yaml",
             formatted(METADATA "sets:\n"
                                "  - {family: type2, params: {n: [10, 20]}, replicates: 4}\n"
                                "  - {family: type1, params: {n: 30}, replicates: 4}\n"
                                "  - import: {path: path.col, sha256: %.64s}\n",
                       hash));
    /* Of its instances some stay, some change their format or their graph, and some go. */
    put_file("earlier.yaml", METADATA
             "sets:\n"
             "  - {family: type2, params: {n: [10, 12]}, replicates: 4}\n"
             "  - {family: type2, params: {n: 20}, replicates: 4, format: edgelist}\n"
             "  - {family: type1, params: {n: 30}, seed: 1..4, name: 'type1-n30-r{seed}'}\n");
}

/* Leaves out the columns of runs.csv that hold times. */
static void finish(const char *folder, const char *command) {
    run_ok("cd %s && %s && rm -f d/timings.csv && for table in d/runs/*/runs.csv; do "
           "[ ! -e $table ] || sed -i -E 's/^(([^,]*,){6})[^,]*,[^,]*/\\1/' $table; done",
           folder, command);
}

static void endure(const char *preparation, const char *command) {
    const char *chosen = getenv("KILLS");
    const long wanted = chosen != NULL && chosen[0] != '\0' ? strtol(chosen, NULL, 10) : 200;
    put_manifests();
    run_ok("mkdir start && cd start && %s && cp -r . ../calm", preparation);
    const double started = wall_seconds();
    run_ok("cd calm && %s", command);
    double duration = wall_seconds() - started;
    finish("calm", "true");

    long kills = 0;
    for (long round = 0, moment = 1; kills < wanted; round++) {
        run_ok("rm -rf trial && cp -r start trial");
        for (long blow = 0; blow <= round % MOST_KILLS_IN_A_ROW; blow++) {
            const run_result result =
                run_shell("cd trial && timeout --foreground --preserve-status -s KILL %.4f %s",
                          0.001 + duration * spread(moment++), command);
            if (result.status == 0) {
                duration *= blow == 0 ? 0.9 : 1; /* follows the machine's pace */
                break;
            }
            if (result.status != 128 + SIGKILL) {
                fail_msg("status %d after %ld kills: %s", result.status, kills, result.err);
            }
            duration *= blow == 0 ? 1.01 : 1;
            kills++;
        }
        finish("trial", command);
        run_ok("diff -r calm trial >&2");
    }
    print_message("%ld kills, each within %.0f ms of the start\n", kills, 1000 * duration);
}

static void build_survives(void **state) {
    (void)state;
    endure("true", BUILD);
}

static void building_a_changed_manifest_survives(void **state) {
    (void)state;
    endure("spanset build ../earlier.yaml -o d && " CERTIFY, BUILD);
}

static void certify_survives(void **state) {
    (void)state;
    endure(BUILD, CERTIFY);
}

static void running_a_method_survives(void **state) {
    (void)state;
    endure(BUILD, "spanset run d --method edge-weighting --problem mbv --problem mds");
}

static void running_repeats_survives(void **state) {
    (void)state;
    endure(BUILD, "spanset run d --method edge-weighting --problem mbv --repeats 2");
}

static void running_a_solver_survives(void **state) {
    (void)state;
    endure(BUILD, "spanset run d --problem ml --only 'type2-n10-*' --solver "
                  "'spanset solve {instance} -p ml --certificate {tree}'");
}

static void building_a_subset_with_its_proofs_survives(void **state) {
    (void)state;
    endure("true", "spanset build demo --where 'n <= 100' -o d");
}

static void import_survives(void **state) {
    (void)state;
    endure(BUILD " && spanset convert d ../graphs --to gml && rm -r d",
           "spanset import ../graphs -o d");
}

static void converting_a_dataset_survives(void **state) {
    (void)state;
    endure(BUILD, "spanset convert d graphs --to graphml");
}

/* Some tasks are new, some gain a better tree or bound, and the rest stay. */
static void merge_survives(void **state) {
    (void)state;
    endure(BUILD " && cp -r d ../other && spanset certify ../other && " CERTIFY " --problem ml && "
                 "spanset run d --method edge-weighting --problem mbv",
           "spanset merge d ../other --credit Nobody");
}

static void handing_out_certificates_survives(void **state) {
    (void)state;
    endure("true", "spanset query demo --certificate proofs/");
}

static void publish_survives(void **state) {
    (void)state;
    endure(BUILD " && " CERTIFY " && echo old > out.tar.gz", "spanset publish d -o out.tar.gz");
}

int main(int argc, char **argv) {
    const struct CMUnitTest tests[] = {
        scratch_test(build_survives),
        scratch_test(building_a_changed_manifest_survives),
        scratch_test(certify_survives),
        scratch_test(running_a_method_survives),
        scratch_test(running_repeats_survives),
        scratch_test(running_a_solver_survives),
        scratch_test(building_a_subset_with_its_proofs_survives),
        scratch_test(import_survives),
        scratch_test(converting_a_dataset_survives),
        scratch_test(merge_survives),
        scratch_test(handing_out_certificates_survives),
        scratch_test(publish_survives),
    };
    if (argc > 1) {
        cmocka_set_test_filter(argv[1]);
    }
    return cmocka_run_group_tests(tests, NULL, NULL);
}
