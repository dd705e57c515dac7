/* Networks whose optima are known from elsewhere, through the command line. */
#include "base/memory.h"
#include "support/support.h"

#include <stdio.h>
#include <string.h>

static const char *second_check(const char *network, const char *certificate) {
    return run_ok("python3 -I '%s' '%s' %s", source_path("src/present/publish/check.py"), network,
                  certificate);
}

/* Solves the file for its own problem, and leaves the certificate in `c`. */
static void assert_certified(const char *network, const char *problem, const char *optimum) {
    const bool is_infeasible = strcmp(optimum, "infeasible") == 0;
    const char *checked = run_ok(
        "spanset solve '%s' --certificate c >&2 && spanset check '%s' c --json", network, network);
    assert_string_equal(formatted("%s: %s %s %s", network, json_field(checked, "problem"),
                                  json_field(checked, "status"), json_field(checked, "value")),
                        formatted("%s: %s %s %s", network, problem,
                                  is_infeasible ? optimum : "optimal",
                                  is_infeasible ? "null" : optimum));
}

static void the_fixtures_are_certified_for_both_checkers(void **state) {
    (void)state;
    const char *line = strchr(get_file(fixture_path("flows/expected.tsv")), '\n');
    char file[64];
    char problem[16];
    char optimum[32];
    int count = 0;
    for (; sscanf(line, "%63s %15s %31s", file, problem, optimum) == 3; count++) {
        const char *path = fixture_path(formatted("flows/%s", file));
        assert_certified(path, problem, optimum);
        if (strstr(file, ".graphml") != NULL) { /* which check.py does not read */
            run_ok("spanset convert '%s' converted.dimacs", path);
            path = "converted.dimacs";
        }
        assert_contains(second_check(path, "c"),
                        strcmp(optimum, "infeasible") == 0
                            ? "status       infeasible\n"
                            : formatted("status       optimal\nvalue        %s\n", optimum));
        line = strchr(line + 1, '\n');
    }
    assert_string_equal(run_ok("ls '%s' | grep -cv expected.tsv", fixture_path("flows")),
                        formatted("%d\n", count));
}

static void the_example_in_the_docs_holds(void **state) {
    (void)state;
    put_file("g.min", "p min 3 3\nn 1 2\nn 3 -2\na 1 2 0 8 8\na 1 3 0 1 5\na 2 3 0 2 1\n");
    run_ok("sed -n '/^spanset-certificate 2$/,/^end$/p' '%s' >c",
           source_path("docs/certificates.md"));
    assert_string_equal(
        json_field(run_ok("spanset check g.min c --require optimal --json"), "value"), "14");
    assert_contains(second_check("g.min", "c"), "status       optimal\nvalue        14\n");
    run_fails(1, "another network", "sed 's/0 8 8/0 9 8/' g.min | spanset check - c");
}

/* Kovács (2015): 2^k vertices, 8 arcs for each, and about √n sources that supply 1000 each. */
static void the_published_optima_of_netgen_8_are_met(void **state) {
    (void)state;
    static const struct {
        int k;
        int sources;
        const char *optimum;
    } published[] = {{8, 16, "142274536"},
                     {13, 91, "1184953451"},
                     {14, 128, "1772056888"},
                     {15, 181, "2704236434"}};
    for (size_t index = 0; index < COUNT_OF(published); index++) {
        const int k = published[index].k;
        const int sources = published[index].sources;
        run_ok("echo 13502460 %d %d %d %d %d 1 10000 %d 0 0 100 100 1 1000 | spanset dimacs netgen "
               ">g.min",
               k, 1 << k, sources, sources, 8 << k, 1000 * sources);
        assert_certified("g.min", "mincost", published[index].optimum);
    }
}

static void every_reference_optimum_is_certified(void **state) {
    (void)state;
    const char *line = strchr(get_file(shared_path_or_skip("reference/flows/optima.tsv")), '\n');
    run_ok("head -90 '%s' | awk '{ printf \"netgen%%02d\\t%%s\\n\", $2, $0 }' | cat - '%s' >inputs",
           shared_path_or_skip("reference/netgen/vectors.tsv"),
           shared_path_or_skip("reference/flows/kovacs-2015.tsv"));
    char name[32];
    char optimum[32];
    int count = 0;
    for (int length = 0; sscanf(line, "%*s %31s %31s%n", name, optimum, &length) == 2;
         line += length, count++) {
        const char *kind =
            run_ok("grep -w ^%s inputs | cut -f2 | spanset dimacs netgen >%s && grep ^p %s", name,
                   name, name);
        assert_certified(name, strstr(kind, "asn") != NULL ? "assignment" : "mincost", optimum);
        assert_int_equal(remove(name), 0);
    }
    assert_int_equal(count, 122);
}

int main(void) {
    const struct CMUnitTest tests[] = {scratch_test(the_fixtures_are_certified_for_both_checkers),
                                       scratch_test(the_example_in_the_docs_holds),
                                       scratch_test(the_published_optima_of_netgen_8_are_met),
                                       scratch_test(every_reference_optimum_is_certified)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
