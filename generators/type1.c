/* The Type 1 graphs of Carrabs, Cerulli, Gaudioso and Gentili (2013). The paper gives only their
 * size; the construction is inferred from the published files. */
#include "generators/type1.h"

#include "generators/parts/labels.h"
#include "generators/parts/number_map.h"
#include "generators/parts/subset.h"
#include "graph/pairs.h"

#include <inttypes.h>
#include <stdlib.h>

static const spanset_key keys[] = {
    VERTICES_KEY(1),
    INTEGER_KEY("i", NULL, 0, 1000,
                "sets m to n - 1 + ceil(1.5 i ceil(sqrt n)); the papers use 1 to 5, and it is 1 "
                "unless m or density is given"),
    SIZE_KEYS("edges"),
    CHOICE_KEY("rule", "uniform", "uniform|hubs",
               "further edges are uniform, or join leaves to vertices of degree 3 or more"),
    RANDOM_KEYS,
};

static uint64_t ceiling_root(uint32_t number) {
    uint64_t root = 0;
    for (uint64_t bit = UINT64_C(1) << 15; bit > 0; bit /= 2) {
        root += (root + bit) * (root + bit) < number ? bit : 0;
    }
    return root + 1;
}

/* The hubs rule gives each other vertex two edges, and needs two hubs that are not its parent. */
static uint64_t most_edges(const graph_request *request) {
    const uint32_t vertex_count = request->vertex_count;
    const uint32_t hub_count = type1_hub_count(vertex_count);
    if (!type1_wants_hubs(request)) {
        return pair_count(vertex_count);
    }
    return vertex_count - 1 + (hub_count < 3 ? 0 : 2 * (uint64_t)(vertex_count - hub_count));
}

static spanset_status plan(const graph_request *request, uint64_t *edge_count,
                           spanset_error *error) {
    const uint32_t vertex_count = request->vertex_count;
    PASS(request_check_seed(request, type1_original_stream(request), error));
    if (request_has(request, "m") || request_has(request, "density")) {
        return request_has(request, "i")
                   ? FAIL(error, SPANSET_BAD_INPUT, "type1 takes only one of i, m and density")
                   : request_size(request, vertex_count - 1, most_edges(request), edge_count,
                                  error);
    }
    const uint64_t level = request_has(request, "i") ? request_count(request, "i") : 1;
    *edge_count = vertex_count - 1 + (3 * level * ceiling_root(vertex_count) + 1) / 2;
    if (*edge_count > most_edges(request)) {
        return FAIL(error, SPANSET_BAD_INPUT,
                    "i=%" PRIu64 " asks for %" PRIu64 " edges, but this type1 graph with n=%" PRIu32
                    " has at most %" PRIu64 "; lower i or raise n",
                    level, *edge_count, vertex_count, most_edges(request));
    }
    return SPANSET_OK;
}

typedef struct further_edges {
    const uint32_t *labels;
    uint32_t vertex_count;
    edge_sorter *sorter;
    uint64_t count;
} further_edges;

/* Each place misses one earlier place, its parent, so the non-edges match the pairs of n - 1. */
static void add_non_edges(const void *shared, size_t part, const uint64_t *positions,
                          size_t count) {
    (void)part;
    const further_edges *further = shared;
    edge_feed feed = {further->sorter};
    pair_walk walk = pair_walk_start(further->vertex_count - 1);
    for (size_t index = 0; index < count; index++) {
        const spanset_edge pair = pair_walk_to(&walk, positions[index]);
        const uint32_t later = pair.v + 1;
        const uint32_t other = pair.u + (pair.u >= type1_parent(later) ? 1 : 0);
        edge_feed_join(&feed, further->labels[other], further->labels[later]);
    }
    edge_feed_flush(&feed);
}

/* The map holds a permutation of the places, in which the present hubs come first. */
static spanset_status add_hub_edges(const graph_request *request, const further_edges *further,
                                    edge_feed *feed, spanset_error *error) {
    pcg32 random = pcg32_derived(request->seed, DRAW_CONSTRUCTION, 0);
    number_map order;
    PASS(number_map_make(&order, further->count + 1, error));
    uint32_t hub_count = type1_hub_count(further->vertex_count);
    for (size_t added = 0; added < further->count; hub_count++) {
        const uint32_t drawn = hub_count + pcg32_below(&random, further->vertex_count - hub_count);
        const uint32_t leaf = (uint32_t)number_map_get(&order, drawn);
        number_map_set(&order, drawn, number_map_get(&order, hub_count));
        number_map_set(&order, hub_count, leaf);
        uint32_t joined = leaf;
        for (const size_t end = added + 2; added < end && added < further->count;) {
            const uint32_t hub = (uint32_t)number_map_get(&order, pcg32_below(&random, hub_count));
            const spanset_edge places = pair_ordered(hub, leaf);
            if (hub != joined && type1_parent(places.v) != places.u) {
                edge_feed_join(feed, further->labels[hub], further->labels[leaf]);
                added++;
                joined = hub;
            }
        }
    }
    free(order.entries);
    return SPANSET_OK;
}

static spanset_status generate_with_pcg(const graph_request *request, edge_feed *feed,
                                        spanset_error *error) {
    const uint32_t vertex_count = request->vertex_count;
    const uint32_t tree_size = vertex_count - 1;
    uint32_t *labels = NULL;
    PASS(random_labels(request, vertex_count, &labels, error));
    type1_add_tree(labels, vertex_count, feed);
    const further_edges further = {labels, vertex_count, feed->sorter,
                                   request->edge_count - tree_size};
    const spanset_status status =
        type1_wants_hubs(request)
            ? add_hub_edges(request, &further, feed, error)
            : subset_sample(pair_count(tree_size), further.count, request->seed, add_non_edges,
                            &further, request->context, error);
    free(labels);
    return status;
}

static spanset_status generate(const graph_request *request, spanset_graph *graph,
                               spanset_error *error) {
    edge_feed feed = {0};
    PASS(edge_sorter_start(graph, request->edge_count, &feed.sorter, error));
    PASS(request->original ? type1_original(request, &feed, error)
                           : generate_with_pcg(request, &feed, error));
    edge_feed_flush(&feed);
    return edge_sorter_finish(feed.sorter, request->context, &graph->edge_count, error);
}

const graph_family family_type1 = {
    .about = {"type1", "a ternary tree and a few more edges (Carrabs et al. 2013)",
              "n=500 i=3 seed=1", keys, COUNT_OF(keys)},
    .original_stream = STREAM_MICROSOFT_DOUBLE,
    .plan = plan,
    .generate = generate,
};
