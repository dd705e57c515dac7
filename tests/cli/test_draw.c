#include "support/support.h"

#include <string.h>

/* A triangle with two tails at vertex 1. */
static const char kite[] = "p edge 5 5\ne 1 2\ne 2 3\ne 1 3\ne 1 4\ne 1 5\n";

static size_t count_in_group(const char *svg, const char *group, const char *element) {
    const char *at = strstr(svg, formatted("<g class=\"%s\"", group));
    const char *end = at != NULL ? strstr(at, "</g>") : NULL;
    size_t count = 0;
    while (end != NULL && (at = strstr(at + 1, element)) != NULL && at < end) {
        count++;
    }
    return count;
}

static void marks_the_leaves_and_branch_vertices_of_a_certificate(void **state) {
    (void)state;
    put_file("g.col", kite);
    run_ok("spanset solve g.col --problem ml --certificate g.cert");
    run_ok("spanset draw g.col --tree g.cert -o g.svg");
    const char *svg = get_file("g.svg");
    assert_int_equal(count_in_group(svg, "branches", "<circle"), 1);
    assert_int_equal(count_in_group(svg, "leaves", "<circle"), 3);
    assert_int_equal(count_in_group(svg, "vertices", "<circle"), 1);
    assert_int_equal(count_in_group(svg, "tree", "<line"), 4);
    assert_int_equal(count_in_group(svg, "edges", "<line"), 1);
    assert_contains(svg, ">1 branch vertex<");
    assert_string_equal(run_ok("spanset draw - --tree g.cert < g.col"), svg);
}

static void draws_a_tree_from_a_list_of_edges(void **state) {
    (void)state;
    put_file("g.col", kite);
    put_file("tree.txt", "1 2\n1 3\n1 4\n1 5\n");
    assert_contains(run_ok("spanset draw g.col --tree tree.txt"), ">4 leaves<");
    assert_contains(run_ok("spanset draw g.col --tree tree.txt --layout graph"), ">4 leaves<");
}

static void draws_the_arcs_that_carry_flow(void **state) {
    (void)state;
    put_file("n.min", "p min 4 5\nn 1 4\nn 4 -4\na 1 2 0 3 1\na 2 4 0 9 1\na 1 4 0 9 5\n"
                      "a 1 3 0 9 9\na 3 3 1 1 0\n");
    run_ok("spanset solve n.min --certificate n.cert");
    const char *svg = run_ok("spanset draw n.min --flow n.cert --labels");
    assert_int_equal(count_in_group(svg, "flow", "<polyline"), 3);
    assert_int_equal(count_in_group(svg, "edges", "<line"), 1);
    assert_int_equal(count_in_group(svg, "sources", "<title>1<"), 1);
    assert_int_equal(count_in_group(svg, "sinks", "<title>4<"), 1);
    assert_contains(svg, ">3 arcs with flow<");
    assert_string_equal(
        run_ok("spanset solve n.min -o n.sol >out && spanset draw n.min --flow n.sol --labels"),
        svg);
    assert_contains(run_ok("spanset draw n.min"), ">5 arcs<");
    assert_contains(run_ok("spanset draw n.min --flow n.cert --layout graph"), ">2 other arcs<");

    run_fails(2, "with --flow", "spanset draw n.min --tree n.cert");
    run_fails(2, "not both", "spanset draw n.min --tree n.cert --flow n.cert");
    run_fails(2, "its own input", "spanset draw n.min --flow n.cert -o n.cert");
    run_ok("spanset solve n.min --problem ml --certificate tree.cert");
    run_fails(1, "holds no flow", "spanset draw n.min --flow tree.cert");
    run_ok("sed 's/^n 1 4/n 1 5/' n.min >short.min; spanset solve short.min --certificate s.cert");
    run_fails(2, "holds no flow", "spanset draw short.min --flow s.cert");
    run_fails(1, "fingerprint", "spanset draw short.min --flow n.cert");

    put_file("apart.max", "p max 3 1\nn 1 s\nn 3 t\na 1 2 4\n");
    run_ok("spanset solve apart.max --certificate a.cert");
    assert_contains(run_ok("spanset draw apart.max --flow a.cert"), ">0 arcs with flow<");
}

static void places_vertices_at_their_coordinates(void **state) {
    (void)state;
    put_file("g.tsp", "NAME: g\nTYPE: TSP\nDIMENSION: 3\nEDGE_WEIGHT_TYPE: EUC_2D\n"
                      "NODE_COORD_SECTION\n1 0 0\n2 20 0\n3 10 10\nEOF\n");
    const char *svg = run_ok("spanset draw g.tsp");
    assert_contains(svg, "<circle cx=\"332.8\" cy=\"175.2\"");
    assert_contains(svg, "<circle cx=\"627.2\" cy=\"175.2\"");
    assert_contains(svg, "<circle cx=\"480.0\" cy=\"28.0\"");
}

static void draws_odd_graphs(void **state) {
    (void)state;
    static const char *const graphs[] = {"p edge 1 0\n", "p edge 2 1\ne 1 2\n", "p edge 9 0\n",
                                         "p edge 6 2\ne 1 2\ne 3 4\n"};
    for (size_t index = 0; index < sizeof graphs / sizeof *graphs; index++) {
        put_file("g.col", graphs[index]);
        const char *svg = run_ok("spanset draw g.col --labels");
        assert_contains(svg, "</svg>");
        assert_lacks(svg, "nan");
    }
    assert_contains(run_ok("spanset generate crd n=50 seed=1 --to tsplib | spanset draw -"),
                    "1,225 edges not drawn");
}

static void keeps_titles_and_names_as_text(void **state) {
    (void)state;
    put_file("g.csv", "source,target\n<a>,b&c\n");
    const char *svg = run_ok("spanset draw g.csv --labels --title '</svg>\377'");
    assert_contains(svg, ">&lt;a&gt;</text>");
    assert_contains(svg, ">b&amp;c</text>");
    assert_contains(svg, "<title>&lt;/svg&gt;\xef\xbf\xbd</title>");
}

static void refuses_bad_input_and_writes_nothing(void **state) {
    (void)state;
    put_file("g.col", kite);
    put_file("other.txt", "1 2\n2 3\n3 4\n4 5\n");
    run_fails(1, "other.txt", "spanset draw g.col --tree other.txt -o g.svg");
    run_ok("spanset solve g.col --problem dcmst --bound 2 --certificate none.cert");
    run_fails(2, "none.cert: it holds no tree", "spanset draw g.col --tree none.cert -o g.svg");
    put_file("big.col", "p edge 20001 0\n");
    run_fails(2, "limit", "spanset draw big.col -o g.svg");
    assert_false(path_exists("g.svg"));
    run_fails(2, "a drawing is SVG", "spanset draw g.col -o g.pdf");
    run_fails(2, "its own input", "spanset draw g.col -o ./g.col");
    assert_string_equal(get_file("g.col"), kite);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        scratch_test(marks_the_leaves_and_branch_vertices_of_a_certificate),
        scratch_test(draws_a_tree_from_a_list_of_edges),
        scratch_test(draws_the_arcs_that_carry_flow),
        scratch_test(places_vertices_at_their_coordinates),
        scratch_test(draws_odd_graphs),
        scratch_test(keeps_titles_and_names_as_text),
        scratch_test(refuses_bad_input_and_writes_nothing)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
