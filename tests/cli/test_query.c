/* spanset query, and --where on the commands that work on a dataset. */
#include "cli/small_study.h"

#include <spanset/query.h>

#include <stdlib.h>

#define METADATA "title: T\nauthors: [A]\nlicense: MIT\n"
#define SMALLEST "datasets/demo/instances/Spd_RF2_20_27_211.dimacs.gz"

static const char *query(const char *arguments) {
    return run_ok("spanset query %s --to csv | tail -n +2", arguments);
}

static void every_recorded_result_is_a_row(void **state) {
    (void)state;
    assert_string_equal(
        query("--where \"problem != ''\" --columns "
              "instance,problem,bound,status,value,lower_bound,effort,credit"),
        run_ok("export LC_ALL=C; tail -q -n +2 '%s'/*/results.csv | sed -E 's/,(yes|no)$//'",
               source_path("datasets")));
    assert_string_equal(query("kovacs-2015 --only 'netgen_8_[02][28]a' --columns certificate"),
                        "yes\nno\n");
    assert_string_equal(run_ok("spanset query klingman-1974 --to csv | wc -l"), "41\n");
    assert_string_equal(query("--where 'trivial_bound > value' --columns instance"), "");
    assert_string_equal(run_ok("ls -A"), "");
}

static void rows_are_chosen_sorted_and_cut(void **state) {
    (void)state;
    assert_string_equal(query("demo -p mbv --where 'family = type1 and n < 100' --sort n,-edges "
                              "--columns n,edges,value --limit 4"),
                        "20,57,0\n20,42,1\n20,27,1\n60,119,2\n");
    assert_string_equal(query("demo --only 'type2-n50-r1' --sort 'value desc' --columns problem"),
                        "mds\nml\nmbv\n");
    assert_string_equal(
        run_ok("spanset query demo --sort -i --columns n,i --to csv | cut -d, -f2 | uniq"),
        "i\n5\n3\n1\n\n");
    const run_result nothing = run_shell("spanset query demo --where 'n > 9999' --json");
    assert_int_equal(nothing.status, 0);
    assert_string_equal(nothing.out, "[]\n");
    assert_contains(nothing.err, "no task is found");
    run_fails(2, "did you mean 'effort'?", "spanset query demo --sort efort");
    run_fails(2, "did you mean 'value'?", "spanset query demo --columns n,vlaue");
    run_fails(2, "did you mean 'demo'?", "spanset query dmeo");
    run_fails(2, "'spanset import'", "mkdir graphs && spanset query graphs");
}

static void each_format_has_the_row(void **state) {
    (void)state;
    const char *row = "spanset query demo --limit 1";
    assert_contains(
        run_ok("%s --where 'bridges > 0'", row),
        "demo     Spd_RF2_20_27_211        20     27        5  mbv      optimal      1");
    assert_contains(run_ok("%s --to markdown", row),
                    "| demo | Spd\\_RF2\\_20\\_27\\_211 | type1 | 20 |");
    assert_contains(run_ok("%s --to csv", row),
                    "dataset,instance,family,n,i,rng,seed,vertices,edges,");
    const char *object = run_ok("%s --to json | sed '1d;$d'", row);
    const char *info = run_ok("spanset info '%s' --features --json", source_path(SMALLEST));
    for (const char *const *key =
             (const char *const[]){"bridges", "cut_vertices", "blocks", "largest_block",
                                   "forced_branches", "isohash", "fingerprint", "edges", NULL};
         *key != NULL; key++) {
        assert_string_equal(json_field(object, *key), json_field(info, *key));
    }
    assert_string_equal(json_field(object, "gap"), "0");
    assert_string_equal(json_field(object, "credit"), "null");
}

static void a_graph_is_found_in_any_format(void **state) {
    (void)state;
    run_ok("spanset convert '%s' g.graphml", source_path(SMALLEST));
    assert_string_equal(query("g.graphml -p mds --columns dataset,status,value"),
                        "carrabs-2013,optimal,6\ndemo,optimal,6\n");
    assert_string_equal(query("- demo -p mds --columns dataset <g.graphml"), "demo\n");
    run_ok("spanset query g.graphml -p mds --certificate g.cert.gz && "
           "spanset check g.graphml g.cert.gz -p mds --require optimal");
    run_ok("spanset query g.graphml -p ml --certificate - | spanset check g.graphml - -p ml");
    run_fails(2, "6 rows have a certificate", "spanset query g.graphml --certificate c");
    run_fails(2, "among those searched", "spanset query g.graphml -p ml --certificate g.graphml");
    assert_string_equal(
        run_ok("spanset query g.graphml demo --certificate one/ >&2 && "
               "spanset query g.graphml -p ml --certificate two/ >&2 && ls one two/*"),
        "one:\nSpd_RF2_20_27_211.mbv.cert\nSpd_RF2_20_27_211.mds.cert\n"
        "Spd_RF2_20_27_211.ml.cert\n\ntwo/carrabs-2013:\nSpd_RF2_20_27_211.ml.cert\n"
        "\ntwo/demo:\nSpd_RF2_20_27_211.ml.cert\n");
}

