#include "dataset/build/import_storage.h"

#include "base/numbers.h"
#include "dataset/store/faults.h"
#include "formats/read.h"
#include "formats/read_keys.h"
#include "formats/write.h"
#include "graph/fingerprint.h"

#include <string.h>

format_rules import_rules(const spanset_read_options *reading) {
    return read_keys_shape_graph(reading, READ_BASE) ? RULES_CURRENT : RULES_RELEASE_1;
}

spanset_status import_read_graph(const text_buffer *bytes, const char *name,
                                 const spanset_read_options *reading, const spanset_format *asked,
                                 const spanset_context *context, spanset_graph *graph,
                                 const spanset_format **format, spanset_error *error) {
    const bool is_converted = asked != NULL || read_keys_shape_graph(reading, READ_METRIC);
    return graph_read_by_rules(is_converted ? import_rules(reading) : RULES_STORED,
                               text_string(bytes), bytes->length, name, reading, context, graph,
                               format, error);
}

static spanset_status holds_all(const char *format, format_rules rules, const spanset_graph *graph,
                                bool *holds, spanset_error *error) {
    const spanset_write_options writing = {.format = format, .strict = true};
    output *out = NULL;
    PASS(output_open_nowhere(NULL, &out, error));
    const spanset_status status =
        graph_write_by_rules(rules, graph, out, &writing, &(spanset_context){.threads = 1}, error);
    output_close(out);
    *holds = status == SPANSET_OK;
    return tolerate(&(fault_sink){0}, status, error);
}

spanset_status import_choose_format(const spanset_graph *graph, const spanset_read_options *reading,
                                    const spanset_format *asked, const spanset_format **format,
                                    spanset_error *error) {
    *format = asked;
    if (asked != NULL || !read_keys_shape_graph(reading, READ_METRIC)) {
        return SPANSET_OK;
    }
    if (graph->metric != SPANSET_METRIC_NONE || !read_keys_shape_graph(reading, READ_BASE)) {
        return spanset_format_find("tsplib", format, error);
    }
    bool fits = false;
    PASS(holds_all("dimacs", import_rules(reading), graph, &fits, error));
    return spanset_format_find(fits ? "dimacs" : "graphml", format, error);
}

/* This spares complete graphs their fingerprints, which take time for every pair. */
static bool have_same_points(const spanset_graph *a, const spanset_graph *b) {
    bool same =
        a->metric != SPANSET_METRIC_NONE && a->metric == b->metric && a->dimension == b->dimension;
    for (size_t index = 0; same && index < (size_t)a->vertex_count * a->dimension; index++) {
        same = spanset_decimal_compare(numbers_at(&a->coordinates, index),
                                       numbers_at(&b->coordinates, index)) == 0;
    }
    return same && a->degree_bounds == NULL && b->degree_bounds == NULL;
}

static spanset_status compare(const spanset_graph *a, const spanset_graph *b,
                              const spanset_context *context, bool *same, spanset_error *error) {
    char fingerprints[2][SPANSET_HASH_TEXT_SIZE];
    *same = a->vertex_count == b->vertex_count && a->edge_count == b->edge_count &&
            (a->directed == b->directed || a->edge_count == 0);
    if (*same && !have_same_points(a, b)) {
        PASS(graph_fingerprint(a, context, NULL, fingerprints[0], error));
        PASS(graph_fingerprint(b, context, NULL, fingerprints[1], error));
        *same = strcmp(fingerprints[0], fingerprints[1]) == 0;
    }
    return SPANSET_OK;
}

spanset_status import_read_back(const spanset_graph *graph, const spanset_read_options *reading,
                                const text_buffer *stored, const spanset_format *format,
                                uint32_t threads, bool *same, spanset_error *error) {
    const spanset_context silent = {.threads = threads};
    const spanset_read_options plainly = {.format = format->name};
    spanset_graph again;
    *same = false;
    spanset_status status = graph_read_by_rules(RULES_STORED, text_string(stored), stored->length,
                                                "", &plainly, &silent, &again, NULL, error);
    if (status == SPANSET_OK) {
        status = compare(graph, &again, &silent, same, error);
    }
    spanset_graph_free(&again);
    PASS(tolerate(&(fault_sink){0}, status, error));
    if (!*same && read_keys_shape_graph(reading, READ_BASE)) {
        return FAIL(error, SPANSET_BAD_INPUT,
                    "stored as %s, this would be another graph than its options give; choose a "
                    "format that holds it, such as graphml",
                    format->name);
    }
    return SPANSET_OK;
}
