/* Random graphs through every pair of formats: nothing changes unless a warning says so. */
#include "base/memory.h"
#include "base/numbers.h"
#include "base/random.h"
#include "graph/no_limit.h"
#include "graph/pairs.h"
#include "graph/problem.h"
#include "support/graph_text.h"
#include "support/support.h"

#include <spanset/flow.h>

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static bool one_in(pcg32 *random, uint32_t count) {
    return pcg32_below(random, count) == 0;
}

static void fill_numbers(pcg32 *random, spanset_numbers *column, size_t count, uint32_t kind) {
    spanset_error error;
    assert_ok(numbers_resize(column, count, &error));
    for (size_t index = 0; index < count; index++) {
        const int64_t small = pcg32_below(random, kind == 0 ? 2 : 20);
        const spanset_decimal values[] = {
            spanset_decimal_make(small, 0), spanset_decimal_make(small + 1, 0),
            spanset_decimal_make(small * 617 - 5000, -3),
            spanset_decimal_make((int64_t)pcg32_next_pair(random), 0),
            spanset_decimal_make((int64_t)pcg32_next_pair(random) / 10,
                                 (int16_t)(small * 30 - 300))};
        assert_ok(numbers_set(column, count, index, values[kind], &error));
    }
}

static void add_names(pcg32 *random, spanset_graph *graph) {
    static const char *const awkward[] = {
        "New York",   "a,b",   "a;b", "\"q\"",  "back\\", "\\n",   "<&>",  "&#65;",  "&amp;",
        "=1+1",       "'=x",   "-",   "#tag",   "%",      "Zoë",   "東京", "😀",      " pad ",
        "two\nlines", "tab\t", "",    "source", "target", "graph", "node", "nan",    "1.5",
        "007",        "1000",  "n0",  "{a}",    "*Edges", "@arcs", "a|b",  "x",      "y",
        "p",          "c",     "--",  "[",      "$u",     "sep=;", "cr\r", "a\\\" b"};
    const bool is_plain = one_in(random, 3);
    graph->names = calloc(graph->vertex_count + 1, sizeof *graph->names);
    for (uint32_t vertex = 0; vertex < graph->vertex_count; vertex++) {
        graph->names[vertex] = strdup(is_plain ? formatted("v%c", 'a' + vertex)
                                               : awkward[pcg32_below(random, COUNT_OF(awkward))]);
    }
}

static void add_edges(pcg32 *random, spanset_graph *graph) {
    const uint32_t count = graph->vertex_count;
    const uint32_t percent = one_in(random, 3) ? 100 : pcg32_below(random, 100);
    const bool is_multigraph = graph->directed && one_in(random, 3);
    graph->edges = calloc(2 * count * count + 1, sizeof *graph->edges);
    for (uint32_t pair = 0; pair < count * count * (is_multigraph ? 2 : 1); pair++) {
        const spanset_edge edge = {pair / count % count, pair % count};
        if ((is_multigraph || (graph->directed ? edge.u != edge.v : edge.u < edge.v)) &&
            pcg32_below(random, 100) < percent) {
            graph->edges[graph->edge_count++] = edge;
        }
    }
    const bool is_shuffled = one_in(random, 2);
    for (uint32_t index = 0; is_shuffled && index < graph->edge_count; index++) {
        spanset_edge *other = &graph->edges[pcg32_below(random, index + 1)];
        const spanset_edge edge = graph->edges[index];
        graph->edges[index] = *other;
        *other = !graph->directed && one_in(random, 2) ? (spanset_edge){edge.v, edge.u} : edge;
    }
}

static void lift_limit_if(bool wanted, spanset_graph *graph, size_t arc) {
    spanset_error error;
    assert_ok(wanted ? arc_lift_limit(graph, graph->edge_count, arc, &error) : SPANSET_OK);
}

