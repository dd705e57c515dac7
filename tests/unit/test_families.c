/* Every family ends, and keeps its invariants, over seeded random parameters. */
#include "generated.h"

#include "base/memory.h"
#include "base/random.h"
#include "graph/disjoint_sets.h"
#include "graph/pairs.h"
#include "graph/simple.h"

#include <stdlib.h>
#include <string.h>

enum {
    ROUNDS = 400,
    MOST_VERTICES = 64
};

static pcg32 choices;

static int seed_choices(void **state) {
    (void)state;
    choices = pcg32_seeded(2014, 1);
    return 0;
}

static uint32_t between(uint64_t least, uint64_t most) {
    return (uint32_t)pcg32_between(&choices, (int64_t)least, (int64_t)most);
}

/* Favours the ends of the range, where the faults are. */
static uint32_t within(uint64_t least, uint64_t most) {
    const uint32_t kind = between(0, 5);
    return kind > 1 ? between(least, most) : (uint32_t)(kind == 0 ? least : most);
}

static const char *seeded(bool original) {
    return formatted("seed=%u rng=%s", between(1, 2000000000), original ? "original" : "pcg");
}

static uint32_t count_components(const spanset_graph *graph) {
    uint32_t parents[MOST_VERTICES];
    uint32_t count = graph->vertex_count;
    sets_reset(parents, count);
    for (size_t index = 0; index < graph->edge_count; index++) {
        count -= sets_join(parents, graph->edges[index].u, graph->edges[index].v);
    }
    return count;
}

/* Which arcs, or edges in both directions, a graph has. */
typedef struct adjacency {
    uint8_t counts[MOST_VERTICES][MOST_VERTICES];
    uint32_t degrees[MOST_VERTICES];
    bool simple;
} adjacency;

static adjacency adjacency_of(const spanset_graph *graph) {
    adjacency found = {.simple = true};
    for (size_t index = 0; index < graph->edge_count; index++) {
        const spanset_edge edge = graph->edges[index];
        assert_true(edge.u < graph->vertex_count && edge.v < graph->vertex_count);
        found.simple &= edge.u != edge.v && found.counts[edge.u][edge.v] == 0;
        found.counts[edge.u][edge.v]++;
        found.counts[edge.v][edge.u] += !graph->directed;
        found.degrees[edge.u]++;
        found.degrees[edge.v]++;
    }
    return found;
}

static void assert_between(const int64_t *values, uint64_t count, int64_t least, int64_t most) {
    for (size_t index = 0; index < count; index++) {
        assert_true(least <= values[index] && values[index] <= most);
    }
}

static void random_is_simple_and_has_its_size(void **state) {
    (void)state;
    for (int round = 0; round < ROUNDS; round++) {
        const uint32_t n = within(1, MOST_VERTICES);
        const uint32_t m = within(0, pair_count(n));
        const uint32_t cost = within(1, 9);
        spanset_graph graph =
            generated("random n=%u m=%u maxcost=%u %s", n, m, cost, seeded(round % 2));
        assert_int_equal(graph.edge_count, m);
        assert_true(adjacency_of(&graph).simple);
        assert_between(graph.weights.integers, m, 1, cost);
        spanset_graph_free(&graph);
    }
}

static void random_is_uniform_over_all_small_graphs(void **state) {
    (void)state;
    for (uint32_t n = 2; n <= 5; n++) {
        const uint32_t graph_count = 1U << pair_count(n);
        for (uint32_t m = 0; m <= pair_count(n); m++) {
            uint32_t outcomes[1024];
            uint32_t counts[1024] = {0};
            uint32_t outcome_count = 0;
            for (uint32_t pairs = 0; pairs < graph_count; pairs++) {
                outcomes[pairs] = outcome_count;
                outcome_count += (uint32_t)__builtin_popcount(pairs) == m;
            }
            for (uint32_t seed = 0; seed < 30 * outcome_count; seed++) {
                spanset_graph graph = generated("random n=%u m=%u seed=%u", n, m, seed);
                uint32_t pairs = 0;
                for (uint32_t index = 0; index < m; index++) {
                    pairs |= 1U << pair_position(n, graph.edges[index]);
                }
                assert_int_equal(__builtin_popcount(pairs), m);
                counts[outcomes[pairs]]++;
                spanset_graph_free(&graph);
            }
            assert_uniform(counts, outcome_count);
        }
    }
}

