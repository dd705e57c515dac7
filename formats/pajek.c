/* Pajek networks (Batagelj and Mrvar): *Vertices, then *Edges, *Arcs, their lists or a *Matrix. */
#include "formats/shared/dense.h"
#include "formats/shared/unicode.h"

#define COMMENT_MARKS "%#/"

typedef struct network {
    bool has_vertices;
    uint64_t first_mode; /* in a two-mode network, how many vertices are of the first kind */
    uint64_t vertex_lines;
    bool has_edge_section;
    bool has_position; /* some vertex is not at the origin, where NetworkX puts them all */
    text_buffer label;
} network;

static likeness recognise(scanner *preview, naming named) {
    (void)named;
    preview->comment_marks = COMMENT_MARKS;
    scan_peek_past_lines(preview);
    return token_is(scan_word(preview), "*Vertices|*Network") ? CERTAIN : UNLIKE;
}

static bool has_more_lines(scanner *scan) {
    const char next = scan_peek_past_lines(scan);
    return next != '\0' && next != '*';
}

static spanset_status skip_drawing(reader *in) {
    const bool has_more = !scan_at_line_end(&in->scan);
    scan_skip_line(&in->scan);
    return has_more ? reader_skip(in, token_of("drawing attributes")) : SPANSET_OK;
}

/* Pajek itself has no escapes, but other programs write \" inside a label. */
static void escape_quote(scanner *scan, text_buffer *text) {
    scan_ready(scan);
    const bool is_quote = scan->at[0] == '"' &&
                          scan->at[1 + strcspn(scan->at + 1, "\"\n")] == '"' &&
                          !is_space(scan->at[1]);
    text_add(text, is_quote ? "\"" : "\\");
    scan->at += is_quote;
}

static spanset_status read_label(reader *in, network *state, uint32_t vertex) {
    token label = {0};
    if (scan_peek(&in->scan) == '"') {
        PASS(read_quoted(in, escape_quote, &label));
    } else {
        label = scan_word(&in->scan);
    }
    text_truncate(&state->label, 0);
    unicode_undo_entities(&state->label, label, false);
    PASS(text_status(&state->label, in->error));
    return reader_set_label(in, vertex, token_of_text(&state->label));
}

static spanset_status read_vertex_line(reader *in, network *state) {
    uint32_t vertex = 0;
    spanset_decimal value;
    PASS(read_counted_vertex(in, &vertex));
    in->scan.comment_marks = ""; /* NetworkX leaves a label such as #tag unquoted */
    PASS(scan_at_line_end(&in->scan) ? SPANSET_OK : read_label(in, state, vertex));
    in->scan.comment_marks = COMMENT_MARKS;
    for (uint32_t axis = 0; axis < 3 && token_number(scan_peek_word(&in->scan), &value); axis++) {
        state->has_position |= value.magnitude != 0;
        PASS(read_vertex_number(in, vertex, VERTEX_COORDINATE + axis));
    }
    if (token_is(scan_peek_word(&in->scan), "ellipse")) {
        scan_word(&in->scan);
    }
    return skip_drawing(in);
}

static spanset_status read_vertices(reader *in, network *state) {
    state->has_vertices = true;
    PASS(read_vertex_count(in));
    if (!scan_at_line_end(&in->scan)) {
        PASS(read_whole(in, "the size of the first mode", &state->first_mode));
        if (state->first_mode > in->draft.graph.vertex_count) {
            return REFUSE(in, "the first mode has more vertices than the network");
        }
    }
    PASS(read_line_end(in));
    for (; has_more_lines(&in->scan); state->vertex_lines++) {
        in->draft.graph.numbered_from_zero |=
            state->vertex_lines == 0 && token_is(scan_peek_word(&in->scan), "0");
        PASS(read_vertex_line(in, state));
    }
    return SPANSET_OK;
}