static spanset_graph random_graph(uint64_t seed) {
    pcg32 random = pcg32_derived(seed, 0, 0);
    spanset_graph graph = {.vertex_count = pcg32_below(&random, one_in(&random, 8) ? 18 : 7),
                           .numbered_from_zero = one_in(&random, 3)};
    const size_t count = graph.vertex_count;
    if (count > 0 && one_in(&random, 4)) {
        graph.dimension = one_in(&random, 2) ? 2 : 1 + pcg32_below(&random, 5);
        fill_numbers(&random, &graph.coordinates, count * graph.dimension,
                     1 + pcg32_below(&random, 2));
        graph.metric = (spanset_metric)pcg32_below(&random, SPANSET_METRIC_ATT);
    }
    if (graph.metric != SPANSET_METRIC_NONE) {
        graph.edge_count = pair_count(graph.vertex_count);
    } else {
        graph.directed = one_in(&random, 3);
        add_edges(&random, &graph);
        if (!one_in(&random, 3)) {
            fill_numbers(&random, &graph.weights, graph.edge_count, pcg32_below(&random, 5));
        }
    }
    if (graph.directed && one_in(&random, 2)) {
        graph.network = SPANSET_NETWORK_MIN_COST;
        fill_numbers(&random, &graph.capacities, graph.edge_count, 1 + pcg32_below(&random, 2));
        fill_numbers(&random, &graph.lower_capacities, graph.edge_count, 0);
        fill_numbers(&random, &graph.supplies, count, 2);
        for (size_t arc = 0; arc < graph.edge_count; arc++) {
            lift_limit_if(arc_is_unlimited(&graph, arc), &graph, arc);
        }
    }
    if (one_in(&random, 3)) {
        add_names(&random, &graph);
    }
    if (one_in(&random, 4)) {
        graph.degree_bounds = calloc(count + 1, sizeof *graph.degree_bounds);
        for (size_t vertex = 0; vertex < count; vertex++) {
            graph.degree_bounds[vertex] = 1 + pcg32_below(&random, 3);
        }
    }
    return graph;
}

/* Writes the graph and reads it back. Gives false where the format refuses the graph. */
static bool convert(const spanset_graph *graph, const spanset_format *format, bool is_named,
                    reading *back) {
    spanset_error error;
    text_buffer texts[4] = {0};
    text_buffer *file = &texts[0], *losses = &texts[1], *before = &texts[2], *after = &texts[3];
    char fingerprint[SPANSET_HASH_TEXT_SIZE];
    char name[32];
    const spanset_status status =
        write_graph_text(graph, &(spanset_write_options){format->name}, file, losses, &error);
    if (status == SPANSET_OK) {
        snprintf(name, sizeof name, "g.%s", is_named ? format->name : "");
        *back = read_graph_text(file->bytes, file->length, name, NULL);
        assert_ok(spanset_graph_fingerprint(graph, fingerprint, &error));
        describe_graph(graph, before);
        describe_graph(&back->graph, after);
        /* Without its name, a file of a few bare numbers may be refused, but never misread. */
        const bool may_be_refused =
            !is_named && (graph->vertex_count < 4 || strstr(back->error.message, "in doubt"));
        const bool is_same = strcmp(text_string(before), text_string(after)) == 0 &&
                             strcmp(fingerprint, back->fingerprint) == 0;
        if (back->status != SPANSET_OK
                ? !may_be_refused && losses->length == 0
                : losses->length == 0 && !is_same && (is_named || back->warnings.length == 0)) {
            fail_msg("%s\nas %s (%s):\n%s\ncame back as %s: %s%s", text_string(before),
                     format->name, name, text_string(file), back->format, text_string(after),
                     back->status != SPANSET_OK ? back->error.message : "");
        }
    } else {
        assert_contains("triangle points matrix", format->name);
    }
    for (size_t index = 0; index < COUNT_OF(texts); index++) {
        text_free(&texts[index]);
    }
    return status == SPANSET_OK && back->status == SPANSET_OK;
}

