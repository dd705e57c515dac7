#include "support/support.h"

#include "base/memory.h"

#include <spanset/import.h>

#include <string.h>

#define TRIANGLE "p edge 3 3\ne 1 2\ne 2 3\ne 1 3\n"
#define STAR "p edge 4 3\ne 1 2\ne 1 3\ne 1 4\n"
#define GAPS "1 2\n2 5\n5 9\n"

static const char *names_in(const char *directory) {
    return run_ok("tail -n +2 %s/instances.csv | cut -d, -f1 | tr '\\n' ' '", directory);
}

static const char *info_of(const char *arguments, const char *key) {
    return json_field(run_ok("spanset info %s --json", arguments), key);
}

static void a_mixed_folder_becomes_a_dataset_that_stands_alone(void **state) {
    (void)state;
    put_file("g/a.col", TRIANGLE);
    put_file("g/sub/friends.txt", "ann bob\nbob cy\ncy di\n");
    put_file("g/points.csv", "x,y\n1,2\n3,4\n9,9\n");
    put_file("g/star", STAR);
    put_file("g/README", "Two words\nwords more\n");
    put_file("g/about.txt", "These graphs come from our paper, so please cite it.\n");
    put_file("g/.hidden/b.col", "damaged");
    run_ok("gzip g/star && spanset convert g/a.col g/twin.gml");
    const run_result result = run_shell("spanset import g -o d --name study --json");
    assert_int_equal(result.status, 0);
    assert_string_equal(names_in("d"), "a points star friends twin ");
    assert_contains(result.err, "g/README: skipped");
    assert_contains(result.err, "g/about.txt: skipped");
    assert_contains(result.err, "twin (twin.gml) is a duplicate of a (a.col)");
    assert_contains(result.err, "points.csv: its rows are read as points");
    assert_contains(get_file("d/instances.csv"), info_of("g/points.csv", "fingerprint"));
    assert_string_equal(json_field(result.out, "added"), "5");
    assert_string_equal(json_field(result.out, "duplicates"), "1");
    assert_contains(json_field(result.out, "files"),
                    "{\"path\":\"g/README\",\"instance\":null,\"outcome\":\"skipped\"}");

    run_ok(
        "rm -r g && sed -i -E 's/^# (title|description|authors|license|  -)/\\1/' d/manifest.yaml");
    run_ok("spanset build d/manifest.yaml -o e && cmp d/instances.csv e/instances.csv");
    run_ok("spanset certify d && spanset verify d --regenerate && spanset publish d -o d.tar.gz");
    assert_contains(run_ok("tar xzOf d.tar.gz --wildcards '*/CITATION.cff'"), "Example");
}

static void names_are_safe_readable_and_distinct(void **state) {
    (void)state;
    static const char *const files[] = {"Zürich map (1).col",
                                        "Mu\xcc\x88nchen.col",
                                        "caf\xe9.col",
                                        "Москва.col",
                                        "東.col",
                                        "a.col",
                                        "a.dimacs",
                                        "east/b.col",
                                        "west/b.col",
                                        "C.col",
                                        "c.col",
                                        "p0.5",
                                        "---.col",
                                        "no.col",
                                        "x: {y} #\"\\\n%TAG%TAG.col"};
    for (size_t index = 0; index < COUNT_OF(files); index++) {
        put_file(formatted("g/%s", files[index]), TRIANGLE);
    }
    put_file(formatted("g/%0200d.col", 7), TRIANGLE);
    run_ok("spanset import g -o d && spanset verify d --regenerate");
    assert_string_equal(names_in("d"),
                        formatted("graph %0116d C Munchen Zurich_map_1 a-col a-dimacs c-2 cafe "
                                  "east-b no p0.5 west-b x_y_TAG_TAG Moskva u6771 ",
                                  0));
    assert_contains(get_file("d/manifest.yaml"), "path: \"Zürich map (1).col\"");
    run_ok("mkdir other && mv g other/h && LC_ALL=C.UTF-8 spanset import other/h/ -o other/d -j 1");
    run_ok("cmp d/manifest.yaml other/d/manifest.yaml");
}

