/* Job arrays on a real Slurm. `make test-slurm` starts one, with two cores. */
#include "support/support.h"

#include <stdlib.h>

#define AWAIT(line) "for i in $(seq 600); do " line " && break; sleep 0.1; done; " line
#define JOB_NUMBER "$(squeue --noheader --format=%%F | head -n 1)"
#define RUN_SOLVER "spanset run set -p mbv --solver 'sh solver {instance} {tree} {name}' --slurm 2"

/* These tests cancel jobs, so they must never meet a cluster that others use. */
static int require_private_slurm(void **state) {
    (void)state;
    if (getenv("SPANSET_TEST_SLURM") == NULL) {
        print_error("run these through tools/with-slurm\n");
        return -1;
    }
    return 0;
}

static void build(const char *folder) {
    put_file("set.yaml", "spanset: 1\nname: cluster\n"
                         "sets: [{family: type2, params: {n: [40, 80]}, replicates: 4, "
                         "name: 'g{n}-{replicate}'}]\n");
    run_ok("spanset build set.yaml -o %s", folder);
}

/* It waits on one instance for as long as the file "hold" is there. */
static void build_with_solver(void) {
    build("set");
    put_file("hold", "");
    put_file("solver", "echo $3 >>calls\n"
                       "while [ $3 = g80-2 ] && [ -e hold ]; do\n"
                       "  echo ${SLURM_ARRAY_JOB_ID}_$SLURM_ARRAY_TASK_ID >held.new\n"
                       "  mv held.new held; sleep 0.1\n"
                       "done\n"
                       "spanset solve $1 -p mbv --method sundar --certificate $2\n");
}

static void a_task_that_never_starts_changes_no_result(void **state) {
    (void)state;
    build("local");
    build("set");
    run_ok("spanset certify local");
    /* Held at first, so that the task is cancelled before it can finish. */
    const run_result first = run_shell("spanset certify set --slurm 4 --sbatch --hold & " AWAIT(
        "squeue --noheader | grep -q .") "; job=" JOB_NUMBER
                                         "; scancel ${job}_3; scontrol release $job; wait $!");
    assert_int_equal(first.status, 3);
    assert_contains(first.err, "warning: task 3 ");
    assert_contains(first.err, "1 of the 4 tasks");
    assert_string_equal(run_ok("grep -c optimal set/results.csv"), "18\n");
    run_ok("find set/certificates -type f -printf '%%i %%p\\n' | sort >before");
    run_ok("spanset certify set --slurm 4 && spanset verify set");
    assert_string_equal(run_ok("find set/certificates -type f -printf '%%i %%p\\n' | sort | comm "
                               "-12 - before | wc -l"),
                        "18\n");
    run_ok("cmp set/results.csv local/results.csv && diff -r set/certificates local/certificates");
    assert_lacks(run_shell("spanset certify set --slurm 4").err, "submitted");
}

static void a_task_cancelled_while_it_certifies_changes_no_result(void **state) {
    (void)state;
    put_file("set.yaml",
             "spanset: 1\nname: cluster\ncertify: {problems: [mbv, ml], time_limit: 0}\n"
             "sets: [{family: type1, params: {n: 200, i: 3}, replicates: 60}]\n");
    run_ok("spanset build set.yaml -o local && cp -r local set && spanset certify local");
    const run_result first = run_shell("spanset certify set --slurm 2 & " AWAIT(
        "ls set/certificates | grep -q .") "; scancel $(squeue --noheader --states=running "
                                           "--format=%%i | head -n 1); wait $!");
    assert_int_equal(first.status, 3);
    assert_contains(first.err, "was cancelled");
    assert_int_equal(run_shell("cmp set/results.csv local/results.csv").status, 1);
    run_ok("spanset certify set --slurm 2 && spanset verify set");
    run_ok("cmp set/results.csv local/results.csv");
}

static void a_task_cancelled_in_mid_run_loses_only_that_run(void **state) {
    (void)state;
    build_with_solver();
    const run_result first =
        run_shell(RUN_SOLVER " & " AWAIT("[ -e held ]") "; scancel $(cat held); wait $!");
    assert_int_equal(first.status, 3);
    assert_contains(first.err, "was cancelled");
    assert_contains(run_ok("rm hold; " RUN_SOLVER), "8 runs: 8 feasible");
    assert_string_equal(run_ok("wc -l <calls; sort calls | uniq -d"), "9\ng80-2\n");
}

static void a_requeued_task_goes_on(void **state) {
    (void)state;
    build_with_solver();
    const char *await_held = AWAIT("[ -e held ]");
    const char *await_pending =
        AWAIT("squeue --noheader --states=pending --jobs=$task --format=%r | grep -q BeginTime");
    /* Slurm would keep the task waiting for two minutes. It refuses to start one within the second
     * in which it revoked the last start's credential. */
    const char *summary = run_ok(
        RUN_SOLVER " --sbatch --array=1-2%%1 & %s; task=$(cat held); scontrol requeue $task;"
                   "%s; rm hold; sleep 2; scontrol update JobId=$task StartTime=now; wait $!",
        await_held, await_pending);
    assert_contains(summary, "8 runs: 8 feasible");
    assert_string_equal(run_ok("sort calls | uniq -d"), "g80-2\n");
}

static void a_killed_submitter_finds_its_job_again(void **state) {
    (void)state;
    build_with_solver();
    run_shell(RUN_SOLVER " & " AWAIT("[ -e held ]") "; kill -HUP $!; wait $!");
    const char *summary = run_ok(RUN_SOLVER " 2>notes & " AWAIT(
        "grep -qs 'already doing this' notes") " && rm hold && wait $!");
    assert_contains(summary, "8 runs: 8 feasible");
    assert_string_equal(run_ok("wc -l <calls"), "8\n");
}

static void an_interruption_cancels_the_job(void **state) {
    (void)state;
    build_with_solver();
    const run_result stopped =
        run_shell(RUN_SOLVER " & " AWAIT("[ -e held ]") "; kill $!; wait $!");
    assert_int_equal(stopped.status, 143);
    assert_contains(stopped.out, "still to do");
    assert_string_equal(run_ok("squeue --noheader"), "");
}

static void names_and_options_reach_the_tasks_as_they_are(void **state) {
    (void)state;
    static const char *const folder = "\"it's \\$(touch x) 100%j\"";
    build(folder);
    assert_contains(run_ok("spanset run %s --method sundar --name '`touch x`' --slurm 1 -j 2 "
                           "--sbatch '--job-name \"my job\" --time=5'",
                           folder),
                    "`touch x`: 16 runs: 16 ");
    assert_string_equal(run_ok("squeue --noheader --states=all --name='my job' --format='%%l %%C'"),
                        "5:00 2\n");
    run_ok("ls %s/slurm/*-1.log", folder);
    assert_false(path_exists("x"));
    run_fails(2, "partition", "spanset certify %s --slurm 2 --sbatch=--partition=absent", folder);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        scratch_test(a_task_that_never_starts_changes_no_result),
        scratch_test(a_task_cancelled_while_it_certifies_changes_no_result),
        scratch_test(a_task_cancelled_in_mid_run_loses_only_that_run),
        scratch_test(a_requeued_task_goes_on),
        scratch_test(a_killed_submitter_finds_its_job_again),
        scratch_test(an_interruption_cancels_the_job),
        scratch_test(names_and_options_reach_the_tasks_as_they_are)};
    return cmocka_run_group_tests(tests, require_private_slurm, NULL);
}
