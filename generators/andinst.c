/* ANDINST (Andrade, Lucena and Maculan 2006): uniform points on a 640 by 480 screen, with random
 * degree bounds or with those of a Hamiltonian path. */
#include "generators/parts/complete.h"
#include "graph/pairs.h"

static const spanset_key keys[] = {
    VERTICES_KEY(1),
    CHOICE_KEY("variant", "random", "random|hamiltonian",
               "the degree bounds are random, or those of a path"),
    INTEGER_KEY("maxbound", "4", 2, FAMILY_MAX_VERTICES,
                "random bounds are uniform from 1 to this"),
    INTEGER_KEY("quota", "4", 0, FAMILY_MAX_VERTICES, "how many random bounds may be 1"),
    INTEGER_KEY("ends", "0", 0, 2, "how many ends of the path are fixed: vertex 1, then vertex n"),
    BOUND_KEY,
    RANDOM_KEYS,
};

enum {
    WIDTH = 640,
    HEIGHT = 480
};

static bool is_hamiltonian(const graph_request *request) {
    return request_integer(request, "variant") == 1;
}

static spanset_status plan(const graph_request *request, uint64_t *edge_count,
                           spanset_error *error) {
    *edge_count = pair_count(request->vertex_count);
    if (is_hamiltonian(request) &&
        (request_has(request, "maxbound") || request_has(request, "quota"))) {
        return FAIL(error, SPANSET_BAD_INPUT,
                    "variant=hamiltonian has no random bounds; leave out maxbound and quota");
    }
    if (!is_hamiltonian(request) && request_integer(request, "ends") > 0) {
        return FAIL(error, SPANSET_BAD_INPUT, "ends needs variant=hamiltonian");
    }
    return SPANSET_OK;
}

/* Once the quota is used up, a further 1 becomes the greatest bound, or 2 at the last vertex. */
static uint32_t random_bound(random_stream *stream, uint32_t greatest, bool last, uint32_t *quota) {
    const uint32_t bound = 1 + (uint32_t)stream_below(stream, greatest);
    if (bound == 1 && *quota == 0) {
        return last ? 2 : greatest;
    }
    *quota -= bound == 1 ? 1 : 0;
    return bound;
}

static uint32_t path_bound(random_stream *stream, uint32_t ends, bool first, bool last) {
    if (ends == 0) {
        (void)stream_below(stream, 1); /* the original draws a bound here, and does not use it */
    }
    return (first && ends >= 1) || (last && ends == 2) ? 1 : 2;
}

static spanset_status generate(const graph_request *request, spanset_graph *graph,
                               spanset_error *error) {
    const bool hamiltonian = is_hamiltonian(request);
    const uint32_t ends = request_count(request, "ends");
    const uint32_t greatest = request_count(request, "maxbound");
    uint32_t quota = request_count(request, "quota");
    random_stream stream = request_stream(request);
    PASS(complete_on_points(graph, 2, SPANSET_METRIC_FLOOR, error));
    PASS(ALLOCATE(graph->degree_bounds, graph->vertex_count, error));
    for (size_t vertex = 0; vertex < graph->vertex_count; vertex++) {
        const bool last = vertex + 1 == graph->vertex_count;
        int64_t *point = graph->coordinates.integers + 2 * vertex;
        point[0] = (int64_t)stream_below(&stream, WIDTH);
        point[1] = (int64_t)stream_below(&stream, HEIGHT);
        graph->degree_bounds[vertex] = hamiltonian ? path_bound(&stream, ends, vertex == 0, last)
                                                   : random_bound(&stream, greatest, last, &quota);
    }
    complete_settle_bounds(request, graph);
    return SPANSET_OK;
}

const graph_family family_andinst = {
    .about = {"andinst", "points with a degree bound each (Andrade, Lucena and Maculan 2006)",
              "n=100 maxbound=3 quota=10 seed=9 rng=original", keys, COUNT_OF(keys)},
    .original_stream = STREAM_ANSI_REMAINDER,
    .plan = plan,
    .generate = generate,
};
