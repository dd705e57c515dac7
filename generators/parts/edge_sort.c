/* Edges are dealt into buckets by the top bits of u as they arrive; then each bucket,
 * which fits in the cache, gets a radix sort on a thread of its own. A bucket is a
 * list of chunks, so its size need not be known beforehand. */
#include "generators/parts/edge_sort.h"

#include "base/context.h"
#include "base/huge_pages.h"
#include "base/pool.h"
#include "base/sort.h"
#include "graph/edge_blocks.h"

#include <pthread.h>
#include <stdlib.h>
#include <string.h>

enum {
    FEW_EDGES = 32,
    BUCKET_EDGE_BITS = 14,
    CHUNK_SIZE = 256
};

/* Bucket b starts with chunk b. */
typedef struct edge_bucket {
    size_t end; /* where its next key goes */
    size_t count;
} edge_bucket;

struct edge_sorter {
    spanset_edge_source base; /* with a block for each bucket */
    pthread_mutex_t adding;
    unsigned vertex_bits; /* a key is u followed by so many bits of v */
    unsigned key_bits;    /* those that differ within a bucket */
    edge_bucket *buckets;
    uint64_t *keys;
    size_t *next_chunks;
    size_t chunk_count;
    uint64_t *scratch; /* while sorting: room for two buckets on each thread */
};

/* How many of a bucket's keys lie in the chunk that follows the first `passed`. */
static size_t chunk_length(size_t count, size_t passed) {
    return count - passed < CHUNK_SIZE ? count - passed : CHUNK_SIZE;
}

static spanset_status fill_block(const spanset_edge_source *base, uint64_t bucket,
                                 edge_block *block, spanset_error *error) {
    (void)error;
    const edge_sorter *sorter = (const edge_sorter *)base;
    const unsigned vertex_bits = sorter->vertex_bits;
    const uint64_t vertex_mask = (UINT64_C(1) << vertex_bits) - 1;
    const size_t count = sorter->buckets[bucket].count;
    spanset_edge *edges = block->edge_room;
    block->count = count;
    for (size_t passed = 0, chunk = (size_t)bucket; passed < count; passed += CHUNK_SIZE) {
        const uint64_t *keys = sorter->keys + chunk * CHUNK_SIZE;
        const size_t length = chunk_length(count, passed);
        for (size_t index = 0; index < length; index++) {
            *edges++ = (spanset_edge){(uint32_t)(keys[index] >> vertex_bits),
                                      (uint32_t)(keys[index] & vertex_mask)};
        }
        chunk = sorter->next_chunks[chunk];
    }
    return SPANSET_OK;
}

static void destroy_sorter(spanset_edge_source *base) {
    edge_sorter *sorter = (edge_sorter *)base;
    (void)pthread_mutex_destroy(&sorter->adding);
    free(sorter->buckets);
    free(sorter->keys);
    free(sorter->next_chunks);
    free(sorter->scratch);
    free(sorter);
}

spanset_status edge_sorter_start(spanset_graph *graph, uint64_t most_edges, edge_sorter **sorter,
                                 spanset_error *error) {
    const unsigned vertex_bits = bit_length((graph->vertex_count - 1) | 1);
    const unsigned wanted_bits = bit_length(most_edges >> BUCKET_EDGE_BITS);
    const unsigned bucket_bits = wanted_bits < vertex_bits ? wanted_bits : vertex_bits;
    const size_t bucket_count = (size_t)1 << bucket_bits;
    const uint64_t most_chunks = bucket_count + most_edges / CHUNK_SIZE;
    edge_sorter *made = NULL;
    PASS(ALLOCATE(made, 1, error));
    *made = (edge_sorter){
        .base = {.block_count = bucket_count, .fill = fill_block, .destroy = destroy_sorter},
        .adding = PTHREAD_MUTEX_INITIALIZER,
        .vertex_bits = vertex_bits,
        .key_bits = 2 * vertex_bits - bucket_bits,
        .chunk_count = bucket_count};
    graph->source = &made->base;
    *sorter = made;
    PASS(ALLOCATE_LARGE(made->keys, most_chunks * CHUNK_SIZE, error));
    PASS(ALLOCATE(made->next_chunks, most_chunks, error));
    PASS(ALLOCATE(made->buckets, bucket_count, error));
    for (size_t bucket = 0; bucket < bucket_count; bucket++) {
        made->buckets[bucket].end = bucket * CHUNK_SIZE;
    }
    return SPANSET_OK;
}

void edge_sorter_add(edge_sorter *sorter, const spanset_edge *edges, size_t count) {
    const unsigned vertex_bits = sorter->vertex_bits;
    const unsigned key_bits = sorter->key_bits;
    edge_bucket *buckets = sorter->buckets;
    uint64_t *keys = sorter->keys;
    (void)pthread_mutex_lock(&sorter->adding);
    for (size_t index = 0; index < count; index++) {
        const uint64_t key = (uint64_t)edges[index].u << vertex_bits | edges[index].v;
        edge_bucket *bucket = &buckets[key >> key_bits];
        const size_t place = bucket->end++;
        bucket->count++;
        keys[place] = key;
        if ((place + 1) % CHUNK_SIZE == 0) {
            sorter->next_chunks[place / CHUNK_SIZE] = sorter->chunk_count;
            bucket->end = sorter->chunk_count++ * CHUNK_SIZE;
        }
    }
    (void)pthread_mutex_unlock(&sorter->adding);
}

static int64_t key_itself(const void *key, const void *context) {
    (void)context;
    return *(const int64_t *)key;
}

