/* Refinement decides isomorphism unless the vertices that it leaves tied form cycles among
 * themselves. So a short breadth-first search from each vertex of their 2-core then looks for
 * those. */
#include "graph/isohash.h"

#include "base/context.h"
#include "graph/edge_blocks.h"
#include "graph/refinement.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

/* These are part of the definition. */
enum {
    TIED_EDGES = 1 << 20, /* with more than these, and so many for each tied vertex, no search */
    TIED_EDGES_PER_VERTEX = 5,
    SEARCH_STEPS = 1 << 23,    /* for all searches together, and so many more for each edge: */
    SEARCH_STEPS_PER_EDGE = 20 /* enough for every cycle of up to 6 edges in a cubic graph */
};

enum {
    SEARCHES_PER_POLL = 1024
};

void isohash_seed(const spanset_graph *graph, const block_forest *forest,
                  const uint32_t *block_sizes, uint64_t *seeds) {
    for (uint32_t vertex = 0; vertex < graph->vertex_count; vertex++) {
        if (forest->parent[vertex] != NO_INDEX) {
            const uint64_t term = hash_pair(0, block_sizes[forest->block[vertex]]);
            seeds[vertex] += term;
            seeds[forest->parent[vertex]] += heads_block(forest, vertex) ? term : 0;
        }
    }
    for (uint32_t start = 0; start < graph->vertex_count;) {
        const uint32_t component_size = forest->size[forest->order[start]];
        for (uint32_t place = start; place < start + component_size; place++) {
            const uint32_t vertex = forest->order[place];
            const uint32_t bound = graph->degree_bounds != NULL ? graph->degree_bounds[vertex] : 0;
            seeds[vertex] = hash_pair(hash_pair(seeds[vertex], component_size), bound);
        }
        start += component_size;
    }
}

/* The subgraph that the tied vertices induce, or its 2-core, and the state of a search in it. */
typedef struct tied_part {
    uint32_t vertex_count;
    spanset_graph graph; /* numbered like the whole, and without weights */
    size_t edge_capacity;
    uint64_t *weights; /* as words */
    size_t weight_capacity;
    uint32_t *degrees;
    edge_rows rows;

    uint32_t *queue;
    uint32_t *layers; /* each vertex's, from 1; 0 if it is not reached */
    uint64_t *values;
    arena memory;
} tied_part;

/* Leaves no edge if there are too many. */
static spanset_status collect_tied_edges(const colouring *colours, tied_part *part,
                                         spanset_error *error) {
    spanset_status status = SPANSET_OK;
    const uint64_t limit = TIED_EDGES + (uint64_t)TIED_EDGES_PER_VERTEX * part->vertex_count;
    edge_block block = {0};
    size_t count = 0;
    for (uint64_t index = 0; index < edge_block_count(colours->graph) && count <= limit; index++) {
        TRY(context_poll(colours->context, error));
        TRY(edge_block_load(colours->graph, index, &block, error));
        for (size_t entry = 0; entry < block.count; entry++) {
            const spanset_edge edge = block.edges[entry];
            if (!colouring_is_tied(colours, edge.u) || !colouring_is_tied(colours, edge.v)) {
                continue;
            }
            if (numbers_present(&block.weights)) {
                TRY(RESERVE(part->weights, part->weight_capacity, (uint64_t)count + 1, error));
                part->weights[count] = weight_word(&block.weights, entry);
            }
            TRY(RESERVE(part->graph.edges, part->edge_capacity, (uint64_t)count + 1, error));
            part->graph.edges[count++] = edge;
        }
    }
    part->graph.edge_count = count <= limit ? count : 0;
done:
    edge_block_free(&block);
    return status;
}

/* Deletes leaves until none is left. A leaf's one neighbour is the exclusive or of all that it has
 * left, so this needs no rows. */
static spanset_status keep_core(tied_part *part, spanset_error *error) {
    spanset_graph *graph = &part->graph;
    uint32_t *neighbors = NULL;
    PASS(ALLOCATE(part->degrees, graph->vertex_count, error));
    PASS(ALLOCATE(neighbors, graph->vertex_count, error));
    uint32_t *degrees = part->degrees;
    for (size_t index = 0; index < graph->edge_count; index++) {
        const spanset_edge edge = graph->edges[index];
        degrees[edge.u]++;
        degrees[edge.v]++;
        neighbors[edge.u] ^= edge.v;
        neighbors[edge.v] ^= edge.u;
    }
    for (uint32_t vertex = 0; vertex < graph->vertex_count; vertex++) {
        for (uint32_t leaf = vertex; degrees[leaf] == 1; leaf = neighbors[leaf]) {
            degrees[leaf] = 0;
            degrees[neighbors[leaf]]--;
            neighbors[neighbors[leaf]] ^= leaf;
        }
    }
    free(neighbors);
    size_t count = 0;
    for (size_t index = 0; index < graph->edge_count; index++) {
        if (degrees[graph->edges[index].u] > 0 && degrees[graph->edges[index].v] > 0) {
            if (part->weights != NULL) {
                part->weights[count] = part->weights[index];
            }
            graph->edges[count++] = graph->edges[index];
        }
    }
    graph->edge_count = count;
    part->vertex_count = 0;
    for (uint32_t vertex = 0; vertex < graph->vertex_count; vertex++) {
        part->vertex_count += degrees[vertex] > 0 ? 1 : 0;
    }
    return SPANSET_OK;
}

/* Passes a vertex's value on to the next layer, which it adds to. Returns the hash of its edges
 * within its own layer. */
