/* The graph files of METIS and Chaco: "n m [fmt [ncon]]", then each vertex's neighbours on a line.
 */
#include "formats/shared/preview.h"
#include "formats/shared/reader.h"
#include "formats/shared/writer.h"
#include "graph/edge_rows.h"
#include "graph/merge.h"
#include "graph/pairs.h"

#include <stdlib.h>

typedef struct metis_header {
    uint64_t edge_count;
    uint64_t leading; /* how many sizes and weights of the vertex start each line */
    bool weighted;
} metis_header;

static bool parse_flags(uint64_t flags, uint64_t weight_count, metis_header *header) {
    header->weighted = flags % 10 == 1;
    header->leading = flags / 100 + (flags / 10 % 10 == 0 ? 0
                                     : weight_count > 0   ? weight_count
                                                          : 1);
    return flags <= 111 && flags % 10 <= 1 && flags / 10 % 10 <= 1 &&
           weight_count <= READ_MAX_DIMENSION;
}

/* What the lines in a preview show. */
typedef struct evidence {
    uint64_t lines; /* up to the last that is not blank */
    uint64_t filled_lines;
    uint64_t ends;
    uint64_t strays; /* words that can be no neighbour */
    uint64_t mutual; /* ends whose own line is in the preview too */
    uint64_t balance;
    bool is_ragged;
} evidence;

static evidence gather_evidence(scanner preview, uint64_t size, metis_header header,
                                uint64_t horizon) {
    evidence seen = {0};
    uint64_t first_width = 0;
    for (uint64_t vertex = 1; *preview.at != '\0' && vertex <= horizon; scan_skip_line(&preview)) {
        if (scan_peek(&preview) == '%') {
            continue;
        }
        uint64_t width = 0;
        for (token word; (word = scan_word(&preview)).length > 0; width++) {
            uint64_t other = 0;
            const bool is_end =
                width >= header.leading && (!header.weighted || (width - header.leading) % 2 == 0);
            seen.strays += !token_whole(word, &other) || (is_end && other - 1 >= size);
            seen.ends += is_end;
            if (is_end && other <= horizon) {
                const uint64_t key = vertex < other ? vertex << 32 | other : other << 32 | vertex;
                seen.balance += key * key * key * (vertex < other ? 1 : UINT64_MAX);
                seen.mutual++;
            }
            seen.lines = vertex;
        }
        seen.filled_lines += width > 0;
        first_width = vertex++ == 1 ? width : first_width;
        seen.is_ragged |= width > 0 && width != first_width;
    }
    return seen;
}

static likeness recognise(scanner *preview, naming named) {
    number_line line;
    metis_header header;
    preview->comment_marks = "%";
    if (!preview_line(preview, &line) || line.width < 2 || line.width > 4 ||
        line.wholes[0] > READ_MAX_VERTICES || line.wholes[1] > READ_MAX_EDGES ||
        !parse_flags(line.width > 2 ? line.wholes[2] : 0, line.width > 3 ? line.wholes[3] : 0,
                     &header)) {
        return UNLIKE;
    }
    preview->comment_marks = "";
    const uint64_t size = line.wholes[0];
    evidence seen = gather_evidence(*preview, size, header, UINT64_MAX);
    const bool fits = seen.lines <= size && (!preview->is_whole || seen.ends == 2 * line.wholes[1]);
    if (!preview->is_whole && seen.lines > 1) {
        seen = gather_evidence(*preview, size, header, seen.lines - 1);
    }
    /* "1 0" alone is an edge, unless blank lines follow for its vertices. */
    const bool is_empty = seen.ends == 0 && (uint64_t)(preview->end - preview->at) < size;
    if (fits && seen.strays == 0 && seen.balance == 0 && !is_empty &&
        (preview->is_whole || seen.mutual > 1 || seen.is_ragged)) {
        return CERTAIN;
    }
    /* A damaged file must not pass for something else. */
    const bool is_near = seen.filled_lines <= size + 1 &&
                         8 * seen.strays <= seen.ends + (seen.lines == size ? 8 : 0);
    return is_near && (named != NAMED_NOT || (seen.is_ragged && seen.ends > 3 * seen.filled_lines))
               ? LIKELY
               : UNLIKE;
}

