/* C. McGeoch's DIMACS generator GENMAX (1990): a maximum-flow network of m distinct, uniform arcs
 * with uniform capacities, and a random source and sink. */
#include "base/huge_pages.h"
#include "generators/family.h"
#include "generators/parts/arcs.h"
#include "generators/parts/edge_sort.h"
#include "generators/parts/mcgeoch.h"
#include "generators/parts/network.h"
#include "generators/parts/subset_source.h"

static const spanset_key keys[] = {
    VERTICES_KEY(2),
    SIZE_KEYS("arcs"),
    INTEGER_KEY("maxcap", "100000", 1, FAMILY_MAX_AMOUNT, "capacities are uniform from 1 to this"),
    OUTPUT_KEY,
    CONNECT_KEY,
    RANDOM_KEYS,
};

static arc_space all_arcs(uint32_t vertex_count) {
    return (arc_space){.tail_count = vertex_count, .head_count = vertex_count};
}

static spanset_status plan(const graph_request *request, uint64_t *edge_count,
                           spanset_error *error) {
    PASS(mcgeoch_check(request, error));
    PASS(network_check(request, error));
    PASS(request_size(request, 0, arc_count(all_arcs(request->vertex_count)), edge_count, error));
    if (request->original && request->vertex_count == 2 && *edge_count > 0) {
        return FAIL(error, SPANSET_BAD_INPUT,
                    "the original GENMAX divides by zero when n=2 and m is above 0; "
                    "raise n to 3 or more");
    }
    return SPANSET_OK;
}

static void choose_terminals(random_stream *stream, spanset_graph *graph) {
    const uint32_t last = graph->vertex_count - 1;
    const size_t source = (size_t)stream_below(stream, graph->vertex_count);
    const size_t sink = (size_t)stream_below(stream, last);
    graph->supplies.integers[source] = 1;
    graph->supplies.integers[sink == source ? last : sink] = -1;
}

/* The original takes heads modulo n - 2 where it means n - 1, so one vertex is never entered and
 * parallel arcs occur. */
static spanset_status original_arcs(const graph_request *request, random_stream *stream,
                                    spanset_graph *graph, spanset_error *error) {
    const mcgeoch_rule rule = {.head_modulus = graph->vertex_count - 2,
                               .greatest_amount = request_integer(request, "maxcap")};
    PASS(ALLOCATE_LARGE(graph->edges, graph->edge_count, error));
    PASS(ALLOCATE_LARGE(graph->capacities.integers, graph->edge_count, error));
    return mcgeoch_draw_arcs(&rule, stream, graph, graph->capacities.integers, error);
}

/* With PCG the arcs are a subset of all arcs, and are made only as they are written. */
typedef struct genmax_source {
    subset_source arcs;
    arc_space space;
    int64_t greatest_capacity;
} genmax_source;

static void add_arcs(const subset_source *arcs, size_t part, const uint64_t *positions,
                     size_t count, edge_block *block) {
    const genmax_source source = *(const genmax_source *)arcs;
    const size_t start = block->count;
    for (size_t index = 0; index < count; index++) {
        block->edge_room[start + index] = arc_at(source.space, positions[index]);
    }
    if (arcs->base.capacitated) {
        subset_source_draw(arcs, part, source.greatest_capacity, block->capacity_room + start,
                           count);
    }
    block->count += count;
}

static spanset_status uniform_arcs(const graph_request *request, spanset_graph *graph,
                                   spanset_error *error) {
    genmax_source *source = NULL;
    PASS(ALLOCATE(source, 1, error));
    *source = (genmax_source){
        .arcs = {.base.capacitated = network_is_wanted(request), .add_part = add_arcs},
        .space = all_arcs(graph->vertex_count),
        .greatest_capacity = request_integer(request, "maxcap")};
    return subset_source_start(&source->arcs, arc_count(source->space), graph->edge_count,
                               request->seed, graph, error);
}

static spanset_status generate(const graph_request *request, spanset_graph *graph,
                               spanset_error *error) {
    random_stream stream = request_stream(request);
    graph->directed = true;
    graph->network = SPANSET_NETWORK_MAX_FLOW;
    graph->edge_count = request->edge_count;
    PASS(ALLOCATE(graph->supplies.integers, graph->vertex_count, error));
    choose_terminals(&stream, graph);
    PASS(request->original ? original_arcs(request, &stream, graph, error)
                           : uniform_arcs(request, graph, error));
    return network_is_wanted(request) ? SPANSET_OK
                                      : graph_reduce_to_simple(graph, request->context, error);
}

const graph_family family_genmax = {
    .about = {"genmax", "maximum-flow networks of uniform arcs; McGeoch's DIMACS generator GENMAX",
              "n=1000 density=4 seed=1", keys, COUNT_OF(keys)},
    .original_stream = STREAM_DRAND48,
    .plan = plan,
    .generate = generate,
};