static void the_order_of_the_paths_does_not_count(void **state) {
    (void)state;
    put_file("x/graph.col", TRIANGLE);
    put_file("y/graph.col", STAR);
    run_ok("spanset import y/graph.col x/graph.col -o d --name n");
    run_ok("spanset import x y x/graph.col -o e --name n && cmp d/manifest.yaml e/manifest.yaml");
    assert_string_equal(names_in("d"), "x-graph y-graph ");
}

static void links_and_an_output_among_the_inputs_do_no_harm(void **state) {
    (void)state;
    put_file("g/sub/a.col", TRIANGLE);
    put_file("outside.col", STAR);
    put_file("elsewhere/b.col", STAR);
    run_ok("cd g && ln -s .. sub/up && ln -s .. top && ln -s self self && ln -s ../elsewhere link "
           "&& mkfifo pipe");
    run_ok("spanset import g -o g/d && spanset import g -o g/d && spanset import g -o g");
    assert_string_equal(names_in("g/d"), "b a ");
    assert_contains(run_ok("spanset import g -o g"), "0 graphs imported, 2 already there");
    put_file("g/sub/a.col", STAR "c changed\n");
    run_ok("spanset import g -o g && spanset verify g --regenerate");
    assert_string_equal(names_in("g"), "b a sub-a ");
    put_file("h/instances/a.col", TRIANGLE);
    run_fails(2, "h/instances: a dataset needs this name", "spanset import h -o h");
}

static void a_damaged_graph_stops_everything(void **state) {
    (void)state;
    static const char *const damaged[][2] = {{"cut.col", "p edge 3 3\ne 1 2\n"},
                                             {"cut.txt", "p edge 3 3\ne 1 2\n"},
                                             {"cut", "1 2\n2 3\n3\n"},
                                             {"named.txt", "ann bob\nbob cy\ncy\n"},
                                             {"empty.gml", ""},
                                             {"cut.gz", "\x1f\x8b\x08"}};
    put_file("g/a.col", TRIANGLE);
    for (size_t index = 0; index < COUNT_OF(damaged); index++) {
        const char *path = formatted("g/%s", damaged[index][0]);
        put_file(path, damaged[index][1]);
        run_fails(2, path, "spanset import g -o d");
    }
    put_bytes("g/zeros.dat", "1 2\n2 3\n\0\0\0", 11);
    run_fails(2, "7 files cannot be taken", "spanset import g -o d");
    assert_false(path_exists("d"));
    run_ok("spanset import g -o d --only 'a.*' && spanset import g -o e --exclude '[b-z]*'");
    assert_string_equal(names_in("e"), "a ");

    put_file("h/README.md", "Nothing yet\n");
    run_fails(2, "there is no graph in h", "spanset import h -o f");
    run_fails(2, "nowhere: cannot read", "spanset import nowhere -o f");
    put_file("h/a.col", TRIANGLE);
    put_file("h/odd.bin", "<>\n");
    run_fails(2, "h/odd.bin", "spanset import h -o f --strict");
    run_fails(2, "not safe", "spanset import h -o f --name ../x");
    run_fails(2, "only dcmst takes a bound", "spanset import h -o f -p mbv --bound 2");
    assert_false(path_exists("f"));
    assert_contains(run_shell("spanset import h -o f --quiet").err, "warning: skipped h/odd.bin");
}

static void each_of_several_graphs_is_an_instance(void **state) {
    (void)state;
    put_file("g/six.g6", "Bw\nCF\n");
    put_file("g/xml.graphml", "<graphml><graph><node id='a'/></graph>"
                              "<graph><node id='a'/><node id='b'/><edge source='a' target='b'/>"
                              "</graph></graphml>");
    run_ok("spanset import g -o d --graph 2");
    assert_string_equal(names_in("d"), "six-2 xml-2 ");
    run_ok("spanset import g -o d && spanset verify d --regenerate");
    assert_string_equal(names_in("d"), "six-2 xml-2 six-1 xml-1 ");
    run_fails(2, "limit of 1000 graphs", "yes Bw | head -1001 > h.g6; spanset import h.g6 -o e");
}

