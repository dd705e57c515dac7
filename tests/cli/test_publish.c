/* Publishing, and verifying what was published. tests/web holds the metadata to its schemas. */
#include "support/support.h"

#define CITABLE "title: Small graphs\nauthors: [Ada Lovelace]\nlicense: CC-BY-4.0\n"
#define INSTANCE "instances/g1.dimacs.gz"

static void build_with(const char *metadata) {
    put_file("m.yaml", formatted("spanset: 1\nname: small\n%ssets:\n"
                                 "  - {family: type2, params: {n: 24}, replicates: 3, "
                                 "name: 'g{replicate}', fidelity: fitted}\n",
                                 metadata));
    run_ok("spanset build m.yaml -o d");
}

static void publish_and_unpack(void) {
    run_ok("spanset publish d -o a.tar.gz && rm -rf small && tar -xzf a.tar.gz");
}

static void publish_certified(void) {
    build_with(CITABLE);
    run_ok("spanset certify d");
    publish_and_unpack();
}

static void holds_the_dataset_and_its_documents(void **state) {
    (void)state;
    publish_certified();
    assert_string_equal(
        run_ok("cd small && LC_ALL=C ls -A | xargs"),
        ".zenodo.json CITATION.cff LICENSE README.md SHA256SUMS certificates "
        "check.py croissant.json datapackage.json instances instances.csv manifest.yaml "
        "report.html results.csv\n");
    run_ok("diff -r d/instances small/instances && diff -r d/certificates small/certificates");
    run_ok("cmp d/results.csv small/results.csv && cmp d/instances.csv small/instances.csv");
    assert_contains(get_file("small/LICENSE"), "Creative Commons Attribution 4.0");
    assert_contains(get_file("small/README.md"), "| fitted: a reading of a paper");
    assert_contains(get_file("small/README.md"), "9 are solved to proved optimality.");
    /* The README's own commands, which start with the second checker. */
    run_ok("cd small && sed -n '/^```sh/,/^```$/p' README.md | grep -v '```' >../steps && "
           "sh -e ../steps && cmp results.csv again/results.csv");
}

static void gives_the_same_bytes_whenever_and_however_it_is_made(void **state) {
    (void)state;
    build_with(CITABLE);
    run_ok("spanset certify d -j 1 && spanset publish d -j 1 -o a.tar.gz");
    run_ok("sleep 1; umask 077; export TZ=Asia/Tokyo; spanset build m.yaml -o other/place -j 2 && "
           "spanset certify other/place -j 2 && spanset publish other/place -j 2 -o b.tar.gz");
    run_ok("cmp a.tar.gz b.tar.gz");
    /* Nor do runs, notes, gzip's names and times or a spreadsheet's line ends get in. */
    run_ok("spanset run d --method combined --problem mbv && echo note >d/notes.txt");
    run_ok("gunzip d/" INSTANCE
           " && gzip d/instances/g1.dimacs && sed -i 's/$/\\r/' d/results.csv");
    run_ok("spanset publish d -o - | cmp - a.tar.gz");
    run_ok("tar -xzf a.tar.gz && spanset publish small -o c.tgz && cmp a.tar.gz c.tgz");
    assert_string_equal(run_ok("TZ=UTC tar -tvzf a.tar.gz | awk '{print $1, $2, $4, $5}' | uniq"),
                        "-rw-r--r-- 0/0 1970-01-01 00:00\n");
}

static void verifies_an_archive_and_leaves_nothing_behind(void **state) {
    (void)state;
    publish_certified();
    run_ok("mkdir here && cd here && TMPDIR=$PWD spanset verify ../a.tar.gz --regenerate");
    assert_string_equal(run_ok("ls -A here"), "");
    run_ok("spanset verify - <a.tar.gz");
    run_ok("tar -czf repacked.tar.gz -C small . && spanset verify repacked.tar.gz");
    run_fails(2, "neither a dataset's folder nor", "spanset verify m.yaml");
}

static void names_the_member_that_is_cut_or_altered(void **state) {
    (void)state;
    publish_certified();
    run_fails(1, "small/", "head -c 9000 a.tar.gz >cut.tar.gz; spanset verify cut.tar.gz");
    run_ok("echo more >>small/README.md && tar -czf b.tar.gz small");
    run_fails(1, "README.md: it has been altered", "spanset verify b.tar.gz");
    /* New checksums do not hide a changed instance. */
    run_ok("cd small && cp instances/g2.dimacs.gz " INSTANCE " && "
           "cut -c 67- SHA256SUMS | xargs sha256sum >../sums && mv ../sums SHA256SUMS");
    run_fails(1, INSTANCE, "tar -czf b.tar.gz small && spanset verify b.tar.gz >&2");
}

static void does_not_publish_what_does_not_verify(void **state) {
    (void)state;
    publish_certified();
    run_ok("cp a.tar.gz before && cp d/certificates/g2.ml.cert.gz d/certificates/g1.ml.cert.gz");
    run_fails(1, "g1.ml.cert.gz", "spanset publish d -o a.tar.gz");
    run_fails(1, "nothing is published", "spanset publish d -o b.tar.gz");
    run_ok("cmp a.tar.gz before");
    assert_string_equal(run_ok("ls -A | xargs"), "a.tar.gz before d m.yaml small\n");
    run_fails(2, "ends in .tar.gz", "spanset publish d -o d/manifest.yaml");
}

