/* The layout of da Cunha and Lucena (2007): 1, "n m", n degree bounds, m times "u v w", the seed,
 * and a table of coordinates with lines such as "I1 = 1 X = 37 Y = 226". */
#include "formats/shared/bounded.h"
#include "formats/shared/preview.h"
#include "graph/pairs.h"

static likeness recognise(scanner *preview, naming named) {
    if (preview_whole(preview) != 1) {
        return UNLIKE;
    }
    const bool has_own_line = scan_at_line_end(preview);
    const uint64_t vertices = preview_whole(preview);
    const uint64_t edges = preview_whole(preview);
    if (vertices > READ_MAX_VERTICES || edges > pair_count((uint32_t)vertices)) {
        return UNLIKE;
    }
    uint64_t bounds = 0;
    uint64_t found = 0;
    while (bounds < vertices && preview_whole(preview) != NOT_WHOLE) {
        bounds++;
    }
    for (; found < edges && preview_whole(preview) - 1 < vertices &&
           preview_whole(preview) - 1 < vertices;
         found++) {
        preview_whole(preview);
    }
    const bool has_seed =
        bounds == vertices && found == edges && preview_whole(preview) != NOT_WHOLE;
    const char next = scan_peek_past_lines(preview);
    if (has_seed ? is_letter(next) || (next == '\0' && has_own_line)
                 : next == '\0' && has_own_line && !preview->is_whole) {
        return CERTAIN;
    }
    return named != NAMED_NOT || (has_own_line && found > 2) ? LIKELY : UNLIKE;
}

static spanset_status read_label(reader *in, const char *label) {
    const token word = scan_word_until(&in->scan, "=");
    return token_is(word, label) && scan_accept(&in->scan, '=')
               ? SPANSET_OK
               : reader_unexpected(in, "a line such as 'I1 = 1 X = 37 Y = 226'", word);
}

static spanset_status read_coordinates(reader *in) {
    const token title = scan_word(&in->scan);
    if (!token_is(title, "X-Y") || !token_starts_with(scan_word(&in->scan), "COORDINATES")) {
        return REFUSE(in, "expected 'X-Y COORDINATES:' or the end of the file after the seed");
    }
    for (uint32_t found = 0; found < in->draft.graph.vertex_count; found++) {
        uint32_t vertex = 0;
        PASS(read_label(in, "I1"));
        PASS(read_counted_vertex(in, &vertex));
        PASS(read_label(in, "X"));
        PASS(read_vertex_number(in, vertex, VERTEX_COORDINATE));
        PASS(read_label(in, "Y"));
        PASS(read_vertex_number(in, vertex, VERTEX_COORDINATE + 1));
    }
    return read_file_end(in, "the coordinates");
}

static spanset_status read_de(reader *in) {
    uint64_t count = 0;
    in->scan.across_lines = true;
    const token first = scan_word(&in->scan);
    if (!token_is(first, "1")) {
        return reader_unexpected(in, "the 1 that starts a de file", first);
    }
    PASS(read_vertex_count(in));
    PASS(read_edge_count(in, &count));
    for (uint32_t vertex = 0; vertex < in->draft.graph.vertex_count; vertex++) {
        PASS(read_vertex_number(in, vertex, VERTEX_BOUND));
    }
    PASS(read_triples(in, count));
    PASS(read_whole(in, "the seed", &(uint64_t){0}));
    return scan_peek(&in->scan) != '\0' ? read_coordinates(in) : SPANSET_OK;
}

static unsigned holds_of(const writer *to) {
    const spanset_graph *graph = &to->graph;
    return HOLDS_WEIGHTS | HOLDS_BOUNDS | (graph->dimension == 2 ? HOLDS_COORDINATES : 0);
}

/* A graph does not know its seed, so that is written as 0. */
static spanset_status write_de(writer *to) {
    const spanset_graph *graph = &to->graph;
    PASS(writer_start_bounded(to));
    output_printf(to->out, "1\n\n%" PRIu32 " %" PRIu64 "\n", graph->vertex_count,
                  graph->edge_count);
    for (uint32_t vertex = 0; vertex < graph->vertex_count; vertex++) {
        output_add_integer(to->out, bound_of(graph, vertex));
        output_add_char(to->out, vertex % 5 == 4 || vertex + 1 == graph->vertex_count ? '\n' : ' ');
    }
    PASS(write_edges(to, "$u $v $w\n"));
    output_add(to->out, graph->dimension == 2 ? "0\n\nX-Y COORDINATES:\n" : "0\n");
    for (uint32_t vertex = 0; graph->dimension == 2 && vertex < graph->vertex_count; vertex++) {
        output_printf(to->out, "I1 = %" PRIu32, vertex + 1);
        write_number(to, " X = ", &graph->coordinates, (size_t)2 * vertex);
        write_number(to, " Y = ", &graph->coordinates, (size_t)2 * vertex + 1);
        output_add_char(to->out, '\n');
    }
    return SPANSET_OK;
}

const format_entry format_de = {
    {"de", "dat", "", "degree bounds, weighted edges and coordinates, as in the DE benchmarks"},
    .prefixes = "dcmst",
    .holds = HOLDS_WEIGHTS | HOLDS_BOUNDS | HOLDS_COORDINATES,
    .recognise = recognise,
    .read = read_de,
    .holds_of = holds_of,
    .write = write_de};
