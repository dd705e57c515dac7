#include "graph/thinning.h"

#include "base/context.h"

spanset_status graph_thin(const spanset_graph *graph, edge_thinner thin,
                          const spanset_context *context, spanset_graph *kept,
                          spanset_error *error) {
    spanset_status status = SPANSET_OK;
    edge_block block = {0};
    const uint64_t room = thin_edge_limit(graph) +
                          (graph->source != NULL ? graph->source->block_capacity : EDGE_BLOCK_SIZE);
    spanset_graph batch = *graph;
    batch.edge_count = room < graph->edge_count ? room : graph->edge_count;
    TRY(graph_start_copy(&batch, kept, error));
    bool settled = false;
    for (uint64_t index = 0; index < edge_block_count(graph) && !settled; index++) {
        TRY(context_poll(context, error));
        TRY(edge_block_load(graph, index, &block, error));
        edge_block_append(&block, kept);
        if (!graph_is_thin(kept)) {
            TRY(thin(kept, context, &settled, error));
        }
    }
done:
    edge_block_free(&block);
    return status;
}