static void the_readers_notes_are_shown(void **state) {
    (void)state;
    put_file("gaps.edges", GAPS);
    const char *const lines[] = {"import gaps.edges -o d", "build d/manifest.yaml -o e"};
    for (size_t index = 0; index < COUNT_OF(lines); index++) {
        const char *said = run_shell("spanset %s", lines[index]).err;
        assert_contains(said, "gaps.edges: the numbers that no edge uses make 5 isolated vertices; "
                              "--base names");
        assert_contains(said, "warning: gaps: gaps.edges: the graph is not connected");
    }
    assert_string_equal(run_shell("spanset import gaps.edges -o f --base names").err, "");
    run_ok("spanset certify f");
    assert_contains(get_file("f/results.csv"), "gaps,mbv,,optimal,0");
}

static void every_reading_option_reaches_the_instance(void **state) {
    (void)state;
    static const char *const cases[][3] = {
        {"--base names", GAPS, " base=names,"},
        {"--base 0", GAPS, " base=0,"},
        {"--weight 'Travel time'", "from,to,km,Travel time\n1,2,5,7\n2,3,6,8\n",
         " weight=Travel%20time,"},
        {"--header yes --from edgelist", "7 8\n1 2\n2 3\n", " from=edgelist header=yes,"},
        {"--decimal-mark comma", "1;2;1,234\n2;3;2\n", " decimal-mark=comma,"},
        {"--zeros gaps", "0 2 0\n2 0 3\n0 3 0\n", " zeros=gaps,"},
        {"--directed --simplify", "1 2\n2 1\n2 1\n3 3\n", " directed=true simplify=true,"},
        {"--undirected", "p sp 3 3\na 1 2 4\na 2 1 3\na 2 3 1\n", " undirected=true,"},
        {"--unweighted --strict", "1 2 5\n2 3 6\n", " unweighted=true,"},
        {"--graph 2", TRIANGLE STAR, " graph=2,"},
        {"--from points --metric floor --unweighted", "0 0\n1.9 0\n5 5\n", " metric=floor "}};
    for (size_t index = 0; index < COUNT_OF(cases); index++) {
        put_file("g.txt", cases[index][1]);
        run_ok("rm -rf d && spanset import g.txt -o d %s && spanset verify d", cases[index][0]);
        assert_contains(get_file("d/instances.csv"), cases[index][2]);
        const char *const keys[] = {"fingerprint", "edges", "directed"};
        for (size_t key = 0; key < COUNT_OF(keys); key++) {
            assert_string_equal(info_of("d/instances/*", keys[key]),
                                info_of(formatted("g.txt %s", cases[index][0]), keys[key]));
        }
    }
}

static void put_manifest(const char *set_keys, const char *file, const char *options) {
    put_file("m.yaml", formatted("spanset: 1\nname: m\nsets:\n  - {%simport: {path: %s, sha256: "
                                 "%.64s, %s}}\n",
                                 set_keys, file, run_ok("sha256sum %s", file), options));
}

static void a_manifest_never_stores_another_graph_silently(void **state) {
    (void)state;
    put_file("g.edges", "1 2\n2 1\n2 3\n");
    put_manifest("", "g.edges", "Directed: Yes, header: false, base: auto, simplify: off");
    assert_contains(run_ok("spanset build m.yaml --dry-run"), " header=no directed=true,");
    put_manifest("", "g.edges", "directed: true, undirected: true");
    run_fails(2, "m.yaml:4: give --directed or --undirected", "spanset build m.yaml");
    put_manifest("", "g.edges", "base: 2");
    run_fails(2, "m.yaml:4: base cannot be '2'", "spanset build m.yaml");
    put_manifest("", "g.edges", "decimal_mark: comma");
    run_fails(2, "did you mean 'decimal-mark'", "spanset build m.yaml");
    put_manifest("", "g.edges", "strict: true");
    run_fails(2, "refused under --strict", "spanset build m.yaml -o a");
    put_manifest("format: edgelist, ", "g.edges", "directed: true");
    run_fails(2, "would be another graph", "spanset build m.yaml -o b");
    run_fails(2, "g.edges: stored as edgelist",
              "spanset import g.edges -o c --directed --format edgelist");
    assert_false(path_exists("c"));

    /* Release 1 built these, so their bytes and parameters stay. */
    put_file("p.csv", "x,y\n1,2\n3,4\n9,9\n");
    put_manifest("", "p.csv", "name: p");
    assert_contains(run_shell("spanset build m.yaml -o d").err, "is another graph than the file's");
    assert_string_equal(get_file("d/instances/p.csv.gz"), get_file("p.csv"));
    put_manifest("", "p.csv", "metric: EUC_2D");
    assert_contains(run_ok("spanset build m.yaml --dry-run"), " metric=euc_2d,");
}