static void genmax_has_its_slip_only_on_the_original_stream(void **state) {
    (void)state;
    for (int round = 0; round < ROUNDS; round++) {
        const bool original = round % 2;
        const uint32_t n = within(original ? 3 : 2, 30);
        const uint32_t m = within(0, 2 * pair_count(n));
        spanset_graph graph = generated("genmax n=%u m=%u maxcap=5 %s", n, m, seeded(original));
        const adjacency arcs = adjacency_of(&graph);
        assert_int_equal(graph.edge_count, m);
        assert_true(original || arcs.simple);
        assert_between(graph.capacities.integers, m, 1, 5);
        uint32_t roles[3] = {0};
        for (uint32_t vertex = 0; vertex < n; vertex++) {
            roles[graph.supplies.integers[vertex] + 1]++;
            assert_false(original && arcs.counts[vertex][n - 2] > 0);
        }
        assert_true(roles[0] == 1 && roles[2] == 1);
        spanset_graph_free(&graph);
    }
}

/* Sends a unit of flow from a node to any demand that it can reach. */
static bool send_unit(int64_t room[][MOST_VERTICES], int64_t *supplies, bool *seen, uint32_t node) {
    seen[node] = true;
    if (supplies[node] < 0) {
        supplies[node]++;
        return true;
    }
    for (uint32_t next = MOST_VERTICES; next-- > 0;) {
        if (room[node][next] > 0 && !seen[next] && send_unit(room, supplies, seen, next)) {
            room[node][next]--;
            room[next][node]++;
            return true;
        }
    }
    return false;
}

/* Uses up the graph's supplies. */
static void assert_feasible(spanset_graph *graph, int64_t total) {
    int64_t room[MOST_VERTICES][MOST_VERTICES] = {{0}};
    int64_t *supplies = graph->supplies.integers;
    for (size_t index = 0; index < graph->edge_count; index++) {
        const int64_t *capacities = graph->capacities.integers;
        room[graph->edges[index].u][graph->edges[index].v] = capacities ? capacities[index] : 1;
    }
    for (uint32_t node = 0; node < graph->vertex_count; node++) {
        for (; supplies[node] > 0; supplies[node]--, total--) {
            bool seen[MOST_VERTICES] = {false};
            assert_true(send_unit(room, supplies, seen, node));
        }
    }
    assert_int_equal(total, 0);
    assert_between(supplies, graph->vertex_count, 0, 0);
}

static void netgen_ends_and_with_pcg_is_feasible(void **state) {
    (void)state;
    for (int round = 0; round < 4 * ROUNDS; round++) {
        const bool original = round % 2;
        const uint32_t n = within(2, round % 3 == 0 ? 8 : 30);
        const uint32_t sources = within(1, n - 1);
        const uint32_t sinks = within(1, n - sources);
        const uint32_t first_head = within(0, sources);
        const uint32_t tail_count = within(n - sinks, n);
        const uint32_t possible = tail_count * (n - first_head) - (tail_count - first_head);
        const uint32_t m =
            original ? within(n, n * n) : within(possible < n ? possible : n, possible);
        const uint32_t supply = within(sources, 60);
        const char *words = formatted(
            "netgen n=%u m=%u sources=%u sinks=%u tsources=%u tsinks=%u supply=%u mincost=-3 "
            "maxcost=3 hicost=%u capacitated=%u mincap=0 maxcap=2 %s",
            n, m, sources, sinks, sources - first_head, tail_count - (n - sinks), supply,
            within(0, 100), within(0, 100), seeded(original));
        spanset_graph graph;
        spanset_error error;
        if (generate_words(words, 1, &graph, &error) != SPANSET_OK) {
            assert_contains(error.message, "the original NETGEN never ends");
            continue;
        }
        assert_ok(spanset_graph_store_edges(&graph, &error));
        assert_between(graph.weights.integers, graph.edge_count, -3, 3);
        if (!original || sinks > 1) {
            assert_true(adjacency_of(&graph).simple);
            for (size_t index = 0; index < graph.edge_count; index++) {
                assert_true(graph.edges[index].u < tail_count &&
                            graph.edges[index].v >= first_head);
            }
        }
        if (!original) {
            assert_true(graph.edge_count == m || (graph.edge_count > m && m < 5 * n));
            assert_feasible(&graph, supply);
        }
        spanset_graph_free(&graph);
    }
}

