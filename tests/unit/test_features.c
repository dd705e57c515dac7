/* Features against their definitions, trivial bounds against brute force, and the isohash. */
#include "base/memory.h"
#include "graph/disjoint_sets.h"
#include "support/small_graphs.h"
#include "support/solving.h"

#include <spanset/features.h>
#include <spanset/generate.h>

#include <stdlib.h>
#include <string.h>

static spanset_features features_of(const spanset_graph *graph) {
    spanset_error error;
    spanset_features features = {.size = sizeof features};
    assert_ok(spanset_graph_features(graph, NULL, &features, &error));
    return features;
}

static void assert_same_counts(spanset_features a, spanset_features b) {
    const size_t first = offsetof(spanset_features, bridges);
    assert_memory_equal((char *)&a + first, (char *)&b + first,
                        offsetof(spanset_features, has_mst_weight) - first);
}

static void assert_same_features(spanset_features a, spanset_features b) {
    assert_same_counts(a, b);
    assert_true(a.has_mst_weight && b.has_mst_weight);
    assert_int_equal(spanset_decimal_compare(a.mst_weight, b.mst_weight), 0);
    assert_string_equal(a.isohash, b.isohash);
}

enum {
    MOST_VERTICES = 160
};

/* Labels the components that are left without a vertex, which may be NO_INDEX, and counts them. */
static uint32_t components_without(const spanset_graph *graph, uint32_t gone, uint32_t *labels) {
    uint32_t count = graph->vertex_count - (gone != NO_INDEX);
    sets_reset(labels, graph->vertex_count);
    for (size_t index = 0; index < graph->edge_count; index++) {
        const spanset_edge edge = graph->edges[index];
        count -= edge.u != gone && edge.v != gone && sets_join(labels, edge.u, edge.v);
    }
    for (uint32_t vertex = 0; vertex < graph->vertex_count; vertex++) {
        labels[vertex] = sets_find(labels, vertex);
    }
    return count;
}

/* An edge's block is the vertices that no other vertex's deletion parts from it. */
static spanset_features features_by_deletion(const spanset_graph *graph) {
    static uint32_t labels[MOST_VERTICES][MOST_VERTICES];
    uint32_t whole[MOST_VERTICES];
    uint32_t parts[MOST_VERTICES];
    const uint32_t count = graph->vertex_count;
    spanset_features found = {.components = components_without(graph, NO_INDEX, whole)};
    for (uint32_t vertex = 0; vertex < count; vertex++) {
        parts[vertex] = components_without(graph, vertex, labels[vertex]) + 1 - found.components;
        found.cut_vertices += parts[vertex] > 1;
        found.forced_branches += parts[vertex] > 2;
        found.forced_degree += parts[vertex] > 2 ? parts[vertex] : 0;
    }
    bool counted[MOST_VERTICES][MOST_VERTICES] = {{false}};
    for (size_t index = 0; index < graph->edge_count; index++) {
        const spanset_edge edge = graph->edges[index];
        if (counted[edge.u][edge.v]) {
            continue;
        }
        uint32_t members[MOST_VERTICES];
        uint32_t size = 0;
        uint32_t cuts = 0;
        for (uint32_t vertex = 0; vertex < count; vertex++) {
            bool inside = whole[vertex] == whole[edge.u];
            for (uint32_t gone = 0; gone < count && inside; gone++) {
                inside = gone == vertex ||
                         labels[gone][vertex] == labels[gone][gone == edge.u ? edge.v : edge.u];
            }
            members[size] = vertex;
            size += inside;
            cuts += inside && parts[vertex] > 1;
        }
        for (uint32_t pair = 0; pair < size * size; pair++) {
            counted[members[pair / size]][members[pair % size]] = true;
        }
        found.blocks++;
        found.bridges += size == 2;
        found.end_blocks += cuts == 1;
        found.largest_block = size > found.largest_block ? size : found.largest_block;
    }
    return found;
}

static spanset_graph with_room(uint32_t vertex_count, size_t edge_room) {
    return (spanset_graph){vertex_count, .edges = calloc(edge_room + 1, sizeof(spanset_edge))};
}

