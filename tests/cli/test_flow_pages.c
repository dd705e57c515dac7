/* Networks in the table of optima, the report, the site and the archive. */
#include "support/support.h"

#include <spanset/dataset.h>

#include <stdlib.h>

#define CITABLE "title: Small networks\nauthors: [Ada Lovelace]\nlicense: MIT\n"

/* Has the stored certificate of `name` claim just what `claims` does. */
static void hand_in(const char *name, const char *claims) {
    const char *file = formatted("in/%s.*", name);
    put_file("open.cert",
             formatted("spanset-certificate 2\nfingerprint %s\n%send\n",
                       json_field(run_ok("spanset info %s --json", file), "network_fingerprint"),
                       claims));
    run_ok("spanset merge d open.cert");
}

static void import_networks(void) {
    run_ok("mkdir in");
    put_file("in/gain.min", "p min 3 3\nn 1 2\nn 3 -2\na 1 2 0 8 -8\na 1 3 0 -1 5\na 2 3 1 2 1\n");
    put_file("in/short.min", "p min 2 1\nn 1 2\nn 2 -2\na 1 2 0 1 3\n");
    put_file("in/endless.min", "p min 2 2\na 1 2 0 -1 -3\na 2 1 0 -1 1\n");
    put_file("in/apart.max", "p max 3 1\nn 1 s\nn 3 t\na 1 2 4\n");
    put_file("in/pipe.max", "p max 3 2\nn 1 s\nn 3 t\na 1 2 8\na 2 3 6\n");
    put_file("citable", CITABLE);
    run_ok("spanset import in -o d && cat citable >>d/manifest.yaml && "
           "spanset build d/manifest.yaml -o d");
}

static const char *page_of(const char *folder) {
    return run_ok("spanset report %s --to html | sed '/<script/,$d; /<style/,/<.style/d'", folder);
}

static void every_outcome_is_shown(void **state) {
    (void)state;
    import_networks();
    const char *table = run_ok("spanset certify d | tr -s ' '");
    assert_contains(table, "instance vertices arcs mincost maxflow\n"
                           "apart 3 1 0\nendless 2 2 unbounded \ngain 3 3 -14 \npipe 3 2 6\n"
                           "short 2 1 infeasible \n");
    const char *page = page_of("d");
    assert_contains(page, "<strong>5 <small>of 5</small></strong> results proved");
    assert_contains(page, "endless.mincost.cert.gz\">unbounded<");
    assert_contains(page, "short.mincost.cert.gz\">infeasible<");
    assert_contains(page, "<td>greatest flow from the sources to the sinks</td>");
    assert_contains(page, ">-8 to 5</td><td class=\"number\" data-value=\"Infinity\">"
                          "2–8, or no limit <small>lower: 0–1</small></td>");
    assert_contains(page, "<title>A flow in a network</title>");
    assert_lacks(page, "tree");

    run_ok("cp -r d e && spanset report d e --to html -o site/");
    assert_contains(get_file("site/index.html"), "<h1>Network flow benchmark datasets</h1>");
    assert_contains(get_file("site/index.html"), "<strong>10 <small>of 10</small>");

    run_ok("rm d/instances/pipe.*");
    assert_contains(run_shell("spanset report d --to html").err, "figures are left out");
}

static void the_gap_of_a_maximum_lies_above_its_value(void **state) {
    (void)state;
    import_networks();
    hand_in("pipe", "problem maxflow\nvalue 2\nflow\n1 2\n2 2\nupper-bound 8\nset\n1\n");
    hand_in("gain",
            "problem mincost\nvalue -2\nflow\n1 1\n2 1\nlower-bound -63\npotentials\n0\n0\n0\n");
    const char *page = page_of("d");
    assert_contains(page, ">[2, 8]</a></td><td class=\"number\">75.00%<");
    assert_contains(page, ">[-63, -2]</a></td><td></td><td class=\"number\">96.83%<");
    char *table = NULL;
    spanset_error error;
    assert_ok(spanset_optima_table("d", NULL, &table, &error));
    assert_contains(table, " -63..-2 ");
    assert_contains(table, " 2..8\n");
    assert_contains(table, "For a maximum, V..U is still open");
    free(table);
}

static void a_mean_says_what_it_leaves_out(void **state) {
    (void)state;
    run_ok("mkdir in && for k in $(seq 61); do "
           "printf 'p min 2 1\\nn 1 2\\nn 2 -2\\na 1 2 0 %%s 3\\n' $k >in/n$k.min; done");
    assert_contains(run_ok("spanset import in -o d && spanset certify d"),
                    " 6.00 (1 infeasible)\n");
}

static void an_archive_of_networks_speaks_of_flows(void **state) {
    (void)state;
    import_networks();
    run_ok("spanset certify d && spanset publish d -o a.tar.gz && spanset verify a.tar.gz && "
           "mkdir out && tar -xzf a.tar.gz -C out");
    const char *readme = get_file("out/d/README.md");
    assert_contains(readme, "5 benchmark networks of 2–3 vertices and 1–3 arcs, for network flow");
    assert_contains(readme, "1 is proved infeasible; 1 is proved unbounded.");
    assert_contains(readme, "| MINCOST | least cost of meeting the supplies | 1 | 1 | 1 | 0 | 0 |");
    assert_contains(get_file("out/d/CITATION.cff"), "network flows");
    assert_lacks(run_ok("cd out/d && cat README.md CITATION.cff *.json .zenodo.json"), "tree");
    run_ok("cd out/d && sed -n '/^```sh/,/^```$/p' README.md | grep -v '```' >../steps && "
           "sh -e ../steps && cmp results.csv again/results.csv");
}

static void the_problems_choose_the_words_and_not_the_graphs(void **state) {
    (void)state;
    put_file("m.yaml", "spanset: 1\nname: d\nsets:\n"
                       "  - {family: netgen, params: {n: 12, m: 30}, certify: {problems: [ml]}}\n");
    run_ok("spanset build m.yaml -o d && spanset certify d");
    assert_contains(page_of("d"), "<title>A spanning tree of a graph</title>");
    assert_lacks(page_of("d"), "Sinks");
    run_ok("spanset certify d --problem mincost");
    assert_contains(page_of("d"), "<title>A spanning tree of a graph</title>");
    assert_contains(page_of("d"), "<title>A flow in a network</title>");
    assert_contains(page_of("d"), "[lower bound, best solution]");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        scratch_test(every_outcome_is_shown),
        scratch_test(the_gap_of_a_maximum_lies_above_its_value),
        scratch_test(a_mean_says_what_it_leaves_out),
        scratch_test(an_archive_of_networks_speaks_of_flows),
        scratch_test(the_problems_choose_the_words_and_not_the_graphs)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