static void an_assignment_has_a_perfect_matching(void **state) {
    (void)state;
    for (int round = 0; round < ROUNDS; round++) {
        const uint32_t half = within(4, 20);
        const uint32_t m = within(2 * half, half * half);
        spanset_graph graph =
            generated("netgen kind=asn n=%u m=%u %s", 2 * half, m, seeded(round % 2));
        assert_int_equal(graph.network, SPANSET_NETWORK_ASSIGNMENT);
        assert_true(adjacency_of(&graph).simple);
        assert_feasible(&graph, half);
        spanset_graph_free(&graph);
    }
}

static void assert_connected_and_sorted(const spanset_graph *graph) {
    assert_false(graph->directed);
    assert_true(adjacency_of(graph).simple);
    assert_true(graph_is_sorted_simple(graph));
    assert_int_equal(count_components(graph), 1);
}

static void type1_is_connected_and_has_its_size(void **state) {
    (void)state;
    for (int round = 0; round < 2 * ROUNDS; round++) {
        const bool hubs = round % 4 < 2;
        const uint32_t n = within(hubs ? 9 : 1, MOST_VERTICES);
        const uint32_t m = within(n - 1, hubs ? n - 1 + 2 * (n - n / 3) : pair_count(n));
        spanset_graph graph = generated("type1 n=%u m=%u rule=%s %s", n, m,
                                        hubs ? "hubs" : "uniform", seeded(round % 2));
        assert_int_equal(graph.edge_count, m);
        assert_connected_and_sorted(&graph);
        const adjacency edges = adjacency_of(&graph);
        uint32_t branch_count = 0;
        for (uint32_t vertex = 0; vertex < n; vertex++) {
            branch_count += edges.degrees[vertex] > 2;
        }
        if (hubs) { /* each two further edges make one more hub */
            assert_in_range(branch_count, n / 3 + (m - n + 1) / 2, n / 3 + (m - n + 2) / 2);
        }
        spanset_graph_free(&graph);
    }
}

static void type2_is_tours_and_extra_edges(void **state) {
    (void)state;
    for (int round = 0; round < ROUNDS; round++) {
        const uint32_t n = 2 * within(2, MOST_VERTICES / 2);
        const uint32_t extra = within(0, 4 * pair_count(n / 2 - 1) + 2);
        const char *common =
            formatted("type2 n=%u reuse=%ue-2 %s", n, within(0, 100), seeded(false));
        spanset_graph tours = generated("%s extra=0", common);
        spanset_graph graph = generated("%s extra=%u", common, extra);
        assert_in_range(tours.edge_count, 2 * n - 4, 2 * n - 4 + n / 2 - 2);
        assert_int_equal(graph.edge_count, tours.edge_count + extra);
        assert_connected_and_sorted(&tours);
        assert_connected_and_sorted(&graph);
        spanset_graph_free(&tours);
        spanset_graph_free(&graph);
    }
}

static void every_repair_connects(void **state) {
    (void)state;
    static const char *const families[] = {"random", "genmax", "netgen sources=3 sinks=3"};
    for (int round = 0; round < ROUNDS; round++) {
        const uint32_t n = between(8, 16);
        const char *common = formatted("%s n=%u m=%u output=graph %s", families[round % 3], n,
                                       between(n, n + 8), seeded(round % 2));
        spanset_graph plain = generated("%s", common);
        spanset_graph attached = generated("%s connect=attach", common);
        spanset_graph retried = generated("%s connect=retry", common);
        spanset_graph on_tree = generated("%s connect=tree", common);
        spanset_graph largest = generated("%s connect=largest", common);
        const uint32_t components = count_components(&plain);
        const adjacency joined = adjacency_of(&attached);
        for (size_t index = 0; index < plain.edge_count; index++) {
            assert_true(joined.counts[plain.edges[index].u][plain.edges[index].v]);
        }
        assert_int_equal(attached.edge_count, plain.edge_count + components - 1);
        assert_int_equal(on_tree.edge_count, plain.edge_count < n ? n - 1 : plain.edge_count);
        assert_in_range(largest.vertex_count, n / components, n + 1 - components);
        if (components == 1) {
            assert_memory_equal(retried.edges, plain.edges, plain.edge_count * sizeof *plain.edges);
        }
        spanset_graph *repaired[] = {&attached, &retried, &on_tree, &largest};
        for (size_t index = 0; index < COUNT_OF(repaired); index++) {
            assert_connected_and_sorted(repaired[index]);
            spanset_graph_free(repaired[index]);
        }
        spanset_graph_free(&plain);
    }
}

