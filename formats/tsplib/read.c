#include "formats/bare/bare.h"
#include "formats/tsplib/tsplib.h"
#include "graph/merge.h"
#include "graph/pairs.h"

#define KEYS                                                                                       \
    "NAME|TYPE|COMMENT|DIMENSION|CAPACITY|EDGE_WEIGHT_TYPE|EDGE_WEIGHT_FORMAT|EDGE_DATA_FORMAT|"   \
    "NODE_COORD_TYPE|DISPLAY_DATA_TYPE"

typedef struct problem {
    bool has_size;
    bool is_asymmetric;
    bool repeats_size; /* SOP files start their matrix with it */
    bool is_explicit;
    bool has_part;
    matrix_part part;
    uint32_t dimension; /* 0 until the header or the first point shows it */
    bool has_adjacency_lists;
    bool has_points;
    bool has_matrix;
    bool has_edges;
    bare_numbers matrix;
} problem;

likeness recognise_tsplib(scanner *preview, naming named) {
    (void)named;
    size_t keys = 0;
    for (size_t line = 0; line < 3; line++) {
        scan_peek_past_lines(preview);
        keys += token_is(scan_word_until(preview, ":"), KEYS) && scan_accept(preview, ':');
        scan_skip_line(preview);
    }
    return keys > 1 ? CERTAIN : keys > 0 ? CONCEIVABLE : UNLIKE;
}

/* A triangle by columns is the other triangle by rows. */
static spanset_status read_part(reader *in, problem *header, token value) {
    const int by_rows =
        token_choice(value, "FULL_MATRIX|UPPER_ROW|LOWER_ROW|UPPER_DIAG_ROW|LOWER_DIAG_ROW");
    const int by_columns =
        token_choice(value, "FULL_MATRIX|LOWER_COL|UPPER_COL|LOWER_DIAG_COL|UPPER_DIAG_COL");
    header->has_part = by_rows >= 0 || by_columns >= 0;
    header->part =
        header->has_part ? (matrix_part)(by_rows >= 0 ? by_rows : by_columns) : MATRIX_FULL;
    return header->has_part || token_is(value, "FUNCTION")
               ? SPANSET_OK
               : reader_unexpected(in, "a matrix layout, such as FULL_MATRIX or UPPER_ROW", value);
}

static spanset_status read_weight_type(reader *in, problem *header, token value) {
    in->draft.graph.metric = metric_named(value);
    header->is_explicit = token_is(value, "EXPLICIT");
    if (in->draft.graph.metric == SPANSET_METRIC_NONE) {
        return header->is_explicit || in->options.metric != SPANSET_METRIC_NONE
                   ? SPANSET_OK
                   : REFUSE(in,
                            "the distances of type '%.*s' are not known; choose some with --metric",
                            SHOWN(value));
    }
    header->dimension = memchr(value.text, '3', value.length) != NULL ||
                                in->draft.graph.metric >= SPANSET_METRIC_XRAY1
                            ? 3
                            : 2;
    return SPANSET_OK;
}

static spanset_status read_specification(reader *in, problem *header, int key) {
    enum {
        TYPE = 1,
        DIMENSION = 3,
        WEIGHT_TYPE = 5,
        WEIGHT_FORMAT,
        EDGE_FORMAT
    };
    if (key == DIMENSION) {
        if (header->has_size) {
            return REFUSE(in, "DIMENSION is given twice");
        }
        header->has_size = true;
        PASS(read_vertex_count(in));
        return read_line_end(in);
    }
    const token value = key == TYPE || key >= WEIGHT_TYPE ? scan_word(&in->scan) : token_of("");
    if (key == TYPE && token_is(value, "TOUR")) {
        return REFUSE(in, "this is a tour through a TSPLIB problem, and not the problem's graph");
    }
    if (key == TYPE) {
        header->is_asymmetric = token_is(value, "ATSP|SOP|ACVRP");
        header->repeats_size = token_is(value, "SOP");
    } else if (key == WEIGHT_TYPE) {
        PASS(read_weight_type(in, header, value));
    } else if (key == WEIGHT_FORMAT && !header->has_matrix) {
        PASS(read_part(in, header, value));
    } else if (key == EDGE_FORMAT) {
        header->has_adjacency_lists = token_is(value, "ADJ_LIST");
    }
    scan_skip_line(&in->scan);
    return SPANSET_OK;
}

/* A section ends where a keyword starts. */
static bool has_more_data(scanner *scan) {
    const char next = scan_peek_past_lines(scan);
    return next != '\0' && (!is_letter(next) || token_looks_numeric(scan_peek_word(scan)));
}

