/* The fingerprint, on several threads. docs/formats.md defines its bytes, which never change. */
#ifndef SPANSET_GRAPH_FINGERPRINT_H
#define SPANSET_GRAPH_FINGERPRINT_H

#include "graph/edge_blocks.h"

/* Sees the blocks of the simple graph as they are hashed: one at a time, and in order. */
typedef struct block_observer {
    void (*see)(void *state, const edge_block *block);
    void *state;
} block_observer;

/* `observer` may be NULL. */
spanset_status graph_fingerprint(const spanset_graph *graph, const spanset_context *context,
                                 const block_observer *observer,
                                 char fingerprint[SPANSET_HASH_TEXT_SIZE], spanset_error *error);

#endif