static spanset_status read_header(reader *in, metis_header *header) {
    uint64_t flags = 0;
    uint64_t weight_count = 0;
    in->scan.comment_marks = "%";
    scan_peek_past_lines(&in->scan);
    PASS(read_vertex_count(in));
    PASS(read_edge_count(in, &header->edge_count));
    PASS(scan_at_line_end(&in->scan) ? SPANSET_OK : read_whole(in, "the format code", &flags));
    PASS(scan_at_line_end(&in->scan) ? SPANSET_OK
                                     : read_whole(in, "a count of weights", &weight_count));
    if (!parse_flags(flags, weight_count, header)) {
        return REFUSE(in,
                      "the format code must be up to three digits, each 0 or 1, and the count of "
                      "vertex weights within the limit of %d",
                      READ_MAX_DIMENSION);
    }
    PASS(header->leading > 0 ? reader_skip(in, token_of("vertex weights")) : SPANSET_OK);
    PASS(header->weighted ? reader_fill_column(in, EDGE_WEIGHT, 0) : SPANSET_OK);
    PASS(read_line_end(in));
    in->scan.comment_marks = "";
    return SPANSET_OK;
}

static spanset_status read_neighbours(reader *in, const metis_header *header, uint32_t vertex) {
    for (uint64_t skipped = 0; skipped < header->leading; skipped++) {
        PASS(read_number(in, "a vertex weight", &(spanset_decimal){0}));
    }
    while (!scan_at_line_end(&in->scan)) {
        uint32_t other = 0;
        PASS(read_counted_vertex(in, &other));
        PASS(reader_add_edge(in, vertex, other));
        PASS(header->weighted ? read_edge_number(in, EDGE_WEIGHT) : SPANSET_OK);
    }
    return SPANSET_OK;
}

/* The lines that are not blank. Each arc's tail is at first its line's place in this list. */
typedef struct vertex_lines {
    struct vertex_line {
        uint64_t line;
        uint64_t vertex; /* if every blank line is an isolated vertex */
    } * items;
    size_t count;
    size_t capacity;
} vertex_lines;

static spanset_status read_lines(reader *in, const metis_header *header, vertex_lines *lines) {
    uint64_t vertex = 0;
    for (char next; (next = scan_peek(&in->scan)) != '\0'; scan_skip_line(&in->scan)) {
        if (next != '%' && next != '\n') {
            if (lines->count == in->draft.graph.vertex_count) {
                return REFUSE(in, "the header promises %zu vertices, but the file goes on",
                              lines->count);
            }
            PASS(RESERVE(lines->items, lines->capacity, lines->count + 1, in->error));
            lines->items[lines->count] = (struct vertex_line){in->scan.line, vertex};
            PASS(read_neighbours(in, header, (uint32_t)lines->count++));
        }
        vertex += next != '%';
    }
    return SPANSET_OK;
}

/* Blank lines are mere spacing if every vertex has a line without them. */
static spanset_status place_lines(reader *in, vertex_lines *lines) {
    const spanset_graph *graph = &in->draft.graph;
    for (size_t index = 0; lines->count == graph->vertex_count && index < lines->count; index++) {
        lines->items[index].vertex = index;
    }
    if (lines->count == 0 || lines->items[lines->count - 1].vertex == lines->count - 1) {
        return SPANSET_OK;
    }
    if (lines->items[lines->count - 1].vertex >= graph->vertex_count) {
        return reader_check_count(in, "vertices", graph->vertex_count,
                                  lines->items[lines->count - 1].vertex + 1);
    }
    for (size_t index = 0; index < graph->edge_count; index++) {
        graph->edges[index].u = (uint32_t)lines->items[graph->edges[index].u].vertex;
    }
    return SPANSET_OK;
}