static void join(spanset_graph *graph, uint32_t u, uint32_t v) {
    graph->edges[graph->edge_count++] = (spanset_edge){u, v};
}

/* Also turns it into arcs, with a loop and a heavier parallel edge, and its weights into decimals.
 */
static spanset_graph renumbered(pcg32 *random, const spanset_graph *graph) {
    const size_t count = (size_t)graph->edge_count;
    uint32_t *labels = calloc(graph->vertex_count, sizeof *labels);
    spanset_graph copy = with_room(graph->vertex_count, count + 2);
    copy.directed = true;
    pcg32_permutation(random, labels, graph->vertex_count);
    if (graph->weights.integers != NULL) {
        copy.weights.decimals = calloc(count + 2, sizeof(spanset_decimal));
    }
    for (size_t index = 0; count > 0 && index <= count; index++) {
        join(&copy, labels[graph->edges[index % count].v], labels[graph->edges[index % count].u]);
        if (copy.weights.decimals != NULL) {
            copy.weights.decimals[index] =
                spanset_decimal_make(graph->weights.integers[index % count] + (index == count), 0);
        }
    }
    join(&copy, 0, 0);
    if (graph->degree_bounds != NULL) {
        copy.degree_bounds = calloc(graph->vertex_count, sizeof(uint32_t));
        for (uint32_t vertex = 0; vertex < graph->vertex_count; vertex++) {
            copy.degree_bounds[labels[vertex]] = graph->degree_bounds[vertex];
        }
    }
    free(labels);
    return copy;
}

/* Frees the graph. */
static spanset_features invariant_features(pcg32 *random, spanset_graph graph) {
    spanset_graph copy = renumbered(random, &graph);
    const spanset_features features = features_of(&graph);
    assert_same_features(features, features_of(&copy));
    spanset_graph_free(&copy);
    spanset_graph_free(&graph);
    return features;
}

/* Dense clumps, joined at vertices, by edges or not at all: too many edges to hold at once. */
static spanset_graph clumps(pcg32 *random) {
    spanset_graph graph = with_room(MOST_VERTICES, (size_t)MOST_VERTICES * MOST_VERTICES);
    for (uint32_t start = 0, end = 0; start < MOST_VERTICES; start = end) {
        end = start + 1 + pcg32_below(random, pcg32_below(random, 2) ? 90 : 3);
        for (uint32_t u = start; u < end && u < MOST_VERTICES; u++) {
            for (uint32_t v = start; v < u; v++) {
                if (pcg32_below(random, 10) > 0) {
                    join(&graph, v, u);
                }
            }
        }
        const uint32_t anchor = pcg32_below(random, start + 1);
        for (uint32_t u = start;
             anchor < start && u < start + anchor % 3 && u < end && u < MOST_VERTICES; u++) {
            join(&graph, anchor, u);
        }
    }
    return graph;
}

static void features_meet_their_definitions_under_any_numbering(void **state) {
    (void)state;
    pcg32 random = pcg32_seeded(1, 0);
    for (int round = 0; round < 3000; round++) {
        const spanset_graph graph =
            round % 50 == 0 ? clumps(&random) : small_graph(&random, 16, round % 2 != 0);
        const spanset_features expected = features_by_deletion(&graph);
        assert_same_counts(invariant_features(&random, graph), expected);
    }
}

static void no_tree_is_below_the_trivial_bound(void **state) {
    (void)state;
    pcg32 random = pcg32_seeded(2, 0);
    for (uint32_t round = 0; round < 1500; round++) {
        spanset_graph graph = small_graph(&random, 1 + round % 10, round % 3 == 0);
        const spanset_features features = features_of(&graph);
        for (spanset_problem problem = 0; problem <= SPANSET_DCMST; problem++) {
            /* A bound that does not bite, so that the trivial one is met as often as it can be. */
            const spanset_task task = {problem, problem_takes_bound(problem) ? 10 : 0};
            const int64_t optimum = brute_force_optimum(&graph, task);
            spanset_decimal bound;
            assert_int_equal(spanset_trivial_bound(&features, task, &bound), optimum != NO_TREE);
            const int order = spanset_decimal_compare(bound, spanset_decimal_make(optimum, 0));
            assert_true(order <= 0);
            const bool is_tree = graph.edge_count + 1 == graph.vertex_count;
            if (optimum != NO_TREE && (is_tree || problem_about(problem)->weighted)) {
                assert_int_equal(order, 0);
            }
        }
        spanset_graph_free(&graph);
    }
}

