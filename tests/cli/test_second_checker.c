/* check.py as a referee runs it. tests/unit/test_checkers_agree.c holds it to the proof rules. */
#include "base/memory.h"
#include "support/support.h"

#define CERTIFICATE "certificates/g1.mbv.cert.gz"
#define INSTANCE "instances/g1.dimacs.gz"

static const char *checker(void) {
    return formatted("python3 -I '%s'", source_path("src/present/publish/check.py"));
}

static void publish_and_unpack(const char *second_format) {
    put_file("m.yaml", formatted("spanset: 1\nname: small\ntitle: T\nauthors: [A B]\n"
                                 "license: MIT\nsets:\n"
                                 "  - {family: type2, params: {n: 24}, name: g1}\n"
                                 "  - {family: type2, params: {n: 30}, name: g2, format: %s}\n",
                                 second_format));
    run_ok("spanset build m.yaml -o d && spanset certify d && spanset publish d -o a.tar.gz && "
           "tar -xzf a.tar.gz");
}

static void confirms_the_demo_and_an_archive_of_release_1(void **state) {
    (void)state;
    const char *demo = source_path("datasets/demo");
    run_ok("spanset verify '%s'", demo);
    assert_contains(run_ok("%s '%s'", checker(), demo), "results    54 of 54 confirmed");
    run_ok("mkdir old && tar -xzf '%s' -C old && %s old/*",
           fixture_path("release-1/dataset.tar.gz"), checker());
}

static void an_archive_checks_itself(void **state) {
    (void)state;
    publish_and_unpack("carrabs");
    run_ok("cmp small/check.py '%s'", source_path("src/present/publish/check.py"));
    assert_contains(get_file("small/SHA256SUMS"), "  check.py\n");
    assert_contains(run_ok("cd small && python3 -I check.py"), "results    6 of 6 confirmed");
    assert_contains(run_ok("python3 -I small/check.py -j 1 --only '*2'"), "3 of 6 confirmed");
    assert_contains(run_ok("python3 -I small/check.py --max-edges $(awk -F, '$1 == \"g1\" "
                           "{print $6}' d/instances.csv)"),
                    "left out   1 ");
    run_fails(2, "no instance is chosen", "python3 -I small/check.py --only g3");
    run_fails(2, "unpacked dataset", "python3 -I small/check.py a.tar.gz");
    run_ok("sed -i '1s/^/more,/; 2,$s/^/\"1,2\",/' d/instances.csv d/results.csv && %s d",
           checker());
}

static void names_what_was_tampered_with(void **state) {
    (void)state;
    static const struct {
        const char *edit;
        int status;
        const char *message;
    } cases[] = {
        {"cp instances/g2.dimacs.gz " INSTANCE, 1, INSTANCE ": its sha256"},
        {"sed -i \"s/$(zcat " INSTANCE " | sha256sum | cut -c -64)/$(zcat instances/g2* | "
         "sha256sum | cut -c -64)/\" instances.csv && cp instances/g2* " INSTANCE,
         1, INSTANCE ": its fingerprint"},
        {"sed -i 's/,24,/,2400,/' instances.csv", 1, "it has 24 vertices"},
        {"sed -i 's|instances/g1|../small/&|' instances.csv", 1, "no path within the dataset"},
        {"ln -sf ../../small/" INSTANCE " " INSTANCE, 1, "a link leads out"},
        {"rm " INSTANCE " && mkfifo " INSTANCE, 1, "the file is missing"},
        {"cp " INSTANCE " instances/g3.dimacs.gz", 1, "instances.csv has no row"},
        {"cp certificates/g1.ml.cert.gz " CERTIFICATE, 1, "differs from what it proves"},
        {"cp certificates/g2.mbv.cert.gz " CERTIFICATE, 1, "about another graph"},
        {"zcat ../small/" CERTIFICATE " | grep -v refute | gzip >" CERTIFICATE, 1, CERTIFICATE},
        {"truncate -s 40 " CERTIFICATE, 1, "gzip stream is damaged"},
        {"rm " CERTIFICATE, 1, CERTIFICATE ": the file is missing"},
        {"sed -i '2s/optimal,/&1/' results.csv", 1, "differs from what it proves"},
        {"sed -i 2d results.csv", 1, CERTIFICATE ": results.csv has no row"},
        {"rm results.csv", 1, "results.csv has no row"},
        {"sed -i 2p results.csv", 1, "several rows"},
        {"sed -i '2s/g1/\\x1b/' results.csv", 1, "\\x1b: it has results, but is no instance"},
        {"sed -i 's/$/,value/' results.csv", 2, "needs one column 'value'"},
        {"echo g1,mbv >>results.csv", 2, "a row is too short"}};
    publish_and_unpack("dimacs");
    for (size_t index = 0; index < COUNT_OF(cases); index++) {
        run_ok("rm -rf t && cp -r small t && cd t && rm SHA256SUMS && %s", cases[index].edit);
        run_fails(cases[index].status, cases[index].message, "python3 -I t/check.py -j 1");
    }
    run_ok("echo more >>small/README.md && sed -i /results.csv/d small/SHA256SUMS");
    run_fails(1, "README.md: it differs from its hash", "python3 -I small/check.py");
    run_fails(1, "results.csv: SHA256SUMS does not list it", "python3 -I small/check.py");
}

