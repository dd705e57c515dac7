/* Edge lists that start with "n m", as those of many papers do. After the edges, OR-Library's
 * Steiner files list terminals, and andinst files degree bounds. */
#include "formats/shared/bounded.h"
#include "formats/shared/preview.h"
#include "formats/table/table.h"

spanset_status table_read_counts(reader *in, const table_layout *layout, table_vertices *vertices,
                                 table_counts *counts) {
    if (layout->has_header || !is_among(layout->separator ? layout->separator : ' ', " \t") ||
        in->options.header == SPANSET_HEADER_ABSENT || vertices->is_counted) {
        return SPANSET_OK;
    }
    number_line line;
    in->scan.comment_marks = "#%";
    while (!counts->has_edge_count && scan_peek_past_lines(&in->scan) != '\0') {
        scanner preview = scan_preview(&in->scan);
        if (!preview_line(&preview, &line) || line.width >= layout->width || line.width > 2 ||
            line.wholes[0] == NOT_WHOLE || line.wholes[line.width - 1] == NOT_WHOLE ||
            (line.width == 2 && vertices->is_counted)) {
            break;
        }
        counts->has_edge_count = line.width == 2 || vertices->is_counted;
        counts->is_lone = !counts->has_edge_count;
        if (!vertices->is_counted) {
            vertices->is_counted = true;
            in->draft.count_line = in->scan.line;
            PASS(read_whole(in, "the number of vertices", &vertices->count));
        }
        PASS(counts->has_edge_count ? read_edge_count(in, &counts->edge_count) : SPANSET_OK);
        PASS(read_line_end(in));
    }
    in->scan.comment_marks = "";
    return SPANSET_OK;
}

static void drop_first_edge(draft *work) {
    spanset_graph *graph = &work->graph;
    graph->edge_count--;
    for (size_t index = 0; index < graph->edge_count; index++) {
        graph->edges[index] = graph->edges[index + 1];
        numbers_move(&graph->weights, index, index + 1);
    }
    work->filled[EDGE_WEIGHT] -= work->filled[EDGE_WEIGHT] > 0;
}

/* A first line as wide as the rest may be "n m", "n m x" or, as in a sparse matrix, "n n m". */
static spanset_status find_counts_in_first_edge(reader *in, table_vertices *vertices) {
    const spanset_graph *graph = &in->draft.graph;
    const spanset_edge first = graph->edges[0];
    const uint64_t rest = graph->edge_count - 1;
    const bool is_square = first.u == first.v && graph->weights.integers != NULL &&
                           graph->weights.integers[0] == (int64_t)rest;
    const bool agrees = is_square || first.v == rest;
    if (!agrees && first.v <= first.u + 1) {
        return SPANSET_OK;
    }
    const vertex_range range = table_range(graph, 1);
    if (range.greatest + (range.least == 0 ? 1 : 0) > first.u) {
        return SPANSET_OK;
    }
    if (!agrees) {
        return in->named != NAMED_NOT || range.greatest + 1 < first.u || rest < 2
                   ? SPANSET_OK
                   : REFUSE(in,
                            "the first line promises %" PRIu32 " edges, but the file has %" PRIu64
                            "; if that line is an edge, give --header no",
                            first.v, rest);
    }
    if (first.v <= first.u && !is_square) {
        const bool is_edge = in->named != NAMED_NOT;
        WARN(in,
             "the first line is read as %s; --header yes takes it as counts, and --header no as "
             "an edge",
             is_edge ? "an edge" : "the counts of vertices and edges");
        if (is_edge) {
            return SPANSET_OK;
        }
    }
    vertices->is_counted = true;
    vertices->count = first.u;
    in->draft.count_line = 1;
    drop_first_edge(&in->draft);
    return SPANSET_OK;
}

spanset_status table_settle_counts(reader *in, const table_layout *layout, table_vertices *vertices,
                                   const table_counts *counts) {
    const uint64_t found = in->draft.graph.edge_count;
    if (counts->has_edge_count) {
        return reader_check_count(in, "edges", counts->edge_count, found);
    }
    if (counts->is_lone) {
        vertices->is_counted = vertices->count != found;
        NOTE(in, "the first number is read as the count of %s",
             vertices->is_counted ? "vertices" : "edges");
        return SPANSET_OK;
    }
    if (layout->has_header) {
        /* --header yes, on a line of counts. */
        vertices->is_counted = token_whole(row_cell(&layout->header, 1), &(uint64_t){0}) &&
                               token_whole(row_cell(&layout->header, 0), &vertices->count) &&
                               vertices->count > 0 && !vertices->are_names;
        return SPANSET_OK;
    }
    /* Capacities come from NetworkX's {'capacity': 5}, and its files have no line of counts. */
    const bool starts_with_arc = in->rules == RULES_CURRENT &&
                                 in->options.direction == SPANSET_DIRECTION_DIRECTED &&
                                 numbers_present(&in->draft.graph.capacities);
    return in->options.header == SPANSET_HEADER_AUTO && !vertices->is_counted && !starts_with_arc &&
                   !vertices->are_names && found > 1 && layout->width <= 3
               ? find_counts_in_first_edge(in, vertices)
               : SPANSET_OK;
}

static spanset_status read_terminals(reader *in) {
    uint64_t count = 0;
    in->scan.across_lines = true;
    PASS(read_whole(in, "the number of terminals", &count));
    for (uint64_t terminal = 0; terminal < count; terminal++) {
        PASS(read_counted_vertex(in, &(uint32_t){0}));
    }
    PASS(reader_skip(in, token_of("Steiner terminals")));
    return read_file_end(in, "the terminals");
}

spanset_status table_read_trailer(reader *in, const table_counts *counts) {
    number_line line;
    in->scan.comment_marks = "#%";
    if (scan_peek_past_lines(&in->scan) == '\0') {
        return SPANSET_OK;
    }
    scanner preview = scan_preview(&in->scan);
    preview_line(&preview, &line);
    if (line.width == 1 && line.is_numeric) {
        return read_terminals(in);
    }
    if (line.width == 2 && numbers_present(&in->draft.graph.weights)) {
        in->format = &format_andinst;
        return read_bound_pairs(in);
    }
    return REFUSE(in, "the header promises %" PRIu64 " edges, but the file goes on",
                  counts->edge_count);
}
