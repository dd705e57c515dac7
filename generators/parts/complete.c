#include "generators/parts/complete.h"

#include "base/context.h"
#include "graph/edge_blocks.h"
#include "graph/pairs.h"

#include <stdlib.h>

#define TABLE_BLOCK_EDGES 65536

static int64_t least_bound(const graph_request *request) {
    return request_has(request, "minbound") ? request_integer(request, "minbound") : 2;
}

spanset_status complete_plan(const graph_request *request, uint64_t *edge_count,
                             spanset_error *error) {
    *edge_count = pair_count(request->vertex_count);
    if (!request_has(request, "maxbound")) {
        return request_has(request, "minbound")
                   ? FAIL(error, SPANSET_BAD_INPUT, "minbound needs maxbound as well")
                   : SPANSET_OK;
    }
    if (request_has(request, "bound")) {
        return FAIL(error, SPANSET_BAD_INPUT,
                    "bound is the same for every vertex and maxbound is random; keep one");
    }
    return values_ordered("minbound", least_bound(request), "maxbound",
                          request_integer(request, "maxbound"), error);
}

bool complete_bounds_suffice(const spanset_graph *graph) {
    uint64_t total = 0;
    for (uint32_t vertex = 0; vertex < graph->vertex_count; vertex++) {
        total += graph->degree_bounds[vertex];
    }
    return total >= 2 * (uint64_t)(graph->vertex_count - 1);
}

void complete_settle_bounds(const graph_request *request, spanset_graph *graph) {
    const uint32_t bound = request_count(request, "bound");
    for (uint32_t vertex = 0; bound > 0 && vertex < graph->vertex_count; vertex++) {
        graph->degree_bounds[vertex] = bound;
    }
    if (!complete_bounds_suffice(graph)) {
        context_warn(request->context,
                     "the degree bounds of this %s graph sum to less than 2 (n - 1), so it has no "
                     "spanning tree within them",
                     request->family->about.name);
    }
}

spanset_status complete_add_bounds(const graph_request *request, spanset_graph *graph,
                                   spanset_error *error) {
    if (!request_has(request, "bound") && !request_has(request, "maxbound")) {
        return SPANSET_OK;
    }
    PASS(ALLOCATE(graph->degree_bounds, graph->vertex_count, error));
    pcg32 random = pcg32_derived(request->seed, DRAW_BOUNDS, 0);
    const int64_t least = least_bound(request);
    const int64_t greatest = request_integer(request, "maxbound");
    for (uint32_t vertex = 0; greatest > 0 && vertex < graph->vertex_count; vertex++) {
        graph->degree_bounds[vertex] = (uint32_t)pcg32_between(&random, least, greatest);
    }
    complete_settle_bounds(request, graph);
    return SPANSET_OK;
}

spanset_status complete_on_points(spanset_graph *graph, uint32_t dimension, spanset_metric metric,
                                  spanset_error *error) {
    graph->edge_count = pair_count(graph->vertex_count);
    graph->dimension = dimension;
    graph->metric = metric;
    return ALLOCATE(graph->coordinates.integers, (uint64_t)graph->vertex_count * dimension, error);
}

/* Row u holds the edges {u, v} with v > u, and a block is a run of rows. */
typedef struct table_source {
    spanset_edge_source base;
    weight_table table;
    uint32_t vertex_count;
    uint32_t block_rows;
    uint64_t seed;
    bool original;
} table_source;

static void draw_row(const table_source *source, uint32_t row, int64_t least, int64_t *weights) {
    pcg32 random = pcg32_derived(source->seed, DRAW_WEIGHTS, row);
    const uint64_t spread = source->table.spread;
    for (uint32_t column = row + 1; column < source->vertex_count; column++) {
        *weights++ = least + (int64_t)pcg32_below_wide(&random, spread);
    }
}

/* The edge {u, v} has draw v (v - 1) / 2 + u, so the next in its row lies v steps further on. */
static void draw_original_row(const table_source *source, uint32_t row, int64_t least,
                              int64_t *weights) {
    uint64_t state =
        lehmer_product(source->seed % LEHMER_MODULUS, lehmer_leap(pair_count(row + 1) + row + 1));
    uint64_t leap = lehmer_leap(row + 1);
    for (uint32_t column = row + 1; column < source->vertex_count; column++) {
        *weights++ = least + (int64_t)(state * source->table.spread / LEHMER_MODULUS);
        state = lehmer_product(state, leap);
        leap = lehmer_product(leap, LEHMER_MULTIPLIER);
    }
}

static spanset_status fill_rows(const spanset_edge_source *base, uint64_t index, edge_block *block,
                                spanset_error *error) {
    (void)error;
    const table_source *source = (const table_source *)base;
    const uint32_t first = (uint32_t)index * source->block_rows;
    size_t filled = 0;
    for (uint32_t row = first; row < first + source->block_rows && row < source->vertex_count;
         row++) {
        const int64_t least = source->table.least + source->table.step * row;
        (source->original ? draw_original_row : draw_row)(source, row, least,
                                                          block->weight_room + filled);
        for (uint32_t column = row + 1; column < source->vertex_count; column++) {
            block->edge_room[filled++] = (spanset_edge){row, column};
        }
    }
    block->count = filled;
    return SPANSET_OK;
}

static void destroy_table(spanset_edge_source *base) {
    free(base);
}

spanset_status complete_on_table(const graph_request *request, weight_table table,
                                 spanset_graph *graph, spanset_error *error) {
    const uint32_t vertex_count = graph->vertex_count;
    const uint32_t fitting_rows = TABLE_BLOCK_EDGES / vertex_count + 1;
    const uint32_t block_rows = fitting_rows < vertex_count ? fitting_rows : vertex_count;
    table_source *source = NULL;
    PASS(ALLOCATE(source, 1, error));
    *source = (table_source){
        .base = {.block_count = (vertex_count - 1 + block_rows - 1) / block_rows,
                 .block_capacity = (size_t)pairs_before_row(vertex_count, block_rows),
                 .weighted = true,
                 .fill = fill_rows,
                 .destroy = destroy_table},
        .table = table,
        .vertex_count = vertex_count,
        .block_rows = block_rows,
        .seed = request->seed,
        .original = request->original};
    graph->source = &source->base;
    graph->edge_count = pair_count(vertex_count);
    return complete_add_bounds(request, graph, error);
}
