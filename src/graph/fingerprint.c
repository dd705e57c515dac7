#include "graph/fingerprint.h"

#include "base/context.h"
#include "base/hash.h"
#include "base/memory.h"
#include "base/numbers.h"
#include "base/pool.h"
#include "graph/simple.h"
#include "graph/varints.h"

#include <stdlib.h>

enum {
    MOST_EDGE_BYTES = 3 * MOST_VARINT_BYTES,
    BLOCKS_PER_REPORT = 1024
};

/* A block's bytes, less its first step, which depends on the block before. */
typedef struct encoded_block {
    edge_block block;
    uint8_t *bytes;
    size_t capacity;
    size_t length;
} encoded_block;

typedef struct hashing {
    simple_edges edges;
    const spanset_context *context;
    const block_observer *observer;
    encoded_block *slots;
    hasher hash;
    uint64_t position; /* of the last edge hashed; no edge's is 0 */
} hashing;

static void hash_varint(hasher *hash, uint64_t value) {
    uint8_t bytes[MOST_VARINT_BYTES];
    hash_add(hash, bytes, (size_t)(put_varint(bytes, value) - bytes));
}

static inline uint64_t position_of(spanset_edge edge, uint32_t vertex_count) {
    return (uint64_t)edge.u * vertex_count + edge.v;
}

static spanset_status encode_block(void *shared, uint64_t index, uint32_t slot,
                                   spanset_error *error) {
    const hashing *work = shared;
    encoded_block *encoded = &work->slots[slot];
    PASS(simple_edges_load(&work->edges, index, &encoded->block, error));
    const edge_block block = encoded->block;
    PASS(
        RESERVE(encoded->bytes, encoded->capacity, (uint64_t)block.count * MOST_EDGE_BYTES, error));
    const uint32_t vertex_count = work->edges.graph->vertex_count;
    const bool weighted = numbers_present(&block.weights);
    uint8_t *bytes = encoded->bytes;
    uint64_t previous = 0;
    for (size_t entry = 0; entry < block.count; entry++) {
        const uint64_t position = position_of(block.edges[entry], vertex_count);
        if (entry > 0) {
            bytes = put_varint(bytes, position - previous);
        }
        if (weighted) {
            bytes = put_decimal(bytes, numbers_at(&block.weights, entry));
        }
        previous = position;
    }
    encoded->length = (size_t)(bytes - encoded->bytes);
    return SPANSET_OK;
}

static spanset_status hash_block(void *shared, uint64_t index, uint32_t slot,
                                 spanset_error *error) {
    (void)error;
    hashing *work = shared;
    const spanset_graph *graph = work->edges.graph;
    const encoded_block *encoded = &work->slots[slot];
    const edge_block *block = &encoded->block;
    if (block->count == 0) {
        return SPANSET_OK;
    }
    if (work->position == 0) {
        hash_varint(&work->hash, numbers_present(&block->weights) ? 1 : 0);
    }
    hash_varint(&work->hash, position_of(block->edges[0], graph->vertex_count) - work->position);
    hash_add(&work->hash, encoded->bytes, encoded->length);
    work->position = position_of(block->edges[block->count - 1], graph->vertex_count);
    if (work->observer != NULL) {
        work->observer->see(work->observer->state, block);
    }
    const uint64_t count = edge_block_count(graph);
    if (count > BLOCKS_PER_REPORT && (index % BLOCKS_PER_REPORT == 0 || index + 1 == count)) {
        context_progress(work->context, "hashing edges", index + 1, count);
    }
    return SPANSET_OK;
}

static void hash_vertices(hasher *hash, const spanset_graph *graph) {
    static const char tag[] = "spanset graph 1\n";
    hash_add(hash, tag, sizeof tag - 1);
    hash_varint(hash, graph->vertex_count);
    const bool bounded = graph->degree_bounds != NULL && graph->vertex_count > 0;
    hash_varint(hash, bounded ? 1 : 0);
    for (uint32_t vertex = 0; bounded && vertex < graph->vertex_count; vertex++) {
        hash_varint(hash, graph->degree_bounds[vertex]);
    }
}

spanset_status graph_fingerprint(const spanset_graph *graph, const spanset_context *context,
                                 const block_observer *observer,
                                 char fingerprint[SPANSET_HASH_TEXT_SIZE], spanset_error *error) {
    spanset_status status = SPANSET_OK;
    const uint32_t threads = context_threads(context);
    const uint64_t block_count = edge_block_count(graph);
    const uint32_t slot_count = pipeline_slots(threads, block_count);
    hashing work = {.context = context, .observer = observer};
    fingerprint[0] = '\0';
    TRY(ALLOCATE(work.slots, slot_count, error));
    TRY(simple_edges_open(graph, threads, &work.edges, error));
    hash_vertices(&work.hash, graph);
    TRY(pipeline_run(threads, block_count, encode_block, hash_block, &work, error));
    TRY(hash_finish(&work.hash, fingerprint, error));
done:
    for (uint32_t slot = 0; work.slots != NULL && slot < slot_count; slot++) {
        edge_block_free(&work.slots[slot].block);
        free(work.slots[slot].bytes);
    }
    free(work.slots);
    simple_edges_close(&work.edges);
    hash_free(&work.hash);
    return status;
}

spanset_status spanset_graph_fingerprint(const spanset_graph *graph,
                                         char fingerprint[SPANSET_HASH_TEXT_SIZE],
                                         spanset_error *error) {
    fingerprint[0] = '\0';
    PASS(spanset_graph_validate(graph, error));
    return graph_fingerprint(graph, &(spanset_context){.threads = 1}, NULL, fingerprint, error);
}
