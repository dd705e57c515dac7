/* Each stated limit refuses, and names itself, within 256 MiB and without running away. */
#include "support/support.h"

#include "base/memory.h"

/* Lines of sh that print something large. */
#define LINES(count, text) "yes -- '" text "' | head -n " #count
#define REPEAT(count, text) LINES(count, text) " | tr -d '\\n'"
#define HUGE_FILE(name) "truncate -s 2G " name

#define MANIFEST(set) "echo '{spanset: 1, name: a, sets: [{family: type2, " set "}]}'"
#define SMALL_SET "params: {n: 10}"
#define SMALL_GRAPH "spanset generate type2 n=10 seed=1 -o g.dimacs"
#define DATASET MANIFEST(SMALL_SET) " >a.yaml; spanset build a.yaml -o a"

typedef struct limit {
    const char *name;
    const char *input; /* a line of sh, whose output becomes the file "in" */
    const char *arguments;
    const char *message;
    bool is_verdict; /* the status is that of a check that says no */
} limit;

static const limit limits[] = {
    {"vertices", "echo p edge 2000000001 0", "info in", "limit of 2000000000"},
    {"edges", "echo p edge 9 2000000001", "info in", "limit of 2000000000"},
    {"vertices for a file's size", "echo p edge 2000000000 0", "info in", "limit"},
    {"vertex number", "echo 1 1999999999", "info in --from edgelist", "limit"},
    {"sparse6 vertices", "echo ':~~@~~~~~'", "info in --from sparse6", "limit"},
    {"word", "printf 'p ';" REPEAT(70000, "a"), "info in --from dimacs", "limit of 65536"},
    {"row", "echo a,b;" REPEAT(70000, "1,"), "info in --from csv", "limit of 65536"},
    {"quoted cell", "printf 'a,b\\n\"';" LINES(70000, "a"), "info in --from csv", "limit of 65536"},
    {"dimension", "echo '# points: dimension 1025, metric round';" REPEAT(2050, "1 "),
     "info in --from points", "limit of 1024"},
    {"exponent", "echo 1 2 1e999", "info in --from edgelist", "limits are 19"},
    {"coordinate", "echo 0 0; echo 0 1e15", "info in --from points --metric round",
     "limit of 10^14"},
    {"GML nesting", "echo graph [;" LINES(100000, "a ["), "info in --from gml", "limit of 200"},
    {"DOT nesting", "echo graph;" LINES(100000, "{"), "info in --from dot", "limit of 200"},
    {"GraphML nesting", "echo '<graphml>';" LINES(100000, "<a>"), "info in --from graphml",
     "limit of 200"},
    {"gzip of comments",
     "echo p edge 1 0 | gzip;" LINES(1000000, "c") " | gzip >part; cat $(" LINES(200, "part") ")",
     "info in", "250 times, the limit"},
    {"gzip of edges", LINES(1000000, "1 2") " | gzip >part; cat $(" LINES(200, "part") ")",
     "info in --from edgelist", "250 times, the limit"},

    {"generated vertices", "true", "generate type2 n=1000000002", "1000000000"},
    {"generated edges", "true", "generate random n=1000000000 density=1000", "limit of 10^11"},
    {"generator's input", HUGE_FILE("big"), "dimacs netgen <big", "limit of 16 MiB"},
    {"solved graph", "spanset generate crd n=11000 seed=1 --to tsplib", "solve in --problem mbv",
     "limit for solving"},
    {"model", "spanset generate type2 n=5000 seed=1",
     "model in --problem mbv --formulation mc -o m.lp", "limit is 50000000"},
    {"drawing", "echo p edge 20001 0", "draw in -o g.svg", "limit for a drawing"},
    {"certificate", SMALL_GRAPH ";" HUGE_FILE("big"), "check g.dimacs big", "limit of 1024 MiB",
     true},

    {"manifest's size", HUGE_FILE("big.yaml"), "build big.yaml", "limit of 16"},
    {"YAML nesting", REPEAT(1000000, "["), "build in", "limit of 32"},
    {"YAML aliases",
     "echo 'k0: &k0 [0, 0]'; for i in $(seq 40); do echo \"k$i: &k$i [*k$((i - 1)), *k$((i - "
     "1))]\"; done",
     "build in", "limit of 1000000 values"},
    {"YAML anchors", "seq -f '- &a%g 0' 10001", "build in", "limit of 10000 anchors"},
    {"YAML keys", "seq -f 'k%g: 0' 100000", "build in", "limit of 128 keys"},
    {"YAML values", LINES(1000001, "- 0"), "build in", "limit of 1000000 values"},
    {"range", MANIFEST("params: {n: {from: 4, to: 1000000000}}"), "build in", "limit of 1000000"},
    {"grid", MANIFEST("params: {n: {from: 4, to: 9000, step: 2}, extra: {from: 1, to: 9000}}"),
     "build in", "limit of 1000000"},
    {"replicates", MANIFEST(SMALL_SET ", replicates: 1000001"), "build in", "1000000"},
    {"instance's name", MANIFEST(SMALL_SET ", name: '$(" REPEAT(161, "a") ")'"), "build in",
     "limit of 160"},

    {"table's size", DATASET ";" HUGE_FILE("a/instances.csv"), "report a", "limit of 1024 MiB"},
    {"table's cell", DATASET ";" REPEAT(1100000, "a") " >a/instances.csv", "report a",
     "limit of 1 MiB"},
    {"table's columns", DATASET ";" REPEAT(2000, "a,") " >a/instances.csv", "report a",
     "limit of 1024"},
};

static void refuses_within_bounds(void **state) {
    const limit *tried = *state;
    /* The message and the memory are the test. Processor time varies with the machine and its load,
     * so its bound only ends a runaway: the slowest case needs about half a second. Each thread
     * takes addresses, so their number is fixed, and a sanitizer takes terabytes. */
    const char *bounds = is_sanitized() ? "true" : "ulimit -v 262144; ulimit -t 30";
    run_ok("(%s) >in", tried->input);
    run_fails(tried->is_verdict ? 1 : 2, tried->message, "%s; spanset %s -j 2", bounds,
              tried->arguments);
}

int main(void) {
    struct CMUnitTest tests[COUNT_OF(limits)];
    for (size_t i = 0; i < COUNT_OF(limits); i++) {
        tests[i] = (struct CMUnitTest){limits[i].name, refuses_within_bounds, scratch_enter,
                                       scratch_leave, (void *)&limits[i]};
    }
    return cmocka_run_group_tests(tests, NULL, NULL);
}