static void every_pair_of_formats_keeps_the_graph_or_warns(void **state) {
    (void)state;
    const size_t count = spanset_format_count();
    size_t passed[32][32] = {0};
    for (uint64_t seed = 0; seed < 40; seed++) {
        spanset_graph graph = random_graph(seed);
        for (size_t first = 0; first < count; first++) {
            reading middle = {0};
            const bool is_written = convert(&graph, spanset_format_at(first), true, &middle);
            for (size_t second = 0; is_written && second < count; second++) {
                reading last = {0};
                passed[first][second] +=
                    convert(&middle.graph, spanset_format_at(second), true, &last);
                reading_free(&last);
            }
            reading_free(&middle);
        }
        spanset_graph_free(&graph);
    }
    for (size_t first = 0; first < count; first++) {
        for (size_t second = 0; second < count; second++) {
            /* Points need coordinates, which most formats have lost by then. */
            assert_true(passed[first][second] > 0 ||
                        strcmp(spanset_format_at(second)->name, "points") == 0);
        }
    }
}

static void every_format_is_recognised_with_or_without_its_name(void **state) {
    (void)state;
    const uint64_t count = getenv("ROUNDS") != NULL ? strtoull(getenv("ROUNDS"), NULL, 10) : 600;
    for (uint64_t seed = 1000; seed < 1000 + count; seed++) {
        spanset_graph graph = random_graph(seed);
        for (size_t index = 0; index < 2 * spanset_format_count(); index++) {
            reading back = {0};
            convert(&graph, spanset_format_at(index / 2), index % 2 == 0, &back);
            reading_free(&back);
        }
        spanset_graph_free(&graph);
    }
}

static void the_attribute_formats_lose_nothing(void **state) {
    (void)state;
    static const char *const formats[] = {"graphml", "gml", "dot", "lgf"};
    for (uint64_t seed = 0; seed < 400; seed++) {
        spanset_graph graph = random_graph(seed / 4);
        spanset_error error;
        text_buffer text = {0};
        assert_ok(write_graph_text(&graph,
                                   &(spanset_write_options){formats[seed % 4], .strict = true},
                                   &text, NULL, &error));
        reading back =
            read_graph_text(text.bytes, text.length, "", &(spanset_read_options){.strict = true});
        assert_string_equal(back.format, formats[seed % 4]);
        assert_int_equal(back.graph.network, graph.network);
        assert_int_equal(back.graph.directed, graph.directed);
        reading_free(&back);
        text_free(&text);
        spanset_graph_free(&graph);
    }
}

static spanset_graph random_network(uint64_t seed) {
    pcg32 random = pcg32_derived(seed, 1, 0);
    spanset_graph graph = {.vertex_count = 1 + pcg32_below(&random, 6),
                           .directed = true,
                           .network = (spanset_network)pcg32_below(&random, 4)};
    const bool has_sides = graph.network == SPANSET_NETWORK_ASSIGNMENT;
    const bool has_terminals = graph.network == SPANSET_NETWORK_MAX_FLOW;
    add_edges(&random, &graph);
    fill_numbers(&random, &graph.supplies, graph.vertex_count, has_sides || has_terminals ? 0 : 2);
    for (uint32_t vertex = 0; (has_sides || has_terminals) && vertex < graph.vertex_count;
         vertex++) {
        graph.supplies.integers[vertex] -=
            graph.supplies.integers[vertex] == 0 && !one_in(&random, 4);
    }
    if (graph.network == SPANSET_NETWORK_NONE || (!has_terminals && !one_in(&random, 4))) {
        fill_numbers(&random, &graph.weights, graph.edge_count, pcg32_below(&random, 5));
    }
    if (one_in(&random, 3)) {
        fill_numbers(&random, &graph.lower_capacities, graph.edge_count, pcg32_below(&random, 3));
    }
    if (!one_in(&random, 4)) {
        const uint32_t rarity = 1 + pcg32_below(&random, 4);
        fill_numbers(&random, &graph.capacities, graph.edge_count, pcg32_below(&random, 5));
        for (size_t arc = 0; arc < graph.edge_count; arc++) {
            lift_limit_if(one_in(&random, rarity), &graph, arc);
        }
    }
    return graph;
}