static spanset_status read_pairs(reader *in) {
    while (has_more_lines(&in->scan)) {
        PASS(read_edge_ends(in));
        const token next = scan_peek_word(&in->scan);
        if (next.length > 0 && (!is_letter(next.text[0]) || token_looks_numeric(next) ||
                                next.text[next.length] == '\n')) {
            PASS(read_edge_number(in, EDGE_WEIGHT));
        } else if (*next.text == '\0' && numbers_present(&in->draft.graph.weights) &&
                   in->draft.missing[EDGE_WEIGHT] == 0 &&
                   in->draft.filled[EDGE_WEIGHT] + 1 == in->draft.graph.edge_count) {
            WARN(in, "the last line lacks both its weight and its end; the file may have been cut "
                     "short");
        }
        PASS(skip_drawing(in));
        const edge_line shape = reader_edge_line(in, 0);
        PASS(read_plain_edges(in, &shape, READ_MAX_EDGES));
    }
    return SPANSET_OK;
}

static spanset_status read_lists(reader *in) {
    while (has_more_lines(&in->scan)) {
        spanset_edge edge = {0};
        PASS(read_counted_vertex(in, &edge.u));
        while (!scan_at_line_end(&in->scan)) {
            PASS(read_counted_vertex(in, &edge.v));
            PASS(reader_add_edge(in, edge.u, edge.v));
        }
    }
    return SPANSET_OK;
}

/* A two-mode matrix has a row for each vertex of the first kind, and a column for each other. */
static spanset_status read_matrix(reader *in, const network *state) {
    const spanset_graph *graph = &in->draft.graph;
    const bool is_alone = graph->edge_count == 0;
    const uint64_t rows = state->first_mode > 0 ? state->first_mode : graph->vertex_count;
    const uint64_t columns = graph->vertex_count - state->first_mode;
    bool is_binary = true;
    uint64_t found = 0;
    PASS(reader_set_directed(in, state->first_mode == 0));
    for (; has_more_lines(&in->scan); found++) {
        spanset_decimal value;
        PASS(read_number(in, "a weight", &value));
        if (value.magnitude != 0 && found < rows * columns) {
            is_binary &= value.magnitude == 1 && value.exponent == 0 && !value.negative;
            PASS(reader_add_edge(in, (uint32_t)(found / columns),
                                 (uint32_t)(state->first_mode + found % columns)));
            PASS(reader_set_edge(in, EDGE_WEIGHT, value));
        }
    }
    PASS(reader_check_count(in, "matrix entries", rows * columns, found));
    if (is_alone && is_binary) {
        reader_drop_column(in, EDGE_WEIGHT);
    }
    return is_alone && state->first_mode == 0 ? reader_settle_matrix(in) : SPANSET_OK;
}

/* A project file's partitions and vectors each have a *Vertices of their own. */
static spanset_status skip_section(reader *in, token name) {
    PASS(reader_skip(in, name));
    scan_skip_line(&in->scan);
    while (has_more_lines(&in->scan) || token_is(scan_peek_word(&in->scan), "*Vertices")) {
        scan_skip_line(&in->scan);
    }
    return SPANSET_OK;
}

static spanset_status read_section(reader *in, network *state) {
    enum {
        EDGES,
        ARCS,
        EDGE_LISTS,
        ARC_LISTS,
        MATRIX
    };
    const token name = scan_word(&in->scan);
    const int kind = token_choice(name, "*Edges|*Arcs|*Edgeslist|*Arcslist|*Matrix");
    if (token_is(name, "*Vertices")) {
        return read_vertices(in, state);
    }
    if (token_is(name, "*Partition|*Vector|*Permutation|*Cluster|*Hierarchy|*Events")) {
        return skip_section(in, name);
    }
    if (!token_is(name, "*Network|*Description") && (kind < 0 || !state->has_vertices)) {
        return reader_unexpected(
            in, state->has_vertices ? "a section such as *Edges or *Arcs" : "*Vertices", name);
    }
    scan_skip_line(&in->scan);
    if (kind < 0) {
        return SPANSET_OK;
    }
    /* Pajek writes an empty *Arcs beside its *Edges, and the other way round. */
    if (kind != MATRIX && (has_more_lines(&in->scan) || !state->has_edge_section)) {
        PASS(reader_set_directed(in, kind == ARCS || kind == ARC_LISTS));
    }
    state->has_edge_section = true;
    return kind == MATRIX       ? read_matrix(in, state)
           : kind >= EDGE_LISTS ? read_lists(in)
                                : read_pairs(in);
}

