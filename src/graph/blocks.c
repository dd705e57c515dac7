#include "graph/blocks.h"

#include "base/context.h"
#include "base/huge_pages.h"
#include "graph/edge_rows.h"
#include "graph/pairs.h"
#include "graph/thinning.h"

enum {
    VERTICES_PER_POLL = 1 << 16
};

typedef struct depth_first {
    const spanset_context *context;
    block_forest *forest;
    edge_rows neighbors;
    uint32_t *next_link; /* for each vertex on the current path */
    uint32_t reached;
} depth_first;

static void enter(depth_first *search, uint32_t vertex, uint32_t parent) {
    block_forest *forest = search->forest;
    forest->order[search->reached] = vertex;
    forest->place[vertex] = forest->lowpoint[vertex] = ++search->reached;
    forest->parent[vertex] = parent;
    forest->parts[vertex] = parent != NO_INDEX ? 1 : 0;
    search->next_link[vertex] = search->neighbors.first[vertex];
}

static void leave(depth_first *search, uint32_t vertex) {
    block_forest *forest = search->forest;
    const uint32_t parent = forest->parent[vertex];
    forest->size[vertex] = search->reached + 1 - forest->place[vertex];
    if (parent == NO_INDEX) {
        return;
    }
    if (forest->lowpoint[vertex] >= forest->place[parent]) {
        forest->parts[parent]++;
    } else if (forest->lowpoint[vertex] < forest->lowpoint[parent]) {
        forest->lowpoint[parent] = forest->lowpoint[vertex];
    }
}

/* Places count from 1 during the search, so that 0 marks a vertex that it has not reached. */
static spanset_status search_component(depth_first *search, uint32_t root, spanset_error *error) {
    block_forest *forest = search->forest;
    enter(search, root, NO_INDEX);
    for (uint32_t vertex = root; vertex != NO_INDEX;) {
        if (search->next_link[vertex] == search->neighbors.first[vertex + 1]) {
            leave(search, vertex);
            vertex = forest->parent[vertex];
            continue;
        }
        const uint32_t other = search->neighbors.others[search->next_link[vertex]++];
        if (forest->place[other] == 0) {
            enter(search, other, vertex);
            vertex = other;
            if (search->reached % VERTICES_PER_POLL == 0) {
                PASS(context_poll(search->context, error));
            }
        } else if (other != forest->parent[vertex] &&
                   forest->place[other] < forest->lowpoint[vertex]) {
            forest->lowpoint[vertex] = forest->place[other];
        }
    }
    return SPANSET_OK;
}

static void name_blocks(block_forest *forest, uint32_t vertex_count) {
    for (uint32_t vertex = 0; vertex < vertex_count; vertex++) {
        forest->place[vertex]--;
        forest->lowpoint[vertex]--;
    }
    for (uint32_t place = 0; place < vertex_count; place++) {
        const uint32_t vertex = forest->order[place];
        const uint32_t parent = forest->parent[vertex];
        if (parent == NO_INDEX) {
            forest->block[vertex] = NO_INDEX;
        } else {
            const bool is_head = forest->lowpoint[vertex] >= forest->place[parent];
            forest->block[vertex] = is_head ? vertex : forest->block[parent];
        }
    }
}

spanset_status block_forest_make(const spanset_graph *graph, uint32_t root,
                                 const spanset_context *context, block_forest *forest,
                                 spanset_error *error) {
    spanset_status status = SPANSET_OK;
    const uint32_t vertex_count = graph->vertex_count;
    depth_first search = {.context = context, .forest = forest};
    *forest = (block_forest){0};
    ARENA_TAKE_LARGE(&forest->memory, forest->order, vertex_count);
    ARENA_TAKE_LARGE(&forest->memory, forest->place, vertex_count);
    ARENA_TAKE_LARGE(&forest->memory, forest->size, vertex_count);
    ARENA_TAKE_LARGE(&forest->memory, forest->parent, vertex_count);
    ARENA_TAKE_LARGE(&forest->memory, forest->lowpoint, vertex_count);
    ARENA_TAKE_LARGE(&forest->memory, forest->parts, vertex_count);
    ARENA_TAKE_LARGE(&forest->memory, forest->block, vertex_count);
    TRY(ARENA_STATUS(&forest->memory, error));
    TRY(edge_rows_make(graph, ROW_OF_BOTH_ENDS, false, &search.neighbors, error));
    search.next_link = forest->block; /* which is filled only after the search */
    if (vertex_count > 0) {
        TRY(search_component(&search, root, error));
    }
    for (uint32_t vertex = 0; search.reached < vertex_count; vertex++) {
        if (forest->place[vertex] == 0) {
            TRY(search_component(&search, vertex, error));
        }
    }
    name_blocks(forest, vertex_count);
done:
    edge_rows_free(&search.neighbors);
    return status;
}

void block_forest_free(block_forest *forest) {
    arena_free(&forest->memory);
    *forest = (block_forest){0};
}

/* Joining each vertex to its parent and to its lowpoint gives the same blocks. Deleting any vertex
 * then leaves the same parts as before, whatever edges are added later. */
static spanset_status keep_blocks(spanset_graph *kept, const spanset_context *context,
                                  bool *settled, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    block_forest forest;
    TRY(block_forest_make(kept, 0, context, &forest, error));
    kept->edge_count = 0;
    *settled = true;
    for (uint32_t vertex = 1; vertex < kept->vertex_count; vertex++) {
        const uint32_t parent = forest.parent[vertex];
        *settled = *settled && forest.block[vertex] == forest.order[1];
        if (parent != NO_INDEX) {
            kept->edges[kept->edge_count++] = (spanset_edge){vertex, parent};
        }
        if (parent != NO_INDEX && !heads_block(&forest, vertex)) {
            kept->edges[kept->edge_count++] =
                (spanset_edge){vertex, forest.order[forest.lowpoint[vertex]]};
        }
    }
done:
    block_forest_free(&forest);
    return status;
}

static spanset_status make_cycle(uint32_t vertex_count, spanset_graph *cycle,
                                 spanset_error *error) {
    *cycle = (spanset_graph){.vertex_count = vertex_count, .edge_count = vertex_count};
    PASS(ALLOCATE(cycle->edges, vertex_count, error));
    for (uint32_t vertex = 0; vertex < vertex_count; vertex++) {
        cycle->edges[vertex] = (spanset_edge){vertex, (vertex + 1) % vertex_count};
    }
    return SPANSET_OK;
}

spanset_status blocks_of_any_graph(const spanset_graph *simple, const spanset_context *context,
                                   block_forest *forest, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    spanset_graph stand_in = {0};
    *forest = (block_forest){0};
    if (simple->vertex_count > 2 && simple->edge_count == pair_count(simple->vertex_count)) {
        TRY(make_cycle(simple->vertex_count, &stand_in, error));
    } else if (graph_is_implicit(simple) || !graph_is_thin(simple)) {
        TRY(graph_thin(simple, keep_blocks, context, &stand_in, error));
    }
    TRY(block_forest_make(stand_in.edges != NULL ? &stand_in : simple, 0, context, forest, error));
done:
    spanset_graph_free(&stand_in);
    return status;
}