static reading convert_strictly(const spanset_graph *graph, const char *format) {
    spanset_error error;
    text_buffer text = {0};
    assert_ok(write_graph_text(graph, &(spanset_write_options){format, .strict = true}, &text, NULL,
                               &error));
    const reading back =
        read_graph_text(text.bytes, text.length, "", &(spanset_read_options){.strict = true});
    if (back.status != SPANSET_OK) {
        fail_msg("%s\n%s", text.bytes, back.error.message);
    }
    text_free(&text);
    return back;
}

static void a_network_and_its_problem_survive_every_format_with_supplies(void **state) {
    (void)state;
    static const char *const formats[] = {"dimacs", "graphml", "gml", "dot", "lgf"};
    for (uint64_t seed = 0; seed < 1500; seed++) {
        spanset_error error;
        char before[SPANSET_HASH_TEXT_SIZE];
        char after[SPANSET_HASH_TEXT_SIZE];
        spanset_graph graph = random_network(seed);
        reading middle = convert_strictly(&graph, formats[seed % 5]);
        reading last = convert_strictly(&middle.graph, formats[seed / 5 % 5]);
        assert_ok(spanset_network_fingerprint(&graph, before, &error));
        assert_ok(spanset_network_fingerprint(&last.graph, after, &error));
        assert_string_equal(after, before);
        assert_int_equal(network_kind_of(&last.graph), network_kind_of(&graph));
        reading_free(&last);
        reading_free(&middle);
        spanset_graph_free(&graph);
    }
}

static void assert_written(const char *source, const char *format, const char *part,
                           const char *loss) {
    spanset_error error;
    text_buffer text = {0};
    text_buffer losses = {0};
    reading network = read_graph_text(source, strlen(source), "", NULL);
    assert_ok(
        write_graph_text(&network.graph, &(spanset_write_options){format}, &text, &losses, &error));
    assert_contains(text_string(&text), part);
    assert_int_equal(losses.length > 0, loss != NULL);
    assert_contains(text_string(&losses), loss != NULL ? loss : "");
    reading_free(&network);
    text_free(&text);
    text_free(&losses);
}

static void each_format_says_no_limit_as_its_programs_do(void **state) {
    (void)state;
    static const char network[] = "p min 2 2\nn 1 1\nn 2 -1\na 1 2 0 -1 7\na 2 1 0 3 8\n";
    assert_written(network, "graphml", "\"weight\">7</data><data key=\"lower\">", NULL);
    assert_written(network, "gml", "weight 7 lower 0 ]", NULL);
    assert_written(network, "dot", "[weight=7] [lower=0];", NULL);
    assert_written(network, "lgf", "7\t9223372036854775807\t0", NULL);
    assert_written(network, "csv", "1,2,7,inf,0", "supplies");
    assert_written(network, "edgelist", "1 2 7\n", "capacities");
    assert_written("p max 2 1\na 1 2 9223372036854775807\n", "lgf", "807", "from no limit");
    assert_written("digraph { 1 [demand=-2] 2 [demand=2] 1 -> 2 [weight=3] }", "dimacs",
                   "p min 2 1\nn 1 2\nn 2 -2\na 1 2 0 -1 3\n", NULL);
    assert_written("digraph { 1 [demand=-2] 2 [demand=2] 1 -> 2 [capacity=3] }", "dimacs",
                   "a 1 2 0 3 1\n", "needs costs");
    assert_written("digraph { network=max 1 [supply=1] 2 [supply=-1] 1 -> 2 [weight=3] }", "dimacs",
                   "p max 2 1\nn 1 s\nn 2 t\na 1 2 -1\n", "weights");
}

