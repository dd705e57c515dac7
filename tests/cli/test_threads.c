/* Every command that uses threads gives the same bytes with one as with three, on inputs large
 * enough to be split. Under `make test-tsan`, this is what drives the threaded paths. */
#include "support/support.h"

/* Runs the script with `s` for spanset, and compares the files that it leaves. */
static void compare_thread_counts(const char *script) {
    for (int threads = 1; threads <= 3; threads += 2) {
        run_ok("set -e; mkdir %d; cd %d; s() { spanset \"$@\" -j %d; }; %s", threads, threads,
               threads, script);
    }
    run_ok("diff -rq -x timings.csv -x runs.csv 1 3 >&2");
}

static void generating_and_compressing(void **state) {
    (void)state;
    compare_thread_counts("s generate random n=40000 m=200000 maxcost=99 seed=1 -o a.dimacs.gz;"
                          "s generate netgen n=40000 m=200000 seed=1 -o b.dimacs;"
                          "s generate type1 n=150000 rule=hubs seed=1 -o c.dimacs;"
                          "s generate type2 n=70000 seed=1 -o d.dimacs;"
                          "s generate euclidean n=600 seed=1 -o e.dimacs");
}

static void reading_and_converting(void **state) {
    (void)state;
    compare_thread_counts("s generate netgen n=40000 m=200000 seed=1 --to edgelist -o a.txt;"
                          "s info a.txt >info; s convert a.txt b.graph --to metis;"
                          "s convert b.graph c.dimacs.gz; s info c.dimacs.gz >>info");
}

static void working_on_a_dataset(void **state) {
    (void)state;
    put_file("a.yaml", "{spanset: 1, name: a, title: A, authors: [B], license: MIT, sets: [\n"
                       "  {family: type1, params: {n: 60, i: 3}, replicates: 6,\n"
                       "   certify: {problems: [mbv, mds, ml]}},\n"
                       "  {family: crd, params: {n: 12}, replicates: 6,\n"
                       "   certify: {problems: [dcmst], bounds: [2]}}]}\n");
    compare_thread_counts("s build ../a.yaml -o a; s certify a; s verify a --regenerate;"
                          "s publish a -o a.tar.gz; s verify a.tar.gz;"
                          "s run a --method combined --problem mbv --only 'type1*';"
                          "s run a --solver 'cp {instance} {tree}' --only 'type1*'");
}

static void taking_results_in(void **state) {
    (void)state;
    compare_thread_counts("s build demo --where 'n <= 60' -o a; s convert a graphs --to gml;"
                          "s import graphs -o b --no-proofs; s merge b a --credit C >merged;"
                          "s build b/manifest.yaml --sort -effort --limit 3 -o c");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        scratch_test(generating_and_compressing), scratch_test(reading_and_converting),
        scratch_test(working_on_a_dataset), scratch_test(taking_results_in)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
