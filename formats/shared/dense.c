#include "formats/shared/dense.h"

#include "graph/edge_rows.h"
#include "graph/metric.h"
#include "graph/pairs.h"

#include <stdlib.h>

uint64_t matrix_entry_count(matrix_part part, uint32_t size) {
    return part == MATRIX_FULL ? (uint64_t)size * size
                               : pair_count(size) + (part >= MATRIX_UPPER_WITH_DIAGONAL ? size : 0);
}

static uint32_t row_start(matrix_part part, uint32_t row) {
    return part == MATRIX_UPPER ? row + 1 : part == MATRIX_UPPER_WITH_DIAGONAL ? row : 0;
}

static uint32_t row_stop(matrix_part part, uint32_t size, uint32_t row) {
    return part == MATRIX_LOWER ? row : part == MATRIX_LOWER_WITH_DIAGONAL ? row + 1 : size;
}

bool matrix_step(matrix_walk *walk) {
    walk->column = walk->has_started ? walk->column + 1 : row_start(walk->part, 0);
    walk->has_started = true;
    while (walk->row < walk->size && walk->column >= row_stop(walk->part, walk->size, walk->row)) {
        walk->column = row_start(walk->part, ++walk->row);
    }
    return walk->row < walk->size;
}

spanset_status reader_add_entry(reader *in, const matrix_walk *walk, spanset_decimal weight) {
    const spanset_edge edge = walk->part == MATRIX_FULL ? (spanset_edge){walk->row, walk->column}
                                                        : pair_ordered(walk->row, walk->column);
    PASS(reader_add_edge(in, edge.u, edge.v));
    return reader_set_edge(in, EDGE_WEIGHT, weight);
}

spanset_status writer_check_dense_size(writer *to) {
    enum {
        MOST_VERTICES = 100000 /* a bit for each pair of them is already 833 MB of graph6 */
    };
    if (to->graph.vertex_count <= MOST_VERTICES || writer_is_complete(to)) {
        return SPANSET_OK;
    }
    return CANNOT_WRITE(to,
                        "%" PRIu32
                        " vertices pass the limit of %d for %s, which has an entry for every pair; "
                        "sparse6 and mtx have no such limit",
                        to->graph.vertex_count, MOST_VERTICES, to->format->about.name);
}

/* One row at a time: its distances under a metric, or else where its stored edges are. */
typedef struct row_source {
    double *points;
    int64_t *distances;
    edge_rows rows;
    uint32_t *edge_after; /* for each column, 1 more than its edge's index, or 0 */
    char *line;
} row_source;

static void mark_row(const row_source *source, uint32_t row, bool is_current) {
    const edge_rows *rows = &source->rows;
    for (uint32_t place = rows->first[row]; place < rows->first[row + 1]; place++) {
        source->edge_after[rows->others[place]] = is_current ? rows->origins[place] + 1 : 0;
    }
}

static char *put_entry(char *at, const writer *to, const row_source *source, uint32_t column,
                       const char *gap) {
    const spanset_numbers *weights = &to->graph.weights;
    if (source->points != NULL) {
        return digits_put(at, (uint64_t)source->distances[column]);
    }
    if (source->edge_after[column] == 0 || !numbers_present(weights)) {
        return stpcpy(at, source->edge_after[column] == 0 ? gap : "1");
    }
    return at + spanset_decimal_format(numbers_at(weights, source->edge_after[column] - 1), at);
}

static void write_row(writer *to, const row_source *source, matrix_part part, uint32_t row,
                      const char *diagonal, const char *gap) {
    const uint32_t start = row_start(part, row);
    const uint32_t stop = row_stop(part, to->graph.vertex_count, row);
    if (source->points != NULL) {
        metric_distances(&to->graph, source->points, row, start, stop - start,
                         source->distances + start);
    } else {
        mark_row(source, row, true);
    }
    char *at = source->line;
    for (uint32_t column = start; column < stop; column++) {
        at = column == row ? stpcpy(at, diagonal) : put_entry(at, to, source, column, gap);
        *at++ = column + 1 < stop ? ' ' : '\n';
    }
    output_write(to->out, source->line, (size_t)(at - source->line));
    if (source->points == NULL) {
        mark_row(source, row, false);
    }
}

spanset_status write_matrix(writer *to, matrix_part part, const char *diagonal, const char *gap) {
    spanset_status status = SPANSET_OK;
    const spanset_graph *graph = &to->graph;
    row_source source = {0};
    if (graph->metric != SPANSET_METRIC_NONE) {
        TRY(metric_points(graph, &source.points, to->error));
        TRY(ALLOCATE(source.distances, graph->vertex_count, to->error));
    } else {
        TRY(writer_store_edges(to));
        const row_end end = graph->directed        ? ROW_OF_TAIL
                            : part == MATRIX_UPPER ? ROW_OF_LESSER_END
                            : part == MATRIX_LOWER ? ROW_OF_GREATER_END
                                                   : ROW_OF_BOTH_ENDS;
        TRY(edge_rows_make(graph, end, true, &source.rows, to->error));
        TRY(ALLOCATE(source.edge_after, graph->vertex_count, to->error));
    }
    TRY(ALLOCATE(source.line, (uint64_t)graph->vertex_count * SPANSET_DECIMAL_TEXT_SIZE,
                 to->error));
    for (uint32_t row = 0; row < graph->vertex_count; row++) {
        write_row(to, &source, part, row, diagonal, gap);
        TRY(output_status(to->out, to->error));
    }
done:
    free(source.points);
    free(source.distances);
    edge_rows_free(&source.rows);
    free(source.edge_after);
    free(source.line);
    return status;
}