static void confirms_a_dataset_of_networks(void **state) {
    (void)state;
    static const struct {
        const char *edit;
        const char *message;
    } cases[] = {
        {"sed -i '/^flow,/s/,mincost,/,maxflow,/' instances.csv", "its own problem"},
        {"sed -i '/^roads,/s/,,\\([0-9a-f]\\{64\\}\\)/,mincost,\\1/' instances.csv",
         "its own problem"},
        {"sed -i \"s/$(zcat certificates/cut.* | sed -n 's/^fingerprint //p')/0/\" instances.csv",
         "its network fingerprint"},
        {"sed -i '/^cut,/s/,22$/,23/' results.csv", "upper bound 22"},
        {"sed -i 's/,upper_bound/,other/' results.csv", "upper bound 22"},
        {"sed -i 's/,unbounded,/,feasible,/' results.csv", "status unbounded"}};
    put_file("in/cycle.min", "p min 2 2\na 1 2 0 -1 -2\na 2 1 0 -1 1\n");
    put_file("in/roads.gr", "p sp 3 2\na 1 2 5\na 3 2 1\n");
    put_file("in/flow.min", get_file(fixture_path("flows/decimal_costs.min")));
    put_file("in/cut.max", get_file(fixture_path("flows/opposed_and_parallel.max")));
    put_file("in/pairs.asn", get_file(fixture_path("flows/no_full_matching.asn")));
    run_ok("spanset import in -o d && spanset certify d --only '[!r]*'");
    assert_contains(run_ok("%s d", checker()),
                    "instances  5 of 5 confirmed\nresults    4 of 4 confirmed\n"
                    "           2 optimal\n           1 infeasible\n           1 unbounded\n");
    for (size_t index = 0; index < COUNT_OF(cases); index++) {
        run_ok("rm -rf t && cp -r d t && cd t && rm -f SHA256SUMS && %s", cases[index].edit);
        run_fails(1, cases[index].message, "%s t -j 1", checker());
    }
}

static void does_not_confirm_a_format_that_it_cannot_read(void **state) {
    (void)state;
    publish_and_unpack("graphml");
    const run_result result = run_shell("python3 -I small/check.py");
    assert_int_equal(result.status, 2);
    assert_contains(result.out, "results    3 of 6 confirmed");
    assert_contains(result.err, "instances/g2.graphml.gz: not checked");
    assert_contains(result.err, "spanset convert");
    run_ok("spanset convert small/instances/g2.* graph.dimacs && "
           "python3 -I small/check.py graph.dimacs small/certificates/g2.ml.cert.gz");
}

/* A certificate that claims nothing passes if the fingerprints agree. */
static void assert_same_fingerprint(const char *path) {
    const char *fingerprint = run_ok("spanset info %s | grep ^fingerprint", path);
    put_file("c", formatted("spanset-certificate 1\n%sproblem ml\nend\n", fingerprint));
    run_ok("%s %s c", checker(), path);
}

static void reads_graphs_as_spanset_does(void **state) {
    (void)state;
    static const struct {
        const char *recipe;
        const char *format;
        const char *path;
    } cases[] = {{"de n=9", "dimacs", "g.gz"},
                 {"netgen n=9 m=40", "dimacs", "g"},
                 {"netgen n=10 m=20 kind=asn", "dimacs", "g"},
                 {"genmax n=9 m=40", "dimacs", "g"},
                 {"type2 n=10", "carrabs", "g.txt"},
                 {"de n=9", "andinst", "g.txt"},
                 {"de n=9", "de", "g.dat"},
                 {"de n=9", "stp", "g"},
                 {"type2 n=10", "stp", "g"},
                 {"random n=30 m=9", "edgelist", "g.txt"},
                 {"sym n=9", "edgelist", "g.txt"},
                 {"sym n=9", "csv", "g"},
                 {"sym n=9", "mtx", "g"},
                 {"sym n=9", "matrix", "g.matrix"},
                 {"type2 n=10", "matrix", "g.matrix"},
                 {"sym n=30", "triangle", "sym300"},
                 {"crd n=30", "points", "crd300"},
                 {"sym n=9", "tsplib", "g"},
                 {"type2 n=10", "tsplib", "g"},
                 {"euclidean n=30 dimension=3", "tsplib", "g"},
                 {"euclidean n=30 dimension=5 metric=floor", "points", "g"}};
    static const char *const metrics[] = {"EUC_2D", "CEIL_2D", "MAN_2D", "MAX_2D", "ATT", "GEO"};
    for (size_t index = 0; index < COUNT_OF(cases); index++) {
        run_ok("spanset generate %s seed=1 --to %s -o %s", cases[index].recipe, cases[index].format,
               cases[index].path);
        assert_same_fingerprint(cases[index].path);
    }
    for (size_t index = 0; index < COUNT_OF(metrics); index++) {
        put_file("g",
                 formatted("TYPE: TSP\nDIMENSION: 4\nEDGE_WEIGHT_TYPE: %s\nNODE_COORD_SECTION\n"
                           "1 38.24 20.42\n2 -9.57 26.15\n3 40.56 -5.21\n4 36.74 22.42\nEOF\n",
                           metrics[index]));
        assert_same_fingerprint("g");
    }
    put_file("g.edges", "b a -0.250\nb c 1e30\nc c 1\nc d 1200\nd c 1e-40\nd a 1e19\n");
    assert_same_fingerprint("g.edges");
}