static spanset_status read_points(reader *in, problem *header) {
    spanset_graph *graph = &in->draft.graph;
    uint32_t dimension = header->dimension;
    uint64_t count = 0;
    for (; has_more_data(&in->scan); count++) {
        uint32_t vertex = 0;
        graph->numbered_from_zero |= count == 0 && token_is(scan_peek_word(&in->scan), "0");
        PASS(read_counted_vertex(in, &vertex));
        uint32_t axis = 0;
        for (; dimension == 0 ? axis < 2 || !scan_at_line_end(&in->scan) : axis < dimension;
             axis++) {
            PASS(read_vertex_number(in, vertex, VERTEX_COORDINATE + axis));
        }
        dimension = axis;
        PASS(read_line_end(in));
    }
    header->has_points = true;
    return reader_check_count(in, "points", graph->vertex_count, count);
}

static spanset_status read_matrix(reader *in, problem *header) {
    if (!header->has_part) {
        return REFUSE(in, "EDGE_WEIGHT_FORMAT must give the matrix's layout before its weights");
    }
    if (header->repeats_size && has_more_data(&in->scan)) {
        scan_word(&in->scan);
    }
    while (has_more_data(&in->scan)) {
        PASS(bare_add(in, &header->matrix, scan_word(&in->scan), '.'));
    }
    if (header->matrix.gap_line != 0) {
        return REFUSE_AT(in, header->matrix.gap_line, "a weight must be a finite number");
    }
    header->has_matrix = true;
    return reader_check_count(in, "weights",
                              matrix_entry_count(header->part, in->draft.graph.vertex_count),
                              header->matrix.count);
}

/* Gives false at the -1 that ends a list. */
static spanset_status read_listed_vertex(reader *in, uint32_t *vertex, bool *is_vertex) {
    scan_peek_past_lines(&in->scan);
    const token word = scan_word(&in->scan);
    *is_vertex = !token_is(word, "-1");
    if (word.length == 0 || is_letter(word.text[0])) {
        return reader_unexpected(in, "a vertex, or the -1 that ends the list", word);
    }
    return *is_vertex ? parse_vertex(in, word, vertex) : SPANSET_OK;
}

static spanset_status read_edges(reader *in, problem *header) {
    const edge_line shape = reader_edge_line(in, 0);
    spanset_edge edge = {0};
    bool is_vertex = false;
    header->has_edges = true;
    PASS(read_listed_vertex(in, &edge.u, &is_vertex));
    while (is_vertex) {
        PASS(read_listed_vertex(in, &edge.v, &is_vertex));
        if (is_vertex) {
            PASS(reader_add_edge(in, edge.u, edge.v));
        } else if (!header->has_adjacency_lists) {
            return REFUSE(in, "the last edge has only one end");
        }
        if (!header->has_adjacency_lists) {
            scan_peek_past_lines(&in->scan);
            PASS(read_plain_edges(in, &shape, READ_MAX_EDGES));
        }
        if (!header->has_adjacency_lists || !is_vertex) {
            PASS(read_listed_vertex(in, &edge.u, &is_vertex));
        }
    }
    /* Adjacency lists may or may not name each edge from both ends. */
    return header->has_adjacency_lists && !header->is_asymmetric &&
                   graph_is_symmetric(&in->draft.graph)
               ? reader_settle_matrix(in)
               : SPANSET_OK;
}

static spanset_status read_section(reader *in, problem *header, token name) {
    const int kind = token_choice(
        name, "NODE_COORD_SECTION|DISPLAY_DATA_SECTION|EDGE_WEIGHT_SECTION|EDGE_DATA_SECTION");
    if (kind < 0 || (kind == 1 && header->has_points)) {
        PASS(reader_skip(in, name));
        scan_accept(&in->scan, ':');
        while (has_more_data(&in->scan)) {
            scan_skip_line(&in->scan);
        }
        return SPANSET_OK;
    }
    if (!header->has_size) {
        return REFUSE(in, "DIMENSION must come before %.*s", SHOWN(name));
    }
    if (kind < 2 ? header->has_points : kind == 2 ? header->has_matrix : header->has_edges) {
        return REFUSE(in, "%.*s is given twice", SHOWN(name));
    }
    scan_accept(&in->scan, ':');
    return kind < 2    ? read_points(in, header)
           : kind == 2 ? read_matrix(in, header)
                       : read_edges(in, header);
}