static void importing_again_keeps_edits_and_certificates(void **state) {
    (void)state;
    put_file("g/a.col", TRIANGLE);
    put_file("g/gaps.edges", GAPS);
    run_ok("spanset import g -o d -p mbv --format gml && spanset certify d");
    run_ok("printf '\\n# mine\\nlicense: MIT' >> d/manifest.yaml && cp -r d before");
    assert_contains(run_ok("spanset import g -o d"), "0 graphs imported, 2 already there");
    run_ok("diff -r d before");
    assert_contains(run_shell("spanset import g -o d -p ml").err, "keep their format, problems");

    put_file("g/new/a.col", "p edge 3 2\ne 1 2 4\ne 2 3 5\n");
    assert_contains(run_shell("spanset import g -o d --base names --bound 2").err,
                    "gaps.edges is added as gaps-edges, and gaps from other options stays");
    assert_string_equal(names_in("d"), "a gaps gaps-edges new-a ");
    assert_lacks(run_shell("diff before/manifest.yaml d/manifest.yaml").out, "<");
    run_ok("diff -r d/certificates before/certificates && cmp d/results.csv before/results.csv");
    assert_contains(run_ok("spanset import g -o d --base names"), "0 graphs imported");
    run_ok("spanset certify d && spanset verify d --regenerate");
    assert_contains(get_file("d/results.csv"), "new-a,dcmst,2,optimal,9");

    put_file("e/manifest.yaml", "name: e\nsets:\n- family: type2\n  params: {n: 20}\nspanset: 1\n");
    assert_contains(run_ok("spanset import g/a.col -o e && spanset verify e"), "2 instances");
    put_file("f/manifest.yaml", "{spanset: 1, name: f, sets: [{family: type2, params: {n: 20}}]}");
    run_fails(2, "cannot be added to 'sets'", "spanset import g -o f");
    assert_string_equal(run_ok("ls -A f"), "manifest.yaml\n");
}

static bool is_used_up(void *polls_left) {
    return --*(int *)polls_left < 0;
}

static void an_import_can_stop_anywhere_and_go_on(void **state) {
    (void)state;
    spanset_error error;
    const char *const paths[] = {"g"};
    put_file("g/a.col", TRIANGLE);
    put_file("g/b.g6", "Bw\nCF\n");
    run_ok("spanset import g -o whole/d");
    spanset_import_summary summary = {.size = sizeof summary};
    for (int polls = 0; !summary.is_finished; polls++) {
        int left = polls;
        const spanset_context context = {.threads = 1, .user = &left, .interrupted = is_used_up};
        assert_ok(spanset_import(paths, 1, "d", NULL, &context, &summary, &error));
        run_ok("spanset import g -o d && diff -r d whole/d && rm -r d");
    }
    assert_int_equal(summary.added, 3);
    assert_fails(spanset_import(NULL, 1, "d", NULL, NULL, NULL, &error), SPANSET_BAD_INPUT,
                 "missing");
}