/* Several times the scanner's window, so that its edge falls inside every kind of token. The names
 * differ only in the middle, as addresses do. */
static void long_files_with_long_names_come_back_whole(void **state) {
    (void)state;
    static const char *const formats[] = {"graphml", "gml", "dot",     "lgf",
                                          "pajek",   "csv", "edgelist"};
    enum {
        COUNT = 12000
    };
    pcg32 random = pcg32_seeded(1, 1);
    spanset_graph graph = {COUNT, COUNT - 1, .edges = calloc(COUNT, sizeof(spanset_edge)),
                           .names = calloc(COUNT, sizeof(char *))};
    fill_numbers(&random, &graph.weights, COUNT, 2);
    for (uint32_t vertex = 0; vertex < COUNT; vertex++) {
        text_buffer name = {0};
        text_printf(&name, "%s %u \"of\" some-long-domain-name.example", vertex % 2 ? "Zoë" : "A&B",
                    vertex);
        graph.names[vertex] = name.bytes;
        graph.edges[vertex] = (spanset_edge){pcg32_below(&random, vertex + 1), vertex + 1};
    }
    for (size_t index = 0; index < COUNT_OF(formats); index++) {
        spanset_error error;
        const spanset_format *format = NULL;
        reading back = {0};
        assert_ok(spanset_format_find(formats[index], &format, &error));
        assert_true(convert(&graph, format, false, &back));
        assert_int_equal(back.warnings.length, 0);
        assert_string_equal(back.graph.names[COUNT - 1], graph.names[COUNT - 1]);
        reading_free(&back);
    }
    spanset_graph_free(&graph);
}

/* A cut inside a last number cannot show, nor can any in the formats that have no counts. */
static void a_file_cut_short_is_never_misread(void **state) {
    (void)state;
    static const char *const formats[] = {"dimacs", "carrabs", "andinst", "de",  "tsplib", "metis",
                                          "mtx",    "graphml", "gml",     "dot", "graph6", "stp"};
    static const char source[] = "6 7\n1 2 15\n1 3 12\n2 3 17\n3 4 11\n4 5 19\n4 6 12\n5 6 13\n";
    reading whole = read_graph_text(source, strlen(source), "", NULL);
    for (size_t index = 0; index < COUNT_OF(formats); index++) {
        spanset_error error;
        text_buffer text = {0};
        text_buffer losses = {0};
        assert_ok(write_graph_text(&whole.graph, &(spanset_write_options){formats[index]}, &text,
                                   &losses, &error));
        const char *name = formatted("g.%s", formats[index]);
        reading full = read_graph_text(text.bytes, text.length, name, NULL);
        for (size_t length = 8; length + 2 < text.length; length++) {
            reading cut = read_graph_text(text.bytes, length, name, NULL);
            if (cut.status == SPANSET_OK && cut.warnings.length == 0 &&
                strcmp(cut.fingerprint, full.fingerprint) != 0) {
                fail_msg("%s was read as %s:\n%.*s", name, cut.format, (int)length, text.bytes);
            }
            reading_free(&cut);
        }
        reading_free(&full);
        text_free(&text);
        text_free(&losses);
    }
    reading_free(&whole);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_pair_of_formats_keeps_the_graph_or_warns),
        cmocka_unit_test(every_format_is_recognised_with_or_without_its_name),
        cmocka_unit_test(the_attribute_formats_lose_nothing),
        cmocka_unit_test(a_network_and_its_problem_survive_every_format_with_supplies),
        cmocka_unit_test(each_format_says_no_limit_as_its_programs_do),
        cmocka_unit_test(long_files_with_long_names_come_back_whole),
        cmocka_unit_test(a_file_cut_short_is_never_misread),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