static spanset_status refuse_one_way(reader *in, const metis_header *header,
                                     const vertex_lines *lines) {
    const spanset_graph *graph = &in->draft.graph;
    size_t arc = 0;
    PASS(reader_check_allowance(in));
    PASS(graph_find_one_way_arc(graph, &arc, in->error));
    const spanset_edge edge = graph->edges[arc];
    bool is_listed_back = false;
    for (size_t index = 0; index < graph->edge_count; index++) {
        is_listed_back |= graph->edges[index].u == edge.v && graph->edges[index].v == edge.u;
    }
    size_t place = 0;
    while (lines->items[place].vertex != edge.u) {
        place++;
    }
    const spanset_edge pair = pair_ordered(edge.u + 1, edge.v + 1);
    if (is_listed_back) {
        return REFUSE_AT(in, lines->items[place].line,
                         "edge %" PRIu32 "-%" PRIu32 " is not listed %s at both its ends", pair.u,
                         pair.v, header->weighted ? "alike, with one weight," : "equally often");
    }
    return REFUSE_AT(
        in, lines->items[place].line,
        "edge %" PRIu32 "-%" PRIu32 " is listed only at vertex %" PRIu32 "%s", pair.u, pair.v,
        edge.u + 1,
        edge.v > lines->items[lines->count - 1].vertex ? "; the file may have been cut short" : "");
}

static spanset_status read_metis(reader *in) {
    spanset_status status = SPANSET_OK;
    metis_header header = {0};
    vertex_lines lines = {0};
    TRY(read_header(in, &header));
    TRY(read_lines(in, &header, &lines));
    TRY(place_lines(in, &lines));
    if (lines.count > 0 && !graph_is_symmetric(&in->draft.graph)) {
        TRY(refuse_one_way(in, &header, &lines));
    }
    reader_fold_arcs(in);
    TRY(reader_check_count(in, "edges", header.edge_count, in->draft.graph.edge_count));
done:
    free(lines.items);
    return status;
}

static bool has_metis_weights(const spanset_graph *graph) {
    size_t index = 0;
    while (graph->weights.integers != NULL && index < graph->edge_count &&
           graph->weights.integers[index] >= 1) {
        index++;
    }
    return graph->weights.integers != NULL && index == graph->edge_count;
}

static spanset_status write_lines(writer *to, const edge_rows *rows) {
    char text[4096];
    char *at = text;
    for (uint32_t vertex = 0; vertex < rows->count; vertex++) {
        for (uint32_t place = rows->first[vertex];; place++) {
            if (at + 3 * DIGITS_ROOM > text + sizeof text) {
                output_write(to->out, text, (size_t)(at - text));
                PASS(output_status(to->out, to->error));
                at = text;
            }
            if (place == rows->first[vertex + 1]) {
                break;
            }
            *at = ' ';
            at = digits_put(at + (place > rows->first[vertex]), (uint64_t)rows->others[place] + 1);
            if (rows->origins != NULL) {
                *at = ' ';
                at = digits_put(at + 1, (uint64_t)to->graph.weights.integers[rows->origins[place]]);
            }
        }
        *at++ = '\n';
    }
    output_write(to->out, text, (size_t)(at - text));
    return SPANSET_OK;
}

static spanset_status write_metis(writer *to) {
    spanset_status status = SPANSET_OK;
    const spanset_graph *graph = &to->graph;
    edge_rows rows = {0};
    TRY(writer_store_edges(to));
    const bool weighted = has_metis_weights(graph);
    if (!weighted && spanset_graph_is_weighted(graph) && graph->edge_count > 0) {
        LOSE(to,
             "metis holds only whole weights from 1, so it cannot hold the weights of %" PRIu64
             " edge%s",
             COUNTED(graph->edge_count));
    }
    TRY(writer_start(to));
    TRY(edge_rows_make(graph, ROW_OF_BOTH_ENDS, weighted, &rows, to->error));
    output_printf(to->out, "%" PRIu32 " %" PRIu64 "%s\n", graph->vertex_count, graph->edge_count,
                  weighted ? " 001" : "");
    TRY(write_lines(to, &rows));
done:
    edge_rows_free(&rows);
    return status;
}

const format_entry format_metis = {
    {"metis", "graph", "chaco", "METIS adjacency lists, with whole positive weights"},
    .holds = HOLDS_WEIGHTS,
    .recognise = recognise,
    .read = read_metis,
    .write = write_metis};