static void publishes_gaps_as_gaps(void **state) {
    (void)state;
    build_with(CITABLE);
    run_fails(0, "lacks 9 of the results", "spanset publish d -o a.tar.gz");
    run_ok("spanset verify a.tar.gz && spanset run d --method combined --problem mds");
    publish_and_unpack();
    assert_contains(get_file("small/results.csv"), "g1,mds,,feasible");
    assert_contains(get_file("small/README.md"), "3 are open; 6 are not yet certified");
    run_ok("spanset verify a.tar.gz");
}

static void carries_imported_files(void **state) {
    (void)state;
    put_file("g.txt", "1 2\n2 3\n3 1\n3 4\n");
    put_file("m.yaml", formatted("spanset: 1\nname: small\n" CITABLE "sets:\n"
                                 "  - {format: dimacs, import: [{path: g.txt, sha256: %.64s}]}\n",
                                 run_ok("sha256sum g.txt")));
    run_ok("spanset build m.yaml -o d && rm g.txt");
    publish_and_unpack();
    run_ok("spanset verify a.tar.gz --regenerate && spanset build small/manifest.yaml -o again");
}

static void says_which_keys_are_missing(void **state) {
    (void)state;
    build_with("");
    run_fails(2, "without a title or authors or a license", "spanset publish d -o a.tar.gz");
    build_with("title: T\nlicense: MIT\n");
    run_fails(2, "without authors;", "spanset publish d -o a.tar.gz");
    build_with("title: T\nauthors: [A B]\nlicense: CC-BY-4\n");
    run_fails(2, "such as CC-BY-4.0", "spanset publish d -o a.tar.gz");
    assert_false(path_exists("a.tar.gz"));
}

static void finds_the_text_of_the_licence(void **state) {
    (void)state;
    build_with("title: T\nauthors: [A B, C D]\nlicense: mit\ndate: 2020-01-02\n");
    publish_and_unpack();
    assert_contains(get_file("small/LICENSE"), "Copyright (c) 2020 A B; C D\n\nPermission is");
    build_with("title: T\nauthors: [A B]\nlicense: ODbL-1.0\n");
    publish_and_unpack();
    assert_contains(get_file("small/LICENSE"), "https://spdx.org/licenses/ODbL-1.0.html");
    build_with("title: T\nauthors: [A B]\nlicense: LicenseRef-ours\n");
    run_fails(2, "put them in a file LICENSE", "spanset publish d -o a.tar.gz");
    put_file("d/LICENSE", "Our terms.\n");
    publish_and_unpack();
    assert_string_equal(get_file("small/LICENSE"), "Our terms.\n");
}

static void parts_names_for_citations(void **state) {
    (void)state;
    build_with("title: 100% {odd}\nlicense: MIT\nauthors:\n- Ada  K. Lovelace\n- Noether, Emmy\n"
               "- Ludwig van Beethoven\n- Martin Luther King, Jr.\n- The Tree Group\n- Euclid\n");
    publish_and_unpack();
    assert_contains(get_file("small/README.md"),
                    "author = {Lovelace, Ada K. and Noether, Emmy and van Beethoven, Ludwig and "
                    "King, Jr., Martin Luther and {The Tree Group} and {Euclid}},\n"
                    "  title = {{100\\% {\\textbraceleft}odd{\\textbraceright}}}");
    assert_contains(get_file("small/CITATION.cff"), "- name: \"The Tree Group\"");
    assert_contains(get_file("small/.zenodo.json"), "\"name\": \"Lovelace, Ada K.\"");
}

static void makes_a_site_of_several_datasets(void **state) {
    (void)state;
    build_with(CITABLE);
    run_ok("cp -r d e && spanset report d e --to html -o site/");
    assert_contains(get_file("site/index.html"), "<a href=\"small-2.html\">");
    assert_contains(get_file("site/small-2.html"), "<a href=\"../e/" INSTANCE "\">");
    put_file("site/small.html", "mine");
    run_fails(2, "spanset did not write", "spanset report d e --to html -o site/");
    assert_string_equal(get_file("site/small.html"), "mine");
    assert_contains(run_ok("spanset report d --to html"), "<a href=\"d/" INSTANCE "\">");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        scratch_test(holds_the_dataset_and_its_documents),
        scratch_test(gives_the_same_bytes_whenever_and_however_it_is_made),
        scratch_test(verifies_an_archive_and_leaves_nothing_behind),
        scratch_test(names_the_member_that_is_cut_or_altered),
        scratch_test(does_not_publish_what_does_not_verify),
        scratch_test(publishes_gaps_as_gaps),
        scratch_test(carries_imported_files),
        scratch_test(says_which_keys_are_missing),
        scratch_test(finds_the_text_of_the_licence),
        scratch_test(parts_names_for_citations),
        scratch_test(makes_a_site_of_several_datasets)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