static void a_folder_is_converted_under_the_names_of_an_import(void **state) {
    (void)state;
    put_file("g/README", "About them\n");
    put_file("g/a.col", TRIANGLE);
    put_file("g/a.edges", "1 2 5\n2 3 6\n");
    run_ok("for n in 1 2 3 4 5 6; do seq $n | sed 's/.*/0 & 7/' > \"g/é $n.edges\"; done");
    const run_result result = run_shell("spanset convert g g/out --to graph6 --gzip");
    assert_string_equal(result.out, "g/out: 8 graphs written\n");
    assert_contains(result.err,
                    "g/a.edges: graph6 cannot hold the weights of 2 edges (likewise in 6 more");
    assert_lacks(strstr(result.err, "cannot hold") + 1, "cannot hold");
    assert_string_equal(get_file("g/out/a-col.g6.gz"), "Bw\n");
    assert_contains(run_ok("spanset convert g g/out --to gml"), "8 graphs");
    run_ok("rm -r g/out && spanset convert g out --to dot --where 'vertices > 4 and bridges < 6' "
           "--only 'e_*'");
    assert_string_equal(run_ok("ls out"), "e_4.dot\ne_5.dot\n");

    run_fails(2, "mixed with the inputs", "spanset convert g g/new/.. --to dot");
    run_fails(2, "one of the inputs",
              "ln -s ../out/e_4.dot g/z.dot; spanset convert g out --to dot");
    run_fails(2, "a link", "mkdir links; ln -s x links/z.gml; spanset convert g links --to gml");
    run_fails(2, "--to FORMAT", "spanset convert g none");
    run_fails(2, "none of its graphs", "spanset convert g none --to gml --only zz");
    run_fails(2, "no folder or archive", "spanset convert g/a.col a.gml --where 'edges = 3'");
    put_file("g/cut.col", "p edge 3 3\ne 1 2\n");
    run_fails(2, "g/cut.col", "spanset convert g none --to gml");
    assert_false(path_exists("none"));
}

static void a_dataset_and_its_archive_are_converted(void **state) {
    (void)state;
    put_file("m.yaml",
             "spanset: 1\nname: m\ntitle: M\nauthors: [Ada Example]\nlicense: MIT\n"
             "sets: [{family: crd, params: {n: [5, 6, 7]}, name: 'c{n}', format: tsplib}]\n");
    run_ok("spanset build m.yaml -o d && spanset certify d && spanset publish d -o d.tar.gz");
    run_ok("spanset convert d a --to graphml && spanset convert d.tar.gz b --to graphml && diff -r "
           "a b");
    assert_contains(get_file("d/instances.csv"), info_of("a/c6.graphml", "fingerprint"));
    run_ok("spanset convert d.tar.gz c --to edgelist --where 'n = 5' --unweighted --number-from 0");
    assert_string_equal(run_ok("ls c; head -1 c/*"), "c5.edges\n0 1\n");
    run_fails(2, "refused under --strict", "spanset convert d e --to graph6 --strict");
    run_ok("ln -s d/instances link");
    const char *const own[] = {"d", "d/instances", "d/certificates/new", "link"};
    for (size_t index = 0; index < COUNT_OF(own); index++) {
        run_fails(2, "keeps its own files", "spanset convert a %s --to tsplib --gzip", own[index]);
    }
    run_ok("spanset convert d d/csv --to csv && spanset verify d");
    run_fails(1, "differ in sha256",
              "cp d/instances/c5* d/instances/c6*; spanset convert d f --to gml");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        scratch_test(a_mixed_folder_becomes_a_dataset_that_stands_alone),
        scratch_test(names_are_safe_readable_and_distinct),
        scratch_test(the_order_of_the_paths_does_not_count),
        scratch_test(links_and_an_output_among_the_inputs_do_no_harm),
        scratch_test(a_damaged_graph_stops_everything),
        scratch_test(each_of_several_graphs_is_an_instance),
        scratch_test(the_readers_notes_are_shown),
        scratch_test(every_reading_option_reaches_the_instance),
        scratch_test(a_manifest_never_stores_another_graph_silently),
        scratch_test(importing_again_keeps_edits_and_certificates),
        scratch_test(an_import_can_stop_anywhere_and_go_on),
        scratch_test(a_folder_is_converted_under_the_names_of_an_import),
        scratch_test(a_dataset_and_its_archive_are_converted),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
