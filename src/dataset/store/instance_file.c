#include "dataset/store/instance_file.h"

#include "base/context.h"
#include "dataset/store/instance_table.h"
#include "formats/read.h"
#include "graph/fingerprint.h"
#include "io/files.h"

#include <stdlib.h>
#include <string.h>

spanset_status instance_hash(const text_buffer *stored, const char *name,
                             char sha256[SPANSET_HASH_TEXT_SIZE], spanset_error *error) {
    input *in = NULL;
    PASS(input_open_memory(name, text_string(stored), stored->length, INPUT_HASH, &in, error));
    const spanset_status status = input_finish_hash(in, sha256, error);
    input_close(in);
    return status;
}

spanset_status instance_identify(const spanset_graph *graph, const spanset_context *context,
                                 instance_row *row, spanset_error *error) {
    row->vertex_count = graph->vertex_count;
    row->edge_count = graph->edge_count;
    row->kind = graph_kind_of(graph);
    row->network = network_kind_of(graph);
    PASS(graph_fingerprint(graph, context, NULL, row->fingerprint, error));
    return graph->directed ? spanset_network_fingerprint(graph, row->network_fingerprint, error)
                           : SPANSET_OK;
}

spanset_status instance_describe(const text_buffer *stored, const char *name,
                                 const spanset_context *context, instance_row *row,
                                 spanset_graph *graph, spanset_error *error) {
    /* What reading merges was said when the instance was made, and a part of a graph is no use. */
    const spanset_context silent = {.threads = context_threads(context)};
    const spanset_read_options reading = {.format = row->format->name};
    PASS(graph_read_by_rules(RULES_STORED, text_string(stored), stored->length, name, &reading,
                             &silent, graph, NULL, error));
    return instance_identify(graph, &silent, row, error);
}

spanset_status instance_measure(const spanset_graph *graph, const spanset_context *context,
                                instance_row *row, spanset_error *error) {
    spanset_features features = {.size = sizeof features};
    PASS(spanset_graph_features(graph, context, &features, error));
    row->features = features;
    return SPANSET_OK;
}

/* `actual` gets what the file holds. */
static spanset_status compare_with_row(const text_buffer *stored, const char *name,
                                       const instance_row *row, bool measure,
                                       const spanset_context *context, instance_row *actual,
                                       spanset_graph *graph, spanset_error *error) {
    *actual = (instance_row){.format = row->format};
    PASS(instance_hash(stored, name, actual->sha256, error));
    const char *column = "sha256";
    if (strcmp(actual->sha256, row->sha256) == 0) {
        PASS(instance_describe(stored, name, context, actual, graph, error));
        if (measure) {
            PASS(instance_measure(graph, context, actual, error));
        }
        column = instance_content_difference(actual, row);
    }
    return column == NULL
               ? SPANSET_OK
               : FAIL_AT(error, SPANSET_REJECTED, name, 0,
                         "the file and its row of " INSTANCES_FILE " differ in %s", column);
}

static spanset_status load(const file_source *source, const instance_row *row, bool measure,
                           const spanset_context *context, instance_row *actual,
                           spanset_graph *graph, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    text_buffer stored = {0};
    char *name = NULL;
    bool found = false;
    *graph = (spanset_graph){0};
    TRY(path_join(source->name, row->file, &name, error));
    TRY(source->read(source, row->file, &stored, &found, error));
    status = found ? compare_with_row(&stored, name, row, measure, context, actual, graph, error)
                   : FAIL_AT(error, SPANSET_REJECTED, name, 0, "the instance is missing");
    status = advise(as_rejection(status, error), "'spanset build' restores it", error);
done:
    if (status != SPANSET_OK) {
        spanset_graph_free(graph);
    }
    free(name);
    text_free(&stored);
    return status;
}

spanset_status instance_load(const file_source *source, const instance_row *row,
                             const spanset_context *context, spanset_graph *graph,
                             spanset_error *error) {
    return load(source, row, false, context, &(instance_row){0}, graph, error);
}

spanset_status instance_audit(const file_source *source, instance_row *row,
                              const spanset_context *context, spanset_graph *graph,
                              spanset_error *error) {
    instance_row actual = {0};
    PASS(load(source, row, instance_has_features(row), context, &actual, graph, error));
    row->network = actual.network;
    memcpy(row->network_fingerprint, actual.network_fingerprint, sizeof row->network_fingerprint);
    return SPANSET_OK;
}