static void the_first_tree_is_uniform(void **state) {
    (void)state;
    uint32_t by_pairs[64] = {0};
    for (uint32_t seed = 0; seed < 1600; seed++) {
        spanset_graph tree = generated("random n=4 m=3 connect=tree seed=%u", seed);
        by_pairs[1U << pair_position(4, tree.edges[0]) | 1U << pair_position(4, tree.edges[1]) |
                 1U << pair_position(4, tree.edges[2])]++;
        spanset_graph_free(&tree);
    }
    size_t tree_count = 0;
    for (size_t pairs = 0; pairs < COUNT_OF(by_pairs); pairs++) {
        by_pairs[tree_count] = by_pairs[pairs];
        tree_count += by_pairs[pairs] > 0;
    }
    assert_int_equal(tree_count, 16);
    assert_uniform(by_pairs, tree_count);
}

static void weighted_families_are_complete_and_in_range(void **state) {
    (void)state;
    static const struct {
        const char *words;
        int64_t weights[2];
        uint32_t bounds[2];
        bool has_original;
    } rows[] = {{"crd bound=3", {0, 1414}, {3, 3}, true},
                {"sym maxbound=5", {1, 1000}, {2, 5}, true},
                {"str dimension=4 bound=2", {0, 1054}, {2, 2}},
                {"shrd minbound=1 maxbound=2", {1, 20 * 38 + 18}, {1, 2}},
                {"table mincost=-2 maxcost=2 bound=4", {-2, 2}, {4, 4}},
                {"euclidean dimension=9 side=10 metric=ceil bound=2", {0, 30}, {2, 2}},
                {"andinst maxbound=3", {0, 798}, {1, 3}, true},
                {"andinst variant=hamiltonian ends=2", {0, 798}, {1, 2}, true},
                {"de", {0, 1414}, {1, 3}, true}};
    for (size_t round = 0; round < ROUNDS; round++) {
        const size_t row = round % COUNT_OF(rows);
        const uint32_t n = within(1, 40);
        spanset_graph graph = generated("%s n=%u %s", rows[row].words, n,
                                        seeded(rows[row].has_original && round % 2));
        assert_int_equal(graph.edge_count, pair_count(n));
        assert_connected_and_sorted(&graph);
        assert_between(graph.weights.integers, graph.edge_count, rows[row].weights[0],
                       rows[row].weights[1]);
        for (uint32_t vertex = 0; vertex < n; vertex++) {
            assert_in_range(graph.degree_bounds[vertex], rows[row].bounds[0], rows[row].bounds[1]);
        }
        spanset_graph_free(&graph);
    }
}

static void shrd_has_steps_and_str_has_clusters(void **state) {
    (void)state;
    spanset_graph shrd = generated("shrd n=40 seed=1");
    spanset_graph str = generated("str n=40 dimension=4 seed=1");
    for (size_t index = 0; index < shrd.edge_count; index++) {
        const spanset_edge edge = shrd.edges[index];
        assert_in_range(shrd.weights.integers[index], 20 * edge.u + 1, 20 * edge.u + 18);
        assert_int_equal(str.weights.integers[index] <= 100,
                         edge.u > 0 && edge.u % 8 == edge.v % 8);
    }
    spanset_graph_free(&shrd);
    spanset_graph_free(&str);
}

static void de_with_pcg_always_allows_a_tree(void **state) {
    (void)state;
    for (uint32_t n = 1; n < 60; n++) {
        spanset_graph graph = generated("de n=%u %s", n, seeded(false));
        uint32_t total = 0;
        for (uint32_t vertex = 0; vertex < n; vertex++) {
            total += graph.degree_bounds[vertex];
        }
        assert_true(total >= 2 * (n - 1));
        spanset_graph_free(&graph);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(random_is_simple_and_has_its_size),
        cmocka_unit_test(random_is_uniform_over_all_small_graphs),
        cmocka_unit_test(genmax_has_its_slip_only_on_the_original_stream),
        cmocka_unit_test(netgen_ends_and_with_pcg_is_feasible),
        cmocka_unit_test(an_assignment_has_a_perfect_matching),
        cmocka_unit_test(type1_is_connected_and_has_its_size),
        cmocka_unit_test(type2_is_tours_and_extra_edges),
        cmocka_unit_test(every_repair_connects),
        cmocka_unit_test(the_first_tree_is_uniform),
        cmocka_unit_test(weighted_families_are_complete_and_in_range),
        cmocka_unit_test(shrd_has_steps_and_str_has_clusters),
        cmocka_unit_test(de_with_pcg_always_allows_a_tree),
    };
    return cmocka_run_group_tests(tests, seed_choices, NULL);
}
