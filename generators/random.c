/* The uniform random graph G(n, m), and C. McGeoch's DIMACS generator of it, "Random" (1991). */
#include "base/huge_pages.h"
#include "generators/family.h"
#include "generators/parts/connect.h"
#include "generators/parts/edge_sort.h"
#include "generators/parts/mcgeoch.h"
#include "generators/parts/subset_source.h"
#include "graph/pairs.h"

static const spanset_key keys[] = {
    VERTICES_KEY(1),
    SIZE_KEYS("edges"),
    INTEGER_KEY("maxcost", NULL, 1, FAMILY_MAX_AMOUNT,
                "weights are uniform from 1 to this; without it there are none, or with "
                "rng=original they reach 100000"),
    OUTPUT_KEY,
    CONNECT_KEY,
    RANDOM_KEYS,
};

static spanset_status plan(const graph_request *request, uint64_t *edge_count,
                           spanset_error *error) {
    PASS(mcgeoch_check(request, error));
    return request_size(request, 0, pair_count(request->vertex_count), edge_count, error);
}

/* With PCG the edges are a subset of all pairs, and are made only as they are written. */
typedef struct random_source {
    subset_source pairs;
    uint32_t vertex_count;
    int64_t greatest_cost;
} random_source;

static void add_pairs(const subset_source *pairs, size_t part, const uint64_t *positions,
                      size_t count, edge_block *block) {
    const random_source *source = (const random_source *)pairs;
    const size_t start = block->count;
    pair_walk walk = pair_walk_start(source->vertex_count);
    for (size_t index = 0; index < count; index++) {
        block->edge_room[start + index] = pair_walk_to(&walk, positions[index]);
    }
    if (pairs->base.weighted) {
        subset_source_draw(pairs, part, source->greatest_cost, block->weight_room + start, count);
    }
    block->count += count;
}

static spanset_status generate_with_pcg(const graph_request *request, spanset_graph *graph,
                                        spanset_error *error) {
    random_source *source = NULL;
    PASS(ALLOCATE(source, 1, error));
    *source = (random_source){
        .pairs = {.base.weighted = request_has(request, "maxcost") && !request_wants_graph(request),
                  .add_part = add_pairs},
        .vertex_count = request->vertex_count,
        .greatest_cost = request_greatest_cost(request)};
    return subset_source_start(&source->pairs, pair_count(request->vertex_count),
                               request->edge_count, request->seed, graph, error);
}

/* Draws ordered pairs until one ascends and is new. */
static spanset_status original_sparse(const graph_request *request, spanset_graph *graph,
                                      spanset_error *error) {
    const mcgeoch_rule rule = {.head_modulus = graph->vertex_count - 1,
                               .ascending = true,
                               .greatest_amount = request_greatest_cost(request)};
    random_stream stream = request_stream(request);
    return mcgeoch_draw_arcs(&rule, &stream, graph, graph->weights.integers, error);
}

/* Selection sampling over the lower triangle. */
static void original_dense(const graph_request *request, spanset_graph *graph) {
    const uint64_t greatest_cost = (uint64_t)request_greatest_cost(request);
    random_stream stream = request_stream(request);
    uint64_t unvisited = pair_count(graph->vertex_count);
    spanset_edge pair = {1, 0};
    for (size_t index = 0; index < graph->edge_count; unvisited--) {
        if (stream_chance(&stream, graph->edge_count - index, unvisited)) {
            graph->edges[index] = pair;
            graph->weights.integers[index++] = 1 + (int64_t)stream_below(&stream, greatest_cost);
        }
        pair = pair.v + 1 < pair.u ? (spanset_edge){pair.u, pair.v + 1}
                                   : (spanset_edge){pair.u + 1, 0};
    }
}

static spanset_status generate(const graph_request *request, spanset_graph *graph,
                               spanset_error *error) {
    graph->edge_count = request->edge_count;
    if (!request->original) {
        return generate_with_pcg(request, graph, error);
    }
    PASS(ALLOCATE_LARGE(graph->edges, graph->edge_count, error));
    PASS(ALLOCATE_LARGE(graph->weights.integers, graph->edge_count, error));
    if (graph->edge_count < pair_count(graph->vertex_count) / 4) {
        PASS(original_sparse(request, graph, error));
    } else {
        original_dense(request, graph);
    }
    return request_wants_graph(request) ? graph_reduce_to_simple(graph, request->context, error)
                                        : SPANSET_OK;
}

const graph_family family_random = {
    .about = {"random", "the uniform random graph G(n, m); McGeoch's DIMACS generator Random",
              "n=1000 density=1.5 connect=attach seed=1", keys, COUNT_OF(keys)},
    .original_stream = STREAM_DRAND48,
    .plan = plan,
    .generate = generate,
};
