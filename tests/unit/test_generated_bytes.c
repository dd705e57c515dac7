/* What settings give when written: the recorded bytes, or a refusal. */
#include "generated.h"

#include "base/memory.h"
#include "formats/write.h"

#include <spanset/summary.h>

#include <stdio.h>
#include <string.h>

/* The hash of what a format makes of the graph, or its reason for refusing. */
static const char *written(const spanset_graph *graph, const char *format, uint32_t threads) {
    spanset_error error;
    output *out = NULL;
    assert_ok(output_open_nowhere(&(output_options){.hash = true}, &out, &error));
    const bool refused =
        graph_write_output(graph, out, &(spanset_write_options){.format = format},
                           &(spanset_context){.threads = threads}, &error) != SPANSET_OK ||
        output_commit(out, &error) != SPANSET_OK;
    const char *outcome = formatted("%s", refused ? error.message : output_sha256(out));
    output_close(out);
    return outcome;
}

static void every_family_gives_its_recorded_bytes_on_any_threads(void **state) {
    (void)state;
    const char *table = get_file(source_path("tests/portability/known_answers.txt"));
    char hash[SPANSET_HASH_TEXT_SIZE];
    char format[16];
    char words[256];
    spanset_error error;
    const char *line = table;
    for (int length = 0; sscanf(line, "%64s %15s %255[^\n]%n", hash, format, words, &length) == 3;
         line += length) {
        for (uint32_t threads = 1; threads <= 3; threads += 2) {
            spanset_graph graph;
            assert_ok(generate_words(words, threads, &graph, &error));
            assert_string_equal(formatted("%s %s", written(&graph, format, threads), words),
                                formatted("%s %s", hash, words));
            spanset_graph_free(&graph);
        }
    }
    assert_string_equal(line, "\n");
    for (size_t index = 0; index < spanset_family_count(); index++) {
        assert_contains(table, formatted(" %s n=", spanset_family_at(index)->name));
    }
}

static const char *summarized(const spanset_graph *graph) {
    spanset_error error;
    spanset_summary summary;
    assert_ok(spanset_graph_summarize(graph, NULL, &summary, &error));
    return formatted("%s %s %s %u", summary.fingerprint, summary.total_weight, summary.mst_weight,
                     (unsigned)summary.component_count);
}

static void implicit_edges_act_as_stored_ones(void **state) {
    (void)state;
    static const char *const rows[] = {"netgen n=30 m=200 sources=3 sinks=4",
                                       "netgen n=8 m=16 kind=asn",
                                       "netgen n=2 m=1 kind=max",
                                       "genmax n=9 m=72",
                                       "genmax n=9 m=0",
                                       "random n=30 m=40 maxcost=9",
                                       "type1 n=1 i=0",
                                       "type2 n=30",
                                       "table n=9 bound=2",
                                       "netgen n=400 m=140000",
                                       "genmax n=70000 m=70000"};
    spanset_error error;
    for (size_t row = 0; row < COUNT_OF(rows); row++) {
        spanset_graph implicit;
        assert_ok(generate_words(formatted("%s seed=1", rows[row]), 1, &implicit, &error));
        spanset_graph stored = generated("%s seed=1", rows[row]);
        assert_non_null(implicit.source);
        assert_string_equal(summarized(&implicit), summarized(&stored));
        for (size_t index = 0; stored.edge_count < 1000 && index < spanset_format_count();
             index++) {
            const char *format = spanset_format_at(index)->name;
            assert_string_equal(
                formatted("%s %s %s", rows[row], format, written(&implicit, format, 1)),
                formatted("%s %s %s", rows[row], format, written(&stored, format, 1)));
        }
        spanset_graph_free(&implicit);
        spanset_graph_free(&stored);
    }
}

static void bad_settings_are_named(void **state) {
    (void)state;
    static const char *const rows[][2] = {
        {"tpye2 n=10", "type2"},
        {"type2 n=11", "n must be even"},
        {"type2 n=6 extra=7", "extra=7"},
        {"type2 n=10 rng=original", "rng cannot be"},
        {"type2 n=10 reuse=0.1234567891", "nine decimal places"},
        {"type1 n=5 i=5", "i=5"},
        {"type1 n=20 m=18", "at least 19"},
        {"type1 n=20 i=1 m=30", "only one of"},
        {"type1 n=900 rule=hubs rng=original seed=2147483647", "seed=2147483647"},
        {"random n=20 density=10", "at most 190"},
        {"random n=20", "either m or density"},
        {"random n=20 m=5 density=1", "not both"},
        {"random n=20 densty=2", "density"},
        {"random n=ten m=3", "n must be a whole number"},
        {"random n=5 n=6 m=3", "given twice"},
        {"random m=3", "needs n"},
        {"random n=1e9 density=1000", "limit"},
        {"random n=20 m=5 connect=tree", "cannot connect"},
        {"genmax n=9 m=9 connect=attach output=network", "output=graph"},
        {"netgen n=9 m=20 kind=asn", "even n"},
        {"netgen n=9 m=65", "at most 57"},
        {"netgen n=9 m=20 mincap=-1", "mincap=-1"},
        {"crd n=9 seed=0 rng=original", "seed=0"},
        {"sym n=9 bound=3 maxbound=4", "keep one"},
        {"table n=9 minbound=2", "needs maxbound"},
        {"table n=9 mincost=2000", "mincost=2000 is above maxcost=1000"},
        {"andinst n=9 ends=1", "variant=hamiltonian"}};
    for (size_t row = 0; row < COUNT_OF(rows); row++) {
        spanset_graph graph;
        spanset_error error;
        assert_fails(generate_words(rows[row][0], 1, &graph, &error), SPANSET_BAD_INPUT,
                     rows[row][1]);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_family_gives_its_recorded_bytes_on_any_threads),
        cmocka_unit_test(implicit_edges_act_as_stored_ones),
        cmocka_unit_test(bad_settings_are_named),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