static void a_stranger_is_called_one(void **state) {
    (void)state;
    run_ok("zcat '%s' | awk '$1 == \"e\" {$2 = 21 - $2; $3 = 21 - $3} 1' >mirror.col && "
           "spanset generate type2 n=22 seed=5 -o new.col",
           source_path(SMALLEST));
    const run_result mirror = run_shell("spanset query mirror.col");
    assert_string_equal(mirror.out, "");
    assert_contains(mirror.err, "mirror.col: this graph matches no instance");
    assert_contains(mirror.err, "probably a renumbering of Spd_RF2_20_27_211 in carrabs-2013");
    assert_lacks(run_shell("spanset query new.col").err, "renumbering");
    run_fails(2, "no row has a certificate", "spanset query new.col --certificate c");
}

static void folders_and_archives_give_the_same_rows(void **state) {
    (void)state;
    put_study(METADATA, SMALL_SET);
    run_ok(
        "spanset build study.yaml -o d && spanset certify d -p ml && spanset publish d -o d.tgz");
    const char *rows = query("d");
    assert_string_equal(query("d.tgz"), rows);
    assert_string_equal(query("d --only " FIRST_INSTANCE " --columns problem,status,value"),
                        "mbv,unknown,\nmds,unknown,\nml,optimal,2\n");
    run_ok("spanset query d.tgz --only " FIRST_INSTANCE " --certificate c && spanset check %s c",
           instance_file("d", FIRST_INSTANCE));
    run_fails(2, "among those searched", "spanset query d --limit 3 --certificate d/results.csv");

    /* As release 1 wrote them. */
    run_ok("cut -d, -f1-12 d/instances.csv >t && mv t d/instances.csv && "
           "cut -d, -f1-6 d/results.csv >t && mv t d/results.csv && cp -r d before");
    assert_string_equal(query("d"), rows);
    run_ok("spanset verify d && spanset build study.yaml -o d && spanset certify d -p ml");
    assert_same_datasets("before", "d");
}

static void a_large_graph_is_measured_when_it_is_asked_for(void **state) {
    (void)state;
    put_study("", "  - {family: random, params: {n: 50001, m: 3}}\n");
    run_ok("spanset build study.yaml -o d && grep -q ',,,,$' d/instances.csv");
    assert_string_equal(query("d -p ml --columns components,bridges"), "49998,3\n");
}

static void where_narrows_certify_run_and_report(void **state) {
    (void)state;
    make_study("d", false);
    const char *printed = run_ok("spanset certify d --where 'n = 10 and problem != mds' --json");
    assert_string_equal(json_field(printed, "solved"), "6");
    assert_contains(run_ok("spanset certify d --where 'n > 20'"), "no task meets the condition");
    run_fails(2, "did you mean 'bridges'?", "spanset certify d --where 'brigdes = 0'");
    /* What the first shard closes must not shift the deal of the second. */
    run_ok("for i in 1 2; do spanset certify d --where 'status != optimal' --shard $i/2; done");
    assert_string_equal(query("d --where 'status != optimal'"), "");

    assert_contains(run_ok("spanset run d --method combined -p mbv --where 'n = 20' --repeats 2"),
                    "6 runs");
    run_fails(2, "without --where", "spanset run d --method combined --where 'n = 10' --fresh");
    assert_string_equal(run_ok("spanset report d --where 'n = 20 and problem = mbv'"),
                        run_ok("spanset report d --only '*n20*' -p mbv"));
    run_fails(2, "no task meets the condition", "spanset report d --where 'n > 20'");
    run_fails(2, "leave out --where", "spanset report d --where 'n = 20' --to html");
}

static void the_library_hands_out_cells_and_certificates(void **state) {
    (void)state;
    spanset_error error;
    spanset_table *table = NULL;
    char room[SPANSET_CELL_SIZE];
    char *text = NULL;
    size_t length = 0;
    spanset_query_options options = {.size = sizeof options,
                                     .bundle = source_path("."),
                                     .where = "dataset = or-library and instance = crd105",
                                     .columns = "instance,value"};
    assert_ok(spanset_query(&options, NULL, &table, &error));
    assert_int_equal(spanset_table_row_count(table), 4);
    assert_true(spanset_table_heading_at(table, 1)->is_numeric);
    assert_null(spanset_table_heading_at(table, 2));
    assert_string_equal(spanset_table_cell(table, 0, 1, room), "7075");
    assert_null(spanset_table_cell(table, 4, 0, room));
    assert_ok(spanset_table_read_certificate(table, 0, &text, &length, &error));
    assert_contains(text, "problem dcmst bound 2\nvalue 7075\n");
    free(text);
    assert_fails(spanset_table_read_certificate(table, 4, &text, &length, &error),
                 SPANSET_BAD_INPUT, "no row 4");
    spanset_table_free(table);
    assert_fails(spanset_query(NULL, NULL, &table, &error), SPANSET_BAD_INPUT, "no bundled set");
    options.source_count = 1;
    assert_fails(spanset_query(&options, NULL, &table, &error), SPANSET_BAD_INPUT, "more paths");
}

int main(void) {
    const struct CMUnitTest tests[] = {scratch_test(every_recorded_result_is_a_row),
                                       scratch_test(rows_are_chosen_sorted_and_cut),
                                       scratch_test(each_format_has_the_row),
                                       scratch_test(a_graph_is_found_in_any_format),
                                       scratch_test(a_stranger_is_called_one),
                                       scratch_test(folders_and_archives_give_the_same_rows),
                                       scratch_test(a_large_graph_is_measured_when_it_is_asked_for),
                                       scratch_test(where_narrows_certify_run_and_report),
                                       scratch_test(the_library_hands_out_cells_and_certificates)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