static size_t drop_repeats(uint64_t *keys, size_t count) {
    size_t kept = count > 0 ? 1 : 0;
    for (size_t index = 1; index < count; index++) {
        const uint64_t key = keys[index];
        const bool is_new = key != keys[index - 1];
        keys[kept] = key;
        kept += is_new ? 1 : 0;
    }
    return kept;
}

/* Copies between a bucket's chunks and an array. */
static void copy_bucket(const edge_sorter *sorter, size_t bucket, uint64_t *array, bool back) {
    const size_t count = sorter->buckets[bucket].count;
    for (size_t passed = 0, chunk = bucket; passed < count; passed += CHUNK_SIZE) {
        uint64_t *keys = sorter->keys + chunk * CHUNK_SIZE;
        memcpy(back ? keys : array + passed, back ? array + passed : keys,
               chunk_length(count, passed) * sizeof *keys);
        chunk = sorter->next_chunks[chunk];
    }
}

static spanset_status sort_bucket(void *shared, uint64_t bucket, uint32_t slot,
                                  spanset_error *error) {
    (void)error;
    const edge_sorter *sorter = shared;
    const size_t count = sorter->buckets[bucket].count;
    uint64_t *keys = sorter->scratch + 2 * sorter->base.block_capacity * slot;
    copy_bucket(sorter, (size_t)bucket, keys, false);
    keys = radix_sort_bits(keys, keys + count, count, (radix_order){sizeof *keys, key_itself}, 0,
                           sorter->key_bits);
    sorter->buckets[bucket].count = drop_repeats(keys, count);
    copy_bucket(sorter, (size_t)bucket, keys, true);
    return SPANSET_OK;
}

spanset_status edge_sorter_finish(edge_sorter *sorter, const spanset_context *context,
                                  uint64_t *edge_count, spanset_error *error) {
    const uint64_t bucket_count = sorter->base.block_count;
    const uint32_t threads = context_threads(context);
    size_t largest = 0;
    for (size_t bucket = 0; bucket < bucket_count; bucket++) {
        largest = sorter->buckets[bucket].count > largest ? sorter->buckets[bucket].count : largest;
    }
    sorter->base.block_capacity = largest;
    PASS(ALLOCATE(sorter->scratch, 2 * (uint64_t)largest * pool_slots(threads, bucket_count),
                  error));
    PASS(pool_for(threads, bucket_count, sort_bucket, sorter, error));
    free(sorter->scratch);
    sorter->scratch = NULL;
    *edge_count = 0;
    for (size_t bucket = 0; bucket < bucket_count; bucket++) {
        *edge_count += sorter->buckets[bucket].count;
    }
    return SPANSET_OK;
}

static void insertion_sort(spanset_edge *edges, size_t count) {
    for (size_t sorted = 1; sorted < count; sorted++) {
        const spanset_edge edge = edges[sorted];
        size_t place = sorted;
        for (; place > 0 && edge_before(edge, edges[place - 1]); place--) {
            edges[place] = edges[place - 1];
        }
        edges[place] = edge;
    }
}

spanset_status edges_sort(spanset_edge *edges, size_t count, uint32_t limit,
                          const spanset_context *context, spanset_error *error) {
    if (count <= FEW_EDGES) {
        insertion_sort(edges, count);
        return SPANSET_OK;
    }
    spanset_status status = SPANSET_OK;
    spanset_graph sorted = {.vertex_count = limit};
    edge_sorter *sorter = NULL;
    TRY(edge_sorter_start(&sorted, count, &sorter, error));
    edge_sorter_add(sorter, edges, count);
    TRY(edge_sorter_finish(sorter, context, &sorted.edge_count, error));
    edge_block block = {.edge_room = edges};
    for (size_t bucket = 0; bucket < sorter->base.block_count; bucket++) {
        TRY(fill_block(&sorter->base, bucket, &block, error));
        block.edge_room += block.count;
    }
done:
    spanset_graph_free(&sorted);
    return status;
}

typedef struct reduction {
    spanset_graph whole;
    edge_sorter *sorter;
    edge_block *blocks; /* one for each thread */
} reduction;

static spanset_status add_block(void *shared, uint64_t index, uint32_t slot, spanset_error *error) {
    const reduction *work = shared;
    edge_block *block = &work->blocks[slot];
    PASS(edge_block_load(&work->whole, index, block, error));
    edge_feed feed = {work->sorter};
    for (const spanset_edge *arc = block->edges; arc < block->edges + block->count; arc++) {
        if (arc->u != arc->v) {
            edge_feed_join(&feed, arc->u, arc->v);
        }
    }
    edge_feed_flush(&feed);
    return SPANSET_OK;
}

spanset_status graph_reduce_to_simple(spanset_graph *graph, const spanset_context *context,
                                      spanset_error *error) {
    spanset_status status = SPANSET_OK;
    const uint32_t threads = context_threads(context);
    const uint64_t block_count = edge_block_count(graph);
    const uint32_t slot_count = pool_slots(threads, block_count);
    reduction work = {.whole = *graph};
    *graph = (spanset_graph){.vertex_count = work.whole.vertex_count};
    TRY(ALLOCATE(work.blocks, slot_count, error));
    TRY(edge_sorter_start(graph, work.whole.edge_count, &work.sorter, error));
    TRY(pool_for(threads, block_count, add_block, &work, error));
    TRY(edge_sorter_finish(work.sorter, context, &graph->edge_count, error));
done:
    for (uint32_t slot = 0; work.blocks != NULL && slot < slot_count; slot++) {
        edge_block_free(&work.blocks[slot]);
    }
    free(work.blocks);
    spanset_graph_free(&work.whole);
    return status;
}