static void implicit_edges_give_the_same_features(void **state) {
    (void)state;
    static const char *const recipes[][4] = {
        {"crd", "300", "bound", "3"},      {"euclidean", "200", "side", "9"},
        {"euclidean", "90", "side", "30"}, {"euclidean", "2", "side", "9"},
        {"table", "600", "maxcost", "2"},  {"shrd", "100", "bound", "3"},
        {"random", "20000", "m", "30000"}, {"random", "20000", "m", "400000"},
        {"genmax", "300", "m", "20000"}};
    spanset_error error;
    pcg32 random = pcg32_seeded(3, 0);
    for (size_t index = 0; index < COUNT_OF(recipes); index++) {
        const char *const *recipe = recipes[index];
        const spanset_setting settings[] = {
            {"n", recipe[1]}, {recipe[2], recipe[3]}, {"seed", "1"}};
        const spanset_family *family = NULL;
        spanset_graph graph;
        assert_ok(spanset_family_find(recipe[0], &family, &error));
        assert_ok(spanset_generate(family, settings, COUNT_OF(settings), NULL, &graph, &error));
        const spanset_features implicit = features_of(&graph);
        assert_ok(spanset_graph_store_edges(&graph, &error));
        assert_same_features(implicit, invariant_features(&random, graph));
    }
}

/* A path or a cycle, with a leaf at vertex 1 and another at `place`. */
static spanset_graph marked_line(uint32_t length, bool closed, uint32_t place) {
    spanset_graph graph = with_room(length + 2, length + 2);
    for (uint32_t vertex = closed ? 0 : 1; vertex < length; vertex++) {
        join(&graph, vertex, (vertex + length - 1) % length);
    }
    join(&graph, 1, length);
    join(&graph, place, length + 1);
    return graph;
}

/* A cycle, and a random matching of its even vertices to its odd ones. */
static spanset_graph cubic(pcg32 *random, uint32_t half) {
    uint32_t *partners = calloc(half, sizeof *partners);
    spanset_graph graph = with_room(2 * half, (size_t)3 * half);
    for (bool simple = false; !simple;) {
        pcg32_permutation(random, partners, half);
        simple = true;
        for (uint32_t index = 0; index < half; index++) {
            simple = simple && partners[index] != index && (partners[index] + 1) % half != index;
        }
    }
    for (uint32_t index = 0; index < half; index++) {
        join(&graph, 2 * index, 2 * index + 1);
        join(&graph, 2 * index + 1, (2 * index + 2) % (2 * half));
        join(&graph, 2 * index, 2 * partners[index] + 1);
    }
    free(partners);
    return graph;
}

static void the_isohash_parts_what_a_few_rounds_of_refinement_cannot(void **state) {
    (void)state;
    pcg32 random = pcg32_seeded(4, 0);
    spanset_features seen[24];
    for (uint32_t index = 0; index < COUNT_OF(seen); index++) {
        seen[index] = invariant_features(
            &random, index < 4 ? marked_line(100000, index < 2, 40000 + index % 2)
                               : cubic(&random, index < 6 ? 10000 : 30));
        for (uint32_t earlier = 0; earlier < index; earlier++) {
            assert_string_not_equal(seen[index].isohash, seen[earlier].isohash);
        }
    }
}