static void reads_networks_as_spanset_does(void **state) {
    (void)state;
    static const char *const conversions[] = {"g.csv", "g.csv && spanset convert g.csv g.dimacs"};
    static const char *const tables[] = {
        "weight,capacity,lower\nc,a,-2.5,4,1\na,b,1,inf,-1\nb,c,0,,0\nb,c,0,2,0\n",
        "weight,capacity\n2,1,-2,4\n1,2,1,inf\n"};
    for (size_t index = 0; index < COUNT_OF(tables) * COUNT_OF(conversions); index++) {
        const char *path = index % 2 == 0 ? "g.csv" : "g.dimacs";
        put_file("in.csv", formatted("source,target,%s", tables[index / 2]));
        run_ok("spanset convert in.csv --directed %s", conversions[index % 2]);
        run_ok("spanset solve %s --problem mincost --certificate c", path);
        assert_contains(run_ok("%s %s c", checker(), path), "status       optimal");
    }
}

static void refuses_a_problem_that_the_network_cannot_pose(void **state) {
    (void)state;
    static const struct {
        const char *network;
        const char *problem;
    } cases[] = {{"n 1 1\na 1 2 0 1 1", "maxflow"},
                 {"n 2 -1\na 1 2 0 1 1", "maxflow"},
                 {"n 1 1\nn 2 -1\na 1 2 -1 1 1", "maxflow"},
                 {"n 1 1\nn 2 -1\na 1 2 -1 1 1", "assignment"},
                 {"n 1 2\nn 2 -2\na 1 2 0 1 1", "assignment"},
                 {"n 1 1\nn 2 -1\na 1 2 0 1.5 1", "assignment"},
                 {"n 1 1\nn 2 -1\na 2 1 0 1 1", "assignment"}};
    for (size_t index = 0; index < COUNT_OF(cases); index++) {
        const char *problem = cases[index].problem;
        put_file("g.min", formatted("p min 2 1\n%s\n", cases[index].network));
        run_ok("spanset solve g.min --certificate c; sed -i 's/mincost/%s/' c", problem);
        run_fails(1, "does not pose", "%s g.min c", checker());
        run_fails(1, formatted("%s needs", problem), "spanset check g.min c");
    }
}

static void checks_one_pair(void **state) {
    (void)state;
    static const char *const encodings[] = {"gzip", "sed 's/$/\\r/'", "tr '\\n ' '\\r\\t'",
                                            "iconv -t UTF-16", "iconv -t UTF-16BE"};
    put_file("g.edges", "1 2 0.5\n2 3 1.25\n1 3 2\n");
    run_ok("spanset solve g.edges --problem dcmst --bound 2 --certificate c");
    for (size_t index = 0; index < COUNT_OF(encodings); index++) {
        run_ok("%s <c >e && spanset check g.edges e", encodings[index]);
        assert_string_equal(run_ok("%s g.edges e", checker()),
                            "graph        3 vertices and 3 edges, read as edgelist\n"
                            "problem      dcmst bound 2\nstatus       optimal\n"
                            "value        1.75\nlower bound  1.75\n");
    }
    run_fails(1, "the value 1.75", "sed 's/value 1.75/value 1.5/' c >e; %s g.edges e", checker());
    run_fails(2, "none: not checked", "%s g.edges none", checker());
    run_fails(2, "cannot be read as dimacs", "%s g.edges c --from dimacs", checker());
}

int main(void) {
    const struct CMUnitTest tests[] = {scratch_test(confirms_the_demo_and_an_archive_of_release_1),
                                       scratch_test(an_archive_checks_itself),
                                       scratch_test(names_what_was_tampered_with),
                                       scratch_test(confirms_a_dataset_of_networks),
                                       scratch_test(does_not_confirm_a_format_that_it_cannot_read),
                                       scratch_test(reads_graphs_as_spanset_does),
                                       scratch_test(reads_networks_as_spanset_does),
                                       scratch_test(refuses_a_problem_that_the_network_cannot_pose),
                                       scratch_test(checks_one_pair)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