static spanset_status read_keywords(reader *in, problem *header) {
    while (scan_peek_past_lines(&in->scan) != '\0') {
        const token word = scan_word_until(&in->scan, ":");
        const int key = token_choice(word, KEYS);
        if (token_is(word, "EOF")) {
            in->has_more = is_letter(scan_peek_past_lines(&in->scan));
            return in->has_more ? SPANSET_OK : read_file_end(in, "EOF");
        }
        if (key >= 0) {
            scan_accept(&in->scan, ':');
            PASS(read_specification(in, header, key));
        } else if (token_is(word, "FIXED_EDGES") ||
                   (word.length > 8 &&
                    token_is((token){word.text + word.length - 8, 8}, "_SECTION"))) {
            PASS(read_section(in, header, word));
        } else if (word.length > 0 && is_letter(word.text[0]) &&
                   word.text[word.length + strspn(word.text + word.length, " \t")] == ':') {
            scan_skip_line(&in->scan);
        } else {
            return reader_unexpected(in, "a TSPLIB keyword", word);
        }
    }
    return SPANSET_OK;
}

static size_t entry_of(matrix_part part, uint32_t size, spanset_edge edge) {
    const spanset_edge pair = pair_ordered(edge.u, edge.v);
    const uint64_t diagonal = part >= MATRIX_UPPER_WITH_DIAGONAL ? 1 : 0;
    return (size_t)(part == MATRIX_FULL ? (uint64_t)edge.u * size + edge.v
                    : part == MATRIX_UPPER || part == MATRIX_UPPER_WITH_DIAGONAL
                        ? pair_position(size, pair) + diagonal * (pair.u + 1)
                        : pair_count(pair.v) + pair.u + diagonal * pair.v);
}

static spanset_status weigh_by_matrix(reader *in, const problem *header) {
    const spanset_graph *graph = &in->draft.graph;
    for (size_t index = 0; index < graph->edge_count; index++) {
        const spanset_edge edge = graph->edges[index];
        PASS(reader_set_edge_at(
            in, index, EDGE_WEIGHT,
            edge.u == edge.v ? (spanset_decimal){0}
                             : numbers_at(&header->matrix.values,
                                          entry_of(header->part, graph->vertex_count, edge))));
    }
    return SPANSET_OK;
}

static spanset_status add_matrix(reader *in, const problem *header) {
    size_t index = 0;
    for (matrix_walk walk = {header->part, in->draft.graph.vertex_count}; matrix_step(&walk);
         index++) {
        if (walk.row != walk.column) {
            PASS(reader_add_entry(in, &walk, numbers_at(&header->matrix.values, index)));
        }
    }
    in->draft.is_simple = true;
    if (header->part != MATRIX_FULL || header->is_asymmetric) {
        in->draft.kind = header->part == MATRIX_FULL ? EDGES_DIRECTED : EDGES_UNDIRECTED;
        return SPANSET_OK;
    }
    PASS(reader_settle_matrix(in));
    if (in->draft.kind == EDGES_DIRECTED && in->options.direction == SPANSET_DIRECTION_AUTO) {
        WARN(
            in,
            "the matrix is not symmetric, as its TYPE says it is, so its entries are read as arcs");
    }
    return SPANSET_OK;
}

static spanset_status make_graph(reader *in, const problem *header) {
    spanset_graph *graph = &in->draft.graph;
    in->draft.kind = header->is_asymmetric ? EDGES_DIRECTED : EDGES_UNDIRECTED;
    if (header->has_matrix) {
        graph->metric = SPANSET_METRIC_NONE;
        return header->has_edges ? weigh_by_matrix(in, header) : add_matrix(in, header);
    }
    if (header->has_edges) {
        graph->metric = header->has_points ? graph->metric : SPANSET_METRIC_NONE;
        in->draft.metric_only_weighs = graph->metric != SPANSET_METRIC_NONE;
        return SPANSET_OK;
    }
    if (!header->has_points || (header->is_explicit && in->options.metric == SPANSET_METRIC_NONE)) {
        return REFUSE(in, "there is no %s; the file may have been cut short",
                      header->is_explicit ? "EDGE_WEIGHT_SECTION"
                                          : "section of coordinates, weights or edges");
    }
    if (graph->metric == SPANSET_METRIC_NONE && in->options.metric == SPANSET_METRIC_NONE) {
        WARN(in, "there is no EDGE_WEIGHT_TYPE, so EUC_2D is taken; --metric chooses another");
        graph->metric = SPANSET_METRIC_ROUND;
    }
    return SPANSET_OK;
}

spanset_status read_tsplib(reader *in) {
    spanset_status status = SPANSET_OK;
    problem header = {0};
    TRY(read_keywords(in, &header));
    TRY(make_graph(in, &header));
done:
    numbers_free(&header.matrix.values);
    return status;
}
