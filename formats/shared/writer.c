#include "formats/shared/writer.h"

#include "base/context.h"
#include "formats/shared/name_table.h"
#include "graph/merge.h"
#include "graph/metric.h"
#include "graph/pairs.h"

#include <stdlib.h>

spanset_status writer_start(writer *to) {
    return concerns_check(&to->losses, output_name(to->out), to->strict, to->error);
}

spanset_status writer_own_edges(writer *to) {
    spanset_graph *graph = &to->graph;
    spanset_graph *copy = &to->copy;
    if (copy->edges != NULL) {
        return SPANSET_OK;
    }
    const size_t count = (size_t)graph->edge_count;
    PASS(graph_copy_edges(graph, copy, to->error));
    PASS(numbers_copy(&graph->capacities, count, &copy->capacities, to->error));
    PASS(numbers_copy(&graph->lower_capacities, count, &copy->lower_capacities, to->error));
    graph->edges = copy->edges;
    graph->weights = copy->weights;
    graph->capacities = copy->capacities;
    graph->lower_capacities = copy->lower_capacities;
    graph->metric = SPANSET_METRIC_NONE;
    graph->source = NULL;
    return SPANSET_OK;
}

spanset_status writer_store_edges(writer *to) {
    return graph_is_implicit(&to->graph) ? writer_own_edges(to) : SPANSET_OK;
}

spanset_status writer_sorted_rows(writer *to, edge_rows *rows) {
    PASS(writer_store_edges(to));
    PASS(edge_rows_make(&to->graph, ROW_OF_GREATER_END, false, rows, to->error));
    return edge_rows_sort(rows, context_threads(to->context), to->error);
}

spanset_status writer_has_parallel_arcs(writer *to, bool *found) {
    PASS(writer_store_edges(to));
    return graph_has_parallel_edges(&to->graph, found, to->error);
}

spanset_status writer_need_weights(writer *to) {
    if (spanset_graph_is_weighted(&to->graph)) {
        return SPANSET_OK;
    }
    PASS(writer_own_edges(to));
    PASS(numbers_resize(&to->copy.weights, to->graph.edge_count, to->error));
    to->graph.weights = to->copy.weights;
    for (size_t index = 0; index < to->graph.edge_count; index++) {
        to->copy.weights.integers[index] = 1;
    }
    if (to->graph.edge_count > 0) {
        LOSE(to, "%s needs weights, so 1 is written for %" PRIu64 " edge%s", to->format->about.name,
             COUNTED(to->graph.edge_count));
    }
    return SPANSET_OK;
}

bool writer_is_complete(const writer *to) {
    return to->graph.edge_count ==
           pair_count(to->graph.vertex_count) * (to->graph.directed ? 2 : 1);
}

void writer_lose_symmetric_direction(writer *to) {
    if (to->graph.directed && to->graph.edge_count > 0 && graph_is_symmetric(&to->graph)) {
        LOSE(to,
             "%s cannot mark the direction of %" PRIu64 " arc%s that all have opposites; read it "
             "with --directed",
             to->format->about.name, COUNTED(to->graph.edge_count));
    }
}

static spanset_status metric_fits(const spanset_graph *graph, bool *fits, spanset_error *error) {
    double *points = NULL;
    const spanset_status status = metric_points(graph, &points, error);
    *fits = status == SPANSET_OK;
    for (size_t index = 0; *fits && index < graph->edge_count; index++) {
        const spanset_edge pair = pair_ordered(graph->edges[index].u, graph->edges[index].v);
        int64_t distance = 0;
        metric_distances(graph, points, pair.u, pair.v, 1, &distance);
        *fits = distance == graph->weights.integers[index];
    }
    free(points);
    return status == SPANSET_BAD_INPUT ? SPANSET_OK : status;
}

spanset_status writer_find_metric(writer *to, spanset_metric *metric) {
    spanset_graph trial = to->graph;
    *metric = trial.metric;
    if (trial.dimension == 0 || trial.weights.integers == NULL || trial.directed ||
        !writer_is_complete(to)) {
        return SPANSET_OK;
    }
    bool fits = false;
    while (!fits && trial.metric < SPANSET_METRIC_XRAY2) {
        trial.metric++;
        PASS(metric_fits(&trial, &fits, to->error));
    }
    *metric = fits ? trial.metric : SPANSET_METRIC_NONE;
    return SPANSET_OK;
}

spanset_status writer_has_distinct_names(writer *to, bool *distinct) {
    spanset_status status = SPANSET_OK;
    name_table seen = {0};
    *distinct = to->graph.names != NULL;
    for (uint32_t vertex = 0; *distinct && vertex < to->graph.vertex_count; vertex++) {
        const token name = token_of(to->graph.names[vertex]);
        uint32_t number = 0;
        TRY(name_table_add(&seen, name, &number, to->error));
        *distinct = number == vertex && name.length > 0;
    }
done:
    name_table_free(&seen);
    return status;
}

spanset_status writer_label_by_names(writer *to, name_escape escape) {
    spanset_status status = SPANSET_OK;
    output *labels = NULL;
    TRY(ALLOCATE(to->label_starts, (uint64_t)to->graph.vertex_count + 1, to->error));
    TRY(output_open_memory(&to->labels, NULL, &labels, to->error));
    for (uint32_t vertex = 0; vertex < to->graph.vertex_count; vertex++) {
        escape(labels, to->graph.names[vertex]);
        to->label_starts[vertex + 1] = (size_t)output_size(labels);
        const size_t length = to->label_starts[vertex + 1] - to->label_starts[vertex];
        to->longest_label = length > to->longest_label ? length : to->longest_label;
    }
    TRY(output_commit(labels, to->error));
done:
    output_close(labels);
    return status;
}

void write_quoted(output *out, const char *name) {
    output_add_char(out, '"');
    for (; *name != '\0'; name++) {
        if ((unsigned char)*name < ' ') {
            output_printf(out, "\\%03o", (unsigned)*name);
        } else {
            output_add(out, is_among(*name, "\"\\") ? "\\" : "");
            output_add_char(out, *name);
        }
    }
    output_add_char(out, '"');
}

void write_vertex(writer *to, uint32_t vertex) {
    if (to->label_starts == NULL) {
        output_add_integer(to->out, (int64_t)vertex + to->first_number);
    } else {
        output_write(to->out, to->labels.bytes + to->label_starts[vertex],
                     to->label_starts[vertex + 1] - to->label_starts[vertex]);
    }
}

void write_coordinates(writer *to, uint32_t vertex) {
    const size_t dimension = to->graph.dimension;
    for (size_t axis = 0; axis < dimension; axis++) {
        write_number(to, " ", &to->graph.coordinates, vertex * dimension + axis);
    }
}