static uint64_t pass_on(tied_part *part, uint32_t vertex, uint32_t *reached) {
    const edge_rows *rows = &part->rows;
    const uint32_t layer = part->layers[vertex];
    uint64_t sum = 0;
    for (uint32_t place = rows->first[vertex]; place < rows->first[vertex + 1]; place++) {
        const uint32_t other = rows->others[place];
        const uint64_t weight = part->weights != NULL ? part->weights[rows->origins[place]] : 0;
        const uint64_t term = hash_pair(part->values[vertex], weight);
        if (part->layers[other] == 0) {
            part->layers[other] = layer + 1;
            part->values[other] = term;
            part->queue[(*reached)++] = other;
        } else if (part->layers[other] > layer) {
            part->values[other] += term;
        } else if (part->layers[other] == layer) {
            sum += hash_pair(term, part->values[other]);
        }
    }
    return sum;
}

/* Takes only whole layers, so that where it stops does not depend on the vertices' numbers. */
static uint64_t search_from(tied_part *part, const vertex_label *labels, uint32_t start,
                            uint64_t allowance) {
    uint64_t sum = 0;
    uint64_t steps = 0;
    uint32_t reached = 1;
    part->queue[0] = start;
    part->layers[start] = 1;
    part->values[start] = 0;
    for (uint32_t first = 0; first < reached;) {
        const uint32_t end = reached;
        for (uint32_t place = first; place < end; place++) {
            const uint32_t vertex = part->queue[place];
            part->values[vertex] = hash_pair(part->values[vertex], labels[vertex].colour);
            sum += part->values[vertex];
            steps += part->rows.first[vertex + 1] - part->rows.first[vertex];
        }
        for (uint32_t place = first; place < end && steps <= allowance; place++) {
            sum += pass_on(part, part->queue[place], &reached);
        }
        first = end;
    }
    for (uint32_t place = 0; place < reached; place++) {
        part->layers[part->queue[place]] = 0;
    }
    return sum;
}

/* Makes each signature the result of the vertex's search, or 0 outside the core. */
static spanset_status search_tied_vertices(colouring *colours, bool *searched,
                                           spanset_error *error) {
    spanset_status status = SPANSET_OK;
    const uint32_t vertex_count = colours->graph->vertex_count;
    tied_part part = {.graph.vertex_count = vertex_count};
    *searched = false;
    for (uint32_t vertex = 0; vertex < vertex_count; vertex++) {
        part.vertex_count += colouring_is_tied(colours, vertex) ? 1 : 0;
    }
    if (part.vertex_count == 0) {
        return SPANSET_OK;
    }
    TRY(collect_tied_edges(colours, &part, error));
    TRY(keep_core(&part, error));
    if (part.vertex_count == 0) {
        goto done;
    }
    TRY(edge_rows_make(&part.graph, ROW_OF_BOTH_ENDS, part.weights != NULL, &part.rows, error));
    ARENA_TAKE(&part.memory, part.queue, part.vertex_count);
    ARENA_TAKE(&part.memory, part.layers, vertex_count);
    ARENA_TAKE(&part.memory, part.values, vertex_count);
    TRY(ARENA_STATUS(&part.memory, error));
    const uint64_t allowance =
        (SEARCH_STEPS + SEARCH_STEPS_PER_EDGE * part.graph.edge_count) / part.vertex_count;
    for (uint32_t vertex = 0; vertex < vertex_count; vertex++) {
        TRY(vertex % SEARCHES_PER_POLL == 0 ? context_poll(colours->context, error) : SPANSET_OK);
        colours->labels[vertex].signature =
            part.degrees[vertex] > 0 ? search_from(&part, colours->labels, vertex, allowance) : 0;
    }
    *searched = true;
done:
    spanset_graph_free(&part.graph);
    free(part.weights);
    free(part.degrees);
    edge_rows_free(&part.rows);
    arena_free(&part.memory);
    return status;
}

static uint64_t absorb_labels(uint64_t hash, const colouring *colours) {
    uint64_t sum = 0;
    for (uint32_t vertex = 0; vertex < colours->graph->vertex_count; vertex++) {
        sum += hash_pair(colours->labels[vertex].colour, colours->labels[vertex].signature);
    }
    return hash_pair(hash, sum);
}

spanset_status isohash_compute(const spanset_graph *simple, const uint64_t *seeds, bool is_forest,
                               const spanset_context *context,
                               char isohash[SPANSET_ISOHASH_TEXT_SIZE], spanset_error *error) {
    spanset_status status = SPANSET_OK;
    const bool weighted = spanset_graph_is_weighted(simple) && simple->edge_count > 0;
    const bool bounded = simple->degree_bounds != NULL && simple->vertex_count > 0;
    uint64_t hash =
        hash_pair(hash_pair(0, simple->vertex_count), (weighted ? 1U : 0U) + (bounded ? 2U : 0U));
    colouring colours;
    TRY(colouring_open(simple, context, &colours, error));
    for (uint32_t vertex = 0; vertex < simple->vertex_count; vertex++) {
        colours.labels[vertex].signature = seeds[vertex];
    }
    hash = absorb_labels(hash, &colours);
    (void)colouring_split(&colours);
    TRY(colouring_refine(&colours, error));
    hash = absorb_labels(hash, &colours);

    bool searched = false;
    /* A forest has no 2-core, so this only saves looking. */
    TRY(is_forest ? SPANSET_OK : search_tied_vertices(&colours, &searched, error));
    hash = searched ? absorb_labels(hash, &colours) : hash;
    if (searched && colouring_split(&colours)) {
        TRY(colouring_refine(&colours, error));
        hash = absorb_labels(hash, &colours);
    }
    (void)snprintf(isohash, SPANSET_ISOHASH_TEXT_SIZE, "%016" PRIx64, hash);
done:
    colouring_free(&colours);
    return status;
}