static void drop_coordinates(draft *work) {
    size_t kept = 0;
    for (size_t index = 0; index < work->fact_count; index++) {
        work->facts[kept] = work->facts[index];
        kept += work->facts[kept].field < VERTEX_COORDINATE;
    }
    work->fact_count = kept;
}

static spanset_status read_pajek(reader *in) {
    spanset_status status = SPANSET_OK;
    draft *work = &in->draft;
    network state = {0};
    in->scan.comment_marks = COMMENT_MARKS;
    while (scan_peek_past_lines(&in->scan) != '\0' &&
           !(in->has_more =
                 state.has_vertices && token_is(scan_peek_word(&in->scan), "*Network|*Vertices"))) {
        TRY(read_section(in, &state));
    }
    if (!state.has_vertices) {
        TRY(REFUSE(in, "there is no *Vertices line"));
    }
    if (!state.has_edge_section && state.vertex_lines > 0) {
        TRY(reader_check_count(in, "vertices", work->graph.vertex_count, state.vertex_lines));
    }
    if (!state.has_edge_section) {
        WARN(in, "there is no section of edges; the file may have been cut short");
    }
    if (!state.has_position) {
        drop_coordinates(work);
    }
    /* Pajek's own rule is that a line without a weight has 1. */
    if (numbers_present(&work->graph.weights)) {
        TRY(reader_fill_column(in, EDGE_WEIGHT, (size_t)work->graph.edge_count));
        work->missing[EDGE_WEIGHT] = 0;
    }
done:
    text_free(&state.label);
    return status;
}

static unsigned holds_of(const writer *to) {
    const spanset_graph *graph = &to->graph;
    const bool has_points =
        (graph->dimension == 2 || graph->dimension == 3) &&
        numbers_any_nonzero(&graph->coordinates, (size_t)graph->vertex_count * graph->dimension);
    return HOLDS_WEIGHTS | HOLDS_ANY_ARCS | HOLDS_NAMES | (has_points ? HOLDS_COORDINATES : 0);
}

/* Pajek shows a character reference as its character. */
static void write_label(output *out, const char *name) {
    output_add(out, " \"");
    for (; *name != '\0'; name++) {
        if ((unsigned char)*name < ' ' || is_among(*name, "\"\\") ||
            (*name == '&' && name[1] == '#')) {
            output_printf(out, "&#%d;", *name);
        } else {
            output_add_char(out, *name);
        }
    }
    output_add_char(out, '"');
}

static spanset_status write_pajek(writer *to) {
    const spanset_graph *graph = &to->graph;
    PASS(writer_start(to));
    output_printf(to->out, "*Vertices %" PRIu32 "\n", graph->vertex_count);
    for (uint32_t vertex = 0; vertex < graph->vertex_count; vertex++) {
        write_vertex(to, vertex);
        if (graph->names != NULL) {
            write_label(to->out, graph->names[vertex]);
        } else {
            output_add(to->out, " \"");
            write_vertex(to, vertex);
            output_add_char(to->out, '"');
        }
        if (to->holds & HOLDS_COORDINATES) {
            write_coordinates(to, vertex);
        }
        output_add_char(to->out, '\n');
    }
    output_add(to->out, graph->directed ? "*Arcs\n" : "*Edges\n");
    return write_edges(to, spanset_graph_is_weighted(graph) ? "$u $v $w\n" : "$u $v\n");
}

const format_entry format_pajek = {{"pajek", "net", "paj", "a Pajek network"},
                                   .holds = HOLDS_WEIGHTS | HOLDS_ANY_ARCS | HOLDS_NAMES |
                                            HOLDS_COORDINATES,
                                   .recognise = recognise,
                                   .read = read_pajek,
                                   .holds_of = holds_of,
                                   .write = write_pajek};