/* Tables store these, so they never change. */
static void the_isohash_has_its_known_answers(void **state) {
    (void)state;
    spanset_edge hexagon[] = {{0, 1}, {1, 2}, {2, 3}, {3, 4}, {4, 5},
                              {5, 0}, {0, 3}, {1, 4}, {2, 5}};
    spanset_edge triangles[] = {{0, 1}, {1, 2}, {2, 0}, {3, 4}, {4, 5},
                                {5, 3}, {0, 3}, {1, 4}, {2, 5}};
    int64_t zeros[6] = {0};
    spanset_decimal decimals[] = {{15, -1}, {15, -1, true}, {20}, {7, 0, true}, {3, 30}, {0}};
    uint32_t bounds[] = {1, 2, 2, 3, 2, 2};
    pcg32 random = pcg32_seeded(5, 0);
    spanset_graph large[] = {cubic(&random, 5000), marked_line(1000, true, 501),
                             graph_of("table n=1500 mincost=1 maxcost=1 seed=1"),
                             graph_of("type1 n=500 i=3 seed=1")};
    const struct {
        spanset_graph graph;
        const char *isohash;
    } cases[] = {{{0}, "2130748aaac80268"},
                 {{1}, "c41f84ca95a08dce"},
                 {{6, 5, .edges = hexagon}, "c396fee66b1333e3"},
                 {{6, 6, .edges = hexagon}, "71eede7d49981f51"},
                 {{6, 6, .edges = triangles}, "63619adebbfe0df3"},
                 {{6, 9, .edges = hexagon}, "44952345c54b26cf"},
                 {{6, 9, .edges = triangles}, "2b7a2f1faf73755e"},
                 {{6, 6, .edges = hexagon, .weights.integers = zeros}, "b61ab5e2efac309e"},
                 {{6, 6, .edges = hexagon, .weights.decimals = decimals}, "c4d6cbe21c0328c0"},
                 {{6, 6, .edges = hexagon, .degree_bounds = bounds}, "2a27ec728b255f08"},
                 {large[0], "d910fced67bb6e8e"},
                 {large[1], "0a086b69d6dafb3d"},
                 {large[2], "dc554376f33d36aa"},
                 {large[3], "8a9a7c6034a01bda"}};
    for (size_t index = 0; index < COUNT_OF(cases); index++) {
        const spanset_features features = features_of(&cases[index].graph);
        assert_string_equal(features.isohash, cases[index].isohash);
    }
    for (size_t index = 0; index < COUNT_OF(large); index++) {
        spanset_graph_free(&large[index]);
    }
}

static bool always(void *user) {
    (void)user;
    return true;
}

static void the_structure_can_grow_and_the_work_can_stop(void **state) {
    (void)state;
    spanset_error error;
    spanset_decimal bound;
    spanset_edge edges[] = {{0, 1}, {1, 2}};
    spanset_decimal far_apart[] = {{1, 30}, {1, -30}};
    const spanset_graph path = {3, 2, .edges = edges, .weights.decimals = far_apart};
    spanset_features features = features_of(&path);
    assert_false(features.has_mst_weight);
    assert_false(spanset_trivial_bound(&features, (spanset_task){SPANSET_DCMST, 2}, &bound));
    assert_false(spanset_trivial_bound(&features, (spanset_task){77}, &bound));

    features = (spanset_features){.size = offsetof(spanset_features, blocks), .blocks = 99};
    assert_ok(spanset_graph_features(&path, NULL, &features, &error));
    assert_int_equal(features.bridges, 2);
    assert_int_equal(features.blocks, 99);
    assert_fails(
        spanset_graph_features(&path, &(spanset_context){.interrupted = always}, &features, &error),
        SPANSET_SYSTEM, "interrupted");
    assert_int_equal(features.bridges, 0);
    features.size = 0;
    assert_fails(spanset_graph_features(&path, NULL, &features, &error), SPANSET_BAD_INPUT, "size");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(features_meet_their_definitions_under_any_numbering),
        cmocka_unit_test(no_tree_is_below_the_trivial_bound),
        cmocka_unit_test(implicit_edges_give_the_same_features),
        cmocka_unit_test(the_isohash_parts_what_a_few_rounds_of_refinement_cannot),
        cmocka_unit_test(the_isohash_has_its_known_answers),
        cmocka_unit_test(the_structure_can_grow_and_the_work_can_stop),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
